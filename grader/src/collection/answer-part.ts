import type { Declaration } from '../core/inspect/answer-syntax.ts'
import { blankOut, covers } from '../core/inspect/spans.ts'
import type { Span } from '../core/model/program.ts'
import { closureOf, isAssertion, isGeneric, type Parse } from './excerpt.ts'
import { plainName } from './labels.ts'
import { casesStartIn } from './single-file.ts'

/** What is taken from a learner's file to be graded on the suite's cases. */
export interface AnswerPart {
  /** Without the file's own cases and scratch lines. Every line keeps its number. */
  text: string
  /** The learner's name for each thing that the cases ask for. */
  names: Map<string, string>
  /** The line of the first syntax error that was cut out. */
  unparsed?: number | undefined
}

/** `values` are those of the asked names that stand for a function or a class, and not for a type alone. */
export async function answerPartOf(
  text: string,
  asks: readonly string[],
  values: readonly string[],
  parse: Parse,
): Promise<AnswerPart> {
  const { statements, syntaxErrors } = await parse(text)
  const from = casesStartIn(text) ?? Number.POSITIVE_INFINITY
  const usable = withoutNameClashes(statements, text, from, values)
  const names = namesFor(asks, usable, text)
  const needed = closureOf(usable, names.values())
  const answerEnd = Math.max(from, ...needed.map(({ end }) => end))
  const unparsedSpans = syntaxErrors.map((at) =>
    at > answerEnd ? { start: answerEnd, end: text.length } : unparsedSpanAt(at, statements, text.length),
  )
  const isUnparsed = ({ start }: Declaration): boolean => unparsedSpans.some((span) => covers(span, start))
  // The parser's guess at a broken answer is not to be trusted, so all of it is left for the compiler to report.
  if (unparsedSpans.length > 0 && (needed.length === 0 || needed.some(isUnparsed))) return { text, names }

  const generics = usable
    .filter((one) => isGeneric(one) && !isAssertion(one) && one.start < from)
    .flatMap((one) => one.names)
  const kept = new Set([...needed, ...closureOf(usable, generics)])
  const tried = new Set([...generics, ...names.values()])
  const dropped = statements.flatMap((statement, at) => {
    const isScratch =
      statement.start >= from || isAssertion(statement) || statement.mentions.some((name) => tried.has(name))
    const isUnusedImport = statement.kind === 'import' && statement.names.length > 0
    const isExportAssignment = /^export\s*=/.test(text.slice(statement.start, statement.end))
    const isUnwanted = isScratch || isUnusedImport || isExportAssignment || !usable.includes(statement)
    if (kept.has(statement) || !isUnwanted) return []
    for (const name of statement.names) tried.add(name)
    // Its comments go with it, since a `@ts-expect-error` would be left with nothing to expect.
    return [{ start: statements[at - 1]?.end ?? 0, end: statement.end }]
  })
  const early = syntaxErrors.find((at) => at < from)
  const unparsed = early === undefined ? undefined : text.slice(0, early).split('\n').length
  return { text: blankOut(text, [...dropped, ...unparsedSpans]), names, unparsed }
}

/** From the declaration that a syntax error is in or comes after, up to the next one. */
function unparsedSpanAt(error: number, statements: readonly Declaration[], length: number): Span {
  const starts = statements.filter(({ names }) => names.length > 0).map(({ start }) => start)
  const start = starts.findLast((one) => one < error)
  return { start: start ?? 0, end: starts.find((one) => one > (start ?? error)) ?? length }
}

/**
 * Leaves out what only shares a name with a generic type of the learner's: the JavaScript function that they
 * sketched it from, and the cases' import of `Equal` when they wrote one too.
 */
function withoutNameClashes(
  statements: readonly Declaration[],
  text: string,
  from: number,
  values: readonly string[],
): Declaration[] {
  const types = statements.filter((one) => one.kind === 'type' && isGeneric(one)).flatMap(({ names }) => names)
  const isSketch = (name: string): boolean =>
    types.includes(name) && !text.includes(`typeof ${name}`) && !values.map(plainName).includes(plainName(name))
  return statements.filter(({ kind, names, start }) =>
    kind === 'import'
      ? start < from || !names.some((name) => types.includes(name))
      : kind !== 'value' || !names.some(isSketch),
  )
}

/** Learners rename things, and so has the collection: `Awaited` became `MyAwaited`. */
function namesFor(asks: readonly string[], statements: readonly Declaration[], text: string): Map<string, string> {
  const namesOf = (some: readonly Declaration[]): string[] => [...new Set(some.flatMap(({ names }) => names))]
  const own = statements.filter(({ kind }) => kind !== 'import')
  const generics = own.filter((one) => isGeneric(one) && !isAssertion(one))
  const functions = own.filter(({ start, end }) => /^(export )?(declare )?function /.test(text.slice(start, end)))
  const subjects = namesOf([...generics, ...functions])
  const isHelper = (name: string): boolean =>
    generics.some((one) => !one.names.includes(name) && one.mentions.includes(name))
  const lone = namesOf(generics).filter((name) => !isHelper(name))
  const tested = lone.filter((name) => own.some((one) => isAssertion(one) && one.mentions.includes(name)))
  const only = (some: readonly string[]): string | undefined =>
    asks.length === 1 && some.length === 1 ? some[0] : undefined
  const nameFor = (asked: string): string | undefined =>
    namesOf(own).find((name) => name === asked) ??
    subjects.find((name) => plainName(name) === plainName(asked)) ??
    namesOf(statements).find((name) => name === asked) ??
    only(lone) ??
    only(tested) ??
    // Of `Pick1` and `Pick2`, the last try.
    subjects.findLast((name) => plainName(name).replace(/\d+$/, '') === plainName(asked))
  return new Map(
    asks.flatMap((asked) => {
      const name = nameFor(asked)
      return name ? [[asked, name]] : []
    }),
  )
}
