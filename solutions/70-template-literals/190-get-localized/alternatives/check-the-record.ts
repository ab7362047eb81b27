// Leaves the locale free and checks the record: its type becomes `never` if it lacks the joined key.
type HasKeys<T, Keys> = [Keys] extends [keyof T] ? unknown : never
type Lookup<T, Key> = Key extends keyof T ? T[Key] : never

export function getLocalized<T, Base extends string, Locale extends string>(
  record: T & HasKeys<T, `${Base}_${Locale}`>,
  base: Base,
  locale: Locale,
): Lookup<T, `${Base}_${Locale}`> {
  return Object(record)[[base, locale].join('_')] as never
}
