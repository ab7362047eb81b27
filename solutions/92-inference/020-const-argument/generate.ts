import type { Generate } from 'typedrill'

type Part = { source: string; type: string }

const LITERALS = ['1', '0', '-2', '7n', "'rim'", "''", 'true', 'false', 'null', 'undefined']
const PRIMITIVES = ['string', 'number', 'boolean', 'bigint', 'symbol', 'null', 'undefined', 'unknown']

export const keep = 80

export const generate: Generate = ({ int, pick, list, keys, value, member, group, given, feature, size }) => {
  const variable = (type: string): Part => ({ source: given(`declare const saved: ${type}`), type })
  const part = (depth: number): Part => {
    if (depth === 0) {
      const written = pick(LITERALS)
      return pick([true, true, false]) ? { source: written, type: written } : variable(member())
    }
    const inner = () => part(int(0, depth - 1))
    if (pick(['list', 'object']) === 'list') {
      // `Equal` cannot compare a tuple that has one object type written out twice.
      const items = list(inner, 0, 3).filter(({ type }, at, all) => !type.includes('{') || all.findIndex((one) => one.type === type) === at)
      return { source: `[${items.map(({ source }) => source).join(', ')}]`, type: `readonly [${items.map(({ type }) => type).join(', ')}]` }
    }
    const fields = keys(0, 3).map(({ source: key }) => ({ key, ...inner() }))
    return {
      source: `{ ${fields.map(({ key, source }) => `${key}: ${source}`).join(', ')} }`,
      type: `{ ${fields.map(({ key, type }) => `readonly ${key}: ${type}`).join('; ')} }`,
    }
  }
  const levels = size('levels', 0, 0, 10)
  if (levels > 0) return { call: `groove(${'['.repeat(levels)}1${']'.repeat(levels)})`, expected: `${'readonly ['.repeat(levels)}1${']'.repeat(levels)}` }
  const kind = pick(['written', 'written', 'written', 'variable', 'primitive'])
  if (kind === 'primitive') {
    const type = pick(PRIMITIVES)
    const besides = pick(['', ` | ${group(value({ only: ['array', 'tuple', 'object', 'built-in'] }))}`])
    feature(besides ? `${type} in a union` : type)
    return { use: `groove(${variable(type + besides).source})`, refused: true }
  }
  const whole = () => pick([value({ only: ['array', 'tuple', 'object', 'built-in'] }), 'number[] | { kick: 1 }'])
  const { source, type } = kind === 'written' ? part(int(1, 3)) : variable(whole())
  return { call: `groove(${source})`, expected: type }
}
