import type { AnswerSyntax } from '../inspect/answer-syntax.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { isArityError } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { Blank } from '../model/program.ts'
import { type CaseFinding, withMismatch } from './cases.ts'
import { smallestOfEachDrawnFile } from './drawn.ts'
import type { Examination } from './examination.ts'
import { arityProblem, type Misuse } from './problems.ts'

/** Looks into an answer that compiles and fails some cases. */
export async function failure(
  program: OpenProgram,
  text: string,
  syntax: AnswerSyntax,
  exports: readonly string[],
  findings: readonly CaseFinding[],
): Promise<Examination> {
  const misuse = await misuseIn(program, findings)
  const arity = misuse && arityProblem(text, syntax, misuse)
  // With the wrong number of parameters every use is an error, so even the cases that expect an error count as failed.
  if (arity) {
    const cases = findings.map((finding) => ({ ...finding, passed: false, errors: [] }))
    return { status: 'failed', problems: [arity], cases, blank: 'as-written', misuse }
  }

  const smallestDrawn = smallestOfEachDrawnFile(findings)
  const isShown = (finding: CaseFinding): boolean => !finding.file.drawn || smallestDrawn.includes(finding)
  const [cases, declared] = await Promise.all([
    Promise.all(findings.map((finding) => (isShown(finding) ? withMismatch(program, finding) : finding))),
    Promise.all(exports.map((name) => program.blankOfExport(FILES.template, name))),
  ])
  if (areBlank(declared)) return { status: 'failed', problems: [], cases, blank: 'as-written' }
  return {
    status: 'failed',
    problems: [],
    cases,
    blank: (await isBlankInEffect(program, cases)) ? 'in-effect' : undefined,
  }
}

async function misuseIn(program: OpenProgram, findings: readonly CaseFinding[]): Promise<Misuse | undefined> {
  const finding = findings.find(({ errors }) => errors.some(isArityError))
  const error = finding?.errors.find(isArityError)
  if (!finding || !error) return undefined
  const name = /'([^'<]+)/.exec(error.message)?.[1] ?? ''
  return { name, use: await program.referenceAt(error.file ?? '', error.start), isHidden: finding.file.hidden }
}

function blanksOf(
  program: OpenProgram,
  findings: readonly CaseFinding[],
  side: 'actual' | 'subject',
): Promise<(Blank | undefined)[]> {
  return Promise.all(
    findings.flatMap(({ file, outline }) => outline.comparisons.map((one) => program.blankAt(file.name, one[side]))),
  )
}

/** Whether a case holds only because the answer's side of it is the compiler's stand-in for an error. */
export async function hasErrorType(program: OpenProgram, findings: readonly CaseFinding[]): Promise<boolean> {
  const passed = findings.filter((finding) => finding.passed)
  return (await blanksOf(program, passed, 'actual')).includes('error')
}

function areBlank(types: readonly (Blank | undefined)[]): boolean {
  return types.length > 0 && types.every((one) => one && one !== 'error')
}

async function isBlankInEffect(program: OpenProgram, findings: readonly CaseFinding[]): Promise<boolean> {
  // Asking for a type works it out again, which is costly for a large input. For most answers the first case settles it.
  for (const finding of findings
    .filter(({ file }) => !file.drawn)
    .toSorted((a, b) => Number(!a.mismatch) - Number(!b.mismatch))) {
    const types = await blanksOf(program, [finding], 'subject')
    if (types.length > 0 && !areBlank(types)) return false
  }
  return findings.some(({ outline }) => outline.comparisons.length > 0)
}
