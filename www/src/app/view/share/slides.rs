//! What each tool for slides needs.

use yew::prelude::*;

use super::{Sharing, copyable, live};
use crate::navigation::{Dialog, SlideTool};
use crate::screen::View;

const TOOLS: [(SlideTool, &str); 4] = [
    (SlideTool::PowerPoint, "PowerPoint"),
    (SlideTool::Beamer, "Beamer"),
    (SlideTool::Reveal, "reveal.js, Quarto"),
    (SlideTool::Marp, "Marp"),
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
    }
}

fn in_html(tool: SlideTool, sharing: Sharing) -> Html {
    let snippet = live::for_slide(&sharing.page.screen());
    let has_element = snippet.is_some();
    html! {
        <>
            { live::on_slide(snippet, sharing) }
            if has_element {
                <div class="tiles">{ live::script_tile("to put beside the deck", sharing) }</div>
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
