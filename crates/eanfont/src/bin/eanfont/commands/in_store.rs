//! `eanfont in-store`

use crate::status::Status;
use crate::terminal::Data;

/// Make an in-store EAN-13 from an item and its price or weight
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The 12 places before the check digit, as your tills read them: the prefix, I for the item,
    /// an optional V for the price verifier, then P or W, with a point before any decimals
    #[arg(long)]
    layout: String,

    /// The item's number
    item: String,

    /// Its price or weight
    amount: String,
}

const EXAMPLES: &str = "\
Examples:
  eanfont in-store --layout 02IIIIIVPP.PP 12345 28.75      0212345928752
  eanfont in-store --layout 28IIIIIWWWWW 54321 1500 | eanfont encode";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        let number = eanfont::map::in_store(&self.layout, &self.item, &self.amount)?;
        Data::print(format!("{number}\n"))?;
        Ok(Status::Done)
    }
}
