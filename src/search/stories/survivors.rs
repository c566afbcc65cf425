//! The solutions that an ordering leaves, in their symmetry classes.

use super::symmetry_class::is_or_are;
use crate::Error;
use crate::model::Encoding;
use crate::search::{Chain, Disorder, Gallery, MAX_GALLERY_SOLUTIONS, Problem, Shape};
use crate::words::{counted, grouped};

/// It works in slices, so that a caller can show progress and stop it.
#[derive(Clone)]
pub struct Survivors {
    problem: Problem,
    shape: Shape,
    gallery: Gallery,
    /// Beside someone's own encoding: what should have survived.
    under_alpha: Option<Gallery>,
    /// Survivors that are out of order. They are counted once the gallery is finished.
    out_of_order: usize,
}

impl Survivors {
    pub fn new(problem: &Problem, shape: Shape) -> Result<Self, Error> {
        let gallery = Gallery::new(problem, shape)?;
        let under_alpha = if problem.encoding.is_own() {
            Some(Gallery::new(&Problem { encoding: Encoding::alpha(), ..problem.clone() }, shape)?)
        } else {
            None
        };
        Ok(Self { problem: problem.clone(), shape, gallery, under_alpha, out_of_order: 0 })
    }

    /// Searches until the next solution, or for at most `nodes` nodes.
    pub fn advance(&mut self, nodes: u64) {
        if self.is_finished() {
            return;
        }
        if !self.gallery.is_finished() {
            self.gallery.advance(nodes);
            if self.gallery.is_finished() {
                self.out_of_order = self.count_out_of_order();
            }
        } else if let Some(under_alpha) = &mut self.under_alpha {
            under_alpha.advance(nodes);
        }
    }

    pub fn is_finished(&self) -> bool {
        let is_compared = self.under_alpha.as_ref().is_none_or(Gallery::is_finished);
        self.gallery.has_too_many() || (self.gallery.is_finished() && is_compared)
    }

    /// Each lists its survivors. `None` until it is finished, and if there are too many.
    pub fn classes(&self) -> Option<&[Vec<Vec<i32>>]> {
        let is_complete = self.is_finished() && !self.gallery.has_too_many();
        is_complete.then_some(&self.gallery.classes)
    }

    /// Whether one of [`Self::classes`] has two survivors.
    pub fn has_twins(&self) -> bool {
        self.classes().is_some_and(|classes| classes.iter().any(|class| class.len() > 1))
    }

    pub fn sentence(&self) -> String {
        let survivors = self.gallery.search.totals.solutions;
        if self.gallery.has_too_many() {
            let limit = grouped(MAX_GALLERY_SOLUTIONS);
            return format!("There are more than {limit} survivors: too many to draw.");
        }
        let Some(classes) = self.classes() else {
            return format!("Survivors so far: {}.", grouped(survivors));
        };
        let constraints = counted(self.problem.constraint_count(self.shape), "lex constraint");
        let result = match survivors {
            0 => "no survivors".to_owned(),
            _ => format!("{} in {}", counted(survivors, "survivor"), class_count(classes.len())),
        };
        let mut sentences = vec![format!("With {constraints}: {result}.")];
        if let Some(lost) = self.lost_classes() {
            sentences.push(format!("The encoding lost {lost}."));
        }
        if self.out_of_order > 0 {
            let wrong = counted(self.out_of_order, "survivor");
            sentences.push(format!("{wrong} {} out of order.", is_or_are(self.out_of_order)));
        }
        if self.has_twins() {
            sentences.push("Those in one box are twins.".to_owned());
        } else if survivors > 1 {
            sentences.push("No two are twins.".to_owned());
        }
        sentences.join(" ")
    }

    /// Such as `16 classes`, if any has a solution in order but no survivor.
    fn lost_classes(&self) -> Option<String> {
        let under_alpha = self.under_alpha.as_ref()?;
        match under_alpha.classes_missing_from(&self.gallery) {
            0 => None,
            lost if under_alpha.has_too_many() => Some(format!("at least {}", class_count(lost))),
            lost => Some(class_count(lost)),
        }
    }

    fn count_out_of_order(&self) -> usize {
        if !self.problem.encoding.is_own() {
            return 0;
        }
        let chains = Chain::all(&self.problem, self.shape);
        let survivors = self.gallery.classes.iter().flatten();
        survivors.filter_map(|matrix| Disorder::of(&self.problem, &chains, matrix)).count()
    }
}

/// Two survivors of one class, if they are found at once. Links rely on which two they are.
pub fn early_twins(problem: &Problem, shape: Shape) -> Option<[Vec<i32>; 2]> {
    const NODES_IN_A_SLICE: u64 = 100;
    let mut gallery = Gallery::new(problem, shape).ok()?;
    // To class a solution, every permutation of the shorter side is tried.
    let slices = if shape.shorter_side() > 4 { 2 } else { 120 };
    for _ in 0..slices {
        gallery.advance(NODES_IN_A_SLICE);
    }
    gallery.classes.iter().find_map(|class| class.first_chunk().cloned())
}

fn class_count(count: usize) -> String {
    let noun = if count == 1 { "class" } else { "classes" };
    format!("{} {noun}", grouped(count))
}
