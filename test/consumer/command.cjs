// Runs the installed command, through every reader and option that loads a dependency on demand.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const { writeFileSync } = require("node:fs");

function keywright(status, ...args) {
  const result = spawnSync("node_modules/.bin/keywright", args, { encoding: "utf8" });
  assert.equal(result.status, status, `keywright ${args.join(" ")}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

const schema = "examples/order.schema.json";
writeFileSync("wrong.json", '{ "id": 12345678901234567890 }');
writeFileSync("config.mjs", "export default {};");

assert.equal(keywright(0, "--version").trim(), require("keywright/package.json").version);
keywright(0, "validate", "--schema", schema, "--config", "config.mjs", "examples/orders/*");
assert.match(keywright(1, "validate", "--schema", schema, "--locale", "de", "wrong.json"), /wrong\.json/);
keywright(0, "check", schema);
keywright(0, "compile", schema, "--out", "standalone.mjs");
assert.equal(require("./standalone.mjs").isValid(require("./examples/orders/card.json")), true);
assert.equal(require("keywright").isValid({ type: "string" }, 1), false);
