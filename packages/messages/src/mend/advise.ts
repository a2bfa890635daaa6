import { type Application, isObject, type Subschema, Types } from "@keywright/core/minimal";
import type { DataSource } from "../api/source.js";
import type { Mistake } from "../blame/mistake.js";
import { unnamedPropertySchemas } from "../schema/children.js";
import { declaredBy } from "../schema/declared.js";
import { type Expectation, expectationOf, mergeExpectations } from "../schema/expectation.js";
import { groupBy } from "../util/collections.js";
import type { SpellChecker } from "../util/spelling.js";
import { type Advice, type Contents, type Keys, NO_ADVICE } from "../wording/advice.js";
import { reasonsForBan } from "./bans.js";
import { obstacleTo } from "./obstacle.js";
import { Place } from "./place.js";
import { replacementsFor } from "./replacements.js";

/** More optional properties than this say nothing about which to write. */
const MAX_NAMED = 8;
/** A sentence shows about this many values in full. */
const SHORT_LIST = 12;

/** What the subschemas accept, if that is short enough to say. */
function expectedByAny(subschemas: readonly Subschema[]): Expectation | undefined {
  const expected = mergeExpectations(subschemas.map(({ summary }) => expectationOf(summary)));
  const count = expected.types.length + expected.values.length;
  return count > 0 && count <= 3 ? expected : undefined;
}

/** What the array or object that is expected would hold. */
function contentsOf({ issue, path, expected }: Mistake): Contents | undefined {
  const types = expected?.types.filter((name) => name !== "null") ?? [];
  const isAlone = types.length === 1 && expected?.values.length === 0;
  if (!types.includes("object") && !(isAlone && types[0] === "array")) return undefined;
  const place = Place.of(issue, path);
  if (!types.includes("object"))
    return { type: "array", keys: keysOf(place.child(0)), each: expectedByAny(place.child(0).schemas) };
  // The expectation may be that of one branch, of a union in which another takes this very object.
  if (isObject(place.value)) return undefined;
  const keys = keysOf(place);
  const isMap = isAlone && !keys && place.names.size === 0;
  return {
    type: "object",
    keys,
    each: isMap ? expectedByAny(unnamedPropertySchemas(place.schemas, place.custom)) : undefined,
  };
}

function keysOf(place: Place): Keys | undefined {
  const objects = place.schemas.filter(({ summary }) => summary.types & Types.object);
  const required = [...(objects.at(0)?.summary.required ?? [])].filter((name) =>
    objects.every(({ summary }) => summary.required.has(name)),
  );
  if (required.length > 0) return { names: required.sort(), areRequired: true };
  const names = new Set(objects.flatMap((subschema) => [...declaredBy(subschema, place.custom).names]));
  return names.size > 0 && names.size <= MAX_NAMED ? { names: [...names].sort(), areRequired: false } : undefined;
}

/** The choices that the sentence lists, if they are too many to show all. */
function nearestChoices(
  { issue, path, expected, unwanted, params }: Mistake,
  spellChecker: SpellChecker,
): readonly unknown[] | undefined {
  const choices = unwanted ? (params?.allowed as readonly string[] | undefined) : expected?.values;
  if (!choices || choices.length <= SHORT_LIST) return undefined;
  if (!unwanted) return spellChecker.nearestFirst(Place.of(issue, path).value, choices);
  return spellChecker.nearestFirst(path.at(-1), choices);
}

/** The values that a missing property may have, in the branch that was chosen or else in any. */
function valuesOfMissing({ issue, missing, undecidedAt }: Mistake): Expectation | undefined {
  if (missing === undefined) return undefined;
  let values: ReadonlySet<unknown> | undefined;
  for (let at: Application | undefined = issue.application; at; at = at.key === undefined ? at.parent : undefined) {
    const listed = at.subschema.summary.tags.get(missing);
    values = undecidedAt === undefined ? (values ?? listed) : listed;
  }
  if (!values?.size || values.size > MAX_NAMED) return undefined;
  return mergeExpectations([{ types: [], values: [...values] }]);
}

/** What the sentence for a mistake can add to its issue's params. */
function adviceFor(
  mistake: Mistake,
  isOnlyMissing: boolean,
  spellChecker: SpellChecker,
  source: DataSource | undefined,
): Advice {
  const { issue, path, expected, moves, isTypeAccepted, otherwise } = mistake;
  if (moves) return { ...NO_ADVICE, moves };
  // The sentence is made of the messages that the schema has for its branches.
  if (expected && mistake.repairs) return NO_ADVICE;
  const [likeliest] = replacementsFor(mistake, source).at(0) ?? [];
  const obstacle = likeliest && obstacleTo(likeliest, issue);
  const replacement = obstacle ? undefined : likeliest;
  const contents = replacement ? undefined : contentsOf(mistake);
  return {
    replacement,
    source,
    moves,
    meant: isTypeAccepted ? expected : undefined,
    obstacle: obstacle && likeliest?.kind !== "wrap" && !obstacle.branchSchemas ? obstacle : undefined,
    otherwise,
    contents,
    bannedFor: reasonsForBan(mistake),
    missingValue: isOnlyMissing ? valuesOfMissing(mistake) : undefined,
    isLeftEmpty:
      expected !== undefined &&
      !contents?.each &&
      source?.textAt?.(path) === "" &&
      Place.of(issue, path).value === null,
    nearest: nearestChoices(mistake, spellChecker),
  };
}

/** The advice for each mistake. Several missing properties get plain sentences, which a report can join. */
export function advise(
  mistakes: readonly Mistake[],
  spellChecker: SpellChecker,
  source: DataSource | undefined,
): Advice[] {
  const lacking = groupBy(
    mistakes.filter(({ missing }) => missing !== undefined),
    ({ location }) => location,
  );
  return mistakes.map((mistake) =>
    adviceFor(mistake, lacking.get(mistake.location)?.length === 1, spellChecker, source),
  );
}
