//! Whichever view is in front.

use yew::prelude::*;

use super::{Action, Screen, View};
use crate::compare::CompareView;
use crate::derived::Shared;
use crate::propagate::PropagateView;
use crate::search::SearchView;

#[derive(PartialEq, Properties)]
pub struct ScreenViewProps {
    pub screen: Shared<Screen>,
    /// For a slide whose steps would give its question away.
    #[prop_or_default]
    pub is_still: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn ScreenView(ScreenViewProps { screen, is_still, send }: &ScreenViewProps) -> Html {
    let to_propagate = use_callback(send.clone(), |it, send| send.emit(Action::Propagate(it)));
    let to_compare = use_callback(send.clone(), |it, send| send.emit(Action::Compare(it)));
    let to_search = use_callback(send.clone(), |it, send| send.emit(Action::Search(it)));
    match screen.view {
        View::Propagate => {
            html! {
                <PropagateView
                    shown={Shared::from(screen.propagate())}
                    {is_still}
                    send={to_propagate}
                />
            }
        }
        View::Compare => {
            html! { <CompareView shown={Shared::from(screen.compare())} send={to_compare} /> }
        }
        View::Search => {
            html! { <SearchView shown={Shared::from(screen.search())} send={to_search} /> }
        }
    }
}
