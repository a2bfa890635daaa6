// Each function returns the very array or object that it was given, unless something in it changes.
import { type Key, readProperty } from "@keywright/core/minimal";
import type { Member } from "../plan/children.js";
import type { Plan } from "../plan/plan.js";
import { type Container, childOf, setChild } from "../values/containers.js";
import type { AppliedChildren } from "./applied-children.js";
import type { Pass } from "./pass.js";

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
    copy ??= Array.from(array);
    copy[index] = converted;
  }
  for (let index = array.length; index < restIndex && everyDefault && !pass.removesUndeclared; index++) {
    const item = pass.defaultFor(items.at(index), index);
    if (item === undefined) break;
    copy ??= Array.from(array);
    copy.push(item);
  }
  return copy ?? array;
}

/** Real schemas declare many properties and few have defaults inside, so those are looked up. */
function convertListed(pass: Pass, members: readonly Member[], object: Container): Container | undefined {
  let copy: Container | undefined;
  for (let index = 0; index < members.length; index++) {
    const { name, plan } = members[index] as Member;
    const child = childOf(object, name);
    const converted = child === undefined ? child : convertChild(pass, plan, child, name);
    if (Object.is(converted, child)) continue;
    copy ??= { ...object };
    copy[name] = converted;
  }
  return copy;
}

function convertPresent(
  pass: Pass,
  { members }: Plan,
  object: Container,
  applied: AppliedChildren | undefined,
): Container | undefined {
  const removesForbidden = pass.task === "convert" && pass.call.settings.removeUnknown !== undefined;
  const removesUndeclared = pass.removesUndeclared && members.declaresAny;
  let copy: Container | undefined;
  for (const name in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this form away inside for…in, but not Object.hasOwn.
    if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
    const member = members.get(name);
    const plan = applied?.planAt(name, member?.plan) ?? member?.plan;
    const removes = plan ? removesForbidden && (member?.forbidden || applied?.forbids(name)) : removesUndeclared;
    const child = plan || removes ? readProperty(object, name) : undefined;
    if (child === undefined) continue;
    const converted = removes ? undefined : convertChild(pass, plan as Plan, child, name);
    if (Object.is(converted, child)) continue;
    // The copy has the name as its own, so assignment is safe for `__proto__` too.
    copy ??= { ...object };
    if (removes) delete copy[name];
    else copy[name] = converted;
    if (removes && !plan) pass.call.madeOptionalChange = true;
  }
  return copy;
}

export function convertProperties(
  pass: Pass,
  plan: Plan,
  object: Container,
  everyDefault: boolean,
  applied: AppliedChildren | undefined,
): unknown {
  const { members } = plan;
  const listed = pass.task === "fill" && !applied ? members.filling : undefined;
  let copy = listed ? convertListed(pass, listed, object) : convertPresent(pass, plan, object, applied);
  if (pass.removesUndeclared || !plan.fills) return copy ?? object;
  const { withDefaults } = members;
  for (let index = 0; index < withDefaults.length; index++) {
    const { name, plan, required } = withDefaults[index] as Member;
    if (!(everyDefault || required) || childOf(object, name) !== undefined) continue;
    const value = pass.defaultFor(plan, name);
    if (value === undefined) continue;
    copy ??= { ...object };
    setChild(copy, name, value);
  }
  return copy ?? object;
}
