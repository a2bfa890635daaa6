/** A piece of JavaScript. Only the core makes one, so a string from a schema can never pass for it. */
export class Code {
  readonly #text: string;

  /** @internal */
  constructor(text: string) {
    this.#text = text;
  }

  /** @internal */
  static text(code: Code): string {
    if (!(code instanceof Code)) throw new TypeError("Code must be written with the js template tag.");
    return code.#text;
  }
}
