// The locale is checked but not remembered, so the result covers every translation of the field.
// Give the locale a type parameter of its own, and build the key from that.
type LocalesOf<Key, Base extends string> = Key extends `${Base}_${infer Locale}` ? Locale : never

export function getLocalized<T extends object, Base extends string>(
  record: T,
  base: Base,
  locale: LocalesOf<keyof T, Base>,
): T[`${Base}_${string}` & keyof T] {
  return Object(record)[[base, locale].join('_')] as never
}
