export type HandlerName<E extends string> = E extends `${infer First}${infer Rest}`
  ? `on${Uppercase<First>}${Rest}`
  : never
