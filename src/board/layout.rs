//! The type size at which a run's matrices fill the board, and the room that each then has.

use super::fit::{Fit, Shape};
use pivotboard_core::Scene;

const GAP: f64 = 0.9;

/// Type sizes in pixels: the least, the one that is worth giving up the margin notes for, and the most.
const ON_A_DESK: [f64; 3] = [14.0, 21.0, 54.0];
const PROJECTED: [f64; 3] = [18.0, 48.0, 130.0];

#[derive(Clone, Copy)]
pub(super) struct Room {
    /// In pixels.
    pub(super) size: [f64; 2],
    pub(super) is_endless: bool,
    pub(super) is_projected: bool,
    pub(super) has_previous: bool,
}

impl Fit {
    pub(super) fn layout(&self, scene: &Scene, room: Room, zoom: f64) -> Layout {
        // A projected run keeps one size even where it turns to another board.
        let boards = self.boards().filter(|_| room.is_projected);
        let ceiling =
            boards.map(|shapes| Layout::of(shapes.to_vec(), room, 1.0, f64::MAX).font).fold(f64::MAX, f64::min);
        Layout::of(self.shapes(scene), room, zoom, ceiling)
    }
}

/// A type size in pixels, and each panel's shape and room.
pub(super) struct Layout {
    pub(super) font: f64,
    pub(super) is_stacked: bool,
    pub(super) places: Vec<(Shape, [f64; 2])>,
}

impl Layout {
    fn of(mut shapes: Vec<Shape>, room: Room, zoom: f64, ceiling: f64) -> Self {
        let Room { size: [width, height], is_endless, is_projected, has_previous } = room;
        let [least, wanted, most] = if is_projected { PROJECTED } else { ON_A_DESK };
        if is_projected && !is_endless {
            shapes.iter_mut().for_each(|shape| *shape = shape.tightened());
        }
        if has_previous {
            shapes.insert(1, Shape { note: 0.0, ..shapes[0] });
        }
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
        let is_crowded = shapes.len() > 1 && shapes[0].margins() * least > 0.27 * width;
        if (!is_endless || is_crowded)
            && size(&shapes, false).max(size(&shapes, true))
                < size(&bare, false).max(size(&bare, true)).min(if has_previous { 0.6 * wanted } else { wanted })
        {
            shapes = bare;
        }
        let gain = if is_projected { 1.6 } else { 1.2 };
        let is_stacked = size(&shapes, true) > gain * size(&shapes, false) && (!is_endless || width < 520.0);
        let font = (size(&shapes, is_stacked).clamp(least, most).min(ceiling) * zoom).floor();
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
