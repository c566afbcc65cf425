//! The root component. It holds the state, hands its parts to the views, and keeps the browser in step.

use std::rc::Rc;

use gaclex::unstable::output::{Sheet, Worksheet};
use gaclex::unstable::words::capitalised;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use yew::html::Scope;
use yew::prelude::*;

use crate::browser::{self, AddressBar, files, keys, screen, storage};
use crate::link;
use crate::state::{Action, DeskAction, Effect, LectureAction, Settings, Shelf, Showing, State};
use crate::view::{self, Outlets};

/// Long jobs give way to the page after this long, and redraw it only so often.
const SLICE_MILLIS: f64 = 10.0;
const REDRAW_MILLIS: f64 = 120.0;

pub enum Message {
    Act(Action),
    Perform(Effect),
    OpenLink(String),
    Key(KeyboardEvent),
    Work,
    WriteLink,
}

pub struct App {
    state: State,
    scope: Scope<Self>,
    outlets: Outlets,
    address: AddressBar,
    /// Dropping a timer cancels it.
    play_timer: Option<Timeout>,
    work_timer: Option<Timeout>,
    drawn_at: f64,
    prints_when_drawn: bool,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let scope = context.link().clone();
        let send = scope.callback(Message::Act);
        let send_file = send.clone();
        let outlets = Outlets {
            perform: scope.callback(Message::Perform),
            open_file: Callback::from(move |file| files::open(&file, send_file.clone())),
            send,
        };
        let mut state = State::new(link::desk_of);
        state.settings = Settings::read(&storage::load());
        state.is_narrow = screen::is_narrow();
        state.lecture.shelf = storage::load_shelf();
        let opens_on_deck = storage::carries_deck() && browser::fragment().len() <= 1;
        link::open(
            &mut state,
            &if opens_on_deck { "view=lecture&deck=own".to_owned() } else { browser::fragment() },
        );
        state.own.workspace.undo.past.clear();
        screen::apply_settings(&state);
        let app = scope.clone();
        let uses_key = move |event: &KeyboardEvent| {
            app.get_component().is_some_and(|app| keys::action(event, &app.state).is_some())
        };
        Self {
            address: AddressBar::showing(link::of(&state)),
            _listeners: browser::listen(
                &outlets.send,
                scope.callback(Message::OpenLink),
                scope.callback(Message::Key),
                uses_key,
            ),
            state,
            scope,
            outlets,
            play_timer: None,
            work_timer: None,
            drawn_at: 0.0,
            prints_when_drawn: false,
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        let needs_redraw = match message {
            Message::Act(action) => self.act(action),
            Message::Key(event) => {
                keys::action(&event, &self.state).is_some_and(|action| self.act(action))
            }
            Message::Perform(effect) => self.perform(effect),
            Message::OpenLink(link) => self.open_link(&link),
            Message::Work => self.work(),
            Message::WriteLink => {
                self.address.replace(link::of(&self.state));
                false
            }
        };
        if self.work_timer.is_none() && self.state.has_work() {
            self.work_timer = Some(browser::later(0, self.scope.callback(|()| Message::Work)));
        }
        needs_redraw
    }

    fn view(&self, _: &Context<Self>) -> Html {
        view::page(&self.state, &browser::page_address(), &self.outlets)
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        self.drawn_at = browser::now();
        screen::after_drawing(&self.state);
        if std::mem::take(&mut self.prints_when_drawn) {
            screen::print();
        }
        if is_first {
            self.scope.send_message(Message::Work);
        }
    }
}

impl App {
    fn act(&mut self, action: Action) -> bool {
        let (settings, was_presenting) = (self.state.settings, self.state.is_presenting);
        let kept =
            |shelf: &Shelf| [&shelf.own, &shelf.earlier].map(|deck| deck.as_ref().map(Rc::as_ptr));
        let shelf = self.state.lecture.shelf.clone();
        let is_beat = matches!(action, Action::Desk(DeskAction::Tick));
        match action {
            // Back should return from these, so each gets an entry in the history.
            Action::Show(_)
            | Action::ShowLecture
            | Action::SearchWith(_)
            | Action::OpenChain(..)
            | Action::Lecture(LectureAction::ToggleExploring)
            | Action::OpenInstance(..)
            | Action::OpenPair(_)
            | Action::OpenFile { .. } => {
                self.address.replace(link::of(&self.state));
                self.state.apply(action);
                self.address.push(link::of(&self.state));
                screen::scroll_to_top();
            }
            _ => {
                self.state.apply(action);
                self.write_link_soon();
            }
        }
        if self.state.settings != settings {
            storage::save(&self.state.settings.stored());
        }
        if kept(&shelf) != kept(&self.state.lecture.shelf)
            && !storage::save_shelf(&self.state.lecture.shelf)
        {
            self.state.notices = vec![
                "This browser will not keep your deck. Save it before you close the page."
                    .to_owned(),
            ];
        }
        if self.state.is_presenting != was_presenting {
            screen::fill(self.state.is_presenting);
        }
        self.keep_in_step(is_beat);
        true
    }

    fn open_link(&mut self, link: &str) -> bool {
        link::open(&mut self.state, link);
        self.address = AddressBar::showing(link::of(&self.state));
        // A browser grants full screen to a click or a key, and not to a link.
        if !self.state.is_presenting {
            screen::fill(false);
        }
        self.keep_in_step(false);
        true
    }

    fn keep_in_step(&mut self, is_beat: bool) {
        screen::apply_settings(&self.state);
        if !self.state.desk().is_playing {
            self.play_timer = None;
        } else if is_beat || self.play_timer.is_none() {
            let beat = self.outlets.send.reform(|()| DeskAction::Tick.into());
            self.play_timer = Some(browser::later(self.state.settings.step_millis, beat));
        }
    }

    fn perform(&mut self, effect: Effect) -> bool {
        let state = &self.state;
        let tell = self.outlets.send.reform(Action::DialogNote);
        let save = |name, text: Result<String, gaclex::Error>| match text {
            Ok(text) => files::save(name, text, tell.clone()),
            Err(error) => tell.emit(capitalised(error.to_string())),
        };
        match effect {
            Effect::Save { format, has_caption } => {
                save(format.file_name, format.write(state.desk(), has_caption));
            }
            Effect::SaveSheet(sheet) => {
                let worksheet = Worksheet::new(
                    state.sheet.iter().map(|instance| &**instance),
                    state.sheet_seed(),
                );
                save(
                    if sheet == Sheet::Key { "key.tex" } else { "worksheet.tex" },
                    worksheet.map(|worksheet| worksheet.latex(&[sheet])),
                );
            }
            Effect::SaveDeck => save("deck.md", Ok(state.lecture.deck().text())),
            Effect::SaveCopy => files::save_copy(
                (state.lecture.shelf.showing != Showing::Ours).then(|| state.lecture.deck().text()),
                tell,
            ),
            Effect::Copy(text) => files::copy(&text, self.outlets.send.clone()),
            Effect::Print | Effect::PrintSheet(_) => {
                self.state.printed_sheet =
                    if let Effect::PrintSheet(sheet) = effect { Some(sheet) } else { None };
                self.prints_when_drawn = true;
                return self.act(Action::Dialog(None));
            }
        }
        false
    }

    fn write_link_soon(&mut self) {
        let length = self.state.desk().workspace.instance().length();
        self.address.schedule(length, self.scope.callback(|()| Message::WriteLink));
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
