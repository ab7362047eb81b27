// One key without a suffix makes the whole result `never`: `keyof T` is tested as a lump. Only a bare
// type parameter distributes, so hand the keys to a helper type.
export type BaseKeys<T, Locale extends string> = keyof T extends `${infer Base}_${Locale}` ? Base : never
