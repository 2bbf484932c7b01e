//! Whatever the label's size and texts, nothing leaves the sticker or touches a symbol.

use eanfont_list::List;
use eanfont_map::Kind;
use kurbo::Size;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::*;
use crate::{Job, Products};

const CODES: [(Kind, &str); 8] = [
    (Kind::Auto, "4006381333931"),
    (Kind::Auto, "96385074"),
    (Kind::Auto, "9780201134476+52495"),
    (Kind::Auto, "15400141288763"),
    (Kind::Code128, "gjy-0012"),
    (Kind::Code39, "BIN 7"),
    (Kind::Gs1_128, "(01)14006381333938(17)471231(10)A7"),
    (Kind::Sscc, "395248100000000019"),
];

/// The boxes of a label's symbols with their quiet zones, and of its lines from capitals to baseline.
fn boxes(label: &Label, fonts: &Fonts, is_offer: bool) -> Vec<Rect> {
    let symbols = label.symbols.iter().map(|placed| {
        placed.design.check_readable(&placed.symbol).unwrap();
        let drawing = placed.design.draw(&placed.symbol).unwrap().trimmed();
        Rect::from_origin_size(placed.corner, (drawing.width(), drawing.height()))
    });
    let captions = label.captions.iter().map(|caption| {
        let line = fonts.shape(&caption.text, caption.weight);
        let left = caption.left(&line);
        let (right, top) = (
            left + line.width(points(caption.size)),
            caption.baseline - caption.size * super::type_size::CAP_HEIGHT,
        );
        Rect::new(left, top, right, caption.baseline)
    });
    let rules = label.rules.iter().copied().filter(|_| !is_offer);
    symbols.chain(captions).chain(rules).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(13), ..ProptestConfig::default() })]

    #[test]
    fn every_part_has_room_of_its_own(
        (kind, code) in select(&CODES[..]),
        [width, height] in [25..130_u8, 10..160],
        dpi in select(&[203, 300, 600][..]),
        rows in prop::collection::vec(["([A-Za-z0-9]{1,16} ){0,9}", "(€[1-9][0-9]{0,6},50)?", "[ a-zW]{0,30}", "(€0,99)?"], 1..4),
        further_lines in 0..3_usize,
    ) {
        let mut job = Job::default();
        (job.list.kind, job.dpi) = (kind, Some(dpi));
        (job.stock, job.list.column) = (format!("{width}x{height}").parse().ok(), Some("1".into()));
        job.text = vec!["Note".into(); further_lines];
        (job.offer, job.list.with_suspects) = (Some("Offer".into()), true);
        let header = ["Barcode", "Name", "Price", "Note", "Offer"].map(String::from);
        let rows = rows.into_iter().map(|[name, price, note, offer]| [code.into(), name, price, note, offer]);
        let mut list = List::from_rows([header].into_iter().chain(rows), &job.list_options()).unwrap();
        let (products, fonts, stock) = (Products::read(&mut list, &job).unwrap(), Fonts::new(), job.stock());
        prop_assert!(products.count() > 0);

        let mut typesetter = Typesetter::new(&products.items, &job, &stock, &fonts).unwrap();
        let sticker = Size::new(width.into(), height.into()).to_rect().inset(-0.35);
        for product in &products.items {
            let Some(set) = typesetter.label(product).unwrap() else {
                prop_assert!(width < 102 || height < 110);
                continue;
            };
            let boxes = boxes(&set.label, &fonts, !product.former.is_empty());
            for (at, own) in boxes.iter().enumerate() {
                prop_assert!(sticker.contains_rect(*own), "{own:?}");
                prop_assert!(boxes[..at].iter().all(|other| own.intersect(*other).area() < 1e-9), "{boxes:?}");
            }
            let shows_price = set.label.captions.iter().any(|caption| caption.text == product.price);
            prop_assert!(shows_price || product.price.is_empty() || !set.events.is_empty());
        }
    }
}
