import { BrokenSuiteError } from '../base/errors.ts'
import type { AnswerSyntax } from '../compiler/answer-syntax.ts'
import type { Compiler, RunOptions } from '../compiler/compiler.ts'
import { helperTypes } from '../compiler/executable.ts'
import type { Outline } from '../compiler/outline.ts'
import type { OpenProgram } from '../compiler/program.ts'
import { nestingOf } from '../compiler/tokens.ts'
import { type Blank, type Diagnostic, LimitExceeded, type LimitName, type ProgramSpec } from '../compiler/types.ts'
import { FILES } from '../suite/layout.ts'
import type { CaseFile, Challenge, CompilerSetup } from '../suite/types.ts'
import { attribute, type CaseFinding, covers, withMismatch } from './cases.ts'
import { arityProblem, compileProblems, exportProblems, isArityError, problemAt, problemOfFile } from './problems.ts'
import type { Problem, Status } from './result.ts'
import { brokenRules, HELPERS_MODULE, hiddenErrorProblem } from './rules.ts'

/** The compiler's parser slows sharply, then overflows its stack, on deep brackets. */
const MAX_NESTING = 256

/** What the compiler made of one answer, before it is put into words and scored. */
export interface Examination {
  status: Exclude<Status, 'unattempted'>
  problems: Problem[]
  cases: CaseFinding[]
  limit?: LimitName
  /** Set when the answer is only `any`, `never` or `unknown`: as it is written, or in all that the cases ask of it. */
  blank?: 'as-written' | 'in-effect' | undefined
  instantiations?: number
}

export interface ExamineOptions extends RunOptions {
  /** Count the compiler's work. */
  measure?: boolean | undefined
}

let helpers: string | undefined

/** A program of the given files, with the suite's options and declarations. */
export function programFor({ config, declarations }: CompilerSetup, files: Record<string, string>): ProgramSpec {
  helpers ??= helperTypes()
  return {
    config,
    files: { ...files, ...declarations, [`node_modules/${HELPERS_MODULE}/index.d.ts`]: helpers },
    roots: [...Object.keys(files), ...Object.keys(declarations)],
  }
}

export function answerProgram(challenge: Challenge, text: string): ProgramSpec {
  const cases = Object.fromEntries(challenge.caseFiles.map((file) => [file.name, file.text]))
  return programFor(challenge, { [FILES.template]: text, ...cases })
}

/** Checks an answer against a challenge's rules and cases. */
export async function examine(
  compiler: Compiler,
  challenge: Challenge,
  text: string,
  options: ExamineOptions = {},
): Promise<Examination> {
  try {
    if (text.length > MAX_NESTING && nestingOf(text) > MAX_NESTING) {
      throw new LimitExceeded('size', `The code is past the size limit: its brackets nest over ${MAX_NESTING} deep.`)
    }
    return await compiler.run(
      answerProgram(challenge, text),
      (program) => inspect(program, challenge, text, options),
      options,
    )
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    return { status: 'over-limit', limit: error.limit, problems: [problemOfFile(error.message)], cases: [] }
  }
}

const outlines = new WeakMap<CaseFile, Outline>()

export async function outlineIn(program: OpenProgram, file: CaseFile): Promise<Outline> {
  const outline = outlines.get(file) ?? (await program.outline(file.name))
  outlines.set(file, outline)
  return outline
}

async function inspect(
  program: OpenProgram,
  challenge: Challenge,
  text: string,
  { measure }: ExamineOptions,
): Promise<Examination> {
  const [syntax, files] = await Promise.all([
    program.answerSyntax(FILES.template),
    Promise.all(challenge.caseFiles.map(async (file) => ({ file, outline: await outlineIn(program, file) }))),
  ])
  if (files[0]?.outline.cases.length === 0) throw brokenSuite(challenge, `${FILES.visibleCases} has no cases.`)
  const exports = [...new Set(files.flatMap(({ outline }) => outline.exports))]

  const broken = brokenRules(text, syntax, await program.builtInUses(FILES.template, challenge.forbid, exports))
  if (broken.length > 0) return { status: 'rejected', problems: broken, cases: [] }

  const diagnostics = await program.diagnostics()
  const instantiations = measure ? { instantiations: await program.instantiations() } : {}
  const errorsIn = (file: CaseFile): Diagnostic[] => diagnostics.filter((one) => one.file === file.name)
  const own = diagnostics.filter(({ file = FILES.template }) => file === FILES.template)
  const onImport = files.flatMap(({ file, outline }) =>
    errorsIn(file).filter(({ start }) => outline.answerImports.some((span) => covers(span, start))),
  )
  if (own.length > 0 || onImport.length > 0) {
    const missing = onImport.length > 0 ? exportProblems(text, syntax, exports, onImport) : []
    return { status: 'error', problems: [...compileProblems(text, own), ...missing], cases: [] }
  }

  const findings = files.flatMap(({ file, outline }) => attribute(file, outline, errorsIn(file)))
  const explained = new Set(findings.flatMap(({ errors }) => errors))
  const stray = diagnostics.find((one) => !explained.has(one))
  if (stray) {
    const { line } = problemAt(files.find(({ file }) => file.name === stray.file)?.file.text ?? '', stray.start, '')
    throw brokenSuite(challenge, `${stray.file}, line ${line}: ${stray.message.split('\n')[0]}`)
  }

  if (syntax.expectErrors.length > 0 && (await hasErrorType(program, findings))) {
    return { status: 'rejected', problems: [hiddenErrorProblem(text, syntax, exports)], cases: [] }
  }
  if (diagnostics.length === 0) return { status: 'passed', problems: [], cases: findings, ...instantiations }
  return failure(program, text, syntax, exports, findings)
}

async function failure(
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
async function hasErrorType(program: OpenProgram, findings: readonly CaseFinding[]): Promise<boolean> {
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

function brokenSuite({ id, dir }: Challenge, problem: string): BrokenSuiteError {
  return new BrokenSuiteError(
    `The cases of ${id} are broken, whatever the answer: ${problem} Restore or mend them (${dir}).`,
  )
}
