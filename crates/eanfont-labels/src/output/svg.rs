//! SVG: a white rectangle and one black path, at true size.

use kurbo::{PathEl, Point};

use super::seal::sealed;
use crate::Page;
use crate::output::decimal::Script;

/// A tenth of a micrometre.
const PLACES: u32 = 4;

impl Page {
    /// All that is black, as the data of an SVG path in millimetres.
    fn svg_path(&self) -> String {
        let mut path = Script::default();
        self.fills(|fill| {
            for element in fill.into_path() {
                let mut command = |letter: &str, points: &[Point]| {
                    for (index, point) in points.iter().enumerate() {
                        path.word(if index == 0 { letter } else { " " });
                        path.number(point.x, PLACES).word(" ").number(point.y, PLACES);
                    }
                };
                match element {
                    PathEl::MoveTo(to) => command("M", &[to]),
                    PathEl::LineTo(to) => command("L", &[to]),
                    PathEl::QuadTo(control, to) => command("Q", &[control, to]),
                    PathEl::CurveTo(first, second, to) => command("C", &[first, second, to]),
                    PathEl::ClosePath => path.0.push('Z'),
                }
            }
        });
        path.0
    }

    /// The page as an SVG file, with its text as outlines.
    pub fn svg(&self, title: &str) -> String {
        let [width, height] = [self.width(), self.height()].map(|side| (side * 1e4).round() / 1e4);
        let file = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}mm\" height=\"{height}mm\" \
             viewBox=\"0 0 {width} {height}\">\n<title>{}</title>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n\
             <path fill=\"#000\" d=\"{}\"/>\n<!-- ",
            escaped(title),
            self.svg_path(),
        );
        sealed(file, " -->\n</svg>\n")
    }
}

/// XML 1.0 has no way to write most control characters.
fn escaped(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
