//! The page's words for the settings that the libraries' messages name.

use eanfont::list::{Setting, Worded};
use eanfont::map::CheckDigit;
use eanfont::map::Setting::{FullAscii, Part, Read, WithSuspects};

pub fn terms(setting: Setting) -> String {
    match setting {
        Setting::Sheet => "“Sheet”".into(),
        Setting::Column => "“Barcode numbers”".into(),
        Setting::AddOnColumn => "“Add-ons”".into(),
        Setting::ElseCode => "“Without a number, a code from”".into(),
        Setting::Job(key) => format!("“{}”", label(key)),
        Setting::Encoding => "“Encoding”".into(),
        Setting::Assign => "“New numbers start with”".into(),
        Setting::SkipBlank => "“Skip products without a number”".into(),
        Setting::Reader(WithSuspects) => "“I have checked the suspect numbers”".into(),
        Setting::Reader(Read(kind, None)) => format!("“Kind: {kind}”"),
        Setting::Reader(Read(kind, Some(check_digit))) => {
            let choice = if check_digit == CheckDigit::Add {
                "Add it"
            } else {
                "Is there; zeros in front may be lost"
            };
            format!("“Kind: {kind}” with “Check digit: {choice}”")
        }
        Setting::Reader(FullAscii(true)) => "“Code 39: Full ASCII”".into(),
        Setting::Reader(FullAscii(false)) => "“Code 39: Plain”".into(),
        Setting::Workbook => "download the workbook".into(),
        Setting::Print => "“Columns to print”".into(),
        Setting::Size => "“Size of the barcodes”".into(),
        Setting::Pictures => "“Barcodes as pictures”".into(),
        Setting::Install => "install the fonts".into(),
        Setting::OtherColumn | Setting::Reader(Part) => setting.to_string(),
    }
}

/// The label of the control for a job file's key.
fn label(key: &str) -> String {
    match key {
        "content" => "A pallet’s cartons".into(),
        "expiry" => "Use by".into(),
        "height" => "Bar height".into(),
        "module" => "Barcode size".into(),
        key => key[..1].to_uppercase() + &key[1..].replace('-', " "),
    }
}

pub fn said(value: &impl Worded) -> String {
    value.worded(terms).to_string()
}
