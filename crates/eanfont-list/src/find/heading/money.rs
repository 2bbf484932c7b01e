//! What a heading says of money. No vocabulary is complete, so a heading counts only where all its
//! words are known, and any other leads to a question.

use super::{Heading, Role, words};

pub const PRICE: &str = "price, prices, *preis, prix, precio, prezzo, preco, preu, *prijs, cena, cijena, \
    *pris, *hinta, hind, kaina, ar, pret, fiyat, harga, цена, ціна, τιμη, vk, pvp, retail, rrp, msrp, \
    uvp, selling rate, 价格, 售价, 零售价, 價格, 売価, 価格, 가격, السعر, מחיר";

/// Words that leave it the price that every customer pays.
const PLAIN: &str = "price, prices, preis, prix, precio, prezzo, preco, preu, prijs, cena, cijena, pris, \
    hinta, hind, kaina, ar, pret, fiyat, harga, цена, ціна, τιμη, 价格, 售价, 零售价, 價格, 売価, 価格, 가격, \
    السعر, מחיר, retail, sell, selling, sale, sales, shelf, regular, standard, rate, verkaufspreis, vk, \
    vkpreis, ladenpreis, endpreis, vente, pvp, venta, vendita, venda, verkoopprijs, sprzedazy, detal*, \
    prodejni, salgspris, utpris, myyntihinta, розничн*, λιανικ*, item, product, variant, each, per, \
    unit, einzelpreis, stuckpreis, unitaire, unitario, in, en, de, di, eur, euro, usd, gbp, chf, cad, \
    aud, nzd, jpy, inr, pln, zl, czk, kc, sek, nok, dkk, kr, huf, ft, ron, lei, руб, грн";

const WITH_TAX: &str = "incl, inkl, inc, including, included, with, mit, brutto, bruttopreis, gross, \
    ttc, t t c, ivato, inclusa, s dph, con iva, com iva";
const WITHOUT_TAX: &str = "net, netto, nettopreis, neto, ht, h t, excl, exkl, ex, excluding, excluded, \
    esclusa, sin iva, sem iva, bez dph, zzgl";
const TAX: &str =
    "vat, tax, gst, mwst, mwstsatz, ust, steuer, steuersatz, tva, iva, btw, moms, dph";

/// The single words of the phrases above.
const JOINTS: &str = "t, c, h, s, con, com, sin, sem, bez";

const COST: &str = "cost*, purchas*, buy*, wholesale*, supply, trade, dealer, margin, markup, valuation, \
    ek, ekpreis, innpris, inpris, einkauf*, einstand*, selbstkost*, *handler*, achat, cout, revient, \
    gros, compra, custo, acquisto, ingrosso, inkoop*, kost*, zakup*, hurt*, nakup*, inkop*, indkob*, \
    innkjop*, osto*, beszerzesi, achizitie, закуп*, себестоим*, оптов*, κοστο*, αγορα*";

const FORMER: &str = "compare, old, was, previous, alt, alter, ancien, anterior";

const OFFER: &str =
    "sale, special, offer, promo*, aktion*, angebot*, sonderpreis, oferta, offerta, actie*";

/// The column says something about the prices, and does not hold them.
const ABOUT: &str = "currency, group, code, id, type, date, *datum, measure";

/// Figures that are no money.
const MEASURES: &str = "stock, *bestand, inventory, size, volume*, inhalt, grosse, taille, length, width, \
    height, depth, abv, rating, position, mhd";
const MEASURE_FILLERS: &str = "variant, item, product, image, on, hand, available, rate, satz, l, ml, cl, \
    cm, mm, m";

impl Heading {
    /// Whether it names a price of any sort.
    pub fn names_price(&self) -> bool {
        self.has(PRICE) && !self.has(ABOUT)
    }

    /// `Price + VAT` is without it, so a tax may be named only as part of the price.
    pub(super) fn is_plain_price(&self) -> bool {
        self.has_only(&[PLAIN], 0)
            || self.includes_tax() && self.has_only(&[PLAIN, WITH_TAX, TAX, JOINTS], 0)
    }

    pub fn includes_tax(&self) -> bool {
        self.has(WITH_TAX) && !self.has(WITHOUT_TAX)
    }

    pub fn is_price_without_tax(&self) -> bool {
        self.has(WITHOUT_TAX) && self.has_only(&[PLAIN, WITHOUT_TAX, TAX, JOINTS], 0)
    }

    pub fn is_former_price(&self) -> bool {
        self.has(FORMER) && self.has_only(&[PLAIN, FORMER, "at"], 0)
    }

    pub fn is_offer(&self) -> bool {
        self.has(OFFER)
    }

    pub(super) fn names_cost(&self) -> bool {
        self.has(COST)
    }

    /// Whether it names what the shop pays, or to whom.
    pub fn is_cost(&self) -> bool {
        (self.names_cost() || self.has(words::SUPPLIER)) && !self.is_offer()
    }

    /// Whether its figures are surely something other than a price.
    pub fn rules_out_price(&self) -> bool {
        use Role::{Article, Batch, BestBefore, Copies, Expiry, Product, Serial, Variation};
        let roles = [Product, Article, Variation, Copies, Batch, Serial, Expiry, BestBefore];
        let lists = [MEASURES, TAX, words::WEIGHT, words::COUNT];
        let fillers = [MEASURE_FILLERS, words::GS1_FILLERS];
        // `€/kg` and `Gross` may be money, and `Weight (kg)` is not.
        let is_measure = lists.iter().any(|list| self.has(list))
            && self.has_only(&[&lists[..], &fillers[..]].concat(), 0)
            && !(self.has(TAX) && self.has(WITH_TAX));
        !self.names_price()
            && (is_measure || self.has(ABOUT) || roles.into_iter().any(|role| self.is(role)))
    }
}

#[cfg(feature = "write-workbooks")]
impl Heading {
    /// Whether it names the unit or the currency that the prices are in.
    pub fn qualifies_prices(&self) -> bool {
        const UNIT: &str = "unit, measure, uom, per, currency, *einheit, wahrung, unite, devise, \
            unidad, moneda, unita, valuta, eenheid";
        self.has(UNIT) && self.has_only(&[UNIT], 3)
    }

    /// Whether it names what a shop keeps to itself: what it pays, and with whom it deals.
    pub fn is_private(&self) -> bool {
        self.is_cost() || self.has(words::OTHER_PARTY)
    }
}
