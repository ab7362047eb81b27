import { literal } from '../../suite/course/draw/choices.ts'
import { type DrawnCase, inputText } from '../../suite/course/draw/draws.ts'

/** Every verdict pays for what is kept, and the site sends it to the browser. */
const MAX_CHARACTERS = 12_000
const MAX_CASES = 120
/** A longer input is cut short when it is shown. Only those of a stated size may be longer. */
const MAX_READABLE = 400
const SMALLEST = 4
/** Pairs are taken among an input's rarest choices, as their number grows with the square. */
const PAIRED = 12
/** Added to each input's length, so that a case is not taken for being tiny alone. */
const COST_OF_A_CASE = 60

const WEIGHTS = { named: 100, frequent: 50, single: 10, adjacent: 3, pair: 1 }

/** How many draws there are in all, with each choice, and with each kind of outcome. */
interface Totals {
  cases: number
  ofChoice: ReadonlyMap<string, number>
  ofOutcome: ReadonlyMap<string, number>
}

/** The few inputs that tell most: each feature that the generator names, then as many choices and pairs of them as fit. */
export function choose(cases: readonly DrawnCase[], most = MAX_CASES): Set<DrawnCase> {
  const readable = cases.filter((one) => !one.largeAxis && one.code.length <= MAX_READABLE)
  const large = new Map(
    cases.filter(({ largeAxis }) => largeAxis).map((one) => [`${one.largeAxis} ${outcomeKind(one)}`, one]),
  )
  const usual = readable.length > 0 ? readable : cases.filter(({ largeAxis }) => !largeAxis)
  // The edges of a domain, such as the shortest input that is accepted, lie among the smallest of each outcome.
  const kinds = [...new Set(usual.map(outcomeKind))]
  const smallest = kinds.flatMap((kind) => usual.filter((one) => outcomeKind(one) === kind).slice(0, SMALLEST))
  return new Set([...smallest, ...cover(usual, most), ...large.values()])
}

/** Greedy set cover. A case's gain can only fall, so it is worked out again only when it is at the head of the queue. */
function cover(cases: readonly DrawnCase[], most: number): DrawnCase[] {
  const totals: Totals = {
    cases: cases.length,
    ofChoice: tally(cases.flatMap(({ choices }) => [...new Set(choices)])),
    ofOutcome: tally(cases.map(outcomeKind)),
  }
  const covered = new Set<string>()
  const queue = cases.map((one) => {
    const length = inputText(one).length + String(one.outcome).length
    return {
      one,
      length,
      features: featuresOf(one, totals),
      gain: Number.POSITIVE_INFINITY,
      workedOutAt: -1,
    }
  })
  const kept: DrawnCase[] = []
  let room = MAX_CHARACTERS
  while (kept.length < most) {
    const best = queue.pop()
    if (!best || best.gain === 0) break
    if (best.length > room && kept.length > 0) continue
    if (best.workedOutAt === kept.length) {
      kept.push(best.one)
      room -= best.length
      for (const feature of best.features.keys()) covered.add(feature)
      continue
    }
    for (const feature of best.features.keys()) if (covered.has(feature)) best.features.delete(feature)
    best.gain = [...best.features.values()].reduce((sum, weight) => sum + weight, 0) / (best.length + COST_OF_A_CASE)
    best.workedOutAt = kept.length
    queue.splice(queue.findLastIndex(({ gain }) => gain < best.gain) + 1, 0, best)
  }
  return kept
}

/**
 * Each with its weight. They count apart for each kind of outcome, since a rule shows both in what is accepted and in
 * what is refused, and combinations weigh more for a kind that the generator draws more often.
 */
function featuresOf(one: DrawnCase, { cases: total, ofChoice, ofOutcome }: Totals): Map<string, number> {
  const kind = outcomeKind(one)
  const features = new Map<string, number>()
  const add = (weight: number, names: readonly string[]): void => {
    for (const name of names) features.set(`${kind} ${name}`, weight * (ofOutcome.get(kind) ?? 1))
  }
  const rarest = [...new Set(one.choices)]
    .sort((a, b) => (ofChoice.get(a) ?? 0) - (ofChoice.get(b) ?? 0))
    .slice(0, PAIRED)
    .sort()
  add(
    WEIGHTS.pair,
    rarest.flatMap((a, at) => rarest.slice(at + 1).map((b) => `${a} with ${b}`)),
  )
  add(
    WEIGHTS.adjacent,
    one.choices.slice(1).map((choice, at) => `${one.choices[at]} then ${choice}`),
  )
  const input = inputText(one)
  const has = (text: string): boolean => input.includes(text) || input.includes(literal(text).slice(1, -1))
  add(WEIGHTS.adjacent, triplesOf(input))
  // A type under a key that is dropped tests less than one that must come through, so those count again.
  const passedOn = one.picked.filter((text) => String(one.outcome).includes(text)).map((text) => `passes on ${text}`)
  const used = one.picked.filter(has).map((text) => `has ${text}`)
  for (const name of [
    ...one.choices,
    ...used,
    ...passedOn,
    `gives ${patternOf(String(one.outcome)).slice(0, 4).join('')}`,
  ])
    features.set(`${kind} ${name}`, WEIGHTS.single * total)
  for (const name of [...one.named, ...one.namedIf.flatMap(([name, text]) => (has(text) ? [name] : []))])
    features.set(`${kind} is ${name}`, WEIGHTS.named * total)
  if (one.isFrequent) features.set(`is ${one.code}`, WEIGHTS.frequent * total)
  return features
}

function tally(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return counts
}

function outcomeKind({ outcome }: DrawnCase): string {
  return /^(accepted|refused|true|false|never)$/.exec(String(outcome))?.[0] ?? 'other'
}

/** A text's characters, with each run of small letters, of capitals or of digits from 1 as one. */
function patternOf(text: string): string[] {
  return [
    ...text
      .replace(/[a-z]+/g, 'a')
      .replace(/[A-Z]+/g, 'A')
      .replace(/[1-9]+/g, '1'),
  ]
}

/** What stands next to what in an input's own text, which no single choice shows: two separators, a digit at the start. */
function triplesOf(text: string): string[] {
  const pattern = patternOf(text)
  return pattern.slice(2).map((_, at) => `text ${pattern.slice(at, at + 3).join('')}`)
}
