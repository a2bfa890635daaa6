import type { JSONType } from "../types/schema.js";
import type { KeywordUse } from "./keyword-use.js";
import type { RankedRule } from "./rule.js";

const admits = (types: readonly JSONType[], type: JSONType): boolean =>
  types.includes(type) || (type === "integer" && types.includes("number"));

/** The types that both lists admit. */
function narrow(outer: readonly JSONType[], own: readonly JSONType[]): JSONType[] {
  return outer.flatMap((type) => {
    if (admits(own, type)) return type;
    return type === "number" && own.includes("integer") ? "integer" : [];
  });
}

/** The checks of the `strictTypes` option. Returns the types that the value is known to have. */
export function checkTypes(
  use: KeywordUse,
  own: readonly JSONType[],
  rules: readonly RankedRule[],
): readonly JSONType[] {
  const { node, options } = use;
  const complain = (message: string): void =>
    use.strict(`${message} at "${node.context.document.baseId}${node.schemaPath}" (strictTypes)`, options.strictTypes);

  const outer = node.declared.types;
  for (const type of outer.length > 0 ? own : []) {
    if (!admits(outer, type)) complain(`type "${type}" not allowed by context "${outer}"`);
  }
  if (!options.allowUnionTypes && own.filter((type) => type !== "null").length > 1) {
    complain("use allowUnionTypes to allow union type keyword");
  }
  const known = outer.length === 0 ? own : own.length === 0 ? outer : narrow(outer, own);
  const isKnown = (type: JSONType): boolean => known.includes(type) || (type === "number" && known.includes("integer"));
  for (const { name, rule, type } of rules) {
    // A keyword for several types is listed once for each.
    if (type === undefined || type !== rule.type?.[0] || rule.type.some(isKnown)) continue;
    complain(`missing type "${rule.type}" for keyword "${name}"`);
  }
  return known;
}
