import type { SourceFile } from 'typescript/ast'
import type { Examination } from '../grading/examination.ts'
import type { Challenge } from '../model/challenge.ts'
import type { Checked } from './variants.ts'

/** An answer that compiles and fails, with its written cases alone: the drawn ones are too many to check again. */
export interface WrongAnswer extends Checked {
  source: SourceFile
  /** Whether it gives `any`, `never` or `unknown` in every case. */
  isBlank: boolean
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
  }
}
