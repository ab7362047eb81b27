import {
  type ConditionalTypeNode,
  isConditionalTypeNode,
  isInferTypeNode,
  isMappedTypeNode,
  isTemplateLiteralTypeNode,
  isTupleTypeNode,
  isTypeReferenceNode,
  isUnionTypeNode,
  type Node,
  SyntaxKind,
} from 'typescript/ast'
import { clip } from '../../../base/words.ts'
import type { Change } from '../../../inspect/changes.ts'
import { declaredNames, descendants, spanOf } from '../../../inspect/syntax.ts'
import { oneLine } from '../../../inspect/tokens.ts'
import {
  aliasAround,
  ancestry,
  bare,
  branchesOf,
  inferredBy,
  isInBody,
  isVariable,
  plainName,
  selfCalls,
} from '../../../inspect/type-syntax.ts'
import type { SlipName } from '../slips.ts'
import type { Edit } from './edit.ts'
import { extraMemberEdits } from './members.ts'
import { callEdits } from './terms.ts'
import { distributionEdits } from './tests.ts'

/** A right answer with one small change, which its cases ought to notice. */
export interface Mutant {
  /** `kind in Declaration: change`. Authors record it, so it has no line number, and its wording is fixed. */
  name: string
  offset: number
  changes: Change[]
}

type Mutation = [change: string, changes: Change[]]

/** Each kind picks the edits that it uses by their slip, so that adding an edit for causes adds no mutant. */
const KINDS: Record<string, (node: Node) => Mutation[]> = {
  branch: replacedBranches,
  member: droppedMembers,
  readonly: droppedReadonly,
  call: removedCall,
  distribution: switchedDistribution,
}

export const MUTANT_KINDS = Object.keys(KINDS)

/** The mutants of some statements, in source order. */
export function mutantsOf(statements: readonly Node[]): Mutant[] {
  const seen = new Map<string, number>()
  const numbered = (name: string): string => {
    const turn = (seen.get(name) ?? 0) + 1
    seen.set(name, turn)
    return turn === 1 ? name : `${name} (${turn})`
  }
  return statements.flatMap((statement) =>
    descendants(statement)
      .filter((node) => !isInBody(node))
      .flatMap((node) =>
        Object.entries(KINDS).flatMap(([kind, mutate]) =>
          mutate(node).map(([change, changes]) => ({
            name: numbered(`${kind} in ${declaredNames(statement)[0] ?? 'the file'}: ${change}`),
            offset: Math.min(...changes.map(({ start }) => start)),
            changes,
          })),
        ),
      ),
  )
}

function replacedBranches(node: Node): Mutation[] {
  if (!isConditionalTypeNode(node) || alwaysHolds(node)) return []
  const { trueType, falseType } = node
  const alias = aliasAround(node)
  const calls: readonly Node[] = alias ? selfCalls(alias) : []
  const constant = (branch: Node): string => (bare(branch).getText() === 'never' ? 'unknown' : 'never')
  // The other branch is what an answer without this test would give. A recursive call there would only loop.
  const other = (branch: Node): string[] => (calls.includes(bare(branch)) ? [] : [branch.getText()])
  const replaced = (branch: Node, texts: string[], when: string): Mutation[] =>
    [...new Set(texts)]
      .filter((text) => text !== branch.getText())
      .map((text) => [`${shown(text, 30)} ${when} ${testOf(node)}`, [{ ...spanOf(branch), text: `(${text})` }]])
  const ifFalse = [
    ...(inferredBy(node).length === 0 ? other(trueType) : []),
    ...(branchesOf(falseType).length === 1 ? [constant(falseType)] : []),
  ]
  return [
    ...replaced(trueType, [other(falseType)[0] ?? constant(trueType)], 'if'),
    ...replaced(falseType, ifFalse, 'unless'),
  ]
}

/** `T extends unknown ? … : never` and `X extends infer Y ? … : never` are there to distribute and to name. */
function alwaysHolds({ extendsType, falseType }: ConditionalTypeNode): boolean {
  const isIdiom = isInferTypeNode(extendsType) || /^(unknown|any)$/.test(extendsType.getText())
  return isIdiom && falseType.getText() === 'never'
}

function droppedMembers(node: Node): Mutation[] {
  if (!isUnionTypeNode(node)) return []
  const { text } = node.getSourceFile()
  return only('extra-member', extraMemberEdits(node)).map(({ at, changes }) => [
    `without ${shown(text.slice(at.start, at.end))}`,
    changes,
  ])
}

function droppedReadonly(node: Node): Mutation[] {
  const dropping = (start: number, end: number, from: Node, word = 'readonly'): Mutation[] => {
    const source = node.getSourceFile().text.slice(end, from.end).trim()
    return [[`no ${word} on ${shown(source)}`, [{ start, end, text: '' }]]]
  }
  const word = 'readonly'.length
  if (isMappedTypeNode(node) && node.readonlyToken) {
    const start = node.readonlyToken.getStart()
    const end = node.getSourceFile().text.indexOf('readonly', start) + word
    return dropping(start, end, node, node.readonlyToken.kind === SyntaxKind.MinusToken ? '-readonly' : 'readonly')
  }
  if (node.kind === SyntaxKind.ReadonlyKeyword)
    return isMappedTypeNode(node.parent) ? [] : dropping(node.getStart(), node.end, node.parent)
  const isList = node.kind === SyntaxKind.TypeOperator && node.getText().startsWith('readonly')
  const isCollection = isTypeReferenceNode(node) && /^Readonly(Array|Map|Set)$/.test(node.typeName.getText())
  return isList || isCollection ? dropping(node.getStart(), node.getStart() + word, node) : []
}

function removedCall(node: Node): Mutation[] {
  if (!isTypeReferenceNode(node)) return []
  const edits = callEdits(node, { inputs: '', expected: [] })
  return [...only('needless-step', edits), ...only('needless-recursion', edits)].map(({ changes }) => [
    `without the call ${shown(node.getText())}`,
    changes,
  ])
}

function switchedDistribution(node: Node): Mutation[] {
  if (!isConditionalTypeNode(node) || isOneMember(node)) return []
  const { checkType } = node
  const isWrapped = isTupleTypeNode(checkType) && checkType.elements.every(isVariable)
  const edits = only(isWrapped ? 'tested-whole' : 'distributes', distributionEdits(node))
  return edits.map(({ changes }) => [`${isWrapped ? 'on' : 'off'} for ${testOf(node)}`, changes])
}

/** Whether the tested variable cannot be a union: it is a mapped type's key, or a test around it has split it off. */
function isOneMember(test: ConditionalTypeNode): boolean {
  const name = plainName(test.checkType)
  const splitsOff = (outer: Node): boolean => {
    if (isMappedTypeNode(outer)) return outer.typeParameter.name.text === name
    if (!isConditionalTypeNode(outer) || !isVariable(outer.checkType)) return false
    const isPartOfText = isTemplateLiteralTypeNode(outer.extendsType) && inferredBy(outer).includes(name ?? '')
    return isPartOfText || plainName(outer.checkType) === name
  }
  return ancestry(test).slice(1).some(splitsOff)
}

function only(slip: SlipName, edits: readonly Edit[]): Edit[] {
  return edits.filter((edit) => edit.slip === slip)
}

function testOf({ checkType, extendsType }: ConditionalTypeNode): string {
  return `${shown(checkType.getText())} extends ${shown(extendsType.getText())}`
}

function shown(code: string, limit = 50): string {
  return clip(oneLine(code).replace(/\s+/g, ' '), limit)
}
