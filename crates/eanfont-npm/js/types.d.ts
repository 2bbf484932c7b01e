/**
 * The text that draws a number or a code in its font. The number is a complete EAN-13, unless the
 * options say otherwise. In a browser, the 2D kinds need the `encode` of "eanfont/full".
 * @throws {EanfontError} For anything that might scan as another number.
 */
export function encode(number: string, options?: EncodeOptions): string;

/** The number, code or GS1 data that mapped text draws. */
export function decode(text: string): string;

/**
 * What a complete number of any kind is, or with `kind` a code.
 * @throws {EanfontError} For a wrong one.
 */
export function check(number: string, options?: CheckOptions): Facts;

/** The font that `eanfont build` makes with the same options. The first call loads the builder. */
export function buildFont(options?: FontOptions): Promise<Font>;

/** A refusal. Its message has the cause and the remedy. */
export class EanfontError extends Error {
  constructor(message: string, code: string);
  /** It never changes. "bad-argument" is for a wrong type, or an option that is unknown or out of place. */
  code: string;
}

export type Kind =
  | "ean13"
  | "ean8"
  | "upca"
  | "upce"
  | "isbn"
  | "issn"
  | "ismn"
  | "itf14"
  | "auto"
  | "code128"
  | "gs1-128"
  | "sscc"
  | "code39"
  | "itf"
  | "qr"
  | "datamatrix"
  | "gs1-datamatrix"
  | "digital-link";

export type Scheme = "gs1" | "classic" | "sage" | "with-text";

export type Preset =
  | "classic"
  | "ean"
  | "upc"
  | "itf14"
  | "code128"
  | "code128-text"
  | "code128-typed"
  | "code39"
  | "2d";

export interface CheckOptions {
  kind?: Kind;
  /** "add" computes a missing one; "verify" brings back zeros lost from the front. */
  checkDigit?: "add" | "verify";
  /** The two digits that follow an ISSN in its EAN-13. */
  variant?: number | string;
  /** Whether the scanner of a Code 39 is set for Full ASCII. */
  fullAscii?: boolean;
  /** Whether a Code 39 ends in one. */
  checkCharacter?: boolean;
  /** Where a Digital Link leads. */
  domain?: string;
  /** Whether a GS1-128 is one of several on a label. */
  part?: boolean;
  /** Take what is valid but looks like a mistake. */
  withSuspects?: boolean;
}

export interface EncodeOptions extends CheckOptions {
  /** Two or five digits. */
  addOn?: string | null;
  scheme?: Scheme;
}

/** A length is millimetres, or a string with its unit, such as "13mil". */
export interface FontOptions {
  preset?: Preset;
  family?: string;
  /** The point size at which the font is to be set, or a magnification such as "80%". */
  size?: number | string;
  /** The width of the narrowest bar, or a magnification. */
  module?: number | string;
  height?: number | string;
  /** What each bar loses, to make up for ink spread. */
  reduction?: number | string;
  /** The printer's resolution: the module becomes whole dots. */
  dpi?: number;
  /** False leaves out the text beneath the bars. */
  text?: boolean;
  /** False leaves out the standard's correction of the digits 1, 2, 7 and 8. */
  correction?: boolean;
  quietMark?: boolean;
  allFaces?: boolean;
  woff2?: boolean;
}

/** A reason to look again before printing. Its code never changes. */
export interface Notice {
  code: string;
  text: string;
}

/** One field of GS1 data. */
export interface Field {
  identifier: string;
  title: string;
  value: string;
  meaning: string;
}

/** What `eanfont check --json` says of a valid number or code. */
export interface Facts {
  kind: Kind;
  number: string;
  symbology: string;
  checkDigitAdded: boolean;
  warnings: Notice[];

  // Of a product's number.
  issuer?: string | null;
  spellings?: Record<string, string>;
  addOn?: string | null;
  price?: string | null;
  addOnMeaning?: string | null;

  // Of anything else.
  data?: string;
  fields?: Field[];
  modules?: number;
  otherReading?: string | null;
}

/** A family that was built. */
export interface Font {
  family: string;
  /** The point size at which to set it. */
  size: number;
  warnings: Notice[];
  /** Each face by its file's name, with the regular one first. */
  files: Map<string, ReturnType<typeof Uint8Array.of>>;
}
