//! How a call's argument comes in, and its result or refusal goes out.

use std::fmt::Display;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_bytes::ByteBuf;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

/// Why a call has no result.
#[derive(Serialize, Tsify)]
pub struct Problem {
    message: String,
    /// The name of the control that must change, if one is known.
    control: Option<&'static str>,
}

impl Problem {
    /// A fault in one control.
    pub fn at(control: &'static str, message: impl Display) -> Self {
        Self { message: message.to_string(), control: Some(control) }
    }
}

impl<E: Display> From<E> for Problem {
    fn from(message: E) -> Self {
        Self { message: message.to_string(), control: None }
    }
}

impl From<Problem> for JsValue {
    fn from(problem: Problem) -> Self {
        problem.into_ts().map_or(Self::UNDEFINED, Self::from)
    }
}

/// What a call returns or throws.
pub type Reply<T> = Result<Ts<T>, Problem>;

/// Does a call's `work` on its `argument`.
pub fn reply<A: Tsify<JsType: Clone> + DeserializeOwned, T: Tsify + Serialize>(
    argument: Ts<A>,
    work: impl FnOnce(A) -> Result<T, Problem>,
) -> Reply<T> {
    Ok(work(argument.to_rust()?)?.into_ts()?)
}

/// A file for the user.
#[derive(Serialize, Tsify)]
pub struct Download {
    name: String,
    bytes: ByteBuf,
    /// What its user should know of it.
    pub notes: Vec<String>,
}

impl Download {
    /// `name` has the file's ending.
    pub fn new(name: String, bytes: Vec<u8>) -> Self {
        Self { name, bytes: bytes.into(), notes: Vec::new() }
    }
}
