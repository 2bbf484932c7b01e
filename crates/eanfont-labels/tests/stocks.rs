//! Stocks by code, by size and by grid. `tests/labels/test_stocks.py` compares them with gLabels'.

use eanfont_labels::{Grid, Stock, StockError};

fn shown(text: &str) -> Result<String, StockError> {
    text.parse::<Stock>().map(|stock| stock.to_string())
}

#[test]
fn every_code_names_its_own_stock_and_every_grid_lies_on_its_page() {
    for stock in Stock::all() {
        for code in stock.codes() {
            let found: Stock = code.parse().unwrap();
            assert_eq!((found.maker(), found.code()), (stock.maker(), Some(code)));
            assert_eq!(Grid::from(&found), Grid::from(&stock), "{code}");
        }
        assert!(Stock::try_from(Grid::from(&stock)).is_ok(), "{stock}");
    }
}

#[test]
fn a_code_is_read_as_it_stands_on_a_box() {
    for text in ["l7160", "Avery L7160", "L7160-100", " L 7160 "] {
        assert_eq!(shown(text).unwrap(), "Avery L7160 (21 of 63.5 × 38.1 mm on A4)");
    }
    assert_eq!(shown("dk11201").unwrap(), "Brother DK-11201 (a roll of 90 × 29 mm)");
    assert_eq!(shown("Herma L7160"), Err(StockError::Unknown));
}

#[test]
fn a_size_is_a_roll() {
    for text in ["50.8x25.4", "50,8 × 25,4 mm", "2x1in", "2\" x 1\"", "5.08X2.54cm"] {
        assert!(shown(text).unwrap().contains("a roll of 50.8 × 25.4 mm"), "{text}");
    }
    assert_eq!(shown("4x6"), Err(StockError::Inches));
    assert_eq!(shown("5000x30"), Err(StockError::LabelSize));
    assert_eq!(shown("nanxinf"), Err(StockError::Unknown));
}

#[test]
fn a_grid_has_its_margins_and_gaps_and_must_fit_its_page() {
    let mut grid = Grid::default();
    (grid.page, grid.label, grid.columns) = (Some("letter".into()), "50x30".into(), Some(4));
    (grid.rows, grid.top, grid.row_gap) = (Some(2), "10".parse().ok(), "0.5cm".parse().ok());
    let [x, y] = Stock::try_from(grid.clone()).unwrap().corner(5);
    assert!((x - 57.95).abs() < 1e-9 && y == 45.0);
    grid.columns = Some(5);
    assert!(matches!(Stock::try_from(grid), Err(StockError::PastPage { is_across: true, .. })));
}
