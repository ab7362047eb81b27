// Does by hand what `Capitalize` does: splits off the first character, and puts it in upper case.
export type HandlerName<E extends string> = E extends `${infer First}${infer Rest}`
  ? `on${Uppercase<First>}${Rest}`
  : never
