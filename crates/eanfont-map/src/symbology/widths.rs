//! A barcode as the widths of its bars and spaces.

use std::ops::Deref;

/// The modules of a wide element: the one whole ratio that the symbologies of two widths allow.
const WIDE: u8 = 3;

/// The widths of a barcode's bars and spaces in modules, from its first bar to its last. It
/// dereferences to `[u8]`, with the bars at the even places.
///
/// The gap before an add-on is one of the spaces. In a symbology of two widths, a narrow element is 1
/// and a wide one is 3; a printer may narrow the wide ones to 2.25.
///
/// ```
/// let widths = "96385074".parse::<eanfont_map::Symbol>()?.bar_widths();
/// assert_eq!(widths[..7], [1, 1, 1, 3, 1, 1, 2]);
/// assert_eq!((widths.modules(), widths.quiet_zones()), (67, [7, 7]));
/// # Ok::<(), eanfont_map::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BarWidths {
    widths: Vec<u8>,
    quiet_zones: [u8; 2],
}

impl BarWidths {
    pub(crate) const fn new(quiet_zones: [u8; 2]) -> Self {
        Self { widths: Vec::new(), quiet_zones }
    }

    pub(crate) fn push(&mut self, widths: &[u8]) {
        self.widths.extend_from_slice(widths);
    }

    /// Adds elements that are either wide or narrow.
    pub(crate) fn push_wide(&mut self, wide: &[bool]) {
        self.widths.extend(wide.iter().map(|&is_wide| if is_wide { WIDE } else { 1 }));
    }

    /// Leaves a `gap` after the last bar, for a further symbol that needs this right quiet zone.
    pub(crate) fn push_gap(&mut self, gap: u8, quiet_zone: u8) {
        self.widths.push(gap);
        self.quiet_zones[1] = quiet_zone;
    }

    /// The modules from the first bar to the last.
    pub fn modules(&self) -> u32 {
        self.iter().map(|&width| u32::from(width)).sum()
    }

    /// The modules that must stay blank on the left and on the right.
    pub fn quiet_zones(&self) -> [u8; 2] {
        self.quiet_zones
    }

    /// The modules of the bars and both quiet zones.
    pub fn modules_with_quiet_zones(&self) -> u32 {
        self.modules() + u32::from(self.quiet_zones[0] + self.quiet_zones[1])
    }
}

impl Deref for BarWidths {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.widths
    }
}

impl AsRef<[u8]> for BarWidths {
    fn as_ref(&self) -> &[u8] {
        self
    }
}
