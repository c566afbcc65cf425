//! Brute force: the values that occur in a solution, found by trying every tuple.

use crate::model::Relation;

/// Domains are bit masks: all of A's, then all of B's. `supported` gets the same layout.
/// Returns whether there is a solution.
pub fn supported_values(domains: &[u32], order: Relation, supported: &mut Vec<u32>) -> bool {
    let lowest = |mask: u32| mask & mask.wrapping_neg();
    // A value is held as its bit, and bits compare as their values do.
    let mut tuple: Vec<u32> = domains.iter().map(|&domain| lowest(domain)).collect();
    let mut has_solution = false;
    supported.clear();
    supported.resize(domains.len(), 0);
    loop {
        let (a, b) = tuple.split_at(domains.len() / 2);
        if order.allows(a.cmp(b)) {
            has_solution = true;
            for (seen, value) in supported.iter_mut().zip(&tuple) {
                *seen |= value;
            }
        }
        let has_next = tuple.iter_mut().zip(domains).any(|(value, &domain)| {
            let higher = domain & !(2 * *value - 1);
            *value = lowest(if higher == 0 { domain } else { higher });
            higher != 0
        });
        if !has_next {
            return has_solution;
        }
    }
}
