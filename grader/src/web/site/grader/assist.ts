// What an editor asks of the compiler, besides the verdict.
import {
  isIdentifier,
  isInferTypeNode,
  isTypeAliasDeclaration,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type Node,
} from 'typescript/ast'
import { CompletionItemKind, type Project, SymbolFlags, type Type } from 'typescript/async'
import { clip } from '../../../core/base/words.ts'
import { printShape } from '../../../core/inspect/print-shape.ts'
import { shapeOf } from '../../../core/inspect/shape.ts'
import { descendants, spanOf } from '../../../core/inspect/syntax.ts'
import { oneLine } from '../../../core/inspect/tokens.ts'
import { FILES } from '../../../core/model/layout.ts'
import type { Span } from '../../../core/model/program.ts'
import { ROOT } from './thread.ts'

const ANSWER = ROOT + FILES.template
const LONGEST = 600

export interface Hover extends Span {
  /** What the name is, then what this use of it comes to. */
  code: string[]
  documentation: string
}

export interface Completion {
  name: string
  /** What to insert. */
  text: string
  /** In lower case, such as `keyword`. */
  kind: string
  isLocal: boolean
}

/** `forbidden` are the built-ins that the task is to write, so their definitions are not shown. */
export async function hoverAt(
  { program, checker }: Project,
  at: number,
  forbidden: readonly string[],
): Promise<Hover | undefined> {
  const source = await program.getSourceFile(ANSWER)
  const name =
    source && descendants(source).find((node) => isIdentifier(node) && node.getStart() <= at && at <= node.end)
  const named = name && (await checker.getSymbolAtLocation(name))
  if (!name || !named) return undefined
  const symbol = named.flags & SymbolFlags.Alias ? await checker.getAliasedSymbol(named) : named
  const declaration = await symbol.declarations[0]?.resolve()
  if (!declaration) return undefined
  const print = async (type: Promise<Type>): Promise<string> => printShape(await shapeOf(checker, await type, ROOT))

  const describe = async (node: Node): Promise<string> => {
    if (isTypeParameterDeclaration(node)) {
      return `(type parameter) ${oneLine((isInferTypeNode(node.parent) ? node.parent : node).getText())}`
    }
    if (isTypeAliasDeclaration(node)) {
      const parameters = node.typeParameters?.map((one) => oneLine(one.getText())).join(', ')
      if (parameters) {
        const isSpoiler = forbidden.includes(symbol.name) && node.getSourceFile().fileName !== ANSWER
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
  if (isTypeReferenceNode(use) && use.typeArguments && !(await hasParameters(use))) {
    const [written, result] = [oneLine(use.getText()), await print(checker.getTypeFromTypeNode(use))]
    if (result !== written) code.push(`${written} = ${result}`)
  }
  const documentation = clip(await checker.getDocumentationCommentOfSymbol(symbol), LONGEST)
  return { ...spanOf(name), code: code.map((line) => clip(line, LONGEST)), documentation }
}

export async function completionsAt({ languageService }: Project, at: number): Promise<Completion[]> {
  const { entries = [] } = (await languageService.getCompletionsAtPosition(ANSWER, at)) ?? {}
  return entries.map(({ name, insertText = name, kind, sortText = '' }) => ({
    name,
    text: insertText,
    kind: (kind ? CompletionItemKind[kind] : 'text').toLowerCase(),
    // The compiler sorts globals and keywords from 15 on.
    isLocal: sortText < '15',
  }))
}
