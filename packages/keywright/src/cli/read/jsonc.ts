import { printParseErrorCode, visit } from "jsonc-parser";
import type { ReadResult } from "./document.js";
import { locateInJson } from "./locate-json.js";
import { type ExactParser, NumberReader } from "./numbers.js";
import { duplicateKey, ReadError, toReadError } from "./read-error.js";
import { setProperty } from "./records.js";
import type { SourceText, Span } from "./source-text.js";

type ErrorName = ReturnType<typeof printParseErrorCode>;

const CAUSES: Partial<Record<ErrorName, string>> = {
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon after the key",
  CommaExpected: "expected a comma before this",
  CloseBraceExpected: 'expected "}" to close the object',
  CloseBracketExpected: 'expected "]" to close the array',
  EndOfFileExpected: "unexpected text after the end of the value",
  InvalidCommentToken: "comments are not allowed with --strict-json",
  UnexpectedEndOfComment: "the comment is not closed",
  UnexpectedEndOfString: "the string is not closed on its line",
  UnexpectedEndOfNumber: "the number is incomplete",
  InvalidUnicode: "\\u must be followed by four hexadecimal digits",
  InvalidEscapeCharacter: "unknown escape in the string; write a backslash as \\\\",
  InvalidCharacter: "a control character in a string must be escaped, such as a tab as \\t",
};

function describeSymbol(token: string): string {
  if (/^['`‘’“”„]/.test(token)) return "keys and strings take straight double quotes";
  if (/^[-+]?(?:NaN|Infinity)$/.test(token)) return "JSON has no NaN and no Infinity";
  if (/^(?:true|false|null|none|undefined)$/i.test(token)) return "write true, false or null, in lower case";
  if (token.startsWith("#")) return "a comment starts with // or /*";
  if (/^[-+.]/.test(token)) return "a number starts with a digit, or with a minus sign and a digit";
  if (/^[\p{C}\p{Z}]/u.test(token)) {
    return `unexpected invisible character U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  }
  return "unexpected text; keys and strings take double quotes";
}

function syntaxError(name: ErrorName, text: string, { start, end }: Span, strict: boolean): ReadError {
  const token = text.slice(start, end);
  const before = text.slice(0, start).trimEnd();
  const fail = (cause: string, from = start, to = end): ReadError =>
    new ReadError("syntax", `invalid JSON: ${cause}`, from, to);
  const cause = name === "InvalidSymbol" ? describeSymbol(token) : (CAUSES[name] ?? name);
  if (start >= text.length) return fail(`the text ends too early; ${cause}`, before.length, before.length);
  if (strict && /^[\]}]$/.test(token) && before.endsWith(",")) {
    return fail("a trailing comma is not allowed with --strict-json", before.length - 1, before.length);
  }
  if (/^\d/.test(token) && text[start - 1] === "0") return fail("a number cannot have a leading zero", start - 1);
  if (name === "EndOfFileExpected" && /^[{[]$/.test(token) && text.slice(before.length, start).includes("\n")) {
    return fail("a second value starts here; for JSON Lines, pass --input-format jsonl");
  }
  if (name === "CommaExpected" && /^[\]}]$/.test(token)) return fail("this bracket does not match the open one");
  return fail(cause);
}

interface OpenContainer {
  readonly container: unknown[] | Record<string, unknown>;
  /** Where each key so far is written. */
  readonly keys: Map<string, number> | undefined;
  key: string;
}

/** JSON with comments and trailing commas, exact numbers and no repeated key. `undefined` if it holds no value. */
export function readJsonc(source: SourceText, strict: boolean, exactParser?: ExactParser): ReadResult | undefined {
  const { text } = source;
  const numbers = new NumberReader(exactParser);
  const stack: OpenContainer[] = [];
  let root: { value: unknown; offset: number } | undefined;

  function add(value: unknown, offset: number): void {
    const open = stack.at(-1);
    if (!open) root = { value, offset };
    else if (Array.isArray(open.container)) open.container.push(value);
    else setProperty(open.container, open.key, value);
  }
  function begin(container: OpenContainer["container"], keys: OpenContainer["keys"], offset: number): void {
    add(container, offset);
    stack.push({ container, keys, key: "" });
  }

  try {
    visit(
      text,
      {
        onObjectBegin: (offset) => begin({}, new Map(), offset),
        onArrayBegin: (offset) => begin([], undefined, offset),
        onObjectEnd: () => stack.pop(),
        onArrayEnd: () => stack.pop(),
        onObjectProperty(key, start, length): void {
          const open = stack.at(-1) as OpenContainer;
          const first = open.keys?.get(key);
          if (first !== undefined) {
            throw duplicateKey(key, { start, end: start + length }, { start: first, end: first }, source);
          }
          open.keys?.set(key, start);
          open.key = key;
        },
        onLiteralValue(value, start, length): void {
          add(typeof value === "number" ? numbers.read(text.slice(start, start + length)) : value, start);
        },
        onError(code, start, length): void {
          throw syntaxError(printParseErrorCode(code), text, { start, end: start + length }, strict);
        },
      },
      { disallowComments: strict, allowTrailingComma: !strict, allowEmptyContent: true },
    );
  } catch (error) {
    return toReadError(error, root?.offset ?? 0);
  }
  return root && { ...root, exact: numbers.exact, locate: (paths) => locateInJson(text, paths) };
}
