// A control does what an edit does on the side, without the part that the slip's sentence is about. If it mends as
// much as the edit, the sentence is not the reason why the edit helps.
import {
  type ConditionalTypeNode,
  isConditionalTypeNode,
  isTypeAliasDeclaration,
  isTypeReferenceNode,
  type Node,
} from 'typescript/ast'
import { contains } from '../../../inspect/dependencies.ts'
import { aliasAround, ancestry, bare, selfCalls } from '../../../inspect/type-syntax.ts'
import { verdictOf } from '../../verdicts.ts'
import type { SlipName } from '../slips.ts'
import { type Edit, replacing, wrapping } from './edit.ts'
import { usesOf } from './helpers.ts'

/** Each control is a trial. */
const MAX_CALLS = 3

/** In a test, the edit for one of these may only make it always hold, or never. */
const MAY_SWITCH_OFF: readonly SlipName[] = [
  'reversed-test',
  'swapped-branches',
  'loose-test',
  'caseless',
  'value-for-key',
  'tested-whole',
  'union-whole',
  'verdict-whole',
  'optional-tested',
  'wrong-pattern',
  'index-signature',
  'wrong-variable',
  'wrong-built-in',
  'wrong-index',
  'one-level',
  'missing-step',
  'needless-step',
  'infers-text',
  'text-ends',
  'order',
  'spread',
  'and-or',
  'readonly-result',
  'needless-keyof',
  'narrows',
]

/** For an edit that changes a test: that test made to always hold, and to never hold. */
export function switchedOff(node: Node, { slip }: Edit): Edit[] {
  const isGuard = isConditionalTypeNode(node) && /^(undefined|null)\b/.test(node.extendsType.getText())
  const test = MAY_SWITCH_OFF.includes(slip) || (slip === 'distributes' && isGuard) ? testAround(node) : undefined
  // Recursing on everything also splits a union, so it mends as much. The test did take the union whole all the same.
  if (!test || (slip.endsWith('-whole') && recursesIfTrue(test))) return []
  const at = { start: test.checkType.getStart(), end: test.extendsType.end }
  return ['0 extends 0', '0 extends 1'].map((text) => ({ slip: 'needless-test', at, changes: [{ ...at, text }] }))
}

/** For an edit that changes a test in a helper, and may only make the helper do nothing: each call of it left out. */
export function leftOut(node: Node, { slip }: Edit): Edit[] {
  const alias = aliasAround(node)
  const mayIdle = slip === 'distributes' || (MAY_SWITCH_OFF.includes(slip) && slip !== 'needless-step')
  if (!alias || !mayIdle || !testAround(node)) return []
  return usesOf(alias)
    .slice(0, MAX_CALLS)
    .flatMap(({ parent: call }) => {
      const input = isTypeReferenceNode(call) ? call.typeArguments?.[0] : undefined
      return input ? replacing('needless-step', call, `(${input.getText()})`) : []
    })
}

/**
 * For an edit in what a helper such as `Equal` is asked about: a plain copy of that argument. The compiler can compare
 * two uses of one alias by their arguments alone, and then any other spelling changes the answer.
 */
export function respelt(node: Node, { slip }: Edit): Edit[] {
  const test = MAY_SWITCH_OFF.includes(slip) ? testAround(node) : undefined
  const verdict = test && verdictOf(test)
  const asked = ancestry(node).find(({ parent }) => verdict && parent === verdict)
  if (!asked || !isTypeReferenceNode(asked) || !asked.typeArguments) return []
  return [wrapping('not-flat', asked, '(', ' extends infer $All ? { [$K in keyof $All]: $All[$K] } : never)')]
}

/** For an edit that puts a new test of a variable before a node: a test that only splits a union, as that one does. */
export function splitOnly(node: Node, variable: string): Edit {
  return wrapping('distributes', node, `(${variable} extends never ? never : `, ')')
}

function testAround(node: Node): ConditionalTypeNode | undefined {
  if (isTypeAliasDeclaration(node)) return [bare(node.type)].find(isConditionalTypeNode)
  if (isConditionalTypeNode(node)) return node
  const around = ancestry(node)
  return around
    .filter(isConditionalTypeNode)
    .find(({ checkType, extendsType }) => around.includes(checkType) || around.includes(extendsType))
}

function recursesIfTrue(test: ConditionalTypeNode): boolean {
  const alias = aliasAround(test)
  return alias !== undefined && selfCalls(alias).some((call) => contains(test.trueType, call.end))
}
