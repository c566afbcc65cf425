//! What is said on standard error beside a result.

use std::io::{self, Write};

use gaclex::unstable::explain::Flaw;
use gaclex::unstable::model::Options;

pub fn print(notice: &str) {
    // Standard error may be closed, and then there is nobody to tell.
    writeln!(io::stderr(), "notice: {notice}").ok();
}

/// Says so if the clauses lose or add solutions.
pub fn flag_flaw(options: &Options) {
    if let Some(flaw) = Flaw::of(options) {
        print(&flaw.sentence());
    }
}
