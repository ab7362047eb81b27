// Renames each key to its base in an `as` clause, and takes `keyof` the result.
export type BaseKeys<T, Locale extends string> = keyof {
  [Key in keyof T as Key extends `${infer Base}_${Locale}` ? Base : never]: unknown
}
