// Infers the character after `on` by itself. It is a capital if `Lowercase` changes it.
export type EventName<H extends string> = H extends `on${infer First}${infer Rest}`
  ? First extends Lowercase<First>
    ? never
    : `${Lowercase<First>}${Rest}`
  : never
