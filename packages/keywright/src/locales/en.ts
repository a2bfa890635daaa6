export { en } from "@keywright/messages/locales/en";
