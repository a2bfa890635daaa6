// Written by `pnpm manifest` from packages/keywright/src/tables/locales.ts.
export { fr } from "@keywright/messages/locales/fr";
