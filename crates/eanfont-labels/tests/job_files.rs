//! A job file keeps its meaning, comes back from being written, and has its faults explained.

#![cfg(feature = "labels")]

use eanfont_build::{Length, Size};
use eanfont_labels::{ColumnChoice, Grid, Job, Offset, Stock, Turn};
use eanfont_map::{CheckDigit, Kind};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const SAMPLE: &str = include_str!("samples/job-version-1.toml");

#[test]
fn a_stored_version_1_file_keeps_its_meaning() {
    let named = |name: &str| ColumnChoice::Named(name.into());
    let mm = |mm| Some(Length::from_mm(mm));
    let mut grid = Grid::default();
    (grid.page, grid.label) = (Some("210x297".into()), "60x40".into());
    (grid.columns, grid.rows, grid.left, grid.top) = (Some(3), Some(6), mm(10.0), mm(25.4));
    (grid.column_gap, grid.row_gap) = (mm(5.0), mm(2.5));

    let mut job = Job::default();
    (job.stock, job.dpi, job.start) = (grid.try_into().ok(), Some(300), Some(4));
    job.offset = Offset { right: Length::from_mm(0.5), down: Length::from_mm(-1.0) };
    (job.outline, job.list.with_suspects, job.gs1, job.list.skip_blank) = (true, true, true, true);
    (job.name, job.price, job.currency) = (named("Product"), named("4"), Some("€".into()));
    job.text = vec!["Brand".into(), "7".into()];
    job.font = vec![r"C:\Windows\Fonts\msyh.ttc".into()];
    (job.copies, job.copies_column) = (Some(2), Some("Delivered".into()));
    (job.module, job.height, job.reduction) =
        (Size::parse_module("13.333mil").ok(), mm(15.0), mm(0.0));
    (job.content, job.best_before) = (ColumnChoice::None, ColumnChoice::None);
    (job.count, job.batch, job.expiry) = (named("Pieces"), named("Lot"), named("Use by"));
    (job.list.sheet, job.list.column) = (Some("2".into()), Some("EAN".into()));
    (job.list.add_on_column, job.list.encoding) = (Some("Issue".into()), Some("shift_jis".into()));
    (job.list.kind, job.list.check_digit, job.list.variant) =
        (Kind::Ean13, Some(CheckDigit::Verify), Some(1));

    assert_eq!(job.stock().corner(4), [75.0, 67.9]);
    for text in [SAMPLE, &format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n")), &job.to_toml()] {
        assert_eq!(Job::from_toml(text).as_ref(), Ok(&job));
    }
}

#[test]
fn a_file_has_only_what_differs_from_the_default() {
    let job = Job::from_toml("version = 1\nstock = 5160\noutline = false").unwrap();
    assert!(job.to_toml().starts_with("version = 1\nstock = \"5160\"\n# eanfont seal "));
}

#[test]
fn faults_have_their_line_and_remedy() {
    let faults = [
        ("dpi = 203", "starts with the line: version = 1"),
        ("version = 2\ncolour = 'red'", "use a newer eanfont"),
        ("version = 1\ncopys = 2", "line 2: unknown key `copys`"),
        ("version = 1\n\ndpi = '203'", "line 3: invalid type: string \"203\", expected a whole"),
        ("version = 1\nstock = “L7160”", "straight quotes"),
        ("version = 1\nfont = \"C:\\Windows\\x.ttf\"", "'single quotes'"),
        ("version = 1\nstock = 'L7610'", "line 2: no such stock"),
        ("version = 1\noffset = [1, 2]", "such as 1.5,-0.5, in quotes"),
        ("version = 1\nturn = 45", "line 2: a turn is 90, 180 or 270"),
        ("version = 1\nturn = true", "line 2: a turn is 90, 180 or 270"),
        ("version = 1\nas = 'ean'", "line 2: the name must be one of ean13"),
        ("version = 1\nmodule = inf", "not a module"),
        ("version = 1\ndpi = 203\nskip-blank = 'yes'", "line 3: invalid type"),
        ("version = 1\n\n[stock]\nlabel = '80x30'\ncolums = 3", "line 5: unknown key `colums`"),
        ("version = 1\n[stock]\npage = 'A4'\nlabel = '80x30'\ncolumns = 3", "take 240.0 mm"),
    ];
    for (text, words) in faults {
        let message = Job::from_toml(text).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}

fn stock() -> impl Strategy<Value = Stock> {
    let grid = (any::<bool>(), 8.0..50.0, 1..4_u16, prop::option::of(0.0..9.0));
    let grid = grid.prop_map(|(is_sheet, side, columns, gap): (_, f64, _, _)| {
        let mut grid = Grid::default();
        (grid.page, grid.label) = (is_sheet.then(|| "letter".into()), format!("{side}x30"));
        (grid.columns, grid.column_gap) = (Some(columns), gap.map(Length::from_mm));
        Stock::try_from(grid).unwrap()
    });
    prop_oneof![prop::sample::select(Vec::from_iter(Stock::all())), grid]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(13), ..ProptestConfig::default() })]

    #[test]
    fn a_job_comes_back_from_its_file(
        stock in stock(),
        heading in any::<String>(),
        text in prop::collection::vec("[\"'\\\\\n\r\t#=a-zé]{0,6}", 0..3),
        [right, down] in [-20.0..20.0, -20.0..20.0_f64],
        dpi in any::<Option<u16>>(),
        turn in prop::sample::select(&[Turn::None, Turn::Quarter, Turn::Half, Turn::ThreeQuarters][..]),
    ) {
        let mut job = Job::default();
        (job.stock, job.name, job.text, job.dpi) = (Some(stock), ColumnChoice::Named(heading), text, dpi);
        job.turn = turn;
        job.offset = Offset { right: Length::from_mm(right), down: Length::from_mm(down) };
        prop_assert_eq!(Job::from_toml(&job.to_toml()), Ok(job));
    }

    #[test]
    fn a_damaged_file_never_panics(at in 0..SAMPLE.chars().count(), cut in 0..9_usize, junk in "[-\"'\\[\\]=x.0-9é\n]{0,4}") {
        let (head, tail) = (SAMPLE.chars().take(at), SAMPLE.chars().skip(at + cut));
        if let Ok(job) = Job::from_toml(&String::from_iter(head.chain(junk.chars()).chain(tail))) {
            prop_assert_eq!(Job::from_toml(&job.to_toml()), Ok(job));
        }
    }
}
