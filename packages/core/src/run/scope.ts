import type { Context } from "../api/context.js";
import type { Call } from "./call.js";

function needsPlace(): never {
  throw new TypeError("A keyword that reads scope.path, parent or root needs `static readsPlace = true`.");
}

/** What the engines' scopes share. A keyword that declares `readsPlace` gets another scope, from that feature. */
export abstract class CallScope {
  declare readonly call: Call;

  get context(): Context {
    return this.call.context as Context;
  }

  get path(): never {
    return needsPlace();
  }

  get parent(): never {
    return needsPlace();
  }

  get root(): never {
    return needsPlace();
  }
}
