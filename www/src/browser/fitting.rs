//! Sizing type to its box, which CSS cannot do.

use web_sys::Element;

/// In per cent of the usual size.
const SMALLEST: u32 = 40;
const LARGEST: u32 = 190;

/// Sets `--fit` as large as leaves all of `card` in view.
/// While it fits, and `contents` and its box stay the same, the type stays as it is.
pub fn fit_type(card: &Element, contents: &str) {
    let subject = format!("{contents} {} {}", card.client_width(), card.client_height());
    let is_same = card.get_attribute("data-fitted").as_deref() == Some(&subject);
    if is_same && fits(card) {
        return;
    }
    let mut fitting = SMALLEST;
    let mut too_large = LARGEST + 1;
    while fitting + 1 < too_large {
        let middle = fitting.midpoint(too_large);
        set_size(card, middle);
        if fits(card) { fitting = middle } else { too_large = middle }
    }
    set_size(card, fitting);
    card.set_attribute("data-fitted", &subject).ok();
}

fn set_size(card: &Element, per_cent: u32) {
    let style = card.get_attribute("style").unwrap_or_default();
    let own = style.split(";--fit:").next().unwrap_or_default();
    card.set_attribute("style", &format!("{own};--fit:{per_cent}")).ok();
}

fn fits(card: &Element) -> bool {
    card.scroll_height() <= card.client_height() && card.scroll_width() <= card.client_width()
}
