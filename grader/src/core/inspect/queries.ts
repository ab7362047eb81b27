import { isIdentifier, isTypeAliasDeclaration, isTypeNode, type Node, type SourceFile } from 'typescript/ast'
import { covers } from './spans.ts'
import { commentsOf, descendants, spanOf } from './syntax.ts'

const MAX_QUERIES = 20

/** A `// ^?` comment, and the node that it points up at. */
export interface Pointer {
  line: number
  node: Node
  /** How to name what it points at. */
  label: string
}

export function pointersIn(source: SourceFile): Pointer[] {
  const { text } = source
  if (!text.includes('^?')) return []
  const nodes = descendants(source)
  const lines = text.split('\n')
  const comments = commentsOf(source, nodes).filter((comment) => /^\/\/\s*\^\?/.test(comment.text))
  return comments.slice(0, MAX_QUERIES).flatMap((comment) => {
    const before = text.slice(0, comment.start + comment.text.indexOf('^')).split('\n')
    const isAlone = /^\s*\/\/\s*$/.test(before.at(-1) ?? '')
    const line = isAlone
      ? lines.findLastIndex((one, at) => at < before.length - 1 && !/^\s*(\/\/|$)/.test(one))
      : before.length - 1
    if (line < 0) return []
    const start = lines.slice(0, line).reduce((sum, one) => sum + one.length + 1, 0)
    const names = nodes.filter(
      (node) => isIdentifier(node) && covers({ start, end: start + (lines[line]?.length ?? 0) }, node.getStart()),
    )
    // A mark that misses every name, or that ends a line of code, means the first one.
    const name = names.find((node) => isAlone && covers(spanOf(node), start + (before.at(-1)?.length ?? 0))) ?? names[0]
    if (!name) return []
    const { parent } = name
    const node = isTypeAliasDeclaration(parent) ? parent.type : isTypeNode(parent) ? parent : name
    return [{ line: line + 1, node, label: (isTypeNode(parent) ? parent : name).getText() }]
  })
}
