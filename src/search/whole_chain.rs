//! The values that no solution of the whole chain of rows uses, from the definition of the order.
//!
//! From the top, each row has a least tuple that can follow the rows above; from the bottom, a
//! greatest. A value is used exactly when some tuple with it lies between those two.

use crate::model::Domain;

/// For each cell of a row, its values in ascending order.
type Row = Vec<Vec<i32>>;

/// For each cell of rows that must ascend.
pub fn unused_values(rows: &[&[Domain]], strict: bool) -> Vec<Vec<Option<Domain>>> {
    let values = |domain: &Domain| domain.ranges().flatten().collect();
    let rows: Vec<Row> = rows.iter().map(|row| row.iter().map(values).collect()).collect();
    let extremes = least_tuples(&rows, strict).zip(greatest_tuples(&rows, strict));
    let is_used = |row: usize, column: usize, value: i32| {
        let Some((least, greatest)) = &extremes else { return false };
        let mut domains = rows[row].clone();
        domains[column] = vec![value];
        least_at_least(&domains, &least[row]).is_some_and(|tuple| tuple <= greatest[row])
    };
    let unused = |row: usize, column: usize| {
        let values = rows[row][column].iter().filter(|&&value| !is_used(row, column, value));
        values.map(|&value| Domain::from(value)).reduce(|all, value| all.union(&value))
    };
    (0..rows.len())
        .map(|row| (0..rows[row].len()).map(|column| unused(row, column)).collect())
        .collect()
}

/// `None` if the chain has no solution.
fn least_tuples(rows: &[Row], strict: bool) -> Option<Vec<Vec<i32>>> {
    let least_after = if strict { least_above } else { least_at_least };
    let mut tuples = vec![rows[0].iter().map(|values| values[0]).collect::<Vec<_>>()];
    for (above, row) in rows[1..].iter().enumerate() {
        tuples.push(least_after(row, &tuples[above])?);
    }
    Some(tuples)
}

/// They are the least of the chain that is negated and read from the bottom.
fn greatest_tuples(rows: &[Row], strict: bool) -> Option<Vec<Vec<i32>>> {
    let negated_domain = |values: &Vec<i32>| values.iter().rev().map(|value| -value).collect();
    let negated: Vec<Row> =
        rows.iter().rev().map(|row| row.iter().map(negated_domain).collect()).collect();
    let least = least_tuples(&negated, strict)?;
    Some(least.iter().rev().map(|tuple| tuple.iter().map(|value| -value).collect()).collect())
}

fn least_at_least(row: &[Vec<i32>], bound: &[i32]) -> Option<Vec<i32>> {
    if longest_tie(row, bound) == bound.len() {
        Some(bound.to_vec())
    } else {
        least_above(row, bound)
    }
}

/// It ties with `bound` for as long as it can, is greater once, and is then as small as can be.
fn least_above(row: &[Vec<i32>], bound: &[i32]) -> Option<Vec<i32>> {
    let greater = |at: usize| Some((at, *row.get(at)?.iter().find(|&&value| value > bound[at])?));
    let (at, value) = (0..=longest_tie(row, bound)).rev().find_map(greater)?;
    let mut tuple = bound[..at].to_vec();
    tuple.push(value);
    tuple.extend(row[at + 1..].iter().map(|values| values[0]));
    Some(tuple)
}

fn longest_tie(row: &[Vec<i32>], bound: &[i32]) -> usize {
    row.iter().zip(bound).take_while(|(values, value)| values.contains(value)).count()
}
