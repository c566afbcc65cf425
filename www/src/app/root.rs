//! The root component. It holds the page's state, and keeps the browser in step with it.

use gaclex::unstable::output::Sheet;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use yew::html::Scope;
use yew::prelude::*;

use super::effects::Effect;
use super::link::needs_work;
use super::saving::{self, Saving};
use super::view::{self, Outlets};
use super::{Action, Page, keys, listening, presenter, storage};
use crate::browser::{self, AddressBar, SecondWindow, window};
use crate::navigation::Destination;
use crate::saved::{self, MyWork, Trouble};
use crate::steps::Direction;
use crate::widgets::on;
use crate::{lecture, screen};

/// Long jobs give way to the page after this long, and redraw it only so often.
const SLICE_MILLIS: f64 = 10.0;
const REDRAW_MILLIS: f64 = 120.0;
/// Long enough for a board to be painted.
const PAINT_MILLIS: u32 = 100;
/// A link that needs My work is opened without it if the database has not answered by then.
const LONGEST_WAIT_MILLIS: u32 = 8_000;

const NO_SECOND_WINDOW: &str =
    "The browser blocked the window for your notes. Allow pop-ups here, and try again.";

pub enum Message {
    Act(Action),
    Perform(Effect),
    /// A worksheet, or else the view.
    Print(Option<Sheet>),
    Key(KeyboardEvent),
    AdvanceJob,
    WriteLink,
    LoadWork,
    Saving(saving::Event),
    StopWaiting,
    /// `None` if the browser refused.
    SpeakerOpened(Option<SecondWindow>),
}

pub struct App {
    page: Page,
    scope: Scope<Self>,
    outlets: Outlets,
    address: AddressBar,
    saving: Saving,
    speaker_window: Option<SecondWindow>,
    has_read_work: bool,
    /// The first link, while it waits for My work.
    awaited_link: Option<String>,
    /// Dropping a timer cancels it.
    start_timer: Option<Timeout>,
    speaker_timer: Option<Timeout>,
    play_timer: Option<Timeout>,
    job_timer: Option<Timeout>,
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
        let tab = browser::unique_name();
        let mut page = Page::default();
        page.work = MyWork::new(tab.clone(), storage::dismissed_troubles());
        page.apply(Action::Settings(storage::load_settings()));
        page.apply(Action::Narrow(window::is_narrow()));
        let mut listeners = listening::listen(&send, on_key(scope.clone()));
        listeners.extend(listening::listen_for_leaving(
            on_leave(scope.clone()),
            scope.callback(|()| Message::Saving(saving::Event::Wanted(saved::Wanted::All))),
        ));
        let mut app = Self {
            address: AddressBar::showing(String::new()),
            saving: Saving::new(&tab, scope.callback(Message::Saving)),
            outlets: Outlets::new(
                send,
                scope.callback(Message::Perform),
                scope.callback(Message::Print),
            ),
            page,
            scope,
            speaker_window: None,
            has_read_work: false,
            awaited_link: None,
            start_timer: None,
            speaker_timer: None,
            play_timer: None,
            job_timer: None,
            drawn_at: 0.0,
            prints_when_drawn: false,
            _listeners: listeners,
        };
        app.start();
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        self.page.work.set_time(browser::time_of_day());
        // What an action changed is painted before any long job that it starts.
        let delay = if matches!(message, Message::AdvanceJob) { 0 } else { PAINT_MILLIS };
        let needs_redraw = self.receive(message);
        self.saving.proceed(&self.page.work);
        if self.job_timer.is_none() && self.page.has_job() {
            self.job_timer =
                Some(browser::later(delay, self.scope.callback(|()| Message::AdvanceJob)));
        }
        needs_redraw
    }

    fn view(&self, _: &Context<Self>) -> Html {
        if self.awaited_link.is_some() {
            return html! { <p class="splash" role="status">{ "Opening your work…" }</p> };
        }
        let speaker = self.speaker_window.as_ref().map(|window| {
            create_portal(view::speaker(&self.page, &self.outlets), window.body.clone())
        });
        let page = view::page(&self.page, &browser::page_address(), &self.outlets);
        html! { <>{ page }{ speaker }</> }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.drawn_at = browser::now();
        window::update_dialog();
        window::follow_marked_elements();
        if std::mem::take(&mut self.prints_when_drawn) {
            window::print();
        }
    }
}

impl App {
    /// My work is read after the first board has been drawn, unless the link is about it.
    fn start(&mut self) {
        let address = browser::fragment();
        let mut link = storage::latest_link(&address).unwrap_or(address.clone());
        if link != address {
            browser::set_fragment(&link);
        }
        if link.len() <= 1 && storage::carried_deck().is_some() {
            "view=lecture&deck=own".clone_into(&mut link);
        }
        let is_waiting = needs_work(&link);
        self.awaited_link = Some(link);
        if is_waiting {
            self.scope.send_message(Message::LoadWork);
            let give_up = self.scope.callback(|()| Message::StopWaiting);
            self.start_timer = Some(browser::later(LONGEST_WAIT_MILLIS, give_up));
        } else {
            self.open_awaited_link();
            let load = self.scope.callback(|()| Message::LoadWork);
            self.start_timer = Some(browser::later(PAINT_MILLIS, load));
        }
    }

    /// Returns whether the page must be drawn again.
    fn receive(&mut self, message: Message) -> bool {
        match message {
            Message::Act(action) => self.act(action),
            Message::Key(event) => match keys::action(&event, &self.page) {
                Some(action) => self.act(action),
                None => return false,
            },
            Message::Print(sheet) => {
                self.act(Action::CloseDialog);
                if let Some(sheet) = sheet {
                    self.act(Action::PrintSheet(sheet));
                }
                self.prints_when_drawn = true;
            }
            Message::Perform(effect) => {
                if let Some(filed) = effect.files(&self.page) {
                    self.act(Action::Work(filed));
                }
                effect.perform(&self.page, self.outlets.send.reform(Action::Tell));
            }
            Message::AdvanceJob => return self.advance_job(),
            Message::WriteLink => {
                self.address.replace(self.page.link());
                return false;
            }
            Message::LoadWork => {
                self.saving.load(&mut self.page.work);
                return false;
            }
            Message::Saving(event) => return self.hear_from_database(event),
            Message::SpeakerOpened(window) => self.take_speaker_window(window),
            Message::StopWaiting => self.finish_reading_work(),
        }
        true
    }

    fn act(&mut self, action: Action) {
        let settings = self.page.settings;
        match action {
            Action::Screen(screen::Action::Tick) => self.play_timer = None,
            // A browser grants full screen to a click or a key, and not to a link.
            Action::Present(true) => window::enter_full_screen(),
            _ => {}
        }
        let was_presenting = self.page.layout.is_presenting;
        self.apply_with_history(action);
        if was_presenting && !self.page.layout.is_presenting {
            window::leave_full_screen();
        }
        if self.page.settings != settings {
            storage::save_settings(self.page.settings);
        }
        if self.page.item_in_editor().is_some() {
            self.saving.ask_to_keep();
        }
        mark_layout(&self.page);
        self.keep_speaker_window();
        self.keep_playing();
    }

    fn apply_with_history(&mut self, action: Action) {
        if matches!(action, Action::OpenLink(_)) {
            self.page.apply(action);
            self.address = AddressBar::showing(self.page.link());
        } else if leads_elsewhere(&action, &self.page) {
            self.address.replace(self.page.link());
            self.page.apply(action);
            self.address.push(self.page.link());
            window::scroll_to_top();
        } else {
            self.page.apply(action);
            self.write_link_soon();
        }
    }

    fn hear_from_database(&mut self, event: saving::Event) -> bool {
        let Some(action) = self.saving.receive(event) else { return false };
        let is_reply = matches!(action, saved::Action::Receive(_));
        self.act(Action::Work(action));
        if is_reply {
            self.finish_reading_work();
        }
        true
    }

    fn finish_reading_work(&mut self) {
        if !std::mem::replace(&mut self.has_read_work, true) {
            self.page.carry_over(&storage::released_decks(), storage::carried_deck());
            self.open_awaited_link();
        }
    }

    fn open_awaited_link(&mut self) {
        if let Some(link) = self.awaited_link.take() {
            self.page.start_at(&link);
            self.address = AddressBar::showing(self.page.link());
            mark_layout(&self.page);
        }
    }

    fn keep_speaker_window(&mut self) {
        if !self.page.presenter.has_speaker_window {
            self.speaker_window = None;
        } else if self.speaker_window.is_none() && self.speaker_timer.is_none() {
            // Firefox runs other events while it opens a window, so Yew must not be at work then.
            let on_key = on_key(self.scope.clone());
            let on_close = on(&self.outlets.send, presenter::Action::Speaker(false));
            let open = self.scope.callback(move |()| {
                let window = SecondWindow::open("GACLex: notes", on_key.clone(), on_close.clone());
                Message::SpeakerOpened(window)
            });
            self.speaker_timer = Some(browser::later(0, open));
        }
    }

    fn take_speaker_window(&mut self, window: Option<SecondWindow>) {
        self.speaker_timer = None;
        self.speaker_window = window;
        if self.speaker_window.is_none() {
            self.act(presenter::Action::Speaker(false).into());
            self.page.notify(vec![NO_SECOND_WINDOW.to_owned()]);
        }
    }

    fn keep_playing(&mut self) {
        if !self.page.screen().is_playing() {
            self.play_timer = None;
        } else if self.play_timer.is_none() {
            let beat = self.outlets.send.reform(|()| screen::Action::Tick.into());
            self.play_timer = Some(browser::later(self.page.settings.speed.step_millis(), beat));
        }
    }

    fn write_link_soon(&mut self) {
        let length = self.page.screen().positions();
        self.address.schedule(length, self.scope.callback(|()| Message::WriteLink));
    }

    fn advance_job(&mut self) -> bool {
        let start = browser::now();
        self.job_timer = None;
        while self.page.has_job() && browser::now() - start < SLICE_MILLIS {
            self.page.advance_job();
        }
        let is_done = !self.page.has_job();
        if is_done {
            self.write_link_soon();
        }
        is_done || start - self.drawn_at > REDRAW_MILLIS
    }
}

/// It sends no message, since a page that is closing may never read one.
fn on_leave(scope: Scope<App>) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let Some(app) = scope.get_component().filter(|app| app.awaited_link.is_none()) else {
            return;
        };
        let work = &app.page.work;
        if work.has_dismissed(Trouble::NotAssured) {
            storage::note_warned();
        }
        if event.type_() == "pagehide" {
            let address = browser::fragment();
            let link = app.page.link();
            let lags = app.address.lags_behind(&link);
            let latest = if lags { format!("#{link}") } else { address.clone() };
            storage::save_latest_link(&address, &latest);
        }
        // For `beforeunload`, this makes the browser ask whether to stay.
        if !app.saving.write_journal(work) && work.has_unfiled() {
            event.prevent_default();
        }
    })
}

/// Yew may hold a message until the event is over, when the key has already scrolled the page.
fn on_key(scope: Scope<App>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if let Some(app) = scope.get_component()
            && let Some(action) = keys::action(&event, &app.page)
        {
            event.prevent_default();
            if let Some(direction) = keys::way_out(&action, &app.page) {
                browser::frame::hand_back(&event, direction == Direction::Forward);
            }
        }
        scope.send_message(Message::Key(event));
    })
}

/// The browser's Back should return from these, so each gets an entry in the history.
fn leads_elsewhere(action: &Action, page: &Page) -> bool {
    match action {
        Action::Show(_) | Action::OpenItem(_) | Action::Lecture(lecture::Action::Explore) => true,
        Action::Lecture(lecture::Action::Restore) => page.lecture.is_exploring(),
        Action::Navigate(destination) => !matches!(destination, Destination::Dialog(_)),
        _ => false,
    }
}

fn mark_layout(page: &Page) {
    let layout = if page.layout.is_presenting {
        "present"
    } else if page.layout.is_embedded {
        "embed"
    } else {
        "full"
    };
    window::mark("data-layout", layout);
    window::mark("data-theme", page.settings.theme.name());
    window::mark("style", &format!("--size:{}", page.settings.size));
}
