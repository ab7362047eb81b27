import {
  type Identifier,
  isIdentifier,
  isImportDeclaration,
  isVariableStatement,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast'
import { LimitExceeded, type Span } from '../model/program.ts'

/** Far past any real answer, and well short of what overflows a stack. */
const MAX_TREE_DEPTH = 1500

/** A node and everything below it, in source order. */
export function descendants(root: Node): Node[] {
  const nodes: Node[] = []
  const visit = (node: Node, depth: number): void => {
    if (depth > MAX_TREE_DEPTH) {
      throw new LimitExceeded('size', `The code is past the size limit: it nests over ${MAX_TREE_DEPTH} levels deep.`)
    }
    nodes.push(node)
    node.forEachChild((child) => visit(child, depth + 1))
  }
  visit(root, 0)
  return nodes
}

export function spanOf(node: Node): Span {
  return { start: node.getStart(), end: node.end }
}

/** The outermost node that lies exactly on the span. */
export function nodeAt(node: Node, span: Span): Node {
  if (node.kind !== SyntaxKind.SourceFile && node.end === span.end && node.getStart() === span.start) return node
  const child = node.forEachChild((one) => (one.pos <= span.start && span.end <= one.end ? one : undefined))
  return child ? nodeAt(child, span) : node
}

/** The names that a top-level statement brings into scope. */
export function declaredNames(statement: Node): string[] {
  const nameOf = (node: Node): string[] => {
    const { name } = node as { name?: Node }
    return name && isIdentifier(name) ? [name.text] : []
  }
  if (isImportDeclaration(statement)) return descendants(statement).flatMap(nameOf)
  if (!isVariableStatement(statement)) return nameOf(statement)
  return statement.declarationList.declarations.flatMap(({ name }) =>
    isIdentifier(name) ? [name.text] : descendants(name).flatMap(nameOf),
  )
}

export function isExported(statement: Node): boolean {
  return statement.getModifiers()?.some(({ kind }) => kind === SyntaxKind.ExportKeyword) ?? false
}

/** Whether a node refers to something by name, as opposed to declaring a name or naming a property. */
export function isMention(node: Node): node is Identifier {
  if (!isIdentifier(node)) return false
  const parent = node.parent as Node & { name?: Node; right?: Node }
  if (parent.kind === SyntaxKind.ShorthandPropertyAssignment) return true
  return parent.kind === SyntaxKind.QualifiedName ? parent.right !== node : parent.name !== node
}

export interface Comment extends Span {
  text: string
}

const LITERALS = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.RegularExpressionLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateHead,
  SyntaxKind.TemplateMiddle,
  SyntaxKind.TemplateTail,
])

/** Every comment from the first of the nodes on. The tree says where the literals are, which is the only other place that `//` can stand. */
export function commentsOf(source: SourceFile, nodes: readonly Node[]): Comment[] {
  const { text } = source
  const literals = nodes.filter((node) => LITERALS.has(node.kind)).map(spanOf)
  const comments: Comment[] = []
  let from = Math.max(nodes[0]?.pos ?? 0, /^#!.*/.exec(text)?.[0].length ?? 0)
  for (const literal of [...literals, { start: text.length, end: text.length }]) {
    for (const match of text.slice(from, literal.start).matchAll(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g)) {
      comments.push({ start: from + match.index, end: from + match.index + match[0].length, text: match[0] })
    }
    from = literal.end
  }
  return comments
}

/** What follows the directive, if the compiler takes this comment for one: in a block, only the last line counts. */
export function directiveIn(comment: Comment, directive: '@ts-ignore' | '@ts-expect-error'): string | undefined {
  const line = (comment.text.split(/[\n\u2028\u2029]/).at(-1) ?? '').replace(/^\s*[/*]*\s*/, '')
  return line.startsWith(directive) ? line.slice(directive.length).replace(/\*\/$/, '') : undefined
}
