//! From the state to HTML. Each component has the props that it needs, and callbacks for what it
//! can ask. Only [`page`] sees the whole state, to deal it out.

mod board;
mod compare;
mod constraints;
mod dialogs;
mod editor;
mod header;
mod hint;
mod lecture;
mod narration;
mod notices;
mod parts;
mod propagate;
mod props;
mod search;
mod timeline;
mod tools;
mod transport;
mod verdicts;
mod widgets;

use compare::CompareView;
use dialogs::{Examples, Export, Help, Modal, Share, WorksheetMaker};
use header::Header;
use lecture::{Handout, PrintedSheet, SlideView, WayBack};
use notices::Notices;
use propagate::PropagateView;
use search::SearchView;
use transport::Playback;
use widgets::Glossary;
use yew::prelude::*;

use crate::link;
use crate::state::{Action, Dialog, Effect, Mode, Showing, State, View};

/// Where the components' requests go.
#[derive(Clone, Default, PartialEq)]
pub struct Outlets {
    pub send: Callback<Action>,
    pub perform: Callback<Effect>,
    pub open_file: Callback<web_sys::File>,
}

/// `address` is the page's own, without the part after `#`.
pub fn page(state: &State, address: &str, outlets: &Outlets) -> Html {
    let (desk, layout, send) = (state.desk(), state.layout(), &outlets.send);
    let playback = Playback { is_playing: desk.is_playing, settings: state.settings };
    let (workspace, lecture) = (desk.workspace.clone(), &state.lecture);
    let (name, content) = match (desk.view, state.printed_sheet) {
        (_, Some(sheet)) => (
            "handouts",
            html! { <PrintedSheet {sheet} own={state.sheet.clone()} seed={state.sheet_seed()} /> },
        ),
        _ if layout.is_slide && layout.is_printing => {
            ("handouts", html! { <Handout lecture={lecture.clone()} /> })
        }
        _ if layout.is_slide => (
            "lecture",
            html! {
                <SlideView lecture={lecture.clone()} {layout} {playback} outlets={outlets.clone()} />
            },
        ),
        (View::Propagate, _) => {
            ("propagate", html! { <PropagateView {workspace} {layout} {playback} {send} /> })
        }
        (View::Compare, _) => (
            "compare",
            html! {
                <CompareView {workspace} comparison={desk.comparison.clone()} experiments={state.experiments.clone()} part={desk.part} {layout} {playback} {send} />
            },
        ),
        (View::Search, _) => (
            "search",
            html! { <SearchView searching={desk.searching.clone()} part={desk.part} {layout} {playback} {send} /> },
        ),
    };
    html! {
        <>
            { header(state, address, send) }
            <main id="main" class={name} tabindex="-1">
                <Notices notices={state.notices.clone()} {send} />
                if state.in_lecture && lecture.is_exploring { <WayBack number={lecture.number} title={lecture.slide().title.clone()} board_link={link::of_desk(desk)} {send} /> }
                if state.dialog.is_none() && state.shows_slide() && lecture.is_editing && !state.dialog_note.is_empty() { <p class="banner" role="status">{ &state.dialog_note }</p> }
                <div class="view">{ content }</div>
                <Glossary />
            </main>
            { dialog(state, address, outlets) }
        </>
    }
}

fn header(state: &State, address: &str, send: &Callback<Action>) -> Html {
    let (view, workspace) = (state.desk().view, &state.desk().workspace);
    let full_page =
        state.is_embedded.then(|| format!("{address}#{}", link::for_sharing(state, false)));
    html! {
        <Header current={(!state.in_lecture).then_some(view)} is_presenting={state.is_presenting} {full_page}
            order={(view != View::Search && !state.shows_slide()).then(|| workspace.instance().options.order())}
            departure={propagate::departure(workspace).filter(|_| view == View::Propagate)}
            settings={state.settings} {send} />
    }
}

fn dialog(state: &State, address: &str, Outlets { send, perform, open_file }: &Outlets) -> Html {
    let (desk, page) = (state.desk(), address.to_owned());
    let content = state.dialog.map(|dialog| match dialog {
        Dialog::Examples => html! { <Examples {send} /> },
        Dialog::Share => html! {
            <Share {page} link={link::for_sharing(state, false)} embedded_link={link::for_sharing(state, true)}
                has_panel={desk.workspace.study.mode != Mode::Watch} board_link={link::of_desk(desk)} {send} {perform}
                is_deck_too_long={state.in_lecture && state.lecture.shelf.showing == Showing::Own && state.lecture.deck().text().len() > link::LONGEST_DECK} />
        },
        Dialog::Export => html! { <Export view={desk.view} part={desk.part} {perform} {open_file} /> },
        Dialog::Worksheet => html! { <WorksheetMaker own={state.sheet.clone()} on_board={desk.workspace.instance().clone()} {send} {perform} /> },
        Dialog::Help => html! { <Help settings={state.settings} {send} /> },
    });
    html! { <Modal dialog={state.dialog} note={state.dialog_note.clone()} {send}>{ content }</Modal> }
}
