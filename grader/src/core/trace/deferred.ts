import { isTypeAliasDeclaration, type Node, SyntaxKind } from 'typescript/ast'
import { ancestry } from '../inspect/type-syntax.ts'
import { isFixedTuple } from './access.ts'
import { isReference, type Scope, type Site } from './twins.ts'

const DEFERRING = [
  SyntaxKind.TypeLiteral,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.ArrayType,
]

/** Whether a site may be in a part of a type that the compiler leaves until it is needed. */
export function isDeferred(site: Site, { node, sites }: Scope): boolean {
  // An alias needs its arguments at once, where `Promise<…>` does not.
  const isAliasCall = (outer: Node): boolean =>
    sites.some((one) => one.node === outer && one.kind === 'call' && isTypeAliasDeclaration(one.twin.declaration))
  const around = ancestry(site.node)
  return around
    .slice(1, around.indexOf(node) + 1)
    .some(
      (outer) => DEFERRING.includes(outer.kind) || isFixedTuple(outer) || (isReference(outer) && !isAliasCall(outer)),
    )
}
