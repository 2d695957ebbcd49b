//! The type size at which a run's matrices fill the board, and the room that each then has.

use super::{
    fit::{Fit, HEAD, Shape},
    sheet::Sheet,
    window::FEWEST_ROWS,
};

const GAP: f64 = 0.9;
const SIDE_SCALE: f64 = 0.66;

/// Type sizes in pixels: the least, the one that is worth giving up the margin notes for, and the most.
const ON_A_DESK: [f64; 3] = [14.0, 21.0, 54.0];
const PROJECTED: [f64; 3] = [18.0, 48.0, 130.0];

/// A window on a large matrix shows about this many cells. More are hard to read, and slow to draw.
const CELLS_IN_A_WINDOW: f64 = 200.0;

#[derive(Clone, Copy)]
pub(super) struct Room {
    /// In pixels.
    pub(super) size: [f64; 2],
    pub(super) is_endless: bool,
    pub(super) is_projected: bool,
    pub(super) has_previous: bool,
}

impl Fit {
    pub(super) fn layout(&self, sheets: &[Sheet], room: Room, zoom: f64) -> Layout {
        // A projected run keeps one size even where it turns to another board.
        let boards = self.boards().filter(|_| room.is_projected);
        let ceiling =
            boards.map(|shapes| Layout::of(shapes.to_vec(), room, 1.0, f64::MAX).font).fold(f64::MAX, f64::min);
        Layout::of(self.shapes(sheets), room, zoom, ceiling)
    }
}

/// A type size in pixels, and each panel's shape and room in its own em.
pub(super) struct Layout {
    pub(super) font: f64,
    pub(super) arrangement: Arrangement,
    pub(super) places: Vec<(Shape, [f64; 2])>,
}

#[derive(Clone, Copy)]
pub(super) struct Arrangement {
    pub(super) is_stacked: bool,
    /// The size of the other panels' type, against the main one's.
    side_scale: f64,
}

impl Arrangement {
    pub(super) fn scale(self, index: usize) -> f64 {
        if index == 0 { 1.0 } else { self.side_scale }
    }

    /// The width and height of all panels without their gaps: a sum the way they are lined up, else the largest.
    fn extent(self, shapes: &[Shape]) -> [f64; 2] {
        let along = |length: fn(Shape) -> f64, adds_up: bool| {
            let lengths = shapes.iter().enumerate().map(|(index, &shape)| self.scale(index) * length(shape));
            if adds_up { lengths.sum() } else { lengths.fold(1.0, f64::max) }
        };
        [along(Shape::width, !self.is_stacked), along(Shape::height, self.is_stacked)]
    }

    fn gaps(self, shapes: &[Shape]) -> [f64; 2] {
        let all = GAP * (shapes.len() - 1) as f64;
        if self.is_stacked { [0.0, all] } else { [all, 0.0] }
    }

    fn font(self, shapes: &[Shape], size: [f64; 2]) -> f64 {
        let (extent, gaps) = (self.extent(shapes), self.gaps(shapes));
        (size[0] / (extent[0] + gaps[0])).min(size[1] / (extent[1] + gaps[1]))
    }
}

impl Layout {
    fn of(mut shapes: Vec<Shape>, room: Room, zoom: f64, ceiling: f64) -> Self {
        let Room { size, is_endless, is_projected, has_previous } = room;
        let [least, wanted, most] = if is_projected { PROJECTED } else { ON_A_DESK };
        if is_projected {
            // Beside Q the margin notes go, which leaves room for more columns.
            let columns = if shapes.len() > 1 { 9 } else { 7 };
            shapes
                .iter_mut()
                .for_each(|shape| *shape = if is_endless { shape.cornered(columns) } else { shape.tightened() });
        }
        if has_previous {
            shapes.insert(1, Shape { note: 0.0, ..shapes[0] });
        }
        // Rows stay level from one panel to the next.
        let (line, title) =
            shapes.iter().fold((0.0, 0.0), |(line, title), shape| (shape.line.max(line), shape.title.max(title)));
        shapes.iter_mut().for_each(|shape| *shape = Shape { line, title, ..*shape });
        let [beside, stacked] = [false, true].map(|is_stacked| Arrangement { is_stacked, side_scale: 1.0 });
        let best = |shapes: &[Shape]| beside.font(shapes, size).max(stacked.font(shapes, size));
        // In a tight spot the margin notes go first: the sentence says the same.
        let bare: Vec<Shape> = shapes.iter().map(|&shape| Shape { note: 0.0, ..shape }).collect();
        let is_crowded = shapes.len() > 1 && (is_projected || shapes[0].margins() * least > 0.27 * size[0]);
        if (!is_endless || is_crowded)
            && best(&shapes) < best(&bare).min(if has_previous { 0.6 * wanted } else { wanted })
        {
            shapes = bare;
        }
        let is_wide = is_projected && size[0] > 600.0;
        let gain = if is_wide { 1.6 } else { 1.2 };
        let arrangement = match () {
            () if stacked.font(&shapes, size) > gain * beside.font(&shapes, size)
                && (!is_endless || size[0] < 520.0) =>
            {
                stacked
            }
            // Next, the other matrices give way to the main one.
            () if is_wide
                && !is_endless
                && !has_previous
                && beside.font(&shapes, size) < wanted
                && shapes.iter().all(|shape| shape.columns > 0) =>
            {
                Arrangement { side_scale: SIDE_SCALE, ..beside }
            }
            () => beside,
        };
        // One above the other, two states of a matrix are compared column by column.
        if let [first, second] = shapes[..]
            && arrangement.is_stacked
            && !is_endless
            && (first.rows, first.columns) == (second.rows, second.columns)
        {
            shapes = vec![first.or(second); 2];
        }
        let font = match arrangement.font(&shapes, size) {
            whole if whole < least && !is_endless => windowed_font(&shapes, size, least),
            whole => whole,
        };
        let font = (font.clamp(least, most).min(ceiling) * zoom).floor();
        let gaps = arrangement.gaps(&shapes);
        let widths: Vec<f64> =
            (0..shapes.len()).map(|index| arrangement.scale(index) * shapes[index].width()).collect();
        let [across, down] = [0, 1].map(|axis| size[axis] / font - gaps[axis]);
        let place = |(index, &shape): (usize, &Shape)| match arrangement.is_stacked {
            true => (shape, [across, stacked_height(shape, &shapes, down)]),
            false => (
                shape,
                [shared_width(widths[index], &widths, across), down].map(|room| room / arrangement.scale(index)),
            ),
        };
        Self { font, arrangement, places: shapes.iter().enumerate().map(place).collect() }
    }
}

/// A panel's share of the width. If not all fit, a small one stays whole and the large ones give way.
fn shared_width(width: f64, all: &[f64], across: f64) -> f64 {
    let total: f64 = all.iter().sum();
    let is_kept = |width: f64| total > across && width < across / (all.len() + 1) as f64;
    let kept: f64 = all.iter().copied().filter(|&width| is_kept(width)).sum();
    if is_kept(width) { width } else { (across - kept) * width / (total - kept) }
}

/// A panel's share of the height. If not all fit, each first gets what the smallest window on it takes.
fn stacked_height(shape: Shape, all: &[Shape], down: f64) -> f64 {
    let least = |shape: Shape| shape.height().min(shape.title + HEAD + FEWEST_ROWS * shape.line);
    let total = |length: &dyn Fn(Shape) -> f64| all.iter().copied().map(length).sum::<f64>();
    let (whole, needed) = (total(&Shape::height), total(&least));
    match needed < down && down < whole {
        true => least(shape) + (down - needed) * (shape.height() - least(shape)) / (whole - needed),
        false => down * shape.height() / whole,
    }
}

/// The least type size, unless that would crowd the window with cells.
fn windowed_font(shapes: &[Shape], [across, down]: [f64; 2], least: f64) -> f64 {
    let Shape { rows, columns, cell, line, .. } = shapes[0];
    let cells = |font: &f64| (across / font / cell).min(columns as f64) * (down / font / line).min(rows as f64);
    (0..40).map(|more| least + f64::from(more)).find(|font| cells(font) <= CELLS_IN_A_WINDOW).unwrap_or(least)
}

/// The room that a panel keeps throughout a run, even on the steps where it is smaller or absent.
pub(super) fn reserved(shape: Shape, [across, down]: [f64; 2]) -> [f64; 2] {
    [shape.width().min(across), shape.height().min(down)]
}
