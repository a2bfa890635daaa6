import { type Issue, isObject, own, printable } from "@keywright/core";
import { listValues, show, showPath, unquoted } from "../util/show.js";
import type { Voice } from "./voice.js";

/** A template with its language chosen and its name looked up. */
export type Resolved = string | ((issue: Issue) => unknown);

/** `$template` may name an entry that names another, and so close a loop. */
const MAX_INDIRECTIONS = 8;

/** Anything that is not a template gives `undefined`. */
export function resolve(template: unknown, voice: Voice, indirections = 0): Resolved | undefined {
  if (typeof template === "string") return template.trim() ? template : undefined;
  if (typeof template === "function") return template as Resolved;
  if (!isObject(template) || indirections > MAX_INDIRECTIONS) return undefined;
  const name = own(template, "$template");
  if (typeof name === "string") return resolve(own(voice.templates, name), voice, indirections + 1);
  const locales = own(template, "$locales");
  if (!isObject(locales)) return undefined;
  const written = Object.keys(locales);
  for (const tag of voice.tags) {
    const key = written.find((key) => key.toLowerCase().replaceAll("_", "-") === tag);
    if (key !== undefined) return resolve(locales[key], voice, indirections + 1);
  }
  return undefined;
}

function placeholder(name: string, issue: Issue, { mask, phrases }: Voice): string | undefined {
  if (name === "value") return mask ?? show(issue.instance);
  if (name === "path") return showPath(issue.instancePath) || phrases.root;
  const param = own(issue.params, name);
  if (param === undefined) return undefined;
  if (typeof param === "string") return unquoted(param, 200);
  if (!Array.isArray(param)) return show(param);
  return name === "types" ? unquoted(param.join(", ")) : listValues(param, phrases);
}

/** The issue as a function sees it: masked, and with the wording that it would have without the function. */
function viewOf(issue: Issue, { mask }: Voice, otherwise: () => string): Issue {
  return new Proxy(issue, {
    get(target, key) {
      if (key === "message") return otherwise();
      if (key === "instance" && mask !== undefined) return mask;
      const member = Reflect.get(target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

export function render(template: Resolved, issue: Issue, voice: Voice, otherwise: () => string): string {
  if (typeof template === "string") return fill(template, issue, voice);
  const text = template(viewOf(issue, voice, otherwise));
  return typeof text === "string" ? printable(text) : otherwise();
}

/** Placeholders are filled in one pass, so text from data is never read as a template. */
export function fill(template: string, issue: Issue, voice: Voice): string {
  const line = template.includes("\n")
    ? template
        .split("\n")
        .map((part) => part.trim())
        .filter(Boolean)
        .join(" ")
    : template;
  return printable(line).replace(/\{(\w+)\}/g, (written, name) => placeholder(name, issue, voice) ?? written);
}
