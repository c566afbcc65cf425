//! The link to this step: as text, as a QR code, and in a snippet for a course page.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::Outlets;
use crate::app::effects::Effect;
use crate::app::state::Page;
use crate::lecture::Edit;
use crate::propagate::Mode;
use crate::screen::{TOO_LONG, View};
use crate::widgets::{Button, Diagram, on, path};

/// The blank modules that a scanner needs round a code.
const QUIET_ZONE: i32 = 4;
/// A denser code cannot be read from the seats of a room.
const LONGEST_CODED: usize = 1_000;

const INSTANCE_TOO_LONG: &str =
    "This instance is too long for a link. Save it as a file, under Files and figures.";
const DECK_TOO_LONG: &str = "Your deck is too long for a link, \
    so this one works only in this browser. Save the deck, or an offline copy.";
const NO_CODE: &str = "This link is too long for a QR code. Save the instance as a file instead.";
const LOCAL: &str = "This address works only on this computer. \
    For a class, put the page on a web server and share it from there.";

pub fn view(page: &Page, address: &str, outlets: &Outlets) -> Html {
    let keys = page.link_for_others();
    if keys.starts_with(TOO_LONG) {
        return html! { <p>{ INSTANCE_TOO_LONG }</p> };
    }
    let link = format!("{address}#{keys}");
    let screen = page.screen();
    let has_panel = screen.view() == View::Propagate && screen.propagate().mode != Mode::Watch;
    let snippet = frame(&link, has_panel);
    html! {
        <div class="share">
            <div class="answer">
                { copyable("Link", "Copy link", link.clone(), &outlets.perform) }
                { copyable("For a course page", "Copy snippet", snippet, &outlets.perform) }
                if page.is_in_lecture && page.lecture.is_too_long_for_link() {
                    <p>{ DECK_TOO_LONG }</p>
                }
                <Button
                    text="Add this to the lecture as a slide"
                    onclick={on(&outlets.to_lecture, Edit::AddSlide(Some(screen.link())))}
                />
                if is_local(address) {
                    <p class="muted">{ LOCAL }</p>
                }
            </div>
            if let Some(code) = code(&link) {
                { code }
            } else {
                <p class="muted">{ NO_CODE }</p>
            }
        </div>
    }
}

fn frame(link: &str, has_panel: bool) -> String {
    let height = if has_panel { 960 } else { 600 };
    let source = format!("{link}&embed=1");
    let source = source.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
    let size = format!(r#"width="100%" height="{height}""#);
    format!(r#"<iframe src="{source}" title="GACLex" {size} style="border:0"></iframe>"#)
}

fn is_local(address: &str) -> bool {
    let starts = ["file:", "http://127.", "http://localhost", "http://[::1]"];
    starts.iter().any(|start| address.starts_with(start))
}

fn copyable(
    name: &'static str,
    verb: &'static str,
    text: String,
    perform: &Callback<Effect>,
) -> Html {
    html! {
        <>
            <div class="row spread">
                <p class="question">{ name }</p>
                <Button text={verb} onclick={on(perform, Effect::Copy(text.clone()))} />
            </div>
            <textarea aria-label={name} readonly=true rows="3" value={text} />
        </>
    }
}

fn code(link: &str) -> Option<Html> {
    let bytes = Some(link.as_bytes()).filter(|bytes| bytes.len() <= LONGEST_CODED)?;
    let code = QrCode::encode_binary(bytes, QrCodeEcc::Low).ok()?;
    let mut outline = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            outline += &format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    let side = (code.size() + 2 * QUIET_ZONE) as usize;
    Some(html! {
        <Diagram class="qr" name="QR code of the link" width={side} height={side}>
            { path("", outline) }
        </Diagram>
    })
}
