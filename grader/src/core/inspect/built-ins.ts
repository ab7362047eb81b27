import {
  type Identifier,
  isExportDeclaration,
  isExportSpecifier,
  isIdentifier,
  isImportSpecifier,
  isShorthandPropertyAssignment,
  isTypeAliasDeclaration,
  isTypeQueryNode,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast'
import { type Checker, type Symbol as CompilerSymbol, SymbolFlags, TypeFormatFlags } from 'typescript/async'
import { descendants } from './syntax.ts'

export interface BuiltInUse {
  name: string
  start: number
}

/**
 * Finds the built-ins that the exports are made of, by symbol. A learner's own type of the same name
 * is not one, and neither is a scratch line that compares the answer with the real thing.
 */
export async function findBuiltInUses(
  checker: Checker,
  source: SourceFile,
  builtIns: readonly string[],
  exports: readonly string[],
): Promise<BuiltInUse[]> {
  const isSuspect = (node: Node): boolean => builtIns.includes(nameOf(node) ?? '') || isTypeQueryNode(node)
  const exportAll = source.statements.find((node) => isExportDeclaration(node) && !node.exportClause)
  if (builtIns.length === 0 || !(exportAll || descendants(source).some(isSuspect))) return []

  const isOwn = (symbol: CompilerSymbol): boolean => symbol.declarations.some(({ path }) => path === source.path)
  const module = await checker.getSymbolAtLocation(source)
  const exported = await Promise.all(exports.map((name) => module && checker.getMemberInModuleExports(module, name)))
  const passedOn =
    exportAll &&
    exports.find((name) => builtIns.includes(name) && !exported.some((one) => one?.name === name && isOwn(one)))
  if (passedOn) return [{ name: passedOn, start: exportAll.getStart() }]

  const builtInAt = async (node: Node): Promise<string | undefined> => {
    if (isTypeQueryNode(node)) {
      // `typeof Object.freeze<T>` is a way to spell `Readonly<T>`.
      const value = await checker.getSymbolAtLocation(node.exprName)
      const type = value && (await checker.getTypeOfSymbol(value))
      const symbol = await type?.getSymbol()
      if (!type || !symbol || isOwn(symbol) || !(symbol.flags & (SymbolFlags.Method | SymbolFlags.Function)))
        return undefined
      const names = (await checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation)).match(/\w+(?=<)/g)
      return builtIns.find((name) => names?.includes(name))
    }
    if (!isIdentifier(node)) return nameOf(node)
    let symbol = await checker.getSymbolAtLocation(node)
    if (symbol && symbol.flags & SymbolFlags.Alias) symbol = await checker.getAliasedSymbol(symbol)
    return symbol && symbol.declarations.length > 0 && !isOwn(symbol) && builtIns.includes(symbol.name)
      ? symbol.name
      : undefined
  }

  const suspects = (await nodesBehind(checker, source, exported)).filter(isSuspect)
  const names = await Promise.all(suspects.map(builtInAt))
  return suspects
    .flatMap((node, index) => (names[index] ? [{ name: names[index], start: node.getStart() }] : []))
    .sort((a, b) => a.start - b.start)
}

/** An alias whose body is `intrinsic` is the compiler's own type of that name. */
function nameOf(node: Node): string | undefined {
  if (isIdentifier(node)) return node.text
  const isIntrinsic = node.kind === SyntaxKind.IntrinsicKeyword
  return isIntrinsic && isTypeAliasDeclaration(node.parent) ? node.parent.name.text : undefined
}

/** The nodes of the exports' declarations, and of every declaration in the file that those lead to. */
async function nodesBehind(
  checker: Checker,
  source: SourceFile,
  exported: readonly (CompilerSymbol | undefined)[],
): Promise<Node[]> {
  const reached = new Set<Node>()
  const seen = new Set<CompilerSymbol>()
  let symbols = exported
  // With `export =`, the exports are not declared under their own names, so all of the file counts.
  if (source.statements.some(({ kind }) => kind === SyntaxKind.ExportAssignment) && symbols.includes(undefined)) {
    return descendants(source)
  }

  while (symbols.length > 0) {
    const fresh = [...new Set(symbols)].filter((symbol): symbol is CompilerSymbol => !!symbol && !seen.has(symbol))
    for (const symbol of fresh) seen.add(symbol)
    const handles = fresh.flatMap(({ declarations }) => declarations).filter(({ path }) => path === source.path)
    const declarations = await Promise.all(handles.map((handle) => handle.resolve()))
    const nodes = declarations
      .flatMap((declaration) => (declaration ? descendants(wholeOf(declaration)) : []))
      .filter((node) => !reached.has(node))
    for (const node of nodes) reached.add(node)
    symbols = await Promise.all(nodes.filter(isIdentifier).map((identifier) => symbolBehind(checker, identifier)))
  }
  return [...reached]
}

/** A destructured name gets its type from the declaration around it. */
function wholeOf(declaration: Node): Node {
  return declaration.kind === SyntaxKind.BindingElement ? wholeOf(declaration.parent.parent) : declaration
}

async function symbolBehind(checker: Checker, identifier: Identifier): Promise<CompilerSymbol | undefined> {
  const { parent } = identifier
  if (isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent)
  if (isShorthandPropertyAssignment(parent)) return checker.getShorthandAssignmentValueSymbol(parent)
  if (isImportSpecifier(parent)) return undefined
  const symbol = await checker.getSymbolAtLocation(identifier)
  // In `Helpers.Mine`, only `Mine` is used, not all that the namespace holds.
  const isQualifier = parent.kind === SyntaxKind.QualifiedName && (parent as { left?: Node }).left === identifier
  return isQualifier && symbol && symbol.flags & SymbolFlags.Module ? undefined : symbol
}
