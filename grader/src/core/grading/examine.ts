import { nextTurn } from '../base/concurrency.ts'
import { BrokenSuiteError } from '../base/errors.ts'
import type { AnswerSyntax } from '../inspect/answer-syntax.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { covers } from '../inspect/spans.ts'
import type { CaseFile, Challenge } from '../model/challenge.ts'
import { isTooDeep } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { Diagnostic } from '../model/program.ts'
import { attribute, type CaseFinding } from './cases.ts'
import { allHolding } from './drawn.ts'
import { type Examination, type ExamineOptions, type Gradable, withinLimits } from './examination.ts'
import { failure, hasErrorType } from './failure.ts'
import { failedChecks, withChecks, withContext } from './own-checks.ts'
import type { Passes } from './passes.ts'
import { PreparedChallenge } from './prepared.ts'
import { compileProblems, exportProblems, problemAt } from './problems.ts'
import { answerProgram } from './programs.ts'
import { brokenRules, hiddenErrorProblem } from './rules.ts'

/** Checks an answer against a challenge's rules and cases. */
export function examine(
  compiler: Compiler,
  challenge: Gradable,
  text: string,
  options: ExamineOptions = {},
): Promise<Examination> {
  // `tsc` is there to be a second opinion, so it checks every answer in full.
  const passes = options.engine === 'tsc' ? undefined : PreparedChallenge.of(challenge).passesOn(compiler)
  return withinLimits(
    text,
    () =>
      challenge.examiner?.(compiler, text, options) ??
      compiler.run(
        answerProgram(challenge, text),
        async (program) => withContext(program, await inspect(program, challenge, text, passes)),
        options,
      ),
  )
}

async function inspect(
  program: OpenProgram,
  challenge: Challenge,
  text: string,
  passes: Passes | undefined,
): Promise<Examination> {
  const prepared = PreparedChallenge.of(challenge)
  const written = challenge.caseFiles.filter(({ drawn }) => !drawn)
  const writtenErrors = (): Promise<Diagnostic[]> =>
    program.diagnostics([FILES.template, ...written.map(({ name }) => name)])
  const unread = written.filter((file) => !prepared.hasOutline(file)).map(({ name }) => name)
  const [syntax] = await Promise.all([program.answerSyntax(FILES.template), program.preload(unread)])
  const earlier = passes?.lookUp(await program.source(FILES.template))
  // If no rule can stop it, the compiler gets on with checking while the cases are read.
  const breaksNoRule = challenge.forbid.length === 0 && brokenRules(text, syntax, []).length === 0
  const [early, files] = await Promise.all([
    breaksNoRule && !earlier?.cases ? writtenErrors() : undefined,
    (unread.length > 0 ? nextTurn() : Promise.resolve()).then(() =>
      Promise.all(written.map(async (file) => ({ file, outline: await prepared.outline(program, file) }))),
    ),
  ])
  if (files[0]?.outline.cases.length === 0) throw brokenSuite(challenge, `${FILES.visibleCases} has no cases.`)
  const exports = [...new Set(files.flatMap(({ outline }) => outline.exports))]

  const builtIns = breaksNoRule ? [] : await program.builtInUses(FILES.template, challenge.forbid, exports)
  const broken = brokenRules(text, syntax, builtIns)
  if (broken.length > 0) return { status: 'rejected', problems: broken, cases: [] }

  if (earlier?.cases && (await program.diagnostics([FILES.template])).length === 0) {
    return { status: 'passed', problems: [], cases: earlier.cases }
  }

  const diagnostics = early ?? (await writtenErrors())
  const errorsIn = (file: CaseFile): Diagnostic[] => diagnostics.filter((one) => one.file === file.name)
  const own = diagnostics.filter(({ file = FILES.template }) => file === FILES.template)
  const onImport = files.flatMap(({ file, outline }) =>
    errorsIn(file).filter(({ start }) => outline.answerImports.some((span) => covers(span, start))),
  )
  const checks = await failedChecks(program, text, own)
  const missing = onImport.length > 0 ? exportProblems(text, syntax, exports, onImport) : []
  const problems = [...withChecks(compileProblems(text, own), checks), ...missing]
  if (own.length > checks.length || missing.length > 0) return { status: 'error', problems, cases: [] }

  const findings = files.flatMap(({ file, outline }) => attribute(file, outline, errorsIn(file)))
  requireNoStrayErrors(
    challenge,
    diagnostics.filter((one) => !own.includes(one)),
    findings,
  )
  // An endless recursion costs a second for each input, so the drawn ones would turn a plain failure into `over-limit`.
  const drawn = diagnostics.some(isTooDeep) ? [] : challenge.caseFiles.filter((file) => file.drawn)
  const drawnErrors = drawn.length > 0 ? await program.diagnostics(drawn.map(({ name }) => name)) : []
  const ofNoFile = drawnErrors.filter(({ file }) => file === undefined)
  if (ofNoFile.length > 0) return { status: 'error', problems: compileProblems(text, ofNoFile), cases: [] }
  findings.push(...(await drawnFindings(program, challenge, syntax, drawn, drawnErrors)))

  const verdict = await verdictOn(program, text, syntax, exports, findings)
  if (problems.length > 0) return { status: 'error', problems, cases: [], butForOwnChecks: verdict }
  if (verdict.status === 'passed') earlier?.record(verdict.cases)
  return verdict
}

async function drawnFindings(
  program: OpenProgram,
  challenge: Challenge,
  syntax: AnswerSyntax,
  drawn: readonly CaseFile[],
  diagnostics: readonly Diagnostic[],
): Promise<CaseFinding[]> {
  const ofFiles = await Promise.all(
    drawn.map(async (file) => {
      const errors = diagnostics.filter((one) => one.file === file.name)
      // Taking a drawn file apart costs more than checking it. It is needed only to show a failing case, or
      // to see whether one holds through an error that the answer suppresses.
      const isNeeded = errors.length > 0 || syntax.expectErrors.length > 0
      return isNeeded
        ? attribute(file, await PreparedChallenge.of(challenge).outline(program, file), errors)
        : [allHolding(file)]
    }),
  )
  requireNoStrayErrors(challenge, diagnostics, ofFiles.flat())
  return ofFiles.flat()
}

/** An error in a file of cases that belongs to none of them means that the suite is broken. */
function requireNoStrayErrors(
  challenge: Challenge,
  diagnostics: readonly Diagnostic[],
  findings: readonly CaseFinding[],
): void {
  const explained = new Set(findings.flatMap(({ errors }) => errors))
  const stray = diagnostics.find((one) => !explained.has(one))
  if (!stray) return
  const { line } = problemAt(challenge.caseFiles.find(({ name }) => name === stray.file)?.text ?? '', stray.start, '')
  throw brokenSuite(challenge, `${stray.file}, line ${line}: ${stray.message.split('\n')[0]}`)
}

async function verdictOn(
  program: OpenProgram,
  text: string,
  syntax: AnswerSyntax,
  exports: readonly string[],
  findings: CaseFinding[],
): Promise<Examination> {
  if (syntax.expectErrors.length > 0 && (await hasErrorType(program, findings))) {
    return { status: 'rejected', problems: [hiddenErrorProblem(text, syntax, exports)], cases: [] }
  }
  if (findings.every(({ passed }) => passed)) return { status: 'passed', problems: [], cases: findings }
  return failure(program, text, syntax, exports, findings)
}

function brokenSuite({ id, place }: Challenge, problem: string): BrokenSuiteError {
  return new BrokenSuiteError(
    `The cases of ${id} are broken, whatever the answer: ${problem} Restore or mend them${place ? ` (${place})` : ''}.`,
  )
}
