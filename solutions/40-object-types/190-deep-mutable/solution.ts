type Leaf = Function | Date

export type DeepMutable<T> = T extends Leaf
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<DeepMutable<Key>, DeepMutable<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<DeepMutable<Member>>
      : T extends object
        ? { -readonly [Key in keyof T]: DeepMutable<T[Key]> }
        : T
