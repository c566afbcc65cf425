//! From the page's state to HTML. This deals the state out, and each feature draws its own part.

mod dialog;
mod files;
mod header;
mod help;
mod my_work;
mod share;

use gaclex::unstable::output::Sheet;
use yew::prelude::*;

use self::header::{Header, Subject};
use super::effects::Effect;
use super::presenter;
use super::settings::Settings;
use super::state::{Action, Page};
use crate::layout::Layout;
use crate::lecture::{self, DeckRequest, Handout, SlideView, SpeakerView, WayBack};
use crate::navigation::Navigator;
use crate::screen::{self, ScreenView};
use crate::steps::{Player, Speed};
use crate::widgets::{Button, Glossary, Icon, on, prose};
use crate::worksheet::PrintedSheet;

/// Where the components' requests go. They are made once, so that no child is redrawn for them.
#[derive(Clone, Default, PartialEq)]
pub struct Outlets {
    pub send: Callback<Action>,
    perform: Callback<Effect>,
    print: Callback<Option<Sheet>>,
    to_screen: Callback<screen::Action>,
    to_lecture: Callback<lecture::Action>,
    on_deck_request: Callback<DeckRequest>,
    navigator: Navigator,
}

impl Outlets {
    pub fn new(
        send: Callback<Action>,
        perform: Callback<Effect>,
        print: Callback<Option<Sheet>>,
    ) -> Self {
        Self {
            to_screen: send.reform(Action::Screen),
            to_lecture: send.reform(Action::Lecture),
            on_deck_request: perform.reform(Effect::from),
            navigator: send.reform(Action::Navigate),
            send,
            perform,
            print,
        }
    }
}

/// `address` is the page's own, without the part after `#`.
pub fn page(page: &Page, address: &str, outlets: &Outlets) -> Html {
    // Yew may rest before it draws what is inside a provider, and the printer does not wait.
    if let Some(printout) = printout(page) {
        return html! {
            <main id="main" class="handouts">
                <div class="view">{ printout }</div>
            </main>
        };
    }
    let layout = page.layout();
    let send = &outlets.send;
    let full_page = layout.is_embedded.then(|| format!("{address}#{}", page.link_for_others()));
    let class = if layout.is_slide { "lecture" } else { page.screen().view().name() };
    html! {
        <Providers
            {layout}
            settings={page.settings}
            is_playing={page.screen().is_playing()}
            outlets={outlets.clone()}
        >
            <Header
                tab={page.tab()}
                subject={Subject::of(page)}
                {full_page}
                settings={page.settings}
                {send}
            />
            <main id="main" {class} tabindex="-1">
                { notices(page, send) }
                if page.is_in_lecture && !layout.is_slide {
                    <WayBack lecture={&page.lecture} send={&outlets.to_lecture} />
                }
                if let Some(note) = page.note().filter(|_| page.dialog.is_none()) {
                    <p class="banner" role="status">{ note }</p>
                }
                <div class="view">{ content(page, outlets) }</div>
                { my_work::warning(page, outlets) }
                { presenters_marks(page, send) }
                <Glossary />
            </main>
            { dialog::view(page, address, outlets) }
        </Providers>
    }
}

/// What is printed in place of the view, if anything is.
fn printout(page: &Page) -> Option<Html> {
    let layout = page.layout();
    if let Some(sheet) = page.printed_sheet {
        let seed = page.worksheet_seed();
        Some(html! { <PrintedSheet worksheet={page.worksheet.clone()} {sheet} {seed} /> })
    } else if (layout.is_slide || page.is_in_lecture && page.prints_notes) && layout.is_printing {
        Some(html! { <Handout lecture={&page.lecture} has_notes={page.prints_notes} /> })
    } else {
        None
    }
}

fn content(page: &Page, outlets: &Outlets) -> Html {
    html! {
        if page.layout().is_slide {
            <SlideView
                lecture={&page.lecture}
                send={&outlets.to_lecture}
                on_request={&outlets.on_deck_request}
            />
        } else {
            <ScreenView screen={page.screen()} send={&outlets.to_screen} />
        }
    }
}

/// What is in the speaker's window.
pub fn speaker(page: &Page, outlets: &Outlets) -> Html {
    let Outlets { send, print, .. } = outlets.clone();
    let on_print = move |_| {
        send.emit(Action::PrintNotes);
        print.emit(None);
    };
    html! {
        <SpeakerView
            lecture={&page.lecture}
            layout={page.layout()}
            is_blank={page.presenter.is_blank}
            send={&outlets.to_lecture}
            {on_print}
        />
    }
}

fn presenters_marks(page: &Page, send: &Callback<Action>) -> Html {
    let show_again = on(send, presenter::Action::Blank(false));
    html! {
        if page.presenter.is_blank {
            <button class="blank-screen" aria-label="Show the screen again" onclick={show_again} />
        } else if let Some(number) = page.presenter.typed {
            <p class="banner typed-slide" role="status">
                { format!("Enter goes to slide {number}") }
            </p>
        }
    }
}

fn notices(page: &Page, send: &Callback<Action>) -> Html {
    html! {
        if !page.notices().is_empty() {
            <div class="banner problem">
                <div role="alert">
                    { for page.notices().iter().map(|notice| html! { <p>{ prose(notice) }</p> }) }
                </div>
                <Button
                    icon={Icon::Close}
                    name="Dismiss"
                    onclick={on(send, Action::DismissNotices)}
                />
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
struct ProvidersProps {
    layout: Layout,
    settings: Settings,
    is_playing: bool,
    outlets: Outlets,
    children: Html,
}

/// What any component may ask for, however deep it lies.
#[component]
fn Providers(
    ProvidersProps { layout, settings, is_playing, outlets, children }: &ProvidersProps,
) -> Html {
    let send = outlets.send.clone();
    let on_toggle =
        use_callback(send.clone(), |_, send| send.emit(screen::Action::TogglePlay.into()));
    let on_speed = use_callback((send, *settings), |speed: Speed, (send, settings)| {
        send.emit(Action::Settings(Settings { speed, ..*settings }));
    });
    let player = Player { is_playing: *is_playing, speed: settings.speed, on_toggle, on_speed };
    html! {
        <ContextProvider<Layout> context={*layout}>
            <ContextProvider<Navigator> context={&outlets.navigator}>
                <ContextProvider<Player> context={player}>
                    { children.clone() }
                </ContextProvider<Player>>
            </ContextProvider<Navigator>>
        </ContextProvider<Layout>>
    }
}
