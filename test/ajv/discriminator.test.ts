import { describe, expect, it } from "vitest";
import { alike, validatesAlike } from "./support.js";

describe("discriminator", () => {
  const cat = { properties: { kind: { const: "cat" }, lives: { type: "integer", default: 9 } } };
  const dog = { properties: { kind: { enum: ["dog", "pup"] } }, required: ["bark"] };
  const pets = (more) => ({
    type: "object",
    discriminator: { propertyName: "kind" },
    required: ["kind"],
    oneOf: [cat, { $ref: "#/definitions/dog" }],
    definitions: { dog },
    ...more,
  });

  it("applies the tag's branch alone", () => {
    const values = [{ kind: "cat" }, { kind: "cat", lives: "x" }, { kind: "pup" }, { kind: "cow" }, { kind: 1 }, {}, 1];
    for (const useDefaults of [true, false]) validatesAlike({ discriminator: true, useDefaults }, pets(), values);
    validatesAlike({ discriminator: true }, { not: pets({ type: undefined, oneOf: [cat, dog] }) }, values);
  });

  it.each([
    { required: [] },
    { oneOf: undefined },
    { oneOf: [cat, cat] },
    { oneOf: [{}] },
    { oneOf: [{ properties: { kind: {} } }] },
    { discriminator: {} },
    { discriminator: { propertyName: "kind", mapping: {} } },
  ])("refuses %j", (more) => {
    expect(alike({ discriminator: true }, (ajv) => ajv.compile(pets(more))).thrown).toContain("discriminator: ");
  });

  it("is an unknown keyword without the option", () => {
    expect(alike({}, (ajv) => ajv.compile(pets())).thrown).toContain("unknown keyword");
  });
});
