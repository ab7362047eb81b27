import { isConditionalTypeNode, isTypeNode, type Node } from 'typescript/ast'
import { covers } from '../../inspect/spans.ts'
import { descendants, spanOf } from '../../inspect/syntax.ts'
import { aliasAround, branchesOf, isInBody, selfCalls } from '../../inspect/type-syntax.ts'
import type { SlipName } from '../slips.ts'
import { branchEdits, edgeEdits } from './branches.ts'
import { constraintEdits, inferenceEdits } from './constraints.ts'
import type { Clues, Edit } from './edit.ts'
import { flatteningEdits, modifierEdits, wholeEdits } from './mapped.ts'
import { extraMemberEdits, memberEdits, separatorEdits } from './members.ts'
import { patternEdits, readonlyEdits } from './patterns.ts'
import { assemblyEdits, callEdits, recursionEdits, variableEdits } from './terms.ts'
import { distributionEdits, testEdits } from './tests.ts'

type Editor = (node: Node, clues: Clues) => Edit[]

const OF_DECLARATIONS: Editor[] = [
  constraintEdits,
  inferenceEdits,
  distributionEdits,
  patternEdits,
  branchEdits,
  edgeEdits,
]
const OF_TYPES: Editor[] = [
  readonlyEdits,
  modifierEdits,
  wholeEdits,
  flatteningEdits,
  memberEdits,
  separatorEdits,
  extraMemberEdits,
  testEdits,
  recursionEdits,
  callEdits,
  variableEdits,
  assemblyEdits,
]

/** Every small edit to the types in some statements. */
export function editsOf(statements: readonly Node[], clues: Clues): Edit[] {
  return statements
    .flatMap(descendants)
    .filter((node) => !isInBody(node))
    .flatMap((node) => {
      const edits = [...OF_DECLARATIONS, ...(isTypeNode(node) ? OF_TYPES : [])].flatMap((editor) => editor(node, clues))
      return edits.filter((edit) => !mayRunAway(node, edit))
    })
}

/** These leave a recursion on its way to its end. */
const STEADY: readonly SlipName[] = [
  'readonly',
  'distributes',
  'missing-member',
  'missing-case',
  'wrong-branch',
  'accepts-too-much',
  'accepts-too-little',
]

/**
 * A recursion that has lost its end, and that forks, keeps the compiler busy for seconds. So in such a one, its tests
 * and what its calls pass on are left alone.
 */
function mayRunAway(node: Node, { slip, changes }: Edit): boolean {
  const alias = STEADY.includes(slip) ? undefined : aliasAround(node)
  const calls = alias ? selfCalls(alias) : []
  const forks = (branch: Node): boolean => calls.filter((call) => covers(spanOf(branch), call.getStart())).length > 1
  if (!alias || !branchesOf(alias.type).some(forks)) return false
  const tests = descendants(alias)
    .filter(isConditionalTypeNode)
    .filter((test) => calls.some((call) => covers(spanOf(test), call.getStart())))
    .map(({ checkType, extendsType }) => ({ start: checkType.getStart(), end: extendsType.end }))
  const spans = [...tests, ...calls.flatMap(({ typeArguments = [] }) => [...typeArguments].map(spanOf))]
  return changes.some((change) => spans.some(({ start, end }) => change.start <= end && start <= change.end))
}
