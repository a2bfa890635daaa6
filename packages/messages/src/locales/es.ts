import type { Locale, LocalePhrases } from "../api/locale.js";
import { inSchema } from "../schema-phrases/es.js";

const count = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;
const items = (n: number, what?: string): string =>
  `${count(n, "elemento", "elementos")}${what ? ` que ${n === 1 ? "sea" : "sean cada uno"} ${what}` : ""}`;

export const es: Locale = {
  tag: "es",
  phrases: {
    types: {
      string: "una cadena",
      number: "un número",
      integer: "un número entero",
      fraction: "un número decimal",
      boolean: "un booleano",
      array: "una lista",
      object: "un objeto",
      null: "null",
    },
    and: "y",
    or: "o",
    root: "(raíz)",
    namedType: (name) => `un valor de tipo ${name}`,
    more: (n) => `${n} más`,
    found: (value) => `se encontró ${value}`,
    matching: (schema) => `del tipo ${schema}`,
    having: (properties) => `con ${properties}`,
    containing: (property, item) => `${property} que contenga ${item}`,
    setTo: (property, value) => `${property} igual a ${value}`,
    didYouMean: (message, suggestion) => `${message}; ¿quiso decir ${suggestion}?`,
    given: (message, properties) => `${message}, debido a ${properties}`,
    forExample: (message, example) => `${message}, por ejemplo ${example}`,

    mustBe: (expected, actual) => `debe ser ${expected}${actual ? `, no ${actual}` : ""}`,
    mustBeOneOf: (values) => `debe ser uno de estos valores: ${values}`,
    mustNotBe: (what) => `no debe ser ${what}`,
    notAllowed: () => "no se permite aquí",
    rule: (keyword, value) => `debe cumplir la regla ${keyword}${value ? `: ${value}` : ""}`,

    minimum: (limit) => `debe ser como mínimo ${limit}`,
    maximum: (limit) => `debe ser como máximo ${limit}`,
    exclusiveMinimum: (limit) => `debe ser mayor que ${limit}`,
    exclusiveMaximum: (limit) => `debe ser menor que ${limit}`,
    multipleOf: (divisor) => `debe ser múltiplo de ${divisor}`,

    minLength: (n) => `debe tener al menos ${count(n, "carácter", "caracteres")}`,
    maxLength: (n) => `debe tener como máximo ${count(n, "carácter", "caracteres")}`,
    pattern: (pattern) => `debe coincidir con el patrón ${pattern}`,
    notPattern: (pattern) => `no debe coincidir con el patrón ${pattern}`,
    format: (name) => `debe tener el formato ${name}`,
    contentEncoding: (encoding) => `debe usar la codificación ${encoding}`,
    contentMediaType: (mediaType) => `debe contener ${mediaType} válido`,

    minItems: (n) => `debe tener al menos ${items(n)}`,
    maxItems: (n) => `debe tener como máximo ${items(n)}`,
    uniqueItems: (first, second) =>
      `no debe tener duplicados: los elementos en los índices ${first} y ${second} son iguales`,
    extraItem: (index) => `no se permite: la lista no admite ningún elemento en el índice ${index}`,
    minContains: (n, what) => `debe contener al menos ${items(n, what)}`,
    maxContains: (n, what) => `debe contener como máximo ${items(n, what)}`,

    minProperties: (n) => `debe tener al menos ${count(n, "propiedad", "propiedades")}`,
    maxProperties: (n) => `debe tener como máximo ${count(n, "propiedad", "propiedades")}`,
    required: (property) => `debe tener la propiedad obligatoria ${property}`,
    requiredBy: (property, requiredBy) => `debe tener la propiedad ${property} si tiene ${requiredBy}`,
    mustHave: (properties) => `debe tener la propiedad ${properties}`,
    mustHaveAll: (properties) => `debe tener las propiedades ${properties}`,
    butHas: (message, key) => `${message}, pero tiene ${key}`,
    fieldRequired: () => "es obligatorio",
    fieldRequiredBy: (requiredBy) => `es obligatorio si se indica ${requiredBy}`,
    fieldMisspelt: (message, key) => `${message}; ¿es ${key} una errata?`,
    extraProperty: (property) => `no se permite: propiedad inesperada ${property}`,
    knownProperties: (message, properties) => `${message}; se esperaba ${properties}`,
    knownPatterns: (message, patterns) => `${message}; se esperaba un nombre que coincida con ${patterns}`,
    propertyName: (property, reason) => `no se permite: el nombre ${property} ${reason}`,
    inside: (path, message) => `${path} ${message}`,
    onlyOneOf: (properties) => `debe tener solo una de las propiedades ${properties}`,
    mustNotHave: (properties) => `no debe tener la propiedad ${properties}`,
    mustNotHaveTogether: (properties) => `no debe tener ${properties} a la vez`,
    not: (schema) => `no debe coincidir con ${schema}`,
    noAlternative: (n, names) =>
      `debe coincidir con ${n === 1 ? "la única alternativa" : `una de las ${n} alternativas`}${names ? `: ${names}` : ""}`,
    either: (messages, more) =>
      `${messages.join(", o bien ")}${more ? ` (o ${count(more, "opción", "opciones")} más)` : ""}`,
    twoAlternatives: (first, second) =>
      `debe coincidir con una sola alternativa, pero coincide con la ${first} y la ${second}`,

    requiredAll: (properties) => `debe tener las propiedades obligatorias ${properties}`,
    whichMustBe: (message, values) => `${message}, con el valor ${values}`,

    removeQuotes: (message) => `${message}: quite las comillas`,
    addQuotes: (message, text) => `${message}: ponga ${text} entre comillas`,
    write: (message, value) => `${message}: escriba ${value}`,
    leftEmpty: (message) => `${message}: falta el valor`,
    makeList: (message, example) => `${message}: conviértalo en una lista, por ejemplo ${example}`,
    dropList: (message, example) => `${message}: escriba ${example}, sin la lista`,
    eachItem: (message, what) => `${message}; cada elemento debe ser ${what}`,
    eachValue: (message, what) => `${message}; el valor de cada clave debe ser ${what}`,
    objectWith: (properties) => `un objeto con ${properties}`,
    objectSuchAs: (properties) => `un objeto con claves como ${properties}`,

    looksLike: (example, pattern) => `debe tener la forma de ${example}${pattern ? ` (patrón ${pattern})` : ""}`,
    namedPattern: (name, pattern) => `debe ajustarse a la descripción ${name} (patrón ${pattern})`,
    startsWith: (texts) => `debe empezar por ${texts}`,
    endsWith: (texts) => `debe terminar en ${texts}`,
    contains: (texts) => `debe contener ${texts}`,
    containsOnly: (characters) => `solo puede contener los caracteres ${characters}`,
    containsNone: (characters) => `no debe contener ${characters}`,
    length: (n) => `debe tener exactamente ${count(n, "carácter", "caracteres")}`,
    noSpace: () => "no debe contener espacios",
    notBlank: () => "no debe estar en blanco",

    unknownProperty: () => "no se permite",
    nameRule: (message, rule) => `${message}; aquí un nombre ${rule}`,
    otherNames: (message, rule) => `${message}; cualquier otro nombre ${rule}`,
    belongs: (message, keys, n, place) => `${message}: ${keys} ${n === 1 ? "va" : "van"} ${place}`,
    under: (key) => `dentro de ${key}`,
    beside: (key) => `un nivel más arriba, junto a ${key}`,
    rename: (message, key, name) => `${message}: cambie el nombre ${key} por ${name}`,

    because: (message, reasons) => `${message}, porque ${reasons}`,
    propertyIsSet: (property, holds) => `${holds ? "" : "no "}se indica ${property}`,
    propertyIs: (property, value, holds) => `${property} ${holds ? "" : "no "}es ${value}`,
    propertyHas: (property, item, holds) => `${property} ${holds ? "" : "no "}contiene ${item}`,

    inSchema,
  } satisfies LocalePhrases,
};
