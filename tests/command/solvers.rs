//! The exports, solved by real solvers. `scripts/test` installs them and runs these.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use gaclex::unstable::check::solution_count;
use gaclex::{Instance, propagate};
use serde_json::json;

use crate::run::{gaclex, run};

const BITS: [(&str, &str); 4] = [("01_01", "01_00"), ("___", "___"), ("1_", "0_"), ("0", "0")];
const INTEGERS: [(&str, &str); 2] =
    [("2 {1,3,4} 1..5 1..2 3..5", "0..2 1 0..4 0..1 0..2"), ("{-2,5} -1..1", "{3,5} {-6,-1}")];

struct Case {
    json: String,
    strict: bool,
    /// How many solutions we count.
    ours: usize,
}

/// Each instance under each order.
fn cases(pairs: &[(&str, &str)]) -> Vec<Case> {
    let mut cases = Vec::new();
    for (a, b) in pairs {
        for strict in [false, true] {
            let instance = Instance::new(a, b).unwrap().with_strict(strict);
            let count = solution_count(propagate(&instance).at(0), 100);
            let ours = count.exact().unwrap().parse().unwrap();
            cases.push(Case { json: instance.to_json(), strict, ours });
        }
    }
    cases
}

/// A solver that crashes also ends with a rule of equals signs.
fn is_complete(output: &str) -> bool {
    output.contains("==========") || output.contains("=====UNSATISFIABLE=====")
}

fn minizinc_count(model: &str, flags: &str) -> usize {
    let output = run(
        "minizinc",
        &format!("--solver gecode --all-solutions --input-from-stdin {flags}"),
        model.as_bytes(),
    );
    let text = String::from_utf8_lossy(&output.stdout);
    assert!(is_complete(&text), "{model}\n{}", String::from_utf8_lossy(&output.stderr));
    text.matches("----------").count()
}

#[test]
#[ignore = "needs minizinc"]
fn minizinc_counts_the_export_as_we_do_and_as_its_own_lex_does() {
    for Case { json, strict, ours } in cases(&[&BITS[..], &INTEGERS].concat()) {
        let model = gaclex("export minizinc", &json);
        assert_eq!(minizinc_count(&model, "--non-unique"), ours, "{json}");
        let global = if strict { "lex_less" } else { "lex_lesseq" };
        let declarations: Vec<_> = model.lines().filter(|line| !line.contains("alpha")).collect();
        let own = format!(
            "include \"{global}.mzn\";\n{}\nconstraint {global}(A, B);",
            declarations.join("\n")
        );
        assert_eq!(minizinc_count(&own, ""), ours, "{json}");
    }
}

#[test]
#[ignore = "needs minizinc"]
fn minizinc_counts_the_rivals_and_empty_vectors_as_we_do() {
    for Case { json, ours, .. } in cases(&[INTEGERS[1], ("", "")]) {
        for encoding in ["nested", "and", "minizinc"] {
            let model = gaclex(&format!("export minizinc --encoding {encoding}"), &json);
            assert_eq!(minizinc_count(&model, ""), ours, "{encoding} {json}");
        }
    }
}

#[test]
#[ignore = "needs minizinc"]
fn gecode_takes_the_export_of_the_extreme_values_and_prints_them_as_they_were() {
    for (a, b, solution) in [
        ("-2147483648", "-2147483648", "A = [-2147483648];\nB = [-2147483648];"),
        ("2147483647", "{0,2147483647}", "A = [2147483647];\nB = [2147483647];"),
        ("{-2147483648,2147483647}", "-2147483647", "A = [-2147483648];\nB = [-2147483647];"),
    ] {
        let model = gaclex("export minizinc", &format!("A: {a}\nB: {b}"));
        let output =
            run("minizinc", "--solver gecode --all-solutions --input-from-stdin", model.as_bytes());
        assert_eq!(
            String::from_utf8_lossy(&output.stdout),
            format!("{solution}\n----------\n==========\n"),
            "{model}"
        );
    }
}

#[test]
#[ignore = "needs minizinc"]
fn gecode_takes_the_export_of_every_integer() {
    const ALL: &str = "-2147483648..2147483647";
    for (b, expected) in [
        ("-2147483647", ["[-2147483647] [-2147483647]", "[-2147483648] [-2147483647]"]),
        (
            &format!("{ALL} --choose A[1]=2147483646"),
            ["[2147483646] [2147483646]", "[2147483646] [2147483647]"],
        ),
    ] {
        let model = gaclex(&format!("export minizinc -a {ALL} -b {b}"), "");
        assert!(model.contains("are left out"), "{model}");
        let model = model.replace("A = ", "").replace(r";\nB =", "").replace(r";\n", r"\n");
        assert_eq!(Vec::from_iter(solutions(&model)), expected);
    }
}

#[test]
#[ignore = "needs minizinc"]
fn a_hole_in_a_wide_domain_is_kept_and_flattens_to_little() {
    for (instance, count) in [
        ("-a {0..2,10..1000000} -b 12", 6),
        ("-a 999990 -b {0..999991,999999}", 3),
        ("-a 0..1000000 -b 4 --choose A[1]!=2", 4),
    ] {
        assert_eq!(minizinc_count(&gaclex(&format!("export minizinc {instance}"), ""), ""), count);
    }
    for instance in
        ["-a {0..100000,200000} -b 0..200000", "-a 0..100000 -b 0..100000 --choose A[1]!=2"]
    {
        let model = gaclex(&format!("export minizinc {instance}"), "");
        let flags = "--solver gecode -c --input-from-stdin --output-fzn-to-stdout --no-output-ozn";
        let flat = run("minizinc", flags, model.as_bytes()).stdout;
        assert!((100..5_000).contains(&flat.len()), "{instance}: {} bytes", flat.len());
    }
}

#[test]
#[ignore = "needs picosat"]
fn a_sat_solver_counts_the_export_as_we_do() {
    for Case { json, ours, .. } in cases(&[&BITS[..], &[("", "")]].concat()) {
        // `nested` is left out because it leaves X open, so that one solution has several models.
        for encoding in ["alpha", "and", "minizinc"] {
            let cnf = gaclex(&format!("export dimacs --encoding {encoding}"), &json);
            let output = run("picosat", "--all", cnf.as_bytes());
            let text = String::from_utf8_lossy(&output.stdout);
            assert!(text.ends_with(&format!("s SOLUTIONS {ours}\n")), "{encoding} {json}: {text}");
        }
    }
}

/// Each model's A and B, as DIMACS numbers them, with one that recurs only once.
fn sat_vectors(cnf: &str, variables: usize) -> BTreeSet<Vec<bool>> {
    let text = String::from_utf8(run("picosat", "--all", cnf.as_bytes()).stdout).unwrap();
    assert!(text.contains("s SOLUTIONS"), "{cnf}");
    let values = text.lines().filter_map(|line| line.strip_prefix("v "));
    let literals: Vec<_> = values.flat_map(str::split_whitespace).collect();
    let models = literals.split(|&literal| literal == "0").filter(|model| !model.is_empty());
    models.map(|model| model[..variables].iter().map(|it| !it.starts_with('-')).collect()).collect()
}

#[test]
#[ignore = "needs minizinc and picosat"]
fn the_solvers_find_the_ordered_vectors_in_encodings_for_bits_and_in_formulas() {
    let encodings = [
        "three-clause",
        "X[0]\nX[i] <=> X[i-1] & (A[i] <=> B[i])\nX[i-1] & A[i] => B[i]\n!X[n] if strict",
        "X[1]\nX[i] => A[i] < B[i] | (!A[i] | B[i]) & X[i+1]\n!X[n+1] if strict",
    ];
    let all = (0..64).map(|bits| Vec::from_iter((0..6).map(|at| bits >> at & 1 == 1)));
    for encoding in encodings {
        for relation in ["<=", "<", ">=", ">"] {
            let is_ordered = |both: &Vec<bool>| match both[..3].cmp(&both[3..]) {
                Ordering::Less => relation.contains('<'),
                Ordering::Equal => relation.contains('='),
                Ordering::Greater => relation.contains('>'),
            };
            let expected: BTreeSet<_> = all.clone().filter(is_ordered).collect();
            let json = json!({"a": "___", "b": "___", "relation": relation, "encoding": encoding});
            let export = |language| gaclex(&format!("export {language}"), &json.to_string());
            assert_eq!(sat_vectors(&export("dimacs"), 6), expected, "{json}");
            assert_eq!(minizinc_count(&export("minizinc"), ""), expected.len(), "{json}");
        }
    }
}

#[test]
#[ignore = "needs minizinc and picosat"]
fn the_exports_keep_the_choices() {
    // A is 1 0 or 1 1, and B is 1 1.
    let instance = "-a __ -b __ --choose A[1]=1 --choose B[2]!=0";
    assert_eq!(minizinc_count(&gaclex(&format!("export minizinc {instance}"), ""), ""), 2);
    let output =
        run("picosat", "--all", gaclex(&format!("export dimacs {instance}"), "").as_bytes());
    assert!(output.stdout.ends_with(b"s SOLUTIONS 2\n"));
}

pub fn solutions(model: &str) -> BTreeSet<String> {
    let output =
        run("minizinc", "--solver gecode --all-solutions --input-from-stdin", model.as_bytes());
    let text = String::from_utf8_lossy(&output.stdout);
    assert!(is_complete(&text), "{model}\n{}", String::from_utf8_lossy(&output.stderr));
    text.lines().filter(|line| line.starts_with('[')).map(str::to_owned).collect()
}

#[test]
#[ignore = "needs picosat"]
fn a_sat_solver_counts_names_mirrored_orders_and_unequal_lengths_as_we_do() {
    let json =
        r#"{"where": "x, y in 0..1", "a": "x y _", "b": "y x", "relation": ">", "prefix": true}"#;
    let ours = solution_count(propagate(&Instance::parse(json).unwrap()).at(0), 100);
    let output = run("picosat", "--all", gaclex("export dimacs", json).as_bytes());
    assert!(output.stdout.ends_with(format!("s SOLUTIONS {ours}\n").as_bytes()));
}

#[test]
fn each_exported_constraint_is_commented_with_its_number() {
    let model = gaclex("export minizinc -a _ -b _ --strict --off 2", "");
    let numbers: String =
        model.lines().filter_map(|line| line.strip_prefix("% (")?.chars().next()).collect();
    assert_eq!(numbers, "13456");
}
