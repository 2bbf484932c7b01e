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

/// Words that leave it what the shop pays.
const COST_FILLERS: &str = "last, latest, average, avg, default, landed, our, current, goods, of, gross, \
    letzter, medio, moyen, dernier, precio, d";

const FORMER: &str = "compare, old, was, previous, alt, alter, ancien, anterior";

const OFFER: &str = "sale, special, offer, promo*, aktion*, angebot*, sonderpreis, oferta, offerta, actie*, \
    discount, discounted, reduced, clearance, now, rabatt, remise, descuento, sconto, korting";

/// The column says something about the prices, and does not hold them.
const ABOUT: &str = "currency, group, code, id, type, date, *datum, measure";

/// Figures that are no money.
const MEASURES: &str = "stock, *bestand, inventory, size, volume*, inhalt, grosse, taille, length, width, \
    height, depth, abv, rating, position, delivered, sold, lager, on hand, available";

const CURRENCY: &str = "currency, wahrung, devise, moneda, valuta";

impl Heading {
    /// Whether it names a price of any sort, unlike `Price group`.
    pub fn names_price(&self) -> bool {
        self.has(PRICE) && !(self.has(ABOUT) && self.has_only(&[PRICE, ABOUT], 0))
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

    /// Whether it names what the shop pays and no more, unlike `Buy it now price`.
    pub fn is_cost(&self) -> bool {
        let known =
            [COST, words::SUPPLIER, COST_FILLERS, PLAIN, WITH_TAX, WITHOUT_TAX, TAX, JOINTS];
        (self.names_cost() || self.has(words::SUPPLIER))
            && self.has_only(&known, 0)
            && !self.is_offer()
    }

    /// Whether it names what a shop keeps to itself: what it pays, and with whom it deals.
    pub fn is_private(&self) -> bool {
        self.names_cost() || self.has(words::SUPPLIER) || self.has(words::OTHER_PARTY)
    }

    pub fn names_currencies(&self) -> bool {
        self.has(CURRENCY) && self.has_only(&[CURRENCY, "code"], 0)
    }

    /// Whether its figures are surely something other than a price.
    pub fn rules_out_price(&self) -> bool {
        use Role::{Article, Batch, BestBefore, Copies, Expiry, Product, Serial, Variation};
        let roles = [Product, Article, Variation, Copies, Batch, Serial, Expiry, BestBefore];
        // `Per kg` and `Incl. VAT` may be money, and `Weight (kg)` and `VAT rate` are not.
        let is_measure = [MEASURES, words::WEIGHT, words::COUNT].iter().any(|list| self.has(list))
            && !self.has("per, pro, je, por, par, each");
        let is_tax = self.has(TAX) && self.has_only(&[TAX, "rate, satz, taux, amount"], 0);
        !self.names_price()
            && (is_measure
                || is_tax
                || self.has(ABOUT)
                || roles.into_iter().any(|role| self.is(role)))
    }
}
