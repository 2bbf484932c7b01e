//! Windows, as Microsoft's "Font Installation and Deletion" has it: `AddFontResource` loads a font
//! for this session, the registry loads it at each sign-in, and `WM_FONTCHANGE` tells programs.

#[path = "win32.rs"]
mod win32;

use std::env;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::Context;
use winreg::RegKey;
use winreg::enums::HKEY_CURRENT_USER;
use winreg::types::FromRegValue;

pub const RESTART: &str = "Restart any program that does not list them yet.";

const FONTS_KEY: &str = r"Software\Microsoft\Windows NT\CurrentVersion\Fonts";

/// The groups "all application packages" and "all restricted application packages".
const STORE_APPS: [&str; 2] = ["S-1-15-2-1", "S-1-15-2-2"];

fn fonts_key() -> io::Result<RegKey> {
    Ok(RegKey::predef(HKEY_CURRENT_USER).create_subkey(FONTS_KEY)?.0)
}

/// The names under which the registry lists a file. Other installers choose other names.
fn entries(key: &RegKey, font: &Path) -> Vec<String> {
    let font = font.to_string_lossy().to_lowercase();
    let values = key.enum_values().flatten();
    let is_it = |value: &_| String::from_reg_value(value).is_ok_and(|v| v.to_lowercase() == font);
    values.filter(|(_, value)| is_it(value)).map(|(name, _)| name).collect()
}

pub fn is_in_use(font: &Path) -> bool {
    fonts_key().map_or(true, |key| !entries(&key, font).is_empty())
}

pub fn put_into_use(font: &Path, full_name: &str) -> anyhow::Result<()> {
    let name = format!("{full_name} (TrueType)");
    fonts_key()
        .and_then(|key| key.set_value(name, &font.as_os_str()))
        .with_context(|| format!("cannot list {} in the registry", font.display()))?;
    anyhow::ensure!(
        win32::load(font),
        "Windows did not load {}; sign out and in again. If the font is still missing, ask an \
         administrator to install it for all users",
        font.display()
    );
    Ok(())
}

pub fn take_out_of_use(font: &Path) -> anyhow::Result<()> {
    fonts_key()
        .and_then(|key| entries(&key, font).iter().try_for_each(|name| key.delete_value(name)))
        .with_context(|| format!("cannot take {} out of the registry", font.display()))?;
    win32::unload(font);
    Ok(())
}

/// Store apps read a folder only if their groups may. Windows grants that where it makes the
/// folder of a user's fonts itself.
pub fn open_to_programs(folder: &Path) -> anyhow::Result<()> {
    let windows = PathBuf::from(env::var_os("SystemRoot").context("SystemRoot is not set")?);
    let mut icacls = Command::new(windows.join("System32").join("icacls.exe"));
    // Read and execute (RX), for the files (OI) and folders (CI) inside too.
    icacls.arg(folder).arg("/grant").args(STORE_APPS.map(|group| format!("*{group}:(OI)(CI)(RX)")));
    let status = icacls.stdin(Stdio::null()).stdout(Stdio::null()).status();
    anyhow::ensure!(
        status.is_ok_and(|status| status.success()),
        "apps from the Microsoft Store may not find the fonts, because they could not be given \
         the right to read {}",
        folder.display()
    );
    Ok(())
}

pub fn announce(_folders: &[PathBuf]) {
    win32::broadcast_font_change();
}
