//! The values that no solution of the whole chain of rows uses, from the definition of the order.
//!
//! From the top, each row has a least tuple that can follow the rows above; from the bottom, a
//! greatest. A value is used exactly when some tuple with it lies between those two.

use crate::model::Domain;

/// For each cell of rows that must ascend.
pub fn unused_values(rows: &[&[Domain]], strict: bool) -> Vec<Vec<Option<Domain>>> {
    let listed = |sign: i32| -> Vec<Vec<Vec<i32>>> {
        let values = |domain: &Domain| {
            itertools::sorted(domain.ranges().flatten().map(|value| sign * value)).collect()
        };
        rows.iter().map(|row| row.iter().map(values).collect()).collect()
    };
    let (upright, mut negated) = (listed(1), listed(-1));
    negated.reverse();
    let [lowest, highest] = [&upright, &negated].map(|rows| least_tuples(rows, strict));
    let is_used = |row: usize, column: usize, value: i32| {
        let (lowest, highest) = lowest.as_ref().zip(highest.as_ref())?;
        let mut domains = upright[row].clone();
        domains[column] = vec![value];
        let least = least_from(&domains, &lowest[row], false)?;
        least.into_iter().le(highest[rows.len() - 1 - row].iter().map(|value| -value)).then_some(())
    };
    let unused = |row: usize, column: usize| {
        let values =
            upright[row][column].iter().filter(|&&value| is_used(row, column, value).is_none());
        values.map(|&value| Domain::from(value)).reduce(|all, value| all.union(&value))
    };
    (0..rows.len())
        .map(|row| (0..rows[row].len()).map(|column| unused(row, column)).collect())
        .collect()
}

fn least_tuples(rows: &[Vec<Vec<i32>>], strict: bool) -> Option<Vec<Vec<i32>>> {
    let mut tuples = vec![rows[0].iter().map(|values| values[0]).collect::<Vec<_>>()];
    for (above, row) in rows[1..].iter().enumerate() {
        tuples.push(least_from(row, &tuples[above], strict)?);
    }
    Some(tuples)
}

/// The least tuple that is at least `bound`, or greater if `strict`.
fn least_from(domains: &[Vec<i32>], bound: &[i32], strict: bool) -> Option<Vec<i32>> {
    let tied =
        domains.iter().zip(bound).take_while(|(values, value)| values.contains(value)).count();
    if tied == bound.len() && !strict {
        return Some(bound.to_vec());
    }
    let greater =
        |at: usize| Some((at, *domains.get(at)?.iter().find(|&&value| value > bound[at])?));
    let (at, value) = (0..=tied).rev().find_map(greater)?;
    Some(
        bound[..at]
            .iter()
            .copied()
            .chain([value])
            .chain(domains[at + 1..].iter().map(|values| values[0]))
            .collect(),
    )
}
