import type { Issue } from "./issue.js";

/** A unit of the output formats of drafts 2019-09 and 2020-12. */
export interface OutputUnit {
  valid: boolean;
  keywordLocation: string;
  absoluteKeywordLocation: string;
  instanceLocation: string;
  error?: string;
  errors?: OutputUnit[];
  annotation?: unknown;
  annotations?: OutputUnit[];
}

/** A unit of the newer output formats: one subschema applied to one value. */
export interface EvaluationUnit {
  valid: boolean;
  evaluationPath: string;
  schemaLocation: string;
  instanceLocation: string;
  errors?: Record<string, string>;
  annotations?: Record<string, unknown>;
  droppedAnnotations?: Record<string, unknown>;
  details?: EvaluationUnit[];
}

export interface AnnotationEntry {
  readonly keyword: string;
  readonly value: unknown;
  readonly instanceLocation: string;
  readonly evaluationPath: string;
  /** The URI of the keyword, where it is written. */
  readonly schemaLocation: string;
}

/** All that one run found, in the shape of any standard output format. */
export interface Evaluation {
  readonly valid: boolean;
  /** Whether there were more issues than `limits.maxErrors`. */
  readonly truncated: boolean;
  flag(): { valid: boolean };
  /** The errors, or else the annotations, in a flat list. */
  basic(): OutputUnit;
  /** The errors, or else the annotations, nested as the schema is. */
  detailed(): OutputUnit;
  /** The units that have errors or annotations that count. */
  list(): { valid: boolean; details: EvaluationUnit[] };
  /** Every unit, nested as the schema is. */
  hierarchical(): EvaluationUnit;
  /** The issues, as `validate` lists them. */
  errors(): readonly Issue[];
  /** The annotations; none if the value is invalid. */
  annotations(): AnnotationEntry[];
}
