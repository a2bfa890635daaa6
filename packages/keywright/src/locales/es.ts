// Written by `pnpm manifest` from packages/keywright/src/tables/locales.ts.
export { es } from "@keywright/messages/locales/es";
