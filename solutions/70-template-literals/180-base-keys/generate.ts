import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, some, chance, properties, object, value, feature, union, literal }) => {
  const locales = some(['en', 'cy', 'pt_BR', 'e'], 1, 2)
  const key = (): string => {
    const base = pick(['', 'title', 'wall_text', 'a_b_c', '_id', 'title_', 'en', 'en_title', 'title_en', 'title_en_gb', 'length'])
    const suffix = pick(['', '_en', '_en', '_cy', '_pt_BR', '_pt_br', '_pt-BR', '_pt', '_BR', '_e', 'en', '-en', '_EN', '_en_', '_eng'])
    if (locales.includes(suffix.includes('pt') || suffix === '_BR' ? 'pt_BR' : 'en')) feature(suffix === '_en' ? base : suffix)
    return base + suffix || 'x'
  }
  const names = [...new Set(list(key, 0, 3))]
  const others = chance(0.3) ? properties(1, 2, { keys: ['number', 'symbol'] }) : []
  const own = properties(names.length, names.length, { keys: ['plain'], value: () => value({ also: ['never', 'any', 'unknown'] }) }).map((one, at) => ({ ...one, key: { ...one.key, source: literal(names[at]) } }))
  const bases = names.flatMap((name) => locales.filter((one) => name.endsWith(`_${one}`)).map((one) => name.slice(0, -one.length - 1)))
  return { type: `BaseKeys<${object([...own, ...others], { named: true })}, ${union(locales.map(literal))}>`, expected: union(bases.map(literal)) }
}
