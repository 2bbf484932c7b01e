//! What a message may ask of the user.

/// Something that a message may ask the user to set or to do. It displays in general words, which a
/// program replaces by its own through [`Terms`](crate::Terms).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    /// [`Options::sheet`](crate::Options::sheet)
    Sheet,
    /// [`Options::column`](crate::Options::column)
    Column,
    /// [`Options::add_on_column`](crate::Options::add_on_column)
    AddOnColumn,
    /// [`Options::else_code`](crate::Options::else_code)
    ElseCode,
    /// What was given to [`List::find`](crate::List::find).
    OtherColumn,
    /// [`Options::encoding`](crate::Options::encoding)
    Encoding,
    /// [`Options::assign`](crate::Options::assign)
    Assign,
    /// [`Options::skip_blank`](crate::Options::skip_blank)
    SkipBlank,
    /// How each number is read: its kind, its check digit, or that suspects are meant.
    Reader(eanfont_map::Setting),
    /// Writing a workbook instead of text.
    Workbook,
    /// The columns of a workbook that print.
    Print,
    /// The size of a workbook's barcodes.
    Size,
    /// Barcodes as pictures.
    Pictures,
    /// An option of labels, by its key in a job file.
    Job(&'static str),
    /// Installing the fonts.
    Install,
}
