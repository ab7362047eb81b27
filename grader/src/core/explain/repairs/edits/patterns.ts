import {
  isArrayTypeNode,
  isConditionalTypeNode,
  isConstructorTypeNode,
  isInferTypeNode,
  isParameterDeclaration,
  isRestTypeNode,
  isTemplateLiteralTypeNode,
  isTupleTypeNode,
  isTypeOperatorNode,
  isTypeReferenceNode,
  isUnionTypeNode,
  type Node,
  SyntaxKind,
} from 'typescript/ast'
import { aliasAround, ancestry, bare, roleOf, typeParametersOf } from '../../../inspect/type-syntax.ts'
import { type Edit, replacing, wrapping } from './edit.ts'

/** An alias with no parameters, such as a list of separators, is mostly there to be matched against. */
export function isMatchedAgainst(node: Node): boolean {
  const alias = aliasAround(node)
  return roleOf(node) !== 'result' || (alias !== undefined && typeParametersOf(alias).length === 0)
}

/** Lets a mutable array, tuple, map or set take a readonly one too. */
export function readonlyEdits(node: Node): Edit[] {
  const { parent } = node
  const isParameter = isParameterDeclaration(parent) && !parent.dotDotDotToken
  const isList = isArrayTypeNode(node) || isTupleTypeNode(node)
  const isCollection = isTypeReferenceNode(node) && /^(Array|Map|Set)$/.test(node.typeName.getText())
  if (!(isList || isCollection) || !(isParameter || isMatchedAgainst(node))) return []
  if (isCollection) return [wrapping('readonly', node, 'Readonly', '')]
  const isSpread = isRestTypeNode(parent) || (isParameterDeclaration(parent) && !isParameter)
  const isBrackets = isConditionalTypeNode(parent) && isTupleTypeNode(parent.checkType) && isTupleTypeNode(node)
  return isSpread || isBrackets || isTypeOperatorNode(parent) ? [] : [wrapping('readonly', node, '(readonly ', ')')]
}

const ANY_RECORD = /^Record<[\w |]+, ?unknown>$|^\{\s*\[\w+: [\w |]+\]: unknown;?\s*\}$/
/** Every object, and every one but a function or a `Date`. */
const OBJECTS = ['object', '(object & { call?: never; getTime?: never })']

/** What a pattern often says, and what it may have meant. */
const NEAR_PATTERNS: [written: RegExp, meant: string[]][] = [
  [/^Record<\w+, ?any>$|^\{\s*\[\w+: \w+\]: any;?\s*\}$/, ['object', 'Record<string, unknown>']],
  [/^(\{\}|Object)$/, ['object']],
  [/^\(.*\) => \w+$/s, ['Function']],
  [/^\[\]$/, ['readonly unknown[]']],
]

/** Makes a pattern match more, or less. */
export function patternEdits(node: Node): Edit[] {
  const text = node.getText()
  if (isParameterDeclaration(node)) return isMatchedAgainst(node) ? parameterEdits(node) : []
  if (!isMatchedAgainst(node)) return []
  if (isTypeReferenceNode(node) && node.typeName.getText() === 'Promise') {
    return [replacing('thenable', node.typeName, 'PromiseLike', node)]
  }
  if (isConstructorTypeNode(node) && text.startsWith('new')) return [wrapping('abstract-class', node, 'abstract ', '')]
  if (isInferTypeNode(node)) {
    const { name, constraint } = node.typeParameter
    if (constraint) return [replacing('narrow-pattern', node, `infer ${name.text}`)]
    const isInText = isTemplateLiteralTypeNode(node.parent.parent)
    return isInText ? [wrapping('infers-text', node, '', ' extends number')] : []
  }
  const capture = isUnionTypeNode(node) ? node.types.find((one) => isInferTypeNode(bare(one))) : undefined
  if (capture && isUnionTypeNode(node)) {
    const others = node.types.filter((one) => one !== capture).map((one) => one.getText())
    return [{ ...replacing('captures-rest', node, capture.getText()), topic: others.join(' | ') }]
  }
  if (isTemplateLiteralTypeNode(node)) return textPatternEdits(node)
  if (
    isTupleTypeNode(node) &&
    roleOf(node) === 'pattern' &&
    !node.elements.some(isRestTypeNode) &&
    /infer/.test(text)
  ) {
    return [replacing('narrow-pattern', node, text.replace(/,?\s*\]$/, ', ...unknown[]]'))]
  }
  const whole = isUnionTypeNode(node.parent) ? node.parent : node
  if (roleOf(node) !== 'pattern' || !isConditionalTypeNode(whole.parent) || text.includes('infer')) return []
  if (ANY_RECORD.test(text)) return OBJECTS.map((other) => replacing('index-signature', node, other))
  const meant = NEAR_PATTERNS.find(([written]) => written.test(text))?.[1] ?? []
  return whole === node ? meant.map((other) => replacing('wrong-pattern', node, other)) : []
}

function parameterEdits(node: Node & { type?: Node | undefined; dotDotDotToken?: Node | undefined }): Edit[] {
  const { type, dotDotDotToken } = node
  if (!type || type.getText().includes('infer') || node.getText().startsWith('this')) return []
  if (!dotDotDotToken) return [replacing('parameter-list', node, '...args: any')]
  return type.kind === SyntaxKind.NeverKeyword ? [] : [replacing('parameter-list', type, 'never', node)]
}

/** A pattern that is tied to one end of the text where it should not be, or the other way round. */
function textPatternEdits(node: Node): Edit[] {
  if (ancestry(node).slice(1).some(isTemplateLiteralTypeNode)) return []
  const text = node.getText()
  const rest = '${' + 'string}'
  const loose = /\$\{(string|any|infer _\w*)\}/.source
  return [
    `\`${rest}${text.slice(1)}`,
    `${text.slice(0, -1)}${rest}\``,
    text.replace(new RegExp(`^\`${loose}`), '`'),
    text.replace(new RegExp(`${loose}\`$`), '`'),
  ]
    .filter((other) => other !== text)
    .map((other) => replacing('text-ends', node, other))
}
