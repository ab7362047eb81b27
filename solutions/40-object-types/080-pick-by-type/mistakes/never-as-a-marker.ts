// A property of type `never` fits every `V`, but it has been dropped. If `never` marks the values
// that failed the test, it cannot be told from one that was there already. Let the test decide the
// key directly.
type Marked<T, V> = { [Key in keyof T]: T[Key] extends V ? T[Key] : never }

export type PickByType<T, V> = {
  [Key in keyof T as [Required<Marked<T, V>>[Key]] extends [never] ? never : Key]: T[Key]
}
