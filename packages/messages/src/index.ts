import type { Plugin } from "@keywright/core";

export function messages(): Plugin {
  return { name: "messages", apply() {} };
}
