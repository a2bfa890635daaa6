import { draft4, draft7, draft2019, draft2020 } from "./drafts.js";
import { Instance } from "./instance.js";
import type { Options } from "./types/options.js";

/** For draft 7, and draft 6. */
export class Ajv extends Instance {
  constructor(options: Options = {}) {
    super(draft7(), options);
  }
}

export class Ajv2019 extends Instance {
  constructor(options: Options = {}) {
    super(draft2019(), options);
  }
}

export class Ajv2020 extends Instance {
  constructor(options: Options = {}) {
    super(draft2020(), options);
  }
}

export class AjvDraft04 extends Instance {
  constructor(options: Options = {}) {
    super(draft4(), { ...options, schemaId: "id" });
  }
}
