// The test is the wrong way round: it asks whether `V` fits the property. That lets `number | null`
// in and keeps `0 | 4 | 8` out. The property's type goes on the left of `extends`.
export type PickByType<T, V> = { [Key in keyof T as V extends T[Key] ? Key : never]: T[Key] }
