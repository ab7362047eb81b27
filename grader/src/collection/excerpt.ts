import { programFor } from '../core/grading/programs.ts'
import type { Declaration } from '../core/inspect/answer-syntax.ts'
import type { Compiler, RunOptions } from '../core/inspect/compiler.ts'
import { blankOut } from '../core/inspect/spans.ts'
import { normalizedTokens } from '../core/inspect/tokens.ts'
import type { CompilerSetup } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'
import { casesStartIn } from './single-file.ts'

/** Gives the top-level statements of a text, and the places where it fails to parse. */
export type Parse = (text: string) => Promise<{ statements: Declaration[]; syntaxErrors: number[] }>

export function parser(compiler: Compiler, setup: CompilerSetup, options: RunOptions): Parse {
  return (text) =>
    compiler.run(
      programFor(setup, { [FILES.template]: text }),
      async (program) => {
        const [syntax, errors] = await Promise.all([program.answerSyntax(FILES.template), program.syntaxErrors()])
        return { statements: syntax.statements(), syntaxErrors: errors.map(({ pos }) => pos) }
      },
      options,
    )
}

export function isGeneric({ typeParameters }: Declaration): boolean {
  return typeParameters.length > 0
}

export function isAssertion({ kind, mentions }: Declaration): boolean {
  return kind !== 'import' && mentions.some((name) => /^Expect(True|False)?$/.test(name))
}

/** The declarations of the names, and those that they need in turn, in source order. */
export function closureOf(declarations: readonly Declaration[], wanted: Iterable<string>): Declaration[] {
  const names = new Set(wanted)
  const chosen = new Set<Declaration>()
  for (const name of names) {
    for (const declaration of declarations.filter((one) => one.names.includes(name))) {
      chosen.add(declaration)
      for (const mention of declaration.mentions) names.add(mention)
    }
  }
  return declarations.filter((one) => chosen.has(one))
}

/** The answer of a file that has it among or after its cases, which begin at `from`. Nothing, if the answer comes first. */
export function lateAnswerIn(text: string, declarations: readonly Declaration[], from: number): Declaration[] {
  const own = declarations.filter((one) => one.kind !== 'import' && !isAssertion(one))
  const used = new Set(normalizedTokens(text.slice(from)).split(' '))
  const isUsed = ({ names }: Declaration): boolean => names.some((name) => used.has(name))
  const isSubject = (one: Declaration): boolean =>
    isGeneric(one) ||
    one.aliasOf === 'any' ||
    /^(export )?(declare )?(function|namespace)\b/.test(text.slice(one.start, one.end))
  const [early, late] = [own.filter(({ end }) => end <= from), own.filter(({ end }) => end > from)]
  if (early.some((one) => isSubject(one) && isUsed(one))) return []
  const subjects = late.some(isSubject) || early.some(isUsed) ? late.filter(isSubject) : late.slice(-1)
  return closureOf(
    late,
    subjects.flatMap(({ names }) => names),
  )
}

/** A single file's cases, with what they need of the rest, and without its answer. */
export async function casesPartOf(text: string, asks: readonly string[], parse: Parse): Promise<string> {
  const from = casesStartIn(text) ?? 0
  const { statements } = await parse(text)
  const others = statements.filter(({ names }) => !names.some((name) => asks.includes(name)))
  const late = lateAnswerIn(
    text,
    statements.filter(({ names }) => names.length > 0),
    from,
  )
  const cases = others.filter((one) => one.end > from && !late.includes(one))
  const needed = closureOf(
    others,
    cases.flatMap(({ mentions }) => mentions),
  )
  return blankOut(
    text,
    statements.filter((one) => !cases.includes(one) && !needed.includes(one)),
  )
}
