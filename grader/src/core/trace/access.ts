import {
  isIdentifier,
  isIndexedAccessTypeNode,
  isInterfaceDeclaration,
  isIntersectionTypeNode,
  isNumericLiteral,
  isParenthesizedTypeNode,
  isPropertySignatureDeclaration,
  isStringLiteral,
  isTupleTypeNode,
  isTypeLiteralNode,
  isTypeOperatorNode,
  isUnionTypeNode,
  type Node,
  SyntaxKind,
  type TupleTypeNode,
} from 'typescript/ast'
import { ancestry } from '../inspect/type-syntax.ts'

// In `{ a: X; b: Y }['a']`, the result does not use `Y`. The index and the member may be in different aliases.

/** One move from a type to a part of it. */
export type Access =
  | { kind: 'index'; node: Node }
  | { kind: 'keyof' }
  | { kind: 'member'; name: string }
  /** Any other part, which may be needed whole. */
  | { kind: 'other' }

/** The members that are read of a type, then of those members, and so on. `undefined` is all of them. */
export type Demand = readonly (readonly string[] | undefined)[]

/** The moves from `root` down to a node. */
export function accessesTo(node: Node, root: Node): Access[] {
  const nodes = ancestry(node)
  return nodes.slice(0, nodes.indexOf(root)).reverse().flatMap(accessTo)
}

function accessTo(node: Node): Access[] {
  const { parent } = node
  if (isParenthesizedTypeNode(parent) || isUnionTypeNode(parent) || isIntersectionTypeNode(parent)) return []
  if (isPropertySignatureDeclaration(parent)) return []
  if (isIndexedAccessTypeNode(parent) && parent.objectType === node) return [{ kind: 'index', node: parent.indexType }]
  if (isTypeOperatorNode(parent)) return parent.operator === SyntaxKind.KeyOfKeyword ? [{ kind: 'keyof' }] : []
  if (isFixedTuple(parent)) {
    return [{ kind: 'member', name: String([...parent.elements].indexOf(node as (typeof parent.elements)[number])) }]
  }
  if ((isTypeLiteralNode(parent) || isInterfaceDeclaration(parent)) && isPropertySignatureDeclaration(node)) {
    const { name } = node
    if (isIdentifier(name) || isStringLiteral(name) || isNumericLiteral(name))
      return [{ kind: 'member', name: name.text }]
  }
  return [{ kind: 'other' }]
}

export function isFixedTuple(node: Node): node is TupleTypeNode {
  return isTupleTypeNode(node) && !node.elements.some((one) => one.getText().startsWith('...'))
}

/** What is read of one member, or `undefined` if nothing is. A member with no name, such as `string`, may be any. */
export function demandOn([names, ...rest]: Demand, name: string | undefined): Demand | undefined {
  return names && name !== undefined && !names.includes(name) ? undefined : rest
}
