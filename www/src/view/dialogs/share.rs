//! The link to this step: as text, as a QR code, and in a snippet for a course page.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::link;
use crate::state::{Action, DeckAction, Effect};
use crate::view::widgets::{Button, block, paragraph, path, picture, when};

/// The blank modules that a scanner needs round a code.
const QUIET_ZONE: i32 = 4;
/// A denser code cannot be read from the seats of a room.
const LONGEST_CODED: usize = 1_000;

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    /// The page's address, and what follows its `#`.
    pub page: String,
    pub link: String,
    pub embedded_link: String,
    /// Whether the embedded page needs room for a mode's panel.
    pub has_panel: bool,
    /// What is on screen, as a slide's board.
    pub board_link: String,
    pub is_deck_too_long: bool,
    pub send: Callback<Action>,
    pub perform: Callback<Effect>,
}

#[component]
pub fn Share(props: &ShareProps) -> Html {
    let ShareProps {
        page,
        link,
        embedded_link,
        has_panel,
        board_link,
        is_deck_too_long,
        send,
        perform,
    } = props;
    let link = format!("{page}#{link}");
    if link.ends_with(&format!("#{}=1", link::TOO_LONG)) {
        return paragraph(
            "",
            "This instance is too long for a link. Save it as a file, under Files and figures.",
        );
    }
    let height = if *has_panel { 960 } else { 600 };
    let source = format!("{page}#{embedded_link}")
        .replace('&', "&amp;")
        .replace('"', "&quot;")
        .replace('<', "&lt;");
    let snippet = format!(
        r#"<iframe src="{source}" title="GACLex" width="100%" height="{height}" style="border:0"></iframe>"#
    );
    let is_local = ["file:", "http://127.", "http://localhost", "http://[::1]"]
        .iter()
        .any(|start| page.starts_with(start));
    let local = "This address works only on this computer. For a class, put the page on a web server and share it from there.";
    block(
        "share",
        [
            block(
                "answer",
                [
                    copyable(perform, "Link", "Copy link", link.clone()),
                    copyable(perform, "For a course page", "Copy snippet", snippet),
                    when(*is_deck_too_long, || {
                        paragraph(
                            "",
                            "Your deck is too long for a link, so this one works only in this browser. Save the deck, or an offline copy.",
                        )
                    }),
                    Button::text("Add this to the lecture as a slide")
                        .sends(send, DeckAction::Add(Some(board_link.clone()))),
                    when(is_local, || paragraph("muted", local)),
                ],
            ),
            code(&link).unwrap_or_else(|| {
                paragraph(
                    "muted",
                    "This link is too long for a QR code. Save the instance as a file instead.",
                )
            }),
        ],
    )
}

fn copyable(perform: &Callback<Effect>, name: &'static str, verb: &str, text: String) -> Html {
    html! {
        <>
            { block("row spread", [paragraph("question", name), Button::text(verb).sends(perform, Effect::Copy(text.clone()))]) }
            <textarea aria-label={name} readonly=true rows="3" value={text} />
        </>
    }
}

fn code(address: &str) -> Option<Html> {
    let bytes = Some(address.as_bytes()).filter(|bytes| bytes.len() <= LONGEST_CODED)?;
    let code = QrCode::encode_binary(bytes, QrCodeEcc::Low).ok()?;
    let size = code.size();
    let modules = (0..size * size)
        .map(|module| (module % size, module / size))
        .filter(|&(x, y)| code.get_module(x, y));
    let outline = modules.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE));
    let side = (size + 2 * QUIET_ZONE) as usize;
    Some(picture("qr", "QR code of the link", (side, side), path("", outline.collect())))
}
