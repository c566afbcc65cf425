//! A deck's own pictures, written into its text: one that was pasted has no file for Marp to find.

use std::ops::Range;

use pulldown_cmark::{Event, LinkType, Parser, Tag};

use crate::lecture::deck::Address;
use crate::lecture::picture_files::{Held, Pictures};

/// Marp refuses any other kind of picture as a `data:` address.
const FORMATS: [&str; 4] = ["png", "jpeg", "gif", "webp"];

pub fn written_into(markdown: &str, pictures: &Pictures) -> String {
    let mut written = String::new();
    let mut copied_to = 0;
    for (span, address) in images(markdown) {
        let Some(data) = data_address(&address, pictures) else { continue };
        let Some((words, _)) = markdown[span.clone()].rsplit_once("](") else { continue };
        // An image within another's description has gone with it.
        let Some(before) = markdown.get(copied_to..span.start) else { continue };
        written += &format!("{before}{words}]({data})");
        copied_to = span.end;
    }
    written + &markdown[copied_to..]
}

fn images(markdown: &str) -> impl Iterator<Item = (Range<usize>, Address)> {
    Parser::new(markdown).into_offset_iter().filter_map(|(event, span)| match event {
        Event::Start(Tag::Image { link_type: LinkType::Inline, dest_url, .. }) => {
            Some((span, Address::read(&dest_url)))
        }
        _ => None,
    })
}

fn data_address(address: &Address, pictures: &Pictures) -> Option<String> {
    match pictures.get(address.name()?) {
        Held::Here(file) if FORMATS.contains(&file.format()) => Some(file.data_address()),
        _ => None,
    }
}
