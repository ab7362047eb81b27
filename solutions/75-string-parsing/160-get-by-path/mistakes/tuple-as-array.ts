// A position past the end of a tuple gives all of its members, as if it were an array. Index with
// the number itself, and the compiler will tell the two apart.
type AsNumber<Key extends string> = Key extends `${infer N extends number}` ? N : Key

type Step<T, Key extends string> = T extends unknown
  ? Key extends keyof T
    ? T[Key]
    : AsNumber<Key> extends keyof T
      ? T extends readonly unknown[]
        ? T[number]
        : T[AsNumber<Key>]
      : undefined
  : never

export type Get<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Get<Step<T, Key>, Rest>
  : Step<T, Path>
