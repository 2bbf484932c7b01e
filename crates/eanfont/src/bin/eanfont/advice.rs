//! A refusal's remedy, in the command's own options.

use eanfont_list::Setting;
use eanfont_map::{CheckDigit, Error, Kind, Reader};

/// Why `reader` refused `text`, and which options would read it as what.
pub fn explain(error: Error, reader: &Reader, text: &str) -> String {
    reader.advice(error, text, options).to_string()
}

pub fn options(kind: Kind, check_digit: CheckDigit) -> String {
    format!("--as {} --check-digit {}", kind.name(), check_digit.name())
}

/// The command's words for what a list's messages ask of the user.
pub fn terms(setting: Setting) -> String {
    match setting {
        Setting::Sheet => "--sheet".into(),
        Setting::Column => "--column".into(),
        Setting::AddOnColumn => "--add-on-column".into(),
        Setting::Encoding => "--encoding".into(),
        Setting::Assign => "`eanfont batch --assign`".into(),
        Setting::SkipBlank => "--skip-blank".into(),
        Setting::WithSuspects => "--with-suspects".into(),
        Setting::Reading(kind, check_digit) => options(kind, check_digit),
        Setting::Workbook => "write a workbook, as with -o labels.xlsx".into(),
        Setting::Install => "run `eanfont install`".into(),
        Setting::OtherColumn => setting.to_string(),
    }
}
