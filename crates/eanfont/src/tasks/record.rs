//! A checked number or code, for other programs.

use serde_json::{Map, Value, json};

use crate::map::{Content, Reading};

/// What [`check`](crate::check) found, as `eanfont check --json` and the packages give it.
pub fn record(Reading { symbol, check_digit_added, warning, .. }: &Reading) -> Map<String, Value> {
    let mut object = json!({
        "kind": symbol.kind().name(),
        "check_digit_added": check_digit_added,
        "number": symbol.number_or_code(),
        "symbology": symbol.symbology().to_string(),
    });
    if let Content::Product(number, add_on) = symbol.content() {
        let spellings = number.spellings().map(|(form, text)| (form.name().into(), json!(*text)));
        let price = symbol.price_code();
        object["number"] = json!(number.to_string());
        object["issuer"] = json!(number.issuer());
        object["spellings"] = spellings.collect::<Map<_, _>>().into();
        object["add_on"] = json!(add_on.map(|add_on| add_on.to_string()));
        object["price"] = json!(price.and_then(|it| it.exact()).map(|it| it.to_string()));
        object["add_on_meaning"] = json!(price.map(|it| it.to_string()));
    } else {
        let fields = symbol.fields().iter().map(|field| {
            json!({
                "identifier": field.identifier().as_str(),
                "title": field.identifier().title(),
                "value": field.value(),
                "meaning": field.meaning().to_string(),
            })
        });
        object["data"] = json!(symbol.data());
        object["fields"] = fields.collect();
        object["modules"] = json!(symbol.width());
        object["other_reading"] = json!(symbol.as_joined_add_on().map(|it| it.to_string()));
    }
    let warnings = warning.iter().map(|it| json!({ "code": it.code(), "text": it.to_string() }));
    object["warnings"] = warnings.collect();
    object.as_object_mut().map(std::mem::take).unwrap_or_default()
}
