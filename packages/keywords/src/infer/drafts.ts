export interface Uris {
  draft3: "draft-03";
  draft4: "draft-04";
  draft6: "draft-06";
  draft7: "draft-07";
  draft2019: "draft/2019-09";
  draft2020: "draft/2020-12";
}

/** A published draft, by the name of its plugin. A union stands for "one of these". */
export type Draft = keyof Uris;

export type Since4 = Exclude<Draft, "draft3">;
export type Since6 = Exclude<Since4, "draft4">;
export type Since2019 = Exclude<Since6, "draft6" | "draft7">;
export type Since2020 = Exclude<Since2019, "draft2019">;

type Spellings<Path extends string> = `http${"" | "s"}://json-schema.org/${Path}${"" | "#"}`;

/** The draft that a meta-schema URI names; `never` for any other, whose keywords may mean anything. */
export type DraftNamed<Uri, Default> = [Uri] extends [undefined | Spellings<"schema">]
  ? Default
  : { [Name in Draft]: [Uri] extends [Spellings<`${Uris[Name]}/schema`>] ? Name : never }[Draft];
