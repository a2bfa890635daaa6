// Written by `pnpm manifest` from packages/keywright/src/tables/locales.ts.
export { en } from "@keywright/messages/locales/en";
