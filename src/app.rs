//! Ties the session to the browser: timers, keys and the address bar.

use crate::{
    browser::{self, Address},
    state::{Action, Session},
    view,
};
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use pivotboard_core::Keys;
use wasm_bindgen::JsCast;
use yew::prelude::*;

pub(crate) enum Message {
    Act(Action),
    AddressChanged,
    RetryAddress,
}

pub(crate) struct App {
    session: Session,
    dispatch: Callback<Action>,
    address: Address,
    /// The keys that the address bar holds.
    written: Keys,
    work_timer: Option<Timeout>,
    play_timer: Option<Timeout>,
    address_timer: Option<Timeout>,
    _listeners: Vec<EventListener>,
}

fn shortcut(event: &KeyboardEvent) -> Option<Action> {
    if browser::is_for_a_control(event) || event.alt_key() || event.ctrl_key() || event.meta_key() {
        return None;
    }
    Some(match (event.key().as_str(), event.shift_key()) {
        ("ArrowRight", false) => Action::Next,
        ("ArrowLeft", false) => Action::Back,
        ("ArrowRight", true) => Action::NextStage,
        ("ArrowLeft", true) => Action::PreviousStage,
        ("Home", _) => Action::GoTo(0),
        ("End", _) => Action::Last,
        _ => return None,
    })
}

fn listeners(context: &Context<App>) -> Option<Vec<EventListener>> {
    let (window, on_address, on_key) = (web_sys::window()?, context.link().clone(), context.link().clone());
    let key_pressed = move |event: &Event| {
        if let Some(action) = event.dyn_ref().and_then(shortcut) {
            event.prevent_default();
            on_key.send_message(Message::Act(action));
        }
    };
    Some(vec![
        EventListener::new(&window, "hashchange", move |_| on_address.send_message(Message::AddressChanged)),
        EventListener::new_with_options(
            &window,
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            key_pressed,
        ),
    ])
}

impl App {
    fn keep_up(&mut self, context: &Context<Self>, is_retry: bool) {
        let after = |milliseconds: u32, message: Message| {
            let link = context.link().clone();
            Timeout::new(milliseconds, move || link.send_message(message))
        };
        if self.written != self.session.keys {
            if self.address.write(&self.session.keys.to_link(), self.session.wants_history_entry, is_retry) {
                (self.written, self.session.wants_history_entry) = (self.session.keys.clone(), false);
            } else if self.address_timer.is_none() {
                self.address_timer = Some(after(300, Message::RetryAddress));
            }
        }
        self.work_timer = self.session.is_busy().then(|| after(0, Message::Act(Action::Work)));
        if !self.session.is_playing {
            self.play_timer = None;
        } else if self.play_timer.is_none() {
            self.play_timer = Some(after(self.session.pause, Message::Act(Action::Tick)));
        }
    }
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        browser::restore_theme();
        let written = Keys::from_link(&browser::fragment());
        let mut app = Self {
            session: Session::open(written.clone()),
            dispatch: context.link().callback(Message::Act),
            address: Address::default(),
            written,
            work_timer: None,
            play_timer: None,
            address_timer: None,
            _listeners: listeners(context).unwrap_or_default(),
        };
        app.keep_up(context, false);
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let is_retry = matches!(message, Message::RetryAddress);
        match message {
            Message::Act(action) => {
                self.play_timer.take_if(|_| matches!(action, Action::Tick));
                self.session.reduce(action);
            }
            Message::AddressChanged => {
                self.written = Keys::from_link(&browser::fragment());
                self.session.reduce(Action::Visit(self.written.clone()));
            }
            Message::RetryAddress => self.address_timer = None,
        }
        self.keep_up(context, is_retry);
        !is_retry
    }

    fn view(&self, _: &Context<Self>) -> Html {
        view::page(&self.session, &self.dispatch)
    }
}
