import { clip } from '../../core/base/words.ts'
import { normalizedTokens, tokensOf } from '../../core/inspect/tokens.ts'
import type { ChallengeResult } from '../../core/model/result.ts'
import { sha256 } from '../../disk/digest.ts'
import { hasSolution, readSolution } from '../../suite/course/solutions.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import { foldedLetters } from '../roster/match/names.ts'

/** In tokens beyond the starter's, and in letters. Below these, learners who never met write the same by chance. */
const MIN_LENGTH = { wrongAnswer: 45, longWrongAnswer: 80, solution: 40, comment: 30 } as const
/** Code that was commented out, a link, or a directive for a tool. */
const NOT_PROSE =
  /([{}<>[\]:;=|][^{}<>[\]:;=|]*){4}|\bextends\b.*\?|\b(type|interface|const|function) \w+.*[=<{(]|Expect<|https?:|@ts-|eslint-|biome-|prettier-|\^\?/

/** The rest of a line is not read, so that a huge one cannot make the patterns slow. */
const MAX_LINE = 300

/** Something in an answer that another student is unlikely to have by chance. */
export interface Fingerprint {
  kind: 'wrong-answer' | 'comment' | 'solution'
  challenge: string
  /** Equal for two that are alike. */
  key: string
  /** The start of a comment. */
  excerpt?: string
}

/** Takes the fingerprints of answers to an assignment, leaving out whatever the assignment itself gave the class. */
export class Fingerprinter {
  readonly #givenProse: string
  readonly #known = new Map<string, Fingerprint[]>()
  readonly #references = new Map<string, References>()

  constructor(challenges: readonly SuiteChallenge[]) {
    // One file may answer several challenges, so what any of them says is given for all.
    const texts = challenges.flatMap(({ starter, task, hints, caseFiles, mistakes }) => [
      starter,
      task,
      ...hints,
      ...caseFiles.map(({ text }) => text),
      ...mistakes.map(({ advice }) => advice),
    ])
    this.#givenProse = foldedLetters(texts.join(' '))
    for (const challenge of challenges) this.#references.set(challenge.id, referencesOf(challenge))
  }

  of(verdict: ChallengeResult, text: string): Fingerprint[] {
    const { id } = verdict
    const key = sha256(`${id}\n${text}`, 'base64')
    const found = this.#known.get(key) ?? [...this.#ofCode(verdict, text), ...this.#ofComments(id, text)]
    this.#known.set(key, found)
    return found
  }

  #ofCode({ id: challenge, status, mistake }: ChallengeResult, text: string): Fingerprint[] {
    const { starterLength, mistakes, longSolution } = this.#references.get(challenge) as References
    const tokens = normalizedTokens(text)
    if (status === 'passed')
      return longSolution && tokens.includes(longSolution) ? [{ kind: 'solution', challenge, key: '' }] : []
    const length = tokenCount(tokens) - starterLength
    if (status === 'unattempted' || length < MIN_LENGTH.wrongAnswer || mistakes.has(tokens)) return []
    const isLong = length >= MIN_LENGTH.longWrongAnswer
    // Many arrive at a known mistake by the same short way, and many at one shape under different names.
    if (mistake && !isLong) return []
    const code = isLong ? withNumberedNames(tokens) : tokens
    return [{ kind: 'wrong-answer', challenge, key: sha256(code, 'base64') }]
  }

  #ofComments(challenge: string, text: string): Fingerprint[] {
    return commentLinesIn(text).flatMap((line): Fingerprint[] => {
      const letters = foldedLetters(line)
      if (lengthOf(letters) < MIN_LENGTH.comment || NOT_PROSE.test(line) || this.#givenProse.includes(letters))
        return []
      return [{ kind: 'comment', challenge, key: sha256(letters, 'base64'), excerpt: clip(line, 80) }]
    })
  }
}

interface References {
  starterLength: number
  /** The code of the known mistakes, which many make without help. */
  mistakes: Set<string>
  longSolution: string | undefined
}

function referencesOf(challenge: SuiteChallenge): References {
  const starterLength = tokenCount(normalizedTokens(challenge.starter))
  const solution = hasSolution(challenge) ? normalizedTokens(readSolution(challenge).text) : ''
  return {
    starterLength,
    mistakes: new Set(challenge.mistakes.map(({ text }) => normalizedTokens(text))),
    longSolution: tokenCount(solution) - starterLength >= MIN_LENGTH.solution ? solution : undefined,
  }
}

function tokenCount(tokens: string): number {
  return tokens.split(' ').length
}

/** Each capitalised name becomes its order of appearance, since renaming is the commonest disguise. */
function withNumberedNames(tokens: string): string {
  const numbers = new Map<string, number>()
  return tokens.replace(/(?<=^| )[A-Z_]\w*(?= |$)/g, (name) => {
    if (!numbers.has(name)) numbers.set(name, numbers.size)
    return `#${numbers.get(name)}`
  })
}

/** Comments are all that lies between tokens. */
function commentLinesIn(code: string): string[] {
  if (!/\/[/*]/.test(code)) return []
  const tokens = tokensOf(code)
  const ends = [0, ...tokens.map(({ start, text }) => start + text.length)]
  const lines = ends.flatMap((end, at) =>
    code
      .slice(end, tokens[at]?.start)
      .split('\n')
      .map((line) => line.slice(0, MAX_LINE)),
  )
  return lines.map((line) => line.replace(/^[\s/*]+|\*\/\s*$/g, '').trim()).filter(Boolean)
}

/** A Chinese, Japanese or Korean character says about as much as two letters. */
function lengthOf(letters: string): number {
  return letters.length + (letters.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu)?.length ?? 0)
}
