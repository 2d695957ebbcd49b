//! A picture in words.

use super::{agreeing, capitalised, listed, maths, numbered};
use crate::{matrix::Matrix, number::Scalar, text::Text};

/// `freedom` is the dimension of the solution set, where there is a `particular` solution.
pub(crate) fn system(matrix: &Matrix, turned: &[usize], particular: Option<&[Scalar]>, freedom: usize) -> Text {
    let count = matrix.width() - 1;
    let (shape, rows) = (if count == 2 { "line" } else { "plane" }, 0..matrix.height());
    let with_lead = |test: &dyn Fn(Option<usize>) -> bool| -> Vec<usize> {
        rows.clone().filter(|&row| test(matrix.leading_column(row))).collect()
    };
    let drawn = with_lead(&|lead| lead.is_some_and(|lead| lead < count));
    let (blank, absurd) = (with_lead(&|lead| lead.is_none()), with_lead(&|lead| lead == Some(count)));
    let subject = |rows: &[usize], singular: &str, plural: &str| {
        (!rows.is_empty())
            .then(|| format!("{} {}.", capitalised(&numbered("row", rows)), agreeing(rows.len(), singular, plural)))
    };
    let changed: Vec<usize> = turned.iter().copied().filter(|row| drawn.contains(row)).collect();
    let common = match particular.map(maths::tuple) {
        None => "No point satisfies every equation.".to_owned(),
        Some(_) if freedom == count => "Every point is a solution.".to_owned(),
        Some(point) if freedom == 0 => format!("The only solution is the point ${point}$."),
        Some(point) => {
            format!("The solutions are a {} through ${point}$.", if freedom == 1 { "line" } else { "plane" })
        }
    };
    let sentences = [
        subject(&drawn, &format!("is a {shape}"), &format!("are {shape}s")),
        subject(&blank, "says $0 = 0$, which holds everywhere", "say $0 = 0$, which holds everywhere"),
        subject(&absurd, "holds nowhere", "hold nowhere"),
        Some(common),
        subject(&changed, "has changed, and the solutions have not", "have changed, and the solutions have not"),
    ];
    Text::new(sentences.into_iter().flatten().collect::<Vec<String>>().join(" "))
}

pub(crate) fn span(members: &[&str], rank: usize, dimension: usize, is_that_of_b: bool) -> Text {
    let what = match rank {
        0 => "only the origin",
        1 => "a line",
        2 if dimension == 2 => "the whole plane",
        2 => "a plane",
        _ => "the whole space",
    };
    let subject = match members {
        [] => "The empty list spans".to_owned(),
        _ => format!(
            "{} {}",
            listed(members.iter().map(|name| format!("${name}$"))),
            agreeing(members.len(), "spans", "span")
        ),
    };
    Text::new(format!("{subject} {what}. That is {}the span of $B$.", if is_that_of_b { "" } else { "not " }))
}
