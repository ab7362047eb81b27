// The keys of a map are unlocked at their top level only. They need the same recursion as its
// values.
type Leaf = Function | Date
type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

export type DeepMutable<T> = T extends Leaf
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key extends Leaf ? Key : Mutable<Key>, DeepMutable<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<DeepMutable<Member>>
      : T extends object
        ? { -readonly [Key in keyof T]: DeepMutable<T[Key]> }
        : T
