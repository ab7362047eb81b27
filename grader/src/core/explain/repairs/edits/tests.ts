import {
  type ConditionalTypeNode,
  isConditionalTypeNode,
  isInferTypeNode,
  isTupleTypeNode,
  isTypeAliasDeclaration,
  isUnionTypeNode,
  type Node,
} from 'typescript/ast'
import { clip } from '../../../base/words.ts'
import { descendants, spanOf } from '../../../inspect/syntax.ts'
import { oneLine } from '../../../inspect/tokens.ts'
import { aliasAround, bare, isVariable, plainName, typeParametersOf } from '../../../inspect/type-syntax.ts'
import type { Span } from '../../../model/program.ts'
import { verdictOf } from '../../verdicts.ts'
import type { SlipName } from '../slips.ts'
import { around, type Edit, swapping, wrapping } from './edit.ts'

/** Turns distribution over a union on or off. */
export function distributionEdits(node: Node): Edit[] {
  if (isTypeAliasDeclaration(node)) {
    const body = bare(node.type)
    const split = isConditionalTypeNode(body) ? plainName(body.checkType) : undefined
    return typeParametersOf(node)
      .map(({ name }) => name.text)
      .filter((name) => name !== split)
      .map((name) => {
        // The first use of the parameter that takes a union whole is where to look.
        const use = descendants(body).find((one) => plainName(one) === name)?.parent ?? body
        return { ...wrapping('union-whole', node.type, `${name} extends unknown ? (`, ') : never', use), topic: name }
      })
  }
  if (!isConditionalTypeNode(node)) return []
  const { checkType, extendsType, trueType, falseType } = node
  const at = testOf(node)
  const topic = checkType.getText()
  if (isVariable(checkType)) {
    const changes = [...around(checkType, '[', ']'), ...around(extendsType, '[', ']')]
    const isHalfWrapped = /^\[\s*\w+\s*\]$/.test(extendsType.getText())
    const other: Edit = { slip: 'half-wrapped', at, changes: around(checkType, '[', ']'), topic }
    return [...(isHalfWrapped ? [other] : []), { slip: 'distributes', at, changes, topic }]
  }
  const verdict = verdictOf(node)
  if (verdict) return verdictEdits(node, verdict)
  if (isTupleTypeNode(checkType) && isTupleTypeNode(extendsType)) {
    const [checked, pattern] = [checkType, extendsType].map(({ elements }) =>
      elements.length === 1 ? elements[0] : undefined,
    )
    if (!checked || !pattern) return []
    const changes = [
      { ...spanOf(checkType), text: checked.getText() },
      { ...spanOf(extendsType), text: pattern.getText() },
    ]
    return [{ slip: 'tested-whole', at, changes, topic: checked.getText() }]
  }
  const uses = [trueType, falseType]
    .flatMap(descendants)
    .filter((one) => one.kind === checkType.kind && one.getText() === topic)
  const changes = [
    ...around(checkType, '', ' extends infer $Each ? $Each'),
    ...uses.map((use) => ({ ...spanOf(use), text: '$Each' })),
    ...around(node, '', ' : never'),
  ]
  const isWidened = /^(string|number|unknown|any|true|false|\d+|\{\})$/.test(topic)
  // `X extends infer R` always holds, and so does `infer R | undefined`.
  // Splitting a union changes what it captures, and no branch.
  const isCapture = (isUnionTypeNode(extendsType) ? [...extendsType.types] : [extendsType])
    .map(bare)
    .some((one) => isInferTypeNode(one) && !one.typeParameter.constraint)
  return isWidened || isCapture
    ? []
    : [
        { slip: 'tested-whole', at: testOf(lastTestOfSame(node)), changes, topic },
        { ...nonNullable(checkType, node), at, topic },
      ]
}

/** Sends a `boolean` verdict down the other branch, and leaves `true` and `false` as they were. */
function verdictEdits(test: ConditionalTypeNode, verdict: Node): Edit[] {
  const topic = clip(oneLine(verdict.getText()), 60)
  const isLeft = bare(test.checkType) === verdict
  const isAskedTrue = bare(isLeft ? test.extendsType : test.checkType).getText() === 'true'
  const changes = around(
    verdict,
    '((',
    `) extends infer $Said ? (boolean extends $Said ? ${isLeft === isAskedTrue} : $Said) : never)`,
  )
  return [{ slip: 'verdict-whole', at: testOf(test), changes, topic }]
}

function testOf({ checkType, extendsType }: ConditionalTypeNode): Span {
  return { start: checkType.getStart(), end: extendsType.end }
}

/** A guard that hands its type back is not where a union goes wrong, if the same type is tested again after it. */
function lastTestOfSame(test: ConditionalTypeNode): ConditionalTypeNode {
  const [checked, next] = [test.checkType.getText(), bare(test.falseType)]
  const isGuard = test.trueType.getText() === checked && isConditionalTypeNode(next)
  return isGuard && next.checkType.getText() === checked ? lastTestOfSame(next) : test
}

function nonNullable(checkType: Node, conditional: Node): Edit {
  return wrapping('optional-tested', checkType, 'NonNullable<', '>', conditional)
}

const OPPOSITES: Record<string, string> = {
  Uppercase: 'Lowercase',
  Lowercase: 'Uppercase',
  Capitalize: 'Uncapitalize',
  Uncapitalize: 'Capitalize',
}

/** Changes what a conditional asks. */
export function testEdits(node: Node): Edit[] {
  if (!isConditionalTypeNode(node)) return []
  const { checkType, extendsType, trueType, falseType } = node
  const at = testOf(node)
  const [checked, pattern] = [checkType.getText(), extendsType.getText()]
  const needless = [trueType, falseType].map((kept): Edit => {
    const cuts = [
      { start: node.getStart(), end: kept.getStart() },
      { start: kept.end, end: node.end },
    ]
    return {
      slip: 'needless-test',
      at,
      changes: cuts.flatMap((cut) => (cut.start < cut.end ? { ...cut, text: '' } : [])),
    }
  })
  if (pattern.includes('infer ')) return needless.slice(1)
  const same = `(<$>() => $ extends (${checked}) ? 1 : 2) extends (<$>() => $ extends (${pattern}) ? 1 : 2)`
  const asking = (slip: SlipName, text: string): Edit => ({ slip, at, changes: [{ ...at, text }] })
  const negated = (slip: SlipName, text: string): Edit => asking(slip, `(${text} ? 1 : 0) extends 0`)
  const test = `${checked} extends ${pattern}`
  const [, cased, letter] = /(Uppercase|Capitalize|Lowercase|Uncapitalize)<(\w+)>/.exec(test) ?? []
  const isCaseTest = cased !== undefined && [checked, pattern].includes(letter ?? '')
  const [, object, key] =
    /^\[?(\w+)\[(\w+)\]\]?$/.exec([checked, pattern].find((side) => /^\[?\w+\[\w+\]\]?$/.test(side)) ?? '') ?? []
  const isOptional = `{} extends Pick<${object}, ${key} & keyof ${object}>`
  return [
    ...(isCaseTest ? [negated('caseless', `${letter} extends ${OPPOSITES[cased]}<${letter}>`)] : []),
    ...(key && (/undefined/.test(test) || /Required<|-\?/.test(aliasAround(node)?.getText() ?? test))
      ? [asking('value-for-key', isOptional), negated('value-for-key', isOptional)]
      : []),
    ...(descendants(extendsType).some(isVariable) && !cased
      ? [{ ...asking('loose-test', same), topic: isVariable(checkType) ? checked : '' }]
      : []),
    // `true` and `false` compare alike both ways round, so reversing only changes what happens to `boolean` or `never`.
    ...(verdictOf(node) ? [] : [asking('reversed-test', `(${pattern}) extends (${checked})`)]),
    { ...swapping('swapped-branches', trueType, falseType, node), at },
    ...needless,
  ]
}
