//! Keeps My work and the browser's database in step, and tells the other tabs.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{BroadcastChannel, MessageEvent};
use yew::Callback;

use crate::browser::{self, storage};
use crate::saved::{self, DatabaseReply, MyWork, Trouble, Wanted};

/// Typing is saved at once, and then no more often than this.
const PAUSE_MILLIS: u32 = 250;
const RETRY_MILLIS: u32 = 3_000;
const CHANNEL: &str = "gaclex.work";
const JOURNAL: &str = "gaclex.unsaved.";

pub enum Event {
    /// These records may have changed in the database.
    Wanted(Wanted),
    Replied(Result<DatabaseReply, Trouble>),
    Rested,
    Assured(bool),
}

enum Phase {
    /// Nothing may be written until the journals have been recovered.
    Unloaded,
    Idle,
    Exchanging,
    Resting {
        _timer: Timeout,
    },
}

pub struct Saving {
    phase: Phase,
    wanted: Wanted,
    /// The journals that have been recovered or written here, to be removed once all is saved.
    journals: RefCell<Vec<String>>,
    own_journal: String,
    has_asked_to_keep: bool,
    channel: Option<(BroadcastChannel, EventListener)>,
    send: Callback<Event>,
}

impl Saving {
    pub fn new(tab: &str, send: Callback<Event>) -> Self {
        Self {
            phase: Phase::Unloaded,
            wanted: Wanted::Keys(Vec::new()),
            journals: RefCell::default(),
            own_journal: format!("{JOURNAL}{tab}"),
            has_asked_to_keep: false,
            channel: BroadcastChannel::new(CHANNEL).ok().map(|it| listened_to(it, send.clone())),
            send,
        }
    }

    /// Takes up what closed tabs had no time to save, and asks for all the rest.
    pub fn load(&mut self, work: &mut MyWork) {
        for key in storage::keys().into_iter().filter(|key| key.starts_with(JOURNAL)) {
            if storage::get(&key).is_some_and(|journal| work.recover(&journal)) {
                self.journals.get_mut().push(key);
            }
        }
        self.wanted = Wanted::All;
        self.phase = Phase::Idle;
    }

    /// Returns what My work must be told.
    pub fn receive(&mut self, event: Event) -> Option<saved::Action> {
        match event {
            Event::Wanted(wanted) => match (&mut self.wanted, wanted) {
                (Wanted::Keys(keys), Wanted::Keys(more)) => keys.extend(more),
                _ => self.wanted = Wanted::All,
            },
            Event::Rested => self.phase = Phase::Idle,
            Event::Assured(is_assured) => return Some(saved::Action::Assure(is_assured)),
            Event::Replied(result) => {
                self.rest_after(&result);
                return Some(saved::Action::Receive(Rc::new(result)));
            }
        }
        None
    }

    /// Starts an exchange, if there is need of one and none is under way.
    pub fn proceed(&mut self, work: &MyWork) {
        if !matches!(self.phase, Phase::Idle) {
            return;
        }
        if !work.has_unsaved() {
            self.remove_journals();
        }
        let wanted = std::mem::replace(&mut self.wanted, Wanted::Keys(Vec::new()));
        let Some(request) = work.request(wanted) else { return };
        self.phase = Phase::Exchanging;
        let send = self.send.clone();
        spawn_local(async move { send.emit(Event::Replied(saved::exchange(request).await)) });
    }

    /// Firefox puts the question to the person, so it waits until they have made something.
    pub fn ask_to_keep(&mut self) {
        if !std::mem::replace(&mut self.has_asked_to_keep, true) {
            let send = self.send.clone();
            spawn_local(async move { send.emit(Event::Assured(saved::ask_to_keep().await)) });
        }
    }

    /// For a page that may be gone before the database answers. Returns whether all is safe.
    pub fn write_journal(&self, work: &MyWork) -> bool {
        if !work.has_unsaved() {
            return true;
        }
        if !storage::set(&self.own_journal, &work.journal()) {
            return false;
        }
        self.journals.borrow_mut().retain(|key| *key != self.own_journal);
        self.remove_journals();
        self.journals.borrow_mut().push(self.own_journal.clone());
        true
    }

    fn remove_journals(&self) {
        for key in self.journals.take() {
            storage::remove(&key);
        }
    }

    fn rest_after(&mut self, result: &Result<DatabaseReply, Trouble>) {
        let millis = match result {
            Ok(reply) if reply.written.is_empty() => 0,
            Ok(reply) => {
                self.announce(reply);
                PAUSE_MILLIS
            }
            Err(_) => RETRY_MILLIS,
        };
        let timer = browser::later(millis, self.send.reform(|()| Event::Rested));
        self.phase = Phase::Resting { _timer: timer };
    }

    fn announce(&self, reply: &DatabaseReply) {
        let keys = reply.written.iter().map(|(key, _)| js_sys::JsString::from(&**key));
        if let Some((channel, _)) = &self.channel {
            channel.post_message(&Array::from_iter(keys)).ok();
        }
    }
}

fn listened_to(
    channel: BroadcastChannel,
    send: Callback<Event>,
) -> (BroadcastChannel, EventListener) {
    let listener = EventListener::new(&channel, "message", move |event| {
        let keys = Array::from(&event.unchecked_ref::<MessageEvent>().data());
        let keys = keys.iter().filter_map(|key| key.as_string()).map(Rc::from);
        send.emit(Event::Wanted(Wanted::Keys(keys.collect())));
    });
    (channel, listener)
}
