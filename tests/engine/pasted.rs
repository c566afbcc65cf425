//! The constraint as people write it: read rightly, with a notice, or refused.

use gaclex::unstable::model::Side;
use gaclex::unstable::output::{Log, minizinc};
use gaclex::{Instance, propagate};

/// In one canonical line.
pub fn read(text: &str) -> String {
    let instance = Instance::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let order = instance.options.relation().symbol();
    let names = instance.written_declarations();
    format!("{} {order} {} {names}", instance.written(Side::A), instance.written(Side::B))
        .trim_end()
        .to_owned()
}

#[test]
fn each_way_of_writing_it_is_read() {
    for (text, meant) in [
        ("A <lex B\nA: 1 0\nB: 1 1", "1 0 < 1 1"),
        ("A: 1 0\nB: 1 1\nA >= B", "1 0 ≥ 1 1"),
        ("Week 3: is A >_lex B?\n1 0\n1 1", "1 0 > 1 1"),
        ("B <lex A\nA: 1 0\nB: 1 1", "1 0 > 1 1"),
        ("Exercises on ≤lex\nA: 1 0\nB: 1 1", "1 0 ≤ 1 1"),
        ("Case n > 1\nn = 2\nA: 1 0\nB: 1 1", "1 0 ≤ 1 1"),
        ("lex_less(A,B)\nA: 1 0\nB: 1 1", "1 0 < 1 1"),
        ("X = [1,0], Y = [1,1]\nlexLessEq(Y, X)", "1 1 ≤ 1 0"),
        ("[0,1,_] <=lex [0,_,0]", "0 1 _ ≤ 0 _ 0"),
        ("01_ < 0_0", "0 1 _ < 0 _ 0"),
        ("<0,1> <lex <1,1>", "0 1 < 1 1"),
        ("Example: (0,1) ≽lex (1,1).", "0 1 ≥ 1 1"),
        ("⟨3,0..5,9⟩ >lex ⟨3,4,9⟩", "3 0..5 9 > 3 4 9"),
        ("lex_le([0..9,5,0], [4,2,1]).", "0..9 5 0 ≤ 4 2 1"),
        ("lex_chain([[0,1], [1,1]])", "0 1 ≤ 1 1"),
        (r"$[7,\{2,9\},40] \le_{lex} [7,8,12]$", "7 {2,9} 40 ≤ 7 8 12"),
        (
            concat!(
                r"\[ \langle 0, \{1,\dots,3\} \rangle \succ_{\mathrm{lex}} ",
                r"\left\langle 0,\, 2 \right\rangle \]"
            ),
            "0 1..3 > 0 2",
        ),
        ("A: 0 1 \\_ \\dots\nB: 0 \\_ 0 \\dots", "0 1 _ ≤ 0 _ 0"),
        ("\\begin{tabular}{ccc}\nA & 0 & 1 \\\\\nB & 1 & 1 \\\\\n\\end{tabular}", "0 1 ≤ 1 1"),
        ("X = <{1},{0,1}>\nY = <{0,1},{0}>", "1 _ ≤ _ 0"),
        ("\u{2329}6,1\u{232a}\n\u{3008}6,7\u{3009}", "6 1 ≤ 6 7"),
        ("| A | 0 | _ |\n| B | 0 | 0 |", "0 _ ≤ 0 0"),
        ("| i | 1 | 2 |\n|---|:-:|---|\n| **X** | 0 | _ |\n| **Y** | 0 | 0 |", "0 _ ≤ 0 0"),
        ("| i | A | B |\n|---|---|---|\n| 1 | 0 | 1 |\n| 2 | _ | 0 |", "0 _ ≤ 1 0"),
        (",A,B\n0,5,6\n1,7,8", "5 7 ≤ 6 8"),
        ("A,B\n1E+00,2.0e1\n-1.5E+01,10e-1", "1 -15 ≤ 20 1"),
        ("B,remark,A\n0,\"so, far\",5\n1,,6", "5 6 ≤ 0 1"),
        ("[P,Q,0..5] <=lex [2,1,0] where P, Q in 1..3", "P Q 0..5 ≤ 2 1 0 P, Q in 1..3"),
        ("[x,y,0..5] <=lex [2,1,0] where x, y in 1..3", "x y 0..5 ≤ 2 1 0 x, y in 1..3"),
        ("left,right\n0,1\n1,1\n0,0", "0 1 0 ≤ 1 1 0"),
        ("x, y in 1..3\n[y, x, 0] <=lex [x, y, 0]", "y x 0 ≤ x y 0 x, y in 1..3"),
        ("[a, b] <lex [b, 2] where a in {0,2}, b ∈ 1..2", "a b < b 2 a in {0,2}; b in 1..2"),
        ("x in 0..1\nx,0\n1,x", "x 0 ≤ 1 x x in 0..1"),
        ("#TODO check this\n0 1 #first\n1 1 % 2 more", "0 1 ≤ 1 1"),
        (
            "array[1..2] of var 0..20: x = [4,9];\narray[1..2] of var 0..20: y = [4,_];\n\
             constraint lex_less(x, y);\nsolve satisfy;",
            "4 9 < 4 0..20",
        ),
        (
            "int: n = 2; % size\narray[1..n] of var bool: p;\n\
             constraint p >= [p[2], p[1], true];",
            "p_1 p_2 ≥ p_2 p_1 1 p_1, p_2 in 0..1",
        ),
    ] {
        assert_eq!(read(text), meant, "{text}");
    }
}

#[test]
fn what_may_have_been_meant_otherwise_brings_a_notice() {
    for (text, notice) in [
        ("[2,6,8]\n[2,_,8]", "_ was read as {0,1} at B[2]"),
        (r#"{"a": ["_"], "b": [5]}"#, "_ was read as {0,1} at A[1]"),
        ("A,B\n0,0\n,\n1,0", "Line 3 has only empty cells"),
        ("0,1,\n1,0,", "empty cells at the end of line 1"),
        ("A strict example\n0\n1", "does not set the order"),
        ("# A >lex B\n0\n1", "another order in a comment"),
        ("X,Y\n0,1\n1,1", "If they are columns"),
        ("x,0,1\ny,1,1", "“x” was read as the name of a vector"),
        ("{1,0,0} <=lex {0,1,1}", "Braces make a set"),
        ("{1,2,3}\n{1,2,4}", "Braces make a set"),
        ("lex_chain([[_,1],[_,0]]).", "in Prolog it is any integer"),
        ("A,B,remark\n0,0,tied\n_,_,open\n1,0,last", "Column “remark” was left out"),
        ("i,A,B\n2,0,0\n1,1,0", "Column “i” was left out"),
        (",A,B\n5,0,0\n9,1,0", "Column 1 was left out"),
        ("C: 1 1\nA: 0 1\nB: 1 0", "Line 1 looks like a vector too"),
    ] {
        let (_, notices) = Instance::parse_with_notices(text).unwrap();
        assert!(notices.len() == 1 && notices[0].contains(notice), "{text}: {notices:?}");
    }
    for text in [
        "Week 3\n0 _\n_ 1",
        "0..1 5\n{0,1} 2",
        "vector,p1,p2\nA,0,1\nB,1,1",
        "{1, 3}\n{0,2}",
        "[{1,0}]\n[{2,1}]",
        "lex_chain([[0,1],[1,0]]).",
        "A,B,i,note\n0,1,1,\n1,1,2,",
    ] {
        assert_eq!(Instance::parse_with_notices(text).unwrap().1, [""; 0], "{text}");
    }
}

#[test]
fn an_error_cell_in_any_language_is_refused_wherever_it_stands() {
    for cell in [
        "#N/A",
        "#NV",
        "#N/D",
        "#WERT!",
        "#¡VALOR!",
        "#Н/Д",
        "#ЗНАЧ!",
        "#名前?",
        "#YOK",
        "#NENÍ_K_DISPOZICI",
        "#n/a",
        "#####",
        "Err:502",
    ] {
        for (layout, place) in [
            ("0;1;@;1\n0;1;@;0", "position 3"),
            ("0,@\n1,@", "position 2"),
            ("A;B\n0;0\n@;1\n1;0", "line 3"),
            ("A\tB\n0\t@", "line 2"),
        ] {
            let text = layout.replace('@', cell);
            assert!(
                Instance::parse(&text).is_err_and(|error| error.to_string().contains(place)),
                "{text}"
            );
        }
    }
}

#[test]
fn what_would_change_the_meaning_is_refused_by_its_place() {
    for (text, message) in [
        ("0;50 %;1\n0;20 %;0", "position 2: “50 %” is not a value"),
        ("0;%50\n0;%20", "position 2"),
        ("1 200;2\n1 100;3", "position 1: “1 200” could be"),
        ("A;1 200\nB;1 100", "could be one number or several"),
        ("0;- 2\n0;1", "position 2"),
        ("0 1 oops 1\n0 1 1\n0 1 0", "line 1 (A): position 3"),
        (
            "A is strictly less than B\n0\n1",
            "line 1: “A is strictly less than B” may state the order",
        ),
        ("not A <lex B\n0\n1", "says more than the order"),
        ("A \\nleq_{lex} B\n0\n1", "line 1"),
        ("A <lex B\nA >lex B\n0\n1", "so does line 1"),
        ("relation: >=\n0\n1", "is a setting"),
        ("A[1] = 0\n_\n_", "says more than is read here"),
        ("x, y in 0..1\nalldifferent(x, y)\n[x] <=lex [y]", "line 2"),
        ("[x] <=lex [0]", "“x” is not a value. If it is a variable, declare it"),
        ("x in 0..1\nx in 0..2\nx\n1", "line 2: “x” is declared twice"),
        ("X: 0\nY: 1\nX <lex Z", "no vector is called “Z”"),
        ("i,A,B\n1,0,0\n2,1,0\nSumme,1,0", "line 4: “Summe,1,0” looks like a summary"),
        (",A,B\n0,5,6\n,5,6", "line 3: “5,6” looks like a summary"),
        ("A,B,note\n0,0,\n1,0,\n1,0,Total", "line 4: “1,0,Total” looks like a summary"),
        ("A,B\n0,0\nTotal,0", "“Total” is not a value. If it heads a summary"),
        ("A,B\nleft,right\n0,0", "line 2: “left,right” has no values. If it is a second line"),
        ("A,B\n0,1,5", "line 2: under the header A, B this line has a cell in a column with no"),
        ("i,A,B\n0,1", "line 2: under the header A, B each line needs two cells"),
        ("i,A,B\n1,0,x", "line 2: column 3: “x” is not a value"),
        ("{{0,1},{1,0}}", "a set cannot hold sets. Write vectors in brackets"),
        ("[P,Q] ins 1..3, lex_chain([[P,Q],[2,1]])", "line 1: this looks like Prolog"),
        ("<instance format=\"XCSP3\" type=\"CSP\">\n</instance>", "line 1: this looks like XML"),
        ("01 <=lex __ <=lex _0", "more than two vectors"),
        ("lex_chain([[0],[1]], [op(#<)])", "line 1"),
        ("[0] <=lex [0,1]", "allow unequal lengths with “prefix”"),
        (r#"{"a": "0", "b": "0", "relation": "<=", "strict": true}"#, "contradicts"),
        (
            "from cpmpy import *\nx = intvar(0,3,shape=2)\nLexLess(x, x[::-1])",
            "programming languages are out of scope",
        ),
    ] {
        let error =
            Instance::parse(text).map(|instance| instance.to_json()).unwrap_err().to_string();
        assert!(error.contains(message), "{text}: {error}");
    }
}

#[test]
fn our_own_outputs_are_recognised() {
    let instance = Instance::new("0 _", "_ 0").unwrap();
    let trace = propagate(&instance);
    for (text, what) in [
        (Log(&trace).to_string(), "the log of a trace"),
        (serde_json::to_string(&trace).unwrap(), "this is a trace"),
        (minizinc(&instance), "model that GACLex wrote"),
    ] {
        assert!(Instance::parse(text).unwrap_err().to_string().contains(what));
    }
}
