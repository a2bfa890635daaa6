// Without Node's `assert`, as the programs are checked without Node's types.
export function expect<T>(actual: T, expected: NoInfer<T>): void {
  if (actual !== expected) throw new Error(`Expected ${expected}, not ${actual}`);
}

export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error");
}
