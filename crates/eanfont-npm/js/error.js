export class EanfontError extends Error {
  /** @param {string} message @param {string} code */
  constructor(message, code) {
    super(message);
    this.name = "EanfontError";
    this.code = code;
  }
}
