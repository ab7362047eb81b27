import type { Generate } from 'typedrill'

export const generate: Generate = ({ properties, object, pick, chance, anyValue }) => {
  const nested = (): string => (chance(0.2) ? pick(["'Text/HTML'", '{ MaxAge: number }', '{ Path: string }[]']) : anyValue())
  const all = properties(0, 4, { value: nested }).filter(({ key }) => key.source !== 'Id').map((one) => {
    const { kind, source } = one.key
    const shouted = pick([source, source.toUpperCase(), source.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()), source.replace('e', 'É'), source.replace('s', 'ß').replace('a', 'A')])
    return kind === 'symbol' ? one : { ...one, key: { ...one.key, source: shouted } }
  })
  const lowered = all.map((one) => (one.key.kind === 'symbol' ? one : { ...one, key: { ...one.key, source: one.key.source.toLowerCase() } }))
  if (chance(0.1)) return { type: `keyof LowercaseKeys<${object(all)}>`, expected: `keyof ${object(lowered)}` }
  return { type: `Debug<LowercaseKeys<${object(all, { named: true })}>>`, expected: object(lowered) }
}
