//! The words of headings, in small letters and without accents, with the best fit first.
//!
//! Each entry stands for whole words. A `*` lets a word go on at that end, as compounds do.

pub const PRODUCT: &str = "ean, eans, eancod*, eankod*, eann*, *gtin*, *isbn*, upc, upcs, upca, upce, \
    upccode, issn, eissn, ismn, itf, jan code, janコード, gencod*, *barcod*, bar code*, *barkod*, \
    barre, barres, codebarre*, barras, *strichcode*, *streepjescode*, streckkod*, stregkod*, \
    strekkod*, viivakood*, kreskow*, carovy, ciarovy, vonalkod*, de bare, crtna koda, crticni, \
    bruksnin*, svitrkod*, triipkood*, штрих*, баркод*, γραμμωτ*";

/// Words that add nothing to those of [`PRODUCT`].
pub const FILLERS: &str = "8, 10, 12, 13, 14, a, e, de, code, codes, codigo, codice, cod, kod, код, \
    bar, jan, no, nr, num, number, nummer, numero, product, item, article, artikel, variant, value";

/// The column says something about the numbers, and does not hold them.
pub const ABOUT: &str = "type, typ, tipo, status, format, image, picture, font, symbology, valid, \
    has, unit, einheit, unite";

pub const LOCATION: &str = "gln, glns, iln, location number, *lokationsnummer";

pub const SSCC: &str = "sscc, nve, pallet, palette, palet";

pub const ARTICLE: &str = "*sku, asin, code, *artikelnummer, *artikelnr, artnr, art nr, art no, article no, \
    article number, item no, item number, part no, part number, ref, reference, referencia, codigo, \
    codice, kod, артикул, serial, asset, tag, data";

pub const POSTAL: &str = "zip, post, postal, country, currency, tax, vat, hs, color, colour";

pub const SUPPLIER: &str = "supplier*, vendor*, lieferant*, fournisseur*, proveedor*, fornitor*, \
    fornecedor*, leverancier*, leverantor*, leverandor*, dostawc*, dodavatel*, поставщик*";

pub const OTHER_PARTY: &str =
    "manufacturer*, customer*, hersteller*, kunde*, fabricant*, client*, klant*";

pub const OTHER_NUMBERS: &str = "id, ids, uid, uuid, guid, *phone*, tel, *telefon*, *telefoon*, \
    mobile, mobil, movil, handy, fax, gsm, телефон*, order, invoice, account, iban, vat, tax, \
    tracking, serial, imei, hs, tariff, zoll*, auftrag*, bestell*, rechnung*, konto*, commande, \
    facture, siret, siren, pedido, factura, ordine, fattura, date, datum, fecha, time, timestamp, \
    created, updated, modified, sscc, nve, zip, postcode, plz";

pub const NAME: &str = "product name, item name, name, title, *bezeichnung, artikelname, produktname, \
    productname, titel, designation, libelle, nom, titre, nombre, titulo, nome, titolo, *naam, nazwa, \
    nazev, nazov, naziv, *namn, *navn, *nimi, nev, megnevezes, denumire, наименование, название, \
    назва, ονομα, ονομασια, product, item, article, artikel, produkt, produit, producto, prodotto, \
    produto, articulo, articolo, товар, προιον, description, desc, *beschreibung, descripcion, \
    descrizione, descricao, *omschrijving, opis, περιγραφη, artikeltext";

pub const NO_NAME: &str = "id, no, nr, number, nummer, numero, code, codigo, codice, sku, ref, type, \
    category, kategorie, categorie, categoria, group, brand, marke, marque, marca, file, image, url, \
    option, attribute, seo, store, shop, author, publisher, user, status, d articles, de pieces, \
    department, dept, series, *gruppe*, *groep*, abteilung*, kategorie*, marken*, merk*, datei*, rayon";

/// Words that leave a heading of [`NAME`] the product's own name.
pub const NAME_FILLERS: &str = "short, long, full, display, label, english, kurz*, lang*, deutsch, \
    court*, corto, breve, del, della, dell, produktu, towaru, товара, προιοντοσ";

/// Headings of a warehouse's own codes, which count only as a whole.
pub const PLACES: &str =
    "shelf, bin, location, rack, lagerplatz, regal, emplacement, ubicacion, id";

/// What tells a variant from the others of its product, as in `Option1 Value`.
pub const VARIATION: &str = "variation, variant, variante, option, attribute";
pub const VARIATION_FILLERS: &str = "1, 2, 3, 4, 5, 6, name, title, value, values, s";

/// What all the variants of a product share in a shop's export.
pub const HANDLE: &str = "handle, product id";

pub const SERIAL: &str =
    "serial, serialnumber, seriennummer, seriennr, serienummer, de serie, sn, s n";

/// Words that add nothing to those of a batch, a date, a count or a weight.
pub const GS1_FILLERS: &str = "no, nr, number, nummer, numero, code, id, of, de, in, per, pro, date, \
    datum, total, net, netto, neto, gross, brutto, brut, bruto, lordo, g, kgs, pounds, kilograms, \
    nettogewicht, bruttogewicht, gesamtgewicht, stuckzahl, pcs, pieces, units";

/// What a count or a weight is that of.
pub const OF_PALLET: &str = "pallet, palette, palet, palettengewicht";
pub const OF_CARTON: &str = "carton, case, box, karton, kartongewicht";

pub const NET: &str = "net, netto*, neto, нетто";

pub const UNIT: &str = "unit, measure, uom, per, currency, *einheit, wahrung, unite, devise, unidad, \
    moneda, unita, valuta, eenheid";

pub const COPIES: &str = "copies, labels, stickers, kopien, etiketten, exemplare, exemplaires, \
    etiquettes, copias, etiquetas, copie, etichette, etykiety";

pub const BATCH: &str = "batch*, lot, lotnumber, charge, chargen*, los, losnummer, lote, lotto, \
    partij*, partia, sarze, партия";

pub const NO_BATCH: &str = "size, *grose, *groesse, taille, tamano, date, *datum, cost, price";

pub const EXPIRY: &str = "expir*, exp, use by, verfall*, ablauf*, verbrauch*, peremption, dlc, \
    caducidad, scadenza, validade, vervaldatum, waznosci";

pub const BEST_BEFORE: &str = "best before, bestbefore, best by, bbd, bbe, mhd, mindesthaltbar*, \
    mindestens haltbar, dluo, ddm, consumo preferente, tmc, tht";

pub const COUNT: &str = "count, quantity, qty, cartons, cases, boxes, kartons, colis, cajas, *menge, *anzahl, stuck*, quantite, \
    qte, cantidad, quantita, quantidade, aantal, ilosc, antal, antall, pocet, количество";

pub const WEIGHT: &str = "net weight, nettogewicht, *weight, grams, gram, kg, lb, lbs, oz, mass, \
    *gewicht, gramm, poids, peso, waga, *vikt, vægt, vekt, paino, hmotnost, вес, масса, βαροσ";

pub const GROSS: &str = "gross, brutto*, brut, bruto, lordo, брутто, tare, tara";

pub const TARE: &str = "tare, tara";
