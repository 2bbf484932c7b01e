//! The command line: its subcommands, and which module runs each.

use clap::{CommandFactory, Parser, Subcommand};

use crate::commands::{
    batch, build, check, check_digit, completions, convert, decode, draw, encode, in_store,
    install, labels, man_pages, proof, sizes, stocks, uninstall, verify,
};
use crate::status::Status;
use crate::terminal::tell;

/// Retail barcode fonts, and the text that they draw.
#[derive(Parser)]
#[command(name = "eanfont", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  eanfont install                 Install the fonts for this user
  eanfont encode 9780201134476    Print the text to set in the font Eanfont EAN
  eanfont help encode             Show a command's options and examples

Exit status: 0 if all went well, 1 if an input was refused, 2 for wrong usage.";

#[derive(Subcommand)]
enum Command {
    Encode(encode::Args),
    Decode(decode::Args),
    Check(check::Args),
    Convert(convert::Args),
    Batch(batch::Args),
    Labels(Box<labels::Args>),
    Stocks(stocks::Args),
    CheckDigit(check_digit::Args),
    InStore(in_store::Args),
    Build(build::Args),
    Install(install::Args),
    Uninstall(uninstall::Args),
    Verify(verify::Args),
    Draw(draw::Args),
    Proof(proof::Args),
    Sizes(sizes::Args),
    Completions(completions::Args),
    ManPages(man_pages::Args),
}

impl Cli {
    /// Ends the program if the arguments ask for help, or make no sense.
    pub fn from_arguments() -> Self {
        Self::try_parse().unwrap_or_else(|error| {
            if !error.use_stderr() {
                error.exit();
            }
            // The message repeats the arguments, so clap must not print it itself.
            tell(error.to_string().trim_end());
            std::process::exit(error.exit_code())
        })
    }

    pub fn run(self) -> anyhow::Result<Status> {
        match self.command {
            Command::Encode(args) => args.run(),
            Command::Decode(args) => args.run(),
            Command::Check(args) => args.run(),
            Command::Convert(args) => args.run(),
            Command::Batch(args) => args.run(),
            Command::CheckDigit(args) => args.run(),
            Command::InStore(args) => args.run(),
            Command::Build(args) => args.run(),
            Command::Install(args) => args.run(),
            Command::Uninstall(args) => args.run(),
            Command::Draw(args) => args.run(),
            Command::Proof(args) => args.run(),
            Command::Sizes(args) => args.run(),
            Command::Labels(args) => args.run(),
            Command::Stocks(args) => args.run(),
            Command::Verify(args) => args.run(),
            Command::Completions(args) => args.run(Self::command()),
            Command::ManPages(args) => args.run(Self::command()),
        }
    }
}
