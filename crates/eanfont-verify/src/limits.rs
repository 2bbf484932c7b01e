//! The sizes beyond which a file is refused.

use std::ops::RangeInclusive;

/// The bytes of a file.
pub const FILE_BYTES: usize = 512 << 20;

/// The pages of a PDF.
pub const PAGES: usize = 200_000;

/// The pixels of a page or of a picture on it. A4 has 139 million at 1200 dpi, as A0 has at 300.
pub const PIXELS: usize = 150_000_000;

/// The pixels along a side of a PDF's page, which the renderer counts in sixteen bits.
pub const SIDE: u16 = 65_000;

/// The bytes of a page's drawing orders once they are unpacked, with a form's each time it is drawn.
pub const ORDER_BYTES: usize = 64 << 20;

/// How deep forms, patterns, masks and drawn letters may lie in one another. The interpreter skips
/// what lies deeper than 50.
pub const DEPTH: usize = 40;

/// The bytes that a page's fonts and pictures may unpack to, and that its shapes may take to paint.
pub const MEMORY: usize = 1 << 30;

/// The work of painting a page, as pixels of flat colour: A4 five hundred times over.
pub const WORK: u64 = 8_000_000_000;

/// The resolutions that a page may have, in dots an inch.
pub const RESOLUTIONS: RangeInclusive<u16> = 72..=4800;
