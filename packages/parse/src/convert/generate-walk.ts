// V8 is several times as quick to set a property that the code names, so an object's walk is generated once it is hot.
// It does what `convertProperties` does. Of the schema, only the names reach the code, as escaped literals.
import { Types } from "@keywright/core/minimal";
import type { Member, Members } from "../plan/children.js";
import { coerceWithoutLoss } from "../values/coerce.js";
import { type Container, copyProperties, setProperty } from "../values/containers.js";
import type { Pass } from "./pass.js";

type Walk = (pass: Pass, object: Container) => unknown;

/** How many objects a plan walks before it gets generated code, if the validator has some. */
const HOT = 20;
const MAX_NAMES = 128;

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

/** Makes the function that converts a property which the code does not name. It gives `undefined` to remove it. */
function otherConverter(members: Members): (pass: Pass, name: string, child: unknown) => unknown {
  return (pass, name, child) => {
    const member = members.get(name);
    if (!member) return child;
    return member.forbidden && pass.removesForbidden ? undefined : pass.convert(member.plan, child, true);
  };
}

/** A walk for the passes with this one's task; `undefined` if it would name too many properties. */
function generateWalk(pass: Pass, members: Members): Walk | undefined {
  const filling = pass.task === "fill" ? members.filling : undefined;
  if ((filling ?? members).size > MAX_NAMES) return undefined;
  const named = filling ? [...filling.values()] : members.all;
  const { withDefaults } = members;
  const plans = named.map(({ plan }) => plan);
  const convertOther = members.hasRules && !filling ? otherConverter(members) : undefined;
  const cases = named.map((member, index) => {
    const change =
      pass.removesForbidden && member.forbidden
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
  const indices = withDefaults.map((member) => named.indexOf(member));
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

/** The generated walk for the objects that have these members, once there is one. */
export function walkFor(pass: Pass, members: Members): Walk | undefined {
  const isFilling = pass.task === "fill";
  const known = (isFilling ? members.fillWalk : members.convertWalk) as Walk | undefined;
  if (known || ++members.visits < HOT || !pass.call.compiled.generatesCode()) return known;
  const walk = generateWalk(pass, members);
  if (isFilling) members.fillWalk = walk;
  else members.convertWalk = walk;
  return walk;
}
