//! Random A and B, with every result confirmed by an independent rank.

use crate::{oracle::*, support::*};
use num_traits::Zero;
use pivotboard_core::{Keys, Run, front_end::Position};
use proptest::{prelude::*, sample::Index};
use serde_json::Value;

/// B is often dependent, with zero and repeated vectors. A is mostly in its span, and may be empty or too long.
fn lists() -> impl Strategy<Value = (Rows, Rows)> {
    (1..=5_usize, 1..=4_usize).prop_flat_map(|(count, width)| {
        let b = prop_oneof![planted(count, width).prop_map(|(b, _)| b), entries(count, width)];
        (b, 0..=count + 1).prop_flat_map(move |(b, height)| {
            let system = b.clone();
            let inside = entries(height, count).prop_map(move |m| product(&m, &system, width));
            (prop_oneof![5 => inside, 1 => entries(height, width)], Just(b))
        })
    })
}

fn link(method: &str, a: &Rows, b: &Rows) -> String {
    format!("method={method}&a={}&b={}", text(a), text(b))
}

/// The keys after clicking a random candidate at each choice.
fn clicked(mut keys: Keys, picks: &[Index]) -> Keys {
    for (number, pick) in picks.iter().enumerate() {
        let mut run = Run::start(&keys).unwrap();
        run.finish().unwrap();
        let Some(step) = run.step_of_choice(number) else { break };
        let choice = run.choice_at(step - 1).unwrap();
        let places = (0..12).flat_map(|row| (0..12).map(move |column| Position { row, column }));
        let candidates: Vec<Position> = places.filter(|&place| choice.objection(place).is_none()).collect();
        keys = choice.keys_for(*pick.get(&candidates), &keys);
    }
    keys
}

fn checked(link: &str, picks: &[Index]) -> Value {
    let keys = clicked(Keys::from_link(link), picks);
    walk(&keys);
    result(&keys.to_link())
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn every_exchange_gives_a_spanning_system_or_the_true_reason((a, b) in lists(), picks in prop::collection::vec(any::<Index>(), 0..4)) {
        for method in ["exchange-echelon", "exchange-minors", "exchange-pivoting", "exchange-greedy"] {
            let found = checked(&link(method, &a, &b), &picks);
            match word(&found["outcome"]) {
                "exchanged" => {
                    let system = [a.clone(), pick(&b, &indices(&found["kept"]))].concat();
                    prop_assert!(system.len() == b.len() && same_span(&system, &b) && rank(&a) == a.len());
                }
                "dependent" => {
                    let relation = vector(&found["relation"]);
                    prop_assert!(!is_zero(&relation) && is_zero(&product(&[relation], &a, b[0].len())[0]));
                }
                "not-in-span" => prop_assert!(!lies_in(&a, &b)),
                outcome => prop_assert!(outcome == "too-many" && method == "exchange-greedy" && a.len() > b.len()),
            }
        }
    }

    #[test]
    fn m_alone_exchanges_exactly_when_its_rank_is_full((m, planted) in any_planted()) {
        for method in ["exchange-echelon", "exchange-minors", "exchange-pivoting"] {
            let found = checked(&format!("method={method}&m={}", text(&m)), &[]);
            prop_assert_eq!(found["outcome"] == "exchanged", planted == m.len());
            if planted == m.len() {
                let system = [m.clone(), pick(&identity(m[0].len()), &indices(&found["kept"]))].concat();
                prop_assert!(!determinant(&system).is_zero() && system.len() == m[0].len());
            }
        }
    }

    #[test]
    fn a_basis_of_a_is_completed_to_one_of_b((a, b) in lists(), picks in prop::collection::vec(any::<Index>(), 0..3)) {
        for method in ["basis-echelon", "basis-minors", "basis-standard"] {
            let found = checked(&link(method, &a, &b), &picks);
            match word(&found["outcome"]) {
                "dependent-b" => prop_assert!(rank(&b) < b.len()),
                "not-in-span" => prop_assert!(!lies_in(&a, &b)),
                _ => {
                    let basis = rows(&found["basis"]);
                    let all = [basis.clone(), pick(&b, &indices(&found["kept"]))].concat();
                    prop_assert!(same_span(&basis, &a) && same_span(&all, &b) && rank(&all) == all.len());
                    prop_assert!(method == "basis-echelon" || basis == pick(&a, &indices(&found["chosen"])));
                }
            }
        }
    }

    #[test]
    fn the_criterion_gives_the_determinant_and_the_truth(
        (m, b, order) in (1..=5_usize, 1..=4_usize).prop_flat_map(|(count, width)| {
            let m = (1..=count).prop_flat_map(move |height| entries(height, count));
            (m, entries(count, width), Just((0..count).collect::<Vec<usize>>()).prop_shuffle())
        })
    ) {
        let (mut dropped, kept) = (order[..m.len()].to_vec(), &order[m.len()..]);
        dropped.sort_unstable();
        let keep: Vec<String> = kept.iter().map(|index| (index + 1).to_string()).collect();
        let found = checked(&format!("method=criterion&m={}&b={}&keep={}", text(&m), text(&b), keep.join(",")), &[]);
        prop_assert_eq!(number(&found["delta"]), determinant(&pick_columns(&m, &dropped)));
        prop_assert_eq!(&found["spans"], same_span(&[product(&m, &b, b[0].len()), pick(&b, kept)].concat(), &b));
    }
}
