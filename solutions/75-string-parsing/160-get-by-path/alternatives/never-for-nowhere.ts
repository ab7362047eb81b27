// The same walk, but a path that can only give `undefined` gives `never`.
type AsNumber<Key extends string> = Key extends `${infer N extends number}` ? N : Key

type Step<T, Key extends string> = T extends unknown
  ? Key extends keyof T
    ? T[Key]
    : AsNumber<Key> extends keyof T
      ? T[AsNumber<Key>]
      : undefined
  : never

type Follow<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Follow<Step<T, Key>, Rest>
  : Step<T, Path>

export type Get<T, Path extends string> = [Follow<T, Path>] extends [undefined] ? never : Follow<T, Path>
