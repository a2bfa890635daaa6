import type { ParserOptions } from "keywright";
import { byId, fillSelect } from "./dom.js";
import { Editor } from "./editor.js";
import type { ValidationResponse } from "./protocol.js";

/** The "Parse" switch, and the panel that it opens: the parser's options and its result. */
export class ParserPanel {
  readonly #switch = byId<HTMLInputElement>("parse");
  readonly #panel = byId("parser");
  readonly #viewer = new Editor(byId("parsed"), "Parsed value");
  readonly #removeUnknown = fillSelect("remove-unknown", [
    ["", "no keys"],
    ["forbidden", "forbidden keys"],
    ["all", "all unknown keys"],
  ]);

  constructor(onChange: () => void) {
    this.#switch.addEventListener("change", () => {
      this.turn(this.#switch.checked);
      onChange();
    });
    this.#panel.addEventListener("change", onChange);
  }

  turn(on: boolean): void {
    this.#switch.checked = on;
    this.#panel.hidden = !on;
  }

  /** `undefined` while the switch is off. */
  get options(): ParserOptions | undefined {
    if (!this.#switch.checked) return undefined;
    const isTicked = (id: string): boolean => byId<HTMLInputElement>(id).checked;
    return {
      defaults: isTicked("defaults"),
      coerce: isTicked("coerce"),
      emptyAsAbsent: isTicked("empty-as-absent"),
      removeUnknown: (this.#removeUnknown.value || false) as ParserOptions["removeUnknown"],
    };
  }

  show({ valid, parsed }: ValidationResponse): void {
    this.#viewer.text = parsed ?? "";
    byId("parsed-note").textContent = valid ? "" : "Only valid data has one.";
  }
}
