// Both matchers against RegExp. The backtracking one gets every pattern, also those that RE2 would take from it.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus } from "../../../../fixtures/corpus/files.js";
import { Random } from "../../../../fixtures/fuzz/random.js";
import { builtIn } from "../../../../test/support/built-in-pattern.js";
import { boundedRegExp } from "../linear.js";
import { readPattern } from "../patterns/read-pattern.js";
import { backtrackingPattern } from "./backtracking.js";
import { Characters } from "./characters.js";
import { parse } from "./parse.js";

/** For a longer run: `PATTERN_RUNS=1000000 PATTERN_SEED=2 pnpm vitest run linear/agreement --testTimeout 0`. */
const RUNS = Number(process.env.PATTERN_RUNS ?? 1000);
const SEED = Number(process.env.PATTERN_SEED ?? 1);

function isReadable(source) {
  try {
    readPattern(source);
    return true;
  } catch {
    return false;
  }
}

/** Gathers the disagreements, and counts the verdicts. */
class Comparison {
  differences: object[] = [];
  matches = 0;
  misses = 0;

  add(source, texts) {
    const expected = builtIn(readPattern(source));
    const matchers = { bounded: boundedRegExp()(source), backtracking: backtrackingPattern(parse(source), 1e8) };
    for (const text of texts) {
      const verdict = expected(text);
      this[verdict ? "matches" : "misses"]++;
      for (const [name, { test }] of Object.entries(matchers)) {
        if (test(text) !== verdict) this.differences.push({ name, source, text, verdict });
      }
    }
  }

  expectAgreement() {
    expect(this.differences.slice(0, 20)).toEqual([]);
    expect(Math.min(this.matches, this.misses) / (this.matches + this.misses)).toBeGreaterThan(0.15);
  }
}

const PLAIN = { atoms: [..."aaabb.", "[ab]", "[^a]"], units: [..."aab"] };
const VARIED = {
  atoms: [
    ..."aAbsSkſ\u212aßẞσςİı é😀𐐀𐐨.",
    ...["\\d", "\\D", "\\s", "\\S", "\\w", "\\W", "\\p{Lu}", "\\P{Ll}", "\\n", "\\ud83d", "\\ude00", "\\u{1f600}"],
    ...["[^\\W]", "[^\\P{Ll}]", "[a-z]", "[^k]", "[\\W\\d]", "[\\ud800-\\udfff]", "[^\\0-\\uffff]", "[^]", "[]"],
  ],
  units: [..."aAbsSKſ\u212aßẞΣςiı1 é😀𐐀𐐨\n\r\u2028", "\ud83d", "\ude00"],
};
const QUANTIFIERS = ["*", "+", "?", "{2}", "{0}", "{0,2}", "{1,2}", "{2,}"];
const GROUPS = ["(", "(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?<name>"];
/** Only newer engines have these. */
const MODIFIERS = ["(?s:", "(?m:", "(?-s:"].filter((open) => {
  try {
    return new RegExp(`${open})`, "u");
  } catch {
    return false;
  }
});

function randomPattern(random: Random, atoms: readonly string[]): string {
  const isRegular = random.chance(0.25);
  const references: string[] = [];
  const quantified = (term) =>
    random.chance(0.4) ? term + random.pick(QUANTIFIERS) + (random.chance(0.3) ? "?" : "") : term;
  const group = (depth) => {
    const kind = random.pick(isRegular ? ["(?:"] : [...GROUPS, ...MODIFIERS]);
    const name = `n${references.length}`;
    if (kind === "(") references.push(`\\${references.length + 1}`);
    if (kind === "(?<name>") references.push(`\\k<${name}>`);
    const whole = `${kind.replace("name", name)}${alternatives(depth - 1)})`;
    return /^\(\?<?[=!]/.test(kind) ? whole : quantified(whole);
  };
  const term = (depth) => {
    if (depth > 0 && random.chance(0.4)) return group(depth);
    if (random.chance(0.1)) return random.pick(["^", "$", "\\b", "\\B"]);
    return quantified(!isRegular && random.chance(0.25) ? "@" : random.pick(atoms));
  };
  const sequence = (depth) => random.list(random.chance(0.1) ? 0 : 1, 3, () => term(depth)).join("");
  const alternatives = (depth) => random.list(1, random.chance(0.5) ? 1 : 2, () => sequence(depth)).join("|");
  // References are chosen last, so that they also point forwards and to their own group.
  const inner = alternatives(3).replaceAll("@", () => (references.length > 0 ? `(?:${random.pick(references)})` : "a"));
  return random.pick(["", "", "", "(?i)", "(?i)", "(?m)"]) + (random.chance(0.6) ? `^(?:${inner})$` : inner);
}

it("agrees with RegExp on random patterns", () => {
  const random = new Random(SEED);
  const comparison = new Comparison();
  for (let run = 0; run < RUNS; run++) {
    const { atoms, units } = random.pick([PLAIN, VARIED]);
    const source = randomPattern(random, random.some(atoms, 2, 7));
    const few = [...random.some(units, 2, 4), ...(source.startsWith("(?m)") ? ["\n"] : [])];
    const texts = random.list(12, 12, () => random.list(0, 5, () => random.pick(few)).join(""));
    if (isReadable(source)) comparison.add(source, texts);
  }
  comparison.expectAgreement();
});

const PARTS = ["test-suite", "metaschemas", "schemastore", "workloads", "openapi", "bundling"] as const;

function corpusPatterns(): Set<string> {
  const patterns = new Set<string>();
  const visit = (value) => {
    if (typeof value !== "object" || value === null) return;
    if (typeof value.pattern === "string") patterns.add(value.pattern);
    for (const source of Object.keys(value.patternProperties ?? {})) patterns.add(source);
    for (const key in value) visit(value[key]);
  };
  const paths = PARTS.flatMap((part) =>
    readdirSync(corpusPath(part), { recursive: true, encoding: "utf8" }).map((file) => corpusPath(part, file)),
  );
  for (const path of [...paths, corpusPath("reported.json")].filter((path) => path.endsWith(".json"))) {
    const bytes = readFileSync(path);
    if (bytes.includes('"pattern')) visit(JSON.parse(bytes.toString()));
  }
  return patterns;
}

/** Makes texts that are likely to match: it follows the pattern, and ignores its assertions. */
function sampler(source: string, random: Random): () => string {
  const { tree, flags } = parse(source);
  const [rangesOf, captures] = [new Map(), new Map()];
  const sample = (node) => {
    if (node.type === "Assertion") return "";
    if (node.type === "Backreference") return captures.get(node.resolved) ?? "";
    if (node.type === "Quantifier") {
      const most = Math.min(node.max, node.min + 2);
      return random.list(node.min, most, () => sample(node.element)).join("");
    }
    if (node.alternatives) {
      captures.set(node, random.pick(node.alternatives).elements.map(sample).join(""));
      return captures.get(node);
    }
    if (node.type === "Character") return String.fromCodePoint(node.value);
    if (!rangesOf.has(node)) rangesOf.set(node, Characters.of(node, flags).toRanges());
    const [first, last] = random.pick(rangesOf.get(node)) ?? [0, 0];
    return String.fromCodePoint(random.between(first, Math.min(last, first + 90)));
  };
  return () => sample(tree);
}

describe.skipIf(!hasCorpus(...PARTS, "reported.json"))("the corpus", () => {
  it("agrees with RegExp on every pattern", () => {
    const random = new Random(SEED);
    const comparison = new Comparison();
    const patterns = [...corpusPatterns()].filter(isReadable);
    expect(patterns.length).toBeGreaterThan(500);
    for (const source of patterns) {
      const sample = sampler(source, random);
      const nearly = (text) => {
        const at = random.between(0, text.length);
        return text.slice(0, at) + random.pick(["", ..."aZ0.-/ \né"]) + text.slice(at + random.between(0, 1));
      };
      const texts = random.list(RUNS / 500, RUNS / 500, sample).flatMap((text) => [text, nearly(text), nearly(text)]);
      comparison.add(source, ["", ...texts]);
    }
    comparison.expectAgreement();
  });
});
