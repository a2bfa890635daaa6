// V8 is several times as quick to set a property that the code names, so an object's walk is generated once it is hot.
// It does what `convertProperties` does. Of the schema, only the names reach the code, as escaped literals.
import { Types } from "@keywright/core/minimal";
import type { Member } from "../plan/children.js";
import type { Plan } from "../plan/plan.js";
import { coerceWithoutLoss } from "../values/coerce.js";
import { type Container, copyProperties, setProperty } from "../values/containers.js";
import type { Pass } from "./pass.js";

export type Walk = (pass: Pass, object: Container) => unknown;

/** Converts a property that the code does not name. `undefined` removes it. */
export type ConvertOther = (pass: Pass, name: string, child: unknown) => unknown;

/** The copy is begun at the first change or, if the last object had one, at the start. That spares a second walk. */
const BEGIN_COPY = `if (!Object.is(converted, child)) changed = true;
else if (copy === undefined) break;
copy ??= copyProperties(object, name);`;

/** An expression for `child` as the member converts it. `plan` is the name of its plan. */
function conversion({ task, coerce }: Pass, member: Member, plan: string): string {
  const { fills, finalTypes, isFixed, served, values, targets } = member.plan;
  if (task === "fill") return fills ? `pass.convert(${plan}, child, true)` : "child";
  const general = `pass.convert(${plan}, child, true)`;
  if (finalTypes & Types.string) return `typeof child === "string" ? child : ${general}`;
  const [target] = targets;
  if (!isFixed || served.length > 0 || targets.length !== 1) return general;
  if (target === "string") return `typeof child === "string" && ${plan}.values.has(child) ? child : ${general}`;
  if (values || coerce !== coerceWithoutLoss || target === "array" || target === "object") return general;
  return `typeof child === "string" ? (coerce(child, ${JSON.stringify(target)}) ?? child) : ${general}`;
}

function assignment({ name, isInherited }: Member, value: string): string {
  const key = JSON.stringify(name);
  return isInherited ? `setProperty(copy, ${key}, ${value}, true);` : `copy[${key}] = ${value};`;
}

/** `members` are those that the code names. It serves the passes with this one's task. */
export function generateWalk(
  pass: Pass,
  members: readonly Member[],
  withDefaults: readonly Member[],
  convertOther: ConvertOther | undefined,
): Walk {
  const plans: Plan[] = members.map(({ plan }) => plan);
  const removes = pass.task === "convert" && pass.call.settings.removeUnknown !== undefined;
  const cases = members.map((member, index) => {
    const change =
      removes && member.forbidden
        ? "changed = true;\ncopy ??= copyProperties(object, name);"
        : `const converted = ${conversion(pass, member, `plan${index}`)};
${BEGIN_COPY}
${assignment(member, "converted")}`;
    return `case ${JSON.stringify(member.name)}: {
const child = object[name];
if (child === undefined) break;
${withDefaults.includes(member) ? `has${index} = true;` : ""}
${change}
break;
}`;
  });
  const indices = withDefaults.map((member) => members.indexOf(member));
  const defaults = withDefaults.map(
    (member, position) => `if (!has${indices[position]}) {
const value = pass.defaultFor(plan${indices[position]}, ${JSON.stringify(member.name)});
if (value !== undefined) {
changed = true;
copy ??= copyProperties(object);
${assignment(member, "value")}
}
}`,
  );
  const source = `"use strict";
${plans.map((_, index) => `const plan${index} = plans[${index}];`).join("\n")}
const hasOwn = Object.prototype.hasOwnProperty;
let expectsChange = false;
return (function walk(pass, object) {
let copy = expectsChange ? {} : undefined, changed = false${indices.map((index) => `, has${index} = false`).join("")};
for (const name in object) {
if (!hasOwn.call(object, name)) continue;
switch (name) {
${cases.join("\n")}
default: {
${convertOther ? "" : "if (copy === undefined) break;"}
const child = object[name];
if (child === undefined) break;
const converted = ${convertOther ? "convertOther(pass, name, child)" : "child"};
${BEGIN_COPY}
if (converted !== undefined) setProperty(copy, name, converted);
}
}
}
${defaults.join("\n")}
expectsChange = changed;
return changed ? copy : object;
});`;
  const given = { plans, coerce: coerceWithoutLoss, copyProperties, setProperty, convertOther };
  return new Function(...Object.keys(given), source)(...Object.values(given));
}
