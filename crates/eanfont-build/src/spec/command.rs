//! A spec as the options of `eanfont build`.

use super::Spec;
use crate::Length;

impl Spec {
    /// The command that builds this font, with each option and its value as one word.
    pub fn command(&self) -> Vec<String> {
        // A font carries its spec, so each length has as many digits as it takes to read back the same.
        let length = |name, length: Option<Length>| length.map(|it| format!("{name} {}", it.mm()));
        let flag = |name: &str, is_set: bool| is_set.then(|| name.to_owned());
        let words = [
            Some("eanfont build".into()),
            Some(format!("--preset {}", self.preset.name())),
            self.family.as_deref().map(|family| format!("--family={}", shell_word(family))),
            self.size.map(|size| format!("--size {size}")),
            self.dpi.map(|dpi| format!("--dpi {dpi}")),
            length("--height", self.height),
            flag("--no-text", self.text == Some(false)),
            flag("--no-correction", self.correction == Some(false)),
            flag("--quiet-mark", self.quiet_mark == Some(true)),
            length("--module", self.module),
            length("--reduction", self.reduction),
        ];
        words.into_iter().flatten().collect()
    }
}

/// Double quotes work in every shell, but let some signs act. Those get POSIX's single quotes.
fn shell_word(text: &str) -> String {
    if text.chars().all(|c| c.is_alphanumeric() || " -_.,'&()+/".contains(c)) {
        format!("\"{text}\"")
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
