// Fills in the defaults whose places do not depend on the data.

import type { Parts } from "../plan/parts.js";
import type { Plan } from "../plan/plan.js";
import { type Container, childOf, deepCopy, isContainer, sizeOf } from "../values/containers.js";
import type { Change } from "./undo.js";

/** What to fill in inside one value. */
export interface Filling {
  readonly properties: readonly { readonly name: string; readonly value: unknown; readonly inner?: Filling }[];
  readonly items: Filling | undefined;
}

/** The most places and values that one filling may have. A recursive schema runs into this. */
const MAX_SIZE = 200;

/** `undefined` if there is nothing to fill in or too much, or if a union, a condition, a tuple or a keyword has a say. */
export function fillingOf(root: Plan, parts: Parts): Filling | undefined {
  let room = MAX_SIZE;
  const giveUp = (): undefined => {
    room = -1;
  };

  function inside(plan: Plan): Filling | undefined {
    if (!plan.fills || --room < 0) return undefined;
    const { members, items, converters, fillingChoices, descending } = plan;
    if (!members.filling || items.restIndex + converters.length + fillingChoices.length + descending.length > 0) {
      return giveUp();
    }
    const properties = [...members.filling.values()].map(({ name, plan, isInherited }) => {
      const [holder] = plan.defaults;
      const value = holder && parts.defaultOf(holder);
      room -= sizeOf(value);
      if (isInherited) giveUp();
      return { name, value, inner: inside(plan) };
    });
    return { properties, items: inside(items.at(0)) };
  }

  const filling = inside(root);
  return room < 0 ? undefined : filling;
}

/** Returns the last change. */
export function fill({ properties, items }: Filling, data: unknown, earlier: Change | undefined): Change | undefined {
  if (!isContainer(data)) return earlier;
  let last = earlier;
  if (Array.isArray(data)) {
    if (items) for (const item of data) last = fill(items, item, last);
    return last;
  }
  for (const { name, value, inner } of properties) {
    let child = childOf(data as Container, name);
    if (child === undefined && value !== undefined) {
      child = typeof value === "object" ? deepCopy(value) : value;
      data[name] = child;
      last = { object: data, name, old: undefined, earlier: last };
    }
    if (inner) last = fill(inner, child, last);
  }
  return last;
}
