//! Files in and out, and the clipboard.

use gaclex::unstable::words::quoted;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, File, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};
use yew::Callback;

use crate::state::Action;

/// Room for the longest vectors that the page takes, with wide domains, in UTF-16.
const MAX_MEGABYTES: u32 = 16;
/// Pixels of a PNG to each of the SVG's, so that it stays sharp on a slide.
const PNG_SCALE: u32 = 3;

pub fn open(file: &File, send: Callback<Action>) {
    let name = file.name();
    let refuse = move |name: &str, why: &str| {
        [Action::Dialog(None), Action::Notices(vec![format!("{}: {why}", quoted(name))])]
    };
    if file.size() > f64::from(MAX_MEGABYTES << 20) {
        let why = format!(
            "it is over {MAX_MEGABYTES} MB, which is the page's limit. The gaclex command takes larger files."
        );
        return refuse(&name, &why).into_iter().for_each(|action| send.emit(action));
    }
    let reading = JsFuture::from(file.array_buffer());
    spawn_local(async move {
        match reading.await {
            Ok(buffer) => send
                .emit(Action::OpenFile { name, bytes: Uint8Array::new(&buffer).to_vec().into() }),
            Err(_) => refuse(&name, "it could not be read. Is it a folder?")
                .into_iter()
                .for_each(|action| send.emit(action)),
        }
    });
}

#[wasm_bindgen]
extern "C" {
    /// Defined in `boot.js`, which saw the page before it was drawn on.
    #[wasm_bindgen(catch, js_name = gaclexCopy)]
    async fn offline_copy(deck: Option<String>) -> Result<JsValue, JsValue>;
}

/// A page cannot tell whether a download arrived, so the note does not say that it did.
pub fn save(name: &'static str, text: String, tell: Callback<String>) {
    spawn_local(async move {
        tell.emit(match offer(name, &text).await {
            Ok(()) if window().top().ok().flatten().is_some_and(|top| top != window()) => format!("The browser was asked to save {name}. If nothing arrives, open the full page and save it there."),
            Ok(()) => format!("The browser was asked to save {name}."),
            Err(_) => format!("The browser would not make {name} on this site. Try an offline copy."),
        });
    });
}

pub fn save_copy(deck: Option<String>, tell: Callback<String>) {
    spawn_local(async move {
        match offline_copy(deck).await.ok().and_then(|page| page.as_string()) {
            Some(page) => save("gaclex.html", page, tell),
            None => tell.emit(
                "gaclex.html could not be fetched from beside this page, so no copy was made."
                    .to_owned(),
            ),
        }
    });
}

async fn offer(name: &str, text: &str) -> Result<(), JsValue> {
    let kind = BlobPropertyBag::new();
    kind.set_type(if name.ends_with(".png") || name.ends_with(".svg") {
        "image/svg+xml"
    } else {
        "application/octet-stream"
    });
    let address = Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&text.into()),
        &kind,
    )?)?;
    let file =
        if name.ends_with(".png") { rasterised(&address).await } else { Ok(address.clone()) };
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&address))).forget();
    download(name, &file?)
}

async fn rasterised(svg_address: &str) -> Result<String, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(svg_address);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (image.natural_width() * PNG_SCALE, image.natural_height() * PNG_SCALE);
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    pen.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    canvas.to_data_url()
}

fn download(name: &str, address: &str) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(address);
    link.set_download(name);
    link.click();
    Ok(())
}

/// Browsers give no clipboard to a page that came over plain HTTP from another machine.
pub fn copy(text: &str, send: Callback<Action>) {
    let clipboard = window().navigator().clipboard();
    let writing = (!clipboard.is_undefined()).then(|| JsFuture::from(clipboard.write_text(text)));
    spawn_local(async move {
        let note = if let Some(writing) = writing
            && writing.await.is_ok()
        {
            "Copied."
        } else {
            "The browser did not allow copying. Select the text and copy it yourself."
        };
        send.emit(Action::DialogNote(note.to_owned()));
    });
}
