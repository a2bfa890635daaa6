import type { LocaleName } from "../../tables/locales.js";
import type { InputFormat } from "../read/formats.js";

export const DIAGNOSTIC_OUTPUTS = ["text", "json", "github", "sarif"] as const;
export const STANDARD_OUTPUTS = ["basic", "list", "hierarchical"] as const;

export type StandardOutput = (typeof STANDARD_OUTPUTS)[number];
export type Output = (typeof DIAGNOSTIC_OUTPUTS)[number] | StandardOutput;

export function isStandardOutput(output: Output): output is StandardOutput {
  return STANDARD_OUTPUTS.some((name) => name === output);
}

/** What every command takes. Plain data, so that it can go to another thread. */
export interface SchemaOptions {
  /** A meta-schema's URI. */
  readonly draft?: string;
  readonly assertFormats?: boolean;
  readonly fillDefaults?: boolean;
  readonly allowHost?: readonly string[];
  readonly config?: string;
  readonly strictJson?: boolean;
  readonly locale?: LocaleName;
  readonly mask?: boolean;
  /** Set by `compile`: reads the schemas' numbers as `JSON.parse` would. */
  readonly roundNumbers?: boolean;
}

export interface ReportOptions extends SchemaOptions {
  readonly output: Output;
  readonly quiet?: boolean;
}

export interface ValidateOptions extends ReportOptions {
  readonly schema?: string;
  readonly inputFormat?: InputFormat;
  readonly all?: boolean;
}

export interface CheckOptions extends ReportOptions {
  readonly failOnWarnings?: boolean;
}

export interface CompileOptions extends SchemaOptions {
  readonly out: string;
}
