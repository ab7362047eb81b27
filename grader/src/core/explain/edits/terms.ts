import {
  isConditionalTypeNode,
  isIndexedAccessTypeNode,
  isIntersectionTypeNode,
  isRestTypeNode,
  isTemplateLiteralTypeNode,
  isTupleTypeNode,
  isTypeAliasDeclaration,
  isTypeOperatorNode,
  isTypeReferenceNode,
  isUnionTypeNode,
  type Node,
  SyntaxKind,
} from 'typescript/ast'
import { aliasAround, isVariable, roleOf, typeParametersOf, variablesAt } from '../../inspect/type-syntax.ts'
import { type Clues, type Edit, replacing, swapping, wrapping } from './edit.ts'

/** Built-ins that are taken for one another. */
const SIBLINGS = [
  ['Uppercase', 'Capitalize', 'Lowercase', 'Uncapitalize'],
  ['Pick', 'Omit'],
  ['Exclude', 'Extract'],
  ['Partial', 'Required', 'Readonly'],
  ['Parameters', 'ReturnType'],
]

/** A step that is often left out, and what in a case suggests it. */
const STEPS: [sign: RegExp, before: string, after: string][] = [
  [/Promise|then/, 'Awaited<', '>'],
  [/\?:|undefined|null/, 'NonNullable<', '>'],
  [/\?:/, 'Required<', '>'],
  [/\?:/, 'Partial<', '>'],
  [/readonly/, 'Readonly<', '>'],
  [/'[^']*[A-Z]/, 'Capitalize<', '>'],
  [/'[^']*[A-Z]/, 'Uncapitalize<', '>'],
  [/'[^']*[A-Z]/, 'Lowercase<', '>'],
  [/\b\d/, '`${', '}`'],
]

/** Adds or removes a call. */
export function callEdits(node: Node, { inputs, expected }: Clues): Edit[] {
  const isTerm = isTypeReferenceNode(node) || isIndexedAccessTypeNode(node) || isTemplateLiteralTypeNode(node)
  if (!isTerm || roleOf(node) !== 'result' || isIndexedAccessTypeNode(node.parent)) return []
  const signs = [inputs, ...expected].join()
  const added = STEPS.filter(([sign]) => sign.test(signs)).map(([, before, after]) =>
    wrapping('missing-step', node, before, after),
  )
  if (!isTypeReferenceNode(node) || !node.typeArguments?.[0]) return added
  const name = node.typeName.getText()
  const siblings = SIBLINGS.find((family) => family.includes(name))?.filter((other) => other !== name) ?? []
  return [
    replacing('needless-step', node, `(${node.typeArguments[0].getText()})`),
    ...siblings.map((other) => replacing('wrong-built-in', node.typeName, other)),
    ...added,
  ].map((edit) => ({ ...edit, topic: name }))
}

/** Applies an alias again to a part that it leaves as it is. */
export function recursionEdits(node: Node): Edit[] {
  const alias = aliasAround(node)
  const [first, ...others] = (alias ? typeParametersOf(alias) : []).map(({ name }) => name.text)
  const isPart = isIndexedAccessTypeNode(node) || (isVariable(node) && ![first, ...others].includes(node.getText()))
  if (!alias || !first || !isPart || roleOf(node) !== 'result') return []
  const { parent } = node
  const isUsedUp =
    isIndexedAccessTypeNode(parent) || (isTypeReferenceNode(parent) && parent.typeName.getText() === alias.name.text)
  if (isUsedUp || (isConditionalTypeNode(parent) && parent.checkType === node)) return []
  const rest = others.map((name) => `, ${name}`).join('')
  const spread = isTupleTypeNode(parent) ? [wrapping('one-level', node, `...${alias.name.text}<`, `${rest}>`)] : []
  return [wrapping('one-level', node, `${alias.name.text}<`, `${rest}>`), ...spread]
}

/** Uses one type variable in place of another. */
export function variableEdits(node: Node): Edit[] {
  if (!isTypeReferenceNode(node) || !isVariable(node) || roleOf(node) === 'constraint') return []
  const { parent } = node
  if (isConditionalTypeNode(parent) && (parent.trueType === node || parent.falseType === node)) return []
  return variablesAt(node).flatMap((name) => (name === node.getText() ? [] : [replacing('wrong-variable', node, name)]))
}

/** Changes how parts are put together. */
export function assemblyEdits(node: Node): Edit[] {
  const inTurn = (parts: readonly Node[]): Edit[] =>
    parts.slice(1).map((part, at) => swapping('order', parts[at] as Node, part, node))
  if (isUnionTypeNode(node) || isIntersectionTypeNode(node)) {
    const other = node.types.map((one) => `(${one.getText()})`).join(isUnionTypeNode(node) ? ' & ' : ' | ')
    return roleOf(node) === 'result' ? [replacing('and-or', node, `(${other})`)] : []
  }
  if (isTemplateLiteralTypeNode(node)) return inTurn(node.templateSpans.map(({ type }) => type))
  if (isTypeReferenceNode(node)) return inTurn([...(node.typeArguments ?? [])])
  if (isTypeOperatorNode(node) && node.operator === SyntaxKind.ReadonlyKeyword && roleOf(node) === 'result') {
    return [replacing('readonly-result', node, node.type.getText())]
  }
  if (!isTupleTypeNode(node)) return []
  const items = [...node.elements]
  if (roleOf(node) !== 'result') return inTurn(items)
  const spreads = items.map((item) =>
    isRestTypeNode(item) ? replacing('spread', item, item.type.getText()) : wrapping('spread', item, '...', ''),
  )
  const isWhole = isTypeAliasDeclaration(node.parent) || isConditionalTypeNode(node.parent)
  return [...inTurn(items), ...spreads, ...(isWhole ? [wrapping('readonly-result', node, '(readonly ', ')')] : [])]
}
