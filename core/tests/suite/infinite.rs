//! The examples of Paraskevopoulos, with his misprints corrected, and what may be called final.

use crate::support::*;
use pivotboard_core::{Keys, Run};
use serde_json::{Value, json};

const TWO_DIAGONALS: &str = "method=infinite&rule=row(n) = e(n) + e(n+1)";
const FULKERSON: &str = "rule=row(0) = e(2) + e(3); row(1) = 0; row(2) = e(3) + e(5) + e(6); \
    row(2n) = e(3) + e(6) + e(3n+2) + e(3n+3); row(2n+1) = (n+1)*row(2n) + sum(i=0..n-1, row(2i))";
const OPERATOR: &str = "rule=operator = (x^2+x*y+y^2)*Dx*Dy + x*y*(Dx+Dy); order = zigzag";

/// Each row as `column:value …`.
fn sparse(rows: &Value) -> Vec<String> {
    let row = |row: &Value| {
        let mut entries: Vec<(u64, &str)> =
            row.as_object().unwrap().iter().map(|(column, value)| (column.parse().unwrap(), word(value))).collect();
        entries.sort_unstable();
        entries.iter().map(|(column, value)| format!("{column}:{value}")).collect::<Vec<_>>().join(" ")
    };
    items(rows).iter().map(row).collect()
}

#[test]
fn example_28_with_rightmost_pivots() {
    let found = result(&format!("{TWO_DIAGONALS}&stages=4&rhs=c"));
    assert_eq!(sparse(&found["rows"]), ["0:1 1:1", "0:-1 2:1", "0:1 3:1", "0:-1 4:1"]);
    assert_eq!(sparse(&found["q"]), ["0:1", "0:-1 1:1", "0:1 1:-1 2:1", "0:-1 1:1 2:-1 3:1"]);
    assert_eq!(found["final_rows"], json!([0, 1, 2, 3]));
    assert_eq!(found["conditions"], json!([]));
    assert_eq!(items(&found["x"])[..4], ["t0", "c0 - t0", "-c0 + c1 + t0", "c0 - c1 + c2 - t0"]);
}

#[test]
fn example_28_never_settles_with_leftmost_pivots() {
    for stage in 0..8 {
        let found = result(&format!("{TWO_DIAGONALS}&pivot=left&stages={}", stage + 1));
        assert_eq!(sparse(&found["rows"])[0], format!("0:1 {}:{}", stage + 1, if stage % 2 == 0 { 1 } else { -1 }));
        assert_eq!(found["final_rows"], json!([]));
    }
}

#[test]
fn a_late_change_keeps_rows_from_being_called_final() {
    let link = "method=infinite&rule=row(100) = e(0); row(n) = e(n) + e(n+1)";
    let (before, after) = (result(&format!("{link}&stages=100")), result(&format!("{link}&stages=101")));
    assert_eq!(before["final_rows"], json!([]));
    assert!(sparse(&before["rows"]).iter().zip(sparse(&after["rows"])).all(|(old, new)| *old != new));
    assert!(answer(&format!("{link}&stages=100")).contains("free so far"));
}

#[test]
fn a_proof_over_the_rationals_fails_modulo_5() {
    let link = "method=infinite&rule=row(n) = e(n) + (n+1)*e(n+1)&stages=3";
    assert_eq!(result(link)["final_rows"], json!([0, 1, 2]));
    assert_eq!(result(&format!("{link}&field=GF(5)"))["final_rows"], json!([]));
}

#[test]
fn a_rule_that_breaks_down_later_proves_nothing() {
    assert_eq!(result("method=infinite&rule=e(n) + e(n+1)/(n-20)&stages=3")["final_rows"], json!([]));
    assert_eq!(
        result("method=infinite&rule=row(0) = e(0) + e(1); e(n) + e(n+1)/n&stages=2")["final_rows"],
        json!([0, 1])
    );
}

#[test]
fn example_40_cannot_gather_its_zero_rows() {
    let link = "method=infinite&rule=row(n) = e(0)&stages=4";
    assert_eq!(sparse(&result(link)["rows"]), ["0:1", "", "", ""]);
    assert!(answer(link).contains("cannot all be gathered on top"));
    assert_eq!(sparse(&result(&format!("{link}&zeros=top"))["rows"]), ["", "", "", "0:1"]);
}

#[test]
fn reordering_leaves_zero_rows_in_place() {
    let found = result("method=infinite&rule=row(0)=e(0);row(2)=e(2);row(4)=e(1);row(n)=0&stages=5&reorder=true");
    assert_eq!(sparse(&found["rows"]), ["0:1", "", "1:1", "", "2:1"]);
}

#[test]
fn example_43() {
    let link = format!("method=infinite&{FULKERSON}&stages=7&rhs=c");
    let found = result(&link);
    let nonzero = ["2:1 3:1", "2:-1 5:1 6:1", "5:-1 8:1 9:1", "5:-1 11:1 12:1"];
    assert_eq!(sparse(&found["rows"]), [nonzero[0], "", nonzero[1], "", nonzero[2], "", nonzero[3]]);
    let q = ["0:1", "1:1", "0:-1 2:1", "0:-1 2:-2 3:1", "2:-1 4:1", "0:-1 2:-1 4:-3 5:1", "2:-1 6:1"];
    assert_eq!(sparse(&found["q"]), q);
    assert_eq!(found["conditions"], json!(["c1", "-c0 - 2*c2 + c3", "-c0 - c2 - 3*c4 + c5"]));
    assert!(answer(&link).contains("columns 0, 1, 2, 4, 5, 7, 8, 10 and 11 are free"));
    let recurrence = result(&format!("method=fulkerson&{FULKERSON}&stages=7"));
    assert_eq!(sparse(&recurrence["rows"]), nonzero);
    assert_eq!(recurrence["source_rows"], json!([0, 2, 4, 6]));
}

#[test]
fn example_44() {
    let h = ["", "4:1", "", "3:1 5:1", "7:1", "8:1", "6:-1 9:1", "11:1", "6:1 12:1", "13:1"];
    let q = [
        "0:1",
        "1:1",
        "1:-1 2:1",
        "1:-1 3:-1/2 4:1 5:-1/2",
        "3:1/2",
        "5:1/2",
        "6:-1/6 7:1/2 8:-1/2 9:1/6",
        "9:1/3",
        "3:-1/2 5:-1/2 8:1/2 9:-1/6",
        "6:1/3",
    ];
    for stages in [10, 210] {
        let found = result(&format!("method=infinite&{OPERATOR}&reorder=true&stages={stages}"));
        assert_eq!(sparse(&found["rows"])[..10], h);
        assert_eq!(sparse(&found["q"])[..10], q);
        assert_eq!(found["zero_rows"], json!([0, 2]));
    }
    let told = answer(&format!("method=infinite&{OPERATOR}"));
    assert!(told.contains("D(1) = 0") && told.contains("D(−y + x) = 0"), "{told}");
    let x = result(&format!("method=infinite&{OPERATOR}&rhs=0"))["x"].take();
    assert_eq!((&x[11], &x[12]), (&json!("0"), &json!("-t4")));
    assert_eq!(result(&format!("method=fulkerson&{OPERATOR}"))["outcome"], "new-length");
}

#[test]
fn fibonacci_numbers_solve_their_recurrence() {
    let found = result("method=infinite&rule=e(n+2) - e(n+1) - e(n)&rhs=0&stages=9");
    assert_eq!(found["x"][10], "34*t0 + 55*t1");
}

#[test]
fn the_zero_row_is_a_hermite_polynomial() {
    let found = result("method=infinite&rule=operator = Dx^2 - 2*x*Dx + 8&stages=6&f=x^3");
    // H₄ = 16x⁴ − 48x² + 12.
    assert_eq!(sparse(&found["q"])[4], "0:3/4 2:-3 4:1");
    assert_eq!(found["zero_rows"], json!([4]));
    assert_eq!(found["p"], "-1/2*x + 1/2*x^3");
}

#[test]
fn products_of_operators_are_compositions() {
    let first_rows = |operator: &str| result(&format!("method=infinite&rule=operator = {operator}&stages=4"));
    assert_eq!(first_rows("Dx*x"), first_rows("x*Dx + 1"));
    assert_ne!(first_rows("Dx*x"), first_rows("x*Dx"));
}

#[test]
fn the_first_failing_equation_is_named() {
    let found = result("method=infinite&rule=row(3) = e(0) + e(1); row(n) = e(n) + e(n+1)&rhs=n");
    assert_eq!((&found["failing_equation"], &found["x"]), (&json!(3), &Value::Null));
}

#[test]
fn unknowns_that_the_json_leaves_out_are_counted() {
    // Row 2 names x₁₂₀₀₀, so 12,001 unknowns are met.
    for (rule, listed, left_out) in [("e(6000n)", 10_000, 2_001), ("e(n)", 3, 0)] {
        let found = result(&format!("method=infinite&rule={rule}&stages=3&rhs=n"));
        assert_eq!((found["x"].as_array().unwrap().len(), &found["x_left_out"]), (listed, &json!(left_out)));
    }
}

#[test]
fn far_columns_cost_nothing() {
    assert_eq!(sparse(&result("method=infinite&rule=e(n^3)&stages=1001")["rows"])[1000], "1000000000:1");
}

#[test]
fn a_faulty_rule_names_the_place_and_keeps_the_earlier_stages() {
    for (rule, stages, message) in [
        ("row(2n) = e(n)", 1, "No line of the rule covers row 1."),
        ("row(n) = row(n+1)", 0, "Row 0, where n = 0: This refers forward, to row 1."),
        ("row(0) = e(0); row(n) = row(n)", 1, "Row 1, where n = 1: The row refers to itself."),
        ("row(n) = e(n)/(n-3)", 3, "Row 3, where n = 3: This divides by zero."),
        ("row(n) = sum(i=0..10^12, e(i))", 0, "Row 0, where n = 0: This is too costly"),
    ] {
        let mut run = Run::start(&Keys::from_link(&format!("method=infinite&rule={rule}"))).unwrap();
        let error = run.finish().unwrap_err();
        assert!(error.message().starts_with(message), "{error}");
        assert_eq!(run.steps().iter().filter(|step| step.concludes()).count(), stages, "{rule}");
    }
}

#[test]
fn a_check_that_would_take_too_long_is_not_claimed() {
    // The last row of Q has 30 weights of up to 1,500 digits, each for a row of 200 entries.
    let text = answer("method=infinite&rule=row(n) = sum(i=0..197, e(i)) + 10^50*e(n+199) + e(n+200)&stages=30");
    assert!(text.contains("is not multiplied out here") && !text.contains("multiplied out in"), "{text}");
}

#[test]
fn a_derivative_with_two_readings_is_refused() {
    for operator in ["Dxx+Dyy", "Dxy", "D^2-1", "d/dx"] {
        let error = refusal(&format!("method=infinite&rule=operator={operator}"));
        assert!(error.message().contains("written Dx or Dy"), "{operator}");
    }
    assert_eq!(result("method=infinite&rule=operator=xDxDy"), result("method=infinite&rule=operator=x*Dx*Dy"));
}

#[test]
fn a_line_that_is_never_used_is_pointed_out() {
    let notices = |rule: &str| Run::start(&Keys::from_link(&format!("method=infinite&rule={rule}"))).unwrap().notices();
    for rule in ["row(n)=e(n);row(0)=e(7)", "row(n)=e(n);row(2n+1)=0", "row(0)=0;row(0)=e(1);row(n)=e(n)"] {
        assert!(matches!(&notices(rule)[..], [only] if only.text.starts_with("Line 2 is never used")), "{rule}");
    }
    for rule in ["row(0)=e(7);row(n)=e(n)", "row(2n)=e(n);row(n)=0", "row(n+1)=e(n);row(0)=0"] {
        assert!(notices(rule).is_empty(), "{rule}");
    }
}
