export { Decimal, type ExactNumber } from "./exact/decimal.js";
export { exactNumber, parseExact } from "./exact/parse.js";
export { exactNumbers } from "./exact/plugin.js";
