import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { EditorRange, Problem } from "./protocol.js";
import type { TextEdit } from "./text-fixer.js";

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--literal)" },
  { tag: tags.punctuation, color: "var(--muted)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  "&.cm-focused .cm-gutters": { boxShadow: "inset 2px 0 var(--accent)" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-gutters": { border: "none", background: "var(--panel)", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "38px", paddingRight: "8px", opacity: "0.7" },
  ".cm-lintRange-error": {
    padding: "0",
    background: "var(--bad-tint)",
    textDecoration: "underline wavy var(--bad) 1px",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
  ".cm-tooltip": { maxWidth: "min(40em, 90vw)", border: "1px solid var(--line)", background: "var(--panel)" },
});

/** A JSON editor, or without `onChange` a viewer. */
export class Editor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, label: string, onChange?: () => void) {
    const editing = [
      history(),
      closeBrackets(),
      indentOnInput(),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange?.()),
    ];
    this.#view = new EditorView({
      parent,
      extensions: [
        json(),
        lineNumbers(),
        bracketMatching(),
        syntaxHighlighting(colours),
        theme,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        onChange ? editing : EditorView.editable.of(false),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert !== this.text) this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  lineOf({ from }: EditorRange): number {
    return this.#view.state.doc.lineAt(from).number;
  }

  underline(problems: readonly Problem[]): void {
    const diagnostics = problems.map(({ from, to, message }) => ({ from, to, message, severity: "error" as const }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Makes the changes as one step of the history, and takes the focus so that they can be undone at once. */
  edit({ changes, cursor }: TextEdit): void {
    this.#view.dispatch(...changes.map((change) => ({ changes: change, sequential: true })), {
      selection: { anchor: cursor },
      sequential: true,
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
    this.#view.focus();
  }

  select({ from, to }: EditorRange): void {
    // The text may have become shorter since it was checked.
    const { length } = this.#view.state.doc;
    const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
    this.#view.dispatch({ selection, scrollIntoView: true });
    this.#view.focus();
  }
}
