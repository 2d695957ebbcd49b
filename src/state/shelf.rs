//! Recent problems and progress, kept in the browser. `docs/links.md` gives the format.

use crate::browser;
use js_sys::{Array, JSON, Reflect};
use pivotboard_core::{Key, Keys};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};

const STORAGE_KEY: &str = "pivotboard-work";
const VERSION: f64 = 1.0;
const MOST_PROBLEMS: usize = 200;
const LONGEST_LINK: usize = 10_000;

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Entry {
    pub(crate) keys: Keys,
    pub(crate) is_solved: bool,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Shelf {
    /// The newest first.
    pub(crate) entries: Rc<Vec<Entry>>,
    /// Stored text of a form that this release does not know. It is never written over.
    pub(crate) unreadable: Option<String>,
}

fn is_same_problem(first: &Keys, second: &Keys) -> bool {
    [Key::Method, Key::M, Key::A, Key::B, Key::Rule, Key::Work, Key::Field]
        .iter()
        .all(|&key| first.get(key) == second.get(key))
}

fn parsed(text: &str) -> Option<Vec<Entry>> {
    let field = |object: &JsValue, name: &str| Reflect::get(object, &name.into()).ok();
    let whole = JSON::parse(text)
        .ok()
        .filter(|whole| field(whole, "version").and_then(|version| version.as_f64()) == Some(VERSION))?;
    let entry = |item: JsValue| {
        Some(Entry {
            keys: Keys::from_link(&field(&item, "link")?.as_string()?),
            is_solved: field(&item, "solved")?.as_bool()?,
        })
    };
    field(&whole, "problems")?.dyn_into::<Array>().ok()?.iter().map(entry).collect()
}

impl Shelf {
    pub(super) fn load() -> Self {
        let text = browser::stored(STORAGE_KEY);
        let entries = text.as_deref().and_then(parsed);
        Self { unreadable: text.filter(|_| entries.is_none()), entries: Rc::new(entries.unwrap_or_default()) }
    }

    pub(crate) fn to_json(&self) -> String {
        let problems: Array = self
            .entries
            .iter()
            .map(|entry| browser::object(&[("link", entry.keys.to_link().into()), ("solved", entry.is_solved.into())]))
            .collect();
        JSON::stringify(&browser::object(&[("version", VERSION.into()), ("problems", problems.into())]))
            .map(String::from)
            .unwrap_or_default()
    }

    /// Puts entries on top, and saves. What another tab has saved meanwhile is kept.
    fn add(&mut self, newest: Vec<Entry>) {
        let Self { entries: stored, unreadable } = Self::load();
        let mut merged: Vec<Entry> = Vec::new();
        for entry in newest.into_iter().chain(stored.iter().chain(self.entries.iter()).cloned()) {
            match merged.iter_mut().find(|known| is_same_problem(&known.keys, &entry.keys)) {
                Some(known) => known.is_solved |= entry.is_solved,
                None => merged.push(entry),
            }
        }
        while merged.len() > MOST_PROBLEMS {
            merged.remove(
                merged
                    .iter()
                    .rposition(|entry| !entry.is_solved)
                    .filter(|&oldest| oldest > 0)
                    .unwrap_or(merged.len() - 1),
            );
        }
        *self = Self { entries: Rc::new(merged), unreadable };
        if self.unreadable.is_none() {
            browser::store(STORAGE_KEY, &self.to_json());
        }
    }

    pub(super) fn remember(&mut self, keys: &Keys, is_solved: bool) {
        let is_known =
            |top: &Entry| top.keys.with(Key::Step, None) == keys.with(Key::Step, None) && (top.is_solved || !is_solved);
        if !self.entries.first().is_some_and(is_known) && keys.to_link().len() <= LONGEST_LINK {
            self.add(vec![Entry { keys: keys.clone(), is_solved }]);
        }
    }

    /// False if the text is no export of Pivotboard's.
    pub(super) fn import(&mut self, text: &str) -> bool {
        parsed(text).map(|entries| self.add(entries)).is_some()
    }
}
