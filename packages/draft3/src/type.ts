import {
  type Code,
  type Emitter,
  type Facts,
  type KeywordSite,
  type Scope,
  type Subschema,
  type TypeSet,
  Types,
  typeOf,
} from "@keywright/core/minimal";

/** The value of `type` and of `disallow`: names of types, and schemas. */
abstract class TypeUnion {
  static readonly subschemas = "value";
  protected readonly names: string[] = [];
  protected readonly schemas: Subschema[] = [];
  protected readonly custom: ((value: unknown) => boolean)[] = [];
  protected readonly types: TypeSet = 0;

  /** The draft lets a validator admit any value for an unknown type name. `ifUnknown` is what such a name matches. */
  constructor(value: unknown, site: KeywordSite, ifUnknown: TypeSet) {
    for (const [index, member] of [value].flat().entries()) {
      if (typeof member !== "string") {
        this.schemas.push(Array.isArray(value) ? site.subschema(index) : site.subschema());
        continue;
      }
      this.names.push(member);
      const test = site.dialect.customType(member);
      if (test) this.custom.push(test);
      else this.types |= Object.hasOwn(Types, member) ? Types[member as keyof typeof Types] : ifUnknown;
    }
  }

  protected matches(instance: unknown, scope: Scope): boolean {
    return (
      (typeOf(instance) & this.types) !== 0 ||
      this.custom.some((test) => test(instance)) ||
      this.schemas.some((schema) => scope.test(schema, instance))
    );
  }

  /** An expression: the instance matches one of the custom types or the schemas. */
  protected matchesOther(out: Emitter): Code {
    const { js, instance } = out;
    const tests = [
      ...this.custom.map((test) => js`${test}(${instance})`),
      ...this.schemas.map((schema) => out.test(schema)),
    ];
    return tests.length > 0 ? out.join(tests, js` || `) : js`false`;
  }
}

export class Type extends TypeUnion {
  constructor(value: unknown, site: KeywordSite) {
    super(value, site, Types.any);
  }

  validate(instance: unknown, scope: Scope): boolean {
    const branches = this.schemas.length > 0 ? this.schemas : undefined;
    return this.matches(instance, scope) || scope.report({ params: { types: this.names }, branches });
  }

  facts(): Facts {
    return this.custom.length + this.schemas.length > 0 ? {} : { types: this.types, complete: true };
  }

  emit(out: Emitter): void {
    out.when(Types.any & ~this.types, (out) => out.assert(this.matchesOther(out)));
  }
}

export class Disallow extends TypeUnion {
  constructor(value: unknown, site: KeywordSite) {
    super(value, site, 0);
  }

  validate(instance: unknown, scope: Scope): boolean {
    return !this.matches(instance, scope) || scope.fail({ types: this.names });
  }

  emit(out: Emitter): void {
    out.when(this.types, (out) => out.assert(out.js`false`));
    out.assert(out.js`!(${this.matchesOther(out)})`);
  }
}

/** `KeywordParams` inherits these, so that a user can still declare a keyword of the same name. */
interface Draft3Params {
  disallow: { types: readonly string[] };
  divisibleBy: { divisor: number };
}

declare module "@keywright/core/minimal" {
  interface KeywordParams extends Draft3Params {}
}
