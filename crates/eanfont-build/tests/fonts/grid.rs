//! Every glyph's bars stand where the standard puts them.

use std::fmt::Write;

use eanfont_build::Preset;
use eanfont_map::symbology::{ean_upc, itf};
use skrifa::GlyphId;
use skrifa::raw::TableProvider;

use crate::reading::{Font, Ink, Rect, spec};

/// Set A, as the standard gives it.
const SET_A: [&str; 10] = [
    "0001101", "0011001", "0010011", "0111101", "0100011", "0110001", "0101111", "0111011",
    "0110111", "0001011",
];

/// `1` for each `step` of the advance that has a bar in its middle.
fn pattern(ink: &Ink, step: i32) -> String {
    let is_bar = |x: i32| ink.bars.iter().any(|bar| (bar.left..bar.right).contains(&x));
    (0..ink.advance / step).map(|n| if is_bar(n * step + step / 2) { '1' } else { '0' }).collect()
}

fn every_glyph(font: &Font) -> impl Iterator<Item = Ink> {
    let count = font.tables().maxp().unwrap().num_glyphs();
    let inks = (0..count).map(|id| font.ink_of(&[GlyphId::from(id)]));
    // Those without an advance are parts of the others, or draw nothing.
    inks.filter(|ink| ink.advance > 0)
}

#[test]
fn every_edge_and_advance_is_on_the_grid() {
    let plain = ["", "preset = 'ean'; correction = false", "preset = 'upc'; correction = false"];
    // An ITF's wide element is two modules and a half.
    for (lines, steps) in plain.map(|lines| (lines, 1)).into_iter().chain([("preset = 'itf14'", 2)])
    {
        let font = Font::of(&spec(lines));
        let mut edges = Vec::new();
        for ink in every_glyph(&font) {
            edges.extend(ink.bars.iter().flat_map(|bar| [bar.left, bar.right]));
            edges.push(ink.advance);
        }
        assert!(edges.len() > 400);
        assert!(edges.iter().all(|edge| edge * steps % font.module() == 0), "{lines}");
    }
}

#[test]
fn the_three_sets_are_the_standards() {
    let font = Font::shipped(Preset::Classic);
    for (digit, a) in (0..).zip(SET_A) {
        let c: String = a.chars().map(|module| if module == '0' { '1' } else { '0' }).collect();
        let b: String = c.chars().rev().collect();
        for (zero, right) in [(b'A', a), (b'K', &b), (b'a', &c)] {
            assert_eq!(pattern(&font.ink(&char::from(zero + digit).to_string()), 50), right);
        }
    }
}

#[test]
fn the_classic_has_the_classics_geometry() {
    let font = Font::shipped(Preset::Classic);
    assert_eq!((font.tables().head().unwrap().units_per_em(), font.module()), (2048, 50));
    for (characters, modules, bottom) in [
        ("ABCDEFGHIJKLMNOPQRSTabcdefghij", 7, 0),
        ("0123456789", 14, -250),
        ("klmnopqrst", 11, 0),
        (":", 3, -250),
        ("*]", 5, -250),
        ("+", 10, -250),
        ("[", 4, 0),
        ("\\", 2, 0),
        (" ", 9, 0),
    ] {
        for character in characters.chars() {
            let ink = font.ink(&character.to_string());
            assert_eq!(ink.advance, modules * 50, "{character}");
            assert!(ink.bars.iter().all(|bar| (bar.bottom, bar.top) == (bottom, 1800)));
            assert!(ink.curves.iter().all(|curve| curve.bottom >= -505 && curve.top <= -95));
            assert_eq!(ink.curves.is_empty(), !character.is_alphanumeric(), "{character}");
        }
    }
}

#[test]
fn the_correction_changes_four_digits_and_keeps_same_kind_edge_distances() {
    let [font, plain] =
        ["", "correction = false"].map(|line| Font::of(&spec(&format!("preset = 'ean'; {line}"))));
    assert_eq!((font.module(), font.module() % 13), (plain.module(), 0));
    for (zero, sign) in [(b'A', 1), (b'K', -1), (b'a', -1)] {
        for (digit, in_set_a) in (0..).zip([0, -1, -1, 0, 0, 0, 0, 1, 1, 0]) {
            let text = char::from(zero + digit).to_string();
            let (ink, before) = (font.ink(&text), plain.ink(&text));
            let gain = sign * in_set_a * font.module() / 13;
            // The edge at the character's border stays: the left in set C, the right in A and B.
            let moved = before.bars.iter().map(|&bar| match zero {
                b'a' => Rect { right: bar.right + gain, ..bar },
                _ => Rect { left: bar.left - gain, ..bar },
            });
            assert_eq!((ink.advance, ink.bars), (before.advance, moved.collect()), "{text}");
        }
    }
}

/// For each piece, its character, its modules, and the heights of its bars and marks.
fn listing(preset: Preset, characters: impl Iterator<Item = char>, steps: i32) -> String {
    let font = Font::shipped(preset);
    let span = |rects: &[Rect]| {
        let mut spans: Vec<_> = rects.iter().map(|r| format!("{}..{}", r.bottom, r.top)).collect();
        spans.dedup();
        spans.join(" ")
    };
    let mut listing = format!("A module is {} units.\n", font.module());
    for character in characters {
        let ink = font.ink(&character.to_string());
        let modules = pattern(&ink, font.module() / steps);
        let marks = ink.curves.iter().copied().reduce(|a, b| Rect {
            bottom: a.bottom.min(b.bottom),
            top: a.top.max(b.top),
            ..a
        });
        let parts =
            [("bars", &ink.bars[..]), ("bearers", &ink.bearers), ("marks", marks.as_slice())];
        write!(listing, "{character} {modules:19}").unwrap();
        for (name, rects) in parts.iter().filter(|part| !part.1.is_empty()) {
            write!(listing, "  {name} {}", span(rects)).unwrap();
        }
        listing = format!("{}\n", listing.trim_end());
    }
    listing
}

fn ean_upc_characters() -> impl Iterator<Item = char> {
    ean_upc::Piece::all().map(ean_upc::Piece::char)
}

#[test]
fn glyphs() {
    insta::assert_snapshot!("classic", listing(Preset::Classic, ean_upc_characters(), 1));
    insta::assert_snapshot!("ean", listing(Preset::Ean, ean_upc_characters(), 1));
    insta::assert_snapshot!(
        "itf14_in_half_modules",
        listing(Preset::Itf14, itf::Piece::all().map(itf::Piece::char), 2)
    );
}

#[test]
fn the_ean_and_upc_fonts_draw_mapped_text_alike() {
    let all: String = ean_upc_characters().collect();
    assert_eq!(Font::shipped(Preset::Ean).ink(&all), Font::shipped(Preset::Upc).ink(&all));
}
