//! A call's arguments, and reading each as its type.

use std::str::FromStr;

use crate::{Failure, Language};

/// An argument, as its language has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// `None`, `null` or `undefined`. As an option, it is as good as left out.
    Nothing,
    /// A string.
    Text(String),
    /// A string with a lone surrogate, which no encoding of Unicode can hold.
    BrokenText,
    /// A number, as its language writes it.
    Number(String),
    /// A Boolean.
    Switch(bool),
    /// Anything else, such as bytes.
    Other,
}

/// The options of a call. Its methods are the packages' functions.
#[derive(Clone, Debug)]
pub struct Call {
    /// Whose names the options have.
    pub language: Language,
    /// Each option's name and value.
    pub options: Vec<(String, Value)>,
}

impl Value {
    /// The string of an argument that may be nothing else.
    pub(crate) fn text(&self) -> Result<&str, Failure> {
        let fault = match self {
            Self::Text(text) => return Ok(text),
            Self::BrokenText => {
                let message = "it has half of a character, a lone surrogate; read it again from \
                               its source, in the right encoding";
                return Err(Failure { code: "character", message: message.into() });
            }
            Self::Nothing => "it is missing; give a string",
            // pandas gives that for an empty cell.
            Self::Number(number) if number.eq_ignore_ascii_case("nan") => "it is missing (NaN)",
            Self::Number(_) => {
                "it must be a string, since a number has lost any zeros in front; read it from \
                 its source as text"
            }
            Self::Switch(_) | Self::Other => "it must be a string",
        };
        Err(Failure::bad_argument(fault.into()))
    }
}

impl Call {
    /// Refuses a misspelt option, which would otherwise give another symbol than was meant.
    pub(crate) fn only(&self, known: &[&[&str]]) -> Result<(), Failure> {
        let names = || known.iter().copied().flatten().map(|name| self.language.name(name));
        match self.options.iter().find(|(given, _)| !names().any(|name| name == *given)) {
            None => Ok(()),
            Some((given, _)) => Err(Failure::bad_argument(format!(
                "there is no option {given}; the options are {}",
                Vec::from_iter(names()).join(", ")
            ))),
        }
    }

    /// What `read` makes of an option, if it is given. A failure names the option.
    fn option<T>(
        &self,
        name: &str,
        read: impl FnOnce(&Value) -> Result<T, Failure>,
    ) -> Result<Option<T>, Failure> {
        self.value(name).map(read).transpose().map_err(|failure| self.at(name, failure))
    }

    fn value(&self, name: &str) -> Option<&Value> {
        let (_, value) = self.options.iter().find(|(it, _)| *it == self.language.name(name))?;
        Some(value).filter(|value| !matches!(value, Value::Nothing))
    }

    fn at(&self, name: &str, Failure { code, message }: Failure) -> Failure {
        Failure { code, message: format!("{}: {message}", self.language.name(name)) }
    }

    /// An option that is a string.
    pub(crate) fn parsed<T>(&self, name: &str) -> Result<Option<T>, Failure>
    where
        T: FromStr<Err: Into<Failure>>,
    {
        self.option(name, |value| value.text()?.parse().map_err(Into::into))
    }

    /// An option that is a number, or a string that may have a unit.
    pub(crate) fn amount<T, E: Into<Failure>>(
        &self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>, Failure> {
        self.option(name, |value| match value {
            Value::Number(number) => parse(number).map_err(Into::into),
            Value::Text(text) => parse(text).map_err(Into::into),
            _ => Err(Failure::bad_argument("it must be a number or a string".into())),
        })
    }

    /// An option that is a Boolean.
    pub(crate) fn switch(&self, name: &str) -> Result<Option<bool>, Failure> {
        self.option(name, |value| match value {
            Value::Switch(is_on) => Ok(*is_on),
            _ => {
                let [on, off] = [true, false].map(|it| self.language.switch(it));
                Err(Failure::bad_argument(format!("it must be {on} or {off}")))
            }
        })
    }

    /// The same for one that is off unless it is given.
    pub(crate) fn is_on(&self, name: &str) -> Result<bool, Failure> {
        Ok(self.switch(name)? == Some(true))
    }
}
