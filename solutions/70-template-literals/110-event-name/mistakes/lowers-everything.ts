// `Lowercase` flattens the later capitals too: `rateChange` becomes `ratechange`. Only the first
// character after `on` changes.
export type EventName<H extends string> = H extends `on${infer Rest}`
  ? Rest extends Uncapitalize<Rest>
    ? never
    : Lowercase<Rest>
  : never
