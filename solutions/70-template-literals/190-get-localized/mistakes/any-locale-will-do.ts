// With a union of locales, a base key is accepted if just one of them has it, as in `BaseKeys`. Work
// out the locales from the base key instead, so that every member has to fit.
type BasesOf<Key, Locale extends string> = Key extends `${infer Base}_${Locale}` ? Base : never

export function getLocalized<T extends object, Locale extends string, Base extends BasesOf<keyof T, Locale>>(
  record: T,
  base: Base,
  locale: Locale,
): T[`${Base}_${Locale}` & keyof T] {
  return Object(record)[[base, locale].join('_')] as never
}
