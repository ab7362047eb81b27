import {
  isConditionalTypeNode,
  isMappedTypeNode,
  isTemplateLiteralTypeNode,
  isTypeAliasDeclaration,
  isUnionTypeNode,
  type Node,
  type TypeAliasDeclaration,
} from 'typescript/ast'
import { covers } from '../../../inspect/spans.ts'
import { descendants, isMention, spanOf } from '../../../inspect/syntax.ts'
import {
  aliasAround,
  ancestry,
  branchesOf,
  selfCalls,
  statementsBehind,
  typeParametersOf,
} from '../../../inspect/type-syntax.ts'
import type { Span } from '../../../model/program.ts'
import type { SlipName } from '../slips.ts'
import type { Edit } from './edit.ts'

/** The edits for these slips cannot stop a recursion from reaching its end. */
const SAFE_SLIPS: readonly SlipName[] = [
  'readonly',
  'distributes',
  'half-wrapped',
  'missing-member',
  'missing-case',
  'wrong-branch',
  'accepts-too-much',
  'accepts-too-little',
  'caseless',
  'unseen-mark',
  'parameter-order',
]

/** The edits for these can take a test away, or pass on something else. */
const DIVERTING_SLIPS: readonly SlipName[] = [
  'needless-test',
  'reversed-test',
  'loose-test',
  'swapped-branches',
  'wrong-variable',
  'missing-step',
  'one-level',
  'order',
]

/**
 * Whether an edit could make a recursion double its work at each step, which the cap does not stop in time. That takes a
 * part that is passed on twice, or a recursion that forks or splits and has lost its end.
 */
export function mayRunAway(node: Node, { slip, changes }: Edit, keyListers: ReadonlySet<Node>): boolean {
  // A mapped type's keys are worked out at once, so a new recursion in its `as` clause has no end.
  if (slip === 'one-level' && ancestry(node).some(isAsClause)) return true
  const alias = aliasAround(node)
  if (alias && DIVERTING_SLIPS.includes(slip) && keyListers.has(alias)) return true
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
  // A call in a template is worked out even for the declaration, where a test of another variable never ends it.
  const isPrinted = slip === 'wrong-variable' && calls.some(isInTemplate)
  return (mayDouble || isPrinted) && touches(tests)
}

/** The tests on the way to the calls that take something apart or count it. */
function loopTests(alias: TypeAliasDeclaration, calls: readonly Node[]): Span[] {
  return descendants(alias)
    .filter(isConditionalTypeNode)
    .filter((test) => calls.some((call) => covers(spanOf(test), call.getStart())))
    .filter(({ checkType, extendsType }) => /infer|length/.test(checkType.getText() + extendsType.getText()))
    .map(({ checkType, extendsType }) => ({ start: checkType.getStart(), end: extendsType.end }))
}

/**
 * The aliases behind a recursion over keys that nothing defers, such as one that lists paths. Given a string, it walks
 * the string's methods, and theirs.
 */
export function keyListersAmong(statements: readonly Node[]): Set<Node> {
  const isAtOnce = (call: Node): boolean =>
    isInTemplate(call) || (ancestry(call).some(isUnionTypeNode) && !ancestry(call).some(isMappedTypeNode))
  const overKeys = statements.filter(isTypeAliasDeclaration).filter((alias) => /\bkeyof\b/.test(alias.getText()))
  return new Set(
    overKeys.flatMap((alias) => {
      const called = descendants(alias.type).filter(isMention).filter(isAtOnce)
      const reached = statementsBehind(
        statements,
        called.map(({ text }) => text),
      )
      return reached.includes(alias) ? reached : []
    }),
  )
}

function isInTemplate(node: Node): boolean {
  return ancestry(node).some(isTemplateLiteralTypeNode)
}

function isAsClause(node: Node): boolean {
  return node.parent !== undefined && isMappedTypeNode(node.parent) && node.parent.nameType === node
}

function wordsOf(code: string): string[] {
  return code.match(/[\w$]+/g) ?? []
}
