import type { KeywordSite } from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";

export class PrefixItems extends shared.ItemsApplicator {
  constructor(_value: unknown, site: KeywordSite) {
    super(shared.subschemasAt(site));
  }
}

/** Applies to the items after `prefixItems`. */
export class Items extends shared.ItemsApplicator {
  constructor(_value: unknown, site: KeywordSite) {
    const prefix = site.sibling("prefixItems")?.value;
    super([], site.subschema(), Array.isArray(prefix) ? prefix.length : 0);
  }
}

/** From this draft on, the items that match count as evaluated. */
export class Contains extends shared.Contains {
  constructor(value: unknown, site: KeywordSite) {
    super(value, site, true);
  }
}

/** `format` under the format-assertion vocabulary, which also demands that unknown formats be refused. */
export class AssertedFormat extends shared.Format {
  constructor(value: unknown, site: KeywordSite) {
    super(value, site, true);
  }
}
