import { Ajv } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, outcome, validatesAlike } from "./support.js";

describe.each(["#/components/schemas/", "#", "https://shop.example/api#/definitions/", "api.json#/"])(
  "a schema named %sPet",
  (prefix) => {
    const sibling = (name) => ({ $ref: prefix.slice(prefix.indexOf("#")) + name });
    const pet = { type: "object", properties: { name: sibling("Name"), friend: sibling("Pet") } };
    const pets = { type: "array", items: { $ref: `${prefix}Pet` } };

    it.each(["key", "$id"])("is found by that %s", (by) => {
      const { result } = alike({ validateSchema: false }, (ajv) => {
        for (const [name, schema] of Object.entries({ Pet: pet, Name: { type: "string" } })) {
          if (by === "key") ajv.addSchema(schema, prefix + name);
          else ajv.addSchema({ $id: prefix + name, ...schema });
        }
        return [
          outcome(ajv.compile(pets), [{ friend: { name: "Rex" } }]),
          outcome(ajv.compile(pets), [{ friend: { name: 1 } }]),
          outcome(ajv.getSchema(`${prefix}Pet`), { name: 1 }),
        ];
      });
      expect(result.map(({ valid }) => valid)).toEqual([true, false, false]);
    });

    it("keeps that name under explain", () => {
      const ajv = new Ajv({ explain: true }).addSchema({ type: "object" }, `${prefix}Pet`);
      ajv.validate(pets, [1]);
      expect(ajv.errors[0].schemaPath).toBe(`${prefix}Pet/type`);
    });
  },
);

it("reads #/ as the root", () => {
  const verdicts = validatesAlike({}, { type: "array", items: { $ref: "#/" } }, [[[]], [1]]);
  expect(verdicts.map(({ valid }) => valid)).toEqual([true, false]);
});

it("loads the document of a $schema that has a fragment", async () => {
  const documents = { "https://shop.example/meta": { definitions: { titled: { required: ["title"] } } } };
  const ajv = new Ajv({ strict: false, loadSchema: async (uri) => documents[uri] });
  const compiling = ajv.compileAsync({ $schema: "https://shop.example/meta#/definitions/titled" });
  await expect(compiling).rejects.toThrow("must have required property 'title'");
});
