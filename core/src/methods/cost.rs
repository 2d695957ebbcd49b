//! Operation counts against size, from real runs, beside the leading terms of Barańczuk and Szydło.

use super::Method;
use crate::{
    keys::{Key, Keys},
    run::Run,
    text::Text,
};

const SIZES: [u64; 6] = [4, 8, 12, 16, 20, 24];
/// Each method's leading term at r = s, in thirds of s³.
const LEADING_TERMS: [(&str, u64); 8] = [
    ("ref", 2),
    ("minors", 2),
    ("exchange-echelon", 2),
    ("exchange-minors", 2),
    ("basis-echelon", 2),
    ("basis-minors", 2),
    ("basis-standard", 5),
    ("exchange-pivoting", 6),
];

/// How one method's work grows on a square matrix with no zeros to skip.
#[derive(Clone, Debug, PartialEq)]
pub struct CostCurve {
    /// The method's name.
    pub name: &'static str,
    thirds: u64,
    /// The published leading term.
    pub formula: Text,
    /// Each size s, with the field operations that a run made.
    pub counts: Vec<(u64, u64)>,
}

impl CostCurve {
    /// The leading term at a size, rounded down.
    pub fn leading_term(&self, size: u64) -> u64 {
        self.thirds * size.pow(3) / 3
    }
}

/// The curves of those of the methods that have a published leading term.
pub fn cost_curves(methods: &[&Method]) -> Vec<CostCurve> {
    let curve = |method: &&Method| {
        let &(_, thirds) = LEADING_TERMS.iter().find(|(id, _)| *id == method.id)?;
        let formula =
            Text::maths(if thirds % 3 == 0 { format!("{}s³", thirds / 3) } else { format!("({thirds}/3)s³") });
        let counts = SIZES.iter().map(|&size| Some((size, dense_count(method, size)?))).collect::<Option<_>>()?;
        Some(CostCurve { name: method.name, thirds, formula, counts })
    };
    methods.iter().filter_map(curve).collect()
}

/// No minor of a Hilbert matrix is zero, so no step is saved. A large prime keeps its entries short.
fn dense_count(method: &Method, size: u64) -> Option<u64> {
    let row = |row: u64| (0..size).map(|column| format!("1/{}", row + column + 1)).collect::<Vec<String>>().join(",");
    let matrix = (0..size).map(row).collect::<Vec<String>>().join(";");
    let keys = Keys::from_link("field=GF(2147483647)").with(Key::Method, Some(method.id)).with(Key::M, Some(&matrix));
    let mut run = Run::start(&keys).ok()?;
    let last = run.finish().ok()?;
    Some(run.steps()[last].cost())
}
