export function getLocalized(record: object, base: string, locale: string): unknown {
  return Object(record)[[base, locale].join('_')] as never
}
