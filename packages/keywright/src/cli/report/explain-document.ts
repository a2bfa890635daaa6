import { type Issue, toPointer, type WordingOptions } from "@keywright/core";
import { type ExplainedIssue, explain } from "@keywright/messages";
import type { DataPath, TextPlace } from "../read/document.js";
import type { NamedDocument } from "./locate-issues.js";

/** Whether advice may depend on how the value is written: `3.10` is not `3.1`, and `{ a: 1 }` takes no `- `. */
function dependsOnText({ keyword, instance }: Issue): boolean {
  return typeof instance !== "string" && keyword !== "required";
}

/** The issues of `explain`, with advice and fixes that suit the document's text. */
export async function explainDocument(
  errors: readonly Issue[],
  { document, source }: NamedDocument,
  wording: WordingOptions,
): Promise<ExplainedIssue[]> {
  const texts = new Map<string, string>();
  const options = {
    ...wording,
    source: { syntax: document.syntax, textAt: (path: DataPath) => texts.get(toPointer(path)) },
  };
  // Finding a place in the text is slow and asynchronous, so a first round tells which places are wanted.
  const issues = explain(errors, options);
  const wanted = issues.filter(dependsOnText);
  if (wanted.length === 0) return issues;
  const places = await document.locate(wanted.map(({ instancePath }) => instancePath));
  for (const [index, { instanceLocation }] of wanted.entries()) {
    const { start, end } = (places[index] as TextPlace).value;
    texts.set(instanceLocation, source.text.slice(start, end));
  }
  return explain(errors, options);
}
