//! Copies the shipped fonts to where maturin can put them inside the Python package.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

const FONTS: &str = "../../fonts";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={FONTS}");
    let folder = Path::new(&env::var("OUT_DIR")?).join("fonts");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir(&folder)?;
    for file in fs::read_dir(FONTS)? {
        let file = file?;
        fs::copy(file.path(), folder.join(file.file_name()))?;
    }
    Ok(())
}
