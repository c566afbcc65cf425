//! The bar with the views, or what stands in for it when presenting or embedded.

use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use crate::app::presenter;
use crate::app::settings::Settings;
use crate::app::state::{Action, Page, Tab};
use crate::layout::{Layout, use_layout};
use crate::lecture;
use crate::navigation::Dialog;
use crate::screen::View;
use crate::steps::Direction;
use crate::widgets::{Button, Icon, maths, on, prose, truth};

/// What is being propagated, for the layouts that have no fields and no list of constraints.
#[derive(Clone, PartialEq)]
pub struct Subject {
    order: String,
    departure: Option<String>,
}

impl Subject {
    pub fn of(page: &Page) -> Option<Self> {
        let screen = page.screen();
        let layout = page.layout();
        if layout.shows_details() || layout.is_slide || screen.view() == View::Search {
            return None;
        }
        let shown = screen.propagate();
        let departure = shown.departure().filter(|_| screen.view() == View::Propagate);
        Some(Self { order: shown.board.instance().options.order(), departure })
    }

    fn view(&self) -> Html {
        html! {
            <>
                { maths(&self.order) }
                <span class="small question">{ self.departure.as_deref().map(prose) }</span>
            </>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub tab: Tab,
    pub subject: Option<Subject>,
    /// Where an embedded page leads.
    pub full_page: Option<String>,
    pub settings: Settings,
    pub send: Callback<Action>,
}

#[component]
pub fn Header(HeaderProps { tab, subject, full_page, settings, send }: &HeaderProps) -> Html {
    let layout = use_layout();
    html! {
        <header>
            <h1>{ "GACLex" }</h1>
            { subject.as_ref().map(Subject::view) }
            if layout.is_presenting {
                { presenting(*tab, layout, *settings, send) }
            } else if let Some(address) = full_page {
                <a class="tools" href={address.clone()} target="_blank" rel="noopener">
                    { "Open the full page" }
                </a>
            } else {
                { full(*tab, send) }
            }
        </header>
    }
}

fn full(current: Tab, send: &Callback<Action>) -> Html {
    let tab = |tab: Tab| {
        html! {
            <button
                type="button"
                class="tab"
                aria-current={truth(tab == current)}
                onclick={on(send, Action::Show(tab))}
            >
                { capitalised(tab.name().to_owned()) }
            </button>
        }
    };
    html! {
        <>
            <nav aria-label="Views">{ for Tab::ALL.map(tab) }</nav>
            <span class="tagline">
                { prose("How A ≤lex B propagates, one pruning at a time") }
            </span>
            <div class="row tools">
                <Button text="My work" class="button quiet" onclick={on(send, Dialog::MyWork)} />
                <Button text="Share & export" onclick={on(send, Dialog::Link)} />
                <Button text="Present" onclick={on(send, Action::Present(true))} />
                <Button
                    text="?"
                    name="Keys and settings"
                    class="button square"
                    onclick={on(send, Dialog::Help)}
                />
            </div>
        </>
    }
}

fn presenting(tab: Tab, layout: Layout, settings: Settings, send: &Callback<Action>) -> Html {
    let smaller = settings.with_smaller_type();
    let larger = settings.with_larger_type();
    html! {
        <div class="row tools">
            <Button
                icon={Icon::Back}
                name="Previous step or slide"
                onclick={on(send, Action::Click(Direction::Back))}
            />
            <Button
                icon={Icon::Next}
                name="Next step or slide"
                onclick={on(send, Action::Click(Direction::Forward))}
            />
            if tab == Tab::Lecture {
                <Button text="Slides" onclick={on(send, Dialog::SlideList)} />
                <Button text="Notes" onclick={on(send, presenter::Action::Speaker(true))} />
                <Button
                    text="Full screen"
                    class="button full-screen"
                    onclick={on(send, Action::Present(true))}
                />
            }
            // A slide sizes its own type.
            if layout.is_slide {
                <Button text="Ask" onclick={on(send, lecture::Action::Explore)} />
            } else {
                <div class="row" role="group" aria-label="Size of type">
                    <Button
                        icon={Icon::Minus}
                        name="Smaller type"
                        is_idle={smaller == settings}
                        onclick={on(send, Action::Settings(smaller))}
                    />
                    <span class="muted">{ "Size" }</span>
                    <Button
                        icon={Icon::Plus}
                        name="Larger type"
                        is_idle={larger == settings}
                        onclick={on(send, Action::Settings(larger))}
                    />
                </div>
            }
            <Button
                icon={Icon::Close}
                name="Stop presenting"
                onclick={on(send, Action::Present(false))}
            />
        </div>
    }
}
