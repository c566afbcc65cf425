//! A slide's pictures, in its text and behind it, and what stands in for one that is not here.

use std::fmt::Write;

use gaclex::unstable::words::joined;
use yew::prelude::*;

use super::words::Words;
use crate::browser::files::{self, OpenedFile, Pick};
use crate::lecture::Action;
use crate::lecture::deck::{Address, Image, Side, Slide};
use crate::lecture::picture_files::{Held, PictureFile};
use crate::navigation::{Destination, use_navigator};
use crate::widgets::{Button, on};

pub fn in_text(image: &Image, words: &Words) -> Html {
    let held = image.address.name().map(|name| words.lecture.pictures().get(name));
    let is_allowed = image.address.host().is_some_and(|host| words.lecture.may_fetch_from(host));
    let style = style(image);
    let alt = AttrValue::from(image.description.clone());
    match (&image.address, held) {
        (_, Some(Held::Here(file))) => html! { <KeptPicture {file} {alt} {style} /> },
        (_, Some(Held::Coming)) => Html::default(),
        (Address::Data(address), _) => html! { <img src={address.clone()} {alt} {style} /> },
        (Address::Web(address), _) if is_allowed => html! {
            <img referrerpolicy="no-referrer" src={address.clone()} {alt} {style} />
        },
        _ => html! { <Absent image={image.clone()} send={words.send} /> },
    }
}

/// Its backgrounds, side by side.
pub fn backdrop(slide: &Slide, words: &Words) -> Html {
    let is_vertical = slide.backgrounds().flat_map(|it| &it.background).any(|it| it.is_vertical);
    let pane = |image| html! { <div>{ in_text(image, words) }</div> };
    html! {
        if slide.backgrounds().next().is_some() {
            <div class={classes!("backdrop", is_vertical.then_some("vertical"))}>
                { for slide.backgrounds().map(pane) }
            </div>
        }
    }
}

/// The class and the style that make room on a slide for its backdrop.
pub fn room_for_backdrop(slide: &Slide) -> (Option<&'static str>, Option<String>) {
    let backgrounds = || slide.backgrounds().flat_map(|it| &it.background);
    match backgrounds().filter_map(|it| it.split.as_ref()).last() {
        Some((side, share)) => {
            let class = if *side == Side::Left { "backdrop-left" } else { "backdrop-right" };
            (Some(class), Some(format!("--share:min({share},80%)")))
        }
        None => (backgrounds().next().map(|_| "on-backdrop"), None),
    }
}

fn style(image: &Image) -> AttrValue {
    let mut style = String::new();
    let mut set = |property, value: &str| write!(style, "{property}:{value};").ok();
    for (property, length) in [("width", &image.width), ("height", &image.height)] {
        // Marp's pixels are those of a slide that is 1280 wide.
        match length.as_ref().map(|length| (length, length.strip_suffix("px"))) {
            Some((_, Some(pixels))) => set(property, &format!("calc({pixels} * var(--pixel))")),
            Some((length, None)) => set(property, length),
            None => None,
        };
    }
    if let Some(background) = &image.background {
        let is_sized = image.width.is_some() || image.height.is_some();
        match background.size.as_deref() {
            _ if is_sized => set("object-fit", "contain"),
            None => set("object-fit", "cover"),
            Some("auto") => set("object-fit", "none"),
            Some(fit @ ("contain" | "cover")) => set("object-fit", fit),
            Some(share) => set("width", share),
        };
    }
    if !image.filters.is_empty() {
        set("filter", &joined(&image.filters, " "));
    }
    style.into()
}

#[derive(PartialEq, Properties)]
struct KeptPictureProps {
    file: PictureFile,
    alt: AttrValue,
    style: AttrValue,
}

/// An SVG at a `data:` address runs no script here, and has none of the page's rights elsewhere.
#[component]
fn KeptPicture(KeptPictureProps { file, alt, style }: &KeptPictureProps) -> Html {
    let address = use_memo(file.clone(), |file| AttrValue::from(file.data_address()));
    html! { <img src={&*address} {alt} {style} /> }
}

#[derive(PartialEq, Properties)]
struct AbsentProps {
    image: Image,
    send: Callback<Action>,
}

#[component]
fn Absent(AbsentProps { image, send }: &AbsentProps) -> Html {
    let name = image.address.name().unwrap_or_default().to_owned();
    let words = match image.address.host() {
        Some(host) => format!("This picture is on {host}."),
        None => format!("{name} is missing."),
    };
    let on_open = use_navigator().reform(move |mut files: Vec<OpenedFile>| {
        // One file is the answer to this box, whatever it is called.
        if let [file] = &mut files[..] {
            file.name = name.clone();
        }
        Destination::Files(files)
    });
    html! {
        <span class="absent">
            if !image.description.is_empty() {
                <em>{ &image.description }</em>
            }
            <span>
                { words }
            </span>
            <span class="row">
                if let Some(host) = image.address.host() {
                    <Button text="Fetch it" onclick={on(send, Action::AllowHost(host.into()))} />
                }
                <Button
                    text="Choose its file"
                    onclick={files::picking(Pick::Pictures, on_open)}
                />
            </span>
        </span>
    }
}
