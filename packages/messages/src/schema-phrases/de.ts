import type { SchemaPhrases } from "../api/schema-phrases.js";

export const inSchema: SchemaPhrases = {
  requiredAsFlag: (property) =>
    `muss eine Liste von Namen sein: Entfernen Sie es und tragen Sie ${property ?? "den Namen der Eigenschaft"} in eine Liste "required" neben "properties" ein`,
  requiredAsList: () =>
    'muss in Draft 3 ein Wahrheitswert sein: Entfernen Sie es und schreiben Sie "required": true in das Schema jeder Eigenschaft',
  boundAsFlag: (replacement, obsolete) =>
    `muss eine Zahl sein, die Grenze selbst: Schreiben Sie ${replacement}${obsolete ? ` und entfernen Sie ${obsolete}` : ""}`,
  boundAsNumber: (replacement) => `muss in diesem Draft ein Wahrheitswert sein: Schreiben Sie ${replacement}`,
  itemsAsList: (length, hasRest) =>
    `muss ein einzelnes Schema sein, keine Liste: Benennen Sie es für ein Schema je Position in "prefixItems" um${
      hasRest
        ? ' und "additionalItems" in "items"'
        : length === 1
          ? ", oder nehmen Sie das Schema aus der Liste, um jedes Element zu prüfen"
          : ""
    }`,
  needless: (keyword) => `ist ungültig und nicht nötig: Entfernen Sie ${keyword}`,
  keywordInProperties: (keyword) =>
    `wird als Eigenschaft namens ${keyword} gelesen: Verschieben Sie es eine Ebene nach oben, neben "properties"`,
  propertyAsKeyword: (property) =>
    `wird als Schlüsselwort gelesen: Verschieben Sie ${property} unter "properties", um eine Eigenschaft zu deklarieren`,
  missingProperties: (properties) =>
    `hat ${properties} wirkungslos zwischen den Schlüsselwörtern stehen: Verschieben Sie das Schema jeder Eigenschaft unter "properties"`,
  notSchema: (replacement) => `muss ein Schema sein: Schreiben Sie ${replacement}`,
  unknownType: () => "ist kein Typ von JSON Schema",
  unresolved: (reference) => `kann ${reference} nicht auflösen`,
  glob: (glob, replacement) =>
    `enthält das Glob-Muster ${glob} statt eines regulären Ausdrucks: Schreiben Sie ${replacement}`,
};
