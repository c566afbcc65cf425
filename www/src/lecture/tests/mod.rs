#![allow(clippy::unwrap_used)]

mod decks;
mod own_decks;
mod slides;

use super::{Action, Edit, Lecture, RoomQuestion};
use crate::derived::Kept;
use crate::layout::Layout;
use crate::screen;
use crate::steps::Direction;
use crate::testing::{Dice, any_variant};

pub const FIXTURE: &str = include_str!("../../../../tests/fixtures/deck-v1.md");

const SLIDES: [&str; 6] = [
    "# Two\n\n$x$ ![](https://example.org/a.png)\n\n---\n\n# Slides",
    "# Left open\n\n```",
    "# Only words",
    "# A board\n\n* One\n* Two\n\n[Board](#a=_+1&b=_+0)\n\n> Is it?\n>\n> - [x] Yes\n> - [ ] No",
    "<!-- still -->\n# Rivals\n\n[Board](#view=compare&a=_+1&b=_+0)",
    "# Twins\n\n[Board](#view=search&part=twins&model=matrix&size=2,2)",
];

pub fn any_action(dice: &mut Dice, lecture: &Lecture, layout: Layout) -> Action {
    let direction = dice.pick(&[Direction::Forward, Direction::Forward, Direction::Back]);
    let answers = lecture.slide().question.as_ref().map_or(0, |question| question.choices.len());
    any_variant! { dice;
        3, Action::Open(_) => Action::Open(dice.below(lecture.deck().slides.len())),
        2, Action::Turn(_) => Action::Turn(direction),
        4, Action::Click { .. } => Action::Click { direction, layout },
        2, Action::Screen(_) => {
            Action::Screen(screen::tests::any_action(dice, &lecture.screen(), layout))
        },
        2, Action::Explore => Action::Explore,
        1, Action::Ask(_) => Action::Ask(any_variant! { dice;
            1, RoomQuestion::Longer => RoomQuestion::Longer,
            2, RoomQuestion::WhyNeeded(_) => RoomQuestion::WhyNeeded(dice.pick(&[1, 2, 3, 4, 5])),
            1, RoomQuestion::MiniZinc => RoomQuestion::MiniZinc,
        }),
        2, Action::Restore => Action::Restore,
        answers, Action::Answer(_) => Action::Answer(dice.below(answers)),
        1, Action::ToggleShortPath => Action::ToggleShortPath,
        1, Action::ToggleEditing => Action::ToggleEditing,
        1, Action::ShowDeck(_) => Action::ShowDeck(None),
        1, Action::AllowHost(_) => Action::AllowHost("example.org".into()),
        5, Action::Edit(_) => Action::Edit(any_edit(dice, lecture, direction)),
    }
}

fn any_edit(dice: &mut Dice, lecture: &Lecture, direction: Direction) -> Edit {
    any_variant! { dice;
        4, Edit::Write(_) => Edit::Write(dice.pick(&SLIDES).into()),
        2, Edit::AddSlide(_) => Edit::AddSlide(dice.pick(&[None, Some("a=1&b=_".to_owned())])),
        usize::from(lecture.is_exploring()) * 5, Edit::KeepBoard => Edit::KeepBoard,
        1, Edit::AddBoard => Edit::AddBoard,
        1, Edit::AddPictures(_) => Edit::AddPictures(vec!["a.png".to_owned()]),
        1, Edit::Shift(_) => Edit::Shift(direction),
        1, Edit::ToggleSkipped => Edit::ToggleSkipped,
        1, Edit::Delete => Edit::Delete,
        1, Edit::NewDeck => Edit::NewDeck,
        2, Edit::Travel(_) => Edit::Travel(dice.pick(&[Direction::Back, direction])),
    }
}

impl Lecture {
    /// Those that no link holds.
    pub fn repeat_choices_of(&mut self, old: &Self) {
        self.undo = old.undo.clone();
        self.allowed_hosts = old.allowed_hosts.clone();
        let typing = old.typing.get(&(old.deck(), old.number)).cloned();
        self.typing = Kept::of((self.deck(), self.number), typing);
        self.visit_mut().progress = old.shown().progress;
        self.screen_mut().repeat_choices_of(&old.screen());
    }

    pub fn slide_id(&self) -> String {
        self.slide().id.clone().unwrap()
    }
}
