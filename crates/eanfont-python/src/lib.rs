//! The compiled part of the Python package, whose source is in `python/`. It turns Python's values
//! into those of [`eanfont_package`], and a failure into an exception.

use eanfont_package::{Call, Failure, Language, Value};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyString};

pyo3::import_exception!(eanfont._errors, Error);
pyo3::import_exception!(eanfont._errors, ArgumentError);

type Files = Vec<(String, Vec<u8>)>;

/// The text that draws a number or a code in its font.
///
/// The number is a complete EAN-13, unless the options say otherwise: EncodeOptions lists them.
/// Anything that might scan as another number raises Error.
#[pyfunction]
#[pyo3(signature = (number, /, **options))]
fn encode<'py>(
    number: &Bound<'py, PyAny>,
    options: Option<&Bound<PyDict>>,
) -> PyResult<Bound<'py, PyString>> {
    let text = call(options).encode(&value(number)).map_err(exception)?;
    Ok(PyString::new(number.py(), &text))
}

/// The number, code or GS1 data that mapped text draws.
#[pyfunction]
#[pyo3(signature = (text, /))]
fn decode(text: &Bound<PyAny>) -> PyResult<String> {
    call(None).decode(&value(text)).map_err(exception)
}

#[pyfunction]
#[pyo3(signature = (number, /, **options))]
fn check(number: &Bound<PyAny>, options: Option<&Bound<PyDict>>) -> PyResult<String> {
    call(options).check(&value(number)).map_err(exception)
}

#[pyfunction]
#[pyo3(signature = (**options))]
fn build_font(py: Python, options: Option<&Bound<PyDict>>) -> PyResult<(String, Files)> {
    let call = call(options);
    let font = py.detach(|| call.build_font()).map_err(exception)?;
    Ok((font.record, font.files.into_iter().map(|file| (file.name, file.bytes)).collect()))
}

#[pyfunction]
#[pyo3(signature = (**options))]
fn shipped_font(options: Option<&Bound<PyDict>>) -> PyResult<String> {
    call(options).shipped_font().map_err(exception)
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{build_font, check, decode, encode, shipped_font};
}

fn call(options: Option<&Bound<PyDict>>) -> Call {
    let options = options.into_iter().flatten().map(|(name, it)| (name.to_string(), value(&it)));
    Call { language: Language::Python, options: options.collect() }
}

fn value(given: &Bound<PyAny>) -> Value {
    if let Ok(text) = given.cast::<PyString>() {
        text.to_str().map_or(Value::BrokenText, |text| Value::Text(text.into()))
    } else if let Ok(switch) = given.cast::<PyBool>() {
        Value::Switch(switch.is_true())
    } else if given.hasattr("__float__").unwrap_or(false) {
        given.str().map_or(Value::Other, |number| Value::Number(number.to_string()))
    } else if given.is_none() {
        Value::Nothing
    } else {
        Value::Other
    }
}

fn exception(Failure { code, message }: Failure) -> PyErr {
    match code {
        Failure::BAD_ARGUMENT => ArgumentError::new_err((message, code)),
        _ => Error::new_err((message, code)),
    }
}
