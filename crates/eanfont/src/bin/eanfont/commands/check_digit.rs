//! `eanfont check-digit`

use crate::lines::answer_each;
use crate::status::Status;

/// Compute the GS1 check digit that follows up to 17 digits
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The digits before the check digit [default: the lines of standard input]
    #[arg(value_name = "DIGITS", allow_negative_numbers = true)]
    bodies: Vec<String>,
}

const EXAMPLES: &str = "\
Examples:
  eanfont check-digit 978020113447          6
  eanfont check-digit 10614141123456789     7, for an SSCC";

impl Args {
    pub fn run(self) -> anyhow::Result<Status> {
        answer_each(&self.bodies, |body| {
            let digit = eanfont::map::check_digit(body);
            digit.map(|digit| digit.to_string()).map_err(|error| error.to_string())
        })
    }
}
