//! What holds other things: cards, scrolling boxes and tables.

use yew::prelude::*;

use super::prose;

/// With more columns than this, a table is stacked on a phone.
const MAX_PHONE_COLUMNS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct CardProps {
    pub title: AttrValue,
    #[prop_or_default]
    pub class: &'static str,
    pub children: Html,
}

#[component]
pub fn Card(CardProps { title, class, children }: &CardProps) -> Html {
    html! {
        <section class={format!("card {class}")}>
            <h2>{ prose(title) }</h2>
            { children.clone() }
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct ScrollerProps {
    pub name: &'static str,
    pub children: Html,
}

/// A box that scrolls by itself, and that the keyboard can reach to scroll it.
#[component]
pub fn Scroller(ScrollerProps { name, children }: &ScrollerProps) -> Html {
    html! {
        <div class="scroller" role="group" aria-label={*name} tabindex="0">
            { children.clone() }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub name: &'static str,
    pub headings: Vec<String>,
    /// The first cell of each row heads it.
    pub rows: Vec<Vec<Html>>,
}

#[component]
pub fn Table(TableProps { name, headings, rows }: &TableProps) -> Html {
    let heading = |heading: &String| html! { <th scope="col">{ heading }</th> };
    // A table that is stacked shows the heading in each cell.
    let cell = |(content, heading): (&Html, &String)| {
        html! { <td data-heading={heading.clone()}>{ content.clone() }</td> }
    };
    let row = |cells: &Vec<Html>| {
        html! {
            <tr>
                <th scope="row">{ cells[0].clone() }</th>
                { for cells.iter().zip(headings).skip(1).map(cell) }
            </tr>
        }
    };
    html! {
        <Scroller name={*name}>
            <table class={(headings.len() > MAX_PHONE_COLUMNS).then_some("wide")}>
                <thead>
                    <tr>{ for headings.iter().map(heading) }</tr>
                </thead>
                <tbody>{ for rows.iter().map(row) }</tbody>
            </table>
        </Scroller>
    }
}
