import { clip } from '../core/base/words.ts'
import { attribute, type CaseFinding } from '../core/grading/cases.ts'
import type { Examination } from '../core/grading/examination.ts'
import { failure, hasErrorType } from '../core/grading/failure.ts'
import type { Declaration } from '../core/inspect/answer-syntax.ts'
import type { Outline } from '../core/inspect/outline.ts'
import type { OpenProgram } from '../core/inspect/program.ts'
import { blankOut, covers } from '../core/inspect/spans.ts'
import { normalizedTokens, oneLine } from '../core/inspect/tokens.ts'
import type { CaseFile } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'
import type { Diagnostic } from '../core/model/program.ts'
import type { Arrangement } from './arrange.ts'
import { BORROWED, givenLenderOf, lendersOf, unknownNameIn } from './borrow.ts'
import { closureOf, lateAnswerIn } from './excerpt.ts'
import { blockingProblems, brokenLoanProblem, splitUnusedErrors, unusedErrorWarnings } from './problems.ts'
import type { Place } from './repository.ts'
import { starterLikelihood } from './stubs.ts'

export interface Inspection {
  arrangement: Arrangement
  origin: Place
  /** The suite's own template. */
  question: Place
  /** The names that are borrowed so far. */
  loans: ReadonlyMap<string, Place>
}

const UNATTEMPTED: Examination = { status: 'unattempted', problems: [], cases: [] }

/** The verdict, or the further names to borrow before there can be one. */
export async function inspect(program: OpenProgram, inspection: Inspection): Promise<Examination | Map<string, Place>> {
  const { files, cases, taken } = inspection.arrangement
  const text = files[FILES.template] ?? ''
  const file: CaseFile = { name: cases.file, text: files[cases.file] ?? '', hidden: false }
  const isSingle = cases.file === FILES.template
  const [syntax, casesSyntax] = await Promise.all([
    program.answerSyntax(FILES.template),
    program.answerSyntax(cases.file),
    program.preload([]),
  ])
  const all = syntax.declarations()
  const late = isSingle ? lateAnswerIn(text, all, cases.from) : []
  const declared = all.filter(
    (one) => one.kind !== 'import' && (!isSingle || one.end <= cases.from || late.includes(one)),
  )
  const used = new Set(
    normalizedTokens(
      blankOut(file.text, late)
        .slice(cases.from)
        .replace(/\n;import .*$/, ''),
    ).split(' '),
  )
  // What the cases import from elsewhere, such as `Equal`, is not the answer's, even if it has one too.
  if (!isSingle) for (const name of importedFromElsewhere(file.text, casesSyntax.declarations())) used.delete(name)
  const asked = taken ? [...taken.values()] : [...used]
  const tested = (late.length > 0 ? late : declared).filter(({ names }) => names.some((name) => asked.includes(name)))
  const again = isSingle ? [] : redeclared(declared, tested, casesSyntax.declarations())
  const warnings = [
    ...again
      .flatMap(({ names }) => names)
      .map((name) => `${FILES.visibleCases} declares \`${name}\` again, so the template's is not what is tested.`),
    ...[...(taken ?? [])].flatMap(([name, own]) => (name === own ? [] : `\`${own}\` was graded as \`${name}\`.`)),
  ]

  const look = starterLikelihood(text, tested, declared)
  const isUntouched = look !== undefined && (again.length === 0 || starterLikelihood(file.text, again) !== undefined)
  const isEmpty = isSingle
    ? normalizedTokens(text.slice(0, cases.from)) === ''
    : taken && syntax.statements().length === 1
  if (declared.length === 0 && isEmpty) return UNATTEMPTED
  if (isUntouched && look === 'certain') return { ...UNATTEMPTED, warnings }

  const { diagnostics, inUnusedCode } = splitUnusedErrors(await program.diagnostics(), inspection.arrangement, syntax)
  const more = furtherLoans(
    [...diagnostics, ...inUnusedCode.filter(({ file }) => file !== FILES.template)],
    inspection,
    declared,
    tested.length > 0,
  )
  if (more.size > 0) return more

  const answerNames = declared.flatMap(({ names }) => names)
  const outline = await program.outline(cases.file, { answerNames, from: cases.from, except: late })
  const inCases = diagnostics.filter(
    (one) => one.file === cases.file && one.start >= cases.from && !late.some((span) => covers(span, one.start)),
  )
  const problems = blockingProblems({
    ...inspection,
    syntax,
    outline,
    diagnostics,
    inCases,
    answerNames,
    isTested: tested.length > 0,
  })
  const findings = findingsOf(file, outline, inCases)
  const isWrong = problems.length > 0 || inCases.length > 0
  // A stub is never right, even on cases that `any` satisfies.
  if (isUntouched && isWrong === (look === 'likely')) return { ...UNATTEMPTED, warnings }
  if (problems.length > 0) return { status: 'error', problems, cases: [], warnings }

  const brokenLoan = [...diagnostics.filter(({ file }) => file === BORROWED), ...inUnusedCode].find(
    ({ file }) => file !== FILES.template,
  )
  const hidesErrors = syntax.checksOff.length + syntax.expectErrors.length > 0
  const holdsByError = (brokenLoan || hidesErrors) && (await hasErrorType(program, findings))
  if (holdsByError && brokenLoan)
    return { status: 'error', problems: [brokenLoanProblem(brokenLoan, inspection)], cases: [], warnings }
  if (holdsByError)
    warnings.push('A suppressed error leaves the answer with no type, which `Equal` takes for any type.')
  warnings.push(...unusedErrorWarnings(inspection.arrangement, inUnusedCode))
  if (findings.length === 0) warnings.push('There are no cases, so the answer only has to compile.')
  if (inCases.length === 0) return { status: 'passed', problems: [], cases: findings, warnings }
  return { ...(await failure(program, text, syntax, [], findings)), warnings }
}

function importedFromElsewhere(text: string, declarations: readonly Declaration[]): string[] {
  return declarations
    .filter(({ kind, start, end }) => kind === 'import' && !text.slice(start, end).includes('./template'))
    .flatMap(({ names }) => names)
}

/** The cases' own declarations that stand in for the answer. A fixture or helper that both files happen to have is not one. */
function redeclared(
  declared: readonly Declaration[],
  tested: readonly Declaration[],
  ofCases: readonly Declaration[],
): Declaration[] {
  const names = tested.flatMap((one) => one.names)
  const shared = ofCases.filter((one) => one.kind !== 'import' && one.names.some((name) => names.includes(name)))
  const stillTested = names.filter((name) => !shared.some((one) => one.names.includes(name)))
  if (stillTested.length === 0) return shared
  const helpers = closureOf(declared, stillTested).flatMap((one) => one.names)
  return shared
    .filter(({ typeParameters, aliasOf }) => typeParameters.length > 0 || aliasOf === 'any')
    .filter((one) => !one.names.some((name) => helpers.includes(name)))
}

function furtherLoans(
  diagnostics: readonly Diagnostic[],
  { arrangement: { cases, taken }, origin, question, loans }: Inspection,
  declared: readonly Declaration[],
  isTested: boolean,
): Map<string, Place> {
  // Cases that use nothing of the answer must not be satisfied by another challenge's.
  const wanted = diagnostics.filter(({ file, start }) => isTested || file !== cases.file || start < cases.from)
  const names = new Set(wanted.flatMap((one) => unknownNameIn(one) ?? []))
  return new Map(
    [...names].flatMap((name) => {
      if (loans.has(name) || declared.some((one) => one.names.includes(name))) return []
      const lenders = lendersOf(name, origin)
      const lender = lenders.length === 1 ? lenders[0] : taken && !taken.has(name) && givenLenderOf(name, question)
      return lender ? [[name, lender] as const] : []
    }),
  )
}

/** Names each case by its source. An error outside every case fails the challenge too, so it becomes a case. */
function findingsOf(file: CaseFile, outline: Outline, errors: readonly Diagnostic[]): CaseFinding[] {
  const sourceOf = ({ start, end }: { start: number; end: number }): string =>
    clip(oneLine(file.text.slice(start, end)), 300)
  const findings = attribute(file, outline, errors)
  const explained = new Set(findings.flatMap((finding) => finding.errors))
  const strays = errors
    .filter((error) => !explained.has(error))
    .map((error): CaseFinding => {
      const line = {
        start: file.text.lastIndexOf('\n', error.start - 1) + 1,
        end: `${file.text}\n`.indexOf('\n', error.start),
      }
      const { start, end } = outline.fixtures.find((fixture) => covers(fixture, error.start)) ?? line
      const rest = { isNamed: false, comparisons: [], fixtures: [], usesAnswer: false, isLoose: false, statement: line }
      return {
        file,
        passed: false,
        errors: [error],
        outline: { start, end, name: '', kind: 'compiles', expression: sourceOf({ start, end }), ...rest },
      }
    })
  return [...findings, ...strays].map((finding) => ({
    ...finding,
    outline: { ...finding.outline, name: sourceOf(finding.outline) },
  }))
}
