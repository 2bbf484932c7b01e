//! Lines of text.

use eanfont_labels::{Bitmap, FontError, Fonts, Page, Pdf, Weight};
use proptest::prelude::*;

/// Each text after the one before, as a printer of 300 dpi sets them.
fn printed(fonts: &Fonts, texts: &[&str]) -> Bitmap {
    let (mut page, mut x) = (Page::new(60.0, 8.0, None), 1.0);
    for line in texts.iter().map(|text| fonts.shape(text, Weight::Regular)) {
        page.text(&line, 12.0, x, 5.0);
        x += line.width(12.0);
    }
    let bitmap = Bitmap::new(&page, 300).unwrap();
    assert!(bitmap.rows().flatten().any(|&byte| byte != 0));
    bitmap
}

#[test]
fn latin_greek_and_cyrillic_are_built_in() {
    let fonts = Fonts::new();
    let text = "Żółć ğış őű Şțș Việt ẞ Μέλι ΐ Мёд Їжак Қымыз € £ ₴ ₽ ₺ ₹ ½ № – “”";
    assert_eq!(fonts.missing(text), []);
    let [regular, bold] = [Weight::Regular, Weight::Bold].map(|w| fonts.shape(text, w).width(10.0));
    assert!(bold > regular * 1.05);
}

#[test]
fn a_missing_letter_is_named_and_prints_as_nothing() {
    let fonts = Fonts::new();
    assert_eq!(fonts.missing("蜂蜜蜂 tea"), ['蜂', '蜜']);
    assert_eq!(printed(&fonts, &["a蜂b"]), printed(&fonts, &["ab"]));
    assert_eq!(printed(&fonts, &["a\u{feff}\u{200b}\u{ad}\u{fe0f}b"]), printed(&fonts, &["ab"]));
    assert_eq!(printed(&fonts, &["a\tb\nc\u{3000}d"]), printed(&fonts, &["a b c d"]));
    assert_eq!(printed(&fonts, &["e\u{301}"]), printed(&fonts, &["é"]));
}

#[test]
fn right_to_left_text_keeps_its_order() {
    let fonts = Fonts::new();
    assert_eq!(printed(&fonts, &["דבש 450"]), printed(&fonts, &["450", " ", "ש", "ב", "ד"]));
    assert_eq!(printed(&fonts, &["1 x דב"]), printed(&fonts, &["1 x ", "ב", "ד"]));
    assert!(fonts.shape("450 عسل", Weight::Regular).is_right_to_left());
    // The joined forms of ain, seen and lam.
    assert_eq!(printed(&fonts, &["عسل"]), printed(&fonts, &["\u{fede}", "\u{feb4}", "\u{fecb}"]));
}

#[test]
fn an_added_font_gives_only_the_letters_that_are_lacking() {
    let (built_in, mut fonts) = (Fonts::new(), Fonts::new());
    fonts.add(dejavu::sans_mono::regular().to_vec(), 0).unwrap();
    assert_eq!((built_in.missing("⌶"), fonts.missing("⌶")), (vec!['⌶'], vec![]));
    assert_eq!(printed(&fonts, &["ill"]), printed(&built_in, &["ill"]));
    assert_ne!(printed(&fonts, &["ill⌶"]), printed(&built_in, &["ill⌶"]));
}

#[test]
fn a_font_that_cannot_be_embedded_is_refused() {
    let whole = dejavu::sans_mono::regular();
    for bytes in [&[][..], b"not a font", &whole[..whole.len() / 2]] {
        assert_eq!(Fonts::new().add(bytes.to_vec(), 0), Err(FontError::Unusable));
    }
    assert_eq!(Fonts::new().add(whole.to_vec(), 1), Err(FontError::Unusable));

    let record = whole.windows(4).position(|tag| tag == b"OS/2").unwrap();
    let table = u32::from_be_bytes(whole[record + 8..record + 12].try_into().unwrap()) as usize;
    let mut restricted = whole.to_vec();
    restricted[table + 9] = 2;
    assert_eq!(Fonts::new().add(restricted, 0), Err(FontError::Restricted));
}

#[test]
fn any_text_can_be_set_and_written() {
    let fonts = Fonts::new();
    let text = "(.|[\u{0}-\u{7ff}]|[\u{2000}-\u{206f}]|[aא 1(]){0,24}";
    proptest!(crate::seeded(300), |(text in text)| {
        let line = fonts.shape(&text, Weight::Regular);
        prop_assert!(!line.text().contains(&fonts.missing(&text)[..]));
        let mut page = Page::new(50.0, 10.0, None);
        page.text(&line, 8.0, 0.0, 5.0);
        Pdf::new(std::io::sink(), &text).unwrap().page(&page).unwrap();
    });
}
