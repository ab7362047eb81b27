export type BaseKeys<T, Locale extends string> = keyof {
  [Key in keyof T as Key extends `${infer Base}_${Locale}` ? Base : never]: unknown
}
