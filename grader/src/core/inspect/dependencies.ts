import { isImportTypeNode, type Node } from 'typescript/ast'
import { countUpTo } from './spans.ts'
import { declaredNames, isMention } from './syntax.ts'

/** What a piece of code relies on. */
export interface Needs {
  /** The other statements that declare its names, and theirs in turn, in source order. */
  statements: Node[]
  usesAnswer: boolean
}

export const ANSWER_MODULE = /^\.\/template(\.[jt]s)?$/
/** Stands for `import('./template')` among a file's names. */
const INLINE_IMPORT = 'import()'

/** Whether something that ends at `end` lies in the node. */
export function contains(node: Node, end: number): boolean {
  return node.pos < end && end <= node.end
}

/** Follows names through a file's top-level statements. `nodes` are all of the file's nodes. */
export function dependencyFinder(
  statements: readonly Node[],
  nodes: readonly Node[],
  answerNames: readonly string[],
): (root: Node) => Needs {
  const mentions = nodes.flatMap((node) => {
    if (isMention(node)) return [{ name: node.text, end: node.end }]
    const isOfAnswer = isImportTypeNode(node) && ANSWER_MODULE.test(node.argument.getText().slice(1, -1))
    return isOfAnswer ? [{ name: INLINE_IMPORT, end: node.end }] : []
  })
  const ends = mentions.sort((a, b) => a.end - b.end).map(({ end }) => end)
  const namesIn = ({ pos, end }: Node): string[] =>
    mentions.slice(countUpTo(ends, pos), countUpTo(ends, end)).map(({ name }) => name)
  const declarers = new Map<string, Node[]>()
  for (const statement of statements) {
    for (const name of declaredNames(statement)) declarers.set(name, [...(declarers.get(name) ?? []), statement])
  }

  return (root) => {
    const names = new Set(namesIn(root))
    const needed = new Set<Node>()
    for (const name of names) {
      for (const statement of declarers.get(name) ?? []) {
        if (needed.has(statement) || contains(statement, root.end)) continue
        needed.add(statement)
        for (const further of namesIn(statement)) names.add(further)
      }
    }
    const usesAnswer = names.has(INLINE_IMPORT) || answerNames.some((name) => names.has(name))
    return { statements: [...needed].sort((a, b) => a.pos - b.pos), usesAnswer }
  }
}
