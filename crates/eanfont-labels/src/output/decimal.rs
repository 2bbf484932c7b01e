//! Numbers as PDF, PostScript and SVG spell them.

/// Text made of numbers and operators. The standard formatter would take most of a run's time.
#[derive(Default)]
pub(crate) struct Script(pub String);

impl Script {
    pub fn word(&mut self, word: &str) -> &mut Self {
        self.0.push_str(word);
        self
    }

    /// Each value to three decimal places, and a space after each.
    pub fn numbers<const N: usize>(&mut self, values: [f64; N]) -> &mut Self {
        for value in values {
            self.number(value, 3).word(" ");
        }
        self
    }

    /// `value` to so many decimal places, with no exponent and no zeros at its end.
    // Where `places` is known, no division is left.
    #[inline(always)]
    pub fn number(&mut self, value: f64, places: u32) -> &mut Self {
        let unit = 10_u64.pow(places);
        let scaled = (value.abs() * unit as f64 + 0.5) as u64;
        if value < 0.0 && scaled > 0 {
            self.0.push('-');
        }
        self.word(itoa::Buffer::new().format(scaled / unit));
        let mut rest = scaled % unit;
        if rest > 0 {
            self.0.push('.');
        }
        while rest > 0 {
            self.0.push(char::from(b'0' + (10 * rest / unit) as u8));
            rest = 10 * rest % unit;
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_have_no_exponent() {
        let mut script = Script::default();
        script.numbers([0.0, -0.0001, 120.0, 0.03, -2.9996, 1e9, 12.3456]);
        assert_eq!(script.0, "0 0 120 0.03 -3 1000000000 12.346 ");
    }
}
