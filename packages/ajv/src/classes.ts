import { draft4, draft7, draft2019, draft2020 } from "./drafts.js";
import type { MissingRefError, ValidationError } from "./errors.js";
import { Instance } from "./instance.js";
import type { AjvCore } from "./types/instance.js";
import type { Options } from "./types/options.js";

interface BaseClass {
  new (draft: object, options: Options): AjvCore;
  readonly ValidationError: typeof ValidationError;
  readonly MissingRefError: typeof MissingRefError;
}

/** `Instance`, with the overloads of its methods and without its private members. */
const Base = Instance as unknown as BaseClass;

/** For draft 7, and draft 6. */
export class Ajv extends Base {
  constructor(options: Options = {}) {
    super(draft7(), options);
  }
}

export class Ajv2019 extends Base {
  constructor(options: Options = {}) {
    super(draft2019(), options);
  }
}

export class Ajv2020 extends Base {
  constructor(options: Options = {}) {
    super(draft2020(), options);
  }
}

export class AjvDraft04 extends Base {
  constructor(options: Options = {}) {
    super(draft4(), { ...options, schemaId: "id" });
  }
}
