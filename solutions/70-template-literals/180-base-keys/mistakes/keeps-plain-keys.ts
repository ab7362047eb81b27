// Keys with no locale suffix come through unchanged. They are not translated fields, so the branch
// for a key that does not fit should add nothing to the union.
type WithoutSuffix<Key, Locale extends string> = Key extends `${infer Base}_${Locale}` ? Base : Key

export type BaseKeys<T, Locale extends string> = WithoutSuffix<keyof T, Locale>
