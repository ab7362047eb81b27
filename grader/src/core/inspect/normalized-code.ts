import {
  isConditionalTypeNode,
  isIdentifier,
  isMappedTypeNode,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type Node,
} from 'typescript/ast'
import { countUpTo } from './spans.ts'
import { tokensOf } from './tokens.ts'
import { inferredBy, typeParametersOf } from './type-syntax.ts'

export interface NormalizedCode {
  /** Equal for code that differs only in layout, comments, quotes, separators and the names of type variables. */
  key: string
  /** The type variables that `key` has numbers for, in the order of those numbers. */
  variables: string[]
  /** How many tokens start before an offset: a place that is the same in every spelling. */
  tokensBefore(offset: number): number
}

/** `statements` are top-level ones of one file, in source order. */
export function normalizedCode(statements: readonly Node[]): NormalizedCode {
  const tree: number[] = []
  const namesByEnd = new Map<number, string>()
  /** A name that stands for anything but a type variable, even once, keeps its spelling everywhere. */
  const fixed = new Set<string>()
  const visit = (node: Node, depth: number, scope: Scope | undefined): void => {
    tree.push(depth, node.kind)
    if (isIdentifier(node)) {
      const { parent, text } = node
      if (isTypeParameterDeclaration(parent) || (isTypeReferenceNode(parent) && isInScope(text, scope))) {
        namesByEnd.set(node.end, text)
      } else fixed.add(text)
    }
    const own = typeParametersOf(node).map(({ name }) => name.text)
    const inner = own.length > 0 ? { names: new Set(own), outer: scope } : scope
    node.forEachChild((child) => {
      const names = boundIn(node, child)
      visit(child, depth + 1, names.length > 0 ? { names: new Set(names), outer: inner } : inner)
    })
  }
  for (const statement of statements) visit(statement, 0, undefined)

  const variables = [...new Set(namesByEnd.values())].filter((name) => !fixed.has(name))
  const numbers = new Map<string | undefined, number>(variables.map((name, at) => [name, at]))
  const starts = statements.map(({ pos }) => pos)
  const isKept = (offset: number): boolean => offset < (statements[countUpTo(starts, offset) - 1]?.end ?? 0)
  const tokens = tokensOf(statements[0]?.getSourceFile().text ?? '').filter(
    ({ start, text }) => text !== ';' && text !== ',' && isKept(start),
  )
  const spelling = tokens.map(({ start, text, value }) => numbers.get(namesByEnd.get(start + text.length)) ?? value)
  const tokenStarts = tokens.map(({ start }) => start)
  return {
    key: JSON.stringify([tree, spelling]),
    variables,
    tokensBefore: (offset) => countUpTo(tokenStarts, offset - 1),
  }
}

interface Scope {
  names: ReadonlySet<string>
  outer: Scope | undefined
}

function isInScope(name: string, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.names.has(name) || isInScope(name, scope.outer))
}

/** The variables that a conditional or a mapped type brings into one of its parts. */
function boundIn(parent: Node, child: Node): string[] {
  if (isConditionalTypeNode(parent)) return parent.trueType === child ? inferredBy(parent) : []
  return isMappedTypeNode(parent) && parent.typeParameter !== child ? [parent.typeParameter.name.text] : []
}
