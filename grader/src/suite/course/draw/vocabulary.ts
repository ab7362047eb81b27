import { tokensOf } from '../../../core/inspect/tokens.ts'
import type { Choices, Tuple, ValueKind, Vocabulary } from '../generator.ts'
import { AFFIXES, CHARS, USUAL_TYPES, VALUES, WORDS } from './awkward.ts'
import { objectWords } from './objects.ts'

const ASKED_FOR: readonly ValueKind[] = ['any', 'unknown', 'never', 'rare']
const PARAMETERS = [...'abcdefgh']
/** How many parameters a signature usually has at most. */
const FEW = 3

/** The shared vocabulary, on the choices of one input. */
export function vocabularyFor(choices: Choices): Vocabulary {
  const { pick, int, chance, list, feature, given, literal } = choices
  const value: Vocabulary['value'] = ({ only, also = [], without = [] } = {}) => {
    const usual = (Object.keys(VALUES) as ValueKind[]).filter((kind) => !ASKED_FOR.includes(kind))
    return pick(VALUES[pick([...(only ?? usual), ...also].filter((kind) => !without.includes(kind)))])
  }

  const anyValue: Vocabulary['anyValue'] = (key) => {
    const usual = key && USUAL_TYPES.get(key.source)
    // The rare types are many, so their kind comes up twice as often.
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
    if (last === 0 && /^(any|unknown|never|undefined|null|\[\])$/.test(types[0] ?? '')) feature(`only ${types[0]}`)
    const isReadonly = readonly && chance(0.25)
    if (last < 0 && isReadonly) feature('empty and readonly')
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
      if (words.length > 0 && chance(0.08)) {
        const word = pick(words)
        if (/\s/.test(word)) feature(word, word)
        return word
      }
      const chars: string[] = []
      list(
        () => chars.push(chars.length > 0 && chance(0.2) ? (pick([chars.at(-1), chars[0]]) ?? '') : char()),
        min,
        max,
      )
      return chars.join('')
    },
    ...objectWords(choices, { value, anyValue }),
    value,
    anyValue,
    member: (options) => named(value(options)),
    anyMember: () => named(anyValue()),
    tuple,
    group,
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
      const name = `${edit} ${at === 0 ? 'first' : at >= chars.length - 1 ? 'last' : 'inside'}`
      if (edit === 'add') chars.splice(at, 0, pick([...alphabet]))
      if (edit === 'replace') chars[at] = pick([...alphabet])
      if (edit === 'drop') chars[at] = ''
      if (edit === 'double') chars[at] = char + char
      if (edit === 'swap') chars.splice(at, 2, next, char)
      if (edit === 'case') chars[at] = char === char.toUpperCase() ? char.toLowerCase() : char.toUpperCase()
      feature(name, chars.join(''))
      return chars.join('')
    },
    padded(valid) {
      const [before, after] = pick(AFFIXES)
      feature(`between ${before} and ${after}`, literal(before + valid + after))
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
