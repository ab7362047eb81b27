import type { SourceFile } from 'typescript/ast'
import type { CaseFinding } from '../grading/cases.ts'
import { smallestOfEachDrawnFile } from '../grading/drawn.ts'
import type { Examination } from '../grading/examination.ts'
import { narrowed } from '../grading/narrow-cases.ts'
import { blankOut } from '../inspect/spans.ts'
import type { Challenge } from '../model/challenge.ts'
import type { Checked } from './variants.ts'

/** An answer that compiles and fails, with its written cases alone: the drawn ones are too many to check again. */
export interface WrongAnswer extends Checked {
  source: SourceFile
  /** Whether it gives `any`, `never` or `unknown` in every case. */
  isBlank: boolean
  /** The failing cases that a cause may be drawn from, and may quote. */
  shown: readonly CaseFinding[]
}

/** Nothing for an examination that did not fail, or whose answer is only `any`, `never` or `unknown` as written. */
export function wrongAnswerOf(
  { caseFiles }: Challenge,
  { status, spec, source, cases, blank }: Examination,
): WrongAnswer | undefined {
  if (status !== 'failed' || blank === 'as-written' || !spec || !source) return undefined
  const isWritten = (name: string): boolean => !caseFiles.some((file) => file.drawn && file.name === name)
  const files = Object.fromEntries(Object.entries(spec.files).filter(([name]) => isWritten(name)))
  return {
    spec: { ...spec, files, roots: spec.roots.filter(isWritten) },
    findings: cases.filter(({ file }) => !file.drawn),
    source,
    isBlank: blank !== undefined,
    shown: cases.filter(({ file, passed }) => !passed && !file.hidden && !file.drawn),
  }
}

/** Cases are written from the plainest to the oddest. An answer that fails the first has the main idea wrong. */
export function plainestOf({ findings }: Checked): CaseFinding | undefined {
  return findings.find(({ file, outline }) => !file.hidden && outline.kind !== 'refusal')
}

/**
 * For when hidden cases may be shown, which a report does once every visible case holds. The answer gets the hidden
 * cases that it fails, and the smallest drawn one.
 */
export function withHiddenCases(answer: WrongAnswer, { cases }: Examination): WrongAnswer {
  if (answer.shown.length > 0) return answer
  const drawn = smallestOfEachDrawnFile(cases).find(({ passed }) => !passed)
  const findings = drawn ? [...answer.findings, drawn] : answer.findings
  const shown = findings.filter(({ passed }) => !passed)
  if (!drawn) return { ...answer, shown }
  const { spec } = answer
  const { name } = drawn.file
  const files = { ...spec.files, [name]: textWithOnly(drawn, cases) }
  return { ...answer, spec: { ...spec, files, roots: [...spec.roots, name] }, findings, shown }
}

/** A drawn case's file without its other cases, each of which is a declaration that nothing uses. */
function textWithOnly({ file, outline }: CaseFinding, cases: readonly CaseFinding[]): string {
  const outlines = cases.filter((one) => one.file === file).map((one) => one.outline)
  const others = outlines.filter(({ statement }) => statement.start !== outline.statement.start)
  const spans = others.flatMap(({ statement, directive }) => (directive ? [directive, statement] : [statement]))
  return narrowed(blankOut(file.text, spans), outlines, new Set([outline])).trimEnd()
}
