//! Findings for people: a table with a row for each.

use std::path::Path;

use eanfont::verify::Finding;

use super::json::rounded;

pub fn heading(file: &Path) -> String {
    let names =
        ["Page", "No.", "Left, top", "Grade", "Module", "Size", "Height", "Margins", "Growth"];
    format!("{}\n{}  Barcode\n", file.display(), columns(names.map(String::from)))
}

pub fn row(page: usize, index: usize, finding: &Finding) -> String {
    let (place, unit) = finding.place.mm.map_or((finding.place.pixels, "px"), |mm| (mm, "mm"));
    let measured = finding.measurements;
    let or_dash = |text: Option<String>| text.unwrap_or_else(|| "-".into());
    let cells = columns([
        page.to_string(),
        index.to_string(),
        format!("{:.0}, {:.0} {unit}", place.left, place.top),
        or_dash(finding.known_grade().map(|grade| grade.to_string())),
        or_dash(measured.and_then(|m| m.module_mm).map(|mm| format!("{mm:.3} mm"))),
        or_dash(measured.and_then(|m| m.magnification).map(|percent| format!("{percent:.0} %"))),
        or_dash(measured.and_then(|m| m.height_mm).map(|mm| format!("{mm:.1} mm"))),
        or_dash(measured.map(|m| format!("{:.0}, {:.0}", m.quiet_zones[0], m.quiet_zones[1]))),
        or_dash(measured.map(|m| format!("{:+} %", rounded(100.0 * m.bar_growth, 0)))),
    ]);
    let mut text = format!("{cells}  {}", or_dash(finding.title()));
    if !finding.warnings.is_empty() {
        text += "  (warning)";
    }
    for problem in &finding.problems {
        text += &format!("\n      problem: {}", problem.fault);
    }
    if finding.is_listed == Some(false) {
        text += "\n      not in the list";
    }
    text + "\n"
}

fn columns(cells: [String; 9]) -> String {
    let widths = [4, 3, 13, 5, 8, 5, 7, 7, 6];
    Vec::from_iter(cells.iter().zip(widths).map(|(cell, width)| format!("{cell:>width$}")))
        .join(" ")
}
