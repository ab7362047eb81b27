// Splits off functions and primitives first, and has a helper choose between maps, sets and other objects.
type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

type MutableObject<T> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? Map<DeepMutable<Key>, DeepMutable<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<DeepMutable<Member>>
      : Mutable<{ [Key in keyof T]: DeepMutable<T[Key]> }>

// A `Date` can go through the mapping: its methods are functions, so it comes out with the same members.
export type DeepMutable<T> = T extends (...args: never[]) => unknown ? T : T extends object ? MutableObject<T> : T
