test("every entry point loads", () => {
  const required = require("./required-entries.cjs");
  expect(required.keywright.isValid({ type: "string" }, 1)).toBe(false);
  expect(required["keywright/ajv"]).toBe(required["keywright/ajv"].Ajv);
});

test("the programs run", () => {
  expect(() => require("./commonjs/main.js")).not.toThrow();
});
