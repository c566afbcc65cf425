//! The ways of studying a trace.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Watch,
    Why,
    WhatIf,
    ByHand,
    Predict,
    Proof,
}

impl Mode {
    pub const ALL: [Self; 6] =
        [Self::Watch, Self::Why, Self::WhatIf, Self::ByHand, Self::Predict, Self::Proof];

    /// In links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Watch => "watch",
            Self::Why => "why",
            Self::WhatIf => "what-if",
            Self::ByHand => "by-hand",
            Self::Predict => "predict",
            Self::Proof => "proof",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Watch => "Watch",
            Self::Why => "Why?",
            Self::WhatIf => "What if?",
            Self::ByHand => "By hand",
            Self::Predict => "Predict",
            Self::Proof => "Proof",
        }
    }

    /// In these, the steps to come are the learner's to find.
    pub fn is_practice(self) -> bool {
        matches!(self, Self::ByHand | Self::Predict)
    }
}
