//! Going to other keys or to another step, and doing the work that it takes to get there.

use super::{Overlay, Session, Work, work::Aim};
use crate::{browser, shell};
use pivotboard_core::{Goal, Key, Keys, front_end::Position};

/// A change does this much work at once, in milliseconds, so that classroom sizes never show a wait.
const FIRST_SLICE: f64 = 15.0;
/// What is left of that when reading the input has taken long.
const LEAST_SLICE: f64 = 5.0;
const LATER_SLICE: f64 = 30.0;

impl Session {
    pub(super) fn next(&mut self) {
        if let Some(step) = self.live().filter(|work| work.has_next()).and_then(Work::step_after) {
            self.go_to(step);
        }
    }

    pub(super) fn go_to(&mut self, step: usize) {
        if self.error.is_none() {
            self.load(self.keys.with(Key::Step, (step > 0).then(|| step.to_string()).as_deref()));
        }
    }

    pub(super) fn turn_to(&mut self, keys: Keys) {
        self.wants_history_entry = keys != self.keys;
        self.load(keys);
    }

    pub(super) fn load(&mut self, keys: Keys) {
        let began = browser::now();
        self.keys = keys;
        self.practice.next_turn();
        self.is_asking = false;
        self.overlay.take_if(|overlay| *overlay == Overlay::Answer);
        if !self.is_inset {
            shell::note_link(self.keys.to_link());
        }
        if self.has_lesson() {
            return (self.work, self.error) = (None, None);
        }
        self.error = Goal::of(&self.keys).err();
        if self.error.is_none() && !self.work.as_mut().is_some_and(|work| work.adopt(&self.keys)) {
            match Work::start(&self.keys) {
                Ok(work) => self.work = Some(work),
                Err(error) => self.error = Some(error),
            }
        }
        self.toil(FIRST_SLICE - (browser::now() - began).min(FIRST_SLICE - LEAST_SLICE));
    }

    pub(super) fn work_on(&mut self) {
        self.toil(LATER_SLICE);
    }

    fn toil(&mut self, milliseconds: f64) {
        let reached = self.work.as_mut().filter(|_| self.error.is_none()).and_then(|work| work.toil(milliseconds));
        if let Some(step) = reached {
            self.go_to(step);
        }
    }

    pub(super) fn aim(&mut self, aim: Aim) {
        if let Some(work) = &mut self.work {
            work.aim_at(aim);
        }
        self.toil(FIRST_SLICE);
    }

    pub(super) fn pick(&mut self, place: Position) {
        let Some(choice) = self.live().and_then(Work::choice) else { return };
        self.objection = choice.objection(place);
        if self.objection.is_none() {
            self.turn_to(choice.keys_for(place, &self.keys));
            self.aim(Aim::Choice(choice.number()));
            browser::focus_soon(&[".next"]);
        }
    }
}
