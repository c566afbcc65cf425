//! Asking for a smallest instance on which two methods differ.

use gaclex::unstable::compare::Method;
use gaclex::unstable::model::Options;
use yew::prelude::*;

use super::CompareViewProps;
use crate::compare;
use crate::compare::difference::Action;
use crate::compare::method::MethodName;
use crate::encoding::FlawWarning;
use crate::widgets::{Button, Card, Entry, Menu, explained, on, progress};

#[component]
pub fn Difference(CompareViewProps { shown, send }: &CompareViewProps) -> Html {
    let send = &send.reform(compare::Action::Difference);
    let subject = &shown.difference;
    let pair = subject.methods.each_ref().map(MethodName::of);
    let entries = |place: usize| {
        let entry = |method: &Method| {
            let mut chosen = pair;
            chosen[place] = MethodName::of(method);
            Entry::new(method.title(), chosen == pair, on(send, Action::Choose(chosen)))
        };
        Vec::from_iter(shown.offered.iter().map(entry))
    };
    // The others are built in, and right.
    let own = subject.methods.iter().filter_map(Method::encoding).find(|it| it.is_own());
    let order = Options::default().with_relation(subject.order);
    let running = shown.difference_job.as_ref().filter(|job| job.is_running);
    html! {
        <Card title="Where do two of them part?">
            <div class="row">
                <Menu label="Between" entries={entries(0)} />
                <Menu label="and" entries={entries(1)} />
                if running.is_some() {
                    <Button text="Stop looking" onclick={on(send, Action::Stop)} />
                } else {
                    <Button
                        text="Find a difference"
                        class="button primary"
                        onclick={on(send, Action::Find)}
                    />
                }
            </div>
            if let Some(own) = own {
                <FlawWarning options={Options { encoding: own.clone(), ..order }} />
            }
            if let Some(job) = running {
                { progress("Instances tried", job.search.done, job.search.total) }
            }
            <div class="answer" role="status">
                if let Some(finding) = shown.finding() {
                    <p>{ explained(&finding) }</p>
                }
            </div>
        </Card>
    }
}
