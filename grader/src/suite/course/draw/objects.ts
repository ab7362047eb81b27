// The part of the vocabulary that makes keys, properties and object types.
import type { Choices, Key, KeyKind, Property, Vocabulary } from '../generator.ts'
import { INHERITED_TYPES, KEYS, LOOKALIKES, TWINS } from './awkward.ts'

type ObjectWords = Pick<Vocabulary, 'keys' | 'otherKey' | 'lookalike' | 'properties' | 'object'>

export function objectWords(
  { pick, chance, list, feature, given, literal }: Choices,
  { value, anyValue }: Pick<Vocabulary, 'value' | 'anyValue'>,
): ObjectWords {
  const keyOf = (kind: KeyKind, name: string): Key => {
    if (kind !== 'symbol') return { kind, source: name, type: /^['\d]/.test(name) ? name : `'${name}'` }
    const symbol = given(`declare const ${name}: unique symbol`)
    return { kind, source: `[${symbol}]`, type: `typeof ${symbol}` }
  }

  const keys: Vocabulary['keys'] = (min, max, kinds = Object.keys(KEYS) as KeyKind[]) => {
    const left = kinds.flatMap((kind) => KEYS[kind].map((name) => ({ kind, name })))
    let twins: readonly string[] = []
    const key = (): Key => {
      const twin = left.find(({ name }) => twins.includes(name))
      const taken = twin && chance(0.4) ? twin : pick(left)
      if (taken === twin) feature(`keys ${twins}`)
      left.splice(left.indexOf(taken), 1)
      twins = TWINS.find((pair) => pair.includes(taken.name)) ?? []
      return keyOf(taken.kind, taken.name)
    }
    return list(key, min, Math.min(max, left.length))
  }

  const otherKey: Vocabulary['otherKey'] = (own) => {
    const options: Record<string, string> = { unrelated: "'absent'" }
    for (const { kind, type } of keys(2, 2)) options[kind] = type
    const near = own.length > 0 ? pick(own) : undefined
    const text = near?.kind === 'symbol' ? '' : (near?.source.replaceAll("'", '') ?? '')
    if (text) Object.assign(options, { longer: literal(`${text}s`), 'in capitals': literal(text.toUpperCase()) })
    if (/^\d/.test(text)) options['as text or number'] = near?.kind === 'number' ? literal(text) : text
    const [kind, type] = pick(Object.entries(options).filter(([, one]) => own.every((key) => key.type !== one)))
    feature(`another key: ${kind}`)
    return type
  }

  const lookalike: Vocabulary['lookalike'] = () => {
    const members = pick(LOOKALIKES)
    feature(members.join(), members.at(-1))
    return members.map((member) => {
      const [name = '', type = ''] = member.split(/: (.*)/)
      return { key: keyOf(name === '0' ? 'number' : 'built-in', name), readonly: false, optional: false, type }
    })
  }

  const properties: Vocabulary['properties'] = (min, max, options = {}) => {
    const { keys: kinds, value: typeOf = () => value(), modifiers = true } = options
    const isReadonly = (): boolean => modifiers && chance(0.3)
    const mayBeAnything = typeOf === anyValue && !kinds && min <= 1 && max >= 3
    if (mayBeAnything && chance(0.04)) return lookalike().map((one) => ({ ...one, readonly: isReadonly() }))
    return keys(min, max, kinds).map((key): Property => {
      const inherited = INHERITED_TYPES.get(key.source)
      const [readonly, optional] = [isReadonly(), modifiers && !inherited && chance(0.35)]
      const type = inherited ?? typeOf(key)
      const mark = optional ? '?' : ''
      feature(`property${mark}: ${['null', 'undefined'].filter((absent) => type.split(' | ').includes(absent))}`)
      feature(`${key.kind} key${mark}`)
      if (readonly) feature(`readonly property${mark}`)
      return { key, readonly, optional, type }
    })
  }

  const object: Vocabulary['object'] = (all, { named, indexed } = {}) => {
    const members = all.map(
      ({ key, readonly, optional, type }) =>
        `${readonly ? 'readonly ' : ''}${key.source}${optional ? '?' : ''}: ${type}`,
    )
    if (indexed && chance(0.15)) members.unshift(`[key: ${pick(['string', 'string', 'number'])}]: unknown`)
    const body = members.length > 0 ? `{ ${members.join('; ')} }` : '{}'
    return named && chance(0.15) ? given(`interface Entry ${body}`) : body
  }

  return { keys, otherKey, lookalike, properties, object }
}
