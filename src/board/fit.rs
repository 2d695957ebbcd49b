//! How much room a run's matrices need, and the type size at which they fill the board. Lengths are in em.

use crate::browser::now;
use pivotboard_core::{Frame, Panel, Scene, Span, Step, Text};
use std::rc::Rc;

/// These agree with `board.css`.
const LABEL_SCALE: f64 = 0.66;
pub(super) const HEAD: f64 = 1.15;
const BRACKETS: f64 = 0.9;
const OWN_WIDTHS: usize = 14;
const GAP: f64 = 0.9;
const SMALLEST_PX: f64 = 14.0;
const LARGEST_PX: f64 = 54.0;
/// Measuring stops after this many milliseconds; a step that needs more room then takes it when it is shown.
const MEASURING_TIME: f64 = 15.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Shape {
    pub(super) rows: usize,
    pub(super) columns: usize,
    /// The widest cell.
    pub(super) cell: f64,
    /// A finite matrix with no more columns than this gives each its own width.
    pub(super) widths: [f64; OWN_WIDTHS],
    pub(super) line: f64,
    pub(super) label: f64,
    pub(super) note: f64,
    pub(super) title: f64,
}

fn breadth(text: &Text) -> f64 {
    breadth_of(&text.spans())
}

fn breadth_of(spans: &[Span]) -> f64 {
    let of = |run: &str| {
        run.chars()
            .map(|character| {
                if character == ' ' {
                    0.25
                } else if "−+=←⋯…Δ√".contains(character) {
                    0.78
                } else {
                    0.51
                }
            })
            .sum::<f64>()
    };
    let span = |span: &Span| match span {
        Span::Prose(run) => 0.44 * run.chars().count() as f64,
        Span::Upright(run) => of(run),
        Span::Italic(run) => 1.2 * of(run),
        Span::Subscript(run) | Span::Superscript(run) => 0.72 * of(run),
        Span::Fraction(top, bottom) => 0.8 * breadth_of(top).max(breadth_of(bottom)) + 0.3,
        Span::Root(digits) => 0.75 + of(digits),
    };
    spans.iter().map(span).sum()
}

impl Shape {
    /// Measures the given rows and columns of a panel.
    pub(super) fn of(panel: &Panel, rows: &[usize], columns: &[u64]) -> Self {
        let is_endless = panel.frame == Frame::Endless;
        let (cell, line, padding) = if is_endless { (1.75, 1.45, 0.6) } else { (2.0, 1.75, 0.95) };
        let mut shape =
            Self { rows: panel.height(), columns: panel.width().min(999) as usize, cell, line, ..Self::default() };
        if is_endless {
            (shape.rows, shape.columns) =
                (panel.rows_taken().clamp(5, 7) + 2, shape.columns.min(panel.rows_taken().clamp(5, 7) + 2) + 1);
        }
        shape.title = if panel.title.is_empty() { 0.0 } else { 1.1 };
        for &row in rows {
            shape.label = shape.label.max(LABEL_SCALE * breadth(&panel.row_label(row).text) + 0.35);
            let note = panel.row_note(row).text;
            shape.note = shape.note.max(if note.is_empty() { 0.0 } else { LABEL_SCALE * breadth(&note) + 0.6 });
            for &column in columns {
                let value = panel.cell(row, column).value.typeset();
                shape.widen(column, (breadth(&value) + padding).max(cell));
                if value.spans().iter().any(|span| matches!(span, Span::Fraction(..))) {
                    shape.line = line + 0.5;
                }
            }
        }
        for &column in columns {
            shape.widen(column, LABEL_SCALE * breadth(&panel.column_label(column).text) + 0.35);
        }
        if is_endless { Self { widths: Default::default(), ..shape } } else { shape }
    }

    fn widen(&mut self, column: u64, width: f64) {
        self.cell = self.cell.max(width);
        if let Some(own) = usize::try_from(column).ok().and_then(|column| self.widths.get_mut(column)) {
            *own = own.max(width);
        }
    }

    pub(super) fn width_of(self, column: Option<u64>) -> f64 {
        let own = column
            .filter(|_| self.columns <= OWN_WIDTHS)
            .and_then(|column| self.widths.get(usize::try_from(column).ok()?).copied());
        own.filter(|&own| own > 0.0).unwrap_or(self.cell)
    }

    fn of_corner(panel: &Panel) -> Self {
        let rows: Vec<usize> = (0..panel.height().min(12)).collect();
        Self::of(panel, &rows, &(0..panel.width().min(OWN_WIDTHS as u64)).collect::<Vec<u64>>())
    }

    pub(super) fn or(self, other: Self) -> Self {
        Self {
            rows: self.rows.max(other.rows),
            columns: self.columns.max(other.columns),
            cell: self.cell.max(other.cell),
            widths: std::array::from_fn(|column| self.widths[column].max(other.widths[column])),
            line: self.line.max(other.line),
            label: self.label.max(other.label),
            note: self.note.max(other.note),
            title: self.title.max(other.title),
        }
    }

    /// Everything across but the cells.
    pub(super) fn margins(self) -> f64 {
        self.label + BRACKETS + self.note
    }

    pub(super) fn width(self) -> f64 {
        self.margins() + (0..self.columns as u64).map(|column| self.width_of(Some(column))).sum::<f64>()
    }

    fn height(self) -> f64 {
        self.title + HEAD + self.rows as f64 * self.line + 0.2
    }
}

/// The shapes of a run's panels. A run may show different boards in turn, told apart by their first panel.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Fit(Vec<(Kind, Vec<Shape>)>);

type Kind = (Option<char>, u64);

fn kind(scene: &Scene) -> Kind {
    let main = &scene.panels[0];
    (main.title.to_string().chars().next(), if main.frame == Frame::Endless { 0 } else { main.width() })
}

fn merged(shapes: &[Shape], scene: &Scene) -> Vec<Shape> {
    let shape = |index: usize| {
        shapes.get(index).copied().unwrap_or_default().or(scene
            .panels
            .get(index)
            .map(Shape::of_corner)
            .unwrap_or_default())
    };
    (0..shapes.len().max(scene.panels.len())).map(shape).collect()
}

impl Fit {
    pub(crate) fn of_run(steps: &[Rc<Step>]) -> Self {
        let (mut fit, deadline) = (Self::default(), now() + MEASURING_TIME);
        let is_large = |scene: &Scene| scene.panels[0].frame != Frame::Endless && scene.panels[0].height() > 14;
        for (count, step) in steps.iter().rev().step_by(steps.len() / 80 + 1).enumerate() {
            let scene = step.scene();
            if is_large(&scene) || (now() > deadline && (count >= 30 || now() > deadline + 4.0 * MEASURING_TIME)) {
                break;
            }
            match fit.0.iter_mut().find(|(known, _)| *known == kind(&scene)) {
                Some((_, shapes)) => *shapes = merged(shapes, &scene),
                None => fit.0.push((kind(&scene), merged(&[], &scene))),
            }
        }
        fit
    }

    pub(super) fn shapes(&self, scene: &Scene) -> Vec<Shape> {
        merged(self.0.iter().find(|(known, _)| *known == kind(scene)).map_or(&[], |(_, shapes)| shapes), scene)
    }
}

/// A type size in pixels, and each panel's shape and room.
pub(super) struct Layout {
    pub(super) font: f64,
    pub(super) is_stacked: bool,
    pub(super) places: Vec<(Shape, [f64; 2])>,
}

impl Layout {
    pub(super) fn of(mut shapes: Vec<Shape>, [width, height]: [f64; 2], is_endless: bool, zoom: f64) -> Self {
        // Rows stay level from one panel to the next.
        let (line, title) =
            shapes.iter().fold((0.0, 0.0), |(line, title), shape| (shape.line.max(line), shape.title.max(title)));
        shapes.iter_mut().for_each(|shape| *shape = Shape { line, title, ..*shape });
        let gaps = GAP * (shapes.len() - 1) as f64;
        let size = |shapes: &[Shape], is_stacked: bool| {
            let (widths, heights) =
                (shapes.iter().map(|shape| shape.width()), shapes.iter().map(|shape| shape.height()));
            match is_stacked {
                true => (width / widths.fold(1.0, f64::max)).min(height / (heights.sum::<f64>() + gaps)),
                false => (width / (widths.sum::<f64>() + gaps)).min(height / heights.fold(1.0, f64::max)),
            }
        };
        // In a tight spot the margin notes go first: the sentence says the same.
        let bare: Vec<Shape> = shapes.iter().map(|&shape| Shape { note: 0.0, ..shape }).collect();
        let is_crowded = shapes.len() > 1 && shapes[0].margins() * SMALLEST_PX > 0.27 * width;
        if (!is_endless || is_crowded)
            && size(&shapes, false).max(size(&shapes, true)) < size(&bare, false).max(size(&bare, true)).min(21.0)
        {
            shapes = bare;
        }
        let is_stacked = size(&shapes, true) > 1.2 * size(&shapes, false) && (!is_endless || width < 520.0);
        let font = (size(&shapes, is_stacked).clamp(SMALLEST_PX, LARGEST_PX) * zoom).floor();
        let (across, down) = (width / font, height / font);
        let (all_across, all_down) = (
            shapes.iter().map(|shape| shape.width()).sum::<f64>(),
            shapes.iter().map(|shape| shape.height()).sum::<f64>(),
        );
        let room = |shape: &Shape| match is_stacked {
            true => [across, (down - gaps) * shape.height() / all_down],
            false => [(across - gaps) * shape.width() / all_across, down],
        };
        Self { font, is_stacked, places: shapes.iter().map(|shape| (*shape, room(shape))).collect() }
    }
}

/// The room that a panel keeps throughout a run, even on the steps where it is smaller or absent.
pub(super) fn reserved(shape: Shape, [across, down]: [f64; 2]) -> [f64; 2] {
    [shape.width().min(across), shape.height().min(down)]
}
