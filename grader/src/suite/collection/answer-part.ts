import type { Declaration } from '../../core/inspect/answer-syntax.ts'
import { blankOut } from '../../core/inspect/spans.ts'
import { closureOf, isAssertion, isGeneric, type Parse } from './excerpt.ts'
import { plainName } from './labels.ts'
import { casesStartIn } from './single-file.ts'

/** What is taken from a learner's file to be graded on the suite's cases. */
export interface AnswerPart {
  /** Without the file's own cases and trials. Every line keeps its number. */
  text: string
  /** The learner's name for each thing that the cases ask for. */
  names: Map<string, string>
}

export async function answerPartOf(text: string, asks: readonly string[], parse: Parse): Promise<AnswerPart> {
  const { statements, firstSyntaxError } = await parse(text)
  const names = namesFor(asks, statements)
  const from = casesStartIn(text) ?? text.length
  const needed = closureOf(statements, names.values())
  // The parser's guess at a broken answer is not to be trusted, so all of it is left for the compiler to report.
  if (firstSyntaxError !== undefined && (firstSyntaxError < from || needed.some(({ end }) => end > firstSyntaxError))) {
    return { text, names }
  }

  const generics = statements.filter((one) => isGeneric(one) && !isAssertion(one))
  const kept = new Set([
    ...needed,
    ...closureOf(
      statements,
      generics.flatMap((one) => one.names),
    ),
  ])
  const tried = new Set([...generics.flatMap((one) => one.names), ...names.values()])
  const dropped = statements.flatMap((statement, at) => {
    const isTrial =
      statement.start >= from || isAssertion(statement) || statement.mentions.some((name) => tried.has(name))
    const isUnusedImport = statement.kind === 'import' && statement.names.length > 0
    if (kept.has(statement) || !(isTrial || isUnusedImport)) return []
    for (const name of statement.names) tried.add(name)
    // Its comments go with it, since a `@ts-expect-error` would be left with nothing to expect.
    return [{ start: statements[at - 1]?.end ?? 0, end: statement.end }]
  })
  return { text: blankOut(text, dropped), names }
}

/** Learners rename things, and so has the collection: `Awaited` became `MyAwaited`. */
function namesFor(asks: readonly string[], statements: readonly Declaration[]): Map<string, string> {
  const declared = statements.flatMap(({ names }) => names)
  const generics = statements.filter((one) => isGeneric(one) && !isAssertion(one))
  const isHelper = (name: string): boolean =>
    generics.some((one) => !one.names.includes(name) && one.mentions.includes(name))
  const lone = [...new Set(generics.flatMap(({ names }) => names))].filter((name) => !isHelper(name))
  const own = statements.filter(({ kind }) => kind !== 'import').flatMap(({ names }) => names)
  const nameFor = (asked: string): string | undefined =>
    (own.includes(asked) ? asked : undefined) ??
    own.find((name) => plainName(name) === plainName(asked)) ??
    (declared.includes(asked) ? asked : undefined) ??
    (asks.length === 1 && lone.length === 1 ? lone[0] : undefined)
  return new Map(asks.flatMap((asked) => (nameFor(asked) ? [[asked, nameFor(asked) as string]] : [])))
}
