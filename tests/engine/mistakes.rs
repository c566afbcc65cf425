//! Encodings that are refused: where, why, and what mends them.

use gaclex::unstable::model::MistakeKind::{
    Ambiguous, Index, SecondArray, Syntax, TooLarge, TwoPairs,
};
use gaclex::unstable::model::{Encoding, Mistake};
use proptest::prelude::*;

use crate::generate::seeded;

fn mistake(text: &str) -> Mistake {
    Encoding::written(text).expect_err(text)
}

#[test]
fn a_mistake_has_its_kind_its_place_and_its_cause() {
    for (text, kind, marked, cause) in [
        ("α[i] = 2", Syntax, "2", "0 or 1 should stand here"),
        ("A[i] < 1", Syntax, "<", "= or != should stand here"),
        ("X[i] =>", Syntax, "", "not the end of the line"),
        ("X[i] @ X[i-1]", Syntax, "@", "is no sign of a formula"),
        (r"X_i \oplus X_{i-1}", Syntax, r"\oplus", "is no sign of a formula"),
        ("X_i-1 => X_i", Syntax, "-", "without braces"),
        ("X[i] X[i-1]", Syntax, "X", "cannot follow"),
        ("X[0] & tied", Syntax, "tied", "has no index"),
        ("X[]", Syntax, "]", "an index such as"),
        ("(17) X[0]", Syntax, "17", "a number from 1 to 16"),
        ("X[n] if loose", Syntax, "loose", "“strict” should stand here"),
        ("X[i] for each i", Syntax, "each", "a range such as"),
        ("X[i] <= X[i-1]", Syntax, "X[i] <= X[i-1]", "only the vectors"),
        ("A[i] < A[i]", Syntax, "A[i] < A[i]", "with itself"),
        ("A[i] <= B[i] + X[i]", Syntax, "A[i] <= B[i] + X[i]", "Harvey's"),
        ("A[i] < B[i] + A[i]", Syntax, "A[i] < B[i] + A[i]", "Harvey's"),
        (r"\bar{a}_i < b_i", Syntax, "<", "cannot follow"),
        ("X[i] <=> X[i]", Syntax, "X[i] <=> X[i]", "always true"),
        ("X[0]\nvectors x, y", Syntax, "vectors", "only open the first line"),
        ("vectors x", Syntax, "", "a vector's name"),
        ("# nothing", Syntax, "", "there is no clause"),
        ("vectors x, x\nb[0]", Ambiguous, "x", "different names"),
        ("X[i-1] -> A[i] -> B[i]", Ambiguous, "->", "grouped two ways"),
        ("α[0] = 1\na[i] = 1 => A[i] <= B[i]", Ambiguous, "a", "write α, alpha or X"),
        ("(1) X[0]\n(1) X[n]", Ambiguous, "(1)", "used twice"),
        ("X[1]\n!X[n]", Ambiguous, "!X[n]", "this line the ends are X[0] and X[n], but"),
        ("X[1]\nX[i-1] | A[i]", Ambiguous, "X[i-1] | A[i]", "this line X[i] stands after pair i"),
        ("X[i-1] | A[i]\nX[i+1] | A[i]", Ambiguous, "X[i+1] | A[i]", "read two ways"),
        ("X[i-1] & A[i-1] & A[i] => B[i]", TwoPairs, "A[i]", "a clause may span one pair, and"),
        ("A[i] < B[i+1]", TwoPairs, "B[i+1]", "this one spans two"),
        ("A[i] & B[i+1]", TwoPairs, "B[i+1]", "a formula may span one pair"),
        ("X[i-1] => Y[i] | A[i] < B[i]", SecondArray, "Y", "may be one array of 0/1 variables"),
        ("X[i+2] => A[i] < B[i]", Index, "X[i+2]", "outside the clause's position"),
        ("X[i-1] => X[i+1]", Index, "X[i+1]", "outside the clause's position"),
        ("X[1] <=> A[1] = B[1]", Index, "A[1] = B[1]", "no fixed index"),
        ("X[0] | X[n]", Index, "X[n]", "only of that one"),
        ("X[n-1]", Index, "X[n-1]", "the ends of the chain"),
        ("X[0] = 1 if strict", Index, "if strict", "only a closing clause"),
        ("X[i] => X[i-1]\n!X[m]", Index, "X[m]", "m is a second"),
        ("X[i] for 1 <= i < n", Index, "for 1 <= i < n", "must have n values"),
        ("A[i] for i in 2..n+1", Index, "for i in 2..n+1", "over this range"),
    ] {
        let mistake = mistake(text);
        assert_eq!((mistake.kind, &text[mistake.span.clone()]), (kind, marked), "{mistake}");
        assert!(mistake.to_string().contains(cause), "{text}: {mistake}");
    }
}

#[test]
fn lines_and_columns_count_characters_under_any_line_ends() {
    for line_end in ["\n", "\r\n", "\r"] {
        let text = ["α[0]", "", "α[i] ⇒ α[i] = 2"].join(line_end);
        assert!(mistake(&text).to_string().starts_with("line 3, column 15: 0 or 1"));
    }
}

#[test]
fn the_offered_edit_mends_the_text() {
    for (text, mended) in [
        ("X[0]\na[i] => A[i] = B[i]", "X[0]\nX[i] => A[i] = B[i]"),
        ("b[i] => A[i] = B[i]", "α[i] => A[i] = B[i]"),
        ("b[1]\nb[i] -> x[i] <= y[i]", "vectors x, y\nb[1]\nb[i] -> x[i] <= y[i]"),
        ("X[i] = (A[i] = B[i])", "X[i] <=> (A[i] = B[i])"),
        ("X[i] & (A[i] | B[i] # or", "X[i] & (A[i] | B[i]) # or"),
        ("X[i) | A[i]", "X[i] | A[i]"),
        ("X[i] | A[i])", "X[i] | A[i]"),
        ("!X[n] strict", "!X[n] if strict"),
        ("X[0]\n(1) X[n]", "X[0]\n(2) X[n]"),
    ] {
        assert_eq!(mistake(text).edit().unwrap().applied_to(text), mended);
        assert!(Encoding::written(mended).is_ok(), "{mended}");
    }
}

#[test]
fn what_is_too_large_is_refused_at_once() {
    let nested = |opening: &str, depth| opening.repeat(depth) + "X[i]" + &")".repeat(depth);
    assert!(Encoding::written(&nested("(", 32)).is_ok());
    for (text, limit) in [
        (nested("(", 33), "at most 32 deep"),
        ("!".repeat(1000) + "X[i]", "at most 32 deep"),
        (nested("(", 1_000_000), "at most 4,000 signs"),
        (nested("X[i-1] <=> (", 30), "limit of 256 clauses"),
        (["A[i] & X[i]"; 40].join("|"), "limit of 256 clauses"),
        (["X[i]"; 65].join("|"), "limit of 64 literals"),
        (["X[i]"; 9].join("|"), "at most 8 literals"),
        ("X[i]\n".repeat(17), "at most 16 clauses"),
        ("vectors x, y\n".to_owned() + &"X[i]\n".repeat(1_000_000), "at most 16 clauses"),
        ("X[i-1] <=> A[i] < B[i] + X[i]\n".repeat(5), "with this line it has 20"),
    ] {
        let mistake = mistake(&text);
        assert_eq!(mistake.kind, TooLarge);
        assert!(mistake.cause.contains(limit), "{mistake}");
    }
}

const SOUND: [&str; 5] = [
    "( 1 ) X[ 0 ] \n X[ i - 1 ] <=> A[ i ] < B[ i ] + X[ i ] \n ! X[ n ] if strict",
    r"vectors x , y \n b[ 1 ] \n forall ( i in 1 .. n ) ( b[ i ] -> x[ i ] \/ b[ i + 1 ] ) ;",
    r"( 0 \le k < n ) \bar { α } _ k \lor a _ { k + 1 } = 0 \tag { 2 }",
    "X[ i ] & ( A[ i ] != B[ i ] | X[ i + 1 ] ) <- ! ( A[ i ] <=> X[ i ] )",
    "X[ n ] <=> ! X[ n ] unless strict # é \n X[ 0 ] = 99999999999",
];

/// A text that is sound or nearly so, with a few of its words changed for others.
fn damaged() -> impl Strategy<Value = String> {
    let words = |text: &'static str| text.split(' ').map(|word| word.replace(r"\n", "\n"));
    let any_word = prop::sample::select(Vec::from_iter(SOUND.into_iter().flat_map(words)));
    let edits = prop::collection::vec((any::<prop::sample::Index>(), 0..3, any_word), 0..3);
    (prop::sample::select(&SOUND[..]), edits).prop_map(move |(text, edits)| {
        let mut words: Vec<_> = words(text).collect();
        for (place, manner, word) in edits {
            let place = place.index(words.len());
            match manner {
                0 => words[place] = word,
                1 => words.insert(place, word),
                _ => drop(words.remove(place)),
            }
        }
        words.join(" ")
    })
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn any_text_prints_back_or_is_refused_at_a_place_in_it(text in damaged()) {
        match Encoding::written(&text) {
            Ok(read) => prop_assert_eq!(Encoding::written(&read.to_string()), Ok(read)),
            Err(mistake) => {
                prop_assert!(text.get(mistake.span.clone()).is_some_and(|it| !it.contains('\n')));
                prop_assert!(mistake.edit().is_none_or(|edit| edit.applied_to(&text) != text));
            }
        }
    }
}
