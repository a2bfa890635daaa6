import type { KeywordSite } from "@keywright/core";
import { Type } from "@keywright/keywords";

/** `type`, which also admits `null` beside `nullable: true`. */
export class NullableType extends Type {
  constructor(value: unknown, site: KeywordSite) {
    super(site.schema.nullable === true ? [value, "null"].flat() : value, site);
  }
}
