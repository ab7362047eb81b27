// Rebuilds plain arrays and maps the rest. A list is a plain array if an array of its own members would fit it.
export type DeepRequired<T> = T extends Function | Date
  ? T
  : T extends readonly (infer Member)[]
    ? Member[] extends T
      ? T extends unknown[]
        ? DeepRequired<Member>[]
        : readonly DeepRequired<Member>[]
      : Inside<Required<T>>
    : T extends object
      ? Inside<Required<T>>
      : T

type Inside<T> = { [Key in keyof T]: DeepRequired<T[Key]> }
