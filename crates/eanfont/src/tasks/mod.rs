//! One function for each task. Each only puts the stages in order.

#[cfg(feature = "lists")]
mod batch;
mod numbers;
#[cfg(feature = "verify")]
mod verify;

#[cfg(feature = "lists")]
pub use batch::*;
pub use numbers::*;
#[cfg(feature = "verify")]
pub use verify::*;
