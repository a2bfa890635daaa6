import { compile, explain, messages } from "keywright";

export { thrownBy } from "../support/rule.js";

/** `options` are those of `messages()`, and `rest` the compiler's. */
export const validatorOf = (schema, options?, rest?) =>
  compile(schema, { plugins: [messages(options)], assertFormats: true, assertContent: true, ...rest });
export const errorsOf = (schema, data, options?, rest?) => validatorOf(schema, options, rest).validate(data).errors;
export const lines = (issues) => issues.map(({ instanceLocation, message }) => `${instanceLocation} ${message}`.trim());

/** The messages of `validate`. */
export const raw = (schema, data, options?, rest?) =>
  errorsOf(schema, data, options, rest).map(({ message }) => message);
/** The places and messages of `explain`. */
export const told = (schema, data, options?) => lines(explain(errorsOf(schema, data, options)));
/** The places and keywords of `explain`, which gets the `options`. */
export const blamed = (schema, data, options?) =>
  explain(errorsOf(schema, data), options).map(({ instanceLocation, keyword }) => [instanceLocation, keyword]);

export const object = (properties, rest = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...rest,
});
export const tagged = (kind) => ({ properties: { kind: { const: kind } } });
export const text = { type: "string" };
export const size = { type: "number", minimum: 0 };
export const square = object({ kind: { enum: ["square"] }, side: size });
export const shapes = { oneOf: [object({ kind: { const: "circle" }, radius: size }), square] };
