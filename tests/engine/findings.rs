//! What a verdict says is wrong, which clauses it needs, and the table of them in the docs.

use gaclex::unstable::check::Proved;
use gaclex::unstable::explain::{Finding, Flaw, Needs};
use gaclex::unstable::model::{Encoding, Options};
use gaclex::{Property, prove};

const HARVEY: &str = "X[0]\nX[i-1] <=> A[i] < B[i] + X[i]\nX[n] unless strict\n!X[n] if strict";
const LIGHT: &str = "X[0]\nX[i-1] => A[i] < B[i] + X[i]";

fn fault(text: &str, property: Property) -> String {
    match Finding::of(&prove(text, "<=").unwrap(), property) {
        Finding::Refuted { instance, fault } => {
            format!("{} and {} {fault}", instance.a, instance.b)
        }
        Finding::Proved => panic!("{text} has that property"),
    }
}

fn diagnosis(text: &str, relation: &str) -> Option<String> {
    Flaw::of(prove(text, relation).unwrap().options())?.diagnosis()
}

#[test]
fn a_lost_solution_is_put_down_to_its_clauses() {
    let lost = |text| fault(text, Property::KeepsSolutions);
    assert_eq!(
        lost("X[0]\nA[i] <= B[i]"),
        "0 1 and 1 0 is in order, but (2) rejects it: propagation breaks (2) at i = 2"
    );
    assert_eq!(
        lost("X[0]\nX[n] | !X[n]\nX[i-1] => A[i] < B[i]"),
        "0 and 0 is in order, but (1) and (3) together reject it: propagation breaks (3) at i = 1"
    );
    assert_eq!(
        lost("X[i] <=> X[i-1]\nX[i] <=> !X[i-1]"),
        "0 and 0 is in order, but (1) and (2) together reject it, whatever X is"
    );
}

#[test]
fn a_setting_that_should_not_be_is_spelled_out() {
    assert_eq!(
        fault("X[0]\nX[i-1] => X[i]", Property::RejectsOthers),
        "1 and 0 is out of order, but X = ⟨1, 1⟩ satisfies every clause"
    );
    assert_eq!(
        fault("three-clause", Property::CountsOnce),
        "0 and 1 is in order, and both X = ⟨1, 0⟩ and X = ⟨1, 1⟩ satisfy every clause, so a \
        solver would count it again"
    );
}

#[test]
fn clauses_for_another_order_are_told_so() {
    let reversed = "X[0]\nX[i-1] => B[i] < A[i] + X[i]\n!X[n] if strict";
    let said = |text, relation| diagnosis(text, relation).unwrap();
    assert!(said(reversed, "<=").starts_with("The clauses encode the opposite order, A ≥lex B."));
    assert!(said(reversed, "<").contains("opposite order, A >lex B."));
    assert!(said(reversed, ">=").contains("written for ≥lex, so once mirrored"));
    assert!(said(LIGHT, ">").contains("a tie, which they allow"));
    assert!(said(&format!("{LIGHT}\n!X[n]"), "<=").contains("a tie, which they forbid"));
    assert_eq!(diagnosis("A[i] >= B[i]", "<="), None);
}

#[test]
fn the_paper_needs_five_only_beyond_bits() {
    let needs = Needs::of(&Proved::of(&Options::default(), None));
    let said = Property::ALL.map(|property| needs.sentence(property).unwrap_or_default());
    assert_eq!(said[0], "");
    assert_eq!(said[1], "It needs (1) and (4).");
    assert_eq!(said[2], "It needs (1), (2), (3) and (4).");
    assert_eq!(said[3], "It needs (1), (4) and (5).");
    assert_eq!(needs.spare_sentence(), None);
    let on_bits = Needs::of(&Proved::of(&Options::default(), Some(2)));
    assert_eq!(on_bits.sentence(Property::Gac).unwrap(), "It needs (1) and (4).");
    assert_eq!(
        on_bits.spare_sentence().unwrap(),
        "Under A ≤lex B, (5) can go with no verdict lost."
    );
}

#[test]
fn needs_are_told_clause_by_clause_and_only_of_verdicts_that_hold() {
    let needs = |text| Needs::of(&prove(text, "<").unwrap());
    assert_eq!(needs(HARVEY).sentence(Property::Gac).unwrap(), "It needs (1), (2a), (2b) and (4).");
    let twice = format!("{LIGHT}\n!X[n] if strict\n!X[n]");
    assert!(needs(&twice).spare_sentence().unwrap().contains("any one of (3) and (4) can go"));
    assert_eq!(needs(&twice).sentence(Property::CountsOnce), None);
    assert_eq!(needs("A[i] < B[i]\n!X[n]\nX[0]").sentence(Property::Gac), None);
    assert_eq!(needs("X[0]").spare_sentence(), None);
}

#[test]
fn the_table_in_the_docs_is_what_the_prover_finds() {
    let page = include_str!("../../docs/encoding.md");
    for encoding in Encoding::built_in() {
        let lengths = |property, values| {
            let length = |strict| {
                let options = Options { strict, ..Options::default().with_encoding(encoding) };
                let found = Proved::of(&options, values).counterexample(property).cloned();
                found.map_or("–".to_owned(), |instance| instance.length().to_string())
            };
            let lengths = [false, true].map(length).join(" / ");
            if lengths == "– / –" { "yes".to_owned() } else { format!("no: {lengths}") }
        };
        let repeated: Vec<_> = encoding.clauses.iter().filter(|it| it.is_repeated()).collect();
        let literals: usize = repeated.iter().map(|clause| clause.terms().count()).sum();
        let gac = lengths(Property::Gac, None);
        let cells = [
            format!("{} / {literals}", repeated.len()),
            lengths(Property::KeepsSolutions, None),
            lengths(Property::RejectsOthers, None),
            lengths(Property::CountsOnce, None),
            if encoding.is_for_bits() { "bits only".to_owned() } else { gac },
            lengths(Property::Gac, Some(2)),
        ];
        let start = format!("| `{}` | {} |", encoding.name, encoding.title);
        let row = page.lines().find(|line| line.starts_with(&start)).expect(&start);
        let end = format!("| {} |", cells.join(" | "));
        assert!(row.ends_with(&end), "{row}\nshould end {end}");
    }
}
