import type { Generate } from 'typedrill'

/** Each type with an argument that fits, and one that does not. */
const PARAMETERS = [
  ['string', "'jazz'", '45'],
  ['number', '45', 'undefined'],
  ['boolean', 'true', 'null'],
  ["'A' | 'B'", "'A'", "'C'"],
  ['string | undefined', 'undefined', 'null'],
  ['number | null', 'null', "'45'"],
  ['string[]', "['news']", "'news'"],
  ['{ id: number }', '{ id: 1 }', '{}'],
  ['() => void', '() => {}', '1'],
] as const

export const generate: Generate = ({ int, pick, list, value, given, feature, chance }) => {
  if (chance(0.03)) return { use: `bindLeading(${pick(['', '{}', 'null', '7, 7'])})`, refused: true }
  const required = list(() => pick(PARAMETERS), 0, chance(0.1) ? 8 : 3)
  const fixed = [...required, ...list(() => pick(PARAMETERS), 0, 2)]
  const rest = chance(0.35) ? pick(PARAMETERS) : undefined
  const written = fixed.map(([type], at) => `p${at}${at < required.length ? '' : '?'}: ${type}`)
  const tail = rest ? [`...rest: (${rest[0]})[]`] : []
  const returns = value({ also: ['unknown', 'never'] })
  const target = given(`declare function play(${[...written, ...tail].join(', ')}): ${returns}`)
  const places = [...fixed, ...(rest ? [rest, rest] : [])]
  const count = pick([...places.keys(), places.length])
  const roleOf = (at: number) => (at < 0 ? 'nothing' : at < required.length ? 'required' : at < fixed.length ? 'optional' : rest ? 'rest' : 'nothing')
  const bound = places.slice(0, count).map(([, fits], at): string => (roleOf(at) === 'optional' && chance(0.3) ? 'undefined' : fits))
  const call = (all: string[]) => `bindLeading(${[target, ...all].join(', ')})`
  if (!rest && chance(0.1)) {
    feature(`too many after ${roleOf(fixed.length - 1)}`)
    return { use: call([...fixed.map(([, fits]) => fits), pick(['1', 'undefined'])]), refused: true }
  }
  if (count > 0 && chance(0.3)) {
    const at = count - 1 - int(0, count - 1)
    const wrong = places[at]?.[2] ?? ''
    if (wrong !== 'undefined' || roleOf(at) !== 'optional') {
      feature(`${wrong === 'undefined' ? wrong : 'wrong'} for ${roleOf(at)}, ${at === count - 1}`)
      return { use: call(bound.with(at, wrong)), refused: true }
    }
  }
  feature(`cut between ${roleOf(count - 1)} and ${roleOf(count)}, ${tail.length}`)
  if (count > 5) feature('many bound')
  return { call: call(bound), expected: `(${[...written.slice(count), ...tail].join(', ')}) => ${returns}` }
}
