//! An instance as text. Each line is a declaration, a statement of the order, a vector or a title.

use std::borrow::Cow;

use super::cells::empty_cell;
use super::columns::Header;
use super::comments::split_comment;
use super::declarations::{Declared, take_declarations};
use super::line::{Line, side_named, split_before_second_label};
use super::markup::plain;
use super::notation::{Row, read_row};
use super::operands::{Order, Vectors};
use super::statement::Statement;
use super::{Reading, titles};
use crate::Error;
use crate::words::quoted;

/// More vectors than this are not even offered as a matrix.
const MAX_VECTORS: usize = 100;

/// What was typed into one vector's field, which may bring its label along.
pub fn read_field(text: &str, declared: &Declared, limit: usize) -> Result<Row, Error> {
    let text = plain(split_comment(text).0);
    let line = Line::new(1, &text, declared);
    let has_label = line.side().is_some() || line.label.is_some() && !line.is_label_a_cell;
    let body = if has_label { line.body } else { &text };
    // Typed by hand, a tab may be just a space, unless a cell is empty or could be one number.
    let letters = || body.chars().zip(body.chars().skip(1)).zip(body.chars().skip(2));
    let is_doubtful = |((first, gap), last): ((char, char), char)| {
        gap != '\t' && gap.is_whitespace() && first.is_ascii_digit() && last.is_ascii_digit()
    };
    let is_spacing = body.contains('\t') && !body.contains("\t\t") && !letters().any(is_doubtful);
    read_row(body, declared, limit).or_else(|error| {
        if is_spacing {
            read_row(&body.replace('\t', " "), declared, limit).map_err(|_| error)
        } else {
            Err(error)
        }
    })
}

/// Whether text put into one field is meant as a whole instance. Three or more lines of one value
/// each are not: they are a spreadsheet's column.
pub fn holds_two_vectors(text: &str) -> bool {
    let declared = &Declared::new();
    let lines = || {
        numbered_lines(text)
            .map(|(_, line)| plain(split_comment(line).0))
            .filter(|line| !line.trim().is_empty())
    };
    let is_column =
        || lines().nth(2).is_some() && lines().all(|line| read_row(&line, declared, 1).is_ok());
    let is_whole = |line: Cow<str>| {
        !matches!(Statement::find(&line), Ok(None))
            || !split_before_second_label(&line, declared)[1].is_empty()
    };
    let is_whole_on_one_line =
        || lines().next().is_some_and(is_whole) || super::minizinc::is_model(text);
    super::looks_like_json(text)
        || if lines().nth(1).is_some() { !is_column() } else { is_whole_on_one_line() }
}

pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(
        text.lines()
            .flat_map(|line| line.trim_end_matches('\r').split(['\r', '\u{2028}', '\u{85}'])),
    )
}

pub fn read(text: &str, mut declared: Declared, limit: usize) -> Result<Reading, Error> {
    let (mut texts, mut comments) = (Vec::new(), Vec::new());
    for (number, line) in numbered_lines(text) {
        let (code, comment) = split_comment(line);
        comments.extend(comment.contains("lex").then_some((number, comment)));
        texts.extend((!code.trim().is_empty()).then(|| (number, plain(code))));
        if texts.len() > limit + MAX_VECTORS {
            return Err(super::too_long(limit));
        }
    }
    let mut rests = Vec::new();
    for (number, text) in &texts {
        let mut without_declarations = |text| {
            take_declarations(text, &mut declared)
                .map_err(|error| error.at(format_args!("line {number}")))
        };
        let text = match text.split_once(" where ") {
            Some((statement, declarations)) if without_declarations(declarations)?.is_empty() => {
                statement
            }
            _ => text,
        };
        let rest = without_declarations(text)?;
        // Only a line that declared nothing keeps its leading empty cells.
        rests.extend(
            (!rest.is_empty() || text.contains('\t'))
                .then_some((*number, if rest.len() == text.trim().len() { text } else { rest })),
        );
    }
    let parts = rests.iter().flat_map(|&(number, text)| {
        split_before_second_label(text, &declared).map(|part| (number, part))
    });
    let lines: Vec<_> = parts
        .filter(|(_, part)| !part.is_empty())
        .map(|(number, part)| Line::new(number, part, &declared))
        .collect();
    let mut reading = Document { declared: &declared, limit, doubts: Vec::new() }.read(lines)?;
    let used = reading.instance.options.relation();
    let differs = |(_, comment): &&(usize, &str)| {
        Statement::find(&plain(comment[1..].trim())).is_ok_and(|found| {
            found.is_some_and(|found| found.is_explicit && found.relation != used)
        })
    };
    reading.doubts.extend(comments.iter().find(differs).map(|(number, _)| {
        format!("line {number} has another order in a comment, which was skipped.")
    }));
    Ok(reading)
}

struct Document<'a> {
    declared: &'a Declared,
    limit: usize,
    doubts: Vec<String>,
}

impl Document<'_> {
    fn read(mut self, lines: Vec<Line>) -> Result<Reading, Error> {
        let (order, mut lines) = Order::take_from(lines, self.declared)?;
        let empty: Vec<_> = lines.extract_if(.., |line| line.is_empty()).collect();
        let (titles, mut vectors) = match self.header_in(&lines, order.as_ref()) {
            Some((at, header)) => {
                let (title, rows) = (&lines[at], &lines[at + 1..]);
                let is_inside = |gap: &&Line| {
                    gap.number > title.number
                        && rows.last().is_some_and(|last| gap.number < last.number)
                };
                self.doubts.extend(empty.iter().find(is_inside).map(|gap| {
                    format!(
                        "line {} has only empty cells, and was not counted as a position.",
                        gap.number
                    )
                }));
                let columns = header.read(title, rows, self.declared, self.limit)?;
                (
                    lines[..at].to_vec(),
                    Vectors {
                        form: "two columns",
                        all: header
                            .names
                            .into_iter()
                            .map(Some)
                            .zip(columns)
                            .map(|(label, row)| (*title, label, row))
                            .collect(),
                    },
                )
            }
            None => self.rows(&lines, order.as_ref())?,
        };
        let labels: Vec<_> =
            vectors.all.iter().filter_map(|(_, label, _)| label.as_deref()).collect();
        for title in &titles {
            self.doubts.extend(titles::vet(title, &labels, self.declared, order.is_some())?);
        }
        let relation = order
            .as_ref()
            .map(|order| vectors.arrange_by(order, self.declared, self.limit))
            .transpose()?;
        let mut reading =
            vectors.into_reading(relation, |found| self.too_few(found, titles.last()))?;
        if let Some(first) = titles.first() {
            reading.form = reading.form.trim_end_matches(',').to_owned()
                + &match titles.len() {
                    1 => format!(", under the title on line {},", first.number),
                    count => format!(", under {count} lines of titles,"),
                };
        }
        self.doubts.truncate(5);
        reading.doubts.append(&mut self.doubts);
        Ok(reading)
    }

    /// With other names than A and B, two lines under it could as well be two rows.
    fn header_in(&mut self, lines: &[Line], order: Option<&Order>) -> Option<(usize, Header)> {
        let titles = lines.iter().take_while(|line| !line.is_vector(self.declared)).count();
        let mut headers = (0..lines.len().min(titles + 1))
            .take(MAX_VECTORS)
            .filter_map(|at| Some((at, Header::of(&lines[at], self.declared)?)));
        let (at, header) =
            headers.find(|(at, header)| header.names_a_and_b() || at + 1 == titles)?;
        let has_two_cells = |line: &Line| {
            line.label.is_none()
                && line.whole.len() < 200
                && super::cells::of(super::notation::trim(line.whole)).len() == 2
        };
        let is_named =
            order.is_some_and(|order| header.names.iter().all(|name| order.mentions(name)));
        if header.names_a_and_b()
            || is_named
            || lines.len() != at + 3 && lines.get(at + 1).is_some_and(has_two_cells)
        {
            return Some((at, header));
        } else if lines.get(at + 1).is_some_and(has_two_cells) {
            self.doubts.push(format!("the two lines under line {} were read as the two vectors. If they are columns, head them A and B.", lines[at].number));
        }
        None
    }

    /// The titles, and the vectors. A line such as `n = 5` is a vector only if there are too few others.
    fn rows<'a>(
        &mut self,
        lines: &[Line<'a>],
        order: Option<&Order>,
    ) -> Result<(Vec<Line<'a>>, Vectors<'a>), Error> {
        let is_sure = |line: &Line| {
            line.is_vector(self.declared)
                && line.label.is_none_or(|label| {
                    side_named(label).is_some() || order.is_some_and(|order| order.mentions(label))
                })
        };
        let is_heading = |at: usize| {
            lines[at].side().is_none()
                && lines[at].counts_up()
                && lines.len() > at + 2
                && lines[at + 1].label.is_some()
                && !order
                    .is_some_and(|order| lines[at].label.is_some_and(|label| order.mentions(label)))
        };
        let candidates = || (0..lines.len()).filter(|&at| lines[at].is_vector(self.declared));
        let heading = candidates().next().filter(|&at| is_heading(at));
        let sure = || candidates().filter(|&at| Some(at) != heading && is_sure(&lines[at]));
        let has_enough = sure().count() + order.map_or(0, |order| order.written_count()) >= 2
            || sure().any(|at| lines[at].label.is_none());
        let first =
            if has_enough { sure().next() } else { candidates().find(|&at| Some(at) != heading) };
        let (titles, rows) = lines.split_at(first.unwrap_or(lines.len()));
        if let Some(extra) = rows
            .get(MAX_VECTORS)
            .or(rows.iter().skip(2).find(|line| !line.is_vector(self.declared)))
        {
            return Err(extra.refuse(super::operands::FOLLOWS));
        }
        if let [first, second, ..] = rows
            && first.label.is_none()
            && second.label.is_none()
        {
            if first.indent != second.indent {
                return Err((if first.indent > second.indent { first } else { second })
                    .locate(empty_cell().at("position 1")));
            }
            self.doubts.extend((first.indent > 0 && !first.whole.is_empty()).then(|| format!("the empty cells at the start of line {} and the next were not counted as positions.", first.number)));
        }
        if let [first, second, ..] = rows
            && [first, second].iter().all(|line| {
                line.whole.trim_end_matches([' ', '"']).ends_with([',', '\t'])
                    || line.whole.ends_with(';')
                        && line.whole.matches(';').count() > 1
                        && !line.whole.contains(['[', '('])
            })
        {
            self.doubts.push(format!(
                "the empty cells at the end of line {} and the next were not counted as positions.",
                first.number
            ));
        }
        let read = |(number, line): (usize, &Line<'a>)| {
            let name = line.label.map_or(
                ["A", "B"]
                    .get(number)
                    .map_or("a further vector".to_owned(), |&name| name.to_owned()),
                |label| if line.side().is_some() { label.to_uppercase() } else { label.to_owned() },
            );
            let row = line
                .row(self.declared, self.limit)
                .map_err(|error| error.at(format_args!("line {} ({name})", line.number)))?;
            Ok((*line, line.label.map(str::to_owned), row))
        };
        let all = rows.iter().enumerate().map(read).collect::<Result<Vec<_>, Error>>()?;
        let is_like_them = |title: &Line| {
            all.first().is_some_and(|(.., row)| {
                row.vector.len() > 1
                    && title
                        .row(self.declared, self.limit)
                        .is_ok_and(|other| other.vector.len() == row.vector.len())
            })
        };
        let skipped = titles
            .iter()
            .enumerate()
            .find(|&(at, title)| Some(at) != heading && is_like_them(title));
        self.doubts.extend(skipped.map(|(_, title)| {
            format!("line {} looks like a vector too, but was skipped as a title.", title.number)
        }));
        let unsure = rows
            .iter()
            .find(|line| line.is_label_a_cell && !is_sure(line))
            .and_then(|line| line.label);
        self.doubts.extend(unsure.map(|label| {
            format!("{} was read as the name of a vector, and not as a position.", quoted(label))
        }));
        Ok((titles.to_vec(), Vectors { form: "two rows", all }))
    }

    /// What was taken for a title may be a mistyped vector.
    fn too_few(&self, found: usize, title: Option<&Line>) -> Error {
        let missing =
            format!("there is {} vector. Give A and B on a line each.", ["no", "only one"][found]);
        match title.map(|title| (title.number, read_row(title.whole, self.declared, self.limit))) {
            Some((number, Err(why))) => {
                let title = format!("Line {number} was taken for a title, since at {why}");
                Error::of_kind(why.kind(), format!("{missing} {title}"))
            }
            _ => Error::new(missing),
        }
    }
}
