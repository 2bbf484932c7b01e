//! One function for each task. Each only puts the stages in order.

mod numbers;
#[cfg(feature = "verify")]
mod verify;

pub use numbers::*;
#[cfg(feature = "verify")]
pub use verify::*;
