//! Find my mistake: telling a student’s matrices from the notes around them.

use crate::support::*;
use pivotboard_core::{Keys, Run};

#[test]
fn operations_and_arrows_between_the_matrices_part_them() {
    for between in ["\nR2-3R1\n", "\n\nR₂ → R₂ − 3R₁\n\n", "\n--R2 = R2 - 3 R1-->\n", " -> ", "-->", "\n=>\n", " ∼ "]
    {
        let run = whole(&format!("method=check&work=[1 2 4;3 1 7]{between}[1 2 4;0 -5 -5]"));
        assert_eq!(run["result"]["outcome"], "correct", "{between}");
        assert_eq!(line(&run["steps"][1]["matrix"]), "1 2 4; 0 -5 -5", "{between}");
    }
    for work in ["R1 1 2 4\nR2 3 1 7", "r1 + 2r2 = 4\n3r1 + r2 = 7"] {
        assert_eq!(line(&whole(&format!("method=check&work={work}"))["input"]), "1 2 4; 3 1 7");
    }
}

#[test]
fn a_note_in_the_margin_of_a_row_is_left_out() {
    for row in [
        "0 -5 | -5   R2-3R1",
        "0 -5 -5 (R2 - 3R1)",
        "0 -5 -5 ← R₂ − 3R₁",
        "0 -5 -5  R2 -> R2 - 3R1",
        "0 -5 -5 -3R1+R2",
        "0 -5 -5   -3 R1 + R2",
        "0\t-5\t-5\tR2=R2-3*R1",
        "0  -5  -5  R2-3R1",
        "0 -5 -5 -3 R1 + R2",
        "0 -5  -5 R2 - 3R1",
        "0 -5 -5 ← 1/2 R1",
        "0 -5 -5 <- 1/2 R1",
        "0 -5 -5 (1/2 R1)",
        "0 -5 -5 R2",
        "0 -5 -5 II-3I",
        "0 -5 | -5    ÷5",
        "0 -5 | -5 | :5",
        "0 -5 -5 ×(-1/5)",
        "0 -5 -5   /2",
        "0 -5 -10 / 2",
        "0 -5 -10 /2",
        "R2 - 3R1 -> 0 -5 -5",
        "R2: 0 -5 -5",
        "R2 - 3R1: 0 -5 -5",
    ] {
        let first = if row.contains('\t') { "1\t2\t4" } else { "1 2 4" };
        let run = whole(&format!("method=check&work=1 2 4\n3 1 7\n\n{first}\n{row}"));
        assert_eq!(line(&run["steps"][1]["matrix"]), "1 2 4; 0 -5 -5", "{row}");
    }
    let work = "1 2 ← R₁/2\n3 4/0";
    let error = refusal(&format!("method=check&work={work}"));
    let keys = pivotboard_core::Keys::default().with(pivotboard_core::Key::Work, Some(work));
    assert!(error.excerpt(&keys).unwrap().fault.ends_with('0'), "{error}");
}

#[test]
fn an_equation_keeps_its_row_beside_a_note() {
    for note in ["   R2-3R1", " (R2-3R1)", " ← R2 = R2-3R1", "  /5"] {
        let run = whole(&format!("method=check&work=x+2y=3\n3x+y=4\n\nx+2y=3\n-5y = -5{note}"));
        assert_eq!(line(&run["steps"][1]["matrix"]), "1 2 3; 0 -5 -5", "{note}");
    }
    refusal("method=check&work=x+2y=3\n2x+4y=6\n\nx+2y=3\n5y = 7 R2-2R1");
    assert_eq!(line(&whole("method=check&work=x + r1 = 3\nx = 2 - r1")["input"]), "1 1 3; 1 1 2");
}

#[test]
fn what_is_assumed_about_the_work_is_said_once() {
    let notes = |link: &str| {
        let run = pivotboard_core::Run::start(&pivotboard_core::Keys::from_link(link)).unwrap();
        run.notices().into_iter().map(|notice| notice.text).collect::<Vec<_>>().join("\n")
    };
    assert!(notes("method=check&work=1 2;2 4\n\n1 2").contains("Matrix 2 has fewer rows"));
    assert!(notes("method=check&work=1 2;2 4&book=unique solution").contains("taken as the right-hand side"));
    assert_eq!(notes("method=check&work=x+y=1;x=0\n\nx+y=1;y=1").lines().count(), 1);
    assert!(refusal("method=check&work=1 2|1 0;3 4|0 1&book=no solution").message().contains("not one system"));
    assert!(refusal("method=check&work=1 2|1&book=singular").hint().contains("unique solution"));
    assert!(read("1 2 3\n0 -5 -5 7").unwrap_err().message().contains("4 entries"));
}

#[test]
fn a_note_between_the_rows_of_a_matrix_does_not_cut_it_in_two() {
    let start = "method=check&work=1 2 1\n2 5 3\n3 7 5\n\n";
    for second in
        ["1 2 1\nR2-2R1\n0 1 1\n3 7 5", "1 2 1\n0 1 1\nR3 stays\n3 7 5", "1 2 1\nR2-2R1\n0 1 1\nR3 stays\n3 7 5"]
    {
        let link = format!("{start}{second}\n\n1 2 1\n0 1 1\n0 1 2");
        assert_eq!(boards(&link), ["1 2 1; 2 5 3; 3 7 5", "1 2 1; 0 1 1; 3 7 5", "1 2 1; 0 1 1; 0 1 2"], "{second}");
        let notices = Run::start(&Keys::from_link(&link)).unwrap().notices();
        assert!(notices.iter().any(|notice| notice.text.starts_with("Matrix 2 has a note")), "{second}");
    }
    for work in [
        "1 2 1\n2 5 3\n3 7 4\n\n1 2 1\nR2-2R1\n0 1 1\n\n1 0 -1\n0 1 1",
        "1 2 1\n2 5 3\n3 7 4\n\n1 2 1\n0 1 1\n\n1 0 -1\nR1-2R2\n0 1 1\n0 0 0",
        "1 2 1\nR2-2R1\n2 5 3\n\n1 2 1\n0 1 1",
    ] {
        assert_eq!(result(&format!("method=check&work={work}"))["outcome"], "correct", "{work}");
    }
    let lost_rows = "method=check&work=1 2 1;2 5 3;3 7 5;4 9 5\n\n1 2 1;0 1 1\n\n1 0 -1;0 1 1";
    assert_eq!(boards(lost_rows)[1], "1 2 1; 0 1 1; 0 0 0; 0 0 0");
    // Two matrices without their zero rows stay two, and so does one that has lost a row by mistake.
    assert_eq!(boards("method=check&work=2 4;4 8\n\n2 4\nR1/2\n1 2"), ["2 4; 4 8", "2 4; 0 0", "1 2; 0 0"]);
    assert_eq!(result(&format!("{start}1 2 1\n0 1 1\n\n1 0 -1\n0 1 1"))["first_mistake"], 2);
}
