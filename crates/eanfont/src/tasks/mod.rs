//! One function for each task. Each only puts the stages in order.

#[cfg(feature = "lists")]
mod batch;
#[cfg(feature = "build")]
mod build;
mod numbers;
#[cfg(feature = "verify")]
mod verify;

#[cfg(feature = "lists")]
pub use batch::*;
#[cfg(feature = "build")]
pub use build::*;
pub use numbers::*;
#[cfg(feature = "verify")]
pub use verify::*;
