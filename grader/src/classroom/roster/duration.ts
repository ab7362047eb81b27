import { foldedLetters } from './match/names.ts'

const LANGUAGES =
  'en de es fr it pt nl ca eu gl sv da nb fi et pl cs sk sl hr hu ro bg el tr ru uk ar he id vi th ja ko zh zh-Hant'
const UNITS = ['year', 'day', 'hour', 'minute', 'second'] as const

type Unit = (typeof UNITS)[number]

let unitsByWord: Map<string, Set<Unit>> | undefined

/**
 * The started days in Moodle's `2 days 3 hours late`, which has the two largest units, in the site's language.
 * Undefined if the first unit's word is not known.
 */
export function startedDaysIn(phrase: string): number | undefined {
  unitsByWord ??= wordsForUnits()
  const [first, second] = [...phrase.matchAll(/(\d+)\s*([\p{L}\p{M}]*)/gu)]
  const amount = Number(first?.[1])
  const daysIf = (unit: Unit): number => {
    if (unit === 'year') return amount * 365 + Number(second?.[1] ?? 0) + 1
    return unit === 'day' ? amount + (second ? 1 : 0) : 1
  }
  // A word may be one unit in one language, and another in another.
  const readings = new Set([...(unitsByWord.get(foldedLetters(first?.[2] ?? '')) ?? [])].map(daysIf))
  return readings.size === 1 ? [...readings][0] : undefined
}

function wordsForUnits(): Map<string, Set<Unit>> {
  const units = new Map<string, Set<Unit>>([
    ['mins', new Set(['minute'])],
    ['secs', new Set(['second'])],
  ])
  for (const language of LANGUAGES.split(' ')) {
    for (const unit of UNITS) {
      for (const unitDisplay of ['long', 'short'] as const) {
        const format = new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay })
        const parts = [1, 2, 5, 11].flatMap((amount) => format.formatToParts(amount))
        const words = parts.flatMap(({ type, value }) => (type === 'unit' ? foldedLetters(value) || [] : []))
        for (const word of words) units.set(word, (units.get(word) ?? new Set<Unit>()).add(unit))
      }
    }
  }
  return units
}
