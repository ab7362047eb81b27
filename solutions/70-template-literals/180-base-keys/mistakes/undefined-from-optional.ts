// `undefined` has joined the keys. A mapped type copies `?`, and indexing an optional property adds
// `undefined`, so remove the modifier first.
export type BaseKeys<T, Locale extends string> = {
  [Key in keyof T]: Key extends `${infer Base}_${Locale}` ? Base : never
}[keyof T]
