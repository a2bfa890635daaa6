import { getSystemErrorMap } from "node:util";

/** "no such file or directory" in place of "ENOENT: no such file or directory, open '…'". */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}
