import type { AnswerSyntax } from '../compiler/answer-syntax.ts'
import type { OpenProgram } from '../compiler/program.ts'
import type { Blank } from '../compiler/types.ts'
import { FILES } from '../suite/layout.ts'
import { type CaseFinding, withMismatch } from './cases.ts'
import type { Examination } from './examination.ts'
import { arityProblem, isArityError } from './problems.ts'

/** Looks into an answer that compiles and fails some cases. */
export async function failure(
  program: OpenProgram,
  text: string,
  syntax: AnswerSyntax,
  exports: readonly string[],
  findings: readonly CaseFinding[],
): Promise<Examination> {
  const misuse = findings.flatMap(({ errors }) => errors).find(isArityError)
  const arity = misuse && arityProblem(text, syntax, misuse, await program.referenceAt(misuse.file ?? '', misuse.start))
  // A refusal that holds only because the type cannot be used at all has not been earned.
  if (arity) {
    const cases = findings.map((finding) => ({ ...finding, passed: false, errors: [] }))
    return { status: 'failed', problems: [arity], cases, blank: 'as-written' }
  }

  const smallestGenerated = findings.find(({ file, passed }) => file.seed !== undefined && !passed)
  const isShown = (finding: CaseFinding): boolean => finding.file.seed === undefined || finding === smallestGenerated
  const [cases, blank] = await Promise.all([
    Promise.all(findings.map((finding) => (isShown(finding) ? withMismatch(program, finding) : finding))),
    blankness(program, exports, findings),
  ])
  return { status: 'failed', problems: [], cases, blank }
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

async function blankness(
  program: OpenProgram,
  exports: readonly string[],
  findings: readonly CaseFinding[],
): Promise<Examination['blank']> {
  const [declared, seen] = await Promise.all([
    Promise.all(exports.map((name) => program.blankOfAlias(FILES.template, name))),
    blanksOf(
      program,
      findings.filter(({ file }) => file.seed === undefined),
      'subject',
    ),
  ])
  const areBlank = (types: readonly (Blank | undefined)[]): boolean =>
    types.length > 0 && types.every((one) => one && one !== 'error')
  if (areBlank(declared)) return 'as-written'
  return areBlank(seen) ? 'in-effect' : undefined
}
