//! A block design from the numbers on the command line.

use gaclex::Error;
use gaclex::unstable::search::{Limits, Model};

pub fn from_numbers(numbers: &[u32]) -> Result<Model, Error> {
    match *numbers {
        [v, k, lambda] => Ok(Model::Design { v, k, lambda }),
        [v, b, r, k, lambda] => {
            let design = Model::Design { v, k, lambda };
            check_sizes(design, b as usize, r as usize)?;
            Ok(design)
        }
        _ => Err(Error::new(format!("a design has 3 numbers or 5, not {}.", numbers.len()))
            .with_mend("Give V K LAMBDA, or V B R K LAMBDA.")),
    }
}

/// The number of blocks, and of those through a point, follow from the other three.
fn check_sizes(design: Model, given_b: usize, given_r: usize) -> Result<(), Error> {
    let shape = design.shape(Limits::COMMAND.cells)?;
    let b = shape.columns;
    let r = shape.sums.expect("a design has sums").row;
    if given_b == b && given_r == r {
        return Ok(());
    }
    Err(Error::new(format!(
        "a design with that V, K and LAMBDA has B = {b} and R = {r}, not B = {given_b} and \
         R = {given_r}."
    ))
    .with_mend("Give V B R K LAMBDA in that order, or only V K LAMBDA."))
}
