// Each function returns the very array or object that it was given, unless something in it changes.
import type { Key } from "@keywright/core/minimal";
import type { Member } from "../plan/children.js";
import type { Plan } from "../plan/plan.js";
import { type Container, childOf, copyProperties, setProperty } from "../values/containers.js";
import type { AppliedChildren } from "./applied-children.js";
import { walkFor } from "./generate-walk.js";
import type { Pass } from "./pass.js";

const NONE: readonly Member[] = [];

// `call.at`, written out: this runs for every value, and a closure for each would show.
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

export function convertProperties(
  pass: Pass,
  plan: Plan,
  object: Container,
  everyDefault: boolean,
  applied: AppliedChildren | undefined,
): unknown {
  const isUsual = everyDefault && !applied && !pass.removesUndeclared && pass.call.path === undefined;
  const walk = isUsual ? walkFor(pass, plan.members) : undefined;
  if (walk) return walk(pass, object);
  const { members } = plan;
  const filling = pass.task === "fill" && !applied ? members.filling : undefined;
  const { removesForbidden } = pass;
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
