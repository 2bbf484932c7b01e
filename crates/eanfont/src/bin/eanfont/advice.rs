//! A refusal's remedy, in the command's own options.

use eanfont::list::Setting;
use eanfont::map::{self, Advice};

/// Why text was refused, and which options would read it as what.
pub fn explain(advice: &Advice) -> String {
    advice.worded(|setting| Some(options(setting)))
}

fn options(setting: map::Setting) -> String {
    match setting {
        map::Setting::Read(kind, None) => format!("--as {}", kind.name()),
        map::Setting::Read(kind, Some(choice)) => {
            format!("--as {} --check-digit {}", kind.name(), choice.name())
        }
        map::Setting::WithSuspects => "--with-suspects".into(),
        map::Setting::Part => "--part".into(),
        map::Setting::FullAscii(true) => "--full-ascii yes".into(),
        map::Setting::FullAscii(false) => "--full-ascii no".into(),
    }
}

/// The command's words for what a list's messages ask of the user.
pub fn terms(setting: Setting) -> String {
    match setting {
        Setting::Sheet => "--sheet".into(),
        Setting::Column => "--column".into(),
        Setting::AddOnColumn => "--add-on-column".into(),
        Setting::ElseCode => "--else-code".into(),
        Setting::Job(key) => format!("--{key}"),
        Setting::Encoding => "--encoding".into(),
        Setting::Assign => "`eanfont batch --assign`".into(),
        Setting::SkipBlank => "--skip-blank".into(),
        Setting::Reader(setting) => options(setting),
        Setting::Workbook => "write a workbook, as with -o labels.xlsx".into(),
        Setting::Print => "--print".into(),
        Setting::Size => "--size".into(),
        Setting::Pictures => "--pictures".into(),
        Setting::Install => "run `eanfont install`".into(),
        Setting::OtherColumn => setting.to_string(),
    }
}
