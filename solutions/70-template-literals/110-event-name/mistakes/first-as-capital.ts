// A digit or `_` is its own upper case, so comparing with `Uppercase` takes it for a capital. Only a
// real capital differs from its lower case.
export type EventName<H extends string> = H extends `on${infer First}${infer Rest}`
  ? First extends Uppercase<First>
    ? `${Lowercase<First>}${Rest}`
    : never
  : never
