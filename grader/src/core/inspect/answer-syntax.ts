import {
  isCallExpression,
  isExportDeclaration,
  isExternalModuleReference,
  isIdentifier,
  isImportDeclaration,
  isImportTypeNode,
  isLiteralTypeNode,
  isModuleDeclaration,
  isNoSubstitutionTemplateLiteral,
  isStringLiteral,
  isTypeAliasDeclaration,
  type Node,
  type SourceFile,
  SyntaxKind,
  type TypeParameterDeclaration,
} from 'typescript/ast'
import type { Span } from '../model/program.ts'
import { commentsOf, declaredNames, descendants, directiveIn, isMention, spanOf } from './syntax.ts'

export interface Mention {
  text: string
  start: number
}

export interface Declaration extends Span {
  names: string[]
  kind: 'type' | 'value' | 'class' | 'import'
  /** The `export` keyword, if it has one. */
  exportKeyword: Span | undefined
  typeParameters: { name: string; text: string }[]
  /** The right-hand side of a type alias. */
  aliasOf: string | undefined
  mentions: string[]
}

/** What the syntax tree of an answer shows. */
export interface AnswerSyntax {
  /** `@ts-nocheck` and `@ts-ignore`, where the compiler obeys them. */
  checksOff: Mention[]
  expectErrors: Mention[]
  /** `declare global`, `declare module '…'` and `export as namespace`. */
  ambients: Mention[]
  /** Every module that it names, in any form of import. */
  imports: Mention[]
  /** `/// <reference … />` */
  references: Mention[]
  /** The top-level statements that declare something. */
  declarations(): Declaration[]
  /** Every top-level statement. One that declares nothing has no names. */
  statements(): Declaration[]
  /** Statements like `export { A, B }`. */
  exportLists(): Span[]
}

export function readAnswerSyntax(source: SourceFile): AnswerSyntax {
  const nodes = descendants(source)
  const comments = /@ts-/i.test(source.text) ? commentsOf(source, nodes) : []
  const directives = (text: '@ts-ignore' | '@ts-expect-error'): Mention[] =>
    comments
      .filter((comment) => directiveIn(comment, text) !== undefined)
      .map((comment) => ({ text, start: comment.start + comment.text.lastIndexOf(text) }))
  const firstToken = source.statements[0]?.getStart() ?? source.text.length
  const noChecks = comments
    .filter(({ start, text }) => start < firstToken && /^\/\/\/?\s*@ts-nocheck(?![a-z-])/i.test(text))
    .map(({ start }) => ({ text: '@ts-nocheck', start }))
  const mentions = (describe: (node: Node) => string | undefined): Mention[] =>
    nodes.flatMap((node) => {
      const text = describe(node)
      return text === undefined ? [] : [{ text, start: node.getStart() }]
    })

  const statements = (): Declaration[] => source.statements.map(declarationOf)

  return {
    checksOff: [...noChecks, ...directives('@ts-ignore')],
    expectErrors: directives('@ts-expect-error'),
    ambients: mentions(ambientForm),
    imports: mentions(importedModule),
    references: [...source.referencedFiles, ...source.typeReferenceDirectives, ...source.libReferenceDirectives].map(
      ({ fileName, pos }) => ({ text: fileName, start: pos }),
    ),
    declarations: () => statements().filter(({ names }) => names.length > 0),
    statements,
    exportLists: () => source.statements.filter(isExportDeclaration).map(spanOf),
  }
}

function ambientForm(node: Node): string | undefined {
  if (node.kind === SyntaxKind.NamespaceExportDeclaration) return 'export as namespace'
  if (!isModuleDeclaration(node)) return undefined
  if (isStringLiteral(node.name)) return `declare module '${node.name.text}'`
  // `namespace global` and `namespace outer.global` are ordinary namespaces.
  const hasKeyword = node.name.pos > (node.modifiers?.end ?? node.pos)
  return node.name.text === 'global' && !hasKeyword && !isModuleDeclaration(node.parent) ? 'declare global' : undefined
}

function importedModule(node: Node): string | undefined {
  if (isImportDeclaration(node) || isExportDeclaration(node)) return textOf(node.moduleSpecifier)
  if (isExternalModuleReference(node)) return textOf(node.expression)
  if (isImportTypeNode(node)) return isLiteralTypeNode(node.argument) ? textOf(node.argument.literal) : undefined
  if (!isCallExpression(node)) return undefined
  const [specifier] = node.arguments
  if (node.expression.kind === SyntaxKind.ImportKeyword) return textOf(specifier) ?? specifier?.getText()
  const isRequire = isIdentifier(node.expression) && node.expression.text === 'require'
  return isRequire && /^\.\.?\//.test(textOf(specifier) ?? '') ? textOf(specifier) : undefined
}

function textOf(node: Node | undefined): string | undefined {
  return node && (isStringLiteral(node) || isNoSubstitutionTemplateLiteral(node)) ? node.text : undefined
}

const KINDS: Partial<Record<SyntaxKind, Declaration['kind']>> = {
  [SyntaxKind.TypeAliasDeclaration]: 'type',
  [SyntaxKind.InterfaceDeclaration]: 'type',
  [SyntaxKind.ClassDeclaration]: 'class',
  [SyntaxKind.ImportDeclaration]: 'import',
}

function declarationOf(statement: Node): Declaration {
  const { typeParameters = [] } = statement as { typeParameters?: readonly TypeParameterDeclaration[] }
  const exportKeyword = statement.getModifiers()?.find(({ kind }) => kind === SyntaxKind.ExportKeyword)
  return {
    ...spanOf(statement),
    names: declaredNames(statement),
    kind: KINDS[statement.kind] ?? 'value',
    exportKeyword: exportKeyword && spanOf(exportKeyword),
    typeParameters: [...typeParameters].map((parameter) => ({ name: parameter.name.text, text: parameter.getText() })),
    aliasOf: isTypeAliasDeclaration(statement) ? statement.type.getText() : undefined,
    mentions: descendants(statement)
      .filter(isMention)
      .map(({ text }) => text),
  }
}
