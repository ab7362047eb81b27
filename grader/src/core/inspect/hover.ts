import {
  isCallExpression,
  isIdentifier,
  isInferTypeNode,
  isTypeAliasDeclaration,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import { type Checker, SymbolFlags, type Type } from 'typescript/async'
import { clip } from '../base/words.ts'
import { FILES } from '../model/layout.ts'
import type { Span } from '../model/program.ts'
import { printShape } from './print-shape.ts'
import { shapeOf } from './shape.ts'
import { descendants, spanOf } from './syntax.ts'
import { oneLine } from './tokens.ts'

const LONGEST = 600

export interface Hover extends Span {
  /** What the name is, then what this use of it comes to. */
  code: string[]
  documentation: string
  /** The code of the type that stands here, if all its arguments are known. */
  type: string | undefined
}

/** `forbidden` are the built-ins that the task is to write, so their definitions are not shown. */
export async function hoverAt(
  checker: Checker,
  source: SourceFile,
  root: string,
  at: number,
  forbidden: readonly string[],
): Promise<Hover | undefined> {
  const name = descendants(source).find((node) => isIdentifier(node) && node.getStart() <= at && at <= node.end)
  const named = name && (await checker.getSymbolAtLocation(name))
  if (!name || !named) return undefined
  const symbol = named.flags & SymbolFlags.Alias ? await checker.getAliasedSymbol(named) : named
  const declaration = await symbol.declarations[0]?.resolve()
  if (!declaration) return undefined
  const print = async (type: Promise<Type>): Promise<string> => printShape(await shapeOf(checker, await type, root))

  const describe = async (node: Node): Promise<string> => {
    if (isTypeParameterDeclaration(node)) {
      return `(type parameter) ${oneLine((isInferTypeNode(node.parent) ? node.parent : node).getText())}`
    }
    if (isTypeAliasDeclaration(node)) {
      const parameters = node.typeParameters?.map((one) => oneLine(one.getText())).join(', ')
      if (parameters) {
        const isSpoiler = forbidden.includes(symbol.name) && node.getSourceFile().fileName !== root + FILES.template
        return `type ${symbol.name}<${parameters}>${isSpoiler ? '' : ` = ${oneLine(node.type.getText())}`}`
      }
      return `type ${symbol.name} = ${await print(checker.getDeclaredTypeOfSymbol(symbol))}`
    }
    if (!(symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class)) || !isTypeReferenceNode(name.parent)) {
      if (symbol.flags & SymbolFlags.Value) return `${symbol.name}: ${await print(checker.getTypeOfSymbol(symbol))}`
    }
    const kind = symbol.flags & SymbolFlags.Class ? 'class ' : symbol.flags & SymbolFlags.Interface ? 'interface ' : ''
    return kind + (await checker.typeToString(await checker.getDeclaredTypeOfSymbol(symbol)))
  }

  /** What such a type comes to depends on its arguments, which are not known here. */
  const hasParameters = async (node: Node): Promise<boolean> => {
    const symbols = await Promise.all(
      descendants(node)
        .filter(isIdentifier)
        .map((one) => checker.getSymbolAtLocation(one)),
    )
    return symbols.some((one) => one && one.flags & SymbolFlags.TypeParameter)
  }

  const code = [await describe(declaration)]
  const use = name.parent
  const isInstance = isTypeReferenceNode(use) && use.typeArguments !== undefined
  const isCall = isCallExpression(use) && use.expression === name
  const isConcrete = (isInstance || isCall) && !(await hasParameters(use))
  if (isConcrete) {
    const type = isInstance ? checker.getTypeFromTypeNode(use) : checker.getTypeAtLocation(use)
    const [written, result] = [oneLine(use.getText()), await print(type)]
    if (result !== written) code.push(`${written}${isCall ? ':' : ' ='} ${result}`)
  }
  const isPlainAlias = isTypeAliasDeclaration(declaration) && !declaration.typeParameters
  const type = isConcrete && isInstance ? oneLine(use.getText()) : isPlainAlias ? name.getText() : undefined
  const documentation = clip(await checker.getDocumentationCommentOfSymbol(symbol), LONGEST)
  return { ...spanOf(name), code: code.map((line) => clip(line, LONGEST)), documentation, type }
}
