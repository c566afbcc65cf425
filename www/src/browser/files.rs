//! Files in and out, and the clipboard.

use std::rc::Rc;

use gaclex::Error;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, Event, File, HtmlAnchorElement,
    HtmlCanvasElement, HtmlImageElement, MouseEvent, Response, Url,
};
use yew::Callback;

/// The script of `<gaclex-board>`, which lies beside the page.
pub const BOARD_SCRIPT: &str = "gaclex-board.js";

/// Room for the longest vectors that the page takes, with wide domains, in UTF-16.
const MAX_MEGABYTES: u32 = 16;
/// A file with this in its name may hold the pictures of many decks.
pub const BACKUP: &str = "gaclex-backup";
const MAX_BACKUP_MEGABYTES: u32 = 500;
/// Room for a deck's file, in which its pictures are a third larger.
const MAX_MEGABYTES_AT_ONCE: u32 = 100;
const MARKDOWN: [&str; 2] = ["md", "markdown"];
const PICTURES: [&str; 12] =
    ["png", "jpg", "jpeg", "gif", "webp", "avif", "bmp", "svg", "heic", "tif", "tiff", "eps"];
/// Pixels of a PNG to each of the SVG's, so that it stays sharp on a slide.
const PNG_SCALE: u32 = 3;
/// How long the browser is given to fetch a file that it was asked to save.
const DOWNLOAD_MILLIS: u32 = 60_000;

/// A file that someone picked or dropped.
#[derive(Clone)]
pub struct OpenedFile {
    pub name: String,
    pub contents: Result<Rc<[u8]>, Error>,
}

impl OpenedFile {
    pub fn is_markdown(&self) -> bool {
        has_ending(&self.name, &MARKDOWN)
    }

    pub fn is_named_as_picture(&self) -> bool {
        has_ending(&self.name, &PICTURES)
    }
}

fn has_ending(name: &str, endings: &[&str]) -> bool {
    let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
    endings.iter().any(|known| ending.eq_ignore_ascii_case(known))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Pictures,
    Folder,
}

#[wasm_bindgen]
extern "C" {
    /// These two are defined in `files.js`, and promise a list of files.
    #[wasm_bindgen(js_name = gaclexFilesIn)]
    fn files_in(event: &Event) -> Option<Promise>;

    #[wasm_bindgen(js_name = gaclexPick)]
    fn pick(is_folder: bool) -> Promise;
}

/// A listener for a button that asks for files.
pub fn picking(wanted: Pick, on_open: Callback<Vec<OpenedFile>>) -> Callback<MouseEvent> {
    Callback::from(move |_| open_promised(pick(wanted == Pick::Folder), on_open.clone()))
}

/// Takes over a drop or a paste, if it brings files.
pub fn open_brought(event: &Event, on_open: Callback<Vec<OpenedFile>>) {
    if let Some(files) = files_in(event) {
        event.prevent_default();
        open_promised(files, on_open);
    }
}

fn open_promised(files: Promise, on_open: Callback<Vec<OpenedFile>>) {
    spawn_local(async move {
        let files = JsFuture::from(files).await.map(Array::unchecked_from_js).unwrap_or_default();
        open(files.iter().map(File::unchecked_from_js).collect(), on_open);
    });
}

pub fn open(files: Vec<File>, on_open: Callback<Vec<OpenedFile>>) {
    spawn_local(async move {
        let total: f64 = files.iter().map(|file| file.size()).sum();
        let mut opened = Vec::new();
        for file in files {
            opened.push(OpenedFile { name: file.name(), contents: contents(&file, total).await });
        }
        on_open.emit(opened);
    });
}

/// `total` is the size of all the files that came with it. Too much is refused unread.
async fn contents(file: &File, total: f64) -> Result<Rc<[u8]>, Error> {
    let name = file.name();
    let is_of_deck = has_ending(&name, &MARKDOWN) || has_ending(&name, &PICTURES);
    let limit = if name.contains(BACKUP) { MAX_BACKUP_MEGABYTES } else { MAX_MEGABYTES };
    if !is_of_deck && file.size() > f64::from(limit << 20) {
        return Err(Error::new(format!(
            "it is over {limit} MB, which is the page's limit. \
             The gaclex command takes larger files."
        )));
    }
    let limit = limit.max(MAX_MEGABYTES_AT_ONCE);
    if total > f64::from(limit << 20) {
        let cause = format!("what was given is over {limit} MB, which is the most at one time.");
        return Err(Error::new(cause).with_mend("Give one deck, with only its own pictures."));
    }
    match JsFuture::from(file.array_buffer()).await {
        Ok(buffer) => Ok(Uint8Array::new(&buffer).to_vec().into()),
        Err(_) => Err(Error::new("it could not be read. Is it a folder?")),
    }
}

#[wasm_bindgen]
extern "C" {
    /// Defined in `boot.js`, which saw the page before it was drawn on.
    #[wasm_bindgen(catch, js_name = gaclexCopy)]
    async fn offline_copy(deck: Option<String>) -> Result<JsValue, JsValue>;
}

/// A page cannot tell whether a download arrived, so what it tells does not say that it did.
pub fn save(name: String, contents: Vec<u8>, tell: Callback<String>) {
    spawn_local(async move {
        let is_framed = window().top().ok().flatten().is_some_and(|top| top != window());
        tell.emit(match offer(&name, &contents).await {
            Ok(()) if is_framed => format!(
                "The browser was asked to save {name}. \
                 If nothing arrives, open the full page and save it there."
            ),
            Ok(()) => format!("The browser was asked to save {name}."),
            Err(_) => {
                format!("The browser would not make {name} on this site. Try an offline copy.")
            }
        });
    });
}

pub fn save_offline_copy(deck: Option<String>, tell: Callback<String>) {
    spawn_local(async move {
        match offline_copy(deck).await.ok().and_then(|page| page.as_string()) {
            Some(page) => save("gaclex.html".to_owned(), page.into(), tell),
            None => tell.emit(
                "gaclex.html could not be fetched from beside this page, so no copy was made."
                    .to_owned(),
            ),
        }
    });
}

/// It is fetched only now, since the page itself has no use for it.
pub fn save_board_script(tell: Callback<String>) {
    spawn_local(async move {
        match board_script().await {
            Some(script) => save(BOARD_SCRIPT.to_owned(), script.into(), tell),
            None => tell.emit(format!(
                "{BOARD_SCRIPT} could not be fetched from beside this page. \
                 It is in the folder dist, which scripts/build writes."
            )),
        }
    });
}

async fn board_script() -> Option<String> {
    let response = JsFuture::from(window().fetch_with_str(BOARD_SCRIPT)).await.ok()?;
    let response = Some(response.unchecked_into::<Response>()).filter(Response::ok)?;
    let text = JsFuture::from(response.text().ok()?).await.ok()?.as_string()?;
    // Some servers answer for a missing file with a page.
    (!text.trim_start().starts_with('<')).then_some(text)
}

fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("svg" | "png") => "image/svg+xml",
        Some("pptx") => "application/vnd.openxmlformats-officedocument.presentationml.presentation",
        _ => "application/octet-stream",
    }
}

/// For a name that ends in `.png`, the contents are an SVG to draw it from.
async fn offer(name: &str, contents: &[u8]) -> Result<(), JsValue> {
    let is_png = name.ends_with(".png");
    let kind = BlobPropertyBag::new();
    kind.set_type(media_type(name));
    let parts = Array::of1(&Uint8Array::from(contents));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &kind)?;
    let address = Url::create_object_url_with_blob(&blob)?;
    let file = if is_png { rasterised(&address).await } else { Ok(address.clone()) };
    Timeout::new(DOWNLOAD_MILLIS, move || drop(Url::revoke_object_url(&address))).forget();
    download(name, &file?)
}

async fn rasterised(svg_address: &str) -> Result<String, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(svg_address);
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(image.natural_width() * PNG_SCALE);
    canvas.set_height(image.natural_height() * PNG_SCALE);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    let width = canvas.width().into();
    let height = canvas.height().into();
    pen.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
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
pub fn copy(text: &str, tell: Callback<String>) {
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
        tell.emit(note.to_owned());
    });
}
