//! Seeds for new exercises and random orders.

/// Short enough to read out to a class.
pub fn fresh_seed() -> u32 {
    (js_sys::Math::random() * 9_000.0) as u32 + 1_000
}
