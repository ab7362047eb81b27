import type { Generate } from 'typedrill'

/** A shape, settings that fit it, their type, and the same settings with one fault. */
type Sample = { shape: string; source: string; type: string; faulty: string }

const LEAVES = [
  ['number', '4', "'4'"],
  ['number', '-1', 'undefined'],
  ['string', "'dry'", 'null'],
  ['boolean', 'true', '1'],
  ["'gas' | 'wood'", "'gas'", "'coal'"],
  ['number | null', 'null', 'false'],
] as const

export const keep = 45

export const generate: Generate = ({ int, pick, keys, given, flat, feature, each, chance }) => {
  const sample = (depth: number): Sample => {
    if (depth === 0) {
      const [shape, source, faulty] = pick(LEAVES)
      if (pick([true, true, false])) return { shape, source, type: source, faulty }
      return { shape, source: given(`declare const saved: ${shape}`), type: shape, faulty }
    }
    const { shape, source, type, faulty } = sample(int(0, depth - 1))
    const key = keys(1, 1, ['plain', 'quoted', 'number'])[0]?.source
    const kind = pick(['object', 'optional', 'missing', 'record', 'union', 'array', 'tuple', 'variable'])
    feature(`${kind} at ${depth}`)
    const field = { source: `{ ${key}: ${source} }`, type: `{ readonly ${key}: ${type} }`, faulty: `{ ${key}: ${faulty} }` }
    const single = { source: `[${source}]`, type: `readonly [${type}]` }
    if (kind === 'array') return { ...single, shape: `readonly (${shape})[]`, faulty: `[${source}, ${faulty}]` }
    if (kind === 'tuple') return { ...single, shape: `readonly [${shape}]`, faulty: pick(['[]', `[${source}, ${source}]`]) }
    if (kind === 'record') return { ...field, shape: `Record<string, ${shape}>` }
    if (kind === 'union') return { ...field, shape: `{ ${key}: ${shape} } | { off: true }` }
    if (kind === 'optional') return { ...field, shape: `{ ${key}: ${shape}; note?: string }` }
    if (kind === 'missing') return { ...field, shape: given(`interface Stage { ${key}: ${shape} }`), faulty: '{}' }
    const whole = `{ ${key}: ${shape} }`
    return kind === 'object' ? { ...field, shape: whole } : { ...field, shape: whole, source: given(`declare const saved: ${whole}`), type: whole }
  }
  if (chance(0.02)) {
    const type = each(['number[]', 'Date', '{ at: number }'])
    return { call: `defineConfig<Readonly<${type}>>()(${given(`declare const saved: ${type}`)})`, expected: type }
  }
  const kind = pick(['fits', 'fits', 'fits', 'faulty', 'faulty', 'callback'])
  if (kind === 'callback') {
    const [open, close] = pick([['{ label: ', ' }'], ['{ on: { peak: ', ' } }']])
    const parameter = pick(['number', "'gas' | 'wood'", 'Date | null'])
    const callback = `(value) => { type Check = Expect<Equal<typeof value, ${parameter}>> }`
    return { use: `defineConfig<${open}(value: ${parameter}) => void${close}>()(${open}${callback}${close})`, refused: false }
  }
  const { shape, source, type, faulty } = sample(int(1, 3))
  if (kind === 'faulty') return { use: `defineConfig<${shape}>()(${faulty})`, refused: true }
  return { type: flat(`typeof ${given(`const result = defineConfig<${shape}>()(${source})`)}`), expected: flat(type) }
}
