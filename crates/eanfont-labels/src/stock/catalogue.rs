//! The makers' stocks, as facts. Lengths are in millimetres, and every sheet's grid is centred.

use super::{A4, LETTER};

/// One cut of labels, which a maker sells under several codes.
#[derive(Debug, PartialEq)]
pub(super) struct Cut {
    pub maker: &'static str,
    /// Separated by spaces, with the best known first.
    pub codes: &'static str,
    pub label: [f64; 2],
    /// `None` for a roll.
    pub sheet: Option<Sheet>,
    /// `None` for a sheet, and for a roll whose printer is not known.
    pub feed: Option<Feed>,
}

/// How a roll goes through its maker's printers.
#[derive(Debug, PartialEq)]
pub(super) struct Feed {
    /// Whether a label's lines of text run along the roll.
    pub is_lengthwise: bool,
    /// What they cannot print at the roll's two edges.
    pub sides: f64,
    /// What they cannot print at a label's two ends. A Dymo loses most at the end that comes first,
    /// but which that is depends on how its driver turns the page.
    pub ends: f64,
}

#[derive(Debug, PartialEq)]
pub(super) struct Sheet {
    pub page: [f64; 2],
    pub columns_and_rows: [u16; 2],
    pub gaps: [f64; 2],
}

/// An A4 sheet, whose rows touch.
const fn a4(
    maker: &'static str,
    codes: &'static str,
    label: [f64; 2],
    columns_and_rows: [u16; 2],
    gap: f64,
) -> Cut {
    let sheet = Some(Sheet { page: A4, columns_and_rows, gaps: [gap, 0.0] });
    Cut { maker, codes, label, sheet, feed: None }
}

/// An Avery sheet of Letter size, measured in inches.
const fn letter(codes: &'static str, label: [f64; 2], grid: [u16; 2], gaps: [f64; 2]) -> Cut {
    let sheet = Some(Sheet { page: LETTER, columns_and_rows: grid, gaps: inches(gaps) });
    Cut { maker: AVERY, codes, label: inches(label), sheet, feed: None }
}

/// A roll's label, as it lies when it is read.
const fn roll(maker: &'static str, codes: &'static str, label: [f64; 2]) -> Cut {
    Cut { maker, codes, label, sheet: None, feed: None }
}

/// A roll whose labels are read along it, with what is unprintable at their sides and ends.
const fn along(
    maker: &'static str,
    codes: &'static str,
    label: [f64; 2],
    sides: f64,
    ends: f64,
) -> Cut {
    Cut { feed: Some(Feed { is_lengthwise: true, sides, ends }), ..roll(maker, codes, label) }
}

/// The same for a roll whose labels are read across it.
const fn across(
    maker: &'static str,
    codes: &'static str,
    label: [f64; 2],
    sides: f64,
    ends: f64,
) -> Cut {
    Cut { feed: Some(Feed { is_lengthwise: false, sides, ends }), ..roll(maker, codes, label) }
}

const fn inches([width, height]: [f64; 2]) -> [f64; 2] {
    [width * 25.4, height * 25.4]
}

const AVERY: &str = "Avery";
const ZWECKFORM: &str = "Avery Zweckform";
const HERMA: &str = "Herma";
pub(super) const DYMO: &str = "Dymo";
pub(super) const BROTHER: &str = "Brother";
pub(super) const ZEBRA: &str = "Zebra";

/// Job files name these codes, so a code stands once and keeps its meaning.
pub(super) static CUTS: &[Cut] = &[
    a4(AVERY, "L7160 J8160 7160", [63.5, 38.1], [3, 7], 2.54),
    a4(AVERY, "L7159 J8159", [63.5, 33.9], [3, 8], 2.54),
    a4(AVERY, "L7161 J8161 7161", [63.5, 46.6], [3, 6], 2.54),
    a4(AVERY, "L7162 J8162 7162", [99.1, 33.9], [2, 8], 2.54),
    a4(AVERY, "L7163 J8163 7163", [99.1, 38.1], [2, 7], 2.54),
    a4(AVERY, "L7164 J8164 7164", [63.5, 72.0], [3, 4], 2.54),
    a4(AVERY, "L7165 J8165 7165", [99.1, 67.7], [2, 4], 2.54),
    a4(AVERY, "L7166 J8166", [99.1, 93.1], [2, 3], 2.54),
    a4(AVERY, "L7168 J8168", [199.6, 143.5], [1, 2], 0.0),
    a4(AVERY, "L7169 J8169 7169", [99.1, 139.0], [2, 2], 2.54),
    a4(AVERY, "L7173 J8173", [99.1, 57.0], [2, 5], 2.54),
    a4(AVERY, "L7651 J8651 L7551 J8551", [38.1, 21.2], [5, 13], 2.54),
    a4(AVERY, "L7654 J8654 L4770 L6140 L6145", [45.7, 25.4], [4, 10], 2.6),
    a4(AVERY, "L7636 L4736 L6009", [45.7, 21.2], [4, 12], 2.54),
    a4(AVERY, "L4737 L6011", [63.5, 29.6], [3, 9], 2.54),
    a4(AVERY, "L4732", [35.6, 16.9], [5, 16], 2.54),
    a4(AVERY, "J8157 L7157", [64.0, 24.3], [3, 11], 2.54),
    a4(ZWECKFORM, "3474", [70.0, 37.0], [3, 8], 0.0),
    a4(ZWECKFORM, "3475 3490", [70.0, 36.0], [3, 8], 0.0),
    a4(ZWECKFORM, "3421", [70.0, 25.4], [3, 11], 0.0),
    a4(ZWECKFORM, "3422", [70.0, 35.0], [3, 8], 0.0),
    a4(ZWECKFORM, "3424", [105.0, 48.0], [2, 6], 0.0),
    a4(ZWECKFORM, "3425", [105.0, 57.0], [2, 5], 0.0),
    a4(ZWECKFORM, "3427", [105.0, 74.0], [2, 4], 0.0),
    a4(ZWECKFORM, "3477", [105.0, 41.0], [2, 7], 0.0),
    a4(ZWECKFORM, "3479", [70.0, 32.0], [3, 9], 0.0),
    a4(ZWECKFORM, "3481", [70.0, 41.0], [3, 7], 0.0),
    a4(ZWECKFORM, "3483", [105.0, 148.0], [2, 2], 0.0),
    a4(ZWECKFORM, "3484", [105.0, 37.0], [2, 8], 0.0),
    a4(ZWECKFORM, "3651", [52.5, 29.7], [4, 10], 0.0),
    a4(ZWECKFORM, "3652", [70.0, 42.3], [3, 7], 0.0),
    a4(ZWECKFORM, "3653", [105.0, 42.3], [2, 7], 0.0),
    a4(ZWECKFORM, "3655", [210.0, 148.0], [1, 2], 0.0),
    a4(ZWECKFORM, "3657 4780", [48.5, 25.4], [4, 10], 0.0),
    a4(ZWECKFORM, "3658 6091", [64.6, 33.8], [3, 8], 0.0),
    a4(ZWECKFORM, "3659 4781", [97.0, 42.3], [2, 6], 0.0),
    a4(ZWECKFORM, "3660", [97.0, 67.7], [2, 4], 0.0),
    a4(ZWECKFORM, "3666 6121", [38.0, 21.2], [5, 13], 0.0),
    a4(ZWECKFORM, "3667", [48.5, 16.9], [4, 16], 0.0),
    a4(ZWECKFORM, "3669", [70.0, 50.8], [3, 5], 0.0),
    letter("5160 5260 5520 5960 6460 8160 8460 18160", [2.625, 1.0], [3, 10], [0.125, 0.0]),
    letter("5161 5261 5961 8161 8461", [4.0, 1.0], [2, 10], [0.1875, 0.0]),
    letter("5162 5262 5522 5962 8162 8462", [4.0, 4.0 / 3.0], [2, 7], [0.1875, 0.0]),
    letter("5163 5263 5523 5963 8163 8463 18163", [4.0, 2.0], [2, 5], [0.1875, 0.0]),
    letter("5164 5264 5524 8164 8464", [4.0, 10.0 / 3.0], [2, 3], [0.1875, 0.0]),
    letter("5167 5267 6467 8167 18167", [1.75, 0.5], [4, 20], [0.3, 0.0]),
    letter("5168 8168", [3.5, 5.0], [2, 2], [0.5, 0.0]),
    letter("5126 5526 8126", [8.5, 5.5], [1, 2], [0.0, 0.0]),
    letter("5159", [4.0, 1.5], [2, 7], [0.1875, 0.0]),
    letter("5195 8195", [1.75, 2.0 / 3.0], [4, 15], [0.3, 0.0]),
    letter("5197", [4.0, 1.5], [2, 6], [0.125, 0.0]),
    letter("5366 8366", [3.4375, 2.0 / 3.0], [2, 15], [0.5625, 0.0]),
    letter("5371 8371", [3.5, 2.0], [2, 5], [0.0, 0.0]),
    letter("5395 8395", [3.375, 7.0 / 3.0], [2, 4], [0.375, 1.0 / 6.0]),
    letter("6490", [2.6875, 2.0], [3, 5], [0.09375, 0.0]),
    letter("6570", [1.75, 1.25], [4, 8], [0.1875, 0.0]),
    letter("6871", [2.375, 1.25], [3, 6], [0.3125, 0.25]),
    letter("6873", [3.75, 2.0], [2, 4], [0.25, 0.25]),
    letter("6874", [3.75, 3.0], [2, 3], [0.25, 0.375]),
    letter("6879", [3.75, 1.25], [2, 6], [0.25, 0.25]),
    a4(HERMA, "4270 4606", [38.1, 21.2], [5, 13], 0.0),
    a4(HERMA, "4271 4607", [48.3, 16.9], [4, 16], 0.0),
    a4(HERMA, "4272 4608 4357 4680 5051", [48.3, 25.4], [4, 11], 0.0),
    a4(HERMA, "4346 4097 4221 4366", [45.7, 21.2], [4, 12], 2.54),
    a4(HERMA, "4347 4098 4222 4418", [63.5, 29.6], [3, 9], 2.54),
    a4(HERMA, "4349 4099 4223 4667", [96.0, 50.8], [2, 5], 2.54),
    a4(HERMA, "4453", [70.0, 36.0], [3, 8], 0.0),
    a4(HERMA, "4457", [105.0, 48.0], [2, 6], 0.0),
    a4(HERMA, "4461 4610", [52.5, 29.7], [4, 10], 0.0),
    a4(HERMA, "4462 4620", [105.0, 37.0], [2, 8], 0.0),
    a4(HERMA, "4464 4615", [70.0, 37.0], [3, 8], 0.0),
    a4(HERMA, "4470 4626", [105.0, 74.0], [2, 4], 0.0),
    a4(HERMA, "4668 4616", [70.0, 42.3], [3, 7], 0.0),
    a4(HERMA, "4670 4614 5053", [66.0, 33.8], [3, 8], 0.0),
    a4(HERMA, "4674 4625 5057", [105.0, 42.3], [2, 7], 0.0),
    a4(HERMA, "4676 4627 10809", [105.0, 148.0], [2, 2], 0.0),
    a4(HERMA, "4677 4103 5074 8632", [63.5, 38.1], [3, 7], 2.54),
    // The widest margins that Dymo's drivers have for any of a cut's codes, plus what the driver's
    // page is smaller than the size on the box.
    along(DYMO, "11352 30336 S0722520", [54.0, 25.0], 1.4, 2.3),
    across(DYMO, "11354 30334 S0722540", [57.0, 32.0], 1.0, 1.7),
    along(DYMO, "11355 30330 S0722550", [51.0, 19.0], 1.4, 6.0),
    along(DYMO, "11356 S0722560", [89.0, 41.0], 1.4, 5.9),
    along(DYMO, "99010 30252 S0722370", [89.0, 28.0], 1.6, 5.9),
    along(DYMO, "99012 99013 30321 S0722400", [89.0, 36.0], 1.8, 6.1),
    along(DYMO, "99014 30323 S0722430", [101.0, 54.0], 1.5, 5.6),
    along(DYMO, "99015 30258 S0722440", [70.0, 54.0], 1.4, 5.8),
    along(DYMO, "99019 S0722480", [190.0, 59.0], 1.6, 5.6),
    along(DYMO, "30256", [102.0, 59.0], 1.6, 6.3),
    along(DYMO, "30327", [87.0, 14.0], 1.0, 5.6),
    across(DYMO, "30332 S0929120", [25.0, 25.0], 1.4, 2.5),
    along(DYMO, "30374", [89.0, 51.0], 3.2, 9.6),
    across(DYMO, "1744907 S0904980", [104.0, 159.0], 1.4, 5.6),
    along(BROTHER, "DK-11201 DK-1201", [90.0, 29.0], 1.5, 3.0),
    along(BROTHER, "DK-11202 DK-1202", [100.0, 62.0], 1.5, 3.0),
    along(BROTHER, "DK-11203 DK-1203", [87.0, 17.0], 1.5, 3.0),
    along(BROTHER, "DK-11204 DK-1204", [54.0, 17.0], 1.5, 3.0),
    along(BROTHER, "DK-11208 DK-1208", [90.0, 38.0], 1.5, 3.0),
    across(BROTHER, "DK-11209 DK-1209", [62.0, 29.0], 1.5, 3.0),
    across(BROTHER, "DK-11240 DK-1240", [102.0, 51.0], 1.5, 3.0),
    across(BROTHER, "DK-11241 DK-1241", [102.0, 152.0], 1.5, 6.1),
    // Rolls for Zebra printers and their like are sold by size.
    roll(ZEBRA, "32x25", [32.0, 25.0]),
    roll(ZEBRA, "38x25", [38.0, 25.0]),
    roll(ZEBRA, "40x30", [40.0, 30.0]),
    roll(ZEBRA, "50x25", [50.0, 25.0]),
    roll(ZEBRA, "50x30", [50.0, 30.0]),
    roll(ZEBRA, "57x19", [57.0, 19.0]),
    roll(ZEBRA, "57x32", [57.0, 32.0]),
    roll(ZEBRA, "58x40", [58.0, 40.0]),
    roll(ZEBRA, "76x25", [76.0, 25.0]),
    roll(ZEBRA, "76x51", [76.0, 51.0]),
    roll(ZEBRA, "100x50", [100.0, 50.0]),
    roll(ZEBRA, "100x150", [100.0, 150.0]),
    roll(ZEBRA, "102x38", [102.0, 38.0]),
    roll(ZEBRA, "102x76", [102.0, 76.0]),
    roll(ZEBRA, "A6", [105.0, 148.0]),
    roll(ZEBRA, "A5", [148.0, 210.0]),
    roll(ZEBRA, "1.25x1in", inches([1.25, 1.0])),
    roll(ZEBRA, "2x1in", inches([2.0, 1.0])),
    roll(ZEBRA, "2.25x1.25in", inches([2.25, 1.25])),
    roll(ZEBRA, "3x2in", inches([3.0, 2.0])),
    roll(ZEBRA, "4x2in", inches([4.0, 2.0])),
    roll(ZEBRA, "4x3in", inches([4.0, 3.0])),
    roll(ZEBRA, "4x6in", inches([4.0, 6.0])),
];
