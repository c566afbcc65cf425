//! The bar with the views, or what stands in for it when presenting or embedded.

use yew::prelude::*;

use super::Ui;
use super::widgets::{Button, Icon, all, block, group, maths, span, truth, when};
use crate::browser::page_address;
use crate::link;
use crate::state::{Action, Dialog, View};

pub fn view(ui: Ui) -> Html {
    let content = if ui.state.is_presenting {
        presenting(ui)
    } else if ui.state.is_embedded {
        embedded(ui)
    } else {
        full(ui)
    };
    html! { <header>{ content }</header> }
}

fn full(ui: Ui) -> Html {
    let tabs = [
        ("Propagate", Some(View::Propagate)),
        ("Lecture", None),
        ("Compare", Some(View::Compare)),
        ("Search", Some(View::Search)),
    ];
    let current = (!ui.state.in_lecture).then_some(ui.state.own.view);
    let tab = |(title, view): (&str, Option<View>)| {
        let onclick = ui.on(view.map_or(Action::ShowLecture, Action::Show).into());
        html! { <button type="button" class="tab" aria-current={truth(view == current)} {onclick}>{ title }</button> }
    };
    let open = |dialog| Action::Dialog(Some(dialog));
    html! {
        <>
            <h1>{ "GACLex" }</h1>
            <nav aria-label="Views">{ all(tabs.map(tab)) }</nav>
            { span("tagline", "How A ≤lex B propagates, one pruning at a time") }
            { block("row tools", [
                Button::text("Share").sends(ui, open(Dialog::Share)),
                Button::text("Export").sends(ui, open(Dialog::Export)),
                Button::text("Present").sends(ui, Action::Present(true)),
                Button::text("?").class("button square").named("Keys and settings").sends(ui, open(Dialog::Help)),
            ]) }
        </>
    }
}

/// What is being propagated, for the layouts that have no fields and no list of constraints.
fn subject(ui: Ui) -> Html {
    let (view, workspace) = (ui.desk().view, ui.workspace());
    let departure = super::propagate::departure(workspace).filter(|_| view == View::Propagate);
    when(view != View::Search, || {
        all([
            maths(&workspace.instance().options.order()),
            span("small question", &departure.unwrap_or_default()),
        ])
    })
}

fn presenting(ui: Ui) -> Html {
    let settings = ui.state.settings;
    let resize = |picture, name, larger| {
        Button::icon(picture, name)
            .idle_if(settings.resized(larger) == settings)
            .sends(ui, settings.resized(larger))
    };
    let page =
        |picture, name, forward| Button::icon(picture, name).sends(ui, Action::Page { forward });
    let size = [
        resize(Icon::Minus, "Smaller type", false),
        span("muted", "Size"),
        resize(Icon::Plus, "Larger type", true),
    ];
    html! {
        <>
            <h1>{ "GACLex" }</h1>
            { subject(ui) }
            { block("row tools", [
                page(Icon::Back, "Previous step or slide", false),
                page(Icon::Next, "Next step or slide", true),
                group("row", "Size of type", all(size)),
                Button::icon(Icon::Close, "Stop presenting").sends(ui, Action::Present(false)),
            ]) }
        </>
    }
}

fn embedded(ui: Ui) -> Html {
    let address = format!("{}#{}", page_address(), link::for_sharing(ui.state, false));
    html! {
        <>
            <h1>{ "GACLex" }</h1>
            { subject(ui) }
            <a class="tools" href={address} target="_blank" rel="noopener">{ "Open the full page" }</a>
        </>
    }
}
