// Maps each key to its base or to `never`, and indexes the result to get the union.
export type BaseKeys<T, Locale extends string> = {
  [Key in keyof T]-?: Key extends `${infer Base}_${Locale}` ? Base : never
}[keyof T]
