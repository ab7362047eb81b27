// An object that is optional or in a union stays writable. A test judges `Clock | undefined` as a
// whole, unless a bare type parameter stands before `extends`. Let the union be split.
export type DeepReadonly<T> = {
  readonly [Key in keyof T]: T[Key] extends Function ? T[Key] : T[Key] extends object ? DeepReadonly<T[Key]> : T[Key]
}
