//! A workbook's cell, and how its value reads as text.

#![cfg_attr(not(feature = "read-workbooks"), allow(dead_code))]

use std::borrow::Cow;
use std::rc::Rc;

use crate::row::look::to_15_digits;

/// A formula is its last result, and an error is its text, such as `#N/A`.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    #[default]
    Empty,
    Text(String),
    Bool(bool),
    Number {
        value: f64,
        format: NumberFormat,
        /// What the spreadsheet showed, where the file records that.
        shown: Option<String>,
    },
    /// A date, a time or a duration.
    Time {
        /// As Excel counts them from 1900.
        days: f64,
        format: NumberFormat,
        iso: String,
    },
    /// A formula that was saved without a result, as programs other than spreadsheets save them.
    Uncomputed,
}

/// How a spreadsheet shows a cell's value. The default is its `General`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct NumberFormat {
    /// The index of a format that each spreadsheet shows in its user's own way, such as a short date.
    pub built_in: Option<u8>,
    pub code: Option<Rc<str>>,
}

impl NumberFormat {
    pub fn custom(code: &str) -> Self {
        Self { built_in: None, code: Some(code.into()) }
    }

    /// The least digits that it shows before and after the point.
    fn least_digits(&self) -> (usize, usize) {
        let code = self.code.as_deref().unwrap_or("");
        // A format such as 0000000000000 is how people keep zeros in front of a number.
        if code.bytes().all(|byte| b"0#- \\\"".contains(&byte)) {
            return (code.matches('0').count().min(32), 0);
        }
        let positive =
            code.split(';').next().filter(|it| !it.contains(['%']) && !it.contains("E+"));
        let decimals = positive.and_then(|it| it.split_once("0.").or(it.split_once("#.")));
        (0, decimals.map_or(0, |(_, it)| it.bytes().take(15).take_while(|&b| b == b'0').count()))
    }
}

impl Cell {
    /// Whether its format shows nothing, as `;;;` does, which is how people hide a single value.
    pub fn is_hidden(&self) -> bool {
        let (Self::Number { format, .. } | Self::Time { format, .. }) = self else { return false };
        format.code.as_deref().is_some_and(|code| code.starts_with(';'))
    }

    /// The value for programs. It keeps the zeros that its format shows, and every other digit.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Empty | Self::Uncomputed => "".into(),
            Self::Text(text) | Self::Time { iso: text, .. } => text.into(),
            Self::Bool(value) => if *value { "TRUE" } else { "FALSE" }.into(),
            Self::Number { value, format, .. } => {
                let (width, decimals) = format.least_digits();
                if value.fract() == 0.0 && *value >= 0.0 && decimals == 0 {
                    return format!("{value:0width$}").into();
                }
                let text = to_15_digits(*value).to_string();
                let has = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
                if has < decimals { format!("{value:.decimals$}").into() } else { text.into() }
            }
        }
    }

    /// The value for people, with its currency and separators.
    pub fn shown(&self) -> Cow<'_, str> {
        match self {
            Self::Number { shown: Some(shown), .. } if !shown.contains("E+") => shown.into(),
            #[cfg(feature = "read-workbooks")]
            Self::Number { value, format: NumberFormat { code: Some(code), .. }, shown: None } => {
                crate::row::number_format::formatted(*value, code)
                    .map_or_else(|| self.text(), Cow::Owned)
            }
            _ => self.text(),
        }
    }
}
