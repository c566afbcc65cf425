//! The bar with the views, or what stands in for it when presenting or embedded.

use yew::prelude::*;

use super::widgets::{Button, Icon, block, group, maths, on, span, truth};
use crate::state::{Action, Dialog, Settings, View};

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    /// `None` is the lecture.
    pub current: Option<View>,
    pub is_presenting: bool,
    /// Where an embedded page leads.
    pub full_page: Option<String>,
    /// What is being propagated, for the layouts that have no fields and no list of constraints.
    pub order: Option<String>,
    pub departure: Option<String>,
    pub settings: Settings,
    pub send: Callback<Action>,
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let HeaderProps { current, is_presenting, full_page, order, departure, settings, send } = props;
    let subject = order.as_ref().map(|order| {
        html! { <>{ maths(order) }{ span("small question", departure.as_deref().unwrap_or_default()) }</> }
    });
    html! {
        <header>
            <h1>{ "GACLex" }</h1>
            if *is_presenting {
                { subject }
                { presenting(*settings, send) }
            } else if let Some(address) = full_page {
                { subject }
                <a class="tools" href={address.clone()} target="_blank" rel="noopener">{ "Open the full page" }</a>
            } else {
                { full(*current, send) }
            }
        </header>
    }
}

fn full(current: Option<View>, send: &Callback<Action>) -> Html {
    let tabs = [
        ("Propagate", Some(View::Propagate)),
        ("Lecture", None),
        ("Compare", Some(View::Compare)),
        ("Search", Some(View::Search)),
    ];
    let tab = |(title, view): (&str, Option<View>)| {
        let onclick = on(send, view.map_or(Action::ShowLecture, Action::Show));
        html! { <button type="button" class="tab" aria-current={truth(view == current)} {onclick}>{ title }</button> }
    };
    html! {
        <>
            <nav aria-label="Views">{ for tabs.map(tab) }</nav>
            { span("tagline", "How A ≤lex B propagates, one pruning at a time") }
            { block("row tools", [
                Button::text("Share & export").sends(send, Dialog::Share),
                Button::text("Present").sends(send, Action::Present(true)),
                Button::text("?").class("button square").named("Keys and settings").sends(send, Dialog::Help),
            ]) }
        </>
    }
}

fn presenting(settings: Settings, send: &Callback<Action>) -> Html {
    let resize = |picture, name, larger| {
        Button::icon(picture, name)
            .idle_if(settings.resized(larger) == settings)
            .sends(send, settings.resized(larger))
    };
    let page =
        |picture, name, forward| Button::icon(picture, name).sends(send, Action::Page { forward });
    let size = [
        resize(Icon::Minus, "Smaller type", false),
        span("muted", "Size"),
        resize(Icon::Plus, "Larger type", true),
    ];
    block(
        "row tools",
        [
            page(Icon::Back, "Previous step or slide", false),
            page(Icon::Next, "Next step or slide", true),
            group("row", "Size of type", Html::from_iter(size)),
            Button::icon(Icon::Close, "Stop presenting").sends(send, Action::Present(false)),
        ],
    )
}
