import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { type Block, toBlocks } from "../lines/blocks.js";
import { Helper, type Pending } from "../lines/helper.js";
import { type Criterion, type Screened, type Sieve, type Suspect, screen } from "../lines/screen.js";
import { sieveFor } from "../lines/sieve.js";
import { declaredSchema } from "../read/document.js";
import { displayName } from "../read/files.js";
import type { Input } from "../read/input.js";
import { readJson } from "../read/json.js";
import { Malformed } from "../read/malformed.js";
import { Source } from "../read/source.js";
import { malformedFinding } from "../report/finding.js";
import { formatCount } from "../report/text.js";
import type { Checker } from "./document-checker.js";

/** A second thread takes about as long to start as this many bytes take to check. */
const HELPER_THRESHOLD = 8 * 1024 * 1024;
/** How many blocks may wait for an earlier one. */
const MAX_PENDING = 12;

/** How far one file has got. */
interface Progress {
  readonly path: string;
  readonly name: string;
  bytes: number;
  lines: number;
  records: number;
  /** The schema of the first record, which holds for every record that names none. */
  criterion?: Criterion;
  /** Whether a record so far has needed exact numbers. */
  exact?: boolean;
  sieve?: Sieve;
}

/** Streams JSON Lines. A quick pass clears the valid lines, and the rest are read as any other document is. */
export class LineChecker {
  #helper: Helper | undefined;
  /** The bytes of all files since the schema last changed. */
  #bytes = 0;
  #criterion: string | undefined;

  constructor(private readonly checker: Checker) {}

  async check(path: string, input: Input): Promise<void> {
    const { report } = this.checker;
    const file: Progress = { path, name: displayName(path), bytes: 0, lines: 0, records: 0 };
    const queue: Pending[] = [];
    const drain = async (keep: number): Promise<void> => {
      while (queue.length > keep || queue[0]?.screened) {
        const { screened, block, done } = queue.shift() as Pending;
        await this.#review(file, screened ?? (await done) ?? screen(block, file.sieve));
        file.bytes += block.bytes.length;
        report.terminal.progress(() => describeProgress(file, input.size));
        await report.terminal.flush();
      }
    };
    try {
      for await (const block of toBlocks(input.chunks)) {
        queue.push(
          this.#helperFor(file, block, input.size)?.take(block) ?? { block, screened: screen(block, file.sieve) },
        );
        // Files are read synchronously, and the helper's answers come through the event loop.
        if (this.#helper) await setImmediate();
        await drain(MAX_PENDING);
      }
      await drain(0);
    } finally {
      report.addRecords(file.records);
    }
    if (file.records > 0) return;
    report.add(malformedFinding(file.name, new Source(""), new Malformed("empty", "the file is empty", 0, 0), false));
  }

  close(): void {
    this.#helper?.close();
    this.#helper = undefined;
  }

  /** A config's code runs once and in one thread, since it may keep state. */
  #helperFor({ criterion, sieve }: Progress, block: Block, size = 0): Helper | undefined {
    const { options, compilers } = this.checker;
    if (!criterion || !sieve || compilers.config) return undefined;
    const key = JSON.stringify(criterion);
    if (key !== this.#criterion) {
      this.close();
      [this.#criterion, this.#bytes] = [key, 0];
    }
    this.#bytes += block.bytes.length;
    if (!this.#helper && Math.max(this.#bytes, size / 2) > HELPER_THRESHOLD && availableParallelism() > 1) {
      this.#helper = new Helper({ options, criterion, schemas: compilers.library.snapshot() });
    }
    return this.#helper;
  }

  async #review(file: Progress, { lines, passed, suspects }: Screened): Promise<void> {
    file.records += passed;
    const { terminal } = this.checker.report;
    for (const suspect of suspects) {
      await this.#examine(file, suspect);
      if (terminal.isBusy) await terminal.flush();
    }
    file.lines += lines;
  }

  async #examine(file: Progress, { index, text, fault }: Suspect): Promise<void> {
    const { checker } = this;
    const { strictJson = false, mask = false } = checker.options;
    // Files that were joined bring their byte-order marks with them.
    const source = new Source(text.replace(/^\uFEFF/, " "), file.lines + index + 1);
    const document = fault
      ? new Malformed("encoding", fault.message, fault.offset)
      : await readJson(source, strictJson);
    if (document === undefined) return;
    file.records++;
    if (document instanceof Malformed) return checker.report.add(malformedFinding(file.name, source, document, mask));

    const subject = { path: file.path, name: file.name, source, document };
    const uri = checker.schemaOf(subject, file.criterion?.uri);
    await checker.check(subject, uri);
    if (file.criterion && (file.exact || !document.exact)) return;
    file.criterion ??= { uri, declared: checker.given === undefined ? declaredSchema(document.value) : undefined };
    file.exact = document.exact;
    if (!checker.reportsValid) file.sieve = await sieveFor(file.criterion, checker.compilers, file.exact);
  }
}

function describeProgress({ name, bytes, lines }: Progress, size: number | undefined): string {
  const share = size ? `${Math.floor((100 * bytes) / size)}%` : `${formatCount(Math.floor(bytes / 1e6))} MB`;
  return `${share}, ${formatCount(lines)} lines: ${name}`;
}
