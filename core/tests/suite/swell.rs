//! A run that is bound to pass a limit ends early, and one that only looks like it does not.

use crate::support::{result, with_matrix};
use num_bigint::BigInt;
use pivotboard_core::{Error, Keys, Run};
use std::{cmp::Ordering, fmt::Display};

/// Numbers of about this many digits that have nothing to do with one another.
fn long(digits: u32) -> impl FnMut(usize, usize) -> BigInt {
    let (modulus, mut state) = (BigInt::from(10).pow(digits) + 7, BigInt::from(3).pow(3 * digits));
    move |_, _| {
        state = (&state * &state + 1) % &modulus;
        state.clone()
    }
}

fn table<T>(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> T) -> Vec<Vec<T>> {
    (0..height).map(|row| (0..width).map(|column| entry(row, column)).collect()).collect()
}

fn written<T: Display>(rows: &[Vec<T>]) -> String {
    rows.iter().map(|row| row.iter().map(|entry| format!("{entry} ")).collect::<String>() + "\n").collect()
}

fn square<T: Display>(size: usize, entry: impl FnMut(usize, usize) -> T) -> String {
    written(&table(size, size, entry))
}

/// What stopped the run before it had made this many steps.
fn fault_within(steps: usize, method: &str, matrix: &str) -> Option<Error> {
    let mut run = Run::start(&with_matrix(&format!("method={method}"), matrix)).unwrap();
    while run.steps().len() < steps && run.advance() {}
    run.fault().cloned()
}

#[test]
fn entries_that_are_bound_to_pass_the_limit_are_refused_after_two_pivots() {
    // The determinant has about 16·900 digits.
    let matrix = square(16, long(900));
    for (method, steps) in [
        ("rref", 34),
        ("rref&pivot=right", 2),
        ("determinant", 34),
        ("minors", 5),
        ("exchange-pivoting", 8),
        ("exchange-greedy", 2),
    ] {
        let fault = fault_within(steps, method, &matrix).unwrap_or_else(|| panic!("{method} goes on"));
        assert!(fault.message().contains("would pass the limit of 10000 digits"), "{method}: {fault}");
    }
}

#[test]
fn so_are_short_fractions_whose_denominators_all_differ() {
    let mut part = long(30);
    let fractions = square(30, |row, column| format!("{}/{}", part(row, column), part(row, column)));
    assert!(fault_within(62, "ref", &fractions).unwrap().message().contains("would pass the limit of 10000 digits"));
}

#[test]
fn so_are_steps_that_are_bound_to_fill_the_memory() {
    // Pivot k leaves (120 − k)² entries of 80·k digits, which is about 570 MB in all.
    let fault = fault_within(250, "ref", &square(120, long(80))).unwrap();
    assert!(fault.message().contains("would pass the limit of 250 MB"), "{fault}");
}

#[test]
fn short_entries_in_a_large_matrix_are_foreseen_to_fill_the_memory_too() {
    for (method, size, digits) in [
        ("rref", 200, 3),
        ("minors", 200, 5),
        ("inverse", 150, 2),
        ("exchange-pivoting", 190, 2),
        ("rref&conventions=both-ways", 200, 3),
    ] {
        let mut entry = long(30);
        let matrix =
            square(size, |row, column| entry(row, column) % BigInt::from(10).pow(digits) * 2 - 10i64.pow(digits));
        // Eight pivots, where the limit is reached only after dozens.
        let steps = if ["minors", "exchange-pivoting"].contains(&method) { 20 } else { 9 * size };
        let fault = fault_within(steps, method, &matrix).unwrap_or_else(|| panic!("{method} goes on"));
        assert!(fault.message().contains("would pass the limit of 250 MB"), "{method}: {fault}");
    }
}

#[test]
fn a_run_that_passes_the_limit_on_digits_narrowly_is_told_from_one_that_does_not() {
    // The determinants have about 20·520 and 20·490 digits.
    assert!(fault_within(42, "ref", &square(20, long(520))).unwrap().message().contains("would pass the limit"));
    assert_eq!(fault_within(usize::MAX, "ref", &square(20, long(490))), None);
}

#[test]
fn the_way_back_is_foreseen_unless_the_solution_was_chosen() {
    let (mut entry, mut unknown) = (long(400), long(20));
    let rows = table(20, 20, &mut entry);
    let system = |right: &mut dyn FnMut(&[BigInt]) -> BigInt| {
        let written =
            |row: &Vec<BigInt>| row.iter().map(|x| format!("{x} ")).collect::<String>() + &right(row).to_string();
        rows.iter().map(written).collect::<Vec<_>>().join("\n")
    };
    // A row on its way back is over its own denominator times the solution's, of 8,000 digits.
    let fault = fault_within(65, "solve", &system(&mut |_| entry(0, 0))).unwrap();
    assert!(fault.message().contains("would pass the limit of 10000 digits"), "{fault}");
    let short: Vec<BigInt> = (0..20).map(|place| BigInt::from(u8::from(place == 19))).collect();
    for solution in [short, (0..20).map(|place| unknown(place, 0)).collect()] {
        let chosen = system(&mut |row| row.iter().zip(&solution).map(|(a, x)| a * x).sum());
        assert_eq!(fault_within(usize::MAX, "solve", &chosen), None);
    }
}

#[test]
fn zeros_that_will_fill_in_are_no_cover_for_a_swell() {
    let mut entry = long(400);
    let hessenberg = square(30, |row, column| if column <= row + 1 { entry(row, column) } else { 0.into() });
    assert!(fault_within(62, "ref", &hessenberg).unwrap().message().contains("would pass the limit of 10000 digits"));
}

#[test]
fn long_entries_that_stop_swelling_are_worked_to_the_end() {
    let mut entry = long(900);
    let factors: Vec<BigInt> = (0..24).map(|row| entry(row, 0)).collect();
    let small = |row: usize, column: usize| BigInt::from((row * row * 7 + column * column * row + column) % 19) - 9;
    let rank_three =
        |row: usize, column: usize| (0..3).map(|k| small(row, k) * &factors[(column + 5 * k) % 24]).sum::<BigInt>();
    let matrices = [
        ("blocks", square(24, |row, column| if row / 4 == column / 4 { entry(row, column) } else { 0.into() })),
        (
            "three long columns",
            square(16, |row, column| if column < 3 { entry(row, column) } else { small(row, column) }),
        ),
        ("scaled rows", square(24, |row, column| small(row, column) * &factors[row])),
        (
            "Vandermonde",
            square(30, |row, column| (&factors[0] % BigInt::from(10).pow(40) * row + 1u8).pow(column as u32)),
        ),
        (
            "scaled columns after short ones",
            square(24, |row, column| match column {
                0..4 => entry(row, column) % BigInt::from(10).pow(30),
                _ => entry(row, column) % 1000 * &factors[column],
            }),
        ),
        (
            "a long frame",
            square(
                24,
                |row, column| if row % 23 == 0 || column % 23 == 0 { entry(row, column) } else { small(row, column) },
            ),
        ),
        ("block triangle", square(18, |row, column| if column / 6 <= row / 6 { entry(row, column) } else { 0.into() })),
        ("rank three", square(24, rank_three)),
    ];
    for (name, matrix) in matrices {
        assert_eq!(fault_within(usize::MAX, "ref", &matrix), None, "{name}");
    }
}

#[test]
fn entries_that_swell_unforeseen_are_refused_at_the_limit() {
    let mut entry = long(900);
    let band = square(16, |row, column| if row.abs_diff(column) < 2 { entry(row, column) } else { 0.into() });
    let fault = fault_within(usize::MAX, "ref", &band).unwrap();
    assert!(fault.message().contains("have grown past the limit of 10000 digits"), "{fault}");
}

#[test]
fn denominators_that_cancel_are_no_cause_for_refusal() {
    let mut part = long(30);
    let nodes: Vec<BigInt> = (0..60).map(|place| part(place, 0)).collect();
    let cauchy = square(30, |row, column| format!("1/{}", &nodes[row] + &nodes[30 + column]));
    // Past the forecasts at two, three and four pivots.
    assert_eq!(fault_within(130, "ref", &cauchy), None);
    // Its steps take about 200 MB.
    let lehmer = square(190, |row, column| format!("{}/{}", row.min(column) + 1, row.max(column) + 1));
    assert_eq!(fault_within(800, "inverse", &lehmer), None);
}

#[test]
fn an_exchange_that_ends_outside_the_span_is_not_refused_for_its_long_vectors() {
    // No b has a last coordinate.
    let b = square(16, |row, column| u8::from(row == column && row < 15));
    let link = format!("method=exchange-greedy&a={}&b={b}", square(16, long(900)));
    assert_eq!(result(&link)["outcome"], "not-in-span");
}

#[test]
fn the_way_back_of_a_wide_matrix_is_foreseen_too() {
    let mut entry = long(30);
    let matrix = written(&table(100, 200, |row, column| entry(row, column) % 2_000_000 - 1_000_000));
    assert!(fault_within(900, "rref", &matrix).unwrap().message().contains("would pass the limit of 250 MB"));
}

#[test]
fn a_forecast_that_is_wrong_can_be_overruled() {
    // The reduced form of B·X is that of X, so its entries are far shorter than the first pivots suggest.
    let (b, x) = (table(16, 16, long(330)), table(16, 18, long(20)));
    let product = written(&table(16, 18, |row, column| (0..16).map(|k| &b[row][k] * &x[k][column]).sum::<BigInt>()));
    let fault = fault_within(usize::MAX, "rref", &product).unwrap();
    let keys = fault.offers()[0].applied_to(&with_matrix("method=rref", &product));
    assert_eq!(result(&keys.to_link()), result(&with_matrix("method=rref", &written(&x)).to_link()));
    // The limit itself stays.
    let fault = fault_within(usize::MAX, "ref&forecast=off", &square(16, long(900))).unwrap();
    assert!(fault.message().contains("have grown past the limit"), "{fault}");
}

#[test]
fn entries_with_roots_or_i_are_foreseen_too() {
    let mut part = long(200);
    for unit in ["i", "sqrt(6)"] {
        let matrix = square(14, |row, column| format!("{}+{}{unit}", part(row, column), part(row, column)));
        assert!(fault_within(45, "ref", &matrix).unwrap().message().contains("would pass the limit of 10000 digits"));
    }
}

#[test]
fn complex_entries_that_grow_more_slowly_are_not_refused() {
    let mut part = long(200);
    let parts = table(14, 14, |row, column| (part(row, column), part(row, column)));
    let hermitian = square(14, |row, column| match (row.cmp(&column), &parts[row.min(column)][row.max(column)]) {
        (Ordering::Less, (real, imaginary)) => format!("{real}+{imaginary}i"),
        (Ordering::Equal, (real, _)) => real.to_string(),
        (Ordering::Greater, (real, imaginary)) => format!("{real}-{imaginary}i"),
    });
    // Rows 8 to 14 are i times rows 1 to 7, which only a rehearsal that knows i² = −1 can tell.
    let rank_seven = square(14, |row, column| match &parts[row % 7][column] {
        (real, imaginary) if row < 7 => format!("{real}+{imaginary}i"),
        (real, imaginary) => format!("-{imaginary}+{real}i"),
    });
    for matrix in [hermitian, rank_seven] {
        // Past the forecasts at two, three and four pivots.
        assert_eq!(fault_within(56, "ref", &matrix), None);
    }
}

const SWELLING: &str = "rule=row(n)=(n+2)*e(n)+(n^2+1)*e(n+1)";

fn finished(link: &str) -> Run {
    let mut run = Run::start(&Keys::from_link(link)).unwrap();
    drop(run.finish());
    run
}

#[test]
fn a_rule_that_is_bound_to_pass_a_limit_is_refused_in_its_first_stages() {
    // Left to run, these reach their limits after 586, 586, 206 and 3,855 stages.
    for (link, limit, within) in [
        (format!("method=infinite&{SWELLING}&stages=2000"), "250 MB", 130),
        (format!("method=fulkerson&{SWELLING}&stages=2000"), "250 MB", 130),
        ("method=infinite&rule=row(n)=2^n*e(n)+3^n*e(n+1)&stages=250".into(), "10000 digits", 70),
        ("method=infinite&rule=row(n)=e(n)+e(n+1)&stages=5000".into(), "250 MB", 1300),
    ] {
        let run = finished(&link);
        assert!(run.fault().unwrap().message().contains(&format!("would pass the limit of {limit}")), "{link}");
        assert!(run.steps().last().unwrap().stage() < Some(within), "{link}");
    }
}

#[test]
fn a_rule_that_just_fits_is_worked_to_the_end() {
    // The first three pass the limit on memory within 20 more stages. In the last, one row is very long.
    for rule in [
        "row(n)=(n+1)*e(n)+e(n+1)&stages=830",
        "row(n)=e(n)+e(n+1)-e(n+2)&stages=1000",
        "row(n)=e(n)+e(n+1)&stages=3840",
        "row(400)=10^1500*e(5000);row(n)=e(n)+e(n+1)&stages=2000",
    ] {
        assert_eq!(finished(&format!("method=infinite&rule={rule}")).fault(), None, "{rule}");
    }
}

#[test]
fn a_forecast_follows_the_number_of_stages_wanted() {
    let keys = |stages: usize| Keys::from_link(&format!("method=infinite&{SWELLING}&stages={stages}"));
    let mut run = finished(&keys(10).to_link());
    assert!(run.adopt(&keys(2000)));
    assert!(run.finish().unwrap_err().message().contains("Row 1999 seems out of reach"));
    // It says nothing about fewer stages, so those need a run of their own.
    assert!(!run.adopt(&keys(200)));
    let anyway = run.fault().unwrap().offers()[0].applied_to(&keys(2000));
    let mut run = Run::start(&anyway).unwrap();
    while run.stage_end(260).is_none() {
        assert!(run.advance());
    }
}

#[test]
fn rightmost_pivots_are_foreseen_to_fill_the_memory_only_where_the_entries_keep_growing() {
    let mut entry = long(30);
    let mut matrix = |size: usize, block: usize, bound: i64| {
        square(size, |row, column| {
            (entry(row, column) % (2 * bound + 1) - bound) * u8::from(row / block == column / block)
        })
    };
    let fault = fault_within(700, "rref&pivot=right", &matrix(100, 100, 999_999)).unwrap();
    assert!(fault.message().contains("would pass the limit of 250 MB"), "{fault}");
    // Both of these fit. 700 steps are past the forecast at 24 rows.
    for fitting in [matrix(200, 40, 999_999), matrix(105, 105, 9)] {
        assert_eq!(fault_within(700, "rref&pivot=right", &fitting), None);
    }
}
