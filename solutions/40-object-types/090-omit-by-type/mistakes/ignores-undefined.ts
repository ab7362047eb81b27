// An optional property is judged here as if it were required. Its type includes `undefined`, so it
// should stay unless `V` allows that too. Test the property as `T` declares it.
export type OmitByType<T, V> = { [Key in keyof T as Required<T>[Key] extends V ? never : Key]: T[Key] }
