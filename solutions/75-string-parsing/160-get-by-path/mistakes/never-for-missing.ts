// The result hides that the value may not be there. A `null`, an optional key or a member that lacks
// the key has to add `undefined`; if such a step gives `never`, it vanishes from the union.
type AsNumber<Key extends string> = Key extends `${infer N extends number}` ? N : Key

type Step<T, Key extends string> = T extends unknown
  ? Key extends keyof T
    ? T[Key]
    : AsNumber<Key> extends keyof T
      ? T[AsNumber<Key>]
      : never
  : never

export type Get<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Get<Step<T, Key>, Rest>
  : Step<T, Path>
