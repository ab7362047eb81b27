import {
  isConditionalTypeNode,
  isIndexedAccessTypeNode,
  isInferTypeNode,
  isIntersectionTypeNode,
  isMappedTypeNode,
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
import {
  aliasAround,
  ancestry,
  bare,
  isBranch,
  isVariable,
  mappedSource,
  nonTailCalls,
  roleOf,
  selfCalls,
  typeParametersOf,
  variablesAt,
} from '../../../inspect/type-syntax.ts'
import { type Clues, type Edit, replacing, swapping, wrapping } from './edit.ts'

/** Built-ins that are taken for one another. */
const SIBLINGS = [
  ['Uppercase', 'Capitalize', 'Lowercase', 'Uncapitalize'],
  ['Pick', 'Omit'],
  ['Exclude', 'Extract'],
  ['Partial', 'Required', 'Readonly'],
  ['Parameters', 'ReturnType'],
]

const CASE = 'its letters are not yet in the right case'
const MODIFIERS = 'its keys do not yet have the right modifiers'

/** A step that is often left out: what in a case suggests it, and what is amiss without it. */
const STEPS: [sign: RegExp, before: string, after: string, why: string][] = [
  [/Promise|then/, 'Awaited<', '>', 'it can still be a promise'],
  [/\?:|undefined|null/, 'NonNullable<', '>', 'it can be `undefined` or `null` here'],
  [/\?:/, 'Required<', '>', MODIFIERS],
  [/\?:/, 'Partial<', '>', MODIFIERS],
  [/readonly/, 'Readonly<', '>', MODIFIERS],
  [/'[^']*[A-Z]/, 'Capitalize<', '>', CASE],
  [/'[^']*[A-Z]/, 'Uncapitalize<', '>', CASE],
  [/'[^']*[A-Z]/, 'Lowercase<', '>', CASE],
  [/\b\d/, '`${', '}`', 'it is not text, and its text is needed here'],
]

/** Reads something off a branch's result, where that was handed back whole. */
export function readingEdits(node: Node, { expected }: Clues): Edit[] {
  const alias = aliasAround(node)
  if (
    !alias ||
    !isBranch(node) ||
    node !== bare(node) ||
    isConditionalTypeNode(node) ||
    selfCalls(alias).some((call) => call === node)
  )
    return []
  // The caller may spread what is read. Spreading a non-list gives the compiler's error type, which every case accepts.
  if (nonTailCalls(alias).length > 0) return []
  const reading = (after: string, topic: string): Edit => ({ ...wrapping('missing-step', node, '(', after), topic })
  const isNumeric = expected.some((text) => /^\d+$/.test(text))
  return [
    ...(isNumeric ? [reading(")['length']", 'it is a tuple, and what is wanted is how many items it has')] : []),
    ...(isNumeric
      ? [
          reading(
            `) extends \`\${infer $N extends number}\` ? $N : ${node.getText()}`,
            'it is text, and a number is wanted',
          ),
        ]
      : []),
    ...(isMappedTypeNode(node) && node.typeParameter.constraint
      ? [
          reading(
            `)[${node.typeParameter.constraint.getText()}]`,
            'it is an object, and what is wanted is the union of its values',
          ),
        ]
      : [
          reading(
            `) extends readonly (infer $Item)[] ? $Item : ${node.getText()}`,
            'it is a list, and what is wanted is the union of its items',
          ),
        ]),
  ]
}

/** Adds or removes a call. */
export function callEdits(node: Node, { inputs, expected }: Clues): Edit[] {
  const isTerm = isTypeReferenceNode(node) || isIndexedAccessTypeNode(node) || isTemplateLiteralTypeNode(node)
  if (!isTerm || roleOf(node) !== 'result' || isIndexedAccessTypeNode(node.parent)) return []
  const signs = [inputs, ...expected].join()
  // Where a test for a promise has failed, `Awaited` would only make up for that test.
  const around = ancestry(node)
  const isNoPromise = around.some(
    (test) =>
      isConditionalTypeNode(test) && around.includes(test.falseType) && /^Promise/.test(test.extendsType.getText()),
  )
  const steps = STEPS.filter(([sign, before]) => sign.test(signs) && !(isNoPromise && before === 'Awaited<'))
  const added = steps.map(([sign, before, after, topic]) => ({
    ...wrapping('missing-step', node, before, after),
    topic,
    // These two do nothing to other inputs. What the rest do may show only in the expected type.
    sign: /^(Awaited|NonNullable)/.test(before) ? sign : undefined,
  }))
  if (!isTypeReferenceNode(node) || !node.typeArguments?.[0]) return added
  const name = node.typeName.getText()
  const siblings = SIBLINGS.find((family) => family.includes(name))?.filter((other) => other !== name) ?? []
  return [
    replacing(
      isRecursionOnValue(node) ? 'needless-recursion' : 'needless-step',
      node,
      `(${node.typeArguments[0].getText()})`,
    ),
    ...siblings.map((other) => replacing('wrong-built-in', node.typeName, other)),
  ]
    .map((edit): Edit => ({ ...edit, topic: name }))
    .concat(added)
}

function isRecursionOnValue(call: Node): boolean {
  const alias = aliasAround(call)
  return alias !== undefined && selfCalls(alias).some((one) => one === call) && ancestry(call).some(isMappedTypeNode)
}

/** Reads the place beside the one that a number picks. */
export function indexEdits(node: Node): Edit[] {
  if (!isIndexedAccessTypeNode(node) || !/^\d+$/.test(node.indexType.getText())) return []
  const place = Number(node.indexType.getText())
  return [place - 1, place + 1].flatMap((other) =>
    other < 0 ? [] : replacing('wrong-index', node.indexType, `${other}`, node),
  )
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

/** Goes on through the rest of a list or a text, in a branch of an alias that takes one item off and stops. */
export function continuingEdits(node: Node): Edit[] {
  const alias = aliasAround(node)
  if (!alias || !isBranch(node) || node !== bare(node) || isConditionalTypeNode(node) || selfCalls(alias).length > 0)
    return []
  const names = typeParametersOf(alias).map(({ name }) => name.text)
  const tests = ancestry(node).filter(isConditionalTypeNode)
  return tests.flatMap(({ checkType, extendsType, trueType }) => {
    const [, items, text] = /,\s*\.\.\.infer (\w+)|\}\$\{infer (\w+)\}`$/.exec(extendsType.getText()) ?? []
    const rest = items ?? text
    if (!rest || !names.includes(checkType.getText()) || !ancestry(node).includes(trueType) || node === trueType)
      return []
    const passed = names.map((name) => (name === checkType.getText() ? rest : name))
    return replacing('stops-early', node, `${alias.name.text}<${passed.join(', ')}>`)
  })
}

/** Takes an alias's first two arguments in the other order. Its calls of itself follow, so it does the same work. */
export function parameterOrderEdits(node: Node): Edit[] {
  if (!isTypeAliasDeclaration(node)) return []
  const lists = [typeParametersOf(node), ...selfCalls(node).map(({ typeArguments = [] }) => [...typeArguments])]
  const [first, second] = typeParametersOf(node)
  if (!first || !second || (second.defaultType && !first.defaultType)) return []
  const changes = lists.flatMap(([one, other]) => (one && other ? swapping('order', one, other, node).changes : []))
  return [{ slip: 'parameter-order', at: { start: first.getStart(), end: second.end }, changes }]
}

/** Uses one type variable in place of another. */
export function variableEdits(node: Node): Edit[] {
  if (!isTypeReferenceNode(node) || !isVariable(node) || roleOf(node) === 'constraint') return []
  const { parent } = node
  if (isConditionalTypeNode(parent) && (parent.trueType === node || parent.falseType === node)) return []
  const source = isMappedTypeNode(parent) && parent.type === node ? mappedSource(parent) : undefined
  const ownValue = source && isMappedTypeNode(parent) ? [`${source.getText()}[${parent.typeParameter.name.text}]`] : []
  const same = namesOfSame(node)
  const others = [...variablesAt(node).filter((name) => !same.includes(name)), ...ownValue]
  return others.map((other) => replacing('wrong-variable', node, other))
}

/** After `A extends infer B`, both names hold one type, so only a quirk of the compiler could make one do better. */
function namesOfSame(variable: Node): string[] {
  const name = variable.getText()
  const around = ancestry(variable)
  const pairs = around.filter(isConditionalTypeNode).flatMap(({ checkType, extendsType, trueType }) => {
    const capture = bare(extendsType)
    return around.includes(trueType) && isInferTypeNode(capture)
      ? [[checkType.getText(), capture.typeParameter.name.text]]
      : []
  })
  return [name, ...pairs.filter((pair) => pair.includes(name)).flat()]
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
  // What a test is made on is no part of the result, readonly or not.
  const isResult = roleOf(node) === 'result' && !(isConditionalTypeNode(node.parent) && node.parent.checkType === node)
  if (isTypeOperatorNode(node) && node.operator === SyntaxKind.KeyOfKeyword && isVariable(node.type)) {
    const topic = node.type.getText()
    return roleOf(node) === 'constraint' ? [] : [{ ...replacing('needless-keyof', node, topic), topic }]
  }
  if (isTypeOperatorNode(node) && node.operator === SyntaxKind.ReadonlyKeyword && isResult) {
    return [replacing('readonly-result', node, node.type.getText())]
  }
  if (!isTupleTypeNode(node)) return []
  const items = [...node.elements]
  if (roleOf(node) !== 'result') return inTurn(items)
  const spreads = items.map((item) =>
    isRestTypeNode(item) ? replacing('spread', item, item.type.getText()) : wrapping('spread', item, '...', ''),
  )
  const isWhole = isResult && (isTypeAliasDeclaration(node.parent) || isConditionalTypeNode(node.parent))
  return [...inTurn(items), ...spreads, ...(isWhole ? [wrapping('readonly-result', node, '(readonly ', ')')] : [])]
}
