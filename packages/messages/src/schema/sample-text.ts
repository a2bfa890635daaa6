// Makes up a text that matches a pattern, which tells most people more than the pattern does.

const MAX_SOURCE = 300;
const MAX_LENGTH = 40;
/** Tried in turn for a class of characters. */
const CHARACTERS = "a1A_-./:@# ";
const TOKEN = /\((?:\?:|\?<\w+>)?|\[(?:[^\\\]]|\\.)*\]|\\.|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsu;

class Unsupported extends Error {}

function characterFor(token: string): string {
  if (!/^([.[]|\\[dws])/i.test(token)) {
    // A quantifier out of place is a lookaround or a flag; an escaped letter or digit is no literal.
    if (/^([*+?{]|\\[a-z\d])/i.test(token)) throw new Unsupported();
    return token.replace(/^\\/, "");
  }
  if (/\\[^dws\W]/i.test(token)) throw new Unsupported();
  // One class against one character, so this cannot be slow.
  const matcher = new RegExp(token);
  const found = [...CHARACTERS, ...token.slice(1, -1)].find((character) => matcher.test(character));
  if (found === undefined) throw new Unsupported();
  return found;
}

/** Reads up to the closing bracket. It takes the first alternative that is not empty, and repeats as little as it may. */
function readGroup(tokens: string[], isWhole: boolean): string {
  const alternatives = [""];
  for (let token = tokens.shift(); token !== undefined && token !== ")"; token = tokens.shift()) {
    if (token === "|") alternatives.unshift("");
    else if (token === "^" || token === "$") {
      const isAtEdge = token === "^" ? alternatives[0] === "" : [undefined, "|"].includes(tokens.at(0));
      if (!isWhole || !isAtEdge) throw new Unsupported();
    } else {
      const text = token.startsWith("(") ? readGroup(tokens, false) : characterFor(token);
      const quantifier = /^([*+?]|\{\d)/.test(tokens.at(0) ?? "") ? (tokens.shift() as string) : "+";
      const least = quantifier.startsWith("{")
        ? Number.parseInt(quantifier.slice(1), 10)
        : Number(quantifier[0] === "+");
      if (least * text.length > MAX_LENGTH) throw new Unsupported();
      alternatives[0] += text.repeat(least);
    }
  }
  return alternatives.findLast(Boolean) ?? "";
}

/** `undefined` if the pattern has lookarounds or the like, or if the text would show nothing of its form. */
export function sampleText(pattern: string): string | undefined {
  try {
    // The start or the end of a text alone would be taken for all of it.
    const isPart = pattern.startsWith("^") !== pattern.endsWith("$");
    const text = isPart || pattern.length > MAX_SOURCE ? "" : readGroup(pattern.match(TOKEN) ?? [], true);
    return text.length >= 3 && text.length <= MAX_LENGTH ? text : undefined;
  } catch (error) {
    if (error instanceof Unsupported || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
