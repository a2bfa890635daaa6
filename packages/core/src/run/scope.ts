import type { Context } from "../api/context.js";
import type { Call } from "./call.js";

export function needsStatic(flag: string, members: string): never {
  throw new TypeError(`A keyword that uses scope.${members} needs \`static ${flag} = true\`.`);
}

/** What the engines' scopes share. A keyword that declares `readsPlace` gets another scope, from that feature. */
export abstract class CallScope {
  declare readonly call: Call;

  get context(): Context {
    return this.call.context as Context;
  }

  get path(): never {
    return needsStatic("readsPlace", "path, parent or root");
  }

  get parent(): never {
    return this.path;
  }

  get root(): never {
    return this.path;
  }
}
