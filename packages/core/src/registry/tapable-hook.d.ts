declare module "tapable/lib/Hook.js" {
  export default class Hook {
    constructor(args: readonly string[]);
  }
}
