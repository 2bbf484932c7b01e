//! A finding for scripts. `docs/printing.md` lists the fields.

use std::path::Path;

use eanfont::map::Symbol;
use eanfont::verify::{Finding, Measurements, Rectangle};
use serde_json::{Value, json};

/// `page` and `index`, the place on it, count from 1.
pub fn of(file: &Path, page: usize, index: usize, finding: &Finding) -> String {
    let measured = |value: fn(Measurements) -> Option<f64>, decimals| {
        finding.measurements.and_then(value).map(|value| rounded(value, decimals))
    };
    let problems = finding.problems.iter().map(|problem| {
        json!({
            "code": problem.fault.code(),
            "message": problem.fault.to_string(),
            "cause_code": problem.cause.code(),
            "cause": problem.cause.to_string(),
            "remedy": problem.cause.remedy(),
        })
    });
    let warnings = finding.warnings.iter();
    let warnings =
        warnings.map(|warning| json!({ "code": warning.code(), "message": warning.to_string() }));
    let symbology = finding.measurements.map(|measured| measured.symbology);
    let kind = finding.barcode.as_ref().map(Symbol::kind).or(symbology.map(Into::into));
    let object = json!({
        "file": file.to_string_lossy(),
        "page": page,
        "index": index,
        "kind": kind.map(|kind| kind.name()),
        "symbology": symbology.map(|symbology| symbology.to_string()),
        "number": finding.barcode.as_ref().map(Symbol::to_string),
        "place_mm": finding.place.mm.map(rectangle),
        "place_pixels": rectangle(finding.place.pixels),
        "angle": rounded(finding.place.angle, 1) % 360.0,
        "module_mm": measured(|measured| measured.module_mm, 4),
        "magnification": measured(|measured| measured.magnification, 1),
        "height_mm": measured(|measured| measured.height_mm, 2),
        "quiet_zones": finding.measurements.map(|measured| measured.quiet_zones.map(|zone| rounded(zone, 1))),
        "bar_growth": measured(|measured| Some(measured.bar_growth), 3),
        "decodability": measured(|measured| measured.decodability, 3),
        "contrast": measured(|it| Some(it.reflectances[1] - it.reflectances[0]), 2),
        "grade": finding.known_grade().map(|grade| grade.to_string()),
        "in_list": finding.is_listed,
        "problems": Vec::from_iter(problems),
        "warnings": Vec::from_iter(warnings),
    });
    format!("{object}\n")
}

fn rectangle(Rectangle { left, top, width, height }: Rectangle) -> Value {
    let [left, top, width, height] = [left, top, width, height].map(|length| rounded(length, 1));
    json!({ "left": left, "top": top, "width": width, "height": height })
}

/// Adding 0 turns a negative zero into a plain one.
pub fn rounded(value: f64, decimals: i32) -> f64 {
    (value * 10_f64.powi(decimals)).round() / 10_f64.powi(decimals) + 0.0
}
