//! A font made to order.

use std::convert::Infallible;

use eanfont::build::{Design, Error, Face, Length, Order, Preset, Size};
use eanfont::{BuildOptions, Built, FaceFile};
use serde_json::json;

use crate::{Call, Failure};

const OPTIONS: &[&str] = &[
    "preset",
    "family",
    "size",
    "module",
    "height",
    "reduction",
    "dpi",
    "text",
    "correction",
    "quiet_mark",
    "all_faces",
    "woff2",
];

/// A family that was built.
#[derive(Clone, Debug)]
pub struct Font {
    /// A JSON object with its `family`, its `size` in points and its `warnings`.
    pub record: String,
    /// The regular face comes first.
    pub files: Vec<FaceFile>,
}

impl Call {
    /// The font that `eanfont build` makes with the same options.
    pub fn build_font(&self) -> Result<Font, Failure> {
        self.only(&[OPTIONS])?;
        let length = |text: &str| text.parse::<Length>().map_err(Error::from);
        let no_dpi = |_| Failure::bad_argument("it must be a whole number, such as 203".into());
        let order = Order {
            family: self.parsed("family")?,
            size: self.amount("size", str::parse::<Size>)?,
            module: self.amount("module", Size::parse_module)?,
            height: self.amount("height", length)?,
            reduction: self.amount("reduction", length)?,
            dpi: self.amount("dpi", |text| text.parse().map_err(no_dpi))?,
            text: self.switch("text")?,
            correction: self.switch("correction")?,
            quiet_mark: self.switch("quiet_mark")?,
        };
        let (woff2, all_faces) = (self.is_on("woff2")?, self.is_on("all_faces")?);
        let options = BuildOptions { woff2, all_faces, any_size: false };
        let Built { design, faces } =
            eanfont::build(&order.spec(self.parsed("preset")?)?, options)?;
        let warnings = design.warnings().into_iter();
        let warnings = warnings.map(|it| json!({ "code": it.code(), "text": it.to_string() }));
        let record = json!({
            "family": design.family(),
            "size": design.size(),
            "warnings": Vec::from_iter(warnings),
        });
        Ok(Font { record: record.to_string(), files: faces })
    }

    /// The name of the file of a shipped font's regular face, by its `preset`.
    pub fn shipped_font(&self) -> Result<String, Failure> {
        let preset = self.parsed("preset")?.unwrap_or(Preset::Ean);
        Ok(Design::from(preset).file_stem(Face::Regular) + ".ttf")
    }
}

/// Any string parses as a string.
impl From<Infallible> for Failure {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}
