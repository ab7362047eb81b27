// Finds the answers to other challenges in the code of a question. It needs no compiler.
import crc32 from 'crc-32'
import { outermost } from '../inspect/tokens.ts'
import type { Listed } from './next.ts'
import { codeShownBy, type Question } from './question.ts'

/** How a host gets a challenge's `fingerprintsOf`: from its files, or from a list that was made beforehand. */
export type FingerprintSource<Entry> = (challenge: Entry) => readonly number[]

/** The ids of the challenges that a question would give away. */
export type SpoilerTest = (question: Question) => string[]

interface Alias {
  name: string
  isExported: boolean
  parameters: string[]
  /** The tokens after its `=`. */
  body: string[]
}

const STATEMENT = /^(export|type|interface|declare|const|let|function|class|enum|namespace|import)$/

/** What the right answers to one challenge are known by in other code, whatever their names are there. */
export function fingerprintsOf(answers: readonly string[]): number[] {
  const fingerprints = answers.flatMap((code) => {
    const aliases = genericAliasesIn(code)
    return aliases.filter(({ isExported }) => isExported).map((alias) => fingerprintOf(alias, aliases))
  })
  return [...new Set(fingerprints)]
}

/**
 * A question gives a challenge away if one of its aliases is a known answer to it, or is a helper that is named after it,
 * as `Simplify` is after `simplify`. `known` are the fingerprints of answers that the learner may see all the same.
 */
export function spoilerTest<Entry extends Listed>(
  challenges: readonly Entry[],
  fingerprintsFor: FingerprintSource<Entry> = () => [],
  known: readonly number[] = [],
): SpoilerTest {
  return (question) => {
    const files = codeShownBy(question).map(genericAliasesIn)
    const helpers = new Set(files.flat().flatMap(({ name, isExported }) => (isExported ? [] : [name.toLowerCase()])))
    const shown = new Set(files.flatMap((aliases) => aliases.map((alias) => fingerprintOf(alias, aliases))))
    for (const fingerprint of known) shown.delete(fingerprint)
    return challenges
      .filter((one) => helpers.has(one.id.replaceAll('-', '')) || fingerprintsFor(one).some((own) => shown.has(own)))
      .map(({ id }) => id)
  }
}

/** Of an alias and the helpers that it uses. Names, constraints and `readonly` before a list make no difference. */
function fingerprintOf(alias: Alias, all: readonly Alias[]): number {
  const reached = [alias]
  const words: string[] = []
  for (const { parameters, body } of reached) {
    const locals = [...parameters, ...body.filter((_, at) => body[at - 1] === 'infer' || body[at + 1] === 'in')]
    for (const [at, word] of body.entries()) {
      const helper = locals.includes(word) ? undefined : all.find(({ name }) => name === word)
      if (helper && !reached.includes(helper)) reached.push(helper)
      if (word === 'readonly' && !/^[-+{;]$/.test(body[at - 1] ?? '')) continue
      words.push(helper ? `#${reached.indexOf(helper)}` : locals.includes(word) ? `$${locals.indexOf(word)}` : word)
    }
  }
  return crc32.str(words.join(' '))
}

function genericAliasesIn(code: string): Alias[] {
  const { tokens, places } = outermost(code)
  const words = tokens.map(({ value }) => value)
  const starts = places.filter((at) => STATEMENT.test(words[at] ?? '') && !/^[<,.]$/.test(words[at - 1] ?? ''))
  return starts.flatMap((start, index) => {
    const [keyword, name = '', ...rest] = words.slice(start, starts[index + 1])
    if (keyword !== 'type' || rest[0] !== '<') return []
    const parameters: string[] = []
    let [at, depth] = [0, 0]
    do {
      const word = rest[at++] ?? ''
      if (/^[<([{]$/.test(word)) depth++
      if (/^[>)\]}]$/.test(word)) depth--
      if (depth === 1 && /^[<,]$/.test(word) && rest[at] !== '>') parameters.push(rest[at] ?? '')
    } while (depth > 0 && at < rest.length)
    const body = rest.slice(at + 1).filter((word, place, { length }) => word !== ';' || place < length - 1)
    return [{ name, isExported: words[start - 1] === 'export', parameters, body }]
  })
}
