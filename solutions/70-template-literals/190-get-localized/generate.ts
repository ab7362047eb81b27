import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, some, chance, feature, union, given, literal }) => {
  const [bases, locales] = [['title', 'wall_text', 'wall', 'title_en'], ['en', 'cy', 'eng', 'en-GB', 'EN']]
  const base = pick(bases)
  const keys = new Set([`${base}_en`, ...some(bases.flatMap((one) => [one, ...locales.map((locale) => `${one}_${locale}`)]), 0, 3), ...some([`${base}_cy`], 0, 1)])
  const fields = new Map([...keys].map((key) => [key, { optional: chance(0.25), type: pick(['string', 'number', 'string | null', 'string | undefined', "'Oban'", 'string[]']) }]))
  const record = given(`declare const record: { ${[...fields].map(([key, one]) => `${key.includes('-') ? literal(key) : key}${one.optional ? '?' : ''}: ${one.type}`).join('; ')} }`)
  const asked = chance(0.8) ? base : pick(bases)
  const wanted = pick([['en'], ['en'], ['cy'], ['en', 'cy'], some(locales, 1, 3), ['']])
  const isWide = chance(0.05)
  const locale = wanted.length === 1 && !isWide ? literal(wanted[0]) : given(`declare const locale: ${isWide ? 'string' : union(wanted.map(literal))}`)
  const call = `getLocalized(${record}, ${literal(asked)}, ${locale})`
  const found = wanted.flatMap((one) => fields.get(`${asked}_${one}`) ?? [])
  feature(`${asked}: ${found.length} of ${wanted.length}, optional ${found.some(({ optional }) => optional)}`)
  if (found.length === 1 && wanted.length === 1) feature(`${found[0]?.type}, optional ${found[0]?.optional}`)
  if (isWide || found.length < wanted.length) return { use: call, refused: true }
  return { call, expected: union(found.flatMap(({ optional, type }) => (optional ? [type, 'undefined'] : [type]))) }
}
