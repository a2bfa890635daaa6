// A reporter for `node:test` that writes one JSON object: how many tests passed, which failed and why.
const { inspect } = require("node:util");
const redirect = require("./redirect.cjs");

module.exports = async function* report(events) {
  const result = { passed: 0, failed: [] };
  for await (const { type, data } of events) {
    if (type === "test:fail") result.failed.push({ name: data.name, reason: inspect(data.details.error) });
    else if (type === "test:pass" && !data.skip && !data.todo) result.passed++;
  }
  yield JSON.stringify({ ...result, compiled: redirect.compiled });
};
