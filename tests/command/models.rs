//! Generated MiniZinc models, read by us and solved by MiniZinc.

use gaclex::unstable::check::solution_count;
use gaclex::{Instance, propagate};

use crate::run::gaclex;
use crate::solvers::solutions;

struct Dice(u32);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (self.0 >> 16) as usize % bound
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }
}

/// Each comes to 0, 1 or 2, given that n is 3 and D is {-1, 0, 1, 2}.
const CONSTANTS: [&str; 10] = [
    "0",
    "1",
    "2",
    "n - 1 - 1",
    "-n div 2 + 1",
    "-(-n mod 2)",
    "8 - 2 * n",
    "-1^2",
    "max(D)",
    "min(n, 2^1^2 - n)",
];
const DOMAINS: [&str; 5] = ["0..2", "D", "0..n - 1", "{0} union 1..2", "D diff {-1} union {4}"];

/// Its declaration, and a bound on one of its elements.
fn array(name: &str, dice: &mut Dice) -> [String; 2] {
    let first = dice.below(3);
    let length = 1 + dice.below(3);
    let element = |_| match dice.pick(&["_", "_", "u", "v", "constant"]) {
        "constant" => dice.pick(&CONSTANTS),
        other => other,
    };
    let elements: Vec<_> = (0..length).map(element).collect();
    let indices = format!("{first}..{first} + {length} - 1");
    let mut declaration = format!("array[{indices}] of var {}: {name}", dice.pick(&DOMAINS));
    // MiniZinc cannot give a type to a list that has only blanks.
    if elements.iter().any(|&element| element != "_") {
        let assignment = format!("; {name} =");
        let sign = dice.pick(&[" =", " :: add_to_output =", &assignment]);
        declaration += &format!("{sign} array1d({indices}, [{}])", elements.join(", "));
    }
    let variable = format!("{name}[{}]", first + dice.below(length));
    let sign = dice.pick(&["=", "!=", "<", "<=", ">", ">="]);
    let constant = dice.pick(&CONSTANTS);
    let bound = match dice.below(4) {
        0 => format!("{variable} {sign} {constant}"),
        1 => format!("{constant} {sign} {variable}"),
        2 => format!("{variable} in {}", dice.pick(&DOMAINS)),
        _ => "true".to_owned(),
    };
    [declaration, bound]
}

/// With its two vectors, as MiniZinc expressions.
fn model(dice: &mut Dice) -> (String, [&'static str; 2]) {
    let [x, bound_on_x] = array("x", dice);
    let [y, bound_on_y] = array("y", dice);
    let a = dice.pick(&["x ++ [u]", "[u] ++ x", "reverse(x) ++ [u]"]);
    let b = dice.pick(&["y ++ [v]", "[v] ++ y[index_set(y)]"]);
    let order = dice.pick(&["lex_less", "lex_lesseq", "lex_greater", "lex_greatereq"]);
    let wrapper = dice.pick(&["", "symmetry_breaking_constraint", "redundant_constraint"]);
    let mut items = vec![
        x,
        y,
        format!("include \"{order}.mzn\""),
        format!("constraint {wrapper}({order}({a}, {b}))"),
        format!("constraint {bound_on_x} /\\ {bound_on_y}"),
    ];
    items.extend(
        [
            "par int: n = 3",
            "set of int: D = -1..n - 1",
            "var 1..2: u",
            "var {0, 2}: v",
            "solve :: int_search([u, v], input_order, indomain_min) satisfy",
        ]
        .map(str::to_owned),
    );
    let mut text = String::new();
    while !items.is_empty() {
        text += &items.remove(dice.below(items.len()));
        text += ";\n";
    }
    (text, [a, b])
}

#[test]
#[ignore = "needs minizinc"]
fn a_generated_model_has_the_solutions_that_minizinc_finds() {
    let mut dice = Dice(2002);
    let mut solved = 0;
    for _ in 0..80 {
        let (model, [a, b]) = model(&mut dice);
        let model = format!("{model}output [\"\\({a}) \\({b})\\n\"];");
        let theirs = solutions(&model);
        let instance = match Instance::parse(&model) {
            Ok(instance) => instance,
            Err(error) => {
                assert!(error.to_string().contains("has no solution"), "{model}\n{error}");
                assert!(theirs.is_empty(), "{model}\n{error}");
                continue;
            }
        };
        let count = solution_count(propagate(&instance).at(0), 100);
        assert_eq!(count.to_string().replace(',', ""), theirs.len().to_string(), "{model}");
        let exported = gaclex("export minizinc", &model);
        let exported = exported.replace(r"A = \(A);\nB = \(B);\n", r"\(A) \(B)\n");
        assert_eq!(solutions(&exported), theirs, "{model}");
        solved += usize::from(!theirs.is_empty());
    }
    assert!(solved >= 40, "only {solved} had a solution");
}
