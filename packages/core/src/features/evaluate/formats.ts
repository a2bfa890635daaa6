import type { AnnotationEntry, Evaluation, EvaluationUnit, OutputUnit } from "../../api/evaluation.js";
import type { Issue } from "../../api/issue.js";
import { pointerSegment } from "../../json/pointer.js";
import { encodeFragment } from "../../json/uri.js";
import type { Unit } from "./recorder.js";

/** The details that account for the unit's verdict. */
function reasons(unit: Unit): Unit[] {
  return unit.details?.filter((detail) => (unit.valid ? detail.valid : detail.blamed && !detail.valid)) ?? [];
}

function withReasons(root: Unit): Unit[] {
  const units: Unit[] = [];
  const pending = [root];
  for (let unit = pending.pop(); unit; unit = pending.pop()) {
    units.push(unit);
    for (const detail of reasons(unit).reverse()) pending.push(detail);
  }
  return units;
}

/** Where a unit is, or one of its keywords. The formats failUnless absolute URIs, even of a schema that has none. */
function locate(unit: Unit, keyword?: string, instanceLocation = unit.instanceLocation): EvaluationUnit {
  const node = unit.subschema;
  const segment = keyword === undefined || node.schema === false ? "" : pointerSegment(keyword);
  const schemaLocation = node.absoluteLocation + encodeFragment(segment);
  return { valid: unit.valid, evaluationPath: unit.evaluationPath + segment, schemaLocation, instanceLocation };
}

function toOutputUnit({ valid, evaluationPath, schemaLocation, instanceLocation }: EvaluationUnit): OutputUnit {
  return { valid, keywordLocation: evaluationPath, absoluteKeywordLocation: schemaLocation, instanceLocation };
}

function nest(unit: Unit, inner: OutputUnit[]): OutputUnit {
  const output = toOutputUnit(locate(unit));
  if (inner.length > 0) output[unit.valid ? "annotations" : "errors"] = inner;
  return output;
}

/** Shapes a record into the output formats. */
class Formatter {
  /** The issue past the limit, found only to learn that there are more. */
  readonly #surplus: Issue | undefined;

  constructor(surplus: Issue | undefined) {
    this.#surplus = surplus;
  }

  #issues(unit: Unit): Issue[] {
    return unit.issues?.filter((issue) => issue !== this.#surplus) ?? [];
  }

  /** One output unit for each error, or else for each annotation. */
  leaves(unit: Unit): OutputUnit[] {
    if (unit.valid) {
      return (
        unit.annotations?.map(([keyword, annotation]) => ({ ...toOutputUnit(locate(unit, keyword)), annotation })) ?? []
      );
    }
    return this.#issues(unit).map(({ keyword, instanceLocation, message }) => ({
      ...toOutputUnit(locate(unit, keyword, instanceLocation)),
      error: message,
    }));
  }

  /** A unit with nothing in it is left out, and one with a single child gives way to it. */
  condensed(unit: Unit): OutputUnit[] {
    const inner = this.leaves(unit);
    // The branches of a union go under its own error, so that they do not read as separate demands.
    const unions = new Map(
      this.#issues(unit).flatMap((issue, index) => (issue.branchSchemas ? [[issue.keyword, inner[index]]] : [])),
    );
    for (const detail of reasons(unit)) {
      const nested = this.condensed(detail);
      if (nested.length === 0) continue;
      const union = unions.get(detail.keyword as string);
      if (union) union.errors ??= [];
      (union?.errors ?? inner).push(nested.length === 1 ? (nested[0] as OutputUnit) : nest(detail, nested));
    }
    return inner;
  }

  /** The unit itself, then one for each issue that it reported at a child's location. */
  units(unit: Unit): [EvaluationUnit, ...EvaluationUnit[]] {
    const output = locate(unit);
    const atChildren: EvaluationUnit[] = [];
    const errors = new Map<string, string>();
    for (const { keyword, instanceLocation, message } of this.#issues(unit)) {
      if (instanceLocation !== output.instanceLocation) {
        atChildren.push({ ...locate(unit, keyword, instanceLocation), errors: { [keyword]: message } });
      } else {
        errors.set(keyword, errors.has(keyword) ? `${errors.get(keyword)}; ${message}` : message);
      }
    }
    if (errors.size > 0) output.errors = Object.fromEntries(errors);
    if (unit.annotations)
      output[unit.valid ? "annotations" : "droppedAnnotations"] = Object.fromEntries(unit.annotations);
    return [output, ...atChildren];
  }

  tree(unit: Unit): EvaluationUnit {
    const [output, ...details] = this.units(unit);
    for (const detail of unit.details ?? []) details.push(this.tree(detail));
    if (details.length > 0) output.details = details;
    return output;
  }
}

function annotationsOf(unit: Unit): AnnotationEntry[] {
  const { instanceLocation, evaluationPath, subschema } = unit;
  return (unit.annotations ?? []).map(([keyword, value]) => ({
    keyword,
    value,
    instanceLocation,
    evaluationPath: evaluationPath + pointerSegment(keyword),
    schemaLocation: subschema.location + encodeFragment(pointerSegment(keyword)),
  }));
}

/** `issues` holds one more than `maxErrors` if there were more. */
export function createEvaluation(root: Unit, issues: readonly Issue[], maxErrors: number): Evaluation {
  const { valid } = root;
  const formatter = new Formatter(issues.at(maxErrors));
  return {
    valid,
    truncated: issues.length > maxErrors,
    flag: () => ({ valid }),
    basic: () =>
      nest(
        root,
        withReasons(root).flatMap((unit) => formatter.leaves(unit)),
      ),
    detailed: () => nest(root, formatter.condensed(root)),
    list: () => ({
      valid,
      details: withReasons(root)
        .flatMap((unit) => formatter.units(unit))
        .filter((unit) => unit.errors ?? unit.annotations ?? unit.droppedAnnotations),
    }),
    hierarchical: () => formatter.tree(root),
    errors: () => issues.slice(0, maxErrors),
    annotations: () => (valid ? withReasons(root).flatMap(annotationsOf) : []),
  };
}
