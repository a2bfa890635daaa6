import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { type Block, toBlocks } from "../lines/blocks.js";
import { type FilteredBlock, filterBlock, type RemainingLine } from "../lines/filter-block.js";
import { FilterThread, type PendingBlock } from "../lines/filter-thread.js";
import { createLineFilter, type LineFilter, type RecordSchema } from "../lines/line-filter.js";
import { declaredSchema } from "../read/document.js";
import { displayName } from "../read/files.js";
import type { Input } from "../read/input.js";
import { readJson } from "../read/json.js";
import { ReadError } from "../read/read-error.js";
import { SourceText } from "../read/source-text.js";
import { readErrorDiagnostic } from "../report/diagnostic.js";
import { formatCount } from "../report/summary.js";
import type { DocumentChecker } from "./document-checker.js";

/** A second thread takes about as long to start as this many bytes take to check. */
const THREAD_THRESHOLD = 8 * 1024 * 1024;
/** How many blocks may be queued behind one that the worker thread has not finished. */
const MAX_PENDING = 12;

/** How far one file has got. */
interface FileProgress {
  readonly path: string;
  readonly name: string;
  bytes: number;
  lines: number;
  records: number;
  /** The schema of the first record. It also applies to every later record that names none. */
  recordSchema?: RecordSchema;
  /** Whether a record so far has needed exact numbers. */
  exact?: boolean;
  filter?: LineFilter;
}

/** Streams JSON Lines. A fast filter drops the valid lines, and the rest go to the `DocumentChecker`. */
export class LineChecker {
  #thread: FilterThread | undefined;
  /** The bytes read since the schema last changed, across files, so that many small files also get a thread. */
  #bytes = 0;
  #schemaKey: string | undefined;

  constructor(private readonly checker: DocumentChecker) {}

  async check(path: string, input: Input): Promise<void> {
    const { report } = this.checker;
    const file: FileProgress = { path, name: displayName(path), bytes: 0, lines: 0, records: 0 };
    const queue: PendingBlock[] = [];
    const drain = async (keep: number): Promise<void> => {
      while (queue.length > keep || queue[0]?.filtered) {
        const { filtered, block, done } = queue.shift() as PendingBlock;
        await this.#checkRemaining(file, filtered ?? (await done) ?? filterBlock(block, file.filter));
        file.bytes += block.bytes.length;
        report.terminal.progress(() => describeProgress(file, input.size));
        await report.terminal.flush();
      }
    };
    try {
      for await (const block of toBlocks(input.chunks)) {
        const sent = this.#threadFor(file, block, input.size)?.take(block);
        queue.push(sent ?? { block, filtered: filterBlock(block, file.filter) });
        // Files are read synchronously, so yield to the event loop for the worker thread's messages.
        if (this.#thread) await setImmediate();
        await drain(MAX_PENDING);
      }
      await drain(0);
    } finally {
      report.addRecords(file.records);
    }
    if (file.records > 0) return;
    report.add(
      readErrorDiagnostic(file.name, new SourceText(""), new ReadError("empty", "the file is empty", 0, 0), false),
    );
  }

  close(): void {
    this.#thread?.close();
    this.#thread = undefined;
  }

  /** The worker thread, once there is enough data for one. Never with a config, whose code may keep state. */
  #threadFor({ recordSchema, filter }: FileProgress, block: Block, size = 0): FilterThread | undefined {
    const { options, compilers } = this.checker;
    if (!recordSchema || !filter || compilers.config) return undefined;
    const key = JSON.stringify(recordSchema);
    if (key !== this.#schemaKey) {
      this.close();
      this.#schemaKey = key;
      this.#bytes = 0;
    }
    this.#bytes += block.bytes.length;
    if (!this.#thread && Math.max(this.#bytes, size / 2) > THREAD_THRESHOLD && availableParallelism() > 1) {
      this.#thread = new FilterThread({ options, recordSchema, schemas: compilers.schemaFiles.snapshot() });
    }
    return this.#thread;
  }

  async #checkRemaining(file: FileProgress, { lines, passed, remaining }: FilteredBlock): Promise<void> {
    file.records += passed;
    const { terminal } = this.checker.report;
    for (const line of remaining) {
      await this.#checkLine(file, line);
      if (terminal.isBusy) await terminal.flush();
    }
    file.lines += lines;
  }

  async #checkLine(file: FileProgress, { index, text, fault }: RemainingLine): Promise<void> {
    const { checker } = this;
    const { strictJson = false, mask = false } = checker.options;
    // In concatenated files, any line may start with a byte-order mark.
    const source = new SourceText(text.replace(/^\uFEFF/, " "), file.lines + index + 1);
    const document = fault
      ? new ReadError("encoding", fault.message, fault.offset)
      : await readJson(source, strictJson);
    if (document === undefined) return;
    file.records++;
    if (document instanceof ReadError)
      return checker.report.add(readErrorDiagnostic(file.name, source, document, mask));

    const inputDocument = { path: file.path, name: file.name, source, document };
    const uri = checker.schemaOf(inputDocument, file.recordSchema?.uri);
    await checker.check(inputDocument, uri);
    // The filter is made after the first record, and again after the first that needs exact numbers.
    const isFirst = file.recordSchema === undefined;
    const isFirstExact = document.exact && !file.exact;
    if (!isFirst && !isFirstExact) return;
    file.recordSchema ??= {
      uri,
      declared: checker.schemaOption === undefined ? declaredSchema(document.value) : undefined,
    };
    file.exact = document.exact;
    if (!checker.reportsValid) file.filter = await createLineFilter(file.recordSchema, checker.compilers, file.exact);
  }
}

function describeProgress({ name, bytes, lines }: FileProgress, size: number | undefined): string {
  const share = size ? `${Math.floor((100 * bytes) / size)}%` : `${formatCount(Math.floor(bytes / 1e6))} MB`;
  return `${share}, ${formatCount(lines)} lines: ${name}`;
}
