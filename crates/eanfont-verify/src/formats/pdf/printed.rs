//! A PDF as it prints. The renderer shows a file as a screen does, so where the two differ it is
//! given a copy in which they do not.

use std::collections::{HashMap, HashSet};

use hayro::hayro_syntax::object::dict::keys::*;
use hayro::hayro_syntax::object::{Array, Dict, MaybeRef, Name, ObjRef, Object};
use hayro::hayro_syntax::xref::XRef;
use pdf_writer::{Obj, Ref};

// An annotation's flags (ISO 32000-1, 12.5.3).
const HIDDEN: i32 = 2;
const PRINTS: i32 = 4;
const NOT_ON_SCREEN: i32 = 32;

/// The layers that do not print.
pub(super) struct Layers {
    off: HashSet<ObjRef>,
    /// Whether some layer is only for the screen, or only for paper.
    pub differ_from_screen: bool,
}

impl Layers {
    /// A layer's state for printing overrides its state on the screen (8.11.4.4).
    pub fn of(xref: &XRef) -> Self {
        let catalog = xref.get::<Dict>(xref.root_id()).unwrap_or_default();
        let properties = catalog.get::<Dict>(OCPROPERTIES).unwrap_or_default();
        let config = properties.get::<Dict>(D).unwrap_or_default();
        let ids = |dict: &Dict, key| -> HashSet<ObjRef> {
            let all = dict.get::<Array>(key).unwrap_or_default();
            all.raw_iter().filter_map(|layer| layer.as_obj_ref()).collect()
        };
        let (on, off) = (ids(&config, ON), ids(&config, OFF));
        let starts_on = config.get::<Name>(BASE_STATE).is_none_or(|state| *state != *OFF);
        let mut layers = Self { off: HashSet::new(), differ_from_screen: false };
        for id in &ids(&properties, OCGS) | &off {
            let shows = (starts_on || on.contains(&id)) && !off.contains(&id);
            let usage = xref.get::<Dict>(id.into()).and_then(|layer| layer.get::<Dict>(USAGE));
            let state = usage.and_then(|it| it.get::<Dict>(PRINT)?.get::<Name>(PRINT_STATE));
            let prints = state.map_or(shows, |state| *state != *OFF);
            layers.off.extend((!prints).then_some(id));
            layers.differ_from_screen |= prints != shows;
        }
        layers
    }

    pub fn print(&self, annotation: &Dict) -> bool {
        annotation.get(F).unwrap_or(0) & (HIDDEN | PRINTS) == PRINTS
            && annotation.get_ref(OC).is_none_or(|layer| !self.off.contains(&layer))
    }

    /// Whether the renderer would draw an annotation that does not print, or the reverse.
    pub fn differs_in_print(&self, annotation: &Dict) -> bool {
        let shows = annotation.get(F).unwrap_or(0) & (HIDDEN | NOT_ON_SCREEN) == 0;
        annotation.contains_key(AP) && shows != self.print(annotation)
    }
}

/// Whether a graphics state turns overprinting on or off. A press then leaves what is under a shape
/// in place, so that a white box vanishes (8.6.7).
pub(super) fn overprints(state: &Dict) -> Option<bool> {
    state.get(b"op").or_else(|| state.get(b"OP"))
}

/// The pages of a file, with what prints shown and all else hidden.
pub(super) fn copy(xref: &XRef, layers: &Layers) -> Vec<u8> {
    let mut copier = Copier { layers, ids: HashMap::new(), waiting: Vec::new() };
    let (mut file, root) = (pdf_writer::Pdf::new(), ObjRef::from(xref.root_id()));
    let pages = xref.get::<Dict>(root.into()).and_then(|catalog| catalog.get_raw(PAGES));
    let mut catalog = file.catalog(Ref::new(1));
    pages.into_iter().for_each(|pages| copier.write(catalog.insert(key(PAGES)), pages));
    let off = layers.off.iter().map(|&layer| copier.id(layer));
    catalog
        .insert(key(OCPROPERTIES))
        .dict()
        .insert(key(D))
        .dict()
        .insert(key(OFF))
        .array()
        .items(off);
    drop(catalog);

    while let Some((old, new)) = copier.waiting.pop() {
        match xref.get(old.into()) {
            Some(Object::Stream(stream)) => {
                copier.entries(&mut file.stream(new, &stream.raw_data()), stream.dict());
            }
            Some(object) => copier.write(file.indirect(new), MaybeRef::NotRef(object)),
            None => {}
        }
    }
    file.finish()
}

fn key(name: &[u8]) -> pdf_writer::Name<'_> {
    pdf_writer::Name(name)
}

struct Copier<'a> {
    layers: &'a Layers,
    ids: HashMap<ObjRef, Ref>,
    waiting: Vec<(ObjRef, Ref)>,
}

impl Copier<'_> {
    fn id(&mut self, old: ObjRef) -> Ref {
        // The catalog has the first.
        let new = Ref::new(self.ids.len() as i32 + 2);
        *self.ids.entry(old).or_insert_with(|| {
            self.waiting.push((old, new));
            new
        })
    }

    fn write(&mut self, to: Obj, object: MaybeRef<Object>) {
        match object {
            MaybeRef::Ref(old) => to.primitive(self.id(old)),
            MaybeRef::NotRef(object) => match object {
                Object::Null(_) | Object::Stream(_) => to.primitive(pdf_writer::Null),
                Object::Boolean(value) => to.primitive(value),
                Object::Number(number) => to.primitive(number.as_f32()),
                Object::String(text) => to.primitive(pdf_writer::Str(&text)),
                Object::Name(name) => to.primitive(key(&name)),
                Object::Dict(dict) => self.entries(&mut to.dict(), &dict),
                Object::Array(parts) => {
                    let mut array = to.array();
                    parts.raw_iter().for_each(|part| self.write(array.push(), part));
                }
            },
        }
    }

    fn entries(&mut self, to: &mut pdf_writer::Dict, dict: &Dict) {
        let is_annotation = dict.contains_key(AP) && dict.contains_key(RECT);
        let is_blended = dict.get::<Name>(BM).is_some_and(|mode| *mode != *b"Normal");
        let overprints = overprints(dict).filter(|_| !is_blended);
        for (name, value) in dict.entries() {
            let is_replaced = is_annotation && *name == *F || overprints.is_some() && *name == *BM;
            // A stream gets its length when it is written.
            if !is_replaced && *name != *LENGTH {
                self.write(to.insert(key(&name)), value);
            }
        }
        if is_annotation {
            to.pair(key(F), if self.layers.print(dict) { PRINTS } else { HIDDEN });
        }
        if let Some(overprints) = overprints {
            to.pair(key(BM), key(if overprints { b"Darken" } else { b"Normal" }));
        }
    }
}
