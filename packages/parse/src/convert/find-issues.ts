import type { Result } from "@keywright/core/minimal";
import { withoutEmpty } from "../values/empty.js";
import type { Call } from "./call.js";
import { Pass } from "./pass.js";

/**
 * The result for data that is still invalid as `converted`, and the value that its issues are about. A default can bring
 * issues that are no mistakes in the data, as under `dependentRequired`. Then the optional changes are left out.
 */
export function findIssues(call: Call, data: unknown, converted: unknown): { result: Result; value: unknown } {
  const { settings, tester, compiled } = call;
  const result = tester.validate(converted);
  if (result.errors.length < 2 || !settings.defaults || !call.planner.root.fills) return { result, value: converted };
  call.makesLists = true;
  const present = settings.emptyAsAbsent ? withoutEmpty(data, compiled.limits.maxDepth) : data;
  const value = new Pass(call, "convert", "needed").convertData(present);
  const other = value === converted ? result : tester.validate(value);
  return !other.valid && other.errors.length < result.errors.length
    ? { result: other, value }
    : { result, value: converted };
}
