// Repairs are bounded by counts, and not by time, so that an answer gets the same causes on every machine.
import { isTypeParameterDeclaration, type Node } from 'typescript/ast'
import { descendants } from '../../inspect/syntax.ts'

/** A case that takes more instantiations than this is left out of trials. */
export const MAX_CASE_INSTANTIATIONS = 5000
/** For the first look at all the candidates of an answer. */
const MAX_INSTANTIATIONS = 600_000
const MAX_CANDIDATES = 600

/** The edits of a statement grow as the square of its nodes and of its type variables, or faster. */
const EDITABLE = { nodesEach: 1000, variablesEach: 48, nodesInAll: 2500 } as const
/** For all the trials of an answer, in the units of `sizeOf`. */
const MAX_TOTAL_SIZE = 12_000_000
/** Past this size, the work on aliases that lead from one to the next outgrows the text. */
const LARGE = 50_000

export interface Budget {
  /** How many candidate repairs may have a first look. */
  candidates: number
  /** How many trials may be made in all. A candidate that looks promising takes several. */
  trials: number
  /** Whether it is the answer's size, and not the cost of its cases, that limits the candidates. */
  isLimitedBySize: boolean
}

/** `instantiations` are those of the failing cases, and `statements` are all that a trial has to check. */
export function budgetFor(instantiations: number, text: string, statements: readonly Node[]): Budget {
  const trials = Math.floor(MAX_TOTAL_SIZE / sizeOf(text, statements))
  const usual = Math.min(MAX_CANDIDATES, Math.floor(MAX_INSTANTIATIONS / (instantiations + 1)))
  const bySize = Math.floor(trials / 2)
  return { candidates: Math.min(usual, bySize), trials, isLimitedBySize: bySize < usual }
}

/** A trial parses the whole text, and the compiler's work on a node grows with the nodes around it. */
function sizeOf(text: string, statements: readonly Node[]): number {
  let size = text.length
  const visit = (node: Node, depth: number): void => {
    size += depth
    node.forEachChild((child) => visit(child, depth + 1))
  }
  for (const statement of statements) visit(statement, 1)
  return size * (1 + size / LARGE)
}

/** The statements that are small enough to propose edits in. */
export function editableAmong(statements: readonly Node[]): Node[] {
  let nodesLeft = EDITABLE.nodesInAll
  return statements.filter((statement) => {
    const nodes = descendants(statement)
    const variables = nodes.filter(isTypeParameterDeclaration).length
    if (nodes.length > Math.min(nodesLeft, EDITABLE.nodesEach) || variables > EDITABLE.variablesEach) return false
    nodesLeft -= nodes.length
    return true
  })
}
