import {
  type ConditionalTypeNode,
  isBlock,
  isConditionalTypeNode,
  isExportDeclaration,
  isImportDeclaration,
  isInferTypeNode,
  isMappedTypeNode,
  isParenthesizedTypeNode,
  isTypeAliasDeclaration,
  isTypeOperatorNode,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type MappedTypeNode,
  type Node,
  SyntaxKind,
  type TypeAliasDeclaration,
  type TypeParameterDeclaration,
  type TypeReferenceNode,
} from 'typescript/ast'
import { declaredNames, descendants, isMention } from './syntax.ts'

/** The statements that the names lead to, in source order. A learner's scratch lines are not among them. */
export function statementsBehind(statements: readonly Node[], wanted: Iterable<string>): Node[] {
  const mentionsIn = (node: Node): string[] =>
    descendants(node)
      .filter(isMention)
      .map(({ text }) => text)
  const names = new Set([...wanted, ...statements.filter(isExportDeclaration).flatMap(mentionsIn)])
  const declarers = new Map<string, Node[]>()
  for (const node of statements.filter((one) => !isImportDeclaration(one))) {
    for (const name of declaredNames(node)) declarers.get(name)?.push(node) ?? declarers.set(name, [node])
  }
  const reached = new Set<Node>()
  for (const name of names) {
    for (const node of declarers.get(name) ?? []) {
      if (reached.has(node)) continue
      reached.add(node)
      for (const mention of mentionsIn(node)) names.add(mention)
    }
  }
  return statements.filter((node) => reached.has(node))
}

/** The node, then each one around it. */
export function ancestry(node: Node): Node[] {
  const nodes = [node]
  for (let outer = node.parent; outer; outer = outer.parent) nodes.push(outer)
  return nodes
}

export function isInBody(node: Node): boolean {
  return ancestry(node).some(isBlock)
}

export function bare(node: Node): Node {
  return isParenthesizedTypeNode(node) ? bare(node.type) : node
}

/** The name, if the node is one with no type arguments. */
export function plainName(node: Node): string | undefined {
  const inner = bare(node)
  return isTypeReferenceNode(inner) && !inner.typeArguments ? inner.typeName.getText() : undefined
}

export function typeParametersOf(node: Node): readonly TypeParameterDeclaration[] {
  return [...((node as { typeParameters?: readonly TypeParameterDeclaration[] }).typeParameters ?? [])]
}

/** What the `infer`s of a conditional capture. */
export function inferredBy(conditional: ConditionalTypeNode): string[] {
  const owns = (infer: Node): boolean =>
    ancestry(infer).find(
      ({ parent }, at, all) => parent && isConditionalTypeNode(parent) && parent.extendsType === all[at],
    )?.parent === conditional
  const infers = descendants(conditional.extendsType).filter(isInferTypeNode).filter(owns)
  return [...new Set(infers.map(({ typeParameter }) => typeParameter.name.text))]
}

/** The type variables that can be used at a node, the nearest first. */
export function variablesAt(node: Node): string[] {
  const names = ancestry(node).flatMap((inner) => {
    const { parent } = inner
    if (!parent) return []
    if (isConditionalTypeNode(parent)) return parent.trueType === inner ? inferredBy(parent) : []
    if (isMappedTypeNode(parent)) return parent.typeParameter === inner ? [] : [parent.typeParameter.name.text]
    return typeParametersOf(parent).map(({ name }) => name.text)
  })
  return [...new Set(names)]
}

export function isVariable(node: Node): boolean {
  const name = plainName(node)
  return name !== undefined && variablesAt(node).includes(name)
}

/** How a node is used: to test a type, to limit a parameter, or to make a result. */
export function roleOf(node: Node): 'pattern' | 'constraint' | 'result' {
  for (const inner of ancestry(node)) {
    const { parent } = inner
    if (parent && isConditionalTypeNode(parent) && parent.extendsType === inner) return 'pattern'
    if (!parent || !isTypeParameterDeclaration(parent) || parent.constraint !== inner) continue
    if (!isMappedTypeNode(parent.parent)) return isInferTypeNode(parent.parent) ? 'pattern' : 'constraint'
  }
  return 'result'
}

/** The `T` of `[Key in keyof T …]`, also where the keys are narrowed, as in `keyof T & string`. */
export function mappedSource({ typeParameter }: MappedTypeNode): Node | undefined {
  const keys = typeParameter.constraint ? descendants(typeParameter.constraint) : []
  return keys.filter(isTypeOperatorNode).find(({ operator }) => operator === SyntaxKind.KeyOfKeyword)?.type
}

export function aliasAround(node: Node): TypeAliasDeclaration | undefined {
  return ancestry(node).find(isTypeAliasDeclaration)
}

/** Every edit asks for these, and finding them walks the whole alias. */
const knownSelfCalls = new WeakMap<TypeAliasDeclaration, readonly TypeReferenceNode[]>()

/** Where an alias uses itself. */
export function selfCalls(alias: TypeAliasDeclaration): readonly TypeReferenceNode[] {
  const calls =
    knownSelfCalls.get(alias) ??
    descendants(alias.type)
      .filter(isTypeReferenceNode)
      .filter(({ typeName }) => typeName.getText() === alias.name.text)
  knownSelfCalls.set(alias, calls)
  return calls
}

/** The ends of a type's chain of conditionals: the type itself, if it is not one. */
export function branchesOf(node: Node): Node[] {
  const inner = bare(node)
  return isConditionalTypeNode(inner) ? [inner.trueType, inner.falseType].flatMap(branchesOf) : [inner]
}

/** Whether a node is one of the ends of its alias's chain of conditionals. A call there is a tail call. */
export function isBranch(node: Node): boolean {
  const { parent } = node
  if (isTypeAliasDeclaration(parent)) return parent.type === node
  const isEnd = isConditionalTypeNode(parent) && (parent.trueType === node || parent.falseType === node)
  return (isEnd || isParenthesizedTypeNode(parent)) && isBranch(parent)
}

/** An alias's uses of itself that have more done with their result, so that each step waits for the next. */
export function nonTailCalls(alias: TypeAliasDeclaration): TypeReferenceNode[] {
  return selfCalls(alias).filter((call) => !isBranch(call))
}
