//! The one component. It holds the state, draws it, and keeps the browser in step with it.

use gaclex::internal::capitalised;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::browser::{self, AddressBar, files, keys, screen, storage};
use crate::export::Format;
use crate::link;
use crate::state::{Action, DeskAction, LectureAction, Settings, State};
use crate::view::{self, Ui};

/// Long jobs give way to the page after this long, and redraw it only so often.
const SLICE_MILLIS: f64 = 10.0;
const REDRAW_MILLIS: f64 = 120.0;

#[derive(Clone)]
pub enum Message {
    Act(Action),
    Key(KeyboardEvent),
    Save(&'static Format),
    Copy(String),
    Print,
    Work,
    WriteLink,
}

pub struct App {
    state: State,
    send: Callback<Message>,
    address: AddressBar,
    /// Dropping a timer cancels it.
    play_timer: Option<Timeout>,
    work_timer: Option<Timeout>,
    drawn_at: f64,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|message| message);
        let mut state = State { settings: Settings::read(&storage::load()), ..State::default() };
        state.apply(Action::OpenLink(browser::fragment()));
        state.own.workspace.undo.past.clear();
        screen::apply_settings(&state);
        let scope = context.link().clone();
        let uses_key = move |event: &KeyboardEvent| {
            scope.get_component().is_some_and(|app| keys::action(event, &app.state).is_some())
        };
        Self {
            address: AddressBar::showing(link::of(&state)),
            _listeners: browser::listen(&send, uses_key),
            state,
            send,
            play_timer: None,
            work_timer: None,
            drawn_at: 0.0,
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        let needs_redraw = match message {
            Message::Act(action) => self.act(action),
            Message::Key(event) => {
                keys::action(&event, &self.state).is_some_and(|action| self.act(action))
            }
            Message::Save(format) => {
                let note = match (format.write)(&self.state.desk().workspace) {
                    Ok(text) => {
                        files::save(format.file_name, &text);
                        format!("Saved as {}.", format.file_name)
                    }
                    Err(error) => capitalised(error.to_string()),
                };
                self.act(Action::DialogNote(note))
            }
            Message::Copy(text) => {
                files::copy(&text, self.send.clone());
                false
            }
            Message::Print => {
                screen::print();
                self.act(Action::Dialog(None))
            }
            Message::Work => self.work(),
            Message::WriteLink => {
                self.address.replace(link::of(&self.state));
                false
            }
        };
        if self.work_timer.is_none() && self.state.has_work() {
            self.work_timer = Some(browser::later(0, &self.send, Message::Work));
        }
        needs_redraw
    }

    fn view(&self, _: &Context<Self>) -> Html {
        view::page(Ui { state: &self.state, send: &self.send })
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        self.drawn_at = browser::now();
        screen::after_drawing(&self.state);
        if is_first {
            self.send.emit(Message::Work);
        }
    }
}

impl App {
    fn act(&mut self, action: Action) -> bool {
        let (settings, was_presenting) = (self.state.settings, self.state.is_presenting);
        let is_beat = matches!(action, Action::Desk(DeskAction::Tick));
        let is_link = matches!(action, Action::OpenLink(_));
        match action {
            Action::OpenLink(_) => {
                self.state.apply(action);
                self.address = AddressBar::showing(link::of(&self.state));
            }
            // Back should return from these, so each gets an entry in the history.
            Action::Show(_)
            | Action::ShowLecture
            | Action::Lecture(LectureAction::ToggleExploring)
            | Action::OpenInstance(..)
            | Action::OpenPair(_)
            | Action::OpenFile { .. } => {
                self.address.replace(link::of(&self.state));
                self.state.apply(action);
                self.address.push(link::of(&self.state));
                screen::scroll_to_top();
            }
            Action::Light(_) => self.state.apply(action),
            _ => {
                self.state.apply(action);
                self.write_link_soon();
            }
        }
        if self.state.settings != settings {
            storage::save(&self.state.settings.stored());
        }
        // A browser grants full screen to a click or a key, and not to a link.
        if self.state.is_presenting != was_presenting && (was_presenting || !is_link) {
            screen::fill(self.state.is_presenting);
        }
        screen::apply_settings(&self.state);
        if !self.state.desk().is_playing {
            self.play_timer = None;
        } else if is_beat || self.play_timer.is_none() {
            let beat = DeskAction::Tick.into();
            self.play_timer =
                Some(browser::later(self.state.settings.step_millis, &self.send, beat));
        }
        true
    }

    fn write_link_soon(&mut self) {
        let length = self.state.desk().workspace.instance().length();
        if self.address.may_write_now(length, &self.send) {
            self.address.replace(link::of(&self.state));
        }
    }

    fn work(&mut self) -> bool {
        let (start, was_experimenting) = (browser::now(), self.state.experiments.is_running());
        self.work_timer = None;
        while self.state.has_work() && browser::now() - start < SLICE_MILLIS {
            self.state.work();
        }
        if was_experimenting && !self.state.experiments.is_running() {
            self.write_link_soon();
        }
        !self.state.has_work() || start - self.drawn_at > REDRAW_MILLIS
    }
}

/// So that a view can send any kind of action without wrapping it by hand.
macro_rules! messages_from {
    ($($kind:ty => $wrap:expr),* $(,)?) => {$(
        impl From<$kind> for Message {
            fn from(action: $kind) -> Self {
                $wrap(action).into()
            }
        }
    )*};
}

impl From<Action> for Message {
    fn from(action: Action) -> Self {
        Self::Act(action)
    }
}

messages_from! {
    DeskAction => Action::Desk,
    Settings => Action::Settings,
    LectureAction => Action::Lecture,
    crate::state::ExperimentAction => Action::Experiment,
    crate::state::Move => DeskAction::Go,
    crate::state::Edit => DeskAction::Edit,
    crate::state::StudyAction => DeskAction::Study,
    crate::state::SearchAction => DeskAction::Search,
}
