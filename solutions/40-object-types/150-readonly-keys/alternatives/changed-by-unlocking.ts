// A key is readonly if removing `readonly` changes its property. `Same` is the test of identity, written out.
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false
type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

export type ReadonlyKeys<T> = keyof {
  [Key in keyof T as Same<Pick<T, Key>, Mutable<Pick<T, Key>>> extends true ? never : Key]: 0
}
