export const EXIT = { valid: 0, invalid: 1, unchecked: 2 } as const;

export type Status = keyof typeof EXIT;

export function worse(a: Status, b: Status): Status {
  return EXIT[b] > EXIT[a] ? b : a;
}
