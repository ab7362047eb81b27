// The results are right, but a key that does not exist is not refused. A return type cannot reject a
// call: the check has to be on a parameter or in a constraint.
export function getLocalized<T extends object, Base extends string, Locale extends string>(
  record: T,
  base: Base,
  locale: Locale,
): T[`${Base}_${Locale}` & keyof T] {
  return Object(record)[[base, locale].join('_')] as never
}
