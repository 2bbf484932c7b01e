//! What ITF and Code 39 share: every element is narrow or wide.

use super::Read;
use super::elements::mean;

/// Elements that have been sorted into narrow and wide.
#[derive(Default)]
pub(super) struct Sorted {
    elements: Vec<Element>,
    /// What each bar is known to have gained, and each space to have lost. It helps to read them,
    /// and does not raise their grade.
    gain: f64,
}

struct Element {
    width: f64,
    is_bar: bool,
    is_wide: bool,
    /// The width that decided it.
    threshold: f64,
}

impl Sorted {
    pub fn with_gain(gain: f64) -> Self {
        Self { gain, ..Self::default() }
    }

    /// Which elements are wide in a group that starts with a bar.
    pub fn wide(&self, widths: &[f64], threshold: f64) -> Vec<bool> {
        let gains = [self.gain, -self.gain].into_iter().cycle();
        widths.iter().zip(gains).map(|(width, gain)| width - gain > threshold).collect()
    }

    /// Adds such a group, and says the same.
    pub fn push(&mut self, widths: &[f64], threshold: f64) -> Vec<bool> {
        let wide = self.wide(widths, threshold);
        self.elements.extend(widths.iter().zip(&wide).enumerate().map(
            |(at, (&width, &is_wide))| Element {
                width,
                is_bar: at.is_multiple_of(2),
                is_wide,
                threshold,
            },
        ));
        wide
    }

    pub fn finish<T>(&self, content: T, length: usize) -> Option<Read<T>> {
        let mean_of = |is_bar: bool, is_wide: bool| {
            let alike = self.elements.iter().filter(|e| (e.is_bar, e.is_wide) == (is_bar, is_wide));
            mean(alike.map(|element| element.width))
        };
        let [narrow, wide] =
            [false, true].map(|wide| mean_of(true, wide).midpoint(mean_of(false, wide)));
        let growth = mean_of(true, false) - narrow;
        // The share of the way from the threshold to the mean of its kind (ISO/IEC 16388 and 16390).
        let margin = |element: &Element| {
            let typical = if element.is_wide { wide } else { narrow };
            (element.width - element.threshold) / (typical - element.threshold)
        };
        let decodability = self.elements.iter().map(margin).fold(1.0, f64::min).max(0.0);
        // Neither symbology checks much, so an element far too wide is not taken for a wide one.
        let fits = |element: &Element| element.width < wide + growth.abs() + 1.2 * narrow;
        let is_sound = (1.7..3.7).contains(&(wide / narrow)) && self.elements.iter().all(fits);
        let (growth, wide_ratio) = (growth / narrow, Some(wide / narrow));
        let read = Read { content, length, module: narrow, growth, decodability, wide_ratio };
        is_sound.then_some(read)
    }
}
