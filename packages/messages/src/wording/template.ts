import { type Context, type Issue, isObject, own, printable } from "@keywright/core/minimal";
import { listValues, show, showPath, unquoted } from "../util/show.js";
import type { Wording } from "./wording.js";

/** A template with its language chosen and its name looked up. */
export type ResolvedTemplate = string | ((issue: Issue, context: Context | undefined) => unknown);

/** An entry that `$template` names may name another, so the chain is bounded in case it is a loop. */
const MAX_INDIRECTIONS = 8;

/** Anything that is not a template gives `undefined`. */
export function resolveTemplate(template: unknown, wording: Wording, indirections = 0): ResolvedTemplate | undefined {
  if (typeof template === "string") return template.trim() ? template : undefined;
  if (typeof template === "function") return template as ResolvedTemplate;
  if (!isObject(template) || indirections > MAX_INDIRECTIONS) return undefined;
  const name = own(template, "$template");
  if (typeof name === "string") return resolveTemplate(own(wording.templates, name), wording, indirections + 1);
  const locales = own(template, "$locales");
  if (!isObject(locales)) return undefined;
  const written = Object.keys(locales);
  for (const tag of wording.languageTags) {
    const key = written.find((key) => key.toLowerCase().replaceAll("_", "-") === tag);
    if (key !== undefined) return resolveTemplate(locales[key], wording, indirections + 1);
  }
  return undefined;
}

function placeholder(name: string, issue: Issue, { mask, phrases }: Wording): string | undefined {
  if (name === "value") return mask ?? show(issue.instance);
  if (name === "path") return showPath(issue.instancePath) || phrases.root;
  const param = own(issue.params, name);
  if (param === undefined) return undefined;
  if (typeof param === "string") return unquoted(param, 200);
  if (!Array.isArray(param)) return show(param);
  return name === "types" ? unquoted(param.join(", ")) : listValues(param, phrases);
}

/** The issue that a template function receives: `instance` is masked, and `message` is the fallback message. */
function viewOf(issue: Issue, { mask, context }: Wording, fallback: () => string): Issue {
  return new Proxy(issue, {
    get(target, key) {
      if (key === "message") return fallback();
      if (key === "instance" && mask !== undefined) return mask;
      // An issue that is worded as part of another has that one's context.
      if (key === "wording" && target.wording?.context !== context) return { ...target.wording, context };
      const member = Reflect.get(target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

export function render(template: ResolvedTemplate, issue: Issue, wording: Wording, fallback: () => string): string {
  if (typeof template === "string") return fill(template, issue, wording);
  const text = template(viewOf(issue, wording, fallback), wording.context);
  return typeof text === "string" ? printable(text) : fallback();
}

/** Placeholders are filled in one pass, so text from data is never read as a template. */
export function fill(template: string, issue: Issue, wording: Wording): string {
  const line = template.includes("\n")
    ? template
        .split("\n")
        .map((part) => part.trim())
        .filter(Boolean)
        .join(" ")
    : template;
  return printable(line).replace(/\{(\w+)\}/g, (written, name) => placeholder(name, issue, wording) ?? written);
}
