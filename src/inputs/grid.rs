//! The matrix as a grid of boxes. It edits the same text as the text box.

use crate::browser::{self, value_of};
use pivotboard_core::{
    Key, Keys,
    front_end::{Grid, Position},
};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

const MOST_CELLS: usize = 625;

#[derive(Properties, PartialEq)]
pub(super) struct GridProps {
    pub(super) keys: Keys,
    pub(super) input: Key,
    pub(super) faulty: Option<Position>,
    pub(super) on_change: Callback<String>,
}

fn cell_id(place: Position) -> String {
    format!("cell-{}-{}", place.row, place.column)
}

fn resized(grid: &Grid, height: usize, width: usize) -> Grid {
    let cell = |row: usize, column: usize| {
        grid.cells.get(row).and_then(|row| row.get(column)).cloned().unwrap_or_else(|| "0".to_owned())
    };
    Grid {
        cells: (0..height).map(|row| (0..width).map(|column| cell(row, column)).collect()).collect(),
        bar: grid.bar.filter(|&bar| bar < width),
    }
}

/// With one column more or less. In a system that is an unknown's, and the right-hand side stays.
fn widened(grid: &Grid, width: usize) -> Grid {
    let Some(bar) = grid.bar.filter(|&bar| bar + 1 == grid.cells[0].len() && width > 1) else {
        return resized(grid, grid.cells.len(), width);
    };
    let mut cells = resized(grid, grid.cells.len(), width).cells;
    for (row, old) in cells.iter_mut().zip(&grid.cells) {
        row[bar.min(width - 1)] = "0".to_owned();
        row[width - 1].clone_from(&old[bar]);
    }
    Grid { cells, bar: Some(width - 1) }
}

fn pasted(grid: &Grid, block: &Grid, corner: Position) -> Grid {
    let mut grid = resized(
        grid,
        grid.cells.len().max(corner.row + block.cells.len()),
        grid.cells[0].len().max(corner.column + block.cells[0].len()),
    );
    for (row, cells) in grid.cells[corner.row..].iter_mut().zip(&block.cells) {
        row[corner.column..][..cells.len()].clone_from_slice(cells);
    }
    Grid { bar: block.bar.map(|bar| corner.column + bar).or(grid.bar), ..grid }
}

/// What is being pasted, if it is more than one cell.
fn clipboard_block(event: &Event) -> Option<Grid> {
    let text = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.get_data("text").ok()?;
    Grid::from_text(&text).filter(|block| block.cells.concat().len() > 1)
}

/// Left and right leave a cell only from the end of its text, or when all of it is selected.
fn move_focus(event: &KeyboardEvent, Position { row, column }: Position) -> Option<()> {
    let input: HtmlInputElement = event.target_dyn_into()?;
    let (at_start, at_end) = (
        input.selection_start().ok()?? == 0,
        input.selection_end().ok()?? as usize == input.value().encode_utf16().count(),
    );
    let target = match event.key().as_str() {
        "ArrowUp" => Position { row: row.checked_sub(1)?, column },
        "ArrowDown" | "Enter" => Position { row: row + 1, column },
        "ArrowLeft" if at_start => Position { row, column: column.checked_sub(1)? },
        "ArrowRight" if at_end => Position { row, column: column + 1 },
        _ => return None,
    };
    let next: HtmlInputElement = browser::element(&cell_id(target))?.dyn_into().ok()?;
    event.prevent_default();
    next.select();
    next.focus().ok()
}

#[component]
pub(super) fn GridEditor(props: &GridProps) -> Html {
    let is_open = use_state(|| false);
    // A half-typed cell is written to the text in brackets, so the cells as typed are kept here.
    let typed = use_state(|| None::<(String, Grid)>);
    let text = props.keys.get(props.input).unwrap_or("");
    let own = typed.as_ref().filter(|(written, _)| written == text).map(|(_, grid)| grid.clone());
    let grid = is_open.then(|| own.or_else(|| Grid::of(&props.keys, props.input))).flatten();
    let change = {
        let (typed, on_change) = (typed.clone(), props.on_change.clone());
        let has_commas = text.contains(',');
        Callback::from(move |grid: Grid| {
            // A list of polynomials is told from a vector by its commas.
            let text = if has_commas { grid.to_list() } else { grid.to_text() };
            on_change.emit(text.clone());
            typed.set(Some((text, grid)));
        })
    };
    let editor = match grid {
        _ if !*is_open => Html::default(),
        Some(grid) if grid.cells.len() * grid.cells[0].len() <= MOST_CELLS => editor(&grid, props.faulty, &change),
        Some(_) => {
            html! { <p class="hint">{ format!("The grid takes up to {MOST_CELLS} entries. Edit this one as text.") }</p> }
        }
        None => html! { <p class="hint">{ "The text has no rows and columns to show yet." }</p> },
    };
    html! {
        <div class="grid-editor">
            <button class="link" aria-expanded={is_open.to_string()} onclick={let is_open = is_open.clone(); move |_| is_open.set(!*is_open)}>
                { if *is_open { "Hide the grid" } else { "Edit as a grid" } }
            </button>
            { editor }
        </div>
    }
}

fn editor(grid: &Grid, faulty: Option<Position>, change: &Callback<Grid>) -> Html {
    let (height, width, shared) = (grid.cells.len(), grid.cells[0].len(), std::rc::Rc::new(grid.clone()));
    let cell = |place: Position| {
        let (typed_into, pasted_into) = (shared.clone(), shared.clone());
        let oninput = change.reform(move |event: InputEvent| {
            pasted(&typed_into, &Grid { cells: vec![vec![value_of(&event)]], bar: None }, place)
        });
        let change = change.clone();
        let onpaste = move |event: Event| {
            if let Some(block) = clipboard_block(&event) {
                event.prevent_default();
                change.emit(pasted(&pasted_into, &block, place));
            }
        };
        let value = Some(grid.cells[place.row][place.column].clone()).filter(|text| text != "?").unwrap_or_default();
        html! {
            <input id={cell_id(place)} class={classes!((grid.bar == Some(place.column)).then_some("after-bar"))} {value} {oninput} {onpaste}
                aria-label={format!("Row {}, column {}", place.row + 1, place.column + 1)} aria-invalid={(faulty == Some(place)).to_string()}
                autocomplete="off" autocapitalize="off" spellcheck="false" onkeydown={move |event| { move_focus(&event, place); }} />
        }
    };
    let resize = |name: &'static str, sign: &'static str, height: usize, width: usize| {
        let grid = shared.clone();
        html! { <button aria-label={name} title={name} disabled={height == 0 || width == 0} onclick={change.reform(move |_| resized(&widened(&grid, width), height, width))}>{ sign }</button> }
    };
    html! {
        <>
            <div class="cells" style={format!("--columns:{width}")}>
                { for (0..height).flat_map(|row| (0..width).map(move |column| Position { row, column })).map(cell) }
            </div>
            <div class="resize">
                <span>{ "Rows" }</span>{ resize("Drop the last row", "−", height - 1, width) }{ resize("Add a row", "+", height + 1, width) }
                <span>{ "Columns" }</span>{ resize("Drop the last column", "−", height, width - 1) }{ resize("Add a column", "+", height, width + 1) }
            </div>
        </>
    }
}
