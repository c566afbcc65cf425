//! Files in and out, and the clipboard.

use gaclex::unstable::words::quoted;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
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

pub fn save(name: &'static str, text: &str) {
    let is_picture = name.ends_with(".png") || name.ends_with(".svg");
    let kind = BlobPropertyBag::new();
    kind.set_type(if is_picture { "image/svg+xml" } else { "application/octet-stream" });
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &kind);
    let Ok(address) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) else { return };
    spawn_local(async move {
        let file =
            if name.ends_with(".png") { rasterised(&address).await } else { Ok(address.clone()) };
        file.and_then(|file| download(name, &file)).ok();
        Timeout::new(60_000, move || drop(Url::revoke_object_url(&address))).forget();
    });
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
