// `Readonly` is applied to the property's type here, which locks what is inside the value and leaves
// the key writable. The modifier belongs on the key.
export type ReadonlyByKeys<T, K extends keyof T> = { [Key in keyof T]: Key extends K ? Readonly<T[Key]> : T[Key] }
