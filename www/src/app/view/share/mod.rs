//! Share & export. It asks where this is going, and shows only what that needs.

mod address;
mod link;
mod live;
mod slides;
#[cfg(all(test, not(target_family = "wasm")))]
mod tests;

use yew::prelude::*;

use super::Outlets;
use super::files::{self, Files};
use crate::app::effects::Effect;
use crate::app::state::Page;
use crate::navigation::{Dialog, SlideTool};
use crate::screen::View;
use crate::widgets::{Button, on};

const NO_MODEL: &str = "The models for a solver are of one pair of vectors, in the Propagate view.";

/// What every part of the dialog is made from.
#[derive(Clone, Copy)]
struct Sharing<'a> {
    page: &'a Page,
    /// The page's own, without the part after `#`.
    address: &'a str,
    outlets: &'a Outlets,
}

pub fn view(dialog: Dialog, page: &Page, address: &str, outlets: &Outlets) -> Html {
    let sharing = Sharing { page, address, outlets };
    let usual_tool = if page.is_in_lecture { SlideTool::Marp } else { SlideTool::PowerPoint };
    let slides = if let Dialog::Slides(_) = dialog { dialog } else { Dialog::Slides(usual_tool) };
    let places = [
        (Dialog::Link, "A link"),
        (slides, "My slides"),
        (Dialog::CoursePage, "A course page"),
        (Dialog::Paper, "A paper"),
        (Dialog::Solver, "A solver"),
    ];
    let has_no_model = dialog == Dialog::Solver && page.screen().view() != View::Propagate;
    let needs = match dialog {
        Dialog::Link => link::view(sharing),
        Dialog::Slides(tool) => slides::view(tool, sharing),
        Dialog::CoursePage => live::for_course_page(sharing),
        _ => sharing.files(dialog),
    };
    html! {
        <div class="sharing">
            <p id="where" class="question">{ "Where is this going?" }</p>
            <div class="modes" role="group" aria-labelledby="where">
                { for places.map(|(other, name)| sharing.tab(other, name, dialog)) }
            </div>
            <div class="needs">
                if has_no_model {
                    <p class="muted">{ NO_MODEL }</p>
                }
                { needs }
            </div>
            { files::others(outlets) }
        </div>
    }
}

impl Sharing<'_> {
    fn tab(self, dialog: Dialog, name: &'static str, open: Dialog) -> Html {
        html! {
            <Button
                text={name}
                class="tab"
                is_pressed={dialog == open}
                onclick={on(&self.outlets.send, dialog)}
            />
        }
    }

    fn files(self, dialog: Dialog) -> Html {
        html! { <Files {dialog} screen={self.page.screen()} perform={&self.outlets.perform} /> }
    }
}

/// Text that is ready to paste.
fn copyable(
    name: &'static str,
    verb: &'static str,
    text: String,
    perform: &Callback<Effect>,
) -> Html {
    html! {
        <div class="copyable">
            <textarea aria-label={name} readonly=true rows="3" value={text.clone()} />
            <Button text={verb} class="button primary" onclick={on(perform, Effect::Copy(text))} />
        </div>
    }
}
