//! Finding the mistake in a student's work.

use crate::{cases::outside, oracle::*, support::*};
use num_traits::Zero;
use pivotboard_core::{Keys, Run};
use proptest::{collection::vec, prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::{Value, json};

fn link(chain: &[String]) -> String {
    format!("method=check&work={}", chain.join("\n\n"))
}

fn published(chain: &Value) -> String {
    let matrices = [&chain["start"]].into_iter().chain(items(&chain["steps"]).iter().map(|step| &step["matrix"]));
    link(&matrices.map(line).collect::<Vec<_>>())
}

#[test]
fn a_textbooks_steps_are_accepted_from_their_matrices_alone() {
    for chain in outside("worked.jsonl") {
        let run = whole(&published(&chain));
        assert_eq!(run["result"]["outcome"], "correct", "{}: {}", chain["id"], run["result"]);
        let mut board = rows(&chain["start"]);
        for step in items(&run["steps"]) {
            items(&step["operations"]).iter().for_each(|operation| replay(&mut board, operation, 1));
            assert_eq!(rows(&step["matrix"]), board, "{}", chain["id"]);
        }
    }
}

#[test]
fn a_textbooks_misprints_are_caught() {
    for chain in outside("worked-misprints.jsonl") {
        let found = result(&published(&chain));
        match chain.get("first_mistake") {
            Some(matrix) => assert_eq!((&found["outcome"], &found["first_mistake"]), (&json!("mistake"), matrix)),
            None => assert_ne!(found["outcome"], "mistake"),
        }
    }
}

#[test]
fn a_slip_in_an_invertible_matrix_is_doubted() {
    let told = answer("method=check&work=1 2; 3 4\n\n1 2; 0 2");
    assert!(told.contains("Matrix 2 looks like a slip, in row 2, column 2."), "{told}");
    assert!(told.contains("R₂ ← R₂ − 3R₁, but a sign slipped: 4 − 3·2 = −2, not 2."), "{told}");
}

#[test]
fn a_matrix_with_no_bar_is_not_taken_for_a_system() {
    for (first, second) in [("1 2 3; 4 5 6; 7 8 10", "1 2 3; 0 -3 6; 7 8 10"), ("2 4 6; 1 3 5", "1 2 6; 1 3 5")] {
        let told = answer(&format!("method=check&work={first}\n\n{second}"));
        assert!(told.contains("the last column (in a system, the right-hand side) was forgotten"), "{told}");
    }
}

#[test]
fn later_steps_the_finish_and_the_book_are_all_judged() {
    let told = answer("method=check&work=1 1|2;2 3|7\n\n1 1|2;0 1|7\n\n1 0|-5;0 1|7&book=1 0 -1;0 1 3");
    for part in [
        "the right-hand side was forgotten",
        "Given that slip, the step after it is right",
        "is finished",
        "does follow from your first matrix",
    ] {
        assert!(told.contains(part), "{part}: {told}");
    }
    let found = result("method=check&work=2 4;1 3 → 2 4;0 1&book=1 3;0 -2");
    assert_eq!((&found["form"], &found["same_as_book"]), (&json!("echelon"), &json!(true)));
}

#[test]
fn the_book_may_give_its_solution_as_a_point() {
    // x + y = 2 and 2x + 3y = 7 meet in (−1, 3).
    let link = |book: &str| format!("method=check&work=1 1|2;2 3|7\n\n1 1|2;0 1|3&book={book}");
    for book in ["(-1, 3)", "-1 3", "-1;3", "x=-1, y=3", "y=3, x=-1", "(x, y) = (-1, 3)", "(x_1, x_2) = (-1, 3)"] {
        assert_eq!(result(&link(book))["same_as_book"], true, "{book}");
        assert!(answer(&link(book)).contains("Yes: (−1, 3) is the one solution"), "{book}");
    }
    assert_eq!(result(&link("(3, -1)"))["same_as_book"], false);
    assert!(answer(&link("(3, -1)")).contains("solves neither"));
    for book in ["(1, 2, 3)", "x=1, y=2, z=3"] {
        assert!(refusal(&link(book)).message().contains("3 numbers, but your system has 2 unknowns"), "{book}");
    }
    assert!(
        answer("method=check&work=1 1|2;2 3|7\n\n1 1|2;0 1|7&book=(-1, 3)").contains("first system, but not your last")
    );
    assert!(
        answer("method=check&work=1 1|2;2 3|7\n\n1 1|2;0 1|7&book=(-5, 7)").contains("last system, but not your first")
    );
    assert!(refusal(&link("(1, 2, 3, 4)")).message().contains("4 numbers"));
    assert!(refusal(&link("1 2 3 4; 5 6 7 8")).message().contains("2×4"));
    assert_eq!(result("method=check&work=1 2 3;2 4 6&book=1 2 3")["same_as_book"], true);
}

#[test]
fn the_names_of_a_point_say_which_column_each_value_is_for() {
    let agrees =
        |work: &str, book: &str| result(&format!("method=check&work={work}&book={book}"))["same_as_book"] == true;
    let (bare, named) = ("1 1|2;2 3|7", "x + y = 2; 2x + 3y = 7");
    for book in ["(y, x) = (3, -1)", "(x₂, x₁) = (3, -1)", "2y = 6, x = -1"] {
        assert!(agrees(bare, book) && agrees(named, book), "{book}");
    }
    // Only a bare matrix leaves open which column is which.
    for book in ["(y, x) = (-1, 3)", "y = -1, x = 3"] {
        assert!(agrees(bare, book) && !agrees(named, book), "{book}");
    }
    for book in ["(p, n) = (-1, 3)", "p = -1, n = 3", "(pears, nuts) = (-1, 3)"] {
        assert!(agrees(bare, book), "{book}");
    }
    assert!(!agrees(bare, "(x, y) = (3, -1)"));
    assert!(agrees("1 1|2;2 3|7\n\n1 1|2;0 1|7", "(w, x) = (-5, 7)"));

    let notices = |book: &str| {
        let run = Run::start(&Keys::from_link(&format!("method=check&work={bare}&book={book}"))).unwrap();
        run.notices().into_iter().map(|notice| notice.text).collect::<Vec<String>>()
    };
    for (book, order) in [("(y, x) = (3, -1)", "“x, y”"), ("p = -1, n = 3", "“p, n”")] {
        assert!(matches!(&notices(book)[..], [only] if only.contains(order)), "{:?}", notices(book));
    }
}

#[test]
fn a_point_may_be_one_solution_of_many() {
    for link in ["work=1 1 1|6;1 2 3|14;2 3 4|20&book=(1, 2, 3)", "work=1 2 1|4;2 4 3|9&book=(3, 0, 1)"] {
        assert!(answer(&format!("method=check&{link}")).contains("other solutions too"), "{link}");
    }
}

/// A step of a real reduction, on whole numbers as in homework.
struct Step {
    before: Rows,
    after: Rows,
    row: usize,
    is_scaling: bool,
}

fn steps(runner: &mut TestRunner, (height, width): (usize, usize), settings: &str) -> Vec<Step> {
    let matrix =
        vec(vec((-6..=6_i64).prop_map(|entry| fraction(entry, 1)), width), height).new_tree(runner).unwrap().current();
    let run = whole(&format!("method=rref&m={}&{settings}", text(&matrix)));
    let step = |pair: &[Value]| {
        let last = items(&pair[1]["operations"]).last()?;
        Some(Step {
            before: rows(&pair[0]["matrix"]),
            after: rows(&pair[1]["matrix"]),
            row: last["row"].as_u64()? as usize - 1,
            is_scaling: last["kind"] == "scale",
        })
    };
    items(&run["steps"]).windows(2).filter_map(step).collect()
}

/// The matrix with a slip in it, and the slip's row and column. Nothing if the step leaves no room for that kind.
fn planted_slip(kind: &str, step: &Step, dice: usize) -> Option<(Rows, usize, Option<usize>)> {
    let (Step { before, row, .. }, mut after) = (step, step.after.clone());
    let (height, width) = (before.len(), before[0].len());
    let lead = after[*row].iter().position(|entry| !entry.is_zero())?;
    let other = (row + 1 + dice % (height - 1)) % height;
    let (row, column) = match kind {
        "sign" => (*row, lead + dice % (width - lead)),
        "right-hand-side" if !step.is_scaling => (*row, width - 1),
        "half-scaled" if step.is_scaling && lead + 1 < width => {
            (*row, (lead + 1 + dice % (width - lead - 1)..width).find(|&column| !before[*row][column].is_zero())?)
        }
        "miscopied" => (other, dice % width),
        "simultaneous" => {
            let (factor, back) = [(-1, -1), (1, 1), (2, 1), (-1, 2)][dice % 4];
            let plus = |target: usize, source: usize, factor: i64| {
                before[target].iter().zip(&before[source]).map(|(x, y)| x + y * fraction(factor, 1)).collect()
            };
            after = before.clone();
            (after[*row], after[other]) = (plus(*row, other, factor), plus(other, *row, back));
            return Some((after, other.max(*row), None));
        }
        _ => return None,
    };
    match kind {
        "sign" => after[row][column] *= fraction(-1, 1),
        "miscopied" if !after[row][column].is_zero() => after[row][column] += fraction([1, -1, 3][dice % 3], 1),
        "miscopied" => return None,
        _ => after[row][column..].clone_from_slice(&before[row][column..]),
    }
    // A slip that leaves a zero, a leading 1, or a lone entry only rescaled to ±1 or on its own, equals a sensible move.
    let is_lone = after[row].iter().filter(|entry| !entry.is_zero()).count() == 1;
    let is_lead = after[row][..column].iter().all(Zero::is_zero);
    let change: Vec<_> = after[row].iter().zip(&before[row]).map(|(new, old)| new - old).collect();
    let adds_a_row =
        (0..height).any(|other| other != row && same_span(std::slice::from_ref(&change), &before[other..=other]));
    let is_sensible = after[row][column].is_zero()
        || (kind == "half-scaled" && adds_a_row)
        || (is_lead && after[row][column] == fraction(1, 1))
        || (is_lone && (step.is_scaling || kind == "miscopied"));
    (after != step.after && after[row] != before[row] && !is_sensible).then_some((after, row, Some(column)))
}

#[test]
fn planted_slips_are_located_and_named() {
    for kind in ["sign", "right-hand-side", "half-scaled", "miscopied", "simultaneous"] {
        for shapes in [[(2, 3), (3, 4), (3, 5)], [(2, 2), (3, 3), (4, 4)]] {
            let (mut runner, mut misses, mut trials) = (TestRunner::new(seeded(1)), Vec::new(), 0);
            for round in 0..60 {
                let settings = if kind == "half-scaled" { "conventions=early-ones" } else { "" };
                for (index, step) in steps(&mut runner, shapes[round % 3], settings)
                    .iter()
                    .enumerate()
                    .filter(|(index, _)| (index + round) % 2 == 0)
                {
                    let Some((after, row, column)) = planted_slip(kind, step, round * 7 + index) else { continue };
                    let link = link(&[text(&step.before), text(&after)]);
                    let found = result(&link);
                    trials += 1;
                    if found["slip"] != kind
                        || found["row"] != row + 1
                        || column.is_some_and(|column| found["column"] != column + 1)
                    {
                        misses.push(format!("{link:?}: {found}"));
                    }
                }
            }
            println!("{kind} in {shapes:?}: {} of {trials}", trials - misses.len());
            assert!(trials >= 25 && 20 * misses.len() <= trials, "{kind}, {trials} trials: {misses:#?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn ordinary_steps_are_never_doubted((matrix, _) in any_planted(), settings in crate::course::settings(), stride in 1..=3_usize) {
        let boards = boards(&format!("method=rref&m={}&{settings}", text(&matrix)));
        let found = result(&link(&boards.into_iter().step_by(stride).collect::<Vec<_>>()));
        prop_assert!(found["outcome"] == "correct" || (stride > 1 && found["outcome"] == "doubtful"), "{}", found);
    }

    #[test]
    fn a_valid_step_is_never_called_wrong((matrix, mixer) in any_planted().prop_flat_map(|(matrix, _)| (Just(matrix.clone()), entries(matrix.len(), matrix.len())))) {
        let after = product(&mixer, &matrix, matrix[0].len());
        let run = whole(&link(&[text(&matrix), text(&after)]));
        prop_assert_eq!(run["result"]["outcome"] == "mistake", !same_span(&matrix, &after));
        let mut board = matrix;
        items(&run["steps"][1]["operations"]).iter().for_each(|operation| replay(&mut board, operation, 1));
        prop_assert!(run["result"]["outcome"] != "correct" || board == after);
    }
}

#[test]
fn a_row_taken_from_a_multiple_of_the_pivot_row_is_ordinary() {
    for work in
        ["1 1|5;1 -1|1 → 1 1|5;0 2|4", "1 2|1 0;3 4|0 1 → 1 2|1 0;0 2|3 -1", "1 2 3;4 5 6;7 8 9 → 1 2 3;0 3 6;0 6 12"]
    {
        assert_eq!(result(&format!("method=check&work={work}"))["outcome"], "correct", "{work}");
    }
}

#[test]
fn several_wrong_entries_or_rows_are_all_named() {
    for (work, part) in [
        ("3 1|2;1 2|3 → 1 0.33|0.67;1 2|3", "R₁ ← (1/3)R₁"),
        ("1 2|3;2 5|7 → 1 2|3;0 3|5", "row 2, columns 2 and 3"),
        ("1 2 -1|3;2 1 3|4;3 -1 2|1;0 0 0|0 → 1 2 -1|3;0 -3 5|4;0 -7 5|1;0 0 0|0", "Look at row 3 too"),
    ] {
        let told = answer(&format!("method=check&work={work}"));
        assert!(told.contains(part), "{told}");
    }
}

#[test]
fn a_pivot_right_of_the_bar_must_be_reduced_before_the_matrix_is_finished() {
    assert!(answer("method=check&work=1 0 | 2; 0 0 | 5").contains("Left of the bar"));
    assert!(answer("method=check&work=1 0 | 0; 0 0 | 1").contains("is finished"));
}

#[test]
fn the_book_may_give_a_family_an_inverse_or_no_solution() {
    let line = "1 2 1|3;2 4 3|7\n\n1 2 0|2;0 0 1|1";
    for (work, book, is_same) in [
        (line, "x = 2-2t, y = t, z = 1", true),
        (line, "(4t, 1-2t, 1)", true),
        (line, "x = 2-2s-2t, y = s+t, z = 1", true),
        (line, "(2-t, t, 1)", false),
        (line, "no solution", false),
        ("1 1 1|1", "x = 1-s-t, y = s, z = t", true),
        ("1 1 1|1", "x = 1-s-t, y = s+t, z = 0", false),
        ("1 1 1|1", "x = 1-t, y = t, z = 0", false),
        ("1 1|1;2 2|3\n\n1 1|1;0 0|1", "No solution.", true),
        ("1 2|1 0;0 1|0 1\n\n1 0|1 -2;0 1|0 1", "1 -2;0 1", true),
        ("1 2|1 0;0 1|0 1\n\n1 0|1 -2;0 1|0 1", "1 2;0 1", false),
    ] {
        assert_eq!(result(&format!("method=check&work={work}&book={book}"))["same_as_book"], is_same, "{book}");
    }
    assert_eq!(result(&format!("method=check&field=GF(5)&work={line}&book=(2+3t, t, 1)"))["same_as_book"], true);
    for book in ["(2-2t^2, t^2, 1)", "1 2 0|k;0 0 1|1", "(sqrt(2)t, t, 1)", "kx = 2, y = 0, z = 1"] {
        let error = refusal(&format!("method=check&work={line}&book={book}"));
        assert_eq!(error.key(), Some(pivotboard_core::Key::Book), "{book}");
    }
}

#[test]
fn an_inverse_is_compared_with_the_books_as_an_inverse() {
    let start = "1 2|1 0;0 1|0 1";
    for (last, book, said) in [
        ("1 0|1 -2;0 1|0 1", "1 -2;0 1", "Yes: the right half"),
        ("1 0|1 2;0 1|0 1", "1 -2;0 1", "differs from the book’s in row 1, column 2. The book’s inverse is right"),
        ("1 0|1 -2;0 1|0 1", "1 -2;1 1", "in row 2, column 1. The book’s is not the inverse"),
        ("1 1|1 -1;0 1|0 1", "1 -2;0 1", "Not yet"),
        ("1 1|1 1;0 1|0 1", "1 -2;0 1", "does not lead to the book’s answer. The book’s inverse is right"),
    ] {
        let answer = answer(&format!("method=check&work={start}\n\n{last}&book={book}"));
        assert!(answer.contains(said), "{answer}");
    }
}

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
fn rounding_is_named_but_only_in_work_with_decimals() {
    let slip = |work: &str| result(&format!("method=check&work={work}"))["slip"].clone();
    assert_eq!(slip("3 1|1;1 2|2\n\n1 0.33|0.33;1 2|2"), "rounded");
    assert_eq!(slip("3 2|6;1 2|2\n\n1 0.666|2;1 2|2"), "rounded");
    assert_eq!(slip("3 1|6;1 2|2\n\n3 1|6;0 1.67|0"), "rounded");
    assert_eq!(slip("3 2|6;1 2|2\n\n1 0.68|2;1 2|2"), "arithmetic");
    assert_eq!(slip("7 4|14;1 2|2\n\n1 1/2|2;1 2|2"), "arithmetic");
}

#[test]
fn a_scaling_is_preferred_to_a_multiple_of_a_proportional_row() {
    assert!(answer("method=check&work=2 4 6;4 8 12\n\n1 2 3;4 8 12").contains("R₁ ← (1/2)R₁"));
    for second in ["2 √2|√2", "1 3|2"] {
        let found = result(&format!("method=check&work=√2 1|1;{second}\n\n1 0.707|0.707;{second}"));
        assert_eq!((&found["slip"], &found["column"]), (&json!("rounded"), &json!(2)), "{second}");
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
fn the_book_may_say_how_many_solutions_there_are() {
    let claims = ["Inconsistent", "The system has a unique solution.", "infinitely many solutions"];
    for (count, work) in ["1 1|1;2 2|3", "1 1|1;1 2|3", "1 1|1;2 2|2"].into_iter().enumerate() {
        for (claimed, book) in claims.into_iter().enumerate() {
            let found = result(&format!("method=check&work={work}&book={book}"));
            assert_eq!(found["same_as_book"], count == claimed, "{work}: {book}");
        }
    }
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

#[test]
fn a_family_of_solutions_is_read_as_books_write_it() {
    let agrees =
        |work: &str, book: &str| result(&format!("method=check&work={work}&book={book}"))["same_as_book"] == true;
    for book in [
        "(1,0,1) + t(-1,1,0)",
        "x = (0, 1, 1) - s*(-2, 2, 0), s ∈ ℝ",
        "(z, y, x) = (1, 0, 1) + t(0, 1, -1)",
        "[1;0;1] + x2[-1;1;0]",
        "(1,0,1)^T + λ(-1,1,0)^T for any real λ.",
        "{(1-t,t,1) : t in R}",
        "{(1-t,t,1) | t ∈ R}",
        "x=1-t, y=t, z=1, t∈R",
        "x1 = 1 - x2, x2 is free, x3 = 1",
        "x = 1 - y\nz = 1\ny arbitrary",
        "x1=1-x2, x3=1 and x2 is free",
        "x1=1-x2, x3=1 with x2 free",
        "x1=1-x2, x3=1 (x2 free)",
        "x1=1-x2, x2=x2, x3=1",
        "x1=1-x2, x2=free, x3=1",
        "[1 0 1]+t[-1 1 0]",
        "(1,0,1) + span{(-1,1,0)}",
    ] {
        assert!(agrees("1 1 1|2;1 1 2|3", book), "{book}");
        assert!(!agrees("1 2 1|2;1 2 2|3", book), "{book}");
    }
    assert!(agrees("1 0 0|2;0 0 1|3", "x1 = 2, x2 is free, x3 = 3"));
    assert!(agrees("1 1 1|1", "(1,0,0) + s(-1,1,0) + t(-1,0,1), s, t ∈ R"));
    assert!(agrees("1 1 1|1", "(1-y-z, y, z)"));
    assert!(!agrees("1 1 1|1", "(1-s-t, s+t, 0)"));
    refusal("method=check&work=1 1 1|1&book=(1-s*t, s*t, 0)");
    assert!(!agrees("1 1 1|1", "(1,0,0) + s(-1,1,0)"));
    assert!(agrees("1 0 0|2", "x1=2, x2 and x3 are free"));
    assert!(agrees("1 1 1|0", "span{(-1,1,0), (-1,0,1)}") && !agrees("1 1 1|0", "span{(-1,1,0)}"));
    assert!(agrees("1 0|2;0 1|3", "c(2, 3)"));
    for restriction in [
        ": t > 0",
        ": t ∈ [0,1]",
        ": t ∈ {0,1}",
        "| t ∈ Z",
        ", t in N",
        " for all t > 0",
        " for any t ≠ 0",
        " where t is any integer",
    ] {
        refusal(&format!("method=check&work=1 1|1&book={{(1-t,t){restriction}}}"));
        refusal(&format!("method=check&work=1 1|1&book=(1,0) + t(-1,1){restriction}"));
    }
    refusal("method=check&work=1 0|2;0 1|3&book=x=2, y=3, y is free");
}
