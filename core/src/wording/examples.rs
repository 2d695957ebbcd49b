//! The examples menu: a name and a link each.

pub(crate) const EXAMPLES: &[(&str, &str)] = &[
    ("Three equations, one solution", "method=rref&m=1 2 -1 | 2\n2 5 1 | 15\n3 4 2 | 17"),
    ("A swap and a column with no pivot", "method=rref&m=0 0 2 4\n1 3 1 5\n2 6 5 16"),
    ("Fractions stay exact", "method=rref&m=1 1/2 1/3 | 1\n1/2 1/3 1/4 | 0\n1/3 1/4 1/5 | 0"),
    ("Echelon form of a tall matrix", "method=ref&m=2 1 1\n4 3 3\n8 7 9\n6 7 9"),
    ("Modulo 5, the rank drops", "method=rref&m=1 2 3\n2 1 4\n3 3 2&field=GF(5)"),
    ("Pivots from the right", "method=rref&m=1 1 0 0\n0 1 1 0\n1 2 1 0\n0 0 1 1&pivot=right"),
    ("Rank by bordering minors", "method=minors&m=1 2 3 4\n2 4 4 4\n3 6 5 4"),
    ("A = CR, column by column", "method=cr&m=1 2 3 4\n2 4 4 4\n3 6 5 4"),
    ("Three dependent vectors", "method=independence&m=1 0 0\n0 1 0\n2 2 0"),
    ("Are these polynomials independent?", "method=independence&m=1+x, x^2-1, x^2+x"),
    ("Example 3: complete a basis by echelon form", "method=basis-echelon&m=-1 -1 1 1\n1 -1 -1 1\n0 1 0 -1\n1 0 -1 0"),
    ("Example 3: by minors", "method=basis-minors&m=-1 -1 1 1\n1 -1 -1 1\n0 1 0 -1\n1 0 -1 0&choose=4,3;3,4"),
    ("Example 3: the standard way", "method=basis-standard&m=-1 -1 1 1\n1 -1 -1 1\n0 1 0 -1\n1 0 -1 0"),
    ("Example 1: three vectors into five", "method=exchange-echelon&m=-1 -1 1 1 1\n1 -1 -1 1 1\n1 1 -1 -1 1"),
    ("Example 1: by minors", "method=exchange-minors&m=-1 -1 1 1 1\n1 -1 -1 1 1\n1 1 -1 -1 1&choose=3,5;2,4;1,3"),
    ("Example 1: by pivoting", "method=exchange-pivoting&m=-1 -1 1 1 1\n1 -1 -1 1 1\n1 1 -1 -1 1"),
    (
        "Example 1: from the vectors, one at a time",
        "method=exchange-greedy&a=-1 -1 1 0\n1 -1 -1 0\n1 1 -1 -2&b=1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 -1",
    ),
    ("Example 1: the methods compared", "method=exchange-echelon&m=-1 -1 1 1 1\n1 -1 -1 1 1\n1 1 -1 -1 1&mode=compare"),
    ("Example 2: Δ = 0, and yet it spans", "method=criterion&a=1 -1 0\n1 1 0&b=1 0 0\n0 1 0\n0 0 1\n0 0 -1&keep=2,4"),
    ("Exchanging polynomials", "method=exchange-pivoting&a=1+x, x^2-1&b=1, 1-x, x+x^2"),
    ("A dependent A", "method=exchange-pivoting&m=1 2 0 1\n0 1 1 0\n2 5 1 2"),
    ("A vector outside the span", "method=exchange-echelon&a=1 1 0\n1 2 3&b=1 0 1\n0 1 -1\n2 1 1"),
    ("Example 28: two diagonals of ones", "method=infinite&rule=row(n) = e(n) + e(n+1)"),
    ("Example 28: leftmost against rightmost", "method=infinite&rule=row(n) = e(n) + e(n+1)&mode=compare"),
    ("Example 28: solving C·x = c", "method=infinite&rule=row(n) = e(n) + e(n+1)&stages=5&q=true&rhs=c"),
    ("Example 40: one row, repeated", "method=infinite&rule=row(n) = e(0)"),
    (
        "Example 43: Fulkerson’s matrix",
        "method=infinite&rule=row(0) = e(2) + e(3)\nrow(1) = 0\nrow(2) = e(3) + e(5) + e(6)\n\
         row(2n) = e(3) + e(6) + e(3n+2) + e(3n+3)\nrow(2n+1) = (n+1)*row(2n) + sum(i=0..n-1, row(2i))&stages=7&rhs=c",
    ),
    (
        "Example 44: a differential operator",
        "method=infinite&rule=operator = (x^2+x*y+y^2)*Dx*Dy + x*y*(Dx+Dy)\norder = zigzag&reorder=true",
    ),
    (
        "Reordering by length",
        "method=infinite&rule=row(0) = e(0)\nrow(2) = e(2)\nrow(4) = e(1)\nrow(n) = 0&stages=5&reorder=true",
    ),
    ("A late change, at row 100", "method=infinite&rule=row(100) = e(0)\nrow(n) = e(n) + e(n+1)&stages=101"),
    ("Fibonacci numbers", "method=infinite&rule=row(n) = e(n+2) - e(n+1) - e(n)&rhs=0"),
    ("A Hermite polynomial", "method=infinite&rule=operator = Dx^2 - 2*x*Dx + 8&stages=7&f=x^3"),
];
