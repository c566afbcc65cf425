//! The command line, and its help.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use gaclex::Error;
use gaclex::unstable::engine::Label;
use gaclex::unstable::explain::picture::Form;
use gaclex::unstable::model::{Choice, Encoding, Options, Relation, Translation};
use gaclex::unstable::search::{Branching, Model, Ordering, Problem};

const EXAMPLES: &str = "\
Examples:
  gaclex trace -a '0 1 _ 0 1' -b '0 1 _ 0 0'     the paper's example
  gaclex census --length 2 --values 3 --off 5    how often (5) is needed
  gaclex search bibd 7 3 1                       the Fano plane
  gaclex export minizinc -a 01_01 -b 01_00       a model for a real solver

Exit status: 0 with a result, a failed propagation included; 2 on bad input.";

const TRACE_EXAMPLES: &str = "\
Notation: 0 1 _ 0 1 or 01_01, where _ is {0,1}; also ranges and sets, as in 2 {1,3,4} -1..5.

Examples:
  gaclex trace -a 01_01 -b 01_00
  gaclex trace -a 1 -b 0..2 --off 5
  gaclex trace -a __1_ -b __0_ --choose 'A[1]=1' --choose 'B[2]!=0'
  gaclex trace --where 'x, y in 1..3' -a 'y x' -b 'x 2' --relation '>'
  gaclex trace instance.csv --strict --format json
  gaclex trace -a 01_01 -b 01_00 --format svg --step 4 > board.svg
  gaclex trace -a 01_01 -b 01_00 --format pptx > steps.pptx
  gaclex trace -a 01_01 -b 01_00 --format frame > steps.tex
  gaclex trace --format worksheet --seed 7 > sheet.tex";

const PROVE_EXAMPLES: &str = "\
Examples:
  gaclex prove --off 5
  gaclex prove --off 5 --values 2
  gaclex prove --encoding-file mine.txt --strict";

const SEARCH_EXAMPLES: &str = "\
Examples:
  gaclex search matrix 3 3
  gaclex search matrix 3 3 --branch backwards --encoding and
  gaclex search bibd 7 3 1 --order rows
  gaclex search bibd 7 7 3 3 1";

/// See how A ≤lex B propagates under Gent, Prosser and Smith's 0/1 encoding.
#[derive(Parser)]
#[command(name = "gaclex", version, after_help = EXAMPLES)]
pub enum Command {
    /// Propagate an instance and print every step
    #[command(after_help = TRACE_EXAMPLES)]
    Trace(TraceArguments),
    /// Check every instance of one size against brute force
    #[command(after_help = "Example:\n  gaclex census --length 3 --values 2 --encoding and")]
    Census(CensusArguments),
    /// Decide for every length whether an encoding is right, and reaches GAC
    #[command(after_help = PROVE_EXAMPLES)]
    Prove(ProveArguments),
    /// Count the matrices or block designs that are left by ordering rows and columns
    #[command(after_help = SEARCH_EXAMPLES)]
    Search(SearchArguments),
    /// Write an instance and its encoding for another solver
    #[command(after_help = "Example:\n  gaclex export dimacs -a 01_01 -b 01_00 > lex.cnf")]
    Export(ExportArguments),
}

#[derive(Args)]
pub struct Source {
    /// A text, CSV, MiniZinc or JSON instance; - is standard input
    #[arg(conflicts_with_all = ["a", "b"])]
    pub file: Option<PathBuf>,
    /// Vector A
    #[arg(short, requires = "b", allow_hyphen_values = true)]
    pub a: Option<String>,
    /// Vector B
    #[arg(short, requires = "a", allow_hyphen_values = true)]
    pub b: Option<String>,
    /// Declare variables that may stand at any positions
    #[arg(long = "where", value_name = "x, y in 1..3")]
    pub declarations: Vec<String>,
    /// Allow unequal lengths. A proper prefix comes first
    #[arg(long)]
    pub prefix: bool,
    /// Make this choice at the fixpoint, and go on. Repeat it for more
    #[arg(long, value_name = "A[2]=1")]
    pub choose: Vec<Choice>,
}

#[derive(Args)]
pub struct Settings {
    /// Forbid a tie, as in A <lex B
    #[arg(long)]
    strict: bool,
    /// The order: <=, <, >= or > [default: <=]
    #[arg(long, value_name = "SIGN", value_parser = Relation::order_named)]
    relation: Option<Relation>,
    /// Switch off these constraints
    #[arg(long, value_delimiter = ',', value_name = "2,3")]
    off: Option<Vec<i64>>,
    /// The encoding [default: alpha]
    #[arg(long, value_name = "NAME", value_parser = encodings(), ignore_case = true)]
    encoding: Option<Arc<Encoding>>,
    /// An encoding of your own, with a formula on each line
    #[arg(long, value_name = "FILE", conflicts_with = "encoding")]
    encoding_file: Option<PathBuf>,
    /// Reason about least and greatest values only
    #[arg(long)]
    bounds: bool,
}

impl Settings {
    /// The flags that were given win over what a file says.
    pub fn applied_to(&self, file: &Options) -> Result<Options, Error> {
        let encoding = match &self.encoding_file {
            Some(path) => read_encoding(path)?,
            None => Arc::clone(self.encoding.as_ref().unwrap_or(&file.encoding)),
        };
        let off = self.off.clone().unwrap_or_else(|| file.off.iter().map(i64::from).collect());
        let options = Options { bounds: self.bounds || file.bounds, encoding, ..file.clone() }
            .with_order(self.relation, self.strict.then_some(true))?;
        options.with_off(&off).map_err(|error| error.at("--off"))
    }
}

#[derive(Args)]
pub struct TraceArguments {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub settings: Settings,
    /// What to print
    #[arg(long, value_enum, default_value = "text")]
    pub format: TraceFormat,
    /// For svg and tikz: the step to draw, as 3 or choice1 [default: the last]
    #[arg(long)]
    pub step: Option<Label>,
    /// For figures and slides: the form of the board [default: tiles for bits]
    #[arg(long, value_parser = forms())]
    pub board: Option<Form>,
    /// For svg and tikz: leave out the words under the board
    #[arg(long)]
    pub no_caption: bool,
    /// For worksheet: which exercises
    #[arg(long, default_value = "1")]
    pub seed: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum TraceFormat {
    /// A log in the paper's style
    Text,
    /// The whole trace
    Json,
    /// Only the status and the counts
    Summary,
    /// The board at one step
    Svg,
    /// The same for LaTeX
    Tikz,
    /// A LaTeX table of the steps
    Latex,
    /// Beamer slides, a frame for each step
    Beamer,
    /// One Beamer frame with an overlay for each step, to \input into your own talk
    Frame,
    /// PowerPoint slides, one for each step. Keynote and Google Slides read the format too
    Pptx,
    /// LaTeX exercises, with the instance if one is named, and then their key
    Worksheet,
    /// The same exercises alone
    Questions,
    /// Their key alone
    Key,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

#[derive(Args)]
pub struct CensusArguments {
    /// The length of A and of B
    #[arg(long, value_name = "N")]
    pub length: usize,
    /// How many values there are: every domain is a subset of 0..D-1
    #[arg(long, value_name = "D")]
    pub values: u32,
    #[command(flatten)]
    pub settings: Settings,
    /// What to print
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
}

#[derive(Args)]
pub struct ProveArguments {
    #[command(flatten)]
    pub settings: Settings,
    /// Cover only the domains within 0..D-1 [default: all finite domains]
    #[arg(long, value_name = "D", value_parser = clap::value_parser!(u32).range(1..))]
    pub values: Option<u32>,
    /// What to print
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
}

#[derive(Args)]
pub struct SearchArguments {
    #[command(subcommand)]
    pub model: SearchModel,
    /// Which adjacent lines are ordered, or lex-leader
    #[arg(long, global = true, default_value = "both", value_parser = orderings())]
    pub order: Ordering,
    /// How many values there are, from 0
    #[arg(long, global = true, value_name = "D", default_value = "2")]
    pub values: u32,
    /// Make every ordered pair of lines differ
    #[arg(long, global = true)]
    pub strict: bool,
    /// Where to look for the next open cell
    #[arg(long, global = true, default_value = "rows", value_parser = branchings())]
    pub branch: Branching,
    /// An encoding of your own, with a formula on each line
    #[arg(long, global = true, value_name = "FILE", conflicts_with = "encoding")]
    pub encoding_file: Option<PathBuf>,
    /// Put the greatest line first
    #[arg(long, global = true)]
    pub descending: bool,
    /// The encoding
    #[arg(long, global = true, value_name = "NAME")]
    #[arg(default_value = "alpha", value_parser = encodings(), ignore_case = true)]
    pub encoding: Arc<Encoding>,
    /// What to print
    #[arg(long, global = true, value_enum, default_value = "text")]
    pub format: Format,
}

impl SearchArguments {
    pub fn problem(&self) -> Result<Problem, Error> {
        let encoding = match &self.encoding_file {
            Some(path) => read_encoding(path)?,
            None => Arc::clone(&self.encoding),
        };
        Ok(Problem {
            model: self.model.checked()?,
            values: self.values,
            start: Vec::new(),
            ordering: self.order,
            descending: self.descending,
            strict: self.strict,
            branching: self.branch,
            encoding,
        })
    }
}

#[derive(Subcommand)]
pub enum SearchModel {
    /// Any matrix of this size
    Matrix { rows: u32, cols: u32 },
    /// V points in blocks of K, with any two points together in LAMBDA blocks
    Bibd {
        /// V K LAMBDA, or CSPLib's V B R K LAMBDA, with B blocks and each point in R
        #[arg(required = true, value_name = "NUMBER")]
        numbers: Vec<u32>,
    },
}

impl SearchModel {
    fn checked(&self) -> Result<Model, Error> {
        match self {
            &Self::Matrix { rows, cols } => Ok(Model::Matrix { rows, columns: cols }),
            Self::Bibd { numbers } => crate::design::from_numbers(numbers),
        }
    }
}

#[derive(Args)]
pub struct ExportArguments {
    #[arg(value_enum)]
    pub language: Language,
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Language {
    /// A MiniZinc model
    Minizinc,
    /// CNF, for 0/1 instances
    Dimacs,
}

fn read_encoding(path: &Path) -> Result<Arc<Encoding>, Error> {
    let read = crate::source::read_file(path).and_then(|text| Ok(Translation::of(&text)?));
    let Translation { encoding, indices, .. } = read.map_err(|error| error.at(path.display()))?;
    if indices.are_rewritten {
        crate::notices::print(&indices.account);
    }
    Ok(encoding)
}

fn encodings() -> impl TypedValueParser<Value = Arc<Encoding>> {
    let names = Encoding::built_in().iter().map(|encoding| {
        PossibleValue::new(encoding.name).alias(encoding.title).help(encoding.credit)
    });
    PossibleValuesParser::new(names).try_map(|name| Encoding::named(&name))
}

fn orderings() -> impl TypedValueParser<Value = Ordering> {
    PossibleValuesParser::new(Ordering::ALL.map(Ordering::name))
        .try_map(|name| Ordering::named(&name))
}

fn branchings() -> impl TypedValueParser<Value = Branching> {
    PossibleValuesParser::new(Branching::ALL.map(Branching::name))
        .try_map(|name| Branching::named(&name))
}

fn forms() -> impl TypedValueParser<Value = Form> {
    PossibleValuesParser::new(Form::ALL.map(Form::name)).try_map(|name| Form::named(&name))
}
