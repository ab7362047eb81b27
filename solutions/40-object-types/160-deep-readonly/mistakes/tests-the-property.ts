// An object that is optional or in a union stays writable. A test of the property's type judges
// `Clock | undefined` as a whole. Test a bare type parameter, so that the union is split.
export type DeepReadonly<T> = {
  readonly [Key in keyof T]: T[Key] extends Function ? T[Key] : T[Key] extends object ? DeepReadonly<T[Key]> : T[Key]
}
