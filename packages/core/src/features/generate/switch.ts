import type { Primitive } from "../../json/types.js";
import type { Environment } from "./environment.js";
import { literal } from "./syntax.js";

/** From this many strings on, a switch first goes by their length; from `MAPPED` in one length on, by a map. */
const BUCKETED = 12;
const MAPPED = 48;
/** The same for values longer than `INTERNED`. `JSON.parse` interns keys and short values, which compare by address. */
const MAPPED_VALUES = 6;
const INTERNED = 10;

type Cases = Map<string, Primitive[]>;

function add<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function plainSwitch(value: string, cases: Iterable<[string, Primitive[]]>, otherwise: string): string {
  let text = `switch (${value}) {\n`;
  for (const [body, values] of cases) {
    text += `${values.map((one) => `case ${literal(one)}:`).join(" ")} {\n${body}break;\n}\n`;
  }
  return `${text}${otherwise && `default: {\n${otherwise}}\n`}}\n`;
}

/** An expression for the number of the case that lists `value`. */
function numbered(value: string, cases: Cases, environment: Environment): string {
  const numbers = new Map([...cases.values()].flatMap((values, index) => values.map((one) => [one, index] as const)));
  return `${environment.constant(numbers)}.get(${value}) ?? -1`;
}

/** Statements that run the body which is listed for `value`, or else `otherwise`. Equal bodies are written once. */
export function writeSwitch(
  value: string,
  bodies: Iterable<readonly [Primitive, string]>,
  otherwise: string,
  environment: Environment,
  isKey = false,
): string {
  const cases: Cases = new Map();
  let count = 0;
  for (const [one, body] of bodies) {
    if (body === otherwise) continue;
    add(cases, body, one);
    count++;
  }
  if (count === 0) return otherwise;
  const byNumber = [...cases.keys()].map((body, index): [string, Primitive[]] => [body, [index]]);
  if (count >= BUCKETED && [...cases.values()].flat().every((one) => typeof one === "string")) {
    const lengths = new Map<number, [string, number][]>();
    for (const [index, names] of [...cases.values()].entries()) {
      for (const name of names as string[]) add(lengths, name.length, [name, index]);
    }
    if (
      [...lengths].every(([length, names]) => names.length < (isKey || length <= INTERNED ? MAPPED : MAPPED_VALUES))
    ) {
      const buckets = [...lengths].map(([length, names]): [string, Primitive[]] => [
        `c = ${names.map(([name, index]) => `text === ${literal(name)} ? ${index} : `).join("")}-1;\n`,
        [length],
      ]);
      const find = `${isKey ? "" : 'if (typeof text === "string") '}${plainSwitch("text.length", buckets, "")}`;
      return `{\nlet c = -1;\nconst text = ${value};\n${find}${plainSwitch("c", byNumber, otherwise)}}\n`;
    }
  }
  if (count < (isKey ? MAPPED : BUCKETED)) return plainSwitch(value, cases, otherwise);
  return plainSwitch(numbered(value, cases, environment), byNumber, otherwise);
}
