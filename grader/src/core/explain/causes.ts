import { isBlock, isTypeAliasDeclaration, type Node } from 'typescript/ast'
import type { CaseFinding } from '../grading/cases.ts'
import { inputOf, looksHeavy } from '../grading/narrow-cases.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { printShape } from '../inspect/print-shape.ts'
import { blankOut, covers } from '../inspect/spans.ts'
import { descendants, isExported, isMention, spanOf } from '../inspect/syntax.ts'
import { statementsBehind } from '../inspect/type-syntax.ts'
import { isNotAssignable, isSyntaxError, isTooDeep, isUnmetConstraint } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import { type Diagnostic, LimitExceeded, type Span } from '../model/program.ts'
import type { Cause } from '../model/result.ts'
import { depthCause } from './observations/depth.ts'
import { fallsThrough } from './observations/falls-through.ts'
import type { Observation } from './observations/observation.ts'
import { unusedParameters } from './observations/parameters.ts'
import { refusedArgument } from './observations/refused-argument.ts'
import { commonResult } from './observations/results.ts'
import { recursionCapOf } from './recursion-cap.ts'
import { withRemainder } from './remainder.ts'
import { budgetFor, editableAmong, MAX_CASE_INSTANTIATIONS } from './repairs/budget.ts'
import { describeRepair } from './repairs/describe.ts'
import { editsOf } from './repairs/edits/all.ts'
import type { ProvenRepair } from './repairs/ranking.ts'
import { type RepairCache, searchKeyOf } from './repairs/repair-cache.ts'
import { findRepairs, type Search, TOO_LARGE } from './repairs/search.ts'
import { SLIPS } from './repairs/slips.ts'
import { quotedTemplateCause } from './repairs/value-syntax.ts'
import { plainestOf, type WrongAnswer } from './wrong-answer.ts'

export interface FoundCauses {
  /** The best first. With nothing proven, there is none. */
  causes: Cause[]
  /** Why the search ended early, if it did. What it had proven by then still stands. */
  stoppedBy?: string
}

export async function findCauses(compiler: Compiler, answer: WrongAnswer, cache: RepairCache): Promise<FoundCauses> {
  const { text } = answer.source
  const { shown } = answer
  const statements = statementsOf(answer)
  const repairs: ProvenRepair[] = []
  const plainest = plainestOf(answer)
  let tried: readonly CaseFinding[] = []
  let observed: Observation | undefined
  let stoppedBy: string | undefined
  const isMainOpen = (): boolean =>
    tried.some((one) => one === plainest && !repairs.some(({ mended }) => mended.includes(one)))
  try {
    const search = await planSearch(compiler, answer, statements)
    tried = search.shown
    const key = searchKeyOf(statements.kept, search)
    const known = cache.get(key, search)
    for await (const repair of known ?? findRepairs(compiler, search)) repairs.push(repair)
    if (!known) cache.set(key, search, repairs)
    if (search.isPartial && repairs.length === 0) stoppedBy = TOO_LARGE
    else if (repairs.length === 0 || isMainOpen()) observed = await observe(compiler, answer, tried)
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    stoppedBy = error.message
  }
  const repaired = repairs.map((repair, at) => ({
    cause: describeRepair(text, repair, shown, at === 0),
    cases: repair.mended,
  }))
  // What keeps even the plainest case from holding matters more than any repair that leaves it failing.
  const main = observed ?? (repairs.length === 0 ? refusedArgument(answer.source, shown) : undefined)
  const tooDeep = shown.filter(({ errors }) => errors.some(isTooDeep))
  const depth = depthCause(text, statements.used, shown).map((cause) => ({ cause, cases: tooDeep }))
  const others = main ? [main] : repaired
  const ordered = tooDeep.some((one) => one === plainest) ? [...depth, ...others] : [...others, ...depth]
  // Nothing is known of a case that was not tried, nor of what mending the depth alone would do to the others.
  const fromCases = withRemainder(ordered, others.length > 0 ? tried : [], plainest)
  const unused = answer.source.statements.filter((node) => !statements.used.includes(node))
  const isHidden = shown.some(({ file }) => file.hidden)
  const causes = [
    ...quotedTemplateCause(text, unused.map(spanOf)),
    ...fromCases.map((cause): Cause => (isHidden ? { ...cause, hidden: true } : cause)),
  ]
  return stoppedBy ? { causes, stoppedBy } : { causes }
}

/** What can be proven, with no repair, of the first of some failing cases and of most of the others. */
async function observe(
  compiler: Compiler,
  answer: WrongAnswer,
  failing: readonly CaseFinding[],
): Promise<Observation | undefined> {
  const { source } = answer
  const compared = failing.filter(({ outline }) => outline.kind !== 'refusal')
  const refused = refusedArgument(source, compared)
  if (refused?.cases.some((one) => one === compared[0])) return refused
  const passing = answer.findings.filter(({ file, passed }) => passed && !file.hidden)
  const isWidespread = compared[0] === plainestOf(answer) || compared.length > passing.length
  const cause =
    (isWidespread ? unusedParameters(source, compared) : undefined) ??
    (await fallsThrough(compiler, answer, compared)) ??
    commonResult(source, compared)
  // Each of these says how far it reaches, and mending it may well mend the other cases too.
  return cause && { cause, cases: failing }
}

/** The answer's own statements, without any cases that share its file. */
interface Statements {
  /** Those that the cases lead to. Only these are edited. */
  used: Node[]
  /** Those that a trial needs. */
  kept: Node[]
  /** Aliases that nothing else needs, such as a learner's own tries. */
  scratch: Node[]
}

function statementsOf({ source, findings }: WrongAnswer): Statements {
  const inAnswerFile = findings.filter(({ file }) => file.name === FILES.template)
  const ofCases = inAnswerFile.flatMap(({ outline }) => [outline.statement, ...outline.fixtures])
  const own = source.statements.filter((node) => !ofCases.some((span) => covers(span, node.end - 1)))
  const code = findings.flatMap((one) => [
    one.file.text.slice(one.outline.statement.start, one.outline.statement.end),
    inputOf(one),
  ])
  const words = [...new Set(code)].flatMap((one) => one.match(/[\p{ID_Continue}$]+/gu) ?? [])
  const used = statementsBehind(own, words)

  const isLocalAlias = (node: Node): boolean => isTypeAliasDeclaration(node) && !isExported(node)
  const others = own.filter((node) => !isLocalAlias(node))
  const mentioned = others.flatMap((node) => descendants(node).filter(isMention)).map(({ text }) => text)
  const needed = new Set([...others, ...used, ...statementsBehind(own, mentioned)])
  return { used, kept: own.filter((node) => needed.has(node)), scratch: own.filter((node) => !needed.has(node)) }
}

async function planSearch(
  compiler: Compiler,
  answer: WrongAnswer,
  { used, kept, scratch }: Statements,
): Promise<Search> {
  const { spec, findings, source, shown } = answer
  const light = findings.filter((one) => !one.errors.some(isTooDeep) && !looksHeavy(one))
  const compared = light.map(({ file, outline }) => ({
    file: file.name,
    spans: outline.comparisons.map(({ actual }) => actual),
  }))
  const counts = await compiler.run(spec, (program) => program.instantiationsOfEach(compared))
  const weights = new Map(light.map((one, at) => [one, counts[at]]))
  const cases = light.filter((one) => (weights.get(one) ?? 0) <= MAX_CASE_INSTANTIATIONS)
  const failing = cases.filter((one) => shown.includes(one))
  const instantiations = failing.reduce((sum, one) => sum + (weights.get(one) ?? 0), 0)
  const expected = failing.flatMap(({ mismatch }) => (mismatch ? [printShape(mismatch.expected)] : []))
  const editable = editableAmong(used)
  const budget = budgetFor(instantiations, source.text, kept)
  const text = blankOut(source.text, scratch.map(spanOf))
  return {
    checked: { spec: { ...spec, files: { ...spec.files, [FILES.template]: text } }, findings },
    cases,
    shown: failing,
    edits: failing.length > 0 ? editsOf(editable, { inputs: failing.map(inputOf).join('\n'), expected }) : [],
    cap: recursionCapOf(used),
    budget,
    isPartial: failing.length > 0 && (editable.length < used.length || budget.isLimitedBySize),
    invalidates: invalidatingErrors(used),
  }
}

function invalidatingErrors(statements: readonly Node[]): Search['invalidates'] {
  const spans = statements.map((node) => ({ start: node.getStart(), end: node.end + 1 }))
  // A function's body is written for the signature before the edit, and the cases do not see it.
  const bodies = statements.flatMap(descendants).filter(isBlock).map(spanOf)
  const isIn = (some: readonly Span[], { start }: Diagnostic): boolean => some.some((span) => covers(span, start))
  return (error, edits) => {
    // A helper's constraint may refuse what a common repair now lets through. Its type is worked out all the same.
    const isHarmless =
      (isUnmetConstraint(error) || isNotAssignable(error)) && edits.some(({ slip }) => SLIPS[slip].rank <= 2)
    return isSyntaxError(error) || (isIn(spans, error) && !isIn(bodies, error) && !isHarmless)
  }
}
