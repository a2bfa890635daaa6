// Keywords that hold subschemas, as a stranger would write them.

/** Applies its subschema to the instance itself. */
export class Also {
  static subschemas = "value";
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(instance, scope) {
    return scope.apply(this.subschema, instance);
  }
}

/** Applies its subschema to each property whose name starts with "x-". */
class Extensions {
  static appliesTo = "object";
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(instance, scope) {
    const names = Object.keys(instance).filter((name) => name.startsWith("x-"));
    return names.map((name) => scope.applyAt(this.subschema, instance[name], name)).every(Boolean);
  }
}

export class Last {
  static appliesTo = "array";
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(items, scope) {
    return items.length === 0 || scope.applyAt(this.subschema, items.at(-1), items.length - 1);
  }
}

class TwoOf {
  static subschemas = "list";
  constructor(list, site) {
    this.branches = list.map((_, index) => site.subschema(index));
  }
  validate(instance, scope) {
    const passing = this.branches.filter((branch) => scope.test(branch, instance));
    return passing.length >= 2 || scope.report({ branches: this.branches, message: "must match two" });
  }
}

export class ByKind {
  static appliesTo = "object";
  static subschemas = "map";
  constructor(map, site) {
    this.cases = new Map(Object.keys(map).map((kind) => [kind, site.subschema(kind)]));
  }
  validate(instance, scope) {
    const subschema = this.cases.get(instance.kind);
    return subschema ? scope.apply(subschema, instance) : scope.report({ at: "kind" });
  }
}

/** `[{ when, use }, …]`: the first rule whose `when` holds. */
export class Rules {
  static subschemas = (rules) => rules.flatMap((_, index) => ["when", "use"].map((part) => [index, part]));
  constructor(rules, site) {
    this.rules = rules.map((_, index) => [site.subschema(index, "when"), site.subschema(index, "use")]);
  }
  validate(instance, scope) {
    const rule = this.rules.find(([when]) => scope.test(when, instance));
    return !rule || scope.apply(rule[1], instance);
  }
}

class Link {
  constructor(uri, site) {
    this.target = site.reference(uri);
  }
  validate(instance, scope) {
    return scope.apply(this.target, instance);
  }
}

/** Applies its subschema to the value that a string holds as JSON. */
class Parsed {
  static appliesTo = "string";
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(text, scope) {
    const instance = JSON.parse(text);
    return scope.testAt(this.subschema, instance) || scope.report({ instance, branches: [this.subschema] });
  }
}

export const keywords = {
  also: Also,
  extensions: Extensions,
  last: Last,
  twoOf: TwoOf,
  byKind: ByKind,
  rules: Rules,
  link: Link,
  parsed: Parsed,
};
