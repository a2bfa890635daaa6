// For `node --require`. Modules in the folder AJV_CLIENT get the module AJV_REPLACEMENT when they require "ajv".
const Module = require("node:module");
const { sep } = require("node:path");

const { AJV_CLIENT, AJV_REPLACEMENT } = process.env;
const load = Module._load;

/** How many schemas the replacement has been asked to compile, which shows that it was in use. */
exports.compiled = 0;

let replacement;

function loadReplacement() {
  const Ajv = require(AJV_REPLACEMENT);
  const { compile } = Ajv.prototype;
  Ajv.prototype.compile = function (...args) {
    exports.compiled++;
    return compile.apply(this, args);
  };
  return Ajv;
}

Module._load = function (request, parent, ...rest) {
  if (request !== "ajv" || !parent?.filename?.startsWith(AJV_CLIENT + sep))
    return load.call(this, request, parent, ...rest);
  replacement ??= loadReplacement();
  return replacement;
};
