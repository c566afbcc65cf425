//! MiniZinc models. `tests/command/models.rs` has MiniZinc itself judge many more.

use gaclex::Instance;

use crate::pasted::read;

const X: &str = "array[1..2] of var 0..2: x;\n";

fn refusal(model: &str) -> String {
    Instance::parse(model).map(|instance| instance.to_json()).unwrap_err().to_string()
}

#[test]
fn what_changes_no_domain_is_passed_over() {
    for items in [
        r#"constraint lex_less(x, [1,0]); solve satisfy; output ["x = \(x); done\n"];"#,
        r#"output ["\(join("%;", [")"])) \" ;"]; constraint lex_less(x, [1,0]);"#,
        "output let { int: k = 1; } in [show(k)]; constraint lex_less(x, [1,0])",
        "constraint symmetry_breaking_constraint(lex_less(x, [1,0]));
         solve :: int_search(x, input_order, indomain_min) satisfy;",
        r#"constraint :: "rows" (redundant_constraint(x < [1,0,]) :: domain);"#,
        "ann: order = seq_search([]); constraint lex_less(x, [1,0]); solve :: order satisfy;",
        "/*/ constraint x[1] = 1; */ constraint lex_less(x, [1,0]); % constraint x[1] = 1;",
    ] {
        assert_eq!(read(&format!("{X}{items}")), "0..2 0..2 < 1 0", "{items}");
    }
}

#[test]
fn each_way_to_give_a_domain_is_read() {
    for (model, meant) in [
        (
            "array[1..n] of var 0..top: x;\npar int: n;\nint: top = n + 1;\nn = 2;\n\
             constraint lex_greater(x, [3,1]);",
            "0..3 0..3 > 3 1",
        ),
        ("var 1..2 union 6..7: u;\nconstraint lex_lesseq([u], [6]);", "u ≤ 6 u in {1,2,6,7}"),
        ("int: n = 7; var -n div 2..-2^2: u; constraint [u] < [-n mod 2];", "u < -1 u in -3..4"),
        (
            "array[0..1] of var 0..3: x :: add_to_output = array1d(0..1, [2, _]);\n\
             constraint lex_less(x, [x[0],2]);",
            "2 0..3 < 2 2",
        ),
        (
            "array[1..3] of var 0..2: x;\nconstraint x[1] = 2 /\\ 2 > x[2];\n\
             constraint x[3] != 1;\nconstraint lex_less(x[2..3], reverse([0] ++ x[1..1]));",
            "0..1 {0,2} < 2 0",
        ),
        (
            "var int: u;\nconstraint u >= -1;\nconstraint u <= 1;\nconstraint [u] > [0];",
            "u > 0 u in -1..1",
        ),
        (
            "array[1..2] of var bool: p;\nconstraint not p[1];\nconstraint p[2];\n\
             constraint p <= [true, false];",
            "0 1 ≤ 1 0",
        ),
    ] {
        assert_eq!(read(model), meant, "{model}");
    }
}

#[test]
fn a_sign_that_minizinc_refuses_between_two_index_sets_brings_a_notice() {
    let notices = |constraint| {
        let model = format!("{X}array[0..1] of var 0..3: y;\nconstraint {constraint};");
        Instance::parse_with_notices(model).unwrap().1
    };
    assert!(notices("x <= y")[0].contains("different index sets"));
    assert!(notices("x <= array1d(y)").is_empty());
    assert!(notices("lex_lesseq(x, y)").is_empty());
}

#[test]
fn anything_else_is_refused_by_its_line_and_its_cause() {
    for (item, cause) in [
        ("constraint x[1] = 1 \\/ x[2] = 1;", "“\\/ x[2] = 1;” is more than is read"),
        ("constraint x[1] = 1 -> x[2] = 1;", "“-> x[2] = 1;” is more than is read"),
        ("constraint x[1] < x[2];", "“x[1] < x[2];” is more than is read"),
        ("constraint x[1] + x[2] = 2;", "“+ x[2] = 2;” is more than is read"),
        ("constraint x != [0,0];", "is more than is read"),
        ("constraint alldifferent(x);", "“alldifferent(x);” is more than is read"),
        ("constraint forall(i in 1..2)(x[i] > 0);", "is more than is read"),
        ("solve maximize x[1];", "“maximize x[1];” is more than is read"),
        ("include \"mine.mzn\";", "“include \"mine.mzn\";” is more than is read"),
        ("predicate lex_less(int: a, int: b) = true;", "“predicate lex_less"),
        ("var 0.0..1.0: f;", "is more than is read"),
        ("constraint lex_less([0], [1]);", "a second lex constraint"),
        ("constraint x[1] > 2;", "leaves x[1] no value"),
        ("constraint x[3] = 0;", "this index is outside its array"),
        ("constraint z = 0;", "“z” is not declared"),
        ("array[1..2] of var 0..1: q;", "q[1] is not in the constraint"),
        ("var 0..1: u = 2;", "“u” is given a value outside its domain"),
        ("1..3: n = 4;", "“n” is given a value outside its domain"),
        ("array[0..1] of int: b = [1,2];", "the value has the indices 1..2, and not"),
        ("array[int] of int: b = array1d(0..2, [1,2]);", "a range as long as its array"),
        ("var set of 1..2: s;", "“s” holds sets"),
        ("int: n;", "“n” has no value"),
        ("int: n = m; int: m = n;", "“n” is defined by itself"),
        ("int: n = 1; n = 2;", "“n” is given a value twice"),
        ("int: x = 1;", "“x” is declared twice"),
        ("int: n = 1 div 0;", "divides by zero"),
        ("int: n = 9 ^ 99;", "is out of range"),
        ("int: n = x[1];", "a constant integer should stand here"),
        ("output [\"x\"] constraint x[1] = 1;", "has not ended before the next “constraint”"),
        ("output [\"x]; constraint x[1] = 1;", "this string is not closed"),
        ("output [x; constraint x[1] = 1;", "the model ends inside this item"),
        ("array[1..2000000000] of var 0..1: p;", "there are more than 100,000 positions"),
    ] {
        let error = refusal(&format!("{X}constraint lex_less(x, [1,0]);\n{item}"));
        assert!(error.starts_with("line 3: ") && error.contains(cause), "{item}: {error}");
    }
    let unbounded = refusal(&format!("{X}constraint lex_less(x, [1,_]);"));
    assert!(unbounded.starts_with("line 2: _ has no bounded domain"));
}

#[test]
fn no_model_can_exhaust_the_stack_or_the_memory() {
    let later: String = (0..9_999).map(|at| format!("int: n{at} = n{};", at + 1)).collect();
    let copies = "constraint length(reverse(w)) > 0;".repeat(9_999);
    for (item, cause) in [
        (format!("int: n = {};", "(".repeat(9_999)), "is more than is read"),
        (format!("int: n = {}1;", "-".repeat(9_999)), "is more than is read"),
        (format!("output [{}];", "\"\\(".repeat(9_999)), "this string is not closed"),
        (later, "too long a chain"),
        (format!("array[1..99999] of var 0..0: w; {copies}"), "too large"),
    ] {
        assert!(refusal(&format!("{X}{item}")).contains(cause), "{cause}");
    }
    let sum = format!("{X}constraint x < [0{}, 0];", "+1".repeat(9_999));
    assert_eq!(read(&sum), "0..2 0..2 < 9999 0");
}

#[test]
fn the_longest_vectors_are_read_when_written_out() {
    let array =
        |name| format!("array[1..100000] of var 0..1: {name} = [{}];\n", "_,1,".repeat(50_000));
    let model = format!("{}{}constraint lex_less(x, y);", array("x"), array("y"));
    assert_eq!(Instance::parse(model).unwrap().b.len(), 100_000);
}
