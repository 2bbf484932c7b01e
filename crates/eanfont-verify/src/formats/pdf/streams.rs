//! Unpacks every stream that a page uses, before the interpreter does.
//!
//! The interpreter unpacks any amount, and draws what it can of a stream that is broken, missing or
//! nested too deeply. The symbols that it then leaves out would go unchecked without a word.

use std::collections::{HashMap, HashSet};

use hayro::hayro_syntax::Filter;
use hayro::hayro_syntax::content::UntypedIter;
use hayro::hayro_syntax::object::dict::keys::*;
use hayro::hayro_syntax::object::{Array, Dict, FromBytes, MaybeRef, Name, ObjRef, Object, Stream};
use hayro::hayro_syntax::page::{Page, Resources};
use miniz_oxide::inflate::{self, TINFLStatus};

use super::printed::overprints;
use crate::{Error, limits};

/// Starting on a form or a letter takes as long as reading so many bytes of drawing orders.
const START: usize = 200;
/// These lead from what a page draws to the rest of the file, or are read by name.
const UNUSED: [&[u8]; 7] = [PARENT, P, RESOURCES, METADATA, PIECE_INFO, OC, b"Alternates"];

/// What the interpreter does not tell of a page.
#[derive(Default)]
pub(super) struct Uses {
    pub overprinting: bool,
    /// The fonts that the file names and does not hold.
    pub missing_fonts: HashSet<String>,
}

/// Checks a page and the `annotations` that it prints.
pub(super) fn check<'a>(page: &Page<'a>, annotations: &[Dict<'a>]) -> Result<Uses, Error> {
    let mut walk = Walk { page, costs: HashMap::new(), unpacked: 0, uses: Uses::default() };
    let resources = page.resources();
    if let Some(contents) = page.raw().get_raw(CONTENTS) {
        walk.object(contents, resources, false, 0)?;
    }
    let orders = match page.page_stream() {
        None if page.raw().get_ref(CONTENTS).is_some() => return Err(Error::Damaged),
        orders => orders.unwrap_or_default(),
    };
    let mut cost = walk.orders(orders, resources, 0)?;
    for appearance in annotations.iter().filter_map(|annotation| annotation.get_raw(AP)) {
        cost = sum(cost, walk.object(appearance, resources, false, 0)?)?;
    }
    Ok(walk.uses)
}

/// A *cost* is the bytes of drawing orders that are read each time that something is drawn.
struct Walk<'p, 'a> {
    page: &'p Page<'a>,
    costs: HashMap<(ObjRef, bool), usize>,
    /// The bytes of all streams so far, each counted once.
    unpacked: usize,
    uses: Uses,
}

fn sum(cost: usize, more: usize) -> Result<usize, Error> {
    Some(cost.saturating_add(more)).filter(|&it| it <= limits::ORDER_BYTES).ok_or(Error::TooComplex)
}

impl<'a> Walk<'_, 'a> {
    fn orders(&mut self, bytes: &[u8], own: &Resources<'a>, depth: usize) -> Result<usize, Error> {
        let (mut orders, mut cost, mut letter) = (UntypedIter::new(bytes), bytes.len(), 0);
        while let Some(order) = orders.next() {
            let operator: &[u8] = order.operator;
            let named = match operator {
                b"Do" => Some(&own.x_objects),
                b"Tf" => Some(&own.fonts),
                b"gs" => Some(&own.ext_g_states),
                b"sh" => Some(&own.shadings),
                b"cs" | b"CS" => Some(&own.color_spaces),
                b"scn" | b"SCN" => Some(&own.patterns),
                _ => None,
            };
            for operand in order.operands() {
                let more = match (operand, named) {
                    (Object::Name(name), Some(named)) => match named.get_raw(name) {
                        Some(object) => self.object(object, own, false, depth)?,
                        None if operator == b"Do" => return Err(Error::Damaged),
                        None => 0,
                    },
                    (Object::String(text), _) => text.len().saturating_mul(letter),
                    (Object::Array(texts), _) if operator == b"TJ" => {
                        texts.data().len().saturating_mul(letter)
                    }
                    (Object::Stream(picture), _) => self.unpack(picture).map(|()| 0)?,
                    _ => 0,
                };
                match (operator, operand) {
                    (b"Tf", Object::Name(_)) => letter = more,
                    _ => cost = sum(cost, more)?,
                }
            }
        }
        Ok(cost)
    }

    /// The cost of an object, or of its dearest part, as a font has letters of which one is drawn.
    fn object(
        &mut self,
        object: MaybeRef<Object<'a>>,
        outer: &Resources<'a>,
        is_letter: bool,
        depth: usize,
    ) -> Result<usize, Error> {
        // A form is one object deep, and a letter or a mask up to three.
        if depth > limits::DEPTH {
            return Err(Error::TooDeep);
        }
        let (id, object) = match object {
            MaybeRef::Ref(id) => match self.costs.get(&(id, is_letter)) {
                Some(&cost) => return Ok(cost),
                None => (Some((id, is_letter)), self.page.xref().get(id.into())),
            },
            MaybeRef::NotRef(object) => (None, Some(object)),
        };
        let mut cost = 0;
        let dict = match &object {
            // What the page itself names must be there. Further down, a lost part has a default.
            None if depth == 0 => return Err(Error::Damaged),
            Some(Object::Array(parts)) => {
                for part in parts.raw_iter() {
                    cost = cost.max(self.object(part, outer, false, depth + 1)?);
                }
                &Dict::empty()
            }
            Some(Object::Dict(dict)) => dict,
            Some(Object::Stream(stream)) => stream.dict(),
            _ => return Ok(0),
        };
        self.uses.overprinting |= overprints(dict) == Some(true);
        self.uses.missing_fonts.extend(missing_font(dict));
        let own = dict.get(RESOURCES).map(Resources::new);
        let own = own.as_ref().unwrap_or(outer);
        let holds_letters = is_letter && matches!(object, Some(Object::Dict(_)));
        for (key, part) in dict.entries() {
            if holds_letters || !UNUSED.contains(&&*key) {
                let is_letter = holds_letters || *key == *CHAR_PROCS;
                cost = cost.max(self.object(part, own, is_letter, depth + 1)?);
            }
        }
        if let Some(Object::Stream(stream)) = &object {
            self.unpack(stream)?;
            let is_form = dict.get::<Name>(SUBTYPE).is_some_and(|it| *it == *FORM);
            if is_form && dict.get::<[f32; 4]>(BBOX).is_none() {
                return Err(Error::Damaged);
            } else if is_letter || dict.contains_key(BBOX) && !dict.contains_key(SHADING_TYPE) {
                let orders = stream.decoded().map_err(|_| Error::Damaged)?;
                cost = sum(START, self.orders(&orders, own, depth + 1)?)?;
            }
        }
        self.costs.extend(id.map(|id| (id, cost)));
        Ok(cost)
    }

    /// Refuses a stream that is broken, or larger than its use allows.
    fn unpack(&mut self, stream: &Stream) -> Result<(), Error> {
        let side = |long, short| stream.dict().get(long).or_else(|| stream.dict().get(short));
        let mut room = limits::ORDER_BYTES;
        if let Some((width, height)) = side(WIDTH, W).zip(side(HEIGHT, H)) {
            super::super::check_size(width, height)?;
            // Four inks of two bytes, and a byte before each row.
            room = (8 * width as usize + 1) * height as usize + (1 << 20);
        }
        let (mut bytes, room) = (stream.raw_data(), room.min(limits::MEMORY - self.unpacked));
        let filters = stream.filters();
        for (at, filter) in filters.iter().enumerate() {
            bytes = match filter {
                Filter::FlateDecode => inflated(&bytes, room)?.into(),
                Filter::Ascii85Decode => decoded(&bytes, "ASCII85Decode")?.into(),
                Filter::AsciiHexDecode => decoded(&bytes, "ASCIIHexDecode")?.into(),
                // The decoder fills a JPEG that lacks its end marker with grey.
                Filter::DctDecode if !super::has(&bytes, b"\xff\xd9") => {
                    return Err(Error::Damaged);
                }
                Filter::Crypt => continue,
                // What is packed twice can unpack to any size, and this cannot be stopped midway.
                _ if at + 1 < filters.len() => return Err(Error::TooComplex),
                Filter::LzwDecode if filters.contains(&Filter::FlateDecode) => {
                    return Err(Error::TooComplex);
                }
                _ => break,
            };
        }
        self.unpacked += bytes.len().min(room);
        Ok(())
    }
}

fn missing_font(font: &Dict) -> Option<String> {
    let name = font.get::<Name>(BASE_FONT)?;
    let descendant = font.get::<Array>(DESCENDANT_FONTS).and_then(|all| all.iter::<Dict>().next());
    let descriptor = descendant.as_ref().unwrap_or(font).get::<Dict>(FONT_DESC).unwrap_or_default();
    let is_held =
        [FONT_FILE, FONT_FILE2, FONT_FILE3].iter().any(|key| descriptor.contains_key(key));
    (!is_held).then(|| name.as_str().into())
}

/// The parser undoes all of a stream's filters or none, so this makes a stream that has only one.
fn decoded(bytes: &[u8], filter: &str) -> Result<Vec<u8>, Error> {
    let head = format!("<</Filter/{filter}/Length {}>>stream\n", bytes.len());
    let stream = [head.as_bytes(), bytes, b"\nendstream"].concat();
    let decoded = Stream::from_bytes(&stream).and_then(|it| Some(it.decoded().ok()?.into_owned()));
    decoded.ok_or(Error::Damaged)
}

fn inflated(bytes: &[u8], room: usize) -> Result<Vec<u8>, Error> {
    // Some programs leave off the checksum, or the empty last block, and every reader forgives that.
    let lacks_only_its_end = || {
        bytes.len() < 8
            || bytes.trim_ascii_end().ends_with(&[0, 0, 0xff, 0xff])
            || inflate::decompress_to_vec_with_limit(&bytes[2..], room).is_ok()
    };
    inflate::decompress_to_vec_zlib_with_limit(bytes, room).or_else(|error| match error.status {
        TINFLStatus::HasMoreOutput => Err(Error::TooComplex),
        TINFLStatus::FailedCannotMakeProgress if lacks_only_its_end() => Ok(error.output),
        _ => Err(Error::Damaged),
    })
}
