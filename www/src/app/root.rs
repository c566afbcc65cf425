//! The root component. It holds the page's state, and keeps the browser in step with it.

use gaclex::unstable::output::Sheet;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use yew::html::Scope;
use yew::prelude::*;

use super::effects::Effect;
use super::view::{self, Outlets};
use super::{Action, Page, keys, listening, storage};
use crate::browser::{self, AddressBar, window};
use crate::lecture::{self, Lecture};
use crate::navigation::Destination;
use crate::screen;

/// Long jobs give way to the page after this long, and redraw it only so often.
const SLICE_MILLIS: f64 = 10.0;
const REDRAW_MILLIS: f64 = 120.0;

const NOT_KEPT: &str = "This browser will not keep your deck. Save it before you close the page.";

pub enum Message {
    Act(Action),
    Perform(Effect),
    /// A worksheet, or else the view.
    Print(Option<Sheet>),
    Key(KeyboardEvent),
    Work,
    WriteLink,
}

pub struct App {
    page: Page,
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
        let page = opening_page();
        mark_layout(&page);
        Self {
            address: AddressBar::showing(page.link()),
            _listeners: listening::listen(&send, on_key(scope.clone())),
            outlets: Outlets::new(
                send,
                scope.callback(Message::Perform),
                scope.callback(Message::Print),
            ),
            page,
            scope,
            play_timer: None,
            work_timer: None,
            drawn_at: 0.0,
            prints_when_drawn: false,
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        let needs_redraw = self.receive(message);
        if self.work_timer.is_none() && self.page.has_work() {
            self.work_timer = Some(browser::later(0, self.scope.callback(|()| Message::Work)));
        }
        needs_redraw
    }

    fn view(&self, _: &Context<Self>) -> Html {
        view::page(&self.page, &browser::page_address(), &self.outlets)
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        self.drawn_at = browser::now();
        window::update_dialog();
        window::follow_marked_elements();
        if std::mem::take(&mut self.prints_when_drawn) {
            window::print();
        }
        if is_first && self.page.has_work() {
            self.scope.send_message(Message::Work);
        }
    }
}

impl App {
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
                effect.perform(&self.page, self.outlets.send.reform(Action::Tell));
                return false;
            }
            Message::Work => return self.work(),
            Message::WriteLink => {
                self.address.replace(self.page.link());
                return false;
            }
        }
        true
    }

    fn act(&mut self, action: Action) {
        let settings = self.page.settings;
        let decks = self.page.lecture.stored().clone();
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
        if *self.page.lecture.stored() != decks && !storage::save_decks(self.page.lecture.stored())
        {
            self.page.notify(vec![NOT_KEPT.to_owned()]);
        }
        mark_layout(&self.page);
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

    fn work(&mut self) -> bool {
        let start = browser::now();
        self.work_timer = None;
        while self.page.has_work() && browser::now() - start < SLICE_MILLIS {
            self.page.work();
        }
        let is_done = !self.page.has_work();
        if is_done {
            self.write_link_soon();
        }
        is_done || start - self.drawn_at > REDRAW_MILLIS
    }
}

fn opening_page() -> Page {
    let mut page = Page::default();
    page.apply(Action::Settings(storage::load_settings()));
    page.apply(Action::Narrow(window::is_narrow()));
    page.lecture = Lecture::new(storage::load_decks()).into();
    let link = browser::fragment();
    let opens_on_deck = link.len() <= 1 && storage::carried_deck().is_some();
    page.start_at(if opens_on_deck { "view=lecture&deck=own" } else { &link });
    page
}

/// Yew may hold a message until the event is over, when the key has already scrolled the page.
fn on_key(scope: Scope<App>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if scope.get_component().is_some_and(|app| keys::action(&event, &app.page).is_some()) {
            event.prevent_default();
        }
        scope.send_message(Message::Key(event));
    })
}

/// The browser's Back should return from these, so each gets an entry in the history.
fn leads_elsewhere(action: &Action, page: &Page) -> bool {
    match action {
        Action::Show(_) | Action::Lecture(lecture::Action::Explore) => true,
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
