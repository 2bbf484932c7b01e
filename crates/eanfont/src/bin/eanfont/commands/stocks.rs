//! `eanfont stocks`

use anyhow::bail;
use eanfont::labels::Stock;
use serde_json::json;

use crate::status::{Status, quoted};
use crate::terminal::{Data, say};

/// List the sheets and rolls of labels that are known by their code
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A maker, part of a code, a size in millimetres, A4, Letter or roll [default: all]
    #[arg(value_name = "WORD")]
    words: Vec<String>,

    /// Print one JSON object a line, with every measurement in millimetres
    #[arg(long)]
    json: bool,
}

const EXAMPLES: &str = "\
Examples:
  eanfont stocks 7160
  eanfont stocks 70x37
  eanfont stocks avery letter";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let words = self.words.join(" ");
        let stocks = Stock::search(&words);
        if stocks.is_empty() {
            bail!(
                "no known stock matches {}; give a roll to `eanfont labels` by its size, as in \
                 --stock 50x30, and any other sheet by its grid in a job file",
                quoted(&words)
            );
        }
        if !self.json {
            say("Code         Maker            Label in mm    Per page  Paper   Also\n")?;
        }
        let line = if self.json { as_json } else { as_row };
        Data::print(String::from_iter(stocks.iter().map(|stock| line(stock) + "\n")))?;
        Ok(Status::Done)
    }
}

fn as_row(stock: &Stock) -> String {
    let (code, maker) = (stock.code().unwrap_or_default(), stock.maker().unwrap_or_default());
    let [width, height] = stock.label_size();
    let [columns, rows] = stock.columns_and_rows();
    let (count, paper) = (stock.labels_per_page(), stock.paper());
    let grid = if count > 1 { format!("{columns} × {rows}") } else { String::new() };
    let others = Vec::from_iter(stock.codes().skip(1)).join(" ");
    let row = format!("{code:13}{maker:17}{width:5.1} × {height:5.1}  {grid:10}{paper:8}{others}");
    row.trim_end().to_owned()
}

fn as_json(stock: &Stock) -> String {
    let short = |pair: [f64; 2]| pair.map(|mm| (mm * 1000.0).round() / 1000.0);
    let corners = (0..stock.labels_per_page()).map(|place| short(stock.corner(place)));
    let object = json!({
        "maker": stock.maker(),
        "codes": Vec::from_iter(stock.codes()),
        "paper": stock.paper(),
        "page_mm": short(stock.page_size()),
        "label_mm": short(stock.label_size()),
        "corners_mm": Vec::from_iter(corners),
    });
    object.to_string()
}
