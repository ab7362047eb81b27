import { isTypeAliasDeclaration } from 'typescript/ast'
import { attribute, type CaseFinding, withMismatch } from '../../grading/cases.ts'
import { narrowed } from '../../grading/narrow-cases.ts'
import { isTooDeep } from '../../grading/problems.ts'
import { programFor } from '../../grading/programs.ts'
import { applied } from '../../inspect/changes.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import type { OpenProgram } from '../../inspect/program.ts'
import { waitingCalls } from '../../inspect/type-syntax.ts'
import type { Challenge } from '../../model/challenge.ts'
import { FILES } from '../../model/layout.ts'
import { leashOf } from '../recursion-cap.ts'
import { failureOf, TOO_DEEP } from './fingerprint.ts'

/** A case that goes past the leash. Without it, the case might hold, fail or run out of steps. */
export const UNKNOWN = 'unknown'

/** An answer that is quick to check on any case, because its loops are on a leash. */
export interface Probe {
  text: string
  isLeashed: boolean
  /** Whether it has a recursion that is not in tail position. */
  waits: boolean
}

export function probesOf(
  compiler: Compiler,
  challenge: Challenge,
  texts: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Probe[]> {
  const files = texts.map((text, at) => [`probe-${at}.ts`, text] as const)
  const read = (program: OpenProgram): Promise<Probe[]> =>
    Promise.all(
      files.map(async ([name, text]) => {
        const aliases = (await program.source(name)).statements.filter(isTypeAliasDeclaration)
        const leash = leashOf(aliases)
        return {
          text: applied(text, leash),
          isLeashed: leash.length > 0,
          waits: aliases.flatMap(waitingCalls).length > 0,
        }
      }),
    )
  return compiler.run(programFor(challenge, Object.fromEntries(files)), read, { signal })
}

/** How a probe fails each of the cases, as `failureOf` puts it. `all` are the cases of the same files. */
export function failuresOf(
  compiler: Compiler,
  challenge: Challenge,
  probe: Probe,
  { cases, all }: Record<'cases' | 'all', readonly CaseFinding[]>,
  signal: AbortSignal | undefined,
): Promise<(string | undefined)[]> {
  const kept = new Set(cases.map(({ outline }) => outline))
  const files = [...new Set(all.map(({ file }) => file))].map((file) => {
    const outlines = all.filter((one) => one.file === file).map(({ outline }) => outline)
    return { file, outline: { cases: outlines, fixtures: outlines.flatMap(({ fixtures }) => fixtures) } }
  })
  const texts = files.map(({ file, outline }) => [file.name, narrowed(file.text, outline.cases, kept)])
  const check = async (program: OpenProgram): Promise<(string | undefined)[]> => {
    const found = await Promise.all(
      files.map(async (one) => attribute(one.file, one.outline, await program.errorsIn(one.file.name))),
    )
    const byOutline = new Map(found.flat().map((finding) => [finding.outline, finding]))
    return Promise.all(
      cases.map(async ({ outline }) => {
        const finding = byOutline.get(outline) as CaseFinding
        if (finding.errors.some(isTooDeep)) return probe.isLeashed ? UNKNOWN : TOO_DEEP
        return failureOf(await withMismatch(program, finding))
      }),
    )
  }
  return compiler.run(programFor(challenge, { [FILES.template]: probe.text, ...Object.fromEntries(texts) }), check, {
    signal,
  })
}
