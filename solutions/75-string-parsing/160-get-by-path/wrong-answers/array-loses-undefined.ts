// An array's member loses its own undefined.
type AsNumber<Key extends string> = Key extends `${infer N extends number}` ? N : Key
type Step<T, Key extends string> = T extends unknown
  ? Key extends keyof T
    ? T[Key]
    : AsNumber<Key> extends keyof T
      ? Exclude<T[AsNumber<Key>], T extends readonly unknown[] ? undefined : never>
      : undefined
  : never
export type Get<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Get<Step<T, Key>, Rest>
  : Step<T, Path>
