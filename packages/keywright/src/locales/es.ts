export { es } from "@keywright/messages/locales/es";
