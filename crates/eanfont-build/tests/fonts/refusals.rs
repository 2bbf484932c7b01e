//! An impossible spec is refused with the reason.

use eanfont_build::{Design, Error, Face, Length, NotALength, Preset, Spec, WholeDots};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::reading::{CODE_PRESETS, Font, NUMBER_PRESETS, spec};

#[test]
fn reasons() {
    let specs = [
        "size = 0",
        "size = nan",
        "size = 2000",
        "module = 0",
        "height = 1",
        "height = -12",
        "height = '1000mm'",
        "reduction = -0.01",
        "reduction = 0.2",
        "dpi = 0",
        "dpi = 203; module = 0.33",
        "size = 1; module = 10; height = 6000",
        "size = 1638; preset = 'ean'",
        "preset = 'itf14'; quiet-mark = true",
        "family = ' '",
        "family = '@Shop'",
        "family = \"Shop\\u0007\"",
        "family = 'A name of thirty-two characters.'",
        "family = \"Cafe\\u0301\"",
        "family = 'Code EAN13'; height = 20",
        "family = 'eanfont-upc'",
        "family = 'Eanfont EAN Bold'",
        "family = \"Eanfont\\u00a0ITF14\"",
    ];
    let reasons =
        specs.map(|lines| format!("{lines}\n  {}", Design::new(&spec(lines)).unwrap_err()));
    insta::assert_snapshot!(reasons.join("\n"));
}

#[test]
fn an_infinite_length_is_refused_from_a_file_and_from_code() {
    let error = Spec::from_toml("version = 1\nmodule = inf").unwrap_err();
    assert_eq!(error, Error::SpecFile { line: 2, message: NotALength.to_string() });
    let mut spec = Spec::default();
    spec.module = Some(Length::from_mm(f64::INFINITY));
    let error = Design::new(&spec).unwrap_err();
    assert_eq!(error.to_string(), "the module must be from 0.05 mm to 10 mm");
}

#[test]
fn the_modules_that_a_refusal_suggests_are_accepted() {
    for (module, dpi) in [(0.05, 4800), (0.05, 203), (0.33, 203), (10.0, 72), (10.0, 100)] {
        let refused = Design::new(&spec(&format!("module = {module}; dpi = {dpi}")));
        let Err(Error::NotWholeDots { nearest, .. }) = refused else { panic!("{refused:?}") };
        for WholeDots { module, .. } in nearest {
            let lines = format!("module = '{module}'; dpi = {dpi}");
            assert_eq!(Design::new(&spec(&lines)).err(), None, "{lines}");
        }
    }
}

#[test]
fn names_are_read_back() {
    assert!(Preset::ALL.iter().all(|&p| p.to_string().to_uppercase().parse() == Ok(p)));
    assert!("qr".parse::<Preset>().unwrap_err().to_string().contains("one of classic, ean"));
}

#[test]
fn lengths() {
    for text in ["25.4", "25,4", " 25.4 MM ", "2.54cm", "1in", "1000mil", "72pt", "25400µm"] {
        assert!((text.parse::<Length>().unwrap().mm() - 25.4).abs() < 1e-9, "{text}");
    }
    for text in ["", "mm", "nan", "inf", "1e3", "1.2.3", "1,000.5", "3 px", "80%"] {
        assert_eq!(text.parse::<Length>(), Err(NotALength), "{text}");
    }
}

#[test]
fn a_damaged_font_gives_no_spec() {
    let bytes = Font::shipped(Preset::Ean).bytes;
    for place in (0..bytes.len()).step_by(97) {
        let mut changed = bytes.clone();
        changed[place] ^= 0x10;
        assert_eq!(Spec::from_font(&changed), Err(Error::NotTrueType), "{place}");
        assert_eq!(Spec::from_font(&bytes[..place]), Err(Error::NotTrueType), "{place}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Each value runs over its whole range and a little beyond, evenly by its logarithm.
    #[test]
    fn an_extreme_spec_is_refused_or_built_and_never_panics(
        // The fonts with letters take longer to build.
preset in prop_oneof![9 => select(NUMBER_PRESETS), 1 => select(CODE_PRESETS)],
        size in -0.1..7.5_f64,
        module in prop::option::of(-3.1..2.4_f64),
        modules_high in prop::option::of(1.7..6.5_f64),
        share_lost in prop::option::of(0.0..0.55),
        dpi in prop::option::weighted(0.3, 60..5000_u16),
    ) {
        let mut spec = Spec::from(preset);
        (spec.size, spec.dpi) = (Some(size.exp()), dpi);
        spec.module = module.map(|module| Length::from_mm(module.exp()));
        let modules = |count: f64| Length::from_mm(count * module.map_or(0.33, f64::exp));
        spec.height = modules_high.map(|high| modules(high.exp()));
        spec.reduction = share_lost.map(modules);
        if let Ok(design) = Design::new(&spec) {
            prop_assert_eq!(Spec::from_font(&design.ttf(Face::Regular)), Ok(spec));
            prop_assert!(design.to_string().contains(design.family()));
        }
    }
}
