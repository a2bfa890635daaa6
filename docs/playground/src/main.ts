import { DEFAULT_DRAFT, DRAFTS } from "../../../packages/keywright/src/tables/drafts.js";
import { LOCALES } from "../../../packages/keywright/src/tables/locales.js";
import { byId, fillSelect, setUpTabs } from "./dom.js";
import { Editor } from "./editor.js";
import { examples } from "./examples.js";
import { ParserPanel } from "./parser-panel.js";
import { disableFixes, listProblems } from "./problem-list.js";
import { type Draft, type OutputFormat, outputFormats, type ValidationResponse } from "./protocol.js";
import { WorkerClient } from "./worker-client.js";

const client = new WorkerClient(show);
const editors = { schema: new Editor(byId("schema"), "Schema", check), data: new Editor(byId("data"), "Data", check) };
const output = new Editor(byId("output"), "Output");
const parser = new ParserPanel(check);
const example = fillSelect(
  "example",
  examples.map(({ title }) => [title, title]),
);
const drafts = DRAFTS.toReversed();
const draft = fillSelect(
  "draft",
  drafts.map(({ uri, name }) => [uri, name]),
);
const locale = fillSelect("locale", Object.entries(LOCALES));
const outputFormat = fillSelect(
  "output-format",
  outputFormats.map((name) => [name, name]),
);
const assertFormats = byId<HTMLInputElement>("assert-formats");

function check(): void {
  disableFixes();
  client.request({
    schema: editors.schema.text,
    data: editors.data.text,
    draft: draft.value as Draft,
    locale: locale.value,
    assertFormats: assertFormats.checked,
    parserOptions: parser.options,
    outputFormat: byId("output-panel").hidden ? undefined : (outputFormat.value as OutputFormat),
  });
}

function verdictOf({ valid, problems }: ValidationResponse): string {
  if (valid === undefined) return "Not checked";
  return valid ? "Valid" : `${problems.length} ${problems.length === 1 ? "problem" : "problems"}`;
}

function show(response: ValidationResponse): void {
  const problems = response.problems.toSorted((a, b) => b.side.localeCompare(a.side) || a.from - b.from);
  for (const [side, editor] of Object.entries(editors)) {
    editor.underline(problems.filter((problem) => problem.side === side));
  }
  listProblems(problems, editors);
  byId("remark").textContent = response.remark ?? "";
  byId("verdict").textContent = verdictOf(response);
  byId("verdict").classList.toggle("valid", response.valid === true);
  const source = response.draft === draft.value ? "" : ", as its $schema says";
  const used = drafts.find(({ uri }) => uri === response.draft);
  byId("dialect").textContent = used ? `Draft ${used.name}${source}` : "";
  output.text = response.output ?? "";
  parser.show(response);
}

function loadExample(): void {
  const { schema = "", data = "", parse = false } = examples[example.selectedIndex] ?? {};
  // The examples are written in the default draft.
  draft.selectedIndex = drafts.findIndex(({ plugin }) => plugin === DEFAULT_DRAFT);
  parser.turn(parse);
  editors.schema.text = schema;
  editors.data.text = data;
}

example.addEventListener("change", loadExample);
for (const control of [draft, locale, assertFormats, outputFormat]) control.addEventListener("change", check);
setUpTabs(check);
loadExample();
