//! The Compare view's keys in a link.

use gaclex::unstable::words::joined;

use super::method::{MethodName, offered};
use super::state::{ChosenMethod, USUAL_METHODS};
use super::{Compare, Tab};
use crate::board::{Board, Draft};
use crate::encoding::{self, OwnEncodings};
use crate::link::{Keys, list};
use crate::steps::Place;

impl Compare {
    pub fn read(&mut self, keys: &mut Keys, board: &mut Board, encodings: &mut OwnEncodings) {
        self.tab = keys.one_of("part", &Tab::ALL, Tab::name).unwrap_or_default();
        board.read_instance(Draft::default(), keys, encodings);
        encodings.read(keys);
        if self.tab == Tab::Own && encodings.in_editor().is_none() {
            let on_board = board.instance(encodings).options.encoding.clone();
            encodings.apply(encoding::Action::StartFrom(on_board));
        }
        self.is_on_bits = keys.flag("bits");
        let wanted = "two or more different methods, as in alpha,and";
        let names = keys.parsed("methods", wanted, |text| read_methods(text, encodings));
        let names = names.unwrap_or_else(|| USUAL_METHODS.into());
        self.methods = names.into_iter().map(ChosenMethod::new).collect();
        self.read_steps(keys, board, encodings);
    }

    /// A step for each method. A shorter list is repeated.
    pub fn read_steps(&mut self, keys: &mut Keys, board: &Board, encodings: &OwnEncodings) {
        keys.read("step", |text| {
            let lanes = self.lanes(&self.runs(board, encodings));
            for (lane, name) in lanes.iter().zip(text.split(',').cycle()) {
                self.move_lane(lane, lane.cursor.move_named(name)?);
            }
            Ok(())
        });
    }

    pub fn write(&self, keys: &mut Keys, board: &Board, encodings: &OwnEncodings) {
        if self.tab != Tab::default() {
            keys.put("part", self.tab.name());
        }
        board.shown(encodings).write_instance(keys);
        encodings.write(keys);
        keys.put_flag("bits", self.is_on_bits);
        let names = self.method_names();
        if names != USUAL_METHODS {
            keys.put("methods", joined(names.iter().map(|name| name.0), ","));
        }
        if self.methods.iter().all(|method| method.place == Place::End) {
            return;
        }
        let lanes = self.lanes(&self.runs(board, encodings));
        if !lanes.iter().all(|lane| lane.cursor.is_at_end()) {
            keys.put("step", joined(lanes.iter().map(|lane| lane.cursor.name()), ","));
        }
    }
}

fn read_methods(text: &str, encodings: &OwnEncodings) -> Option<Vec<MethodName>> {
    let offered: Vec<_> = offered(encodings).iter().map(MethodName::of).collect();
    let names = list(text, |item| offered.iter().copied().find(|name| name.0 == item))?;
    let different = offered.iter().filter(|name| names.contains(name)).count();
    (different == names.len() && different >= 2).then_some(names)
}
