// The base key and the locale are each checked against the whole record, so a locale that only other
// fields have gets through. The locales on offer must depend on the base key.
type LastPart<Key> = Key extends `${string}_${infer Rest}` ? LastPart<Rest> : Key & string
type BasesOf<Key> = Key extends `${infer Base}_${LastPart<Key>}` ? Base : never

export function getLocalized<T extends object, Base extends BasesOf<keyof T>, Locale extends LastPart<keyof T>>(
  record: T,
  base: Base,
  locale: Locale,
): T[`${Base}_${Locale}` & keyof T] {
  return Object(record)[[base, locale].join('_')] as never
}
