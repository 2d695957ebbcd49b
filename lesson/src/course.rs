//! The built-in course.

/// Each lesson's name in links, and its Markdown, in teaching order.
pub const COURSE: [(&str, &str); 8] = [
    ("echelon", include_str!("../../static/lessons/echelon.md")),
    ("solutions", include_str!("../../static/lessons/solutions.md")),
    ("dependence", include_str!("../../static/lessons/dependence.md")),
    ("minors", include_str!("../../static/lessons/minors.md")),
    ("exchange", include_str!("../../static/lessons/exchange.md")),
    ("basis", include_str!("../../static/lessons/basis.md")),
    ("infinite", include_str!("../../static/lessons/infinite.md")),
    ("infinite-systems", include_str!("../../static/lessons/infinite-systems.md")),
];
