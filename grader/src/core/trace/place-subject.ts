import {
  isClassDeclaration,
  isExpression,
  isExpressionStatement,
  isFunctionDeclaration,
  isFunctionLikeDeclaration,
  isIdentifier,
  isImportDeclaration,
  isInterfaceDeclaration,
  isLiteralTypeNode,
  isQualifiedName,
  isTypeAliasDeclaration,
  isTypeNode,
  isTypePredicateNode,
  isVariableStatement,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast'
import { TypedrillError } from '../base/errors.ts'
import { clip, count, listOf } from '../base/words.ts'
import { printShape } from '../inspect/print-shape.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { descendants, isMention } from '../inspect/syntax.ts'
import { oneLine } from '../inspect/tokens.ts'
import { ancestry, plainName, statementsBehind, typeParametersOf, variablesAt } from '../inspect/type-syntax.ts'
import { isSyntaxError, isTooDeep } from '../model/diagnostic-codes.ts'
import type { Span } from '../model/program.ts'
import { isCall } from './calls.ts'
import { type Subject, UntraceableError } from './tracer.ts'
import { usesThis } from './twins.ts'

const DECLARATIONS = [
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.PropertySignature,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.Parameter,
]

type Declaration = Node & { name: Node; type?: Node; initializer?: Node }

/** Both count from 1. */
export interface Position {
  line: number
  column?: number | undefined
}

/** The type that is declared on a line, or the type, name or call that is at a column of it. */
export async function subjectAt(program: OpenProgram, file: string, position: Position): Promise<Subject> {
  const source = await program.source(file)
  const line = lineOf(source, position)
  const found =
    position.column === undefined ? onLine(source, line) : atOffset(source, line.start + position.column - 1)
  if (!found) {
    const where = position.column === undefined ? 'on' : `at column ${position.column} of`
    throw new TypedrillError(`There is no type, declaration or call ${where} line ${position.line}.`)
  }
  const node = isDeclaration(found) ? partToTrace(found) : found
  refuseGeneric(found, node, position.line)

  const type = isTypeNode(node) || isTracedWhole(node) ? node : undefined
  const shown = isDeclaration(node) ? node.name : node
  const code = callsBehind(source, node)
  const actual = await program.shapeOf(shown)
  // Checking a whole file is slow, so it is left out unless an error is likely to matter.
  const mayFail = code.length > 0 || /\bany\b/.test(printShape(actual)) || (await hasSyntaxError(program))
  const all = mayFail ? await program.errorsIn(file) : []
  const errors = all.filter(({ start }) => start >= found.getStart() && start <= found.end)
  const broken = errors.find(isSyntaxError)
  if (broken) throw new UntraceableError(`Mend this first, on line ${position.line}: ${broken.message}`)
  const said = errors.filter((one) => !isTooDeep(one))
  const noteOn = ({ message }: { message: string }): string => `The compiler says: ${message.split('\n', 1)[0]}`
  const own = said.filter(({ start }) => start >= node.getStart() && start < node.end)
  // The compiler gives even a refused call a type, which is not what came of it.
  const isRefused = isCall(node) && own.length > 0
  return {
    expression: clip(oneLine(shown.getText()), 2000),
    type,
    code,
    actual: isRefused ? undefined : actual,
    isRefused,
    errors: own.map(noteOn),
    isEndless: errors.some(isTooDeep),
    notes: said.map(noteOn),
  }
}

async function hasSyntaxError(program: OpenProgram): Promise<boolean> {
  return (await program.syntaxErrors()).length > 0
}

/** The calls that a node's type comes from: its own, and those that made the variables that it mentions. */
export function callsBehind(source: SourceFile, node: Node): Node[] {
  const isNow = (inner: Node, root: Node): boolean => {
    const around = ancestry(inner)
    return !around.slice(0, around.indexOf(root) + 1).some(isFunctionLikeDeclaration)
  }
  const mentions = descendants(node).filter(isMention)
  const declaring = source.statements.filter((one) => isVariableStatement(one) || isTypeAliasDeclaration(one))
  const behind = statementsBehind(
    declaring,
    mentions.map(({ text }) => text),
  )
  return [...behind, node].flatMap((root) => descendants(root).filter((one) => isCall(one) && isNow(one, root)))
}

function lineOf(source: SourceFile, { line, column }: Position): Span {
  const starts = source.getLineStarts()
  const start = starts[line - 1]
  const lines = starts.length - Number(starts.at(-1) === source.text.length)
  if (start === undefined || line > lines) {
    throw new TypedrillError(`There is no line ${line}: the file has ${count(lines, 'line')}.`)
  }
  const end = start + source.text.slice(start, starts[line]).replace(/[\r\n]+$/, '').length
  if (column !== undefined && !(Number.isInteger(column) && column >= 1 && column <= end - start + 1)) {
    throw new TypedrillError(`There is no column ${column}: line ${line} has ${count(end - start, 'character')}.`)
  }
  return { start, end }
}

function isDeclaration(node: Node): node is Declaration {
  return DECLARATIONS.includes(node.kind) && (node as Partial<Declaration>).name !== undefined
}

/** The nodes that have code in a span, the outer before the inner. */
function nodesIn(node: Node, span: Span): Node[] {
  const found: Node[] = []
  node.forEachChild((child) => {
    if (child.end > span.start && child.getStart() < span.end) found.push(child, ...nodesIn(child, span))
  })
  return found
}

function onLine(source: SourceFile, line: Span): Node | undefined {
  const nodes = nodesIn(source, line)
  const startsHere = (node: Node): boolean => node.getStart() >= line.start && node.getStart() < line.end
  const calledHere = (node: Node): boolean =>
    isCall(node) && node.expression.end > line.start && node.expression.end <= line.end
  const isItem = (node: Node): boolean => isTypeNode(node) && node.parent.kind === SyntaxKind.TupleType
  return (
    nodes.find((node) =>
      isDeclaration(node) ? startsHere(node.name) : calledHere(node) || (isItem(node) && startsHere(node)),
    ) ??
    nodes.findLast((node) => isTypeAliasDeclaration(node) || isCall(node)) ??
    nodes.find((node) => isTypeNode(node) && startsHere(node)) ??
    nodes.find(isExpressionStatement)?.expression
  )
}

function atOffset(source: SourceFile, offset: number): Node | undefined {
  // A cursor that is just after a name is on it too.
  const isAfterName = /[\w$>][^\w$]?$/y.test(source.text.slice(offset - 1, offset + 1))
  const start = isAfterName && !/^[\w$]/.test(source.text.slice(offset)) ? offset - 1 : offset
  const nodes = nodesIn(source, { start, end: start + 1 })
  if (nodes.some(isImportDeclaration)) return undefined
  for (const node of nodes.toReversed()) {
    const { parent } = node
    if (isVariableStatement(node)) return node.declarationList.declarations[0]
    if (isDeclaration(node)) return node
    if (isTypeNode(node) && node.forEachChild(() => true) && !isLiteralTypeNode(node)) return node
    const isPart =
      isTypeNode(parent) ||
      isQualifiedName(parent) ||
      (parent as Partial<Declaration>).name === node ||
      (isCall(parent) && parent.expression === node)
    if (!isPart && (isIdentifier(node) || isExpression(node)) && !isTypeNode(node)) return node
  }
  return undefined
}

function isTracedWhole(node: Node): boolean {
  return isInterfaceDeclaration(node) || isClassDeclaration(node) || isFunctionDeclaration(node)
}

/** A declaration's written type, or else the call that gives it one, or else itself. */
function partToTrace(declaration: Declaration): Node {
  const { type, initializer } = declaration
  if (isTracedWhole(declaration)) return declaration
  if (type && !isTypePredicateNode(type)) return type
  return initializer && isCall(initializer) ? initializer : declaration
}

function refuseGeneric(found: Node, node: Node, line: number): void {
  const outer = isTypeNode(node) ? variablesAt(node) : typeParametersOf(node).map(({ name }) => name.text)
  const used = new Set(descendants(node).map(plainName))
  const free = [...outer.filter((name) => used.has(name)), ...(isTypeNode(node) && usesThis(node) ? ['this'] : [])]
  if (free.length === 0) return
  const owner = ancestry(found).find((one) => typeParametersOf(one).length > 0)
  const isNamed = owner && (isTypeAliasDeclaration(owner) || isInterfaceDeclaration(owner))
  const remedy = isNamed
    ? `Trace a use of it, or give its arguments: --type "${owner.name.text}<…>"`
    : 'Trace a use of it.'
  throw new TypedrillError(`The type on line ${line} is generic: it depends on ${listOf(free)}. ${remedy}`)
}
