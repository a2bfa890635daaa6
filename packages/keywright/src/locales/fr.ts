export { fr } from "@keywright/messages/locales/fr";
