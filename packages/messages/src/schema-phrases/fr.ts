import type { SchemaPhrases } from "../api/schema-phrases.js";

export const inSchema: SchemaPhrases = {
  requiredAsFlag: (property) =>
    `doit être un tableau de noms : supprimez-le et ajoutez ${property ?? "le nom de la propriété"} à un tableau "required" à côté de "properties"`,
  requiredAsList: () =>
    'doit être un booléen dans le draft 3 : supprimez-le et écrivez "required": true dans le schéma de chaque propriété',
  boundAsFlag: (replacement, obsolete) =>
    `doit être un nombre, la limite elle-même : écrivez ${replacement}${obsolete ? ` et supprimez ${obsolete}` : ""}`,
  boundAsNumber: (replacement) => `doit être un booléen dans ce draft : écrivez ${replacement}`,
  itemsAsList: (length, hasRest) =>
    `doit être un seul schéma, et non un tableau : renommez-le en "prefixItems" pour avoir un schéma par position${
      hasRest
        ? ', et "additionalItems" en "items"'
        : length === 1
          ? ", ou sortez le schéma du tableau pour vérifier chaque élément"
          : ""
    }`,
  needless: (keyword) => `n'est ni valide ni nécessaire : supprimez ${keyword}`,
  keywordInProperties: (keyword) =>
    `est lu comme une propriété nommée ${keyword} : remontez-le d'un niveau, à côté de "properties"`,
  propertyAsKeyword: (property) =>
    `est lu comme un mot-clé : pour déclarer une propriété, déplacez ${property} sous "properties"`,
  missingProperties: (properties) =>
    `contient ${properties} parmi ses mots-clés, sans effet : déplacez le schéma de chaque propriété sous "properties"`,
  notSchema: (replacement) => `doit être un schéma : écrivez ${replacement}`,
  unknownType: () => "n'est pas un type de JSON Schema",
  unresolved: (reference) => `ne peut pas résoudre ${reference}`,
  glob: (glob, replacement) => `contient le glob ${glob} au lieu d'une expression régulière : écrivez ${replacement}`,
};
