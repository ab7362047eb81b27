import {
  isConditionalTypeNode,
  isInferTypeNode,
  isMappedTypeNode,
  isParameterDeclaration,
  isTypeAliasDeclaration,
  isTypeParameterDeclaration,
  type Node,
} from 'typescript/ast'
import { insertion } from '../../../inspect/changes.ts'
import { spanOf } from '../../../inspect/syntax.ts'
import { ancestry, isVariable, roleOf, typeParametersOf, variablesAt } from '../../../inspect/type-syntax.ts'
import { type Edit, replacing, wrapping } from './edit.ts'

const USUAL = [
  'string',
  'number',
  'boolean',
  'PropertyKey',
  'string | number',
  'object',
  'readonly unknown[]',
  'readonly PropertyKey[]',
  'readonly (string | number)[]',
  '(...args: never) => unknown',
  'abstract new (...args: never) => unknown',
]

/** Makes a type parameter accept more, or less. */
export function constraintEdits(node: Node): Edit[] {
  if (!isTypeParameterDeclaration(node) || isMappedTypeNode(node.parent) || isInferTypeNode(node.parent)) return []
  const { name, constraint } = node
  const others = typeParametersOf(node.parent).flatMap((one) => (one === node ? [] : [one.name.text]))
  const limits = [
    ...others.flatMap((other) => [`keyof ${other}`, other, `${other}[keyof ${other}]`]),
    ...USUAL,
    `Record<keyof ${name.text}, PropertyKey>`,
  ]
  const tighter = limits.map((limit) =>
    constraint
      ? wrapping('accepts-too-much', constraint, '(', `) & (${limit})`, node)
      : wrapping('accepts-too-much', name, '', ` extends ${limit}`, node),
  )
  const looser = constraint
    ? ['PropertyKey', 'unknown'].map((limit) => replacing('accepts-too-little', constraint, limit, node))
    : []
  return [...tighter, ...looser].map((edit) => ({ ...edit, topic: name.text }))
}

/** Changes what a call infers, and from where. */
export function inferenceEdits(node: Node): Edit[] {
  if (isTypeParameterDeclaration(node) && typeParametersOf(node.parent).includes(node)) {
    if (isTypeAliasDeclaration(node.parent)) return []
    const text = node.getText()
    const edit = /^const\s/.test(text)
      ? replacing('keeps-literals', node, text.slice('const'.length))
      : { slip: 'widens' as const, at: spanOf(node), changes: [insertion(node.getStart(), 'const ')] }
    return [{ ...edit, topic: node.name.text }]
  }
  const type = isParameterDeclaration(node) && roleOf(node) === 'result' ? node.type : undefined
  if (!type || variablesAt(node).length === 0) return []
  // A function type in a conditional is there to be matched, and is never called.
  const slip = ancestry(node).some(isConditionalTypeNode) ? 'wrong-variable' : 'untied-parameter'
  const untied = variablesAt(node).flatMap((name) => (type.getText() === name ? [] : [replacing(slip, type, name)]))
  const isGeneric = variablesAt(node).some((name) => type.getText().split(/\W+/).includes(name))
  const own = isVariable(type) ? [] : untied
  return isGeneric ? [wrapping('infers-twice', type, 'NoInfer<', '>'), ...own] : own
}
