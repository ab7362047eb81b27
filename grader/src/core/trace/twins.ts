import {
  type ConditionalTypeNode,
  type ImportTypeNode,
  isBlock,
  isConditionalTypeNode,
  isImportTypeNode,
  isIndexedAccessTypeNode,
  isInferTypeNode,
  isMappedTypeNode,
  isTypeLiteralNode,
  isTypeNode,
  isTypeOperatorNode,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type MappedTypeNode,
  type Node,
  SyntaxKind,
  type TypeParameterDeclaration,
  type TypeReferenceNode,
} from 'typescript/ast'
import { descendants, isExported } from '../inspect/syntax.ts'
import { bare, inferredBy, isVariable, plainName, typeParametersOf } from '../inspect/type-syntax.ts'
import { type Access, accessesTo } from './access.ts'

// A twin is a type with the tests of an alias, whose branches are records of what happened there.
// The compiler works a record's member out only when it is asked for, so a walk can stop wherever it likes.

/** An alias, interface or class, with the name of its twin. */
export interface Twin {
  name: string
  declaration: Node & { name: Node }
  /** Absent until a site is found to lead here. */
  scope?: Scope
}

/** A use of a type by its name. */
export type Reference = TypeReferenceNode | ImportTypeNode

/** Code in which the same type variables hold throughout. Its record has `gives`, and `s0`, `s1`… for the sites. */
export interface Scope {
  node: Node
  sites: (Site & { accesses: Access[] })[]
}

/** A place where something happens that a trace shows. */
export type Site =
  | { kind: 'call'; node: Reference; twin: Twin }
  | { kind: 'test'; node: ConditionalTypeNode; splits: boolean; captures: string[]; yes: Scope; no: Scope }
  | { kind: 'map'; node: MappedTypeNode; value: Scope }
  /** A signature with type parameters of its own, which have no values until it is called. */
  | { kind: 'generic'; node: Node }

/** The references that a trace follows. */
export type Targets = ReadonlyMap<Node, Twin>

/** `node` is a type, or an interface or a class, which has members where an alias has one type. */
export function scopeOf(node: Node, targets: Targets): Scope {
  const sites = isTypeNode(node)
    ? sitesIn(node, targets)
    : childrenOf(node)
        .flatMap((part) => sitesIn(part, targets))
        .filter((site) => site.kind === 'generic' || !usesThis(site.node))
  return { node, sites: sites.map((site) => ({ ...site, accesses: accessesTo(site.node, node) })) }
}

/** The twins that a scope can lead to next. */
export function calledIn({ sites }: Scope): Twin[] {
  return sites.flatMap((site) => {
    if (site.kind === 'test') return [site.yes, site.no].flatMap(calledIn)
    if (site.kind === 'map') return calledIn(site.value)
    return site.kind === 'call' ? [site.twin] : []
  })
}

export function isReference(node: Node): node is Reference {
  return isTypeReferenceNode(node) || (isImportTypeNode(node) && node.qualifier !== undefined && !node.isTypeOf)
}

export function nameIn(reference: Reference): Node {
  return isTypeReferenceNode(reference) ? reference.typeName : (reference.qualifier as Node)
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  node.forEachChild((child) => void children.push(child))
  return children
}

/** In the order that their results are needed. */
function sitesIn(node: Node, targets: Targets): Site[] {
  const within = (parts: readonly (Node | undefined)[]): Site[] =>
    parts.flatMap((part) => (part ? sitesIn(part, targets) : []))
  if (isBlock(node) || isTypeParameterDeclaration(node)) return []
  if (typeParametersOf(node).length > 0) return within(childrenOf(node)).length > 0 ? [{ kind: 'generic', node }] : []
  if (isConditionalTypeNode(node)) {
    const { checkType, extendsType, trueType, falseType } = node
    const pattern = hasInfer(extendsType) ? undefined : extendsType
    const [yes, no] = [scopeOf(trueType, targets), scopeOf(falseType, targets)]
    const splits = isVariable(checkType) && !isSplitAlready(node)
    return [...within([checkType, pattern]), { kind: 'test', node, splits, captures: inferredBy(node), yes, no }]
  }
  if (isMappedTypeNode(node)) {
    const keys = within([node.typeParameter.constraint])
    if (!node.type) return keys
    const ofName = within([node.nameType]).map((site) => ({ ...site, accesses: [{ kind: 'other' } as const] }))
    const value = { node: node.type, sites: [...ofName, ...scopeOf(node.type, targets).sites] }
    return [...keys, { kind: 'map', node, value }]
  }
  if (isIndexedAccessTypeNode(node) && isTypeLiteralNode(node.objectType)) {
    return within([node.indexType, node.objectType])
  }
  const twin = targets.get(node)
  return [...within(childrenOf(node)), ...(twin && isReference(node) ? [{ kind: 'call', node, twin } as const] : [])]
}

/** Whether the test before this one in a chain was of the same variable. */
function isSplitAlready(node: ConditionalTypeNode): boolean {
  const { parent } = node
  return (
    isConditionalTypeNode(parent) &&
    parent.falseType === node &&
    plainName(parent.checkType) === plainName(node.checkType)
  )
}

/**
 * To stand beside the declaration. A namespace of the same name merges with it, so every import, export and rename
 * that leads to `Name` leads to `Name.$twin1` as well.
 */
export function twinDeclarations({ name, declaration }: Twin, scope: Scope): string {
  const parameters = typeParametersOf(declaration)
  const declared = declaration.name.getText()
  const own = recordAlias(`${name}$own`, parameters, scope, declared + listed(parameters.map((one) => one.name.text)))
  return `${own}${isExported(declaration) ? 'export ' : ''}declare namespace ${declared} { export { ${name}$own as ${name} } }`
}

/** Its record also has `p0`, `p1`… for the arguments. They are read here, where no test has narrowed them. */
export function recordAlias(
  name: string,
  parameters: readonly TypeParameterDeclaration[],
  scope: Scope,
  gives: string,
): string {
  const declared = parameters.map(({ name, constraint, defaultType }) =>
    [name.text, constraint && `extends ${constraint.getText()}`, defaultType && `= ${defaultType.getText()}`].join(' '),
  )
  const given = parameters.map(({ name }, at) => `p${at}: ${name.text}`)
  return `type ${name}${listed(declared)} = ${recordOf(scope, given, gives)};`
}

export function listed(types: readonly string[]): string {
  return types.length > 0 ? `<${types.join(', ')}>` : ''
}

/** The site that is all of a scope's code. */
export function wholeOf({ node, sites }: Scope): Site | undefined {
  return sites.find((site) => site.node === bare(node))
}

/** `i2_0` is the index in the first access on the way to site 2. */
function recordOf(scope: Scope, fields: readonly string[], gives?: string): string {
  // A test's own record has its result, and a second copy would double the text of a long chain.
  const result = gives ?? (wholeOf(scope)?.kind === 'test' ? 'never' : textOf(scope.node))
  const sites = scope.sites.flatMap((site, at) => [
    `s${at}: ${codeOf(site)}`,
    ...site.accesses.flatMap((one, step) => (one.kind === 'index' ? [`i${at}_${step}: ${textOf(one.node)}`] : [])),
  ])
  return `{ ${[...fields, `gives: ${result}`, ...sites].join('; ')} }`
}

function codeOf(site: Site): string {
  if (site.kind === 'generic') return 'never'
  if (site.kind === 'map') return keysOf(site.node, site.value)
  if (site.kind === 'call') {
    const { node, twin } = site
    const name = node.getSourceFile().text.slice(node.getStart(), nameIn(node).end)
    return `${name}.${twin.name}${listed([...(node.typeArguments ?? [])].map(textOf))}`
  }
  const { checkType, extendsType } = site.node
  const [checked, pattern, whole] = [textOf(checkType), textOf(extendsType), textOf(site.node)]
  const captured = site.captures.map((name, at) => `c${at}: ${name}`)
  const taken = `${checked} extends ${pattern} ? ${recordOf(site.yes, ['yes: 1', ...captured])} : ${recordOf(site.no, [])}`
  const fixed = hasInfer(extendsType) ? '' : `pattern: ${pattern}; `
  const test = `{ checked: ${checked}; ${fixed}gives: ${whole}; taken: ${taken} }`
  return site.splits ? `{ gives: ${whole}; members: ${forEachMember(checked, test)} }` : test
}

/** In the false branch, since the compiler's time doubles with each true branch that a type variable stands in. */
function forEachMember(variable: string, record: string): string {
  return `${variable} extends never ? never : ${record}`
}

function keysOf({ typeParameter, nameType }: MappedTypeNode, value: Scope): string {
  const key = typeParameter.name.text
  const keys = bare(typeParameter.constraint as Node)
  const record = recordOf(value, [`key: ${key}`, ...(nameType ? [`renamed: ${textOf(nameType)}`] : [])])
  // Over `keyof`, a mapped type has its own ways with unions, arrays and primitives, so the twin is one too.
  return isTypeOperatorNode(keys) && keys.operator === SyntaxKind.KeyOfKeyword
    ? `{ [${key} in ${textOf(keys)}${nameType ? ` as ${key}` : ''}]-?: ${record} }`
    : `(${textOf(keys)}) extends infer ${key} ? ${forEachMember(key, record)} : never`
}

function textOf(node: Node): string {
  return node.getText()
}

/** A twin stands outside its declaration, where `this` means nothing. */
export function usesThis(node: Node): boolean {
  return descendants(node).some(({ kind }) => kind === SyntaxKind.ThisType)
}

function hasInfer(node: Node): boolean {
  return descendants(node).some(isInferTypeNode)
}
