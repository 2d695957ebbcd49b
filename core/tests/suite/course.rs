//! The questions that courses ask, under every convention.

use crate::{cases::effort, oracle::*, support::*};
use num_traits::{One, Zero};
use pivotboard_core::{Keys, Run};
use proptest::{prelude::*, sample::subsequence, strategy::ValueTree, test_runner::TestRunner};
use serde_json::Value;

pub fn settings() -> impl Strategy<Value = String> {
    let words = subsequence(vec!["both-ways", "early-ones", "by-column", "roman", "round"], 0..=5);
    (prop::sample::select(vec!["first", "friendly", "largest", "fraction-free"]), words, any::<bool>()).prop_map(
        |(pivot, words, elementary)| format!("pivot={pivot}&conventions={}&elementary={elementary}", words.join(",")),
    )
}

/// The result, once every step's operations are seen to give its matrix.
fn replayed(method: &str, matrix: &Rows, settings: &str) -> Value {
    let link = format!("method={method}&m={}&{settings}", text(matrix));
    let mut run = whole(&link);
    let mut board = rows(&run["steps"][0]["matrix"]);
    for step in items(&run["steps"]) {
        items(&step["operations"]).iter().for_each(|operation| replay(&mut board, operation, 1));
        assert_eq!(rows(&step["matrix"]), board, "{link}");
    }
    walk(&Keys::from_link(&link));
    run["result"].take()
}

fn titles(link: &str) -> Vec<String> {
    let mut run = Run::start(&Keys::from_link(link)).unwrap();
    run.finish().unwrap();
    run.steps()
        .iter()
        .map(|step| step.narration().title.to_string())
        .filter(|title| !title.starts_with(char::is_alphabetic) || !title.contains(char::is_lowercase))
        .collect()
}

#[test]
fn conventions_drive_the_steps() {
    let steps = |settings: &str| titles(&format!("method=rref&m=2,4;3,5&{settings}")).join(" | ");
    assert_eq!(steps(""), "R₂ ← R₂ − (3/2)R₁ | R₂ ← −R₂ | R₁ ← R₁ − 4R₂ | R₁ ← (1/2)R₁");
    assert_eq!(steps("conventions=early-ones,roman"), "(1/2)·I | II − 3·I | −II | I − 2·II");
    assert_eq!(
        steps("conventions=both-ways,arrow-right"),
        "R₂ − (3/2)R₁ → R₂ | R₁ + 4R₂ → R₁ | −R₂ → R₂ | (1/2)R₁ → R₁"
    );
    assert!(steps("pivot=largest").starts_with("R₁ ↔ R₂"));
    assert!(steps("pivot=fraction-free").starts_with("R₂ ← 2R₂ − 3R₁"));
    assert_eq!(sentences("method=ref&m=1,2;3,4;5,6&conventions=by-column")[2], "Use row 1 to clear rows 2 and 3.");
}

#[test]
fn the_product_of_the_elementary_matrices_is_shown() {
    let told = answer("method=rref&m=1,2;3,4&elementary=true");
    assert!(told.contains("E₃E₂E₁") && told.contains("[  -2     1  ]") && told.contains("[ 3/2  -1/2  ]"), "{told}");
}

#[test]
fn other_fields_give_their_own_answers() {
    assert_eq!(result("method=determinant&m=1+i,2;i,1-i")["value"], "2-2i");
    assert_eq!(result("method=rref&m=sqrt(2),2;1,sqrt(2)")["rank"], 1);
    assert_eq!(
        line(&result("method=inverse&m=2,0;0,1&field=GF(18446744073709551557)")["matrix"]),
        "9223372036854775779 0; 0 1"
    );
    assert_eq!(result("method=infinite&rule=e(n)+(n+i)*e(n+1)&stages=2")["rows"][0]["0"], "-i");
}

#[test]
fn the_friendly_route_beats_the_plain_one_on_random_homework() {
    let (mut runner, mut totals) = (TestRunner::new(seeded(1)), [(0, 0); 2]);
    for _ in 0..40 {
        let matrix =
            prop::collection::vec(prop::collection::vec((-5..=5_i64).prop_map(|entry| fraction(entry, 1)), 4), 3)
                .new_tree(&mut runner)
                .unwrap()
                .current();
        for (total, pivot) in totals.iter_mut().zip(["first", "friendly"]) {
            let (operations, fractions) = effort(&format!("method=rref&pivot={pivot}&m={}", text(&matrix)));
            *total = (total.0 + operations, total.1 + fractions);
        }
    }
    println!("{totals:?}");
    let [plain, friendly] = totals;
    assert!(3 * friendly.1 < 2 * plain.1 && friendly.0 + friendly.1 < plain.0 + plain.1, "{totals:?}");
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_route_ends_at_the_same_reduced_form((matrix, _) in any_planted(), settings in settings()) {
        let reduced = rows(&replayed("rref", &matrix, &settings)["matrix"]);
        prop_assert!(echelon_pivots(&reduced, true).is_some() && same_span(&reduced, &matrix));
        let echelon = rows(&replayed("ref", &matrix, &settings)["matrix"]);
        prop_assert_eq!(echelon_pivots(&echelon, false), echelon_pivots(&reduced, true));
        prop_assert!(!settings.contains("fraction-free") || echelon.concat().iter().all(Number::is_integer));
    }

    #[test]
    fn solutions_solve((system, _) in (1..=4_usize, 2..=5_usize).prop_flat_map(|(height, width)| planted(height, width)), settings in settings()) {
        let count = system[0].len() - 1;
        let (found, a) = (replayed("solve", &system, &settings), pick_columns(&system, &(0..count).collect::<Vec<_>>()));
        let outcome = if rank(&a) < rank(&system) { "none" } else if rank(&a) == count { "one" } else { "many" };
        prop_assert_eq!(&found["outcome"], outcome);
        if outcome != "none" {
            let (particular, directions) = (vector(&found["particular"]), rows(&found["directions"]));
            prop_assert!(system.iter().all(|row| dot(row, &particular) == row[count] && directions.iter().all(|direction| dot(row, direction).is_zero())));
            prop_assert_eq!((directions.len(), rank(&directions)), (count - rank(&a), count - rank(&a)));
        }
    }

    #[test]
    fn inverses_and_determinants_meet_their_definitions(matrix in (1..=4_usize).prop_flat_map(|size| entries(size, size)), settings in settings()) {
        prop_assert_eq!(number(&replayed("determinant", &matrix, &settings)["value"]), determinant(&matrix));
        let found = replayed("inverse", &matrix, &settings);
        prop_assert_eq!(found["outcome"] == "singular", determinant(&matrix).is_zero());
        prop_assert!(found["outcome"] == "singular" || product(&matrix, &rows(&found["matrix"]), matrix.len()) == identity(matrix.len()));
    }

    #[test]
    fn pa_is_lu((matrix, _) in any_planted(), settings in settings()) {
        let found = replayed("lu", &matrix, &settings.replace("fraction-free", "first"));
        let [p, l, u] = ["p", "l", "u"].map(|name| rows(&found[name]));
        prop_assert_eq!(product(&p, &matrix, matrix[0].len()), product(&l, &u, matrix[0].len()));
        prop_assert!(echelon_pivots(&u, false).is_some() && identity(p.len()).iter().all(|row| p.contains(row)));
        prop_assert!(l.iter().enumerate().all(|(row, entries)| entries[row].is_one() && is_zero(&entries[row + 1..])));
    }

    #[test]
    fn the_four_bases_are_bases((matrix, planted) in any_planted(), settings in settings()) {
        let found = replayed("subspaces", &matrix, &settings);
        for (a, span, kernel) in [(matrix.clone(), "row_space", "null_space"), (transpose(&matrix), "column_space", "left_null_space")] {
            let (span, kernel) = (rows(&found[span]), rows(&found[kernel]));
            prop_assert!(span.len() == planted && same_span(&span, &a));
            prop_assert!(kernel.len() == a[0].len() - planted && rank(&kernel) == kernel.len());
            prop_assert!(a.iter().all(|row| kernel.iter().all(|vector| dot(row, vector).is_zero())));
        }
    }
}

#[test]
fn a_long_determinant_is_also_given_in_full() {
    assert!(answer("method=determinant&m=10^30,1;1,10^30").contains(&"9".repeat(60)));
}

#[test]
fn a_check_whose_sums_hold_only_modulo_a_prime_says_so() {
    let checked =
        ["determinant&m=1,2;3,5", "inverse&m=1,2;3,5", "solve&m=k,2,3;3,1,5", "infinite&rule=row(n)=e(n)+e(n+1)"];
    let on_a_matrix = "rref solve lu subspaces minors cr basis-echelon basis-minors basis-standard exchange-pivoting";
    let on_a_matrix = on_a_matrix.split(' ').map(|method| format!("{method}&m=1,2,3;3,1,5;4,3,8"));
    for link in checked.map(str::to_owned).into_iter().chain(on_a_matrix) {
        let over = |field: &str| answer(&format!("method={link}&field={field}"));
        assert_eq!(over("GF(7)").matches("All arithmetic is modulo 7.").count(), 1, "{link}");
        assert!(!over("Q").contains("modulo"), "{link}");
    }
    assert!(answer("method=rref&m=1,2;3,5&field=GF(7)").contains("Check\nAll arithmetic is modulo 7.\n"));
}
