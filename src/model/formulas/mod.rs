//! Reading an encoding: a formula on each line, multiplied out into clauses.
//!
//! `tokens` and `grammar` give each line its `syntax`. `arrays` says what its atoms mean,
//! `multiply` makes clauses of it, and `placing` finds the one `numbering` that fits every line.

mod arrays;
mod complaint;
mod grammar;
mod mistake;
mod multiply;
mod numbering;
mod placing;
mod syntax;
mod table;
mod tokens;

pub use mistake::{Edit, Mend, Mistake, MistakeKind};
pub use table::Indices;
pub(super) use table::Table;

/// In a whole encoding, once it is multiplied out.
pub const MAX_CLAUSES: usize = 16;
pub const MAX_LITERALS: usize = 8;
/// In one formula, before what is repeated or always true is dropped.
const MAX_RAW_CLAUSES: usize = 256;
const MAX_RAW_LITERALS: usize = 64;
const MAX_DEPTH: usize = 32;
/// On one line. The longest that is ever printed has under half as many.
const MAX_TOKENS: usize = 4_000;
