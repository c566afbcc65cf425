//! What holds other things: blocks, cards, lists and tables.

use yew::prelude::*;

use super::prose;

pub fn block(class: &'static str, content: impl IntoIterator<Item = Html>) -> Html {
    html! { <div {class}>{ for content }</div> }
}

pub fn group(class: &'static str, name: &'static str, content: Html) -> Html {
    html! { <div {class} role="group" aria-label={name}>{ content }</div> }
}

pub fn card(class: &'static str, title: &str, content: impl IntoIterator<Item = Html>) -> Html {
    html! { <section class={format!("card {class}")}><h2>{ prose(title) }</h2>{ for content }</section> }
}

/// A box that scrolls by itself, and that the keyboard can reach to scroll it.
pub fn scroller(name: &str, content: Html) -> Html {
    html! { <div class="scroller" role="group" aria-label={name.to_owned()} tabindex="0">{ content }</div> }
}

/// Screen readers say what changes inside it.
pub fn live(class: &'static str, content: Html) -> Html {
    html! { <div {class} role="status">{ content }</div> }
}

pub fn when(condition: bool, content: impl FnOnce() -> Html) -> Html {
    if condition { content() } else { Html::default() }
}

/// The first cell of each row heads it.
pub fn table(name: &str, headings: &[&str], rows: Vec<Vec<Html>>) -> Html {
    // On a phone, a wide table is stacked, and each cell shows its heading.
    let cell = |(content, heading): (Html, &&str)| html! { <td data-heading={heading.to_string()}>{ content }</td> };
    let row = |cells: Vec<Html>| {
        let mut cells = cells.into_iter();
        html! { <tr><th scope="row">{ cells.next().unwrap_or_default() }</th>{ for cells.zip(&headings[1..]).map(cell) }</tr> }
    };
    scroller(
        name,
        html! {
            <table class={(headings.len() > 4).then_some("wide")}>
                <thead><tr>{ for headings.iter().map(|heading| html! { <th scope="col">{ *heading }</th> }) }</tr></thead>
                <tbody>{ for rows.into_iter().map(row) }</tbody>
            </table>
        },
    )
}

pub fn list(class: &'static str, items: Vec<Html>) -> Html {
    html! { <ul {class}>{ for items.into_iter().map(|item| html! { <li>{ item }</li> }) }</ul> }
}
