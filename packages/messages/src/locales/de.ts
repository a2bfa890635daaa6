import type { Locale, LocalePhrases } from "../api/locale.js";
import { inSchema } from "../schema-phrases/de.js";

const count = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;
const contain = (bound: string, n: number, what: string | undefined): string =>
  `${bound} ${count(n, "Element", "Elemente")} enthalten${what ? (n === 1 ? `, das ${what} ist` : `, die jeweils ${what} sind`) : ""}`;

export const de: Locale = {
  tag: "de",
  phrases: {
    types: {
      string: "eine Zeichenkette",
      number: "eine Zahl",
      integer: "eine ganze Zahl",
      fraction: "eine Dezimalzahl",
      boolean: "ein Wahrheitswert",
      array: "eine Liste",
      object: "ein Objekt",
      null: "null",
    },
    and: "und",
    or: "oder",
    root: "(Wurzel)",
    namedType: (name) => `ein Wert vom Typ ${name}`,
    more: (n) => `${n} weitere`,
    found: (value) => `gefunden: ${value}`,
    matching: (schema) => `nach ${schema} gültig`,
    having: (properties) => `mit ${properties}`,
    containing: (property, item) => `${property} (mit ${item})`,
    setTo: (property, value) => `${property} (Wert: ${value})`,
    didYouMean: (message, suggestion) => `${message}; meinten Sie ${suggestion}?`,
    given: (message, properties) => `${message}, wegen ${properties}`,
    forExample: (message, example) => `${message}, zum Beispiel ${example}`,

    mustBe: (expected, actual) => `muss ${expected} sein${actual ? `, ist aber ${actual}` : ""}`,
    mustBeOneOf: (values) => `muss einer dieser Werte sein: ${values}`,
    mustNotBe: (what) => `darf nicht ${what} sein`,
    notAllowed: () => "ist hier nicht erlaubt",
    rule: (keyword, value) => `muss die Regel ${keyword} erfüllen${value ? `: ${value}` : ""}`,

    minimum: (limit) => `muss mindestens ${limit} sein`,
    maximum: (limit) => `darf höchstens ${limit} sein`,
    exclusiveMinimum: (limit) => `muss größer als ${limit} sein`,
    exclusiveMaximum: (limit) => `muss kleiner als ${limit} sein`,
    multipleOf: (divisor) => `muss ein Vielfaches von ${divisor} sein`,

    minLength: (n) => `muss mindestens ${n} Zeichen lang sein`,
    maxLength: (n) => `darf höchstens ${n} Zeichen lang sein`,
    pattern: (pattern) => `muss dem Muster ${pattern} entsprechen`,
    notPattern: (pattern) => `darf nicht dem Muster ${pattern} entsprechen`,
    format: (name) => `muss das Format ${name} haben`,
    contentEncoding: (encoding) => `muss als ${encoding} kodiert sein`,
    contentMediaType: (mediaType) => `muss gültiges ${mediaType} enthalten`,

    minItems: (n) => `muss mindestens ${count(n, "Element", "Elemente")} haben`,
    maxItems: (n) => `darf höchstens ${count(n, "Element", "Elemente")} haben`,
    uniqueItems: (first, second) =>
      `darf keine Duplikate enthalten: Die Elemente an Index ${first} und ${second} sind gleich`,
    extraItem: (index) => `ist nicht erlaubt: Die Liste sieht an Index ${index} kein Element vor`,
    minContains: (n, what) => contain("muss mindestens", n, what),
    maxContains: (n, what) => contain("darf höchstens", n, what),

    minProperties: (n) => `muss mindestens ${count(n, "Eigenschaft", "Eigenschaften")} haben`,
    maxProperties: (n) => `darf höchstens ${count(n, "Eigenschaft", "Eigenschaften")} haben`,
    required: (property) => `muss die Eigenschaft ${property} haben`,
    requiredBy: (property, requiredBy) => `muss neben ${requiredBy} auch die Eigenschaft ${property} haben`,
    mustHave: (properties) => `muss die Eigenschaft ${properties} haben`,
    mustHaveAll: (properties) => `muss die Eigenschaften ${properties} haben`,
    butHas: (message, key) => `${message}, hat aber ${key}`,
    fieldRequired: () => "ist erforderlich",
    fieldRequiredBy: (requiredBy) => `ist erforderlich, wenn ${requiredBy} angegeben ist`,
    fieldMisspelt: (message, key) => `${message}; ist ${key} ein Tippfehler?`,
    extraProperty: (property) => `ist nicht erlaubt: unerwartete Eigenschaft ${property}`,
    knownProperties: (message, properties) => `${message}; erwartet wird ${properties}`,
    knownPatterns: (message, patterns) => `${message}; erwartet wird ein Name nach dem Muster ${patterns}`,
    propertyName: (property, reason) => `ist nicht erlaubt: Der Name ${property} ${reason}`,
    inside: (path, message) => `${path} ${message}`,
    onlyOneOf: (properties) => `darf nur eine der Eigenschaften ${properties} haben`,
    mustNotHave: (properties) => `darf die Eigenschaft ${properties} nicht haben`,
    mustNotHaveTogether: (properties) => `darf ${properties} nicht zugleich haben`,
    not: (schema) => `darf ${schema} nicht entsprechen`,
    noAlternative: (n, names) =>
      `muss ${n === 1 ? "der einzigen Alternative" : `einer von ${n} Alternativen`} entsprechen${names ? `: ${names}` : ""}`,
    either: (messages, more) =>
      `${messages.join(", oder ")}${more ? ` (oder ${count(more, "weitere Möglichkeit", "weitere Möglichkeiten")})` : ""}`,
    twoAlternatives: (first, second) =>
      `muss genau einer Alternative entsprechen, entspricht aber den Alternativen ${first} und ${second}`,

    requiredAll: (properties) => `muss die Eigenschaften ${properties} haben`,
    whichMustBe: (message, values) => `${message}, mit dem Wert ${values}`,

    removeQuotes: (message) => `${message}: Entfernen Sie die Anführungszeichen`,
    addQuotes: (message, text) => `${message}: Setzen Sie ${text} in Anführungszeichen`,
    write: (message, value) => `${message}: Schreiben Sie ${value}`,
    leftEmpty: (message) => `${message}: Der Wert fehlt`,
    makeList: (message, example) => `${message}: Machen Sie eine Liste daraus, etwa ${example}`,
    dropList: (message, example) => `${message}: Schreiben Sie ${example}, ohne die Liste`,
    eachItem: (message, what) => `${message}; jedes Element muss ${what} sein`,
    eachValue: (message, what) => `${message}; der Wert jedes Schlüssels muss ${what} sein`,
    objectWith: (properties) => `ein Objekt mit ${properties}`,
    objectSuchAs: (properties) => `ein Objekt mit Schlüsseln wie ${properties}`,

    looksLike: (example, pattern) => `muss aussehen wie ${example}${pattern ? ` (Muster ${pattern})` : ""}`,
    namedPattern: (name, pattern) => `muss zur Beschreibung ${name} passen (Muster ${pattern})`,
    startsWith: (texts) => `muss mit ${texts} beginnen`,
    endsWith: (texts) => `muss auf ${texts} enden`,
    contains: (texts) => `muss ${texts} enthalten`,
    containsOnly: (characters) => `darf nur die Zeichen ${characters} enthalten`,
    containsNone: (characters) => `darf ${characters} nicht enthalten`,
    length: (n) => `muss genau ${n} Zeichen lang sein`,
    noSpace: () => "darf keinen Leerraum enthalten",
    notBlank: () => "darf nicht leer sein",

    unknownProperty: () => "ist nicht erlaubt",
    nameRule: (message, rule) => `${message}; ein Name ${rule}`,
    otherNames: (message, rule) => `${message}; jeder andere Name ${rule}`,
    belongs: (message, keys, n, place) => `${message}: ${keys} ${n === 1 ? "gehört" : "gehören"} ${place}`,
    under: (key) => `unter ${key}`,
    beside: (key) => `eine Ebene höher, neben ${key}`,
    rename: (message, key, name) => `${message}: Benennen Sie ${key} in ${name} um`,

    because: (message, reasons) => `${message}, weil ${reasons}`,
    propertyIsSet: (property, holds) => `${property} ${holds ? "" : "nicht "}angegeben ist`,
    propertyIs: (property, value, holds) => `${property} ${holds ? "" : "nicht "}${value} ist`,
    propertyHas: (property, item, holds) => `in ${property} ${item} ${holds ? "vorkommt" : "fehlt"}`,

    inSchema,
  } satisfies LocalePhrases,
};
