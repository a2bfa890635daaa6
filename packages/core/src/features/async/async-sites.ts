import type { ResolvedFormat } from "../../api/format.js";
import type { Keyword } from "../../api/keyword.js";
import type { Subschema } from "../../api/subschema.js";
import type { Program } from "../../run/program.js";
import { Verdict } from "../../run/verdict.js";
import type { Site } from "../../tree/site.js";
import { beginTracked } from "../place/tracked-call.js";
import { appliesAnyOf, type EngineScope, nodesLeadingTo, trackSites } from "../place/tracked-sites.js";
import type { AsyncCall, Checks } from "./checks.js";
import { RecordingScope, type Replay } from "./recording-scope.js";
import { combinationOf, UNKNOWN_KEYS, WaitingScope } from "./waiting-scope.js";

/** The answer does again what the format did: it returns its result, or throws an exception that means "invalid". */
async function askFormat(format: ResolvedFormat, value: unknown, { options }: Checks): Promise<() => unknown> {
  try {
    const result = await format.test(value as never, options.context, options.signal);
    return () => result;
  } catch (error) {
    if (!format.throws?.some((Class) => error instanceof Class)) throw error;
    return () => {
      throw error;
    };
  }
}

/** Stands in for an asynchronous keyword: it replays the answer to its check, once there is one. */
function standIn(keyword: Keyword, site: Site, { state, caches }: Program, tracked: ReadonlySet<Subschema>) {
  const { readsPlace, readsEvaluated } = site.info;
  return (instance: unknown, scope: WaitingScope, call: AsyncCall): boolean => {
    const { checks, place } = call;
    const evaluated = readsEvaluated ? [...scope.evaluated()] : undefined;
    const check = checks.of(site, readsPlace || readsEvaluated ? place : place?.value, async (): Promise<Replay> => {
      const verdict = new Verdict(caches, 0, beginTracked(state, checks.options, place), evaluated);
      const recording = new RecordingScope(verdict, instance, readsPlace, tracked);
      recording.signal = checks.options.signal;
      return recording.replayWith(Boolean(await keyword.validate(instance, recording)));
    });
    const replay = scope.answerTo(check);
    // A check that will never start must not hide the issues of `unevaluatedProperties`.
    if (!replay && !checks.settled) scope.markEvaluated(UNKNOWN_KEYS);
    return replay?.(scope) ?? true;
  };
}

/** Makes the program's asynchronous keywords and formats go by the answers so far. Returns the nodes on their way. */
export function trackAsyncSites(program: Program): ReadonlySet<Subschema> {
  const { root, linker } = program;
  const { asyncSites, placeSites } = linker;
  const waiting = nodesLeadingTo(asyncSites, root);
  const nested = asyncSites.find((site) => site.info.async && appliesAnyOf(site, waiting));
  if (nested) throw nested.error("the subschemas of an asynchronous keyword must be synchronous");

  /** The keyword that is running, for a format to ask. */
  let current: { readonly scope: WaitingScope; readonly checks: Checks } | undefined;
  linker.awaited = (format, value) => {
    if (!current) throw new TypeError(`The format "${format.name}" was not awaited through its keyword's own site.`);
    const { scope, checks } = current;
    return (scope.answerTo(checks.of(format, value, () => askFormat(format, value, checks))) ?? Boolean)();
  };

  const readers = [...waiting].flatMap((node) => node.sites.filter(({ info }) => info.readsEvaluated));
  trackSites(program, [...asyncSites, ...placeSites, ...readers], (keyword, site, tracked) => {
    const { async, readsPlace, readsEvaluated } = site.info;
    const combination = combinationOf(site.facts);
    const replay = async ? standIn(keyword, site, program, tracked) : undefined;
    return (instance: unknown, engineScope: EngineScope): boolean => {
      if (readsEvaluated && engineScope.evaluated().has(UNKNOWN_KEYS)) return true;
      const call = engineScope.call as AsyncCall;
      const scope = new WaitingScope(engineScope, instance, readsPlace, tracked, combination);
      const outer = current;
      current = { scope, checks: call.checks };
      try {
        return scope.conclude(replay ? replay(instance, scope, call) : keyword.validate(instance, scope));
      } finally {
        current = outer;
      }
    };
  });
  return waiting;
}
