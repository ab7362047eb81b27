type LocalesOf<Key, Base extends string> = Key extends `${Base}_${infer Locale}` ? Locale : never

export function getLocalized<T extends object, Base extends string, Locale extends LocalesOf<keyof T, Base>>(
  record: T,
  base: Base,
  locale: Locale,
): T[`${Base}_${Locale}` & keyof T] {
  return Object(record)[[base, locale].join('_')] as never
}
