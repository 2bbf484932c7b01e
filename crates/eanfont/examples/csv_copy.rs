//! Copies a CSV file to standard output with the csv crate: the floor in `bench/batch.py`.

use anyhow::Context;

#[expect(clippy::disallowed_methods, reason = "the rule is the command's")]
fn main() -> anyhow::Result<()> {
    let path = std::env::args_os().nth(1).context("name a CSV file")?;
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_path(path)?;
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder.buffer_capacity(1 << 16).from_writer(std::io::stdout().lock());
    let mut record = csv::ByteRecord::new();
    while reader.read_byte_record(&mut record)? {
        writer.write_byte_record(&record)?;
    }
    Ok(writer.flush()?)
}
