export { de } from "@keywright/messages/locales/de";
