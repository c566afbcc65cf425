//! What has changed since the board was last drawn, so that the eye can follow it.

use std::rc::Rc;

use gaclex::Variable;
use gaclex::unstable::explain::Fate;
use gaclex::unstable::explain::picture::{BoardStyle, Drawn, Form, Picture};
use gaclex::unstable::model::Interval;
use yew::prelude::*;

#[derive(Default)]
pub struct Changes {
    /// Whether the step was reached from the one before it.
    pub is_arriving: bool,
    /// After a change of form or of range, how far each variable was from where it now is.
    moved: Vec<(Variable, (i32, i32))>,
    /// Values that have joined a domain, and places that the board has gained.
    added: Vec<(Variable, i32)>,
}

impl Changes {
    pub fn offset_of(&self, variable: Variable) -> Option<(i32, i32)> {
        self.moved.iter().find(|(other, _)| *other == variable).map(|&(_, offset)| offset)
    }

    pub fn has_added(&self, variable: Variable, value: i32) -> bool {
        self.added.contains(&(variable, value))
    }

    fn between(before: &Outline, now: &Outline) -> Self {
        let mut changes = Self { is_arriving: now.step == before.step + 1, ..Self::default() };
        if now.step != before.step {
            return changes;
        }
        for place in &now.places {
            let variable = place.variable;
            let Some(old) = before.places.iter().find(|old| old.variable == variable) else {
                continue;
            };
            if now.form != before.form || now.values != before.values {
                // The picture is scaled to its room, so places are compared as shares of it.
                let across = old.x * now.width / before.width - place.x;
                let down = old.y * now.height / before.height - place.y;
                changes.moved.push((variable, (across, down)));
            }
            if variable.is_alpha() || old.is_given.is_empty() {
                continue;
            }
            for &(value, is_given) in &place.is_given {
                let was = old.is_given.iter().find(|(other, _)| *other == value);
                if was.is_none_or(|&(_, was_given)| is_given && !was_given) {
                    changes.added.push((variable, value));
                }
            }
        }
        changes
    }
}

/// As much of a picture as it takes to tell what has changed.
#[derive(PartialEq)]
struct Outline {
    step: usize,
    form: Form,
    values: Interval,
    width: i32,
    height: i32,
    places: Vec<Place>,
}

#[derive(PartialEq)]
struct Place {
    variable: Variable,
    x: i32,
    y: i32,
    /// For each value that has a place, whether it is in the starting domain.
    is_given: Vec<(i32, bool)>,
}

impl Place {
    fn of(drawn: &Drawn) -> Self {
        let given = drawn.spots.iter().filter(|spot| spot.fate != Fate::Absent);
        let heights: Vec<_> = given.map(|spot| spot.area.centre().1).collect();
        let (x, middle) = drawn.frame.centre();
        Self {
            variable: drawn.cell.variable,
            x,
            y: heights.iter().sum::<i32>().checked_div(heights.len() as i32).unwrap_or(middle),
            is_given: drawn.spots.iter().map(|it| (it.value, it.fate != Fate::Absent)).collect(),
        }
    }
}

/// They hold until the next change, so that a draw for the pointer cuts no animation short.
#[hook]
pub fn use_changes(picture: &Picture, step: usize, style: BoardStyle) -> Rc<Changes> {
    let latest = use_mut_ref(|| None::<(Outline, Rc<Changes>)>);
    let now = Outline {
        step,
        form: style.form,
        values: style.values,
        width: picture.plan.width,
        height: picture.plan.height,
        places: picture.variables.iter().map(Place::of).collect(),
    };
    let changes = match latest.take() {
        Some((before, changes)) if before == now => changes,
        Some((before, _)) => Rc::new(Changes::between(&before, &now)),
        None => Rc::default(),
    };
    latest.replace(Some((now, changes.clone())));
    changes
}
