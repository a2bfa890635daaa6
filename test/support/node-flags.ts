/** For the tests' workers, and for the long-running processes that they start. */
export const NODE_FLAGS: string[] = [
  // Compiling makes many short-lived objects. A larger young generation spares most of their collection.
  "--min-semi-space-size=32",
  "--max-semi-space-size=64",
  // Most generated code is dropped before optimising it pays, so V8 is told to wait. Later versions lack the flag.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=2000000"] : []),
];
