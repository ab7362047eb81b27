// With a hole on each side, `_` matches the first underscore, so `wall_text_en` is cut after `wall`.
// Put the locale itself in the pattern, so that it is matched at the end.
type WithoutSuffix<Key, Locale> = Key extends `${infer Base}_${infer Suffix}`
  ? Suffix extends Locale
    ? Base
    : never
  : never

export type BaseKeys<T, Locale extends string> = WithoutSuffix<keyof T, Locale>
