//! What each part of the Search view shows and says. The page and its figures both draw this.

use gaclex::unstable::explain::picture::table;
use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::output::Figure;
use gaclex::unstable::search::pictures::{MatrixPlan, Tile, TreePicture};
use gaclex::unstable::search::{Chain, Lines, Outcome, Tree, unused_values};
use gaclex::unstable::words::{capitalised, counted, listed};

use super::{Part, Searching, Shared, Swapping};

/// A matrix as it is to be drawn.
#[derive(Clone, PartialEq)]
pub struct Shown {
    pub tiles: Vec<Tile>,
    /// For each cell, which it was before any swap.
    pub identities: Vec<usize>,
    pub marked: Vec<(Lines, u8)>,
    pub sentence: String,
    pub tone: Option<Tone>,
}

impl Shown {
    fn of(tiles: Vec<Tile>, sentence: String) -> Self {
        Self {
            identities: (0..tiles.len()).collect(),
            tiles,
            marked: Vec::new(),
            sentence,
            tone: None,
        }
    }
}

impl Searching {
    pub fn shown(&self, part: Part) -> Shown {
        match (part, &self.swapping) {
            (Part::Swap | Part::Twins, Some(swapping)) => self.swapped(swapping),
            (Part::Chain, _) => self.whole_chain(),
            _ => self.step(),
        }
    }

    /// The ordering constraints that `matrix` breaks.
    pub fn broken_by<'a>(&self, chains: &'a [Chain], matrix: &[i32]) -> Vec<&'a Chain> {
        chains.iter().filter(|chain| !chain.holds(matrix, self.tree.problem.strict)).collect()
    }

    pub fn figures(&self, part: Part, has_caption: bool) -> Vec<Figure> {
        let (tree, shown) = (&self.tree, self.shown(part));
        let figure = |title: &str, picture, prose: String| {
            Figure::titled(title, picture, has_caption.then_some(prose))
        };
        let matrix = || {
            figure(
                &tree.problem.title(),
                MatrixPlan(tree.shape).drawing(&shown.tiles, &shown.marked),
                shown.sentence.clone(),
            )
        };
        let whole = |tree: &Shared<Tree>| {
            figure(tree.problem.encoding.title, TreePicture::whole(tree).drawing, score(tree))
        };
        match part {
            Part::Race => self.race.iter().flatten().map(whole).collect(),
            Part::Totals => vec![figure(
                &tree.problem.model.title(),
                table(&self.tallies.table()),
                String::new(),
            )],
            Part::Steps => vec![
                matrix(),
                figure(
                    "Search tree",
                    TreePicture::at(tree, &self.frame()).drawing,
                    TREE_KEY.to_owned(),
                ),
            ],
            _ => vec![matrix()],
        }
    }

    fn step(&self) -> Shown {
        let frame = self.frame();
        let (origin, sentence) = match self.explained {
            Some(cell) => (frame.cells[cell].origin, frame.about_cell(cell)),
            None => (frame.active, frame.sentence(&self.tree)),
        };
        let marked = origin
            .and_then(|origin| Some((origin.lines?, origin.badge.colour)))
            .into_iter()
            .collect();
        Shown { marked, ..Shown::of(Tile::all_of(&frame, self.tree.is_by_hand), sentence) }
    }

    fn swapped(&self, swapping: &Swapping) -> Shown {
        let (matrix, chains) = (swapping.matrix(), Chain::all(&self.tree.problem, self.tree.shape));
        let broken = self.broken_by(&chains, &matrix);
        let swap = swapping
            .latest()
            .map_or(String::new(), |lines| format!("{} were swapped. ", capitalised(lines.name())));
        let names: Vec<_> =
            broken.iter().filter_map(|chain| chain.lines).take(2).map(Lines::name).collect();
        let (tone, verdict) = match (broken.len(), &names[..]) {
            (0, _) => (Tone::Gac, "The ordering lets this one through.".to_owned()),
            (_, []) => {
                (Tone::Failure, "Lex-leader stops this one: a twin of it comes first.".to_owned())
            }
            _ => (
                Tone::Failure,
                format!(
                    "The ordering stops this one: {} are out of order.",
                    listed(&names)
                        .replace(" and rows", ", and rows")
                        .replace(" and col", ", and col")
                ),
            ),
        };
        let held = swapping
            .held
            .map(|(axis, number)| (Lines { axis, numbers: [number; 2] }, Badge::CHOICE.colour));
        let marked = held
            .or_else(|| Some((broken.first()?.lines?, Badge::UNSUPPORTED.colour)))
            .into_iter()
            .collect();
        let identities = swapping.arrangement_at(swapping.cursor.step).sources().collect();
        Shown {
            identities,
            marked,
            tone: Some(tone),
            ..Shown::of(matrix.into_iter().map(Tile::plain).collect(), swap + &verdict)
        }
    }

    fn whole_chain(&self) -> Shown {
        let (problem, root) = (&self.tree.problem, self.root());
        let mut rows: Vec<_> = root.chunks(self.tree.shape.columns).collect();
        let upright = |count: usize| if problem.descending { count } else { 0 };
        let count = rows.len();
        rows[..upright(count)].reverse();
        let mut unused = unused_values(&rows, problem.strict);
        unused[..upright(count)].reverse();
        let missed: u64 = unused.iter().flatten().flatten().map(|values| values.size()).sum();
        let (tone, sentence) = match self.tree.nodes[0].outcome {
            Outcome::Failure(_) => {
                (Tone::Failure, "Propagating the pairs already fails.".to_owned())
            }
            _ if missed == 0 => (
                Tone::Gac,
                "Every value that the pairs leave is in some solution of the whole chain of rows."
                    .to_owned(),
            ),
            _ => (
                Tone::Caution,
                format!(
                    "No pair of rows can prune any more. Yet no solution of the whole chain uses the {} in red.",
                    counted(missed, "value")
                ),
            ),
        };
        let tiles = root
            .iter()
            .zip(unused.concat())
            .map(|(domain, unused)| Tile { unused, ..Tile::plain(domain.clone()) });
        Shown { tone: Some(tone), ..Shown::of(tiles.collect(), sentence) }
    }
}

pub const TREE_KEY: &str = "A disc is a solution and a cross a failure. A box is a finished subtree, with its number of solutions.";

pub fn score(tree: &Tree) -> String {
    let part = if tree.is_cut_short {
        format!(", in the first {}", counted(tree.nodes.len(), "node"))
    } else {
        String::new()
    };
    format!(
        "{} and {}{part}.",
        counted(tree.solutions().count(), "solution"),
        counted(tree.failures().count(), "failure")
    )
}
