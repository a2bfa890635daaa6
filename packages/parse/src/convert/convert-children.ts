// Each function returns the very array or object that it was given, unless something in it changes.
import type { Key } from "@keywright/core/minimal";
import type { Member } from "../plan/children.js";
import type { Plan } from "../plan/plan.js";
import { type Container, childOf, copyProperties, setProperty } from "../values/containers.js";
import type { AppliedChildren } from "./applied-children.js";
import { type ConvertOther, generateWalk, type Walk } from "./generate-walk.js";
import type { Pass } from "./pass.js";

const NONE: readonly Member[] = [];
/** How many objects a plan walks before it gets generated code, if the validator has some. */
const HOT = 20;
const MAX_GENERATED_NAMES = 128;

function convertChild(pass: Pass, plan: Plan, child: unknown, key: Key): unknown {
  const { path } = pass.call;
  if (path === undefined) return pass.convert(plan, child, true);
  path.push(key);
  const converted = pass.convert(plan, child, true);
  path.pop();
  return converted;
}

export function convertItems(
  pass: Pass,
  { items }: Plan,
  array: readonly unknown[],
  everyDefault: boolean,
  applied: AppliedChildren | undefined,
): unknown {
  const { restIndex } = items;
  const rest = items.at(restIndex);
  const skipsRest = !applied && (pass.task === "fill" ? !rest.fills : rest.parts.length === 0);
  const end = skipsRest ? Math.min(restIndex, array.length) : array.length;
  let copy: unknown[] | undefined;
  for (let index = 0; index < end; index++) {
    const item = array[index];
    const plan = index < restIndex ? items.at(index) : rest;
    const converted = convertChild(pass, applied?.planAt(index, plan) ?? plan, item, index);
    if (Object.is(converted, item)) continue;
    copy ??= [...array];
    copy[index] = converted;
  }
  for (let index = array.length; index < restIndex && everyDefault && !pass.removesUndeclared; index++) {
    const item = pass.defaultFor(items.at(index), index);
    if (item === undefined) break;
    copy ??= [...array];
    copy.push(item);
  }
  return copy ?? array;
}

/** The generated walk for the objects of a plan, once there is one. */
function walkFor(pass: Pass, plan: Plan): Walk | undefined {
  const { members } = plan;
  const isFilling = pass.task === "fill";
  const known = (isFilling ? members.fillWalk : members.convertWalk) as Walk | undefined;
  if (known || ++members.visits < HOT || !pass.call.compiled.generatesCode()) return known;
  const filling = isFilling ? members.filling : undefined;
  if ((filling?.size ?? members.size) > MAX_GENERATED_NAMES) return undefined;
  const removes = !isFilling && pass.call.settings.removeUnknown !== undefined;
  const convertOther: ConvertOther = (current, name, child) => {
    const member = members.get(name);
    if (!member) return child;
    return removes && member.forbidden ? undefined : current.convert(member.plan, child, true);
  };
  const named = filling ? [...filling.values()] : members.all;
  const walk = generateWalk(pass, named, members.withDefaults, members.hasRules && !filling ? convertOther : undefined);
  if (isFilling) members.fillWalk = walk;
  else members.convertWalk = walk;
  return walk;
}

export function convertProperties(
  pass: Pass,
  plan: Plan,
  object: Container,
  everyDefault: boolean,
  applied: AppliedChildren | undefined,
): unknown {
  const isUsual = everyDefault && !applied && !pass.removesUndeclared && pass.call.path === undefined;
  const walk = isUsual ? walkFor(pass, plan) : undefined;
  return walk ? walk(pass, object) : walkProperties(pass, plan, object, everyDefault, applied);
}

function walkProperties(
  pass: Pass,
  plan: Plan,
  object: Container,
  everyDefault: boolean,
  applied: AppliedChildren | undefined,
): unknown {
  const { members } = plan;
  const filling = pass.task === "fill" && !applied ? members.filling : undefined;
  const removesForbidden = pass.task === "convert" && pass.call.settings.removeUnknown !== undefined;
  const removesUndeclared = pass.removesUndeclared && members.declaresAny;
  const withDefaults = plan.fills && !pass.removesUndeclared ? members.withDefaults : NONE;
  let copy: Container | undefined;
  for (const name in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this form away inside for…in, but not Object.hasOwn.
    if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
    const member = filling ? filling.get(name) : members.get(name);
    const plan = applied?.planAt(name, member?.plan) ?? member?.plan;
    if (!plan && !copy && !removesUndeclared) continue;
    const child = object[name];
    if (child === undefined) continue;
    if (plan ? removesForbidden && (member?.forbidden || applied?.forbids(name)) : removesUndeclared) {
      copy ??= copyProperties(object, name);
      if (!plan) pass.call.madeOptionalChange = true;
      continue;
    }
    const converted = plan ? convertChild(pass, plan, child, name) : child;
    if (!copy && Object.is(converted, child)) continue;
    copy ??= copyProperties(object, name);
    setProperty(copy, name, converted, member?.isInherited);
  }
  for (let index = 0; index < withDefaults.length; index++) {
    const { name, plan, required, isInherited } = withDefaults[index] as Member;
    if (!(everyDefault || required) || childOf(object, name) !== undefined) continue;
    const value = pass.defaultFor(plan, name);
    if (value === undefined) continue;
    copy ??= copyProperties(object);
    setProperty(copy, name, value, isInherited);
  }
  return copy ?? object;
}
