import { tokensOf } from '../../../core/inspect/tokens.ts'
import type { Choices, Key, KeyKind, Property, Tuple, ValueKind, Vocabulary } from '../generator.ts'
import { AFFIXES, CHARS, KEYS, LOOKALIKES, TWINS, USUAL_TYPES, VALUES, WORDS } from './awkward.ts'

const ASKED_FOR: readonly ValueKind[] = ['any', 'unknown', 'never', 'rare']
const PARAMETERS = [...'abcdefgh']
/** How many parameters a signature usually has at most. */
const FEW = 3

/** The shared vocabulary, on the choices of one input. */
export function vocabularyFor({ int, pick, chance, list, feature, given, literal }: Choices): Vocabulary {
  const keys: Vocabulary['keys'] = (min, max, kinds = Object.keys(KEYS) as KeyKind[]) => {
    const left = kinds.flatMap((kind) => KEYS[kind].map((name) => ({ kind, name })))
    let twins: readonly string[] = []
    const key = (): Key => {
      const twin = left.find(({ name }) => twins.includes(name))
      const taken = twin && chance(0.4) ? twin : pick(left)
      if (taken === twin) feature(`keys ${twins}`)
      left.splice(left.indexOf(taken), 1)
      const { kind, name } = taken
      twins = TWINS.find((pair) => pair.includes(name)) ?? []
      if (kind !== 'symbol') return { kind, source: name, type: /^['\d]/.test(name) ? name : `'${name}'` }
      const symbol = given(`declare const ${name}: unique symbol`)
      return { kind, source: `[${symbol}]`, type: `typeof ${symbol}` }
    }
    return list(key, min, Math.min(max, left.length))
  }

  const value: Vocabulary['value'] = ({ only, also = [], without = [] } = {}) => {
    const usual = (Object.keys(VALUES) as ValueKind[]).filter((kind) => !ASKED_FOR.includes(kind))
    return pick(VALUES[pick([...(only ?? usual), ...also].filter((kind) => !without.includes(kind)))])
  }

  const anyValue: Vocabulary['anyValue'] = (key) => {
    const usual = key && USUAL_TYPES.get(key.source)
    if (!usual || chance(0.5)) return value({ also: [...ASKED_FOR, 'rare'] })
    feature(`${key.source}: ${usual}`)
    return usual
  }

  const named = (type: string): string =>
    /(?<!\$)[{]|=>/.test(type) ? given(`type ${isFunction(type) ? 'Action' : 'Item'} = ${type}`) : type

  const tuple: Vocabulary['tuple'] = (min, max, { item = value, readonly = true, optional, rest } = {}) => {
    const types = list(item, min, max)
    const last = types.length - 1
    const restAt = rest && last >= 0 && chance(0.4) ? (rest === 'last' ? last : pick([...types.keys()])) : undefined
    // Nothing optional may stand beside a member that follows a rest.
    const mayBeOptional = optional && last >= 0 && (restAt ?? last) === last && chance(0.4)
    const optionalFrom = mayBeOptional ? int(0, last) : types.length
    const items = types.map((type, at): Tuple['items'][number] => ({
      type,
      kind: at === restAt ? 'rest' : at >= optionalFrom ? 'optional' : 'required',
    }))
    const isReadonly = readonly && chance(0.25)
    if (rest || optional) feature(`tuple: ${[...new Set(items.map(({ kind }) => kind))]}, rest ${restAt === last}`)
    return {
      source: `${isReadonly ? 'readonly ' : ''}[${items.map(itemSource).join(', ')}]`,
      readonly: isReadonly,
      items,
    }
  }

  const char: Vocabulary['char'] = () => pick([...pick(CHARS)])

  return {
    char,
    phrase(min, max) {
      const words = WORDS.filter(({ length }) => length >= min && length <= max)
      if (words.length > 0 && chance(0.08)) return pick(words)
      const chars: string[] = []
      list(
        () => chars.push(chars.length > 0 && chance(0.2) ? (pick([chars.at(-1), chars[0]]) ?? '') : char()),
        min,
        max,
      )
      return chars.join('')
    },
    keys,
    value,
    anyValue,
    member: (options) => named(value(options)),
    anyMember: () => named(anyValue()),
    otherKey(own) {
      const taken = new Set(own.map(({ type }) => type))
      const [near] = own.length > 0 ? [pick(own)] : []
      const text = near?.kind === 'symbol' ? undefined : near?.source.replaceAll("'", '')
      const [kind, type] = pick(
        [
          ...keys(2, 2).map((one) => [one.kind, one.type]),
          ...(text
            ? [
                ['longer', literal(`${text}s`)],
                ['in capitals', literal(text.toUpperCase())],
              ]
            : []),
          ...(text && /^\d/.test(text) ? [['as text or number', near?.kind === 'number' ? literal(text) : text]] : []),
        ]
          .filter(([, one = '']) => !taken.has(one))
          .concat([['unrelated', "'absent'"]]),
      ) as [string, string]
      feature(`another key: ${kind}`)
      return type
    },
    lookalike() {
      const members = pick(LOOKALIKES)
      feature(members.join())
      return members.map((member): Property => {
        const [source = '', type = ''] = member.split(/: (.*)/)
        const key: Key =
          source === '0' ? { kind: 'number', source, type: source } : { kind: 'built-in', source, type: `'${source}'` }
        return { key, readonly: false, optional: false, type }
      })
    },
    tuple,
    group,
    properties: (min, max, { keys: kinds, value: type = () => value(), modifiers = true } = {}) =>
      keys(min, max, kinds).map((key) => {
        const property = {
          key,
          readonly: modifiers && chance(0.3),
          optional: modifiers && chance(0.35),
          type: type(key),
        }
        const [modifier, absent] = [property.optional ? '?' : '', ['null', 'undefined'].filter(isIn(property.type))]
        feature(`property${modifier}: ${absent}`)
        feature(`${key.kind} key${modifier}`)
        if (property.readonly) feature(`readonly property${modifier}`)
        return property
      }),
    object(properties, { named, indexed } = {}) {
      const members = properties.map(
        ({ key, readonly, optional, type }) =>
          `${readonly ? 'readonly ' : ''}${key.source}${optional ? '?' : ''}: ${type}`,
      )
      if (indexed && chance(0.15)) members.unshift(`[key: ${pick(['string', 'string', 'number'])}]: unknown`)
      const body = members.length > 0 ? `{ ${members.join('; ')} }` : '{}'
      return named && chance(0.15) ? given(`interface Entry ${body}`) : body
    },
    signature({ parameter = value, returns = value, rest = 'last', this: mayHaveThis } = {}) {
      const isLong = chance(0.02)
      if (isLong) feature('many parameters')
      // A long list has plain types, so that it can be read.
      let count = 0
      const parameters = tuple(isLong ? PARAMETERS.length : 0, isLong ? PARAMETERS.length : FEW, {
        item: isLong ? () => String(++count) : parameter,
        readonly: false,
        optional: true,
        ...(rest !== 'none' && { rest }),
      })
      const self = mayHaveThis && chance(0.4) ? value({ only: ['primitive', 'object', 'built-in'] }) : undefined
      const written = [...(self ? [`this: ${self}`] : []), ...parameterSources(parameters)].join(', ')
      const result = returns()
      return { source: `(${written}) => ${result}`, list: written, parameters, this: self, returns: result }
    },
    overloads: (signatures) => `{ ${signatures.map((one) => `(${one.list}): ${one.returns}`).join('; ')} }`,
    union: (members) => [...new Set(members)].map((one) => (isFunction(one) ? `(${one})` : one)).join(' | ') || 'never',
    among: (good, bad) => good.toSpliced(placeIn(good.length + 1), 0, bad),
    nearMiss(valid, alphabet) {
      const chars = [...valid]
      const edit = chars.length === 0 ? 'add' : pick(['add', 'replace', 'drop', 'double', 'swap', 'case'])
      const at = placeIn(chars.length + Number(edit === 'add'))
      const [char = '', next = ''] = chars.slice(at)
      feature(`${edit} ${at === 0 ? 'first' : at >= chars.length - 1 ? 'last' : 'inside'}`)
      if (edit === 'add') chars.splice(at, 0, pick([...alphabet]))
      if (edit === 'replace') chars[at] = pick([...alphabet])
      if (edit === 'drop') chars[at] = ''
      if (edit === 'double') chars[at] = char + char
      if (edit === 'swap') chars.splice(at, 2, next, char)
      if (edit === 'case') chars[at] = char === char.toUpperCase() ? char.toLowerCase() : char.toUpperCase()
      return chars.join('')
    },
    padded(valid) {
      const [before, after] = pick(AFFIXES)
      feature(`between ${before} and ${after}`)
      return before + valid + after
    },
    flat: (type) => `DebugDeep<${type}>`,
  }

  /** One of so many places, with the two ends favoured, as slips gather there. */
  function placeIn(places: number): number {
    const end = pick(['first', 'last', 'any', 'any'])
    return end === 'any' ? pick([...Array(places).keys()]) : end === 'first' ? 0 : places - 1
  }
}

function isIn(type: string): (member: string) => boolean {
  return (member) => type.split(' | ').includes(member)
}

function itemSource({ type, kind }: Tuple['items'][number]): string {
  return kind === 'rest' ? `...${group(type)}[]` : kind === 'optional' ? `${group(type)}?` : type
}

function parameterSources({ source, items }: Tuple): string[] {
  if (items.slice(0, -1).some(({ kind }) => kind === 'rest')) return [`...args: ${source}`]
  return items.map(({ type, kind }, at) =>
    kind === 'rest' ? `...rest: ${group(type)}[]` : `${PARAMETERS[at]}${kind === 'optional' ? '?' : ''}: ${type}`,
  )
}

/** The tokens of a type that no bracket encloses. */
function outerTokens(type: string): string[] {
  let depth = 0
  return tokensOf(type).flatMap(({ text }) => {
    depth += Number(/^[([{<]$/.test(text)) - Number(/^[)\]}>]$/.test(text))
    return depth === 0 ? [text] : []
  })
}

function isFunction(type: string): boolean {
  return outerTokens(type).includes('=>')
}

function group(type: string): string {
  return outerTokens(type).some((text) => /^(=>|[|&]|readonly|keyof|typeof|extends)$/.test(text)) ? `(${type})` : type
}
