// Written by `pnpm manifest` from packages/keywright/src/tables/locales.ts.
export { de } from "@keywright/messages/locales/de";
