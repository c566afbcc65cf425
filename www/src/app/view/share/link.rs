//! The link to this step, as text and as a QR code.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::address::is_local;
use super::{Sharing, copyable};
use crate::screen::TOO_LONG;
use crate::widgets::{Diagram, path};

/// The blank modules that a scanner needs round a code.
const QUIET_ZONE: i32 = 4;
/// A denser code cannot be read from the seats of a room.
const LONGEST_CODED: usize = 1_000;

const INSTANCE_TOO_LONG: &str =
    "This instance is too long for a link. Save it as a file, under A solver.";
const DECK_TOO_LONG: &str = "Your deck is too long for a link, \
    so this one works only in this browser. Save the deck, or an offline copy.";
const NO_CODE: &str = "This link is too long for a QR code.";
const LOCAL: &str = "This address works only on this computer. \
    For a class, put the page on a web server and share it from there.";

pub(super) fn view(sharing: Sharing) -> Html {
    let Some(link) = whole_link(sharing) else { return too_long() };
    let is_for_others = !is_local(sharing.address) && !is_deck_left_out(sharing);
    let code = is_for_others.then(|| code(&link)).flatten();
    html! {
        <div class="with-code">
            <div class="answer">
                <p>{ what_it_holds(sharing) }</p>
                { copyable("Link", "Copy link", link, &sharing.outlets.perform) }
                { reach(sharing) }
                if is_for_others && code.is_none() {
                    <p class="muted">{ NO_CODE }</p>
                }
            </div>
            { code }
        </div>
    }
}

fn what_it_holds(sharing @ Sharing { page, .. }: Sharing) -> &'static str {
    if page.is_in_lecture && !page.lecture.is_ours() && !is_deck_left_out(sharing) {
        "It opens on this slide, and holds the text of the whole deck, with your notes and \
         answers. Picture files stay behind."
    } else {
        "It opens what is on screen, at this step."
    }
}

/// `None` if it would be too long.
pub(super) fn whole_link(Sharing { page, address, .. }: Sharing) -> Option<String> {
    let keys = page.link_for_others();
    (!keys.starts_with(TOO_LONG)).then(|| format!("{address}#{keys}"))
}

pub(super) fn too_long() -> Html {
    html! { <p>{ INSTANCE_TOO_LONG }</p> }
}

/// Why others could not open the link, if they could not.
pub(super) fn reach(sharing: Sharing) -> Html {
    html! {
        if is_deck_left_out(sharing) {
            <p>{ DECK_TOO_LONG }</p>
        } else if is_local(sharing.address) {
            <p class="muted">{ LOCAL }</p>
        }
    }
}

fn is_deck_left_out(Sharing { page, .. }: Sharing) -> bool {
    page.is_in_lecture && page.lecture.is_too_long_for_link()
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
