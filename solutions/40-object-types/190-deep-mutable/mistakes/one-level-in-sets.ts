// The members of a set are unlocked at their top level only. They can hold anything that a property
// can, so they need the same recursion.
type Leaf = Function | Date
type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

export type DeepMutable<T> = T extends Leaf
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<DeepMutable<Key>, DeepMutable<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<Mutable<Member>>
      : T extends object
        ? { -readonly [Key in keyof T]: DeepMutable<T[Key]> }
        : T
