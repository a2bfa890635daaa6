import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  parseAllDocuments,
  type Scalar,
  type Tags,
  type YAMLError,
  type YAMLMap,
  type Document as YamlDocument,
} from "yaml";
import type { DataPath, ParsedDocument, ReadResult, TextPlace } from "./document.js";
import { type ExactParser, NumberReader } from "./numbers.js";
import { duplicateKey, ReadError, tooDeep, toReadError } from "./read-error.js";
import { isRecord, setProperty } from "./records.js";
import type { SourceText, Span } from "./source-text.js";

/** How many values the aliases of one document may stand for. Nine lines of them can make a billion. */
const MAX_ALIASED_VALUES = 5_000_000;

const DIRECTIVE = /^[ \t]*#[ \t]*yaml-language-server[ \t]*:.*?\$schema=(\S+)/dm;

function spanOf(node: ParsedNode): Span {
  return { start: node.range[0], end: node.range[1] };
}

function invalidYaml(cause: string, node: ParsedNode): ReadError {
  return new ReadError("syntax", `invalid YAML: ${cause}`, node.range[0], node.range[1]);
}

function isMergeKey(key: ParsedNode): boolean {
  return isScalar(key) && key.source === "<<" && (key.tag ? key.tag.endsWith(":merge") : key.type === "PLAIN");
}

/** Turns a document's nodes into JSON values, and finds the node of a path again. */
class YamlConverter {
  readonly #anchors = new Map<string, ParsedNode>();
  readonly #anchored = new Map<ParsedNode, { value: unknown; size: number }>();
  readonly #targets = new Map<Alias, ParsedNode>();
  readonly #entries = new Map<YAMLMap, Map<string, YAMLMap.Parsed["items"][number]>>();
  #written = 0;
  #aliased = 0;

  constructor(
    private readonly source: SourceText,
    readonly numbers: NumberReader,
  ) {}

  convert(node: ParsedNode | null): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.#alias(node);
    const before = this.#written++ + this.#aliased;
    if (node.anchor) this.#anchors.set(node.anchor, node);
    let value: unknown;
    if (isScalar(node)) value = this.#scalar(node);
    else value = isMap(node) ? this.#mapping(node) : node.items.map((item) => this.convert(item));
    if (node.anchor) this.#anchored.set(node, { value, size: this.#written + this.#aliased - before });
    return value;
  }

  locate(root: ParsedNode, path: DataPath): TextPlace {
    let place: TextPlace = { value: spanOf(root) };
    let node: ParsedNode | null | undefined = root;
    for (const segment of path) {
      const parent: ParsedNode | null = this.#resolve(node ?? null);
      if (isSeq(parent)) {
        node = parent.items[Number(segment)];
        if (node) place = { value: spanOf(node) };
        continue;
      }
      const pair: YAMLMap.Parsed["items"][number] | undefined = isMap(parent)
        ? this.#entriesOf(parent).get(String(segment))
        : undefined;
      node = pair?.value;
      if (pair) place = { key: spanOf(pair.key), value: spanOf(pair.value ?? pair.key) };
    }
    return place;
  }

  #alias(node: Alias.Parsed): unknown {
    const target = this.#anchors.get(node.source);
    if (!target)
      throw invalidYaml("no anchor of this name comes before the alias; quote text that starts with *", node);
    const anchored = this.#anchored.get(target);
    if (!anchored) throw invalidYaml("the alias is inside its own anchor, which JSON cannot express", node);
    this.#targets.set(node, target);
    this.#aliased += anchored.size;
    if (this.#aliased <= MAX_ALIASED_VALUES) return anchored.value;
    const message = `the aliases stand for more than ${MAX_ALIASED_VALUES.toLocaleString("en")} values`;
    throw new ReadError("limit", message, node.range[0], node.range[1]);
  }

  #scalar(node: Scalar.Parsed): unknown {
    const { value, source } = node;
    if (typeof value === "bigint") return this.numbers.read(String(value));
    if (typeof value === "number" && /^[-+]?\.?\d[^:]*$/.test(source)) return this.numbers.read(source);
    // The parser leaves `!!float 1` a string, and under `%YAML 1.1` takes `.` and `e5` for NaN.
    if (node.tag === "tag:yaml.org,2002:float" && /^[-+]?\d+$/.test(source)) return this.numbers.read(source);
    if (Number.isNaN(value) && !/nan/i.test(source)) return source;
    return typeof value === "symbol" ? source : value;
  }

  #mapping(node: YAMLMap.Parsed): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    const merged: Record<string, unknown>[] = [];
    for (const { key, value } of node.items) {
      if (isMergeKey(key)) {
        const sources = [this.convert(value)].flat();
        if (!sources.every(isRecord)) throw invalidYaml("<< takes a mapping or a list of mappings", value ?? key);
        merged.push(...sources);
        continue;
      }
      this.convert(key);
      const name = this.#name(key);
      if (Object.hasOwn(object, name)) {
        const first = node.items.find((pair) => !isMergeKey(pair.key) && this.#name(pair.key) === name);
        throw duplicateKey(name, spanOf(key), first && spanOf(first.key), this.source);
      }
      setProperty(object, name, this.convert(value));
    }
    for (const [name, value] of merged.flatMap(Object.entries)) {
      if (!Object.hasOwn(object, name)) setProperty(object, name, value);
    }
    return object;
  }

  /** A key is the text that was written: `1.10` is not `1.1`. */
  #name(key: ParsedNode): string {
    const node = this.#resolve(key);
    if (isScalar(node)) return node.source;
    throw invalidYaml("a key cannot be a mapping or a list in JSON; quote text that starts with { or [", key);
  }

  #resolve(node: ParsedNode | null): ParsedNode | null {
    return isAlias(node) ? (this.#targets.get(node) ?? null) : node;
  }

  /** The pair that gives each key its value, merged ones included. */
  #entriesOf(node: YAMLMap.Parsed): Map<string, YAMLMap.Parsed["items"][number]> {
    const known = this.#entries.get(node);
    if (known) return known;
    const entries = new Map(node.items.flatMap((pair) => (isMergeKey(pair.key) ? [] : [[this.#name(pair.key), pair]])));
    for (const pair of node.items.filter(({ key }) => isMergeKey(key))) {
      const value = this.#resolve(pair.value);
      for (const item of isSeq(value) ? value.items : [value]) {
        for (const [name, inherited] of this.#entriesOf(this.#resolve(item) as YAMLMap.Parsed)) {
          if (!entries.has(name)) entries.set(name, inherited);
        }
      }
    }
    this.#entries.set(node, entries);
    return entries;
  }
}

function syntaxError({ code, message, pos }: YAMLError): ReadError {
  if (code === "RESOURCE_EXHAUSTION") return tooDeep(pos[0]);
  const hint = code === "BLOCK_AS_IMPLICIT_KEY" ? '; check the indentation, and quote text that holds ": "' : "";
  const cause = message.charAt(0).toLowerCase() + message.slice(1, 200);
  const kind = code.toLowerCase().replaceAll("_", " ");
  return new ReadError("syntax", `invalid YAML: ${cause}${hint}`, pos[0], pos[1], `invalid YAML: ${kind}`);
}

function findDirective(text: string, start: number, end: number): ParsedDocument["directive"] {
  const match = DIRECTIVE.exec(text.slice(start, end));
  const [from, to] = match?.indices?.[1] ?? [0, 0];
  return match ? { reference: match[1] as string, span: { start: start + from, end: start + to } } : undefined;
}

/** Without these tags, a date or a `!!binary` stays its text and a `!!set` its mapping, also under `%YAML 1.1`. */
function jsonTags(tags: Tags): Tags {
  return tags.filter((tag) => typeof tag === "string" || !/:(?:timestamp|binary|set|omap|pairs)$/.test(tag.tag));
}

function isBlank({ contents, errors }: YamlDocument.Parsed): boolean {
  return errors.length === 0 && (!contents || (contents.range[0] === contents.range[1] && !contents.tag));
}

function readDocument(
  parsed: YamlDocument.Parsed,
  converter: YamlConverter,
  directive: ParsedDocument["directive"],
): ReadResult {
  const [error] = parsed.errors;
  if (error) return syntaxError(error);
  const root = parsed.contents as ParsedNode;
  try {
    const value = converter.convert(root);
    const locate = (paths: readonly DataPath[]): TextPlace[] => paths.map((path) => converter.locate(root, path));
    return { value, syntax: "yaml", exact: converter.numbers.exact, offset: root.range[0], directive, locate };
  } catch (cause) {
    return toReadError(cause, root.range[0]);
  }
}

/** Blank documents, as after a last `---`, are left out. A text without any other is one `null`, as in YAML loaders. */
export function readYaml(source: SourceText, exactParser?: ExactParser): ReadResult[] {
  const { text } = source;
  let stream: ReturnType<typeof parseAllDocuments<ParsedNode, true>>;
  try {
    stream = parseAllDocuments(text, {
      intAsBigInt: true,
      prettyErrors: false,
      // The parser's own test takes quadratic time, and treats 1 and "1" as different keys.
      uniqueKeys: false,
      resolveKnownTags: false,
      customTags: jsonTags,
    });
  } catch (error) {
    return [toReadError(error, 0)];
  }
  if ("empty" in stream && stream.errors[0]) return [syntaxError(stream.errors[0])];

  const results: ReadResult[] = [];
  let directive: ParsedDocument["directive"];
  let end = 0;
  for (const parsed of stream.filter((document) => !isBlank(document))) {
    const [start, next] = parsed.contents?.range ?? parsed.range;
    // A directive above a document applies to it and to those after it. As in editors, the first may be inside one.
    directive = findDirective(text, end, start) ?? directive ?? findDirective(text, start, parsed.range[2]);
    results.push(readDocument(parsed, new YamlConverter(source, new NumberReader(exactParser)), directive));
    end = next;
  }
  if (results.length > 0) return results;
  const locate = (paths: readonly DataPath[]): TextPlace[] => paths.map(() => ({ value: { start: 0, end: 0 } }));
  return [{ value: null, exact: false, offset: 0, directive: findDirective(text, 0, text.length), locate }];
}
