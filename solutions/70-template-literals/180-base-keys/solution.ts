type WithoutSuffix<Key, Locale extends string> = Key extends `${infer Base}_${Locale}` ? Base : never

export type BaseKeys<T, Locale extends string> = WithoutSuffix<keyof T, Locale>
