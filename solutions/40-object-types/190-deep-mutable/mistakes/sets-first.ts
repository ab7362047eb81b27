// A map has come out as a set. It has all the members of a `ReadonlySet`, so it can match that pattern;
// test for maps first.
export type DeepMutable<T> = T extends Function | Date
  ? T
  : T extends ReadonlySet<infer Member>
    ? Set<DeepMutable<Member>>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<DeepMutable<Key>, DeepMutable<Value>>
      : T extends object
        ? { -readonly [Key in keyof T]: DeepMutable<T[Key]> }
        : T
