import type { SchemaPhrases } from "../api/schema-phrases.js";

export const inSchema: SchemaPhrases = {
  requiredAsFlag: (property) =>
    `debe ser una lista de nombres: elimínelo y añada ${property ?? "el nombre de la propiedad"} a una lista "required" junto a "properties"`,
  requiredAsList: () =>
    'debe ser un booleano en el draft 3: elimínelo y escriba "required": true en el esquema de cada propiedad',
  boundAsFlag: (replacement, obsolete) =>
    `debe ser un número, el propio límite: escriba ${replacement}${obsolete ? ` y elimine ${obsolete}` : ""}`,
  boundAsNumber: (replacement) => `debe ser un booleano en este draft: escriba ${replacement}`,
  itemsAsList: (length, hasRest) =>
    `debe ser un solo esquema, no una lista: cambie su nombre a "prefixItems" para tener un esquema por posición${
      hasRest
        ? ', y el de "additionalItems" a "items"'
        : length === 1
          ? ", o saque el esquema de la lista para comprobar todos los elementos"
          : ""
    }`,
  needless: (keyword) => `no es válido ni hace falta: elimine ${keyword}`,
  keywordInProperties: (keyword) =>
    `se lee como una propiedad llamada ${keyword}: súbalo un nivel, junto a "properties"`,
  propertyAsKeyword: (property) =>
    `se lee como palabra clave: para declarar una propiedad, mueva ${property} dentro de "properties"`,
  missingProperties: (properties) =>
    `tiene ${properties} entre sus palabras clave, sin efecto: mueva el esquema de cada propiedad dentro de "properties"`,
  notSchema: (replacement) => `debe ser un esquema: escriba ${replacement}`,
  unknownType: () => "no es un tipo de JSON Schema",
  unresolved: (reference) => `no puede resolver ${reference}`,
  glob: (glob, replacement) => `tiene el glob ${glob} en lugar de una expresión regular: escriba ${replacement}`,
};
