import { applied } from '../inspect/changes.ts'
import type { CaseOutline } from '../inspect/outline.ts'
import { blankOut } from '../inspect/spans.ts'
import { topLevelNames } from '../inspect/tokens.ts'
import type { Span } from '../model/program.ts'
import type { CaseFinding } from './cases.ts'

const DECLARES = /^(export|declare|const|let|var|type|interface|class|function|abstract|enum)\b/

/** A file's text with only some of its cases left to check. Every offset stays the same. */
export function narrowed(text: string, cases: readonly CaseOutline[], kept: ReadonlySet<CaseOutline>): string {
  const sourceOf = ({ start, end }: Span): string => text.slice(start, end)
  const blanks: Span[] = []
  const fillers: Span[] = []
  for (const one of cases.filter((other) => !kept.has(other))) {
    const { statement, directive } = one
    const isListed = /^(export )?type \w+ =\s*[[{]/.test(sourceOf(statement))
    const isShared = [...kept].some((other) => other.statement.start === statement.start)
    if (!isListed && (isShared || DECLARES.test(sourceOf(statement)))) continue
    blanks.push(isListed ? one : statement, ...(directive ? [directive] : []))
    // An item of a tuple cannot be left empty.
    if (isListed && !/^(['"]|\w+\??:)/.test(sourceOf(one))) fillers.push(one)
  }
  const filled = fillers.map(({ start }) => ({ start, end: start + 1, text: '0' }))
  let result = applied(blankOut(text, blanks), filled)

  const fixtures = [...new Set(cases.flatMap((one) => one.fixtures))].sort((a, b) => b.start - a.start)
  for (const fixture of fixtures) {
    const without = blankOut(result, [fixture])
    const words = new Set(without.match(/[\p{ID_Continue}$]+/gu))
    const names = topLevelNames(fixture.text)
    if (names.length > 0 && !names.some(({ name }) => words.has(name))) result = without
  }
  return result
}

/** A case's source, with that of the fixtures that it uses. */
export function inputOf({ outline }: Pick<CaseFinding, 'outline'>): string {
  return [outline.expression, ...outline.fixtures.map(({ text }) => text)].join('\n')
}

/** A large number as an argument, a long text, or a helper that makes a text or tuple many times as long. */
const SIZES = [/\w<(?:[^<>[\]{}]*, )?'?-?\d{3,}'?[,>]/, /'[^'\s]{120}|'[^'\n]{300}/, /(\$\{\w+\}|\.\.\.\w+, )\1{7}/]

/** Whether a case is there to test size. */
export function looksHeavy(finding: Pick<CaseFinding, 'outline'>): boolean {
  const input = inputOf(finding)
  return SIZES.some((size) => size.test(input))
}

/** An alias that is an array or a tuple of itself. */
const HOLDS_ITSELF = /^type (\w+) = [^{]*(\b\1\)?\[\]|(\[|Array<)[^{]*\b\1\b)/

/** Whether a case passes in an array that holds itself. */
export function hasCircularInput({ outline }: Pick<CaseFinding, 'outline'>): boolean {
  return outline.fixtures.some(({ text }) => HOLDS_ITSELF.test(text))
}
