//! What ITF and Code 39 share: every element is narrow or wide.

use super::Read;
use super::elements::mean;

/// Elements that have been sorted into narrow and wide.
#[derive(Default)]
pub(super) struct Sorted {
    elements: Vec<Element>,
}

struct Element {
    width: f64,
    is_bar: bool,
    is_wide: bool,
    /// The width that decided it.
    threshold: f64,
}

impl Sorted {
    /// Adds a group that starts with a bar, and says which of its elements are wide.
    pub fn push(&mut self, widths: &[f64], threshold: f64) -> Vec<bool> {
        self.elements.extend(widths.iter().enumerate().map(|(at, &width)| Element {
            width,
            is_bar: at.is_multiple_of(2),
            is_wide: width > threshold,
            threshold,
        }));
        widths.iter().map(|&width| width > threshold).collect()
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
        let decodability = self.elements.iter().map(margin).fold(1.0, f64::min);
        // Neither symbology checks much, so an element far too wide is not taken for a wide one.
        let fits = |element: &Element| element.width < wide + growth.abs() + 1.2 * narrow;
        let is_sound = (1.7..3.7).contains(&(wide / narrow)) && self.elements.iter().all(fits);
        let read = Read { content, length, module: narrow, growth: growth / narrow, decodability };
        (is_sound && decodability > 0.0).then_some(read)
    }
}
