//! The Search view's part of a link.

use gaclex::unstable::model::Encoding;
use gaclex::unstable::search::{Branching, Decision, Ordering, Problem};
use gaclex::unstable::words::joined;

use super::read::{list, read_step};
use super::write::{write_encoding, write_step};
use crate::fields::Fields;
use crate::state::{Desk, Kind, Move, Part, SearchAction, SearchForm, Searching, Swapping};

const KINDS: [(&str, Kind); 2] = [("bibd", Kind::Design), ("matrix", Kind::Matrix)];

/// Without a model, a story has its own problem, and any other part the Fano plane.
/// A link that says nothing at all opens the first story.
pub fn read(desk: &mut Desk, has_part: bool, fields: &mut Fields) {
    if fields.is_empty() && !has_part {
        desk.part = Part::Swap;
    }
    let kind = fields.choice("model", &KINDS);
    let base = desk.part.story().filter(|_| kind.is_none()).unwrap_or_default();
    let mut form = kind.map_or_else(|| SearchForm::of(&base), SearchForm::opening);
    let wanted = format!("a value for each of {}", form.kind.parameters().join(", "));
    let sizes = fields.parsed("size", &wanted, |text| {
        list(text, |size| Some(size.into())).filter(|sizes| sizes.len() == form.sizes.len())
    });
    form.sizes = sizes.unwrap_or(form.sizes);
    form.values = fields.take("values").map_or(form.values, Into::into);
    form.start = fields.take("start").map_or(form.start, |rows| rows.replace('/', "\n").into());
    let settings = Problem {
        ordering: fields.read("ordering", Ordering::named).unwrap_or(base.ordering),
        branching: fields.read("branch", Branching::named).unwrap_or(base.branching),
        descending: fields.flag("descending"),
        strict: fields.flag("strict") || base.strict,
        encoding: fields.read("encoding", Encoding::read).unwrap_or(base.encoding),
        ..base
    };
    desk.searching = match form.applied_to(&settings).and_then(Searching::of) {
        Ok(searching) => searching,
        Err(error) => {
            fields.complain("size", &error.to_string());
            Searching { form, error: Some(error.to_string()), ..Searching::default() }
        }
    }
    .into();
    read_place(&mut desk.searching, fields);
    desk.settle();
    let to = read_step(fields, desk.cursor());
    desk.go(to);
}

fn read_place(searching: &mut Searching, fields: &mut Fields) {
    let (shape, values) = (searching.tree.shape, searching.tree.problem.values);
    let value = |text: &str| {
        text.parse::<u32>().ok().filter(|&value| value < values).map(|value| value as i32)
    };
    let decision = |item: &str| {
        let (place, given) = item.split_once(':')?;
        let (row, column) = place.split_once('.')?;
        let offset = |text: &str, count| {
            text.parse::<usize>().ok()?.checked_sub(1).filter(|&offset| offset < count)
        };
        Some(Decision {
            cell: offset(row, shape.rows)? * shape.columns + offset(column, shape.columns)?,
            value: value(given)?,
            is_taken: true,
        })
    };
    if let Some(decisions) =
        fields
            .parsed("set", "a list of cells with values, as in 1.2:1", |text| list(text, decision))
    {
        searching.decide(&decisions);
    }
    let matrix = |text: &str| {
        text.chars()
            .filter(|&letter| letter != ',')
            .map(|digit| value(&digit.to_string()))
            .collect::<Option<Vec<_>>>()
            .filter(|cells| cells.len() == shape.cells())
    };
    let [from, to] = ["matrix", "twin"]
        .map(|key| fields.parsed(key, "a matrix of this size, as in 001,110", matrix));
    searching.swapping = from.map(|from| Swapping::of(from, shape));
    to.into_iter().for_each(|twin| searching.apply(SearchAction::Visit(twin, Move::First)));
}

pub fn write(desk: &Desk, fields: &mut Fields) {
    let (searching, tree, usual) = (&desk.searching, &desk.searching.tree, Problem::default());
    let (problem, form) = (&tree.problem, SearchForm::of(&tree.problem));
    fields.put("model", KINDS[form.kind as usize].0);
    fields.put("size", form.sizes.join(","));
    let settings = [
        ("values", form.values.to_string(), problem.values != usual.values),
        ("start", form.start.replace('\n', "/"), !problem.start.is_empty()),
        ("ordering", problem.ordering.name().to_owned(), problem.ordering != usual.ordering),
        ("branch", problem.branching.name().to_owned(), problem.branching != usual.branching),
    ];
    settings
        .into_iter()
        .filter(|setting| setting.2)
        .for_each(|(key, value, _)| fields.put(key, value));
    fields.put_flag("strict", problem.strict);
    fields.put_flag("descending", problem.descending);
    write_encoding(&problem.encoding, fields);
    let digits =
        |matrix: &[i32]| joined(matrix.chunks(tree.shape.columns).map(|row| joined(row, "")), ",");
    match (desk.part, &searching.swapping) {
        (Part::Swap, Some(swapping)) => fields.put("matrix", digits(&swapping.matrix())),
        (Part::Twins, Some(swapping)) => {
            fields.put("matrix", digits(&swapping.original));
            fields.put("twin", digits(&swapping.goal()));
            write_step(swapping.cursor, fields);
        }
        (Part::Steps, _) => {
            let decision = |Decision { cell, value, .. }| {
                format!("{}.{}:{value}", tree.shape.place(cell).0, tree.shape.place(cell).1)
            };
            if tree.is_by_hand {
                fields.put(
                    "set",
                    joined(tree.nodes.iter().filter_map(|node| node.decision).map(decision), ","),
                );
            }
            write_step(searching.cursor, fields);
        }
        _ => {}
    }
}
