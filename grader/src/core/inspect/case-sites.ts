import {
  isIdentifier,
  isPropertySignatureDeclaration,
  isTupleTypeNode,
  isTypeAliasDeclaration,
  isTypeLiteralNode,
  isTypeReferenceNode,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import type { Span } from '../model/program.ts'
import { commentsOf, directiveIn, spanOf } from './syntax.ts'

export const ASSERTION = /^(Expect|ExpectOn7|ExpectTrue|ExpectFalse|IsTrue|IsFalse)$/

/** The type arguments of a reference to one of the helpers. */
export function argumentsOf(node: Node | undefined, helper: RegExp): readonly Node[] {
  const matches = node && isTypeReferenceNode(node) && isIdentifier(node.typeName) && helper.test(node.typeName.text)
  return matches ? [...(node.typeArguments ?? [])] : []
}

/** Where a case stands. */
export interface Site {
  name: string | undefined
  span: Span
  code: Node
  directive?: Span
  /** The assertions inside a statement or block. */
  assertions?: Node[]
}

/** Finds the cases that a file marks as such. docs/authoring.md describes their forms. */
export function findSites(source: SourceFile, statements: readonly Node[], nodes: readonly Node[]): Site[] {
  const sites = statements.flatMap(listedCases)
  const comments = /@ts-expect-error|case:/.test(source.text) ? commentsOf(source, nodes) : []
  for (const comment of comments) {
    const caseName = /^\/\/\s*case:\s*(\S.*)/.exec(comment.text)?.[1]?.trim()
    const refusalName = directiveIn(comment, '@ts-expect-error')?.replace(/^[\s:–—-]+|\s+$/g, '')
    if (caseName === undefined && refusalName === undefined) continue
    const next = nodes.find(
      (node) => node.pos <= comment.start && node.end > comment.end && node.getStart() >= comment.end,
    )
    if (!next) continue
    let site = sites.find(({ span }) => span.start === next.getStart())
    if (!site) {
      site = { name: undefined, span: spanOf(next), code: next }
      sites.push(site)
    }
    site.name ??= caseName ?? (refusalName || undefined)
    if (refusalName !== undefined) site.directive = { start: comment.start, end: comment.end }
  }

  // An assertion anywhere else is a case too.
  for (const node of nodes.filter((one) => argumentsOf(one, ASSERTION).length > 0)) {
    const span = spanOf(node)
    const around = sites.filter((site) => site.span.start <= span.start && span.end <= site.span.end).at(-1)
    if (!around) sites.push({ name: undefined, span, code: node })
    else if (around.code !== node && !around.directive) around.assertions = [...(around.assertions ?? []), node]
  }
  return sites
}

/** The members of `type Cases = { … }`, or of a tuple of assertions. */
function listedCases(statement: Node): Site[] {
  if (!isTypeAliasDeclaration(statement)) return []
  const { name, type } = statement
  if (isTupleTypeNode(type)) {
    const isList = /cases$/i.test(name.text) || type.elements.some((one) => argumentsOf(one, ASSERTION).length > 0)
    return isList ? type.elements.map((code) => ({ name: undefined, span: spanOf(code), code })) : []
  }
  if (!isTypeLiteralNode(type)) return []
  const members = type.members.filter(isPropertySignatureDeclaration)
  if (!name.text.endsWith('Cases') && !members.some((one) => argumentsOf(one.type, ASSERTION).length > 0)) return []
  return members.map((member) => ({
    name: (member.name as { text?: string }).text,
    span: spanOf(member),
    code: member.type ?? member,
  }))
}
