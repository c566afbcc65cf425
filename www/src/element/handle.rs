//! What the element's script holds: one board, with its drawing and its timers.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::timers::callback::Timeout;
use js_sys::Function;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::state::{Action, LiveBoard};
use super::view::{Looks, Root, RootProps};
use crate::browser;
use crate::steps::{Move, Speed};

/// The state lives outside Yew, which would answer `next()` only after the caller had gone on.
#[cfg_attr(not(feature = "page"), wasm_bindgen)]
pub struct BoardElement(Rc<RefCell<Inner>>);

struct Inner {
    /// Or what was wrong with the link.
    live: Result<LiveBoard, Vec<String>>,
    looks: Looks,
    /// While the element is in a document.
    mounted: Option<Mounted>,
}

struct Mounted {
    app: AppHandle<Root>,
    send: Callback<Action>,
    on_change: Function,
    /// Dropping a timer cancels it.
    play_timer: Option<Timeout>,
    job_timer: Option<Timeout>,
}

#[cfg_attr(not(feature = "page"), wasm_bindgen)]
impl BoardElement {
    pub fn of_link(link: &str) -> Self {
        let inner = Inner { live: LiveBoard::open(link), looks: Looks::default(), mounted: None };
        Self(Rc::new(RefCell::new(inner)))
    }

    pub fn open(&self, link: &str) {
        self.change(|inner| inner.live = LiveBoard::open(link));
    }

    pub fn set_looks(&self, has_controls: bool, is_still: bool, is_narrow: bool) {
        self.change(|inner| inner.looks = Looks { has_controls, is_still, is_narrow });
    }

    /// `on_change` is called after every change, whoever made it.
    pub fn mount(&self, root: web_sys::Element, on_change: Function) {
        let send = self.callback(Self::apply);
        let props = self.0.borrow().props(&send);
        let app = yew::Renderer::<Root>::with_root_and_props(root, props).render();
        let mounted = Mounted { app, send, on_change, play_timer: None, job_timer: None };
        self.change(|inner| inner.mounted = Some(mounted));
    }

    pub fn unmount(&self) {
        if let Some(mounted) = self.0.borrow_mut().mounted.take() {
            mounted.app.destroy();
        }
    }

    pub fn step(&self) -> usize {
        self.0.borrow().live.as_ref().map_or(0, |live| live.board().cursor.step)
    }

    pub fn last_step(&self) -> usize {
        self.0.borrow().live.as_ref().map_or(0, |live| live.board().cursor.last)
    }

    pub fn go_to(&self, step: usize) {
        self.apply(Move::To(step).into());
    }

    pub fn go_on(&self) {
        self.apply(Move::Next.into());
    }

    pub fn go_back(&self) {
        self.apply(Move::Back.into());
    }

    pub fn rewind(&self) {
        self.apply(Action::Rewind);
    }
}

impl BoardElement {
    fn apply(&self, action: Action) {
        self.change_board(|live| live.apply(action));
    }

    fn advance_job(&self, (): ()) {
        self.change_board(LiveBoard::advance_job);
    }

    fn change_board(&self, change: impl FnOnce(&mut LiveBoard)) {
        self.change(|inner| {
            if let Ok(live) = &mut inner.live {
                change(live);
            }
        });
    }

    fn change(&self, change: impl FnOnce(&mut Inner)) {
        change(&mut self.0.borrow_mut());
        // The host's listeners may call back, so nothing is borrowed by then.
        if let Some(on_change) = self.redraw() {
            on_change.call0(&JsValue::NULL).ok();
        }
    }

    /// Returns whom to tell of it.
    fn redraw(&self) -> Option<Function> {
        let mut inner = self.0.borrow_mut();
        let props = inner.props(&inner.mounted.as_ref()?.send);
        let is_playing = inner.live.as_ref().is_ok_and(LiveBoard::is_playing);
        let has_job = inner.live.as_ref().is_ok_and(LiveBoard::has_job);
        let mounted = inner.mounted.as_mut()?;
        let beat = mounted.send.reform(|()| Action::Tick);
        mounted.app.update(props);
        mounted.play_timer = is_playing.then(|| browser::later(Speed::Normal.step_millis(), beat));
        mounted.job_timer = has_job.then(|| browser::later(0, self.callback(Self::advance_job)));
        Some(mounted.on_change.clone())
    }

    /// It does not keep the board alive.
    fn callback<T: 'static>(&self, react: fn(&Self, T)) -> Callback<T> {
        let inner = Rc::downgrade(&self.0);
        Callback::from(move |message| {
            if let Some(inner) = Weak::upgrade(&inner) {
                react(&Self(inner), message);
            }
        })
    }
}

impl Inner {
    fn props(&self, send: &Callback<Action>) -> RootProps {
        let shown = self.live.as_ref().map(LiveBoard::shown).map_err(Vec::clone);
        RootProps { shown, looks: self.looks, send: send.clone() }
    }
}
