//! One function for each task. Each only puts the stages in order.

#[cfg(feature = "lists")]
mod batch;
#[cfg(feature = "build")]
mod build;
#[cfg(feature = "draw")]
mod draw;
#[cfg(feature = "labels")]
mod draw_list;
#[cfg(feature = "labels")]
mod labels;
mod numbers;
#[cfg(feature = "draw")]
mod proof;
#[cfg(feature = "json")]
mod record;
#[cfg(feature = "verify")]
mod verify;

#[cfg(feature = "lists")]
pub use batch::*;
#[cfg(feature = "build")]
pub use build::*;
#[cfg(feature = "draw")]
pub use draw::*;
#[cfg(feature = "labels")]
pub use draw_list::*;
#[cfg(feature = "labels")]
pub use labels::*;
pub use numbers::*;
#[cfg(feature = "draw")]
pub use proof::*;
#[cfg(feature = "json")]
pub use record::*;
#[cfg(feature = "verify")]
pub use verify::*;
