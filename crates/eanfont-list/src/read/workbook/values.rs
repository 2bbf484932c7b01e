//! From calamine's values to cells.

use calamine::{Data, Style};
use ssfmt::DateSystem;
use ssfmt::date_serial::date_to_serial;

use crate::row::cell::{Cell, NumberFormat};

const DAY: f64 = 86_400.0;

/// The day after 31 December 9999. A larger number in a date's format is still a number.
const END_OF_DATES: f64 = 2_958_466.0;

/// `format` is the cell's own, which calamine gives for XLSX.
pub fn cell(data: Data, format: NumberFormat) -> Cell {
    match data {
        Data::Empty => Cell::Empty,
        Data::String(text) if text.is_empty() => Cell::Empty,
        Data::String(text) => Cell::Text(text),
        Data::Bool(value) => Cell::Bool(value),
        Data::Error(error) => Cell::Text(error.to_string()),
        Data::Int(value) => number(value as f64, format),
        Data::Float(value) if value.is_finite() => number(value, format),
        Data::Float(value) => Cell::Text(value.to_string()),
        Data::DateTime(time) => match time.as_f64() {
            days if !(0.0..END_OF_DATES).contains(&days) => {
                cell(Data::Float(days), NumberFormat::default())
            }
            days if time.is_duration() || days < 1.0 => duration(days, format),
            days => {
                // By way of the calendar, as a workbook may count its days from 1904.
                let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
                let text = format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}");
                date(&text, format).unwrap_or(number(days, NumberFormat::default()))
            }
        },
        Data::DateTimeIso(text) => date(&text, format).unwrap_or(Cell::Text(text)),
        Data::DurationIso(text) => match days_in(&text) {
            Some(days) => duration(days, format),
            None => Cell::Text(text),
        },
    }
}

fn number(value: f64, format: NumberFormat) -> Cell {
    Cell::Number { value, format, shown: None }
}

/// A number of which the file has the text that it shows. That tells the zeros in its format.
pub fn shown_number(value: f64, shown: String) -> Cell {
    let digits = shown.trim_matches(|c: char| !c.is_ascii_digit());
    let decimals = digits.rsplit_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len());
    let format = match digits.as_bytes() {
        [b'0', b'0'..=b'9', ..] if digits == shown && decimals == 0 => {
            NumberFormat::custom(&"0".repeat(digits.matches(char::is_numeric).count()))
        }
        // Three digits after a mark may be thousands.
        [.., b'0'] if matches!(decimals, 1 | 2) && !shown.contains(['%', 'E']) => {
            NumberFormat::custom(&format!("0.{}", "0".repeat(decimals)))
        }
        _ => NumberFormat::default(),
    };
    match value.is_finite() {
        true => number(value, format).shown_as(shown),
        false => Cell::Text(shown),
    }
}

fn date(iso: &str, format: NumberFormat) -> Option<Cell> {
    let text = iso.trim_end_matches("T00:00:00").replace('T', " ");
    let days = days_since_1900(&text)?;
    let code = if text.contains(' ') { "yyyy-mm-dd hh:mm:ss" } else { "yyyy-mm-dd" };
    Some(Cell::Time { days, format: or_else(format, code), iso: text, shown: None })
}

/// Excel's number for a date such as `2024-01-05 13:30:00`, from 1 March 1900 on.
fn days_since_1900(text: &str) -> Option<f64> {
    let mut parts = text.split(['-', ' ', ':']).map(|part| part.parse::<f64>().ok());
    let [year, month, day] = [parts.next()??, parts.next()??, parts.next()??].map(|it| it as i64);
    let seconds: f64 =
        parts.zip([3600.0, 60.0, 1.0]).filter_map(|(it, unit)| Some(it? * unit)).sum();
    if !(1900..=9999).contains(&year) || !(1..=12).contains(&month) || !(1..=31).contains(&day) {
        return None;
    }
    let days = date_to_serial(year as i32, month as u32, day as u32, DateSystem::Date1900);
    (days > 60.0).then_some(days + seconds / DAY)
}

fn duration(days: f64, format: NumberFormat) -> Cell {
    let seconds = (days * DAY).round() as u64;
    let text = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    Cell::Time { days, format: or_else(format, "[hh]:mm:ss"), iso: text, shown: None }
}

/// The days in a duration such as `PT12H30M00S`.
fn days_in(iso: &str) -> Option<f64> {
    let parts = iso.strip_prefix("PT")?.strip_suffix('S')?.split(['H', 'M']);
    let parts: Vec<f64> = parts.map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let [hours, minutes, seconds] = parts[..] else { return None };
    Some((hours * 3600.0 + minutes * 60.0 + seconds) / DAY).filter(|days| days.is_finite())
}

pub fn format(style: &Style) -> NumberFormat {
    let format = style.number_format.as_ref();
    format.map_or_else(NumberFormat::default, |it| format_of(it.format_id, Some(&it.format_code)))
}

/// A format from its index in the workbook, and the code that the workbook gives for that.
pub fn format_of(id: Option<u32>, code: Option<&str>) -> NumberFormat {
    let is_given = |code: &&str| !code.is_empty() && !code.eq_ignore_ascii_case("general");
    let code = code.filter(is_given).or(id.and_then(ssfmt::format_code_from_id));
    match (id, code.filter(is_given)) {
        // These are in the currency of whoever opens the workbook, unless it gives their code.
        (Some(5..=8 | 41..=44), Some(code)) => NumberFormat::custom(code),
        (Some(id @ (5..=8 | 41..=44)), None) => NumberFormat {
            built_in: Some(id as u8),
            code: Some(if matches!(id, 7 | 8 | 43 | 44) { "#,##0.00" } else { "#,##0" }.into()),
        },
        (Some(id @ 1..=49), code) => NumberFormat {
            built_in: Some(id as u8),
            code: code.filter(|_| id != 49).map(Into::into),
        },
        (_, code) => code.map_or_else(NumberFormat::default, NumberFormat::custom),
    }
}

fn or_else(format: NumberFormat, code: &str) -> NumberFormat {
    if format == NumberFormat::default() { NumberFormat::custom(code) } else { format }
}
