export type EventName<H extends string> = H extends `on${infer First}${infer Rest}`
  ? First extends Lowercase<First>
    ? never
    : `${Lowercase<First>}${Rest}`
  : never
