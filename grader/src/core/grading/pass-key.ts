import { isIdentifier, isTypeAliasDeclaration, type Node, type SourceFile, SyntaxKind } from 'typescript/ast'
import { normalizedCode } from '../inspect/normalized-code.ts'
import { descendants, isExported, isMention } from '../inspect/syntax.ts'
import { typeParametersOf } from '../inspect/type-syntax.ts'

const MAX_LENGTH = 8000

/** The tokens of a regular expression are misread without a parser, `;` matters in a `for`, and `export =` shows local names. */
const UNSHARED = new Set([SyntaxKind.RegularExpressionLiteral, SyntaxKind.ForStatement, SyntaxKind.ExportAssignment])

/**
 * Equal for two answers that every case treats alike, provided that neither has an error of its own: they have
 * the same syntax tree, up to the names of type variables. Nothing, where that cannot be told.
 */
export function passKeyOf(source: SourceFile): string | undefined {
  const { text, statements } = source
  // The compiler obeys `@ts-` comments, and a script's names are all global.
  if (text.length > MAX_LENGTH || /@ts-/i.test(text) || !statements.some(isExported)) return undefined
  const nodes = descendants(source)
  if (nodes.some(({ kind }) => UNSHARED.has(kind))) return undefined

  // An unused alias that uses another type stays in the key: working it out first can bring a deep case within the limits.
  const names = nodes.filter(isIdentifier).map((name) => name.text)
  const isInert = (node: Node): boolean =>
    isTypeAliasDeclaration(node) &&
    !isExported(node) &&
    names.indexOf(node.name.text) === names.lastIndexOf(node.name.text) &&
    !descendants(node).some(isMention)
  const { key, variables } = normalizedCode(statements.filter((node) => !isInert(node)))

  // The compiler sorts a union by names, and that order can decide what it infers. So the variables must sort alike.
  // Those of a signature, a class or an interface can share a union with a case's own, so they must be the same.
  const order = variables.toSorted().map((name) => variables.indexOf(name))
  const exposed = nodes.flatMap((node) => (isTypeAliasDeclaration(node) ? [] : typeParametersOf(node)))
  const isAscii = variables.every((name) => /^[\w$]+$/.test(name))
  return key + JSON.stringify(exposed.length === 0 && isAscii ? order : variables)
}
