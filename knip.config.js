import { packages, readManifest, root } from "./scripts/workspace.js";

const packageWorkspaces = packages.map(({ folder, manifest, entries }) => [
  `packages/${folder}`,
  {
    entry: [
      ...entries.map(({ module }) => `src/${module}.ts`),
      ...(manifest.bin ? ["src/cli.ts"] : []),
      ...(folder === "formats" ? ["bench/*.ts"] : []),
    ],
    // Knip does not follow the import of `#punycode` to its types.
    ignoreDependencies: folder === "formats" ? ["@types/punycode"] : [],
  },
]);

/** Fastify's own tests, which `test/ajv/clients` runs, require these. */
const forFastifysTests = "ajv-errors ajv-merge-patch fastify-plugin joi proxyquire split2 undici yup".split(" ");

export default {
  // A type in an exported signature must be exported too, for the declarations.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreBinaries: ["apt-get", "script"],
  // Files that a build or a test writes.
  ignoreUnresolved: ["./main.js", "./standalone.mjs", "./commonjs/main.js", "./imported.mjs", "./required-entries.cjs"],
  // The `imports` of an entry point with a default export are for a file that the build writes. Fastify is an optional
  // peer, as only its types are imported.
  ignoreIssues: { "packages/{ajv,fastify,keywright}/package.json": ["subpaths", "optionalPeerDependencies"] },
  workspaces: {
    ".": {
      entry: [
        "examples/*.ts",
        "test/consumer/**",
        "test/**/*.test-d.ts",
        "test/engines/no-eval-child.ts",
        "test/ajv/clients/*.cjs",
      ],
      // The first are there for an install from git; the others are run by path.
      ignoreDependencies: [...Object.keys(readManifest(root).dependencies), "@arethetypeswrong/cli", "publint"].concat(
        forFastifysTests,
      ),
    },
    ...Object.fromEntries(packageWorkspaces),
    // It imports the packages in programs that it writes.
    bench: { entry: ["*.ts", "src/main.ts", "src/worker/main.ts"], ignoreDependencies: [/^@keywright\//] },
    "docs/playground": { entry: ["src/{main,worker}.ts"] },
  },
};
