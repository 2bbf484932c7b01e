//! Sound symbols are found, read and measured.

use eanfont_map::Kind;
use eanfont_verify::{Error, Grade, Page};

use crate::support::{Bars, CLEAN, Chance, Print, faults, only, read};

#[test]
fn every_kind_is_read_and_measured_at_any_angle() {
    let mut chance = Chance(1);
    for turn in 0..120 {
        let barcode = chance.barcode(turn);
        let degrees = if turn < 40 { (turn / 10 * 90) as f64 } else { chance.between(0.0, 360.0) };
        let (module, growth) = (chance.between(2.8, 4.5), chance.between(-0.1, 0.1));
        let print = Print { module, degrees, dpi: Some(254.0), ..CLEAN };
        let about = (&barcode, degrees, module);
        let finding = only(print.verify(&Bars::of(&barcode).grown(growth), &mut chance), about);
        assert_eq!(
            (finding.barcode.as_ref(), finding.grade()),
            (Some(&barcode), Grade::A),
            "{about:?}"
        );

        let measured = finding.measurements.unwrap();
        let turned = (finding.place.angle - degrees + 540.0) % 360.0 - 180.0;
        assert!(turned.abs() < 0.3, "{about:?}: {turned}");
        assert!((measured.module_mm.unwrap() * 10.0 / module - 1.0).abs() < 0.01, "{measured:?}");
        assert!((measured.height_mm.unwrap() - 2.0 * module).abs() < 0.1, "{measured:?}");
        assert!((measured.bar_growth - growth).abs() < 0.04, "{growth}: {measured:?}");
    }
}

#[test]
fn grey_noisy_blurred_and_skewed_scans_are_read() {
    let mut chance = Chance(2);
    for turn in 0..150 {
        let barcode = chance.barcode(turn);
        let module = chance.between(2.4, 6.0);
        let scan = Print {
            module,
            blur: chance.between(1.0, 1.1 * module),
            degrees: chance.between(-4.0, 4.0) + 90.0 * chance.below(4) as f64,
            ink: chance.between(20.0, 70.0),
            paper: chance.between(205.0, 235.0),
            noise: chance.between(0.0, 18.0),
            ..CLEAN
        };
        let about = (&barcode, module, scan.blur, scan.noise, scan.paper - scan.ink);
        let finding = only(scan.verify(&Bars::of(&barcode), &mut chance), about);
        assert_eq!(
            (finding.barcode.as_ref(), faults(&finding)),
            (Some(&barcode), vec![]),
            "{about:?}"
        );
        assert_eq!(finding.measurements.unwrap().module_mm, None);
    }
}

#[test]
fn one_pixel_to_the_module_is_enough() {
    let mut chance = Chance(3);
    for turn in 0..20 {
        let barcode = chance.barcode(turn);
        let print = Print { module: 1.0, height: 40.0, ..CLEAN };
        let finding = only(print.verify(&Bars::of(&barcode), &mut chance), &barcode);
        assert_eq!((finding.barcode.as_ref(), finding.grade()), (Some(&barcode), Grade::A));
    }
}

#[test]
fn zeros_in_front_stay() {
    let numbers =
        [(Kind::UpcA, "000096385074"), (Kind::Itf14, "04006381333931"), (Kind::Ean8, "00000017")];
    for (kind, digits) in numbers {
        let barcode = read(kind, digits);
        let finding = only(CLEAN.verify(&Bars::of(&barcode), &mut Chance(4)), digits);
        assert_eq!(finding.barcode.unwrap().to_string(), digits);
    }
}

#[test]
fn sizes_are_judged_by_each_symbology() {
    let judged = |kind, text, module_mm: f64, height_mm: f64| {
        let barcode = read(kind, text);
        let print = Print {
            module: 3.0,
            height: height_mm / module_mm,
            dpi: Some(76.2 / module_mm),
            ..CLEAN
        };
        let finding = only(print.verify(&Bars::of(&barcode), &mut Chance(5)), text);
        let warnings = finding.warnings.iter().map(|warning| warning.code());
        Vec::from_iter(faults(&finding).into_iter().chain(warnings)).join(" ")
    };
    let ean = |module, height| judged(Kind::Ean13, "4006381333931", module, height);
    assert_eq!(ean(0.264, 18.28), "");
    assert_eq!(ean(0.66, 45.7), "");
    assert_eq!(ean(0.25, 18.28), "on-demand-only");
    assert_eq!(ean(0.24, 18.28), "module-too-small");
    assert_eq!(ean(0.68, 48.0), "module-too-large");
    assert_eq!(ean(0.33, 21.0), "short-bars");
    assert_eq!(judged(Kind::Ean8, "96385074", 0.33, 18.23), "");
    assert_eq!(judged(Kind::Itf14, "15400141288763", 0.45, 32.0), "module-too-small");
    assert_eq!(judged(Kind::Itf14, "15400141288763", 1.016, 31.75), "");
    assert_eq!(judged(Kind::Sscc, "106141411234567897", 0.5, 25.0), "short-bars");
    assert_eq!(judged(Kind::Sscc, "106141411234567897", 0.97, 32.0), "module-too-large");
    // With its quiet zones this would be longer than 165.1 mm.
    let long = "(01)14006381333938(17)271231(10)ABCDEFGH";
    assert_eq!(judged(Kind::Gs1_128, long, 0.7, 32.0), "module-too-large");
    assert_eq!(judged(Kind::Code128, "AB-1", 0.175, 15.0), "fine-module");
    assert_eq!(judged(Kind::Code128, "AB-1", 0.13, 15.0), "module-too-small");
    assert_eq!(ean(0.33, 4.0), "bars-too-short");
}

#[test]
fn a_rule_or_the_rim_clips_a_quiet_zone() {
    let mut chance = Chance(6);
    for turn in 0..40 {
        let barcode = chance.barcode(turn);
        let needs = barcode.bar_widths().quiet_zones().map(f64::from);
        let (bars, print) =
            (Bars::of(&barcode), Print { degrees: (turn / 10 * 90) as f64, ..CLEAN });
        let ruled = |left: f64, right: f64| {
            let moved = bars.0.iter().map(|bar| bar.map(|edge| edge + left + 1.0));
            let end = bars.width() + left + 1.0 + right;
            Bars([[0.0, 1.0]].into_iter().chain(moved).chain([[end, end + 1.0]]).collect())
        };
        let clear = only(print.verify(&ruled(needs[0], needs[1]), &mut chance), &barcode);
        assert_eq!(faults(&clear), [""; 0], "{barcode}");

        let left = chance.between(2.0, 6.0);
        let clipped = only(print.verify(&ruled(left, needs[1]), &mut chance), &barcode);
        assert_eq!(
            (clipped.barcode.as_ref(), faults(&clipped)),
            (Some(&barcode), vec!["quiet-zone"])
        );
        assert!((clipped.measurements.unwrap().quiet_zones[0] - left).abs() < 0.15);

        let cropped = only(Print { margin: 4.0, ..print }.verify(&bars, &mut chance), &barcode);
        assert_eq!(faults(&cropped), ["quiet-zone"; 2], "{barcode}");
    }
}

#[test]
fn pixels_that_are_no_page_are_refused_and_odd_ones_have_no_barcode() {
    assert_eq!(Page::from_grey(0, vec![], None).err(), Some(Error::NotRectangular));
    assert_eq!(Page::from_grey(0, vec![0], None).err(), Some(Error::NotRectangular));
    assert_eq!(Page::from_grey(2, vec![0; 3], None).err(), Some(Error::NotRectangular));
    assert_eq!(Page::from_grey(1, vec![0], Some(f64::NAN)).err(), Some(Error::Resolution));
    let mut chance = Chance(7);
    for (width, height) in [(1, 1), (1, 300), (300, 1), (5, 5), (300, 300)] {
        let noise = Vec::from_iter((0..width * height).map(|_| chance.below(256) as u8));
        let hatching =
            Vec::from_iter((0..width * height).map(|at| 255 * u8::from(at % width % 7 > 2)));
        for pixels in [noise, hatching] {
            assert_eq!(Page::from_grey(width, pixels, None).unwrap().verify(), []);
        }
    }
}
