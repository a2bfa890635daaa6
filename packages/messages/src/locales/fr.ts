import type { Locale, LocalePhrases } from "../api/locale.js";
import { inSchema } from "../schema-phrases/fr.js";

/** French uses the singular for zero, too. */
const count = (n: number, one: string, many: string): string => `${n} ${n < 2 ? one : many}`;
const items = (n: number, what?: string): string =>
  `${count(n, "élément", "éléments")}${what ? ` qui ${n < 2 ? "soit" : "soient chacun"} ${what}` : ""}`;

export const fr: Locale = {
  tag: "fr",
  phrases: {
    types: {
      string: "une chaîne",
      number: "un nombre",
      integer: "un entier",
      fraction: "un nombre décimal",
      boolean: "un booléen",
      array: "un tableau",
      object: "un objet",
      null: "null",
    },
    and: "et",
    or: "ou",
    root: "(racine)",
    namedType: (name) => `une valeur de type ${name}`,
    more: (n) => `${n} de plus`,
    found: (value) => `trouvé : ${value}`,
    matching: (schema) => `de la forme ${schema}`,
    having: (properties) => `avec ${properties}`,
    containing: (property, item) => `${property} contenant ${item}`,
    setTo: (property, value) => `${property} valant ${value}`,
    didYouMean: (message, suggestion) => `${message} ; vouliez-vous dire ${suggestion} ?`,
    given: (message, properties) => `${message}, en raison de ${properties}`,
    forExample: (message, example) => `${message}, par exemple ${example}`,

    mustBe: (expected, actual) => `doit être ${expected}${actual ? `, et non ${actual}` : ""}`,
    mustBeOneOf: (values) => `doit être l'une des valeurs ${values}`,
    mustNotBe: (what) => `ne doit pas être ${what}`,
    notAllowed: () => "n'est pas autorisé ici",
    rule: (keyword, value) => `doit respecter la règle ${keyword}${value ? ` : ${value}` : ""}`,

    minimum: (limit) => `doit valoir au moins ${limit}`,
    maximum: (limit) => `doit valoir au plus ${limit}`,
    exclusiveMinimum: (limit) => `doit être strictement supérieur à ${limit}`,
    exclusiveMaximum: (limit) => `doit être strictement inférieur à ${limit}`,
    multipleOf: (divisor) => `doit être un multiple de ${divisor}`,

    minLength: (n) => `doit contenir au moins ${count(n, "caractère", "caractères")}`,
    maxLength: (n) => `doit contenir au plus ${count(n, "caractère", "caractères")}`,
    pattern: (pattern) => `doit correspondre au motif ${pattern}`,
    notPattern: (pattern) => `ne doit pas correspondre au motif ${pattern}`,
    format: (name) => `doit être au format ${name}`,
    contentEncoding: (encoding) => `doit être encodé en ${encoding}`,
    contentMediaType: (mediaType) => `doit contenir un document ${mediaType} valide`,

    minItems: (n) => `doit avoir au moins ${items(n)}`,
    maxItems: (n) => `doit avoir au plus ${items(n)}`,
    uniqueItems: (first, second) =>
      `ne doit pas avoir de doublons : les éléments aux indices ${first} et ${second} sont égaux`,
    extraItem: (index) => `n'est pas autorisé : le tableau n'admet aucun élément à l'indice ${index}`,
    minContains: (n, what) => `doit contenir au moins ${items(n, what)}`,
    maxContains: (n, what) => `doit contenir au plus ${items(n, what)}`,

    minProperties: (n) => `doit avoir au moins ${count(n, "propriété", "propriétés")}`,
    maxProperties: (n) => `doit avoir au plus ${count(n, "propriété", "propriétés")}`,
    required: (property) => `doit avoir la propriété obligatoire ${property}`,
    requiredBy: (property, requiredBy) => `doit avoir la propriété ${property}, requise par ${requiredBy}`,
    mustHave: (properties) => `doit avoir la propriété ${properties}`,
    mustHaveAll: (properties) => `doit avoir les propriétés ${properties}`,
    butHas: (message, key) => `${message}, mais contient ${key}`,
    fieldRequired: () => "est obligatoire",
    fieldRequiredBy: (requiredBy) => `est obligatoire si ${requiredBy} est présent`,
    fieldMisspelt: (message, key) => `${message} ; ${key} est-il une faute de frappe ?`,
    extraProperty: (property) => `n'est pas autorisé : propriété inattendue ${property}`,
    knownProperties: (message, properties) => `${message} ; attendu : ${properties}`,
    knownPatterns: (message, patterns) => `${message} ; attendu : un nom correspondant à ${patterns}`,
    propertyName: (property, reason) => `n'est pas autorisé : le nom ${property} ${reason}`,
    inside: (path, message) => `${path} ${message}`,
    onlyOneOf: (properties) => `ne doit avoir qu'une des propriétés ${properties}`,
    mustNotHave: (properties) => `ne doit pas avoir la propriété ${properties}`,
    mustNotHaveTogether: (properties) => `ne doit pas avoir à la fois ${properties}`,
    not: (schema) => `ne doit pas correspondre à ${schema}`,
    noAlternative: (n, names) =>
      `doit correspondre à ${n === 1 ? "la seule variante" : `l'une des ${n} variantes`}${names ? ` : ${names}` : ""}`,
    either: (messages, more) =>
      `${messages.join(", ou bien ")}${more ? ` (ou ${count(more, "autre possibilité", "autres possibilités")})` : ""}`,
    twoAlternatives: (first, second) =>
      `doit correspondre à une seule variante, mais correspond aux variantes ${first} et ${second}`,

    requiredAll: (properties) => `doit avoir les propriétés obligatoires ${properties}`,
    whichMustBe: (message, values) => `${message}, avec la valeur ${values}`,

    removeQuotes: (message) => `${message} : retirez les guillemets`,
    addQuotes: (message, text) => `${message} : mettez ${text} entre guillemets`,
    write: (message, value) => `${message} : écrivez ${value}`,
    leftEmpty: (message) => `${message} : la valeur manque`,
    makeList: (message, example) => `${message} : faites-en un tableau, par exemple ${example}`,
    dropList: (message, example) => `${message} : écrivez ${example}, sans le tableau`,
    eachItem: (message, what) => `${message} ; chaque élément doit être ${what}`,
    eachValue: (message, what) => `${message} ; la valeur de chaque clé doit être ${what}`,
    objectWith: (properties) => `un objet avec ${properties}`,
    objectSuchAs: (properties) => `un objet avec des clés comme ${properties}`,

    looksLike: (example, pattern) => `doit ressembler à ${example}${pattern ? ` (motif ${pattern})` : ""}`,
    namedPattern: (name, pattern) => `doit répondre à la description ${name} (motif ${pattern})`,
    startsWith: (texts) => `doit commencer par ${texts}`,
    endsWith: (texts) => `doit se terminer par ${texts}`,
    contains: (texts) => `doit contenir ${texts}`,
    containsOnly: (characters) => `ne doit contenir que les caractères ${characters}`,
    containsNone: (characters) => `ne doit pas contenir ${characters}`,
    length: (n) => `doit contenir exactement ${count(n, "caractère", "caractères")}`,
    noSpace: () => "ne doit pas contenir d'espace",
    notBlank: () => "ne doit pas être vide",

    unknownProperty: () => "n'est pas autorisé",
    nameRule: (message, rule) => `${message} ; ici, un nom ${rule}`,
    otherNames: (message, rule) => `${message} ; tout autre nom ${rule}`,
    belongs: (message, keys, n, place) => `${message} : ${keys} ${n === 1 ? "se place" : "se placent"} ${place}`,
    under: (key) => `sous ${key}`,
    beside: (key) => `un niveau plus haut, à côté de ${key}`,
    rename: (message, key, name) => `${message} : renommez ${key} en ${name}`,

    because: (message, reasons) => `${message}, car ${reasons}`,
    propertyIsSet: (property, holds) => `${property} ${holds ? "est présent" : "est absent"}`,
    propertyIs: (property, value, holds) => `${property} ${holds ? "est" : "n'est pas"} ${value}`,
    propertyHas: (property, item, holds) => `${property} ${holds ? "contient" : "ne contient pas"} ${item}`,

    inSchema,
  } satisfies LocalePhrases,
};
