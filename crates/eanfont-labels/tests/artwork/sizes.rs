//! What the options of a picture make together.

use eanfont_build::{Length, Size, Spec};
use eanfont_labels::{
    Artist, Artwork, ArtworkError, ArtworkWarning, FileNames, Picture, PictureFormat,
};
use eanfont_map::{Content, Kind, Reader, Symbol, Symbology};
use proptest::prelude::*;

fn drawn(
    kind: Kind,
    text: &str,
    format: PictureFormat,
    change: impl FnOnce(&mut Artwork),
) -> Result<Picture, ArtworkError> {
    let mut artwork = Artwork::default();
    change(&mut artwork);
    Artist::new(artwork, format).draw(&Reader::new(kind).read(text).unwrap().symbol, text)
}

fn code(warning: &ArtworkWarning) -> &'static str {
    let ArtworkWarning::Size(warning) = warning else { panic!("{warning}") };
    warning.code()
}

/// An EAN-13's module and the height of its bars, its resolution, and the codes of its warnings.
fn ean13(format: PictureFormat, change: impl FnOnce(&mut Artwork)) -> String {
    let Picture { size: [width, height], dpi, warnings, .. } =
        drawn(Kind::Ean13, "4006381333931", format, change).unwrap();
    let codes = Vec::from_iter(warnings.iter().map(code));
    format!("{:.3} {:.1} {dpi:?} {codes:?}", width / 113.0, height - 15.0 * width / 113.0)
}

fn mm(mm: f64) -> Option<Length> {
    Some(Length::from_mm(mm))
}

fn module(width: f64) -> Option<Size> {
    mm(width).map(Size::Module)
}

fn points(points: f64) -> Option<Size> {
    Some(Size::Points(points))
}

fn font(lines: &str) -> Option<Spec> {
    Spec::from_toml(&format!("version = 1\npreset = 'ean'\n{lines}")).ok()
}

#[test]
fn the_size_scales_and_the_lengths_are_as_printed() {
    use PictureFormat::{Png, Svg};
    assert_eq!(ean13(Svg, |a| a.size = points(80.3)), "0.265 18.4 None []");
    assert_eq!(
        ean13(Svg, |a| (a.size, a.module) = (points(80.0), module(0.66))),
        "0.660 45.7 None []"
    );
    assert_eq!(
        ean13(Svg, |a| (a.size, a.height) = (points(200.0), mm(10.0))),
        "0.660 10.0 None [\"bars-below-gs1\"]"
    );
    assert_eq!(ean13(Svg, |a| a.dpi = Some(203)), "0.375 26.0 Some(203) []");
    assert_eq!(
        ean13(Png, |a| (a.size, a.dpi) = (points(80.0), Some(203))),
        "0.250 18.3 Some(203) [\"module-on-demand-only\"]"
    );
    assert_eq!(ean13(Png, |_| {}), "0.330 22.8 Some(616) []");
    assert_eq!(ean13(Png, |a| a.module = module(0.5)), "0.500 34.6 Some(610) []");
    assert_eq!(
        ean13(Png, |a| a.font = font("dpi = 300\nheight = '30'")),
        "0.339 30.0 Some(300) []"
    );
    assert_eq!(
        ean13(Png, |a| (a.font, a.size) = (font("height = '20'\nsize = 50"), points(75.0))),
        "0.495 30.0 Some(616) [\"bars-below-gs1\"]"
    );
}

#[test]
fn gs1_data_is_held_to_gs1s_limits_and_other_text_is_not() {
    let codes = |kind, text, width| {
        let picture = drawn(kind, text, PictureFormat::Svg, |a| a.module = module(width));
        Vec::from_iter(picture.unwrap().warnings.iter().map(code))
    };
    assert!(codes(Kind::Code128, "AB-1234", 0.25).is_empty());
    assert!(codes(Kind::Gs1_128, "(01)14006381333938", 0.25).contains(&"module-outside-gs1"));
    assert!(codes(Kind::Gs1_128, "(01)14006381333938", 1.0).is_empty());
    assert_eq!(codes(Kind::Sscc, "340063813339312340", 0.93), [""; 0]);
    let long = "(01)14006381333938(10)ABCDEFGHIJKLMNOPQRST";
    let error = drawn(Kind::Gs1_128, long, PictureFormat::Svg, |_| {}).unwrap_err();
    assert!(error.to_string().contains("0.416 mm at most"), "{error}");
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn extreme_options_are_refused_or_drawn(
        lengths in prop::array::uniform4(prop::option::of(prop_oneof![
            4 => (-4.0..6.0_f64).prop_map(f64::exp), 1 => Just(0.0), 1 => Just(-1.0)
        ])),
        dpi in prop::option::of(prop_oneof![0..2_u16, 60..700_u16]),
    ) {
        let [module, height, reduction, size] = lengths;
        let picture = drawn(Kind::Ean8, "96385074", PictureFormat::Svg, |a| {
            (a.module, a.height) = (module.and_then(mm).map(Size::Module), height.and_then(mm));
            (a.reduction, a.size, a.dpi) = (reduction.and_then(mm), size.map(|it| Size::Points(20.0 * it)), dpi);
        });
        if let Ok(picture) = picture {
            prop_assert_eq!(picture.dpi, dpi);
            prop_assert!(module.is_none_or(|module| (picture.size[0] / 81.0 - module).abs() < 0.021));
        }
    }

    #[test]
    fn different_texts_get_names_that_no_system_confuses(
        texts in prop::collection::hash_set("[aA./\\\\%~2 -]{1,2}|con|COM1|[ -~]{80}", 1..30),
    ) {
        let mut names = FileNames::new(PictureFormat::Png);
        let mut seen = std::collections::HashSet::new();
        for text in texts {
            let name = names.name_for(&Symbol::new(Symbology::Code128, Content::Text(&text)).unwrap()).unwrap().to_lowercase();
            let stem = name.strip_suffix(".png").unwrap();
            prop_assert!(!stem.contains(['.', '/', '\\', ':', '*', '?', '"', '<', '>', '|', ' ']));
            prop_assert!(name.len() < 255 && !["con", "com1"].contains(&stem));
            prop_assert!(seen.insert(name));
        }
    }
}
