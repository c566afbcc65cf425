//! From the state to HTML. Each component has the props that it needs, and callbacks for what it
//! can ask. Only [`page`] sees the whole state, to deal it out.

mod board;
mod compare;
mod constraints;
mod dialogs;
mod editor;
mod handout;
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
use dialogs::{Examples, Export, Help, Modal, Share};
use handout::Handout;
use header::Header;
use lecture::{SlideView, WayBack};
use notices::Notices;
use propagate::PropagateView;
use search::SearchView;
use transport::Playback;
use widgets::Glossary;
use yew::prelude::*;

use crate::link;
use crate::state::{Action, Dialog, Effect, Mode, State, View};

/// Where the components' requests go.
#[derive(Default)]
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
    let (name, content) = match desk.view {
        _ if layout.is_slide && layout.is_printing => ("lecture", html! { <Handout /> }),
        _ if layout.is_slide => (
            "lecture",
            html! {
                <SlideView number={lecture.number} is_asking={lecture.is_asking} answer={lecture.answer}
                    desk={desk.clone()} {layout} {playback} {send} />
            },
        ),
        View::Propagate => {
            ("propagate", html! { <PropagateView {workspace} {layout} {playback} {send} /> })
        }
        View::Compare => (
            "compare",
            html! {
                <CompareView {workspace} comparison={desk.comparison.clone()} experiments={state.experiments.clone()} part={desk.part} {layout} {playback} {send} />
            },
        ),
        View::Search => (
            "search",
            html! { <SearchView searching={desk.searching.clone()} part={desk.part} {layout} {playback} {send} /> },
        ),
    };
    html! {
        <>
            { header(state, address, send) }
            <main id="main" class={name} tabindex="-1">
                <Notices notices={state.notices.clone()} {send} />
                if state.in_lecture && lecture.is_exploring { <WayBack number={lecture.number} {send} /> }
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
            order={(view != View::Search).then(|| workspace.instance().options.order())}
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
                has_panel={desk.workspace.study.mode != Mode::Watch} {perform} />
        },
        Dialog::Export => html! { <Export {page} view={desk.view} part={desk.part} {perform} {open_file} /> },
        Dialog::Help => html! { <Help settings={state.settings} {send} /> },
    });
    html! { <Modal dialog={state.dialog} note={state.dialog_note.clone()} {send}>{ content }</Modal> }
}
