// Converts the texts in a flat object, such as a query string's, and removes its forbidden keys.
import { type PropertyRule, Types, typeOf } from "@keywright/core/minimal";
import type { Settings } from "../convert/call.js";
import type { Plan } from "../plan/plan.js";
import type { Coerce, TypeName } from "../values/coerce.js";
import { type Container, isContainer } from "../values/containers.js";
import type { Change } from "./undo.js";

/** Gives the converted value, the value itself, or `undefined` to remove it. */
type Convert = (value: unknown) => unknown;

export interface Fields {
  readonly named: ReadonlyMap<string, Convert>;
  readonly others: Convert;
}

const keep: Convert = (value) => value;
const remove: Convert = () => undefined;

const isPlain = ({ isFixed, served }: Plan): boolean => isFixed && served.length === 0;

/** Most fields of most schemas convert alike. A converter that they share stays in the processor's cache. */
const sharedConverters = /* @__PURE__ */ new WeakMap<Coerce, Map<string, Convert>>();

function shared(coerce: Coerce, key: string, convert: Convert): Convert {
  const known = sharedConverters.get(coerce) ?? new Map<string, Convert>();
  sharedConverters.set(coerce, known);
  if (!known.has(key)) known.set(key, convert);
  return known.get(key) as Convert;
}

/** Converts a text to the first type that the plan wants. It leaves `enum` and `const` to the verdict. */
function textConverter(plan: Plan, coerce: Coerce, mayMakeList: boolean): Convert {
  if (!isPlain(plan) || plan.types & Types.string) return keep;
  const { types, targets, listedTypes } = plan;
  return shared(coerce, `${types} ${listedTypes} ${mayMakeList}`, (text) => {
    if (typeof text !== "string") return text;
    for (let index = 0; index < targets.length; index++) {
      const converted = coerce(text, targets[index] as TypeName, listedTypes);
      if (converted === undefined || !(typeOf(converted) & types)) continue;
      const isList = mayMakeList && Array.isArray(converted) && converted.length === 1 && converted[0] === text;
      return isList || !isContainer(converted) ? converted : text;
    }
    return text;
  });
}

function converterOf(plan: Plan, coerce: Coerce): Convert {
  const convert = textConverter(plan, coerce, true);
  const isList = isPlain(plan) && plan.types & Types.array && plan.items.restIndex === 0;
  const convertItem = isList ? textConverter(plan.items.at(0), coerce, false) : keep;
  if (convertItem === keep) return convert;
  return (value) => {
    const list = convert(value);
    return Array.isArray(list) && list.some((item) => typeof item === "string") ? list.map(convertItem) : list;
  };
}

const forbidsOthers = ({ subschema, matching, exceptMatching }: PropertyRule): boolean =>
  subschema.schema === false && !matching && !exceptMatching?.length;

/** `undefined` if the root has a union or a condition, or if there is nothing to do. */
export function fieldsOf(root: Plan, { coerce, removeUnknown }: Settings): Fields | undefined {
  if (!isPlain(root) || !(coerce || removeUnknown)) return undefined;
  const named = new Map<string, Convert>();
  for (const { name, plan, forbidden } of root.members.all) {
    named.set(name, forbidden && removeUnknown ? remove : coerce ? converterOf(plan, coerce) : keep);
  }
  const isClosed = removeUnknown && root.parts.some(({ rules }) => rules.some(forbidsOthers));
  return { named, others: isClosed ? remove : keep };
}

/** Returns the last change. */
export function convertFields({ named, others }: Fields, object: Container): Change | undefined {
  let last: Change | undefined;
  for (const name in object) {
    const convert = named.get(name) ?? others;
    // Putting `__proto__` back would call its setter.
    if (convert === keep || name === "__proto__") continue;
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this form away inside for…in, but not Object.hasOwn.
    if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
    const old = object[name];
    const converted = convert(old);
    if (Object.is(converted, old)) continue;
    if (converted === undefined) delete object[name];
    else object[name] = converted;
    last = { object, name, old, earlier: last };
  }
  return last;
}
