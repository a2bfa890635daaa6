import { Child } from "./child.js";
import type { EngineName } from "./engines.js";
import type { Outcomes } from "./grid.js";
import type { Options } from "./options.js";
import { reasonOf } from "./outcome.js";
import { progress } from "./report.js";
import { rotate, sum } from "./statistics.js";

/** Optimises on the main thread: the warm-up can see it end, and no idle process goes on compiling. */
export const warmFlags: readonly string[] = ["--no-concurrent-recompilation"];

/** What each engine's process is asked to do in a race. */
export interface Contest<Name extends EngineName> {
  readonly title: string;
  readonly sampleMilliseconds: number;
  /** Compiles and warms up. Returns whether the optimiser finished. */
  prepare(child: Child, name: Name): Promise<boolean>;
  /** Milliseconds per pass. */
  sample(child: Child, milliseconds: number): Promise<number>;
  /** Checks the verdicts again at the end. */
  recheck(child: Child): Promise<void>;
}

/** Warms each engine up in a process of its own, and lets them take turns. An engine's time is its fastest round. */
export async function race<Name extends EngineName>(
  contest: Contest<Name>,
  names: readonly Name[],
  options: Options,
): Promise<Outcomes> {
  const { title, sampleMilliseconds } = contest;
  const outcomes: Outcomes = {};
  const runners: { name: EngineName; child: Child; samples: number[] }[] = [];
  const attempt = async (name: EngineName, step: () => Promise<void>): Promise<void> => {
    if (outcomes[name]?.failure !== undefined) return;
    await step().catch((error) => {
      outcomes[name] = { failure: reasonOf(error) };
    });
  };
  for (const name of names) {
    progress(`${title}, ${name}`);
    const child = new Child([...warmFlags, ...options.nodeFlags]);
    runners.push({ name, child, samples: [] });
    await attempt(name, async () => {
      outcomes[name] = { unsettled: !(await contest.prepare(child, name)) };
    });
  }
  for (let round = 0; round < options.rounds; round++) {
    for (const { name, child, samples } of rotate(runners, round)) {
      // An engine whose single pass outlasts many samples would use up the run's time.
      if (samples.length >= 3 && sum(samples) > options.rounds * sampleMilliseconds * 3) continue;
      await attempt(name, async () => {
        samples.push(await contest.sample(child, sampleMilliseconds));
      });
    }
  }
  for (const { name, child, samples } of runners) {
    await attempt(name, async () => {
      await contest.recheck(child);
      // Other work on the machine can only slow a round down, and on a shared one it often does.
      outcomes[name] = { ...outcomes[name], time: Math.min(...samples) };
    });
    await child.close();
  }
  return outcomes;
}
