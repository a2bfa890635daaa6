import { readPackages } from "../workspace.js";
import { replacePart } from "./files.js";

/** Points each entry point's name at its source, for the type checker, the tests and the playground. */
export function deriveTsconfigPaths(): void {
  const paths = readPackages().flatMap(({ folder, entries }) =>
    entries.map(({ specifier, module }) => `      "${specifier}": ["./packages/${folder}/src/${module}.ts"]`),
  );
  replacePart("tsconfig.json", /"paths": \{[^}]*\}/, `"paths": {\n${paths.join(",\n")}\n    }`);
}
