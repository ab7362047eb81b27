import {
  type ConditionalTypeNode,
  isBlock,
  isConditionalTypeNode,
  isInferTypeNode,
  isMappedTypeNode,
  isTypeOperatorNode,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type MappedTypeNode,
  type Node,
  SyntaxKind,
  type TypeReferenceNode,
} from 'typescript/ast'
import { descendants } from '../inspect/syntax.ts'
import { bare, inferredBy, isVariable, typeParametersOf, variablesAt } from '../inspect/type-syntax.ts'

// A twin is a type with the tests of one of the learner's, whose branches are records of what happened there.
// The compiler works a record's member out only when it is asked for, so a walk can stop wherever it likes.

/** Code in which the same type variables hold throughout. Its record has `gives`, and `s0`, `s1`… for the sites. */
export interface Scope {
  node: Node
  sites: Site[]
}

/** A place where something happens that a trace shows. */
export type Site =
  | { kind: 'call'; node: TypeReferenceNode; name: string }
  | { kind: 'test'; node: ConditionalTypeNode; splits: boolean; captures: string[]; yes: Scope; no: Scope }
  | { kind: 'map'; node: MappedTypeNode; value: Scope }
  /** A signature with type parameters of its own, which have no values until it is called. */
  | { kind: 'generic'; node: Node }

/** Whether a name, where it is used, is of a declaration that has a twin. */
export type HasTwin = (name: string) => boolean

export function scopeOf(node: Node, hasTwin: HasTwin): Scope {
  return { node, sites: sitesIn(node, hasTwin) }
}

/** The sites of an interface or a class, which has members where an alias has one type. */
export function scopeOfMembers(declaration: Node, hasTwin: HasTwin): Scope {
  return { node: declaration, sites: childrenOf(declaration).flatMap((child) => sitesIn(child, hasTwin)) }
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  node.forEachChild((child) => void children.push(child))
  return children
}

/** In the order that their results are needed. */
function sitesIn(node: Node, hasTwin: HasTwin): Site[] {
  const within = (parts: readonly (Node | undefined)[]): Site[] =>
    parts.flatMap((part) => (part ? sitesIn(part, hasTwin) : []))
  if (isBlock(node) || isTypeParameterDeclaration(node)) return []
  if (typeParametersOf(node).length > 0) return within(childrenOf(node)).length > 0 ? [{ kind: 'generic', node }] : []
  if (isConditionalTypeNode(node)) {
    const { checkType, extendsType, trueType, falseType } = node
    const pattern = hasInfer(extendsType) ? undefined : extendsType
    const [yes, no] = [scopeOf(trueType, hasTwin), scopeOf(falseType, hasTwin)]
    const test = { kind: 'test', node, splits: isVariable(checkType), captures: inferredBy(node), yes, no } as const
    return [...within([checkType, pattern]), test]
  }
  if (isMappedTypeNode(node)) {
    const keys = within([node.typeParameter.constraint])
    if (!node.type) return keys
    return [...keys, { kind: 'map', node, value: { node: node.type, sites: within([node.nameType, node.type]) } }]
  }
  const name = isTypeReferenceNode(node) ? node.typeName.getText() : ''
  const isCall = isTypeReferenceNode(node) && hasTwin(name) && !variablesAt(node).includes(name)
  return [...within(childrenOf(node)), ...(isCall ? [{ kind: 'call', node, name } as const] : [])]
}

export function twinName(name: string): string {
  return `${name}$twin`
}

/** Its record also has `p0`, `p1`… for the arguments. They are read here, where no test has narrowed them. */
export function twinDeclaration(name: string, owner: Node | undefined, scope: Scope, gives?: string): string {
  const parameters = owner ? typeParametersOf(owner) : []
  const declared = parameters.map(({ name, constraint, defaultType }) =>
    [name.text, constraint && `extends ${constraint.getText()}`, defaultType && `= ${defaultType.getText()}`].join(' '),
  )
  const given = parameters.map(({ name }, at) => `p${at}: ${name.text}`)
  return `type ${twinName(name)}${listed(declared)} = ${recordOf(scope, given, gives)};`
}

export function listed(types: readonly string[]): string {
  return types.length > 0 ? `<${types.join(', ')}>` : ''
}

function recordOf({ node, sites }: Scope, fields: readonly string[], gives = node.getText()): string {
  return `{ ${[...fields, `gives: ${gives}`, ...sites.map((site, at) => `s${at}: ${codeOf(site)}`)].join('; ')} }`
}

function codeOf(site: Site): string {
  if (site.kind === 'generic') return 'never'
  if (site.kind === 'map') return keysOf(site.node, site.value)
  if (site.kind === 'call') return twinName(site.name) + listed([...(site.node.typeArguments ?? [])].map(textOf))
  const [checked, pattern, whole] = [site.node.checkType, site.node.extendsType, site.node].map(textOf)
  const captured = site.captures.map((name, at) => `c${at}: ${name}`)
  const taken = `${checked} extends ${pattern} ? ${recordOf(site.yes, ['yes: 1', ...captured])} : ${recordOf(site.no, [])}`
  const fixed = hasInfer(site.node.extendsType) ? '' : `pattern: ${pattern}; `
  const test = `checked: ${checked}; ${fixed}gives: ${whole}; taken: ${taken}`
  return site.splits ? `{ gives: ${whole}; members: ${checked} extends unknown ? { ${test} } : never }` : `{ ${test} }`
}

function keysOf({ typeParameter, nameType }: MappedTypeNode, value: Scope): string {
  const key = typeParameter.name.text
  const keys = bare(typeParameter.constraint as Node)
  const record = recordOf(value, [`key: ${key}`, ...(nameType ? [`renamed: ${textOf(nameType)}`] : [])])
  // Over `keyof`, a mapped type has its own ways with unions, arrays and primitives, so the twin is one too.
  return isTypeOperatorNode(keys) && keys.operator === SyntaxKind.KeyOfKeyword
    ? `{ [${key} in ${textOf(keys)}${nameType ? ` as ${key}` : ''}]-?: ${record} }`
    : `(${textOf(keys)}) extends infer ${key} ? ${key} extends unknown ? ${record} : never : never`
}

function textOf(node: Node): string {
  return node.getText()
}

function hasInfer(node: Node): boolean {
  return descendants(node).some(isInferTypeNode)
}
