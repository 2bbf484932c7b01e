//! Seeded symbols, and a small printer and scanner for them.

use eanfont_map::{CheckDigit, Content, Kind, Reader, Symbol, Symbology};
use eanfont_verify::{Fault, Finding, Page, Unchecked};

pub fn read(kind: Kind, text: &str) -> Symbol {
    Reader::new(kind).read(text).unwrap().symbol
}

/// SplitMix64.
pub struct Chance(pub u64);

impl Chance {
    pub fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % end as u64) as usize
    }

    pub fn between(&mut self, least: f64, most: f64) -> f64 {
        least + (most - least) * self.below(1 << 20) as f64 / f64::from(1 << 20)
    }

    fn text(&mut self, alphabet: &str, length: usize) -> String {
        (0..length).map(|_| char::from(alphabet.as_bytes()[self.below(alphabet.len())])).collect()
    }

    /// Barcodes of every kind in turn, as `turn` counts up.
    pub fn barcode(&mut self, turn: usize) -> Symbol {
        let digits = self.text("0123456789", 17);
        let length = 1 + self.below(8);
        let complete = |kind, body: String| {
            Reader::new(kind)
                .check_digit(CheckDigit::Add)
                .with_suspects(true)
                .read(&body)
                .unwrap()
                .symbol
        };
        let code = |symbology, text: String| Symbol::new(symbology, Content::Text(&text)).unwrap();
        match turn % 10 {
            0 => complete(Kind::Ean13, format!("{}{}", 1 + self.below(9), &digits[..11])),
            1 => complete(Kind::Ean8, digits[..7].into()),
            2 => complete(Kind::UpcA, digits[..11].into()),
            3 => complete(Kind::UpcE, format!("0{}1{}", &digits[..4], 5 + self.below(5))),
            4 => complete(Kind::Ean13, format!("978{}+{}", &digits[..9], &digits[9..14])),
            5 => complete(Kind::UpcA, format!("{}+{}", &digits[..11], &digits[11..13])),
            6 => complete(Kind::Itf14, format!("1{}", &digits[..12])),
            7 => complete(Kind::Sscc, digits),
            8 => code(Symbology::Code128, self.text("ABab019-/ ~\t", length)),
            _ => code(Symbology::Code39, self.text("ABPUZ0189-. $/+%", length)),
        }
    }
}

/// Bars from left to right, as the modules at which each starts and ends.
#[derive(Clone)]
pub struct Bars(pub Vec<[f64; 2]>);

impl Bars {
    pub fn of(barcode: &Symbol) -> Self {
        let mut edges = vec![0.0];
        for &width in barcode.bar_widths().iter() {
            edges.push(edges[edges.len() - 1] + f64::from(width));
        }
        Self(edges.as_chunks().0.to_vec())
    }

    pub fn width(&self) -> f64 {
        self.0.iter().map(|bar| bar[1]).fold(0.0, f64::max)
    }

    /// In order, with bars joined where the space between them is too thin to see.
    pub fn merged(&self) -> Self {
        let mut bars = self.0.clone();
        bars.sort_by(|a, b| a[0].total_cmp(&b[0]));
        bars.dedup_by(|next, bar| {
            let is_joined = next[0] < bar[1] + 0.3;
            if is_joined {
                bar[1] = bar[1].max(next[1]);
            }
            is_joined
        });
        bars.retain(|bar| bar[1] - bar[0] > 0.3);
        Self(bars)
    }

    pub fn grown(&self, by: f64) -> Self {
        Self(self.0.iter().map(|[start, end]| [start - by / 2.0, end + by / 2.0]).collect())
    }
}

/// How bars become pixels.
#[derive(Clone, Copy)]
pub struct Print {
    /// In pixels, as is the width of the blur.
    pub module: f64,
    pub blur: f64,
    /// In modules.
    pub height: f64,
    pub margin: f64,
    pub degrees: f64,
    pub ink: f64,
    pub paper: f64,
    /// The most by which a pixel's grey is out.
    pub noise: f64,
    pub dpi: Option<f64>,
}

pub const CLEAN: Print = Print {
    module: 4.0,
    blur: 1.0,
    height: 20.0,
    margin: 14.0,
    degrees: 0.0,
    ink: 0.0,
    paper: 255.0,
    noise: 0.0,
    dpi: None,
};

impl Print {
    pub fn verify(&self, bars: &Bars, chance: &mut Chance) -> Vec<Finding> {
        self.verify_halves([bars, bars], chance)
    }

    /// A symbol whose upper and lower halves may differ.
    pub fn verify_halves(&self, halves: [&Bars; 2], chance: &mut Chance) -> Vec<Finding> {
        const FINE: f64 = 32.0;
        let (length, tall) = (halves[0].width() * self.module, self.height * self.module);
        let (sin, cos) = self.degrees.to_radians().sin_cos();
        let margins = 2.0 * self.margin * self.module;
        let width = (length * cos.abs() + tall * sin.abs() + margins).round();
        let height = (length * sin.abs() + tall * cos.abs() + margins).round();
        let share = |at: f64, from: f64, to: f64| {
            ((to.min(at + self.blur / 2.0) - from.max(at - self.blur / 2.0)) / self.blur).max(0.0)
        };
        // The ink across the bars, worked out once for every small part of a pixel.
        let profiles = halves.map(|bars| {
            let mut profile = vec![0.0; (FINE * (length + margins)) as usize];
            for bar in &bars.0 {
                let [from, to] = bar.map(|edge| (edge + self.margin) * self.module);
                let steps =
                    (FINE * (from - self.blur)) as usize..(FINE * (to + self.blur)) as usize;
                for (step, ink) in profile.iter_mut().enumerate().take(steps.end).skip(steps.start)
                {
                    *ink += share(step as f64 / FINE, from, to);
                }
            }
            profile
        });
        let mut pixels = Vec::new();
        for (x, y) in (0..height as u32).flat_map(|y| (0..width as u32).map(move |x| (x, y))) {
            let (x, y) = (f64::from(x) + 0.5 - width / 2.0, f64::from(y) + 0.5 - height / 2.0);
            let (u, v) = (x * cos + y * sin + (length + margins) / 2.0, y * cos - x * sin);
            let across = profiles[usize::from(v > 0.0)].get((FINE * u + 0.5) as usize);
            let ink = across.map_or(0.0, |ink| ink.min(1.0)) * share(v, -tall / 2.0, tall / 2.0);
            let noise =
                if self.noise > 0.0 { chance.between(-self.noise, self.noise) } else { 0.0 };
            pixels.push((self.paper + ink * (self.ink - self.paper) + noise).round() as u8);
        }
        Page::from_grey(width as usize, pixels, self.dpi).unwrap().verify()
    }
}

/// The one finding that there must be.
#[track_caller]
pub fn only(mut findings: Vec<Finding>, about: impl std::fmt::Debug) -> Finding {
    assert_eq!(findings.len(), 1, "{about:?}: {findings:#?}");
    findings.remove(0)
}

/// But for what these prints all lack: bearer bars, and mostly a resolution.
pub fn faults(finding: &Finding) -> Vec<&'static str> {
    let faults = finding.problems.iter().map(|problem| &problem.fault);
    let is_usual =
        |it: &&Fault| matches!(it, Fault::BearerBars | Fault::NotChecked(Unchecked::Size));
    faults.filter(|it| !is_usual(it)).map(Fault::code).collect()
}
