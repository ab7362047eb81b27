// The collections are unlocked, but what they hold is not. Send the inferred keys, values and members
// through the recursion too.
export type DeepMutable<T> = T extends Function | Date
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Value>
    : T extends ReadonlySet<infer Member>
      ? Set<Member>
      : T extends object
        ? { -readonly [Key in keyof T]: DeepMutable<T[Key]> }
        : T
