export type BaseKeys<T, Locale extends string> = {
  [Key in keyof T]-?: Key extends `${infer Base}_${Locale}` ? Base : never
}[keyof T]
