//! A page: drawings, lines of text and rules, each at its place.

use std::sync::Arc;

use eanfont_build::Drawing;
use kurbo::{Affine, BezPath, Point, Rect, RoundedRect, Shape, Vec2};

#[cfg(feature = "text")]
use crate::Line;
use crate::Turn;
use crate::units::on_a_dot;

/// How far a curve may stray from its true shape, in millimetres.
const ACCURACY: f64 = 0.005;

/// Black things on a white ground. Lengths are millimetres from the top left corner.
#[derive(Clone, Debug)]
pub struct Page {
    width: f64,
    height: f64,
    dpi: Option<u16>,
    /// Whether the white is painted, so that quiet zones stay clear on a coloured cover.
    pub(crate) has_ground: bool,
    pub(crate) items: Vec<(Place, Item)>,
}

/// Where an item's origin is, and how the item is turned about it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    pub at: Point,
    pub turn: Turn,
}

impl Place {
    /// From the item's own millimetres to the page's.
    pub fn affine(self) -> Affine {
        self.turn.affine().with_translation(self.at.to_vec2())
    }
}

/// Cheap to copy, so that a label is laid out once and placed many times.
#[derive(Clone, Debug)]
pub(crate) enum Item {
    Drawing(Arc<Drawing>),
    /// With its size in points. It stands on the left end of its baseline.
    #[cfg(feature = "text")]
    Text(Line, f64),
    /// Filled by the non-zero rule.
    Path(Arc<BezPath>),
}

impl Page {
    /// An empty page. For a printer of `dpi`, its sides become whole dots, since some programs
    /// stretch a page to whole dots, and its bars with it.
    pub fn new(width: f64, height: f64, dpi: Option<u16>) -> Self {
        let [width, height] = [width, height].map(|side| on_a_dot(side, dpi));
        Self { width, height, dpi, has_ground: false, items: Vec::new() }
    }

    /// Its width.
    pub fn width(&self) -> f64 {
        self.width
    }

    /// Its height.
    pub fn height(&self) -> f64 {
        self.height
    }

    /// The resolution of the printer that it is for.
    pub fn dpi(&self) -> Option<u16> {
        self.dpi
    }

    /// Adds a symbol by its top left corner. One that is drawn for a printer moves to the nearest
    /// dot.
    pub fn drawing(&mut self, drawing: &Drawing, x: f64, y: f64) {
        self.add((x, y).into(), Item::Drawing(Arc::new(drawing.clone())));
    }

    /// Adds a line of text at `size` points, by the left end of its baseline.
    #[cfg(feature = "text")]
    pub fn text(&mut self, line: &Line, size: f64, x: f64, baseline: f64) {
        self.add((x, baseline).into(), Item::Text(line.clone(), size));
    }

    /// Adds a black rectangle.
    pub fn rule(&mut self, x: f64, y: f64, width: f64, height: f64) {
        let path = Rect::new(0.0, 0.0, width, height).to_path(ACCURACY);
        self.add((x, y).into(), Item::Path(Arc::new(path)));
    }

    /// Adds a line of `thickness` just inside a rectangle whose corners have `radius`.
    pub fn outline(
        &mut self,
        x: f64,
        y: f64,
        width: f64,
        height: f64,
        radius: f64,
        thickness: f64,
    ) {
        let edge = |inset: f64| {
            let rect = Rect::new(inset, inset, width - inset, height - inset);
            RoundedRect::from_rect(rect, (radius - inset).max(0.0)).to_path(ACCURACY)
        };
        let mut path = edge(0.0);
        path.extend(edge(thickness).reverse_subpaths());
        self.add((x, y).into(), Item::Path(Arc::new(path)));
    }

    /// Adds all that is on another page, such as one label, by that page's top left corner.
    pub fn place(&mut self, other: &Self, x: f64, y: f64) {
        let shift = Vec2::new(on_a_dot(x, self.dpi), on_a_dot(y, self.dpi));
        for (place, item) in &other.items {
            self.add_turned(place.at + shift, place.turn, item.clone());
        }
    }

    /// The whole page turned, with all that is on it.
    pub fn turned(mut self, turn: Turn) -> Self {
        let bounds =
            turn.affine().transform_rect_bbox(Rect::new(0.0, 0.0, self.width, self.height));
        for (place, _) in &mut self.items {
            place.at = turn.affine() * place.at - bounds.origin().to_vec2();
            place.turn = place.turn.then(turn);
        }
        [self.width, self.height] = turn.size([self.width, self.height]);
        self
    }

    fn add(&mut self, at: Point, item: Item) {
        self.add_turned(at, Turn::None, item);
    }

    fn add_turned(&mut self, at: Point, turn: Turn, item: Item) {
        let dpi = if let Item::Drawing(drawing) = &item { drawing.dpi() } else { None };
        let at = Point::new(on_a_dot(at.x, dpi), on_a_dot(at.y, dpi));
        self.items.push((Place { at, turn }, item));
    }
}

/// One symbol on a white ground of its own size.
impl From<Drawing> for Page {
    fn from(drawing: Drawing) -> Self {
        let (width, height, dpi) = (drawing.width(), drawing.height(), drawing.dpi());
        let items = vec![(Place::default(), Item::Drawing(Arc::new(drawing)))];
        Self { width, height, dpi, has_ground: true, items }
    }
}
