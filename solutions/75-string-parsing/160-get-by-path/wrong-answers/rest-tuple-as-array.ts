// A tuple with a rest member is read as an array.
type AsNumber<Key extends string> = Key extends `${infer N extends number}` ? N : Key
type Step<T, Key extends string> = T extends unknown
  ? [T, Key] extends [readonly (infer Item)[], `${number}`] ? number extends T['length' & keyof T] ? Item : Key extends keyof T ? T[Key] : undefined
  : Key extends keyof T
    ? T[Key]
    : AsNumber<Key> extends keyof T
      ? T[AsNumber<Key>]
      : undefined
  : never
export type Get<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Get<Step<T, Key>, Rest>
  : Step<T, Path>
