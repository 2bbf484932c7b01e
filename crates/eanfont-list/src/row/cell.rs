//! A workbook's cell, and how its value reads as text.

#![cfg_attr(not(feature = "read-workbooks"), allow(dead_code))]

use std::borrow::Cow;

use crate::row::look::to_15_digits;
pub use crate::row::number_format::{DecimalSign, NumberFormat};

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
        shown: Option<String>,
    },
    /// A formula that was saved without a result, as programs other than spreadsheets save them.
    Uncomputed,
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

    /// The cell, with the text that its file records for it.
    pub fn shown_as(mut self, text: String) -> Self {
        if let Self::Number { shown, .. } | Self::Time { shown, .. } = &mut self {
            *shown = Some(text).filter(|it| !it.is_empty());
        }
        self
    }

    /// The value for people, with its currency and separators. A number whose format does not tell
    /// its decimal sign gets `sign`.
    pub fn shown(&self, sign: DecimalSign) -> Cow<'_, str> {
        let formatted = match self {
            Self::Number { shown: Some(shown), .. } if shown.contains("E+") => None,
            Self::Number { shown: Some(shown), .. } | Self::Time { shown: Some(shown), .. } => {
                return shown.into();
            }
            Self::Number { value, format, .. } => {
                format.applied(*value, format.decimal_sign().unwrap_or(sign))
            }
            // A built-in date that does not name its month is in the order of whoever opens it.
            Self::Time { days, format, .. } if matches!(format.built_in, None | Some(15..=17)) => {
                format.applied(*days, DecimalSign::Point)
            }
            _ => None,
        };
        match (formatted, self, sign) {
            (Some(formatted), ..) => formatted.into(),
            (_, Self::Number { .. }, DecimalSign::Comma) => self.text().replace('.', ",").into(),
            _ => self.text(),
        }
    }
}
