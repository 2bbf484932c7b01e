//! A width and a height, as people write them.

use eanfont_build::Length;

/// Reads `50x30`, `63,5 × 38,1 mm` or `4x6in` as millimetres. A unit at the end counts for both.
pub(super) fn parse_size(text: &str) -> Option<[f64; 2]> {
    let text = text.trim().to_lowercase().replace(['"', '″', '”'], "in");
    let (width, height) = text.split_once(['x', '×', '*'])?;
    let unit = height.trim_start_matches(|c: char| !c.is_alphabetic());
    let unit = if width.contains(char::is_alphabetic) { "" } else { unit };
    let mm = |side: &str| side.parse().ok().map(Length::mm);
    Some([mm(&format!("{width}{unit}"))?, mm(height)?])
}

/// As in `63.5 × 38.1 mm`.
pub(super) fn shown_size(size: [f64; 2]) -> String {
    let [width, height] = size.map(|side| (side * 10.0).round() / 10.0);
    format!("{width} × {height} mm")
}
