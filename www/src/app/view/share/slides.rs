//! What each tool for slides needs.

use yew::prelude::*;

use super::{Sharing, copyable, live};
use crate::app::effects::Effect;
use crate::lecture::Edit;
use crate::navigation::{Dialog, SlideTool};
use crate::screen::View;
use crate::widgets::{Button, Tile, on};

const TOOLS: [(SlideTool, &str); 5] = [
    (SlideTool::PowerPoint, "PowerPoint"),
    (SlideTool::Beamer, "Beamer"),
    (SlideTool::Reveal, "reveal.js, Quarto"),
    (SlideTool::Marp, "Marp"),
    (SlideTool::Lecture, "GACLex"),
];

const BEAMER: &str =
    "\\usepackage{tikz} % in the preamble\n\\input{steps}     % between two frames";

pub(super) fn view(tool: SlideTool, sharing: Sharing) -> Html {
    let dialog = Dialog::Slides(tool);
    let tab = |(other, name)| sharing.tab(Dialog::Slides(other), name, dialog);
    html! {
        <>
            <div class="row made-with" role="group" aria-label="Made with">
                { for TOOLS.map(tab) }
            </div>
            { needs(tool, sharing) }
        </>
    }
}

fn needs(tool: SlideTool, sharing: Sharing) -> Html {
    let Sharing { page, outlets, .. } = sharing;
    let screen = page.screen();
    let files = sharing.files(Dialog::Slides(tool));
    match tool {
        SlideTool::PowerPoint => html! {
            <>
                { files }
                <p class="muted">{ "Keynote and Google Slides take the same file." }</p>
            </>
        },
        SlideTool::Beamer => html! {
            <>
                { files }
                if screen.view() == View::Propagate {
                    <p>{ "To use the one frame, put it beside your talk and add these lines." }</p>
                    { copyable("For a talk", "Copy snippet", BEAMER.to_owned(), &outlets.perform) }
                }
            </>
        },
        SlideTool::Reveal | SlideTool::Marp => in_html(tool, sharing),
        SlideTool::Lecture => html! {
            <>
                <p>{ "The Lecture view presents a deck of your own too." }</p>
                <Button
                    text="Add this to the lecture as a slide"
                    class="button primary"
                    onclick={on(&outlets.to_lecture, Edit::AddSlide(Some(screen.link())))}
                />
            </>
        },
    }
}

fn in_html(tool: SlideTool, sharing: Sharing) -> Html {
    let Sharing { page, outlets, .. } = sharing;
    let is_for_deck = tool == SlideTool::Marp && page.is_in_lecture;
    let snippet = live::for_slide(&page.screen());
    let needs_script = is_for_deck || snippet.is_some();
    html! {
        <>
            if !is_for_deck {
                { live::on_slide(snippet, sharing) }
            }
            if needs_script {
                <div class="tiles">
                    if is_for_deck {
                        <Tile
                            title="Save the deck for Marp"
                            about="live in its HTML, and pictures in its PDF"
                            onclick={on(&outlets.perform, Effect::SaveDeckForMarp)}
                        />
                    }
                    { live::script_tile("to put beside the deck", sharing) }
                </div>
            }
            if tool == SlideTool::Marp {
                <p class="muted">
                    { "Marp needs its option " }
                    <code>{ "--html" }</code>
                    { "." }
                </p>
            }
        </>
    }
}
