import { byId, element } from "./dom.js";
import type { Editor } from "./editor.js";
import type { FixStep, Problem, Side } from "./protocol.js";
import { editFor } from "./text-fixer.js";

function fixButton({ place, message }: Problem, steps: readonly FixStep[], editor: Editor): HTMLElement {
  const button = element("button", "fix", "Fix");
  button.setAttribute("aria-label", `Fix ${place}: ${message}`);
  button.addEventListener("click", ({ detail }) => {
    // By the second click of a double click, another problem's button may be in this place.
    if (detail < 2) editor.edit(editFor(editor.text, steps));
  });
  return button;
}

function row(problem: Problem, editor: Editor): HTMLElement {
  const origin = [problem.keyword, `line ${editor.lineOf(problem)}`].filter(Boolean).join(" · ");
  const button = element(
    "button",
    "problem",
    element("span", "place", problem.place),
    element("span", "message", problem.message),
    element("span", "note", origin),
  );
  button.addEventListener("click", () => editor.select(problem));
  return element("li", "", button, ...(problem.fix ? [fixButton(problem, problem.fix, editor)] : []));
}

export function listProblems(problems: readonly Problem[], editors: Readonly<Record<Side, Editor>>): void {
  byId("problems").replaceChildren(...problems.map((problem) => row(problem, editors[problem.side])));
}

/** Must be called at each change of a text or an option: a fix suits only what was checked. */
export function disableFixes(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>("#problems .fix")) button.disabled = true;
}
