import { isObject, type Validator, type WordingOptions } from "@keywright/core/minimal";
import type { Settings } from "../convert/call.js";
import type { Planner } from "../plan/planner.js";
import { convertFields, type Fields, fieldsOf } from "./fields.js";
import { type Filling, fill, fillingOf } from "./fill.js";
import { type Change, undo } from "./undo.js";

/**
 * For `inPlace`: makes the changes that most data needs right in that data, and asks for one verdict. Where many small
 * schemas take turns, as in a server, the passes and copies of a full conversion cost several times as much.
 */
export class Shortcut {
  readonly #isValid: Validator["isValid"];
  /** Whether the schema and the options leave valid data with no other change than its filling. */
  readonly #applies: boolean;
  readonly #filling: Filling | undefined;
  readonly #fields: Fields | undefined;
  /** Whether the last data had fields to convert. A JSON body seldom has, and a query string nearly always. */
  #convertsFirst = false;

  constructor({ isValid }: Validator, { root, parts }: Planner, settings: Settings) {
    const isUsual = !settings.emptyAsAbsent && settings.removeUnknown !== "all" && !settings.isJsonObject;
    this.#isValid = isValid;
    this.#filling = isUsual ? fillingOf(root, parts) : undefined;
    this.#applies = isUsual && (!root.fills || this.#filling !== undefined);
    this.#fields = this.#applies ? fieldsOf(root, settings) : undefined;
  }

  /** Whether it has made the data valid, as a full conversion would have. If not, it has taken its changes back. */
  run(data: unknown, options: WordingOptions | undefined): boolean {
    if (!this.#applies) return false;
    const wasTried = !this.#convertsFirst;
    if (wasTried && this.#finish(data, options, undefined)) return true;
    // Before the defaults, which are never converted.
    const last = this.#fields && isObject(data) ? convertFields(this.#fields, data) : undefined;
    this.#convertsFirst = last !== undefined;
    return (this.#convertsFirst || !wasTried) && this.#finish(data, options, last);
  }

  #finish(data: unknown, options: WordingOptions | undefined, converted: Change | undefined): boolean {
    const last = this.#filling ? fill(this.#filling, data, converted) : converted;
    if (this.#isValid(data, options)) return true;
    undo(last);
    return false;
  }
}
