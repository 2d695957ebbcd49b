//! The Pivotboard page. It draws what the core describes, and does no mathematics.

mod app;
mod board;
mod browser;
mod decimal;
mod inputs;
mod lesson;
mod picture;
mod share;
mod shell;
mod shortcuts;
mod size;
mod state;
mod view;

fn main() {
    shell::report_panics();
    browser::restore_theme();
    if let Some(root) = browser::document().and_then(|document| document.get_element_by_id("app")) {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
