import { createHash } from "node:crypto";

export const digest = (index: number): Buffer => createHash("sha256").update(String(index)).digest();

/** Scattered, so that the processor cannot learn the order of the variants. */
export function pick<T>(index: number, byte: number, choices: readonly T[]): T {
  return choices[digest(index).readUInt8(byte) % choices.length] as T;
}
