// Where the known mistakes give few different types, mutants of the solution give more for a reading's wrong choices.
import { recursionCapOf, withCap } from '../explain/recursion-cap.ts'
import { mutantsOf } from '../explain/repairs/edits/mutants.ts'
import { type Checked, runVariants } from '../explain/variants.ts'
import { type CaseFinding, isMismatchOnly } from '../grading/cases.ts'
import { inOrderOf } from '../grading/contrast-order.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { printShape } from '../inspect/print-shape.ts'
import { FILES } from '../model/layout.ts'
import { LimitExceeded, type Shape } from '../model/program.ts'
import type { Question } from './question.ts'
import { shuffled } from './shuffle.ts'

const ENOUGH_CHOICES = 3
const MAX_MUTANTS = 16

/** What the mutants give, by the name of the case. It costs a compile, so it is empty if a placement has enough already. */
export async function furtherResults(
  compiler: Compiler,
  solution: Checked,
  drafts: readonly Question[],
): Promise<Map<string, Shape[]>> {
  const readings = drafts.filter((one) => one.form === 'read').filter(({ mistake }) => mistake)
  if (readings.length === 0 || readings.some(({ choices }) => choices.length >= ENOUGH_CHOICES)) return new Map()
  const cases = solution.findings.filter(({ outline }) => readings.some((one) => one.case === outline.name))
  try {
    const variants = await compiler.run(solution.spec, async (program) => {
      const { statements } = await program.source(FILES.template)
      const cap = recursionCapOf(statements)
      return shuffled(mutantsOf(statements), ({ name }) => name)
        .slice(0, MAX_MUTANTS)
        .map(({ changes }) => ({ changes: withCap(changes, cap) }))
    })
    const results = await runVariants(compiler, solution, cases, variants, { withTypes: true })
    // Errors in a mutant do not matter: the cap itself breaks constraints, and each choice is proved later.
    return new Map(
      cases.map(({ outline }, at) => [outline.name, results.flatMap(({ findings }) => typeIn(findings[at]))]),
    )
  } catch (error) {
    if (error instanceof LimitExceeded) return new Map()
    throw error
  }
}

/** A choice that can be ruled out at a glance would make a guess look like knowledge. */
function typeIn(finding: CaseFinding | undefined): Shape[] {
  if (!finding?.mismatch || !isMismatchOnly(finding)) return []
  const { expected, actual, comparison } = finding.mismatch
  const printed = printShape(actual)
  const isEcho = actual.kind === 'string' && comparison.expression.includes(printed)
  const isPlausible = sortOf(actual) === sortOf(expected) && !isEcho && !/\b(unknown|any|never)\b/.test(printed)
  return isPlausible ? [inOrderOf(expected, actual)] : []
}

function sortOf(shape: Shape): string {
  if (shape.kind === 'union' && shape.parts[0]) return sortOf(shape.parts[0])
  if (shape.kind === 'string') return /\d/.test(shape.value) ? 'digits' : 'words'
  if (shape.kind !== 'atom') return shape.kind
  return /^-?\d/.test(shape.text) ? 'number literal' : /^(true|false|boolean)$/.test(shape.text) ? 'boolean' : 'name'
}
