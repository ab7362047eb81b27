import {
  isConditionalTypeNode,
  isIndexedAccessTypeNode,
  isMappedTypeNode,
  isTemplateLiteralTypeNode,
  type Node,
  type TypeAliasDeclaration,
  type TypeReferenceNode,
} from 'typescript/ast'
import { covers } from '../../../inspect/spans.ts'
import { descendants, spanOf } from '../../../inspect/syntax.ts'
import { aliasAround, ancestry, branchesOf, selfCalls, typeParametersOf } from '../../../inspect/type-syntax.ts'
import type { Span } from '../../../model/program.ts'
import type { SlipName } from '../slips.ts'
import type { Edit } from './edit.ts'

/** The edits for these slips cannot stop a recursion from reaching its end. */
const SAFE_SLIPS: readonly SlipName[] = [
  'readonly',
  'distributes',
  'missing-member',
  'missing-case',
  'wrong-branch',
  'accepts-too-much',
  'accepts-too-little',
  'caseless',
  'unseen-mark',
  'parameter-order',
]

/** The edits for these can let everything through a test. */
const UNGUARDING_SLIPS: readonly SlipName[] = ['needless-test', 'reversed-test', 'swapped-branches', 'wrong-variable']

/**
 * Whether an edit could make a recursion double its work at each step, which the cap does not stop in time. That takes a
 * part that is passed on twice, or a recursion that forks or splits and has lost its end.
 */
export function mayRunAway(node: Node, { slip, changes }: Edit): boolean {
  // A mapped type's keys are worked out at once, so a new recursion in its `as` clause has no end.
  if (slip === 'one-level' && ancestry(node).some(isAsClause)) return true
  const alias = aliasAround(node)
  const calls = alias ? selfCalls(alias) : []
  if (!alias || calls.length === 0) return false
  const touches = (spans: readonly Span[]): boolean =>
    changes.some((change) => spans.some(({ start, end }) => change.start <= end && start <= change.end))
  const passed = calls.flatMap(({ typeArguments = [] }) => [...typeArguments])
  const parameters = typeParametersOf(alias).map(({ name }) => name.text)

  const changed = passed.find((one) => touches([spanOf(one)]) && covers(spanOf(one), node.getStart()))
  const added = changes.flatMap(({ text }) => wordsOf(text))
  const own = [alias.name.text, ...parameters]
  if (
    changed &&
    slip !== 'order' &&
    added.some((word) => own.includes(word) && (word === alias.name.text || slip.startsWith('wrong-')))
  )
    return true
  if (SAFE_SLIPS.includes(slip)) return false
  if (UNGUARDING_SLIPS.includes(slip) && touches(descentGuards(calls))) return true

  // A recursion ends because the argument that it tests shrinks. An edit may change that argument only by putting
  // another variable in place of the whole parameter, as in `Loop<T>` to `Loop<Rest>`.
  const tests = loopTests(alias, calls)
  const tested = tests.flatMap(({ start, end }) => wordsOf(alias.getSourceFile().text.slice(start, end)))
  const testedArguments = calls.flatMap(({ typeArguments = [] }) =>
    [...typeArguments].filter((_, at) => tested.includes(parameters[at] ?? '')),
  )
  const isMended = slip === 'wrong-variable' && parameters.includes(node.getText())
  const isWhole = calls.includes(node as (typeof calls)[number]) && slip !== 'order'
  if (touches(testedArguments.map(spanOf)) && !isMended && !isWhole) return true
  const forks = (branch: Node): boolean => calls.filter((call) => covers(spanOf(branch), call.getStart())).length > 1
  const mayDouble = branchesOf(alias.type).some(forks) || passed.flatMap(descendants).some(isConditionalTypeNode)
  return mayDouble && touches(tests)
}

/** The tests on the way to the calls that take something apart or count it. */
function loopTests(alias: TypeAliasDeclaration, calls: readonly Node[]): Span[] {
  return descendants(alias)
    .filter(isConditionalTypeNode)
    .filter((test) => calls.some((call) => covers(spanOf(test), call.getStart())))
    .filter(({ checkType, extendsType }) => /infer|length/.test(checkType.getText() + extendsType.getText()))
    .map(({ checkType, extendsType }) => ({ start: checkType.getStart(), end: extendsType.end }))
}

/** The tests before a call that goes down into a property and is printed. Without them it walks a string's methods. */
function descentGuards(calls: readonly TypeReferenceNode[]): Span[] {
  return calls
    .filter(
      (call) => call.typeArguments?.some(isIndexedAccessTypeNode) && ancestry(call).some(isTemplateLiteralTypeNode),
    )
    .flatMap((call) => ancestry(call).filter(isConditionalTypeNode))
    .map((test) => ({ start: test.getStart(), end: test.trueType.getStart() }))
}

function isAsClause(node: Node): boolean {
  return node.parent !== undefined && isMappedTypeNode(node.parent) && node.parent.nameType === node
}

function wordsOf(code: string): string[] {
  return code.match(/[\w$]+/g) ?? []
}
