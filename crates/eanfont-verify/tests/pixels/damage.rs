//! Whatever happens to a symbol, no other number is reported.

use eanfont_map::{Symbol, Symbology};
use eanfont_verify::{Cause, Finding};

use crate::support::{Bars, CLEAN, Chance, Print, faults, only};

/// Small, since there are thousands.
const SMALL: Print = Print { module: 2.6, height: 12.0, margin: 12.0, ..CLEAN };

fn spoiled(bars: &Bars, how: usize, chance: &mut Chance) -> Bars {
    let (at, wide) = (chance.between(0.0, bars.width()), chance.between(0.3, 4.0));
    let all = bars.0.iter().copied();
    let kept: Vec<_> = match how {
        // A blot, and a dead heater in a print head.
        0 => all.chain([[at, at + wide]]).collect(),
        1 => all.flat_map(|[from, to]| [[from, to.min(at)], [from.max(at + wide), to]]).collect(),
        // The start or the end is cut off.
        2 => all.map(|[from, to]| [from.max(at), to]).collect(),
        3 => all.map(|[from, to]| [from, to.min(at)]).collect(),
        // The paper slips, and a fold hides some of it.
        4 => all.map(|bar| bar.map(|edge| if edge > at { edge + wide } else { edge })).collect(),
        5 => all.map(|bar| bar.map(|edge| edge.min(at.max(edge - wide)))).collect(),
        // The ink spreads or fades.
        6 => bars.grown(chance.between(-0.9, 0.9)).0,
        // Every edge is out of place.
        _ => all.map(|bar| bar.map(|edge| edge + chance.between(-0.1, 0.1) * wide)).collect(),
    };
    Bars(kept.into_iter().filter(|[from, to]| from < to).collect())
}

/// Whether `found` has no number, or that of `meant`. A piece of a carton's symbol can be a whole
/// shorter ITF, which must not pass.
fn is_faithful(found: &Finding, meant: &Symbol) -> bool {
    let is_doubted = faults(found).contains(&"not-checked");
    found.barcode.as_ref().is_none_or(|found| match (found.number(), meant.number()) {
        (Some(found), Some(meant)) => found.gtin() == meant.gtin(),
        _ if found.symbology() == Symbology::Itf => {
            meant.to_string().contains(&found.to_string()) && is_doubted
        }
        _ => found == meant,
    })
}

/// An add-on's check is so weak that damage can truly draw another. This says whether an add-on
/// that was found is the one meant, or has its bars among `bars` to within the standard's rounding.
fn has_true_add_on(found: &Finding, meant: &Symbol, bars: &Bars) -> bool {
    let Some(found) = &found.barcode else { return true };
    if found.add_on().is_none_or(|add_on| Some(add_on) == meant.add_on()) {
        return true;
    }
    let main = Bars::of(&found.number().unwrap().into()).0.len();
    let ideal = Bars::of(found).0.split_off(main);
    let pitches = |bars: &[[f64; 2]]| {
        Vec::from_iter(bars.as_flattened().windows(3).map(|edges| edges[2] - edges[0]))
    };
    bars.merged().0.windows(ideal.len()).any(|own| {
        pitches(own).iter().zip(pitches(&ideal)).all(|(own, ideal)| (own - ideal).abs() < 0.8)
    })
}

#[test]
fn damage_never_gives_another_number() {
    let mut chance = Chance(11);
    let (mut read, mut reported) = (0, 0);
    // Set EANFONT_TRIALS for a longer search.
    let trials = std::env::var("EANFONT_TRIALS").map_or(400, |n| n.parse().unwrap());
    for turn in 0..trials {
        let (barcode, how) = (chance.barcode(turn), turn / 10 % 8);
        let bars = spoiled(&Bars::of(&barcode), how, &mut chance);
        let print = Print {
            blur: chance.between(1.0, 3.5),
            noise: chance.between(-20.0, 20.0).max(0.0),
            degrees: 180.0 * chance.below(2) as f64,
            ..SMALL
        };
        let findings = print.verify(&bars, &mut chance);
        for finding in &findings {
            assert!(is_faithful(finding, &barcode), "{turn}: {barcode} as {:?}", finding.barcode);
            assert!(has_true_add_on(finding, &barcode, &bars), "{turn}: {barcode}: {finding:?}");
            assert!(finding.barcode.is_some() || !finding.problems.is_empty());
        }
        read += usize::from(findings.iter().any(|finding| finding.barcode.is_some()));
        reported += usize::from(findings.iter().any(|finding| !faults(finding).is_empty()));
    }
    // The damage is neither harmless nor always fatal.
    assert!(read > trials / 5 && reported > trials / 2, "{read} read, {reported} reported");
}

/// Wide bars make a scanner take a 1 for a 7. With these four the check digit is right again.
#[test]
fn ink_that_turns_ones_into_sevens_gives_no_number() {
    let ones = "111010000000".parse::<Symbol>().unwrap();
    let sevens = format!("77707{}", &ones.to_string()[5..]);
    assert!(sevens.parse::<Symbol>().is_ok());
    for growth in [0.52, 0.55, 0.6, 0.7] {
        let finding = only(CLEAN.verify(&Bars::of(&ones).grown(growth), &mut Chance(15)), growth);
        assert_eq!((finding.barcode.as_ref(), faults(&finding)), (None, vec!["unreadable"]));
    }
}

/// With edges so far out, two characters can slip into others whose check digit is right too.
#[test]
fn two_characters_that_slip_give_no_number() {
    let [meant, other] = ["9784903970738", "6784883970738"].map(|n| n.parse::<Symbol>().unwrap());
    let pairs = Bars::of(&meant).0.into_iter().zip(Bars::of(&other).0);
    let between =
        |(a, b): ([f64; 2], [f64; 2])| [0, 1].map(|side| a[side] + 0.53 * (b[side] - a[side]));
    let finding = only(CLEAN.verify(&Bars(pairs.map(between).collect()), &mut Chance(16)), ());
    assert_eq!((finding.barcode.as_ref(), faults(&finding)), (None, vec!["unreadable"]));
}

#[test]
fn halves_of_two_symbols_give_no_number_that_is_in_neither() {
    let mut chance = Chance(12);
    for turn in 0..100 {
        let [upper, lower] = [(); 2].map(|()| chance.barcode(turn));
        let print = Print { height: 30.0, ..SMALL };
        for finding in print.verify_halves([&Bars::of(&upper), &Bars::of(&lower)], &mut chance) {
            assert!(is_faithful(&finding, &upper) || is_faithful(&finding, &lower), "{finding:?}");
        }
    }
}

#[test]
fn a_spoiled_add_on_is_reported_beside_its_sound_symbol() {
    for digits in ["9780201134476+52495", "9780201134476+12"] {
        let mut bars = Bars::of(&digits.parse::<Symbol>().unwrap());
        bars.0[33][1] += 0.9;
        bars.0[34][0] -= 0.9;
        bars.0[35] = bars.0[35].map(|edge| edge - 0.6);
        let findings = CLEAN.verify(&bars, &mut Chance(13));
        assert_eq!(Vec::from_iter(findings.iter().map(faults)), [vec![], vec!["unreadable"]]);
    }
}

#[test]
fn capitals_and_spacing_are_told_from_the_bars_alone() {
    let barcode = "4006381333931".parse::<Symbol>().unwrap();
    let bars = Bars::of(&barcode);
    let cause = |bars: Bars, degrees| {
        let finding = only(Print { degrees, ..CLEAN }.verify(&bars, &mut Chance(14)), degrees);
        finding.problems[0].cause
    };
    // Capitals swap bars and spaces in the right half, from module 50 to 92.
    let swapped = bars.0[16..29].windows(2).map(|pair| [pair[0][1], pair[1][0]]);
    let capitals =
        Bars(bars.0[..16].iter().copied().chain(swapped).chain(bars.0[28..].to_vec()).collect());
    // Each glyph has two bars.
    let spaced = |by: f64| {
        Bars(
            (0..)
                .zip(&bars.0)
                .map(|(n, bar)| bar.map(|edge| edge + by * f64::from(n / 2)))
                .collect(),
        )
    };
    for degrees in [0.0, 180.0] {
        assert_eq!(cause(capitals.clone(), degrees), Cause::Capitals);
        for by in [0.6, 1.0, 3.0] {
            assert_eq!(cause(spaced(by), degrees), Cause::Spacing, "{by}");
        }
    }
}
