export { Decimal, type ExactNumber } from "./exact/decimal.js";
export { parseExact, parseExactNumber } from "./exact/parse.js";
export { exactNumbers } from "./exact/plugin.js";
