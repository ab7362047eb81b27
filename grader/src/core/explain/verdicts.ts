import { isConditionalTypeNode, isTypeReferenceNode, type Node } from 'typescript/ast'
import { bare } from '../inspect/type-syntax.ts'

/** The `IsList<T>` of `IsList<T> extends true` or `true extends IsList<T>`: another test, whose answer this one reads. */
export function verdictOf(node: Node): Node | undefined {
  if (!isConditionalTypeNode(node)) return undefined
  const sides = [node.checkType, node.extendsType].map(bare)
  const asks = (side: Node): boolean =>
    isConditionalTypeNode(side) || (isTypeReferenceNode(side) && side.typeArguments !== undefined)
  return sides.some((side) => /^(true|false)$/.test(side.getText())) ? sides.find(asks) : undefined
}
