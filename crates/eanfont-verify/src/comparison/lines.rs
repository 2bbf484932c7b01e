//! A page's text as lines.

use crate::geometry::Region;
use crate::text::{Font, TextRun};

pub(super) struct Line {
    pub text: String,
    pub region: Region,
    /// In pixels.
    pub em: f64,
}

impl Line {
    /// The `u` and the `v` that another's start and end have here.
    fn reach(&self, other: &Region) -> ([f64; 2], f64) {
        let place = |u| self.region.frame.coordinates(other.frame.point(u, 0.0));
        ([place(other.u.start).0, place(other.u.end).0], place(other.u.start).1)
    }

    pub fn is_above(&self, next: &Self) -> bool {
        let ([start, end], v) = self.reach(&next.region);
        (0.5..2.0).contains(&(v / self.em.max(next.em)))
            && start < self.region.u.end
            && end > self.region.u.start
    }

    /// Whether the next may be the rest of its paragraph.
    pub fn goes_on_in(&self, next: &Self) -> bool {
        self.is_above(next) && is_one_size(self.em, next.em)
    }
}

fn is_one_size(em: f64, other: f64) -> bool {
    (0.9..1.1).contains(&(em / other))
}

/// Runs that follow one another closely are words of one line. Cents are often small and raised.
pub(super) fn of(runs: &[TextRun]) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    for run in runs.iter().filter(|run| run.font == Font::Other) {
        let has_cents = run.text.chars().take_while(char::is_ascii_digit).count() == 2;
        if let Some(line) = lines.last_mut()
            && let ([start, end], v) = line.reach(&run.region)
            && let are_cents = has_cents
            && run.em < 0.9 * line.em
            && (are_cents || is_one_size(line.em, run.em))
            && (-0.3..if are_cents { 0.35 } else { 0.6 })
                .contains(&((start - line.region.u.end) / line.em))
            && v.abs() < 0.7 * line.em
        {
            match line.text.chars().last() {
                Some('0'..='9') if are_cents => line.text.push('.'),
                Some('.' | ',') if are_cents => {}
                _ => line.text.push(' '),
            }
            line.text += &run.text;
            line.region.u.end = end;
        } else {
            lines.push(Line { text: run.text.clone(), region: run.region.clone(), em: run.em });
        }
    }
    lines
}
