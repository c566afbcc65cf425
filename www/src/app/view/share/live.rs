//! The snippets that put a live board into someone's own HTML: the element, or else an iframe.

use yew::prelude::*;

use super::address::{beside, is_local};
use super::{Sharing, copyable, link};
use crate::app::effects::Effect;
use crate::browser::files::BOARD_SCRIPT;
use crate::propagate::{self, Mode};
use crate::screen::{Action, Screen, TOO_LONG, View};
use crate::steps::Move;
use crate::widgets::{Switch, Tile, on};

const COURSE_PAGE: &str = "For a course page";
const SLIDE: &str = "For a slide";
const COPY: &str = "Copy snippet";

/// In pixels. A panel goes under the board in the column of a course page.
const BOARD_HEIGHT: u32 = 600;
const PANEL_HEIGHT: u32 = 960;
const SLIDE_HEIGHT: u32 = 480;

/// The element shows no panel and no other view, so those get an iframe.
pub(super) fn for_course_page(sharing: Sharing) -> Html {
    let Sharing { page, address, outlets } = sharing;
    let screen = page.screen();
    let has_panel = screen.view() == View::Propagate && screen.propagate().mode != Mode::Watch;
    let height = if has_panel { PANEL_HEIGHT } else { BOARD_HEIGHT };
    let frame = frame(COURSE_PAGE, height, sharing);
    let link = screen.link();
    if screen.view() != View::Propagate || has_panel || page.is_in_lecture || is_cut(&link) {
        return frame;
    }
    let is_local = is_local(address);
    let script = if is_local { BOARD_SCRIPT.to_owned() } else { beside(address, BOARD_SCRIPT) };
    let snippet = element(&script, &link, "controls");
    html! {
        <UnlessNoScripts {frame}>
            <p>
                { "Paste this into the page's HTML, for a board that students can step and edit." }
            </p>
            { copyable(COURSE_PAGE, COPY, snippet, &outlets.perform) }
            if is_local {
                <div class="tiles">{ script_tile("to put beside the page", sharing) }</div>
            }
        </UnlessNoScripts>
    }
}

/// The element's snippet, if the element can show what is on screen.
pub(super) fn for_slide(screen: &Screen) -> Option<String> {
    if screen.view() != View::Propagate || screen.propagate().mode.is_practice() {
        return None;
    }
    // The clicker needs the steps still to come.
    let mut at_start = screen.clone();
    at_start.apply(Action::Propagate(propagate::Action::Enter(Mode::Watch)));
    at_start.apply(Action::Go(Move::First));
    let link = at_start.link();
    // A lecture theatre may have no network, so the script is the deck's own.
    (!is_cut(&link)).then(|| element(BOARD_SCRIPT, &link, "clicker"))
}

pub(super) fn on_slide(snippet: Option<String>, sharing: Sharing) -> Html {
    let Some(snippet) = snippet else { return frame(SLIDE, SLIDE_HEIGHT, sharing) };
    html! {
        <>
            <p>{ "Paste this into a slide. Your clicker goes through the steps, and then on." }</p>
            { copyable(SLIDE, COPY, snippet, &sharing.outlets.perform) }
        </>
    }
}

pub(super) fn script_tile(about: &'static str, sharing: Sharing) -> Html {
    let onclick = on(&sharing.outlets.perform, Effect::SaveBoardScript);
    html! { <Tile title={format!("Save {BOARD_SCRIPT}")} {about} {onclick} /> }
}

fn is_cut(link: &str) -> bool {
    link.starts_with(TOO_LONG)
}

/// A link is form-encoded, and so has nothing that could end its attribute.
fn element(script: &str, link: &str, attribute: &str) -> String {
    format!(
        "<script src=\"{}\"></script>\n<gaclex-board link=\"{link}\" {attribute}></gaclex-board>",
        escaped(script)
    )
}

fn frame(name: &'static str, height: u32, sharing: Sharing) -> Html {
    let Some(link) = link::whole_link(sharing) else { return link::too_long() };
    html! {
        <>
            <p>{ "Paste this into the HTML, for a frame with what is on screen." }</p>
            <Frame {name} {link} {height} perform={&sharing.outlets.perform} />
            { link::reach(sharing) }
        </>
    }
}

fn escaped(attribute: &str) -> String {
    attribute.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}

#[derive(PartialEq, Properties)]
struct FrameProps {
    name: &'static str,
    link: String,
    height: u32,
    perform: Callback<Effect>,
}

/// A frame cannot see the page around it, so it has to be told that this is dark.
#[component]
fn Frame(FrameProps { name, link, height, perform }: &FrameProps) -> Html {
    let is_dark = use_state(|| false);
    let toggle = use_callback(is_dark.clone(), |_, is_dark| is_dark.set(!**is_dark));
    let source = escaped(&format!("{link}&embed=1"));
    let size = format!(r#"width="100%" height="{height}""#);
    let scheme = if *is_dark { "dark" } else { "light" };
    let style = format!("border:0;color-scheme:{scheme}");
    let snippet =
        format!(r#"<iframe src="{source}" title="GACLex" {size} style="{style}"></iframe>"#);
    html! {
        <>
            { copyable(name, COPY, snippet, perform) }
            <Switch name="On a dark ground" is_on={*is_dark} onchange={toggle} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct UnlessNoScriptsProps {
    frame: Html,
    children: Html,
}

#[component]
fn UnlessNoScripts(UnlessNoScriptsProps { frame, children }: &UnlessNoScriptsProps) -> Html {
    let forbids = use_state(|| false);
    let toggle = use_callback(forbids.clone(), |_, forbids| forbids.set(!**forbids));
    html! {
        <>
            <Switch name="The site allows no scripts" is_on={*forbids} onchange={toggle} />
            { if *forbids { frame.clone() } else { children.clone() } }
        </>
    }
}
