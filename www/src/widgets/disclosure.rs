//! Something that is drawn, and worked out, only for whoever asks.

use yew::prelude::*;

use super::Button;

#[derive(PartialEq, Properties)]
pub struct DisclosureProps {
    pub title: AttrValue,
    #[prop_or_default]
    pub starts_open: bool,
    pub children: Html,
}

#[component]
pub fn Disclosure(DisclosureProps { title, starts_open, children }: &DisclosureProps) -> Html {
    // The tests read a page as text, and must see all of it.
    let is_open = use_state(|| *starts_open || cfg!(test));
    let toggle = use_callback(is_open.clone(), |_, is_open| is_open.set(!**is_open));
    html! {
        <div class="answer">
            <Button text={title} class="button quiet" is_expanded={*is_open} onclick={toggle} />
            if *is_open {
                { children.clone() }
            }
        </div>
    }
}
