//! How a language spells our names.

use std::borrow::Cow;

use eanfont::map::{Advice, Kind, Setting};

use crate::Failure;

/// The language of the program that calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// With `check_digit="add"`.
    Python,
    /// With `checkDigit: "add"`.
    JavaScript,
}

impl Language {
    /// The name of an option or of a record's field, which is given in Python's spelling.
    pub(crate) fn name(self, name: &str) -> Cow<'_, str> {
        if self == Self::Python {
            return name.into();
        }
        let mut camel = String::new();
        for (before, letter) in [' '].into_iter().chain(name.chars()).zip(name.chars()) {
            match (before, letter) {
                (_, '_') => {}
                ('_', _) => camel.push(letter.to_ascii_uppercase()),
                _ => camel.push(letter),
            }
        }
        camel.into()
    }

    pub(crate) fn switch(self, is_on: bool) -> &'static str {
        match (self, is_on) {
            (Self::Python, true) => "True",
            (Self::Python, false) => "False",
            (Self::JavaScript, true) => "true",
            (Self::JavaScript, false) => "false",
        }
    }

    fn option(self, name: &str, value: &str) -> String {
        format!("{}{}{value}", self.name(name), if self == Self::Python { "=" } else { ": " })
    }

    pub(crate) fn choice(self, name: &str, choice: &str) -> String {
        self.option(name, &format!("\"{choice}\""))
    }

    /// A refusal, with its remedies as options.
    pub(crate) fn refusal(self, advice: Advice) -> Failure {
        let kind = |kind: Kind| self.choice("kind", kind.name());
        let message = advice.worded(|setting| {
            Some(match setting {
                Setting::Read(it, None) => kind(it),
                Setting::Read(it, Some(choice)) => {
                    format!("{}, {}", kind(it), self.choice("check_digit", choice.name()))
                }
                Setting::WithSuspects => self.option("with_suspects", self.switch(true)),
                Setting::Part => self.option("part", self.switch(true)),
                Setting::FullAscii(is_set) => self.option("full_ascii", self.switch(is_set)),
            })
        });
        Failure { code: advice.error.code(), message }
    }
}
