import { isBlock, type Node } from 'typescript/ast'
import { type CaseFinding, isMismatchOnly } from '../../grading/cases.ts'
import type { Examination } from '../../grading/examination.ts'
import { inputOf, looksHeavy } from '../../grading/narrow-cases.ts'
import { isTooDeep } from '../../grading/problems.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import { printShape } from '../../inspect/print-shape.ts'
import type { OpenProgram } from '../../inspect/program.ts'
import { covers } from '../../inspect/spans.ts'
import { descendants, spanOf } from '../../inspect/syntax.ts'
import { statementsBehind } from '../../inspect/type-syntax.ts'
import { FILES } from '../../model/layout.ts'
import { LimitExceeded } from '../../model/program.ts'
import type { Cause } from '../../model/result.ts'
import { leashOf } from '../recursion-cap.ts'
import { type Checked, isWithin } from '../variants.ts'
import { depthCause } from './depth.ts'
import { describeRepair } from './describe.ts'
import { editsOf } from './edits/all.ts'
import type { Repair } from './ranking.ts'
import { likenessOf, type Precedents } from './repair-cache.ts'
import { findRepairs, type Search } from './search.ts'
import { SLIPS, type Slip } from './slips.ts'
import { valueSyntaxCauses } from './value-syntax.ts'

const MAX_TRIES = 600
/** Type instantiations: for one case that is to be checked in trials, and for all the trials of an answer. */
const MAX_WEIGHT = 5000
const BUDGET = 600_000
/** A helper's constraint may refuse what the repair now lets through. Its type is worked out all the same. */
const UNMET_CONSTRAINT = new Set([2344, 2322])

/** Why an answer is wrong, the best reason first. With nothing proven, there is none. */
export async function findCauses(
  compiler: Compiler,
  examination: Examination,
  precedents: Precedents,
  signal?: AbortSignal,
): Promise<Cause[]> {
  const { spec, status, problems, blank, cases } = examination.butForOwnChecks ?? examination
  if (!spec) return []
  const text = spec.files[FILES.template] ?? ''
  if (status === 'error') return valueSyntaxCauses(text, problems)
  if (status !== 'failed' || problems.length > 0 || blank === 'as-written') return []
  const checked = { spec, findings: cases }
  const repairs: Repair[] = []
  let depth: Cause[] = []
  try {
    const prepared = await compiler.run(spec, (program) => prepare(program, checked), { signal })
    depth = prepared.depth
    const known = precedents.recall(prepared.search)
    for await (const repair of known ?? findRepairs(compiler, prepared.search, signal)) repairs.push(repair)
    precedents.record(prepared.search, repairs)
  } catch (error) {
    // What was proven before a trial went past a limit still stands.
    if (!(error instanceof LimitExceeded)) throw error
  }
  return [...valueSyntaxCauses(text, []), ...repairs.map((repair) => describeRepair(text, repair)), ...depth]
}

async function prepare(program: OpenProgram, checked: Checked): Promise<{ search: Search; depth: Cause[] }> {
  const written = checked.findings.filter(({ file }) => !file.drawn)
  const source = await program.source(FILES.template)
  const inAnswerFile = written.filter(({ file }) => file.name === FILES.template)
  const ofCases = inAnswerFile.flatMap(({ outline }) => [outline.statement, ...outline.fixtures])
  const own = source.statements.filter((node) => !ofCases.some((span) => covers(span, node.end - 1)))
  const words = written.flatMap(
    ({ file, outline }) => file.text.slice(outline.statement.start, outline.statement.end).match(/[\w$]+/g) ?? [],
  )
  const statements = statementsBehind(own, [
    ...words,
    ...(written
      .map(inputOf)
      .join()
      .match(/[\w$]+/g) ?? []),
  ])

  const weights = await weigh(
    program,
    written.filter((one) => !one.errors.some(isTooDeep) && !looksHeavy(one)),
  )
  const cases = [...weights].flatMap(([finding, weight]) => (weight <= MAX_WEIGHT ? [finding] : []))
  const failing = cases.filter(({ passed, file }) => !passed && !file.hidden)
  const weight = failing.reduce((sum, one) => sum + (weights.get(one) ?? 0), 1)
  const expected = failing.flatMap(({ mismatch }) => (mismatch ? [printShape(mismatch.expected)] : []))
  const edits = failing.length > 0 ? editsOf(statements, { inputs: failing.map(inputOf).join('\n'), expected }) : []
  const tries = Math.min(MAX_TRIES, Math.floor(BUDGET / weight))
  const likeness = likenessOf(own, statements, { checked, cases, edits, tries })
  return {
    search: {
      checked,
      cases,
      edits,
      leash: leashOf(statements),
      tries,
      likeness,
      spoils: spoilerOf(statements),
      suggests,
    },
    depth: depthCause(source.text, statements, written),
  }
}

/** The instantiations that each case takes. The compiler answers in the order that it is asked. */
async function weigh(program: OpenProgram, cases: readonly CaseFinding[]): Promise<Map<CaseFinding, number>> {
  await Promise.all(cases.map(({ file }) => program.source(file.name)))
  const weights = new Map<CaseFinding, number>()
  let before = 0
  for (const finding of cases) {
    const { file, outline } = finding
    await Promise.all(outline.comparisons.map(({ actual }) => program.blankAt(file.name, actual)))
    const after = outline.comparisons.length > 0 ? await program.instantiations() : before
    weights.set(finding, after - before)
    before = after
  }
  return weights
}

function spoilerOf(statements: readonly Node[]): Search['spoils'] {
  const spans = statements.map((node) => ({ start: node.getStart(), end: node.end + 1 }))
  // A body is written for the old signature, and the cases do not see it.
  const bodies = statements.flatMap(descendants).filter(isBlock).map(spanOf)
  return (error, edits) =>
    error.code < 2000 ||
    (isWithin(spans, error) &&
      !isWithin(bodies, error) &&
      !(UNMET_CONSTRAINT.has(error.code) && edits.some(({ slip }) => SLIPS[slip].rank <= 2)))
}

function suggests({ needs }: Slip, failing: readonly CaseFinding[]): boolean {
  if (needs === 'refusal') return failing.some(({ outline }) => outline.kind === 'refusal')
  if (needs === 'error') return failing.some((one) => one.outline.kind !== 'refusal' && !isMismatchOnly(one))
  return !needs || failing.some((one) => needs.test(inputOf(one)))
}
