//! The spec file: TOML with a version. Every font carries its own in its `name` table.

use std::fmt::Write;

use write_fonts::types::NameId;

use super::Spec;
use crate::Length;

/// Where a font keeps its spec: the first name that it may use as it likes.
pub(crate) const SPEC_ID: NameId = NameId::new(256);

/// The newest format. A change of meaning needs a new version, and the old ones must still open.
pub(super) const VERSION: i64 = 1;

impl Spec {
    pub(crate) fn to_toml(&self) -> String {
        let quoted = |text: &str| format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""));
        let mm = |length: Option<Length>| length.map(|length| length.mm().to_string());
        let switch = |on: Option<bool>| on.map(|on| on.to_string());
        let values = [
            ("preset", Some(quoted(self.preset.name()))),
            ("family", self.family.as_deref().map(quoted)),
            ("size", self.size.map(|size| size.to_string())),
            ("module", mm(self.module)),
            ("height", mm(self.height)),
            ("reduction", mm(self.reduction)),
            ("dpi", self.dpi.map(|dpi| dpi.to_string())),
            ("text", switch(self.text)),
            ("correction", switch(self.correction)),
            ("quiet-mark", switch(self.quiet_mark)),
        ];
        let mut text = format!("version = {VERSION}");
        for (key, value) in values.into_iter().filter_map(|(key, value)| Some((key, value?))) {
            let _ = write!(text, "\n{key} = {value}");
        }
        text
    }
}
