// Reading a schema's type, which may say much less than the schema: `string` for "object", or a key that is optional.

export type IsAny<T> = 0 extends 1 & T ? true : false;

export type IsUnion<T, Whole = T> = true extends (T extends unknown ? ([Whole] extends [T] ? false : true) : never)
  ? true
  : false;

/** Whether the type says which keys the object has. */
export type HasKnownKeys<T> = string extends keyof T
  ? false
  : IsUnion<T> extends true
    ? false
    : [T] extends [Required<T>]
      ? true
      : false;

/** The value of a keyword; `undefined` if it is absent, `unknown` for `any`. */
export type At<S, Keyword extends string> = Keyword extends keyof S
  ? IsAny<S[Keyword]> extends true
    ? unknown
    : S[Keyword]
  : undefined;

/** Whether the type says which items the list has, and they are few enough to look at each. */
export type IsShortList<List> = [List] extends [readonly unknown[]]
  ? IsUnion<List["length"]> extends true
    ? false
    : number extends List["length"]
      ? false
      : "100" extends keyof List
        ? false
        : true
  : false;

/** `Name` if it is one string; `never` for `string`, a pattern or a choice. */
export type OneName<Name> = [Name] extends [string]
  ? IsUnion<Name> extends true
    ? never
    : Record<never, never> extends Record<Name, true>
      ? never
      : Name
  : never;

/** The names that a list certainly holds. */
export type NamesIn<List> =
  IsShortList<List> extends true ? { [Index in keyof List]: OneName<List[Index]> }[number & keyof List] : never;

export type Writable<T> = T extends object ? { -readonly [Key in keyof T]: Writable<T[Key]> } : T;
