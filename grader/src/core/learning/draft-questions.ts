// Makes questions from what the compiler has found of a challenge's known mistakes.
import { type CaseFinding, isMismatchOnly } from '../grading/cases.ts'
import { inOrderOf } from '../grading/contrast-order.ts'
import { describeCase } from '../grading/feedback.ts'
import { inputOf, looksHeavy } from '../grading/narrow-cases.ts'
import { isCaseHelper } from '../inspect/case-helpers.ts'
import { mapParts, partsOf, printShape, signatureOf } from '../inspect/print-shape.ts'
import { normalizedTokens, tokensOf, topLevelNames } from '../inspect/tokens.ts'
import type { Challenge, Mistake } from '../model/challenge.ts'
import type { Shape } from '../model/program.ts'
import type { Choice, MendQuestion, Question, ReadQuestion, WriteQuestion } from './question.ts'
import { lineCount, withoutComments } from './shown-code.ts'
import { shuffled } from './shuffle.ts'

/** What a person can take in within a minute, or write within a few. */
const MAX_LINES = { read: 48, given: 18, write: 15 }
const MAX_TYPE_LENGTH = 140
const MAX_CHOICES = 4
/** How many cases the reference solution is read on. */
const SOLUTION_READINGS = 2

/** A known mistake, with how it does on the cases. */
export interface TriedMistake {
  mistake: Mistake
  findings: readonly CaseFinding[]
}

type Further = ReadonlyMap<string, readonly Shape[]>

/** Hidden cases stay hidden, and a case that tests size cannot be worked out by eye. */
export function isAskable(finding: CaseFinding): boolean {
  return !finding.file.hidden && !looksHeavy(finding)
}

/**
 * The solution must pass. A reading question is only a draft until `faultsOf` has found nothing wrong with it.
 * `further` has more wrong results, by case. They add choices, and never change which questions there are.
 */
export function draftQuestions(
  challenge: Challenge,
  solution: string,
  all: readonly TriedMistake[],
  further: Further = new Map(),
): Question[] {
  const { id, starter } = challenge
  const tried = all.map(({ mistake, findings }) => ({ mistake, findings: findings.filter(isAskable) }))
  const code = withoutComments(solution)
  const write: WriteQuestion[] =
    lineCount(code) <= MAX_LINES.write ? [{ form: 'write', id, key: 'write', code: starter.trim(), solution }] : []
  return [...readings(id, code, tried, further), ...tried.flatMap((one) => mending(id, solution, one)), ...write]
}

function mending(id: string, solution: string, { mistake, findings }: TriedMistake): MendQuestion[] {
  const { name, advice, text } = mistake
  const failing = findings.filter(({ passed }) => !passed).sort((a, b) => inputOf(a).length - inputOf(b).length)
  const shown = failing.find(({ mismatch }) => mismatch) ?? failing[0]
  if (!shown) return []
  const [code, fails] = [withoutComments(text), describeCase(shown, false, { hints: false })]
  return [{ form: 'mend', id, key: `mend/${name}`, code, solution, mistake: { name, advice }, fails }]
}

/** A case as a question shows it, with what each answer gives for it. */
interface Input extends Pick<ReadQuestion, 'case' | 'given' | 'expression'> {
  expected: Shape
  /** For each mistake; undefined where it gives an error. */
  results: (Shape | undefined)[]
}

function readings(id: string, solution: string, tried: readonly TriedMistake[], further: Further): ReadQuestion[] {
  const inputs = (tried[0]?.findings ?? []).flatMap(
    (_, at) => inputFrom(tried.map(({ findings }) => findings[at])) ?? [],
  )
  const mistakes = tried.map(({ mistake }) => mistake)
  const read = (code: string, at: number | undefined, among: readonly Input[]): ReadQuestion[] =>
    among
      .flatMap((input) => reading(id, code, input, mistakes, at) ?? [])
      .sort((a, b) => b.choices.length - a.choices.length)
  const widened = (question: ReadQuestion): ReadQuestion => {
    const [input, more] = [inputs.find((one) => one.case === question.case), further.get(question.case)]
    if (!input || !more) return question
    const at = question.mistake && mistakes.findIndex(({ name }) => name === question.mistake?.name)
    return reading(id, question.code, { ...input, results: [...input.results, ...more] }, mistakes, at) ?? question
  }
  return [
    ...read(solution, undefined, inputs).slice(0, SOLUTION_READINGS),
    ...mistakes.flatMap(({ text }, at) => {
      const code = withoutComments(text)
      const failing = inputs.filter(({ expected, results }) => results[at] !== expected)
      const holding = inputs.filter((input) => !failing.includes(input))
      // One on which it holds too, or the reply would always be the surprising choice.
      const plain = read(code, at, holding).filter(({ choices }) => choices.length > 2)
      return [...read(code, at, failing).slice(0, 1), ...plain.slice(0, 1)]
    }),
  ].map(widened)
}

/** From one case's finding for each mistake. */
function inputFrom(findings: readonly (CaseFinding | undefined)[]): Input | undefined {
  const first = findings.find((one) => one?.mismatch && isMismatchOnly(one))
  if (!first?.mismatch || first.outline.comparisons.length > 1) return undefined
  const { file, outline } = first
  const { comparison, expected } = first.mismatch
  // Of a case that is a block, the statements before its assertion are given too.
  const block = /^\{\n([\s\S]*\n)\s*type \w+ =\s*Expect<\s*$/.exec(file.text.slice(outline.start, comparison.start))
  if (!comparison.isExpectedFixed || (outline.kind !== 'equal' && !block)) return undefined
  const fixtures = outline.fixtures.filter(({ text }) => !isCaseHelper(text))
  const statements = block?.[1] ? [withoutComments(block[1].replace(/^ {2}/gm, ''))] : []
  const declarations = fixtures.map(({ start, end }) => withoutComments(file.text.slice(start, end)))
  const given = [...neededBy([...statements, comparison.expression], declarations), ...statements]
  // A question shows no imports, and none of the helpers of cases.
  const imported = /^import [^'"]*\{([^}]*)\} from ['"](?!\.)/m.exec(file.text)?.[1]?.match(/[\w$]+/g) ?? []
  const words = tokensOf([...given, comparison.expression].join('\n')).map(({ text }) => text)
  if ([...imported, 'On7', 'DebugDeep'].some((name) => name !== 'type' && words.includes(name))) return undefined
  const results = findings.map((one) => {
    if (one?.passed) return expected
    return one?.mismatch && isMismatchOnly(one) ? inOrderOf(expected, one.mismatch.actual) : undefined
  })
  return { case: outline.name, given, expression: comparison.expression, expected, results }
}

/** The others serve only the expected type, and would give it away. */
function neededBy(code: readonly string[], declarations: readonly string[]): string[] {
  const needed = new Set(code)
  for (const text of needed) {
    const words = new Set(tokensOf(text).map((token) => token.text))
    for (const one of declarations) if (topLevelNames(one).some(({ name }) => words.has(name))) needed.add(one)
  }
  return declarations.filter((one) => needed.has(one) || topLevelNames(one).length === 0)
}

/** `at` is the index of the mistake that `code` is. */
function reading(
  id: string,
  code: string,
  { expected, results, ...input }: Input,
  mistakes: readonly Mistake[],
  at: number | undefined,
): ReadQuestion | undefined {
  const result = at === undefined ? expected : results[at]
  if (!result || [result, expected].some(hasOverlap) || !isReadable(code, input) || isSpelledOut(result, code))
    return undefined
  const about = (index: number | undefined): Pick<Choice, 'mistake'> => {
    const mistake = mistakes[index ?? -1]
    return mistake ? { mistake: { name: mistake.name, advice: mistake.advice } } : {}
  }
  const candidates = [
    { shape: result, from: result === expected ? undefined : at },
    { shape: expected, from: undefined },
    ...results.flatMap((shape, from) => (shape && !hasOverlap(shape) ? [{ shape, from }] : [])),
  ].map(({ shape, from }) => ({ likeness: likenessOf(shape), choice: { type: printShape(shape), ...about(from) } }))
  const [right, ...wrong] = candidates
    .filter((one, index) => candidates.findIndex(({ likeness }) => likeness === one.likeness) === index)
    .map(({ choice }) => choice)
  const shown = wrong.filter(isShowable).slice(0, MAX_CHOICES - 1)
  if (!right || !isShowable(right) || shown.length === 0) return undefined

  const key = `read/${mistakes[at ?? -1]?.name ?? ''}/${input.case}`
  const choices = shuffled([right, ...shown], ({ type }) => `${type} ${id} ${key}`)
  return {
    form: 'read',
    id,
    key,
    code,
    ...about(at),
    ...input,
    choices: withLikeParameters(choices),
    right: choices.indexOf(right),
  }
}

/** Parameters' names are no part of a type. Where the choices differ in them, they would point at the right one. */
function withLikeParameters(choices: Choice[]): Choice[] {
  const firstNames = choices.flatMap(({ type }) => /\((?:\.\.\.)?(?!this:)([\w$]+)\??:/.exec(type)?.[1] ?? [])
  if (new Set(firstNames).size < 2) return choices
  return choices.map((choice) => {
    let count = 0
    const letter = (): string => String.fromCharCode(97 + count++)
    return { ...choice, type: choice.type.replace(/(?<=\(|, |\.\.\.)(?!this:)[\w$]+(?=\??:)/g, letter) }
  })
}

function isReadable(code: string, { given, expression }: Pick<Input, 'given' | 'expression'>): boolean {
  const input = [...given, expression].join('\n')
  const own = new Set(topLevelNames(code).map(({ name }) => name))
  const names = given.flatMap((text) => [...new Set(topLevelNames(text).map(({ name }) => name))])
  return (
    lineCount(code) + lineCount(input) <= MAX_LINES.read &&
    lineCount(input) <= MAX_LINES.given &&
    expression.length <= 2 * MAX_TYPE_LENGTH &&
    // Nobody should have to count the characters of a hash.
    !/'\w{28}/.test(input) &&
    // The two are shown as one file.
    names.every((name, at) => !own.has(name) && names.indexOf(name) === at) &&
    !code.includes('@ts-expect-error')
  )
}

/** As in `type Answer = 'north' | 'east'`, where there is nothing to work out. The compiler may reorder a union. */
function isSpelledOut(result: Shape, code: string): boolean {
  const partsIn = (text: string): string => text.replace(/^\| /, '').split(' | ').sort().join()
  return partsIn(normalizedTokens(code).split(' = ').at(-1) ?? '') === partsIn(normalizedTokens(printShape(result)))
}

/** An invisible character, or half of an emoji, would make two choices look alike. */
function isShowable({ type }: Choice): boolean {
  return type.length <= MAX_TYPE_LENGTH && !/[…\p{C}\p{M}]|[^\S ]|\\u|\.\.\. \d+ more/u.test(type)
}

/** An intersection of lists, or of objects that share a key, which may be another choice in disguise. */
function hasOverlap(shape: Shape): boolean {
  const parts = partsOf(shape)
  const keys = parts.flatMap((part) => (part.kind === 'object' ? part.members.map(({ key }) => key) : []))
  const overlaps = new Set(keys).size < keys.length || parts.some(({ kind }) => kind === 'array' || kind === 'tuple')
  return (shape.kind === 'intersection' && overlaps) || parts.some(hasOverlap)
}

/** Equal for types that a reader would call the same, such as `{ a: 1 } & { b: 2 }` and `{ a: 1; b: 2 }`. */
function likenessOf(shape: Shape): string {
  const flattened = (whole: Shape): Shape => {
    const inner = mapParts(whole, flattened)
    if (inner.kind !== 'intersection' || inner.parts.some(({ kind }) => kind !== 'object')) return inner
    return { kind: 'object', members: inner.parts.flatMap((part) => (part.kind === 'object' ? part.members : [])) }
  }
  // Two spaces are hard to tell from three.
  return signatureOf(flattened(shape)).replace(/ {3,}/g, '  ')
}
