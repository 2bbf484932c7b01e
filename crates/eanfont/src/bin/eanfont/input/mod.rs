//! What the command reads: its arguments or lines, and users' files.

pub mod arguments;
pub mod caption_fonts;
pub mod files;
pub mod font_file;
pub mod list_file;
