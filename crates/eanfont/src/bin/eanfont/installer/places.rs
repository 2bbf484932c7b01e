//! Where each operating system keeps fonts.

use std::env;
use std::path::PathBuf;

pub struct Places {
    /// Where fonts are installed.
    pub ours: PathBuf,
    /// This user's font folders.
    pub user: Vec<PathBuf>,
    /// The font folders of all users.
    pub shared: Vec<PathBuf>,
    /// Where replaced fonts are kept, outside every font folder.
    pub replaced: PathBuf,
}

impl Places {
    pub fn find() -> Option<Self> {
        let data = dirs::data_local_dir()?;
        let replaced = data.join("eanfont").join("replaced");
        let (ours, user, shared) = if cfg!(windows) {
            let fonts = data.join("Microsoft").join("Windows").join("Fonts");
            let shared = env::var_os("WINDIR").map(|windows| PathBuf::from(windows).join("Fonts"));
            (fonts.clone(), vec![fonts], Vec::from_iter(shared))
        } else if cfg!(target_os = "macos") {
            let fonts = dirs::font_dir()?;
            (fonts.clone(), vec![fonts], vec!["/Library/Fonts".into()])
        } else {
            let fonts = dirs::font_dir()?;
            let data = env::var_os("XDG_DATA_DIRS").filter(|folders| !folders.is_empty());
            let data = data.unwrap_or_else(|| "/usr/local/share:/usr/share".into());
            let shared = env::split_paths(&data).map(|folder| folder.join("fonts")).collect();
            (fonts.join("eanfont"), vec![fonts, dirs::home_dir()?.join(".fonts")], shared)
        };
        Some(Self { ours, user, shared, replaced })
    }
}
