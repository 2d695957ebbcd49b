//! Random rules. The test works out each rule's rows for itself.

use crate::{oracle::*, support::*};
use num_traits::{One, Zero};
use pivotboard_core::Keys;
use proptest::{collection::vec, prelude::*};
use serde_json::Value;

const STAGES: usize = 8;
const WIDTH: usize = 40;

/// (a·n + b)·e(c·n + d).
type Term = [i64; 4];

#[derive(Clone, Debug)]
struct Rule {
    exception: Option<(usize, Vec<Term>)>,
    /// One line for each residue of the row's number, and how much of the row before it adds.
    lines: Vec<(Vec<Term>, i64)>,
}

impl Rule {
    fn text(&self) -> String {
        let sum = |terms: &[Term], n: &str| -> String {
            terms.iter().map(|[a, b, c, d]| format!(" + ({a}*{n}+({b}))*e({c}*{n}+({d}))")).collect()
        };
        let exception = self.exception.iter().map(|(row, terms)| format!("row({row}) = 0{}", sum(terms, "0")));
        let stride = self.lines.len();
        let line = |(offset, (terms, earlier)): (usize, &(Vec<Term>, i64))| match offset {
            0 => format!("row({stride}n) = 0{}", sum(terms, "n")),
            _ => format!("row({stride}n+{offset}) = {earlier}*row({stride}n+{offset}-1){}", sum(terms, "n")),
        };
        exception.chain(self.lines.iter().enumerate().map(line)).collect::<Vec<_>>().join(";")
    }

    fn rows(&self) -> Rows {
        let mut rows: Rows = Vec::new();
        for index in 0..STAGES {
            let (n, offset) = (index / self.lines.len(), index % self.lines.len());
            let (terms, n, earlier) = match &self.exception {
                Some((row, terms)) if *row == index => (terms, 0, 0),
                _ => (&self.lines[offset].0, n as i64, if offset == 0 { 0 } else { self.lines[offset].1 }),
            };
            let scaled = |last: &Vec<Number>| last.iter().map(|entry| entry * fraction(earlier, 1)).collect();
            let mut row: Vec<Number> = rows.last().map_or(vec![Number::zero(); WIDTH], scaled);
            for [a, b, c, d] in terms.iter().filter(|[_, _, c, d]| c * n + d >= 0) {
                row[(c * n + d) as usize] += fraction(a * n + b, 1);
            }
            rows.push(row);
        }
        rows
    }
}

fn rules() -> impl Strategy<Value = Rule> {
    let terms =
        || vec((prop_oneof![Just(0), -1..=1_i64], -4..=4_i64, 0..=3_i64, -2..=5_i64).prop_map(Term::from), 0..4);
    (prop::option::weighted(0.3, (0..20_usize, terms())), vec((terms(), -1..=2_i64), 1..=3))
        .prop_map(|(exception, lines)| Rule { exception, lines })
}

fn dense(rows: &Value, width: usize) -> Rows {
    let entry = |row: &Value, column: usize| row.get(column.to_string()).map_or(Number::zero(), number);
    items(rows).iter().map(|row| (0..width).map(|column| entry(row, column)).collect()).collect()
}

fn length(row: &[Number]) -> Option<usize> {
    row.iter().rposition(|entry| !entry.is_zero())
}

/// A formula such as `1/2 - 3*t0`, with tᵢ = i + 2.
fn evaluate(formula: &str) -> Number {
    let factor = |factor: &str| match factor.strip_prefix('t') {
        Some(index) => fraction(index.parse::<i64>().unwrap() + 2, 1),
        None => factor.parse().unwrap(),
    };
    let formula = formula.replace(" - ", " + -").replace("-t", "-1*t");
    formula.split(" + ").map(|term| term.split('*').map(factor).product::<Number>()).sum()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn q_times_c_is_h_and_h_is_reduced(rule in rules(), reorder: bool) {
        let link = format!("method=infinite&rule={}&stages={STAGES}&reorder={reorder}", rule.text());
        let (run, c) = (whole(&link), rule.rows());
        let (h, q) = (dense(&run["result"]["rows"], WIDTH), dense(&run["result"]["q"], STAGES));
        prop_assert_eq!(&product(&q, &c, WIDTH), &h);
        prop_assert_eq!(rank(&q), STAGES);
        for (row, column) in h.iter().enumerate().filter_map(|(row, entries)| Some((row, length(entries)?))) {
            prop_assert!(h[row][column].is_one() && h.iter().filter(|other| !other[column].is_zero()).count() == 1);
        }
        prop_assert!(!reorder || h.iter().filter_map(|row| length(row)).is_sorted());

        let mut board = c.clone();
        for step in items(&run["steps"]) {
            items(&step["operations"]).iter().for_each(|operation| replay(&mut board, operation, 0));
            let shown = dense(&step["matrix"], WIDTH);
            prop_assert_eq!(&shown[..], &board[..shown.len()]);
        }

        let finite = result(&format!("method=rref&pivot=right&reorder={reorder}&m={}", text(&c)));
        prop_assert_eq!(&rows(&finite["matrix"]), &h);
        // Mirrored, it is the ordinary reduced form, which another routine computes.
        let mirrored = |rows: &Rows| -> Rows { rows.iter().map(|row| row.iter().rev().cloned().collect()).collect() };
        let mut ordinary = mirrored(&rows(&result(&format!("method=rref&m={}", text(&mirrored(&c))))["matrix"]));
        let mut sorted = h.clone();
        sorted.sort();
        ordinary.sort();
        prop_assert_eq!(sorted, ordinary);
        walk(&Keys::from_link(&link));
    }

    #[test]
    fn solutions_satisfy_the_equations(rule in rules(), slope in 0..=1_i64, constant in 0..=2_i64) {
        let found = result(&format!("method=infinite&rule={}&stages={STAGES}&rhs={slope}n+{constant}", rule.text()));
        let (c, right) = (rule.rows(), |row: usize| fraction(slope * row as i64 + constant, 1));
        let augmented: Rows = c.iter().enumerate().map(|(row, entries)| [entries.clone(), vec![right(row)]].concat()).collect();
        let failing = (0..STAGES).find(|&row| rank(&augmented[..=row]) > rank(&c[..=row]));
        prop_assert_eq!(found["failing_equation"].as_u64(), failing.map(|row| row as u64));
        if failing.is_none() {
            let x: Vec<Number> = items(&found["x"]).iter().map(|formula| evaluate(word(formula))).collect();
            prop_assert!(c.iter().enumerate().all(|(row, entries)| dot(entries, &x) == right(row)));
        }
    }

    #[test]
    fn what_is_called_proved_never_changes(
        rule in rules(),
        stages in 1..12_usize,
        options in prop::sample::select(vec!["", "&reorder=true", "&zeros=top", "&pivot=left"]),
        field in prop::sample::select(vec!["Q", "Q", "GF(2)", "GF(5)", "GF(37)"]),
    ) {
        let link = |stages: usize| format!("method=infinite&rule={}&field={field}&stages={stages}{options}", rule.text());
        let (early, late, told) = (result(&link(stages)), result(&link(130)), answer(&link(stages)));
        for row in items(&early["final_rows"]).iter().map(|row| row.as_u64().unwrap() as usize) {
            prop_assert_eq!(&early["rows"][row], &late["rows"][row], "row {} of {}", row, link(stages));
        }
        let zero_rows = |found: &Value| items(&found["zero_rows"]).len();
        prop_assert!(!told.contains("no later row becomes zero") || zero_rows(&early) == zero_rows(&late));
        prop_assert!(!told.contains("infinitely many follow") || zero_rows(&early) < zero_rows(&late));
        let deficiency = |found: &Value| {
            let columns = items(&found["rows"]).iter().flat_map(|row| row.as_object().unwrap().keys());
            let width = columns.map(|column| column.parse::<usize>().unwrap() + 1).max().unwrap_or(0);
            width + zero_rows(found) - items(&found["rows"]).len()
        };
        prop_assert!(!told.contains("every later column gets a pivot") || deficiency(&early) == deficiency(&late));
    }
}
