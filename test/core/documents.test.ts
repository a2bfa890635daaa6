import { createCompiler, SchemaError, UnresolvedReferenceError } from "keywright";
import { describe, expect, it, vi } from "vitest";
import { dialects, standardDrafts } from "../../fixtures/groups.js";
import { engines } from "../support/conformance.js";
import { brief, thrownBy } from "../support/rule.js";

const at = (path) => `https://example.com/${path}`;
const verdicts = (validator, ...values) => values.map((value) => validator.isValid(value));

describe.each(engines)("%s", (engine) => {
  const compiler = (options) => createCompiler({ engine, ...options });

  describe("known documents", () => {
    it("come as a list with ids, in any order", () => {
      const schemas = [
        { $id: at("list"), items: { $ref: "name" } },
        { $schema: dialects.draft4, id: `${at("name")}#`, type: "string" },
      ];
      expect(verdicts(compiler({ schemas }).compile({ $ref: at("list") }), ["a"], [1])).toEqual([true, false]);
    });

    it("come as a map from URI, which is their base", () => {
      const schemas = {
        [at("a/list")]: { items: { $ref: "name" } },
        [at("a/name")]: { type: "string" },
        [at("no")]: false,
      };
      const validator = compiler({ schemas }).compile({ anyOf: [{ $ref: at("no") }, { $ref: at("a/list") }] });
      expect(verdicts(validator, ["a"], [1])).toEqual([true, false]);
    });

    it("answer to their URI and to their own id, which is then their base", () => {
      const schemas = {
        [at("alias")]: { $id: at("real/list"), items: { $ref: "name" } },
        [at("real/name")]: { type: "string" },
      };
      for (const $ref of [at("alias"), at("real/list")]) {
        expect(verdicts(compiler({ schemas }).compile({ $ref }), ["a"], [1])).toEqual([true, false]);
      }
    });

    it("make their embedded resources known", () => {
      const schemas = [{ $id: at("bundle"), $defs: { name: { $id: "name", type: "string" } } }];
      expect(verdicts(compiler({ schemas }).compile({ $ref: at("name") }), "a", 1)).toEqual([true, false]);
    });

    it("come through addSchema, with or without a URI", () => {
      const own = compiler();
      own.addSchema({ $id: at("name"), type: "string" });
      own.addSchema({ minLength: 2 }, at("long"));
      const validator = own.compile({ allOf: [{ $ref: at("name") }, { $ref: at("long") }] });
      expect(verdicts(validator, "ab", "a", 1)).toEqual([true, false, false]);
    });

    it("need an id or a URI", () => {
      expect(() => compiler().addSchema({ type: "string" })).toThrow(/\$?id|URI/);
    });

    it("may be compiled themselves", () => {
      const schema = { $id: at("nest"), type: "array", items: { $ref: at("nest") } };
      expect(verdicts(compiler({ schemas: [schema] }).compile(schema), [[]], [1])).toEqual([true, false]);
    });

    it.each(standardDrafts)("include the meta-schema of %s", (draft) => {
      const validator = compiler().compile({ $ref: dialects[draft] });
      expect(verdicts(validator, { items: { minLength: 1 } }, { items: { minLength: -1 } })).toEqual([true, false]);
    });

    it("keep their own dialect", () => {
      const schemas = {
        [at("4")]: { $schema: dialects.draft4, maximum: 5, exclusiveMaximum: true },
        [at("7")]: { $schema: dialects.draft7, items: [{ $ref: "4", type: "null" }, { $ref: "2020" }] },
        [at("2020")]: { $schema: dialects["draft2020-12"], prefixItems: [{ type: "string" }] },
      };
      const validator = compiler({ schemas }).compile({ $ref: at("7"), minItems: 2 });
      expect(validator.isValid([4, ["a"]])).toBe(true);
      expect(validator.validate([5, [1]]).errors.map(brief)).toEqual(["maximum /0", "type /1/0"]);
    });
  });

  it("resolves references against a known schema's relative identifier", () => {
    const schemas = [
      { $id: "defs/a.json", $ref: "../top.json" },
      { $id: "top.json", type: "string" },
    ];
    expect(verdicts(compiler({ schemas }).compile({ $ref: "defs/a.json" }), "a", 1)).toEqual([true, false]);
  });

  describe("baseUri", () => {
    const schemas = { [at("a/name")]: { type: "string" }, [at("b/name")]: { type: "number" } };

    it("resolves relative references, anew for each compilation", () => {
      const own = compiler({ schemas });
      const schema = { $ref: "name" };
      expect(verdicts(own.compile(schema, { baseUri: at("a/root") }), "a", 1)).toEqual([true, false]);
      expect(verdicts(own.compile(schema, { baseUri: at("b/root") }), "a", 1)).toEqual([false, true]);
    });

    it("is what a relative $id is resolved against", () => {
      const validator = compiler({ schemas }).compile({ $id: "../b/root", $ref: "name" }, { baseUri: at("a/root") });
      expect(verdicts(validator, "a", 1)).toEqual([false, true]);
    });
  });

  describe("retrieve", () => {
    const documents = {
      [at("types")]: { $defs: { name: { type: "string" }, size: { $ref: "size" } } },
      [at("size")]: {
        $anchor: "top",
        anyOf: [{ type: "number" }, { type: "array", items: { $ref: "types#/$defs/size" } }],
      },
    };
    const schema = {
      prefixItems: [{ $ref: at("types#/$defs/name") }, { $ref: at("types#/$defs/size") }, { $ref: at("size#top") }],
    };
    const samples = [["a", [1], 2], ["a", ["b"]], [1]];
    const asked = (retrieve) => retrieve.mock.calls.map(([uri]) => uri).sort();

    it("is called by compile, once per URI and without the fragment", () => {
      const retrieve = vi.fn((uri) => documents[uri]);
      const own = compiler({ retrieve });
      const validator = own.compile(schema);
      expect(asked(retrieve)).toEqual([at("size"), at("types")]);
      expect(verdicts(validator, ...samples)).toEqual([true, false, false]);
      own.compile({ $ref: at("size") });
      expect(retrieve).toHaveBeenCalledTimes(2);
    });

    it("is not called for what is known", () => {
      const retrieve = vi.fn();
      const allOf = [{ $ref: at("size") }, { $ref: at("inner") }, { $ref: dialects.draft7 }];
      compiler({ retrieve, schemas: documents }).compile({ allOf, $defs: { inner: { $id: at("inner") } } });
      expect(retrieve).not.toHaveBeenCalled();
    });

    it("may return false, which is a schema", () => {
      expect(
        compiler({ retrieve: () => false })
          .compile({ $ref: at("no") })
          .isValid(1),
      ).toBe(false);
    });

    it("leaves the reference unresolved by returning undefined", () => {
      const error = thrownBy(() => compiler({ retrieve: () => undefined }).compile({ $ref: at("gone") }));
      expect(error).toBeInstanceOf(UnresolvedReferenceError);
      expect(error.message).toContain(at("gone"));
    });

    it("has its exception reported with the URI", () => {
      const cause = new Error("disk on fire");
      const retrieve = () => {
        throw cause;
      };
      const error = thrownBy(() => compiler({ retrieve }).compile({ $ref: at("hot") }));
      expect(error.message).toContain(at("hot"));
      expect(error.cause).toBe(cause);
    });

    it("may return promises under compileAsync", async () => {
      const retrieve = vi.fn(async (uri) => documents[uri]);
      const own = compiler({ retrieve });
      const validators = await Promise.all([
        own.compileAsync(schema),
        own.compileAsync({ $ref: "list", $defs: { list: { $id: "list", ...schema } } }, { baseUri: at("root") }),
      ]);
      for (const validator of validators) expect(verdicts(validator, ...samples)).toEqual([true, false, false]);
      expect(asked(retrieve)).toEqual([at("size"), at("types")]);
      expect(own.compile(schema).isValid([1])).toBe(false);
    });

    it("points to compileAsync when compile gets a promise", () => {
      expect(() => compiler({ retrieve: async () => true }).compile({ $ref: at("late") })).toThrow(/compileAsync/);
    });

    it("makes compileAsync reject, never throw", async () => {
      const own = compiler({
        retrieve: async (uri) => (uri === at("gone") ? undefined : Promise.reject(new Error("refused"))),
      });
      await expect(own.compileAsync({ $ref: at("gone") })).rejects.toBeInstanceOf(UnresolvedReferenceError);
      await expect(own.compileAsync({ $ref: at("shut") })).rejects.toThrow(at("shut"));
      await expect(own.compileAsync({ type: 1 })).rejects.toBeInstanceOf(SchemaError);
    });
  });

  describe.each(["2019-09", "2020-12"])("a custom meta-schema on %s", (version) => {
    const base = `https://json-schema.org/draft/${version}/`;
    const meta = (names, more = {}, rest = {}) => ({
      $schema: `${base}schema`,
      $id: at("meta"),
      $vocabulary: { ...Object.fromEntries(names.map((name) => [`${base}vocab/${name}`, true])), ...more },
      ...(version === "2019-09" ? { $recursiveAnchor: true } : { $dynamicAnchor: "meta" }),
      allOf: names.map((name) => ({ $ref: `${base}meta/${name}` })),
      ...rest,
    });
    const schema = { $schema: at("meta"), maxProperties: 0, properties: { no: false } };
    const all = ["core", "applicator", "validation"];

    it("has only the vocabularies that it lists", () => {
      const using = (...names) => compiler({ schemas: [meta(names)] }).compile(schema);
      expect(verdicts(using("core", "applicator"), { a: 1 }, { no: 1 })).toEqual([true, false]);
      expect(using("core", "validation").validate({ no: 1 }).errors.map(brief)).toEqual(["maxProperties"]);
    });

    it("has its own dialect's vocabularies when it lists none", () => {
      const schemas = [{ $schema: `${base}schema`, $id: at("meta"), $ref: `${base}schema` }];
      expect(compiler({ schemas }).compile(schema).validate({ no: 1 }).errors).toHaveLength(2);
    });

    it("may list an unknown optional vocabulary", () => {
      const schemas = [meta(all, { [at("vocab/units")]: false })];
      expect(verdicts(compiler({ schemas }).compile(schema), {}, { a: 1 })).toEqual([true, false]);
    });

    it("may not list an unknown required vocabulary", () => {
      const error = thrownBy(() => compiler({ schemas: [meta(all, { [at("vocab/units")]: true })] }).compile(schema));
      expect(error).toBeInstanceOf(SchemaError);
      expect(error.message).toContain(at("vocab/units"));
    });

    it("checks the schema at every depth", () => {
      const own = compiler({ schemas: [meta(all, {}, { properties: { maxLength: { maximum: 80 } } })] });
      const error = thrownBy(() => own.compile({ $schema: at("meta"), not: { maxLength: 81 } }));
      expect(error.errors.map(brief)).toEqual(["maximum /not/maxLength"]);
    });

    it("may be retrieved", async () => {
      const own = compiler({
        retrieve: async (uri) => (uri === at("meta") ? meta(["core", "applicator"]) : undefined),
      });
      expect(verdicts(await own.compileAsync(schema), { a: 1 }, { no: 1 })).toEqual([true, false]);
    });
  });

  it("a declared format-assertion vocabulary asserts whatever the option says", () => {
    const vocabulary = (name) => [`https://json-schema.org/draft/2020-12/vocab/${name}`, true];
    const schemas = [
      {
        $id: at("meta"),
        $schema: dialects["draft2020-12"],
        $vocabulary: Object.fromEntries(["core", "format-assertion"].map(vocabulary)),
      },
    ];
    const validator = compiler({ schemas, assertFormats: false }).compile({ $schema: at("meta"), format: "ipv4" });
    expect(verdicts(validator, "192.0.2.1", "192.0.2")).toEqual([true, false]);
  });

  describe("compiling leaves nothing behind", () => {
    it("so two schemas may have one $id in turn", () => {
      const own = compiler();
      const [text, number] = ["string", "number"].map((type) =>
        own.compile({ $id: at("thing"), $ref: "part", $defs: { part: { $id: "part", type } } }),
      );
      expect([...verdicts(text, "a", 1), ...verdicts(number, "a", 1)]).toEqual([true, false, false, true]);
    });

    it("so a compiled schema and its resources stay unknown", () => {
      const own = compiler();
      own.compile({ $id: at("thing"), $defs: { part: { $id: "part" } } });
      own.compile({}, { baseUri: at("based") });
      for (const name of ["thing", "part", "based"]) {
        expect(() => own.compile({ $ref: at(name) })).toThrow(UnresolvedReferenceError);
      }
    });

    it("so a known document is linked anew to each schema that it refers back to", () => {
      const own = compiler({ schemas: [{ $id: at("list"), items: { $ref: "root#/$defs/item" } }] });
      const listOf = (type) => own.compile({ $id: at("root"), $ref: "list", $defs: { item: { type } } });
      expect([listOf("string").isValid(["a"]), listOf("number").isValid(["a"])]).toEqual([true, false]);
    });

    it("so a failed compilation can be made good", () => {
      const own = compiler();
      const schema = { $id: at("root"), $ref: "name" };
      expect(() => own.compile(schema)).toThrow(UnresolvedReferenceError);
      own.addSchema({ type: "string" }, at("name"));
      expect(verdicts(own.compile(schema), "a", 1)).toEqual([true, false]);
    });

    it("so a schema that was edited is read again", () => {
      const own = compiler();
      const schema = { type: "string" };
      expect(own.compile(schema).isValid(1)).toBe(false);
      schema.type = "number";
      expect(own.compile(schema).isValid(1)).toBe(true);
    });

    it("and compilers share nothing", () => {
      compiler().addSchema({ $id: at("mine") });
      expect(() => compiler().compile({ $ref: at("mine") })).toThrow(UnresolvedReferenceError);
    });
  });
});
