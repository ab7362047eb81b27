import {
  isConditionalTypeNode,
  isLiteralTypeNode,
  isPropertySignatureDeclaration,
  isTypeAliasDeclaration,
  isTypeParameterDeclaration,
  type Node,
} from 'typescript/ast'
import { contains } from '../../../inspect/dependencies.ts'
import { spanOf } from '../../../inspect/syntax.ts'
import {
  aliasAround,
  bare,
  isBranch,
  isVariable,
  selfCalls,
  typeParametersOf,
  variablesAt,
} from '../../../inspect/type-syntax.ts'
import type { Span } from '../../../model/program.ts'
import { splitOnly } from './controls.ts'
import { type Clues, type Edit, replacing, wrapping } from './edit.ts'
import { isInRemoteHelper, usesOf } from './helpers.ts'

const ENDINGS = ['never', '[]', "''", 'true', 'false', 'unknown', 'undefined', '{}']
/** A longer branch, or one that recurses, does real work, and a constant in its place would only fit the cases. */
const SHORT = 40
/** A branch that is part of the final result can give one of these only if the expected types have such a thing. */
const SHOWS_AS: [option: RegExp, expected: RegExp][] = [
  [/^\[/, /\[/],
  [/^['`]/, /['"`{]|string/],
  [/^(true|false)$/, /true|false|boolean/],
  [/^undefined$/, /undefined|\?/],
  [/^unknown$/, /unknown/],
  [/^\{/, /\{/],
]

/** Makes a branch give something else. */
export function branchEdits(node: Node, { expected }: Clues): Edit[] {
  if (isTypeParameterDeclaration(node) && node.defaultType) {
    const start = node.defaultType
    return [
      '[]',
      '[0]',
      "''",
      'never',
      '{}',
      ...variablesAt(node).map((name) => (name === node.name.text ? `keyof ${variablesAt(node)[0]}` : name)),
    ]
      .filter((text) => text !== start.getText())
      .map((text) => replacing('wrong-start', start, text))
  }
  if (!isConditionalTypeNode(node)) return []
  const ends = [node.trueType, node.falseType].map(bare).filter((one) => !isConditionalTypeNode(one))
  const alias = aliasAround(node)
  const calls = alias ? selfCalls(alias) : []
  const isFinal = alias !== undefined && isBranch(node) && expected.length > 0 && usesOf(alias).length === 0
  const isRemote = isInRemoteHelper(node)
  // A helper that hands its input back can leave its caller with no end.
  const inputs =
    alias && isRemote ? typeParametersOf(alias).flatMap(({ name, defaultType }) => (defaultType ? [] : name.text)) : []
  const couldShow = (option: string): boolean =>
    !isFinal || SHOWS_AS.every(([form, sign]) => !form.test(option) || expected.some((type) => sign.test(type)))
  return ends
    .filter((end) => end.getText().length <= SHORT && !calls.some((call) => contains(end, call.end)))
    .flatMap((end) => {
      const variables = variablesAt(end)
      const options = [
        ...ENDINGS,
        ...variables,
        ...(node.trueType === end && node.checkType.getText().length <= SHORT ? [node.checkType.getText()] : []),
        ...variables.flatMap((name) => [`[${name}]`, `\`\${${name}}\``]),
        ...(isVariable(end) ? [`[...${end.getText()}]`] : []),
        ...expected.filter((text) => /^(-1|0|null|number|string|boolean)$/.test(text)),
      ]
      return [...new Set(options)]
        .filter((text) => text !== end.getText() && couldShow(text) && !inputs.includes(text))
        .map((text) => replacing('wrong-branch', end, text))
    })
}

/** Makes a table give something else, for a key that is an argument of a failing case. */
export function entryEdits(node: Node, { inputs, expected }: Clues): Edit[] {
  if (!isPropertySignatureDeclaration(node) || !node.type || !isLiteralTypeNode(node.type)) return []
  const { name, type } = node
  const passed = [...inputs.matchAll(/[<,] ?['"]?(\w+)['"]?(?=[,>])/g)].map(([, word]) => word)
  if (variablesAt(node).length > 0 || !passed.includes(name.getText().replace(/['"]/g, ''))) return []
  const at = { start: node.getStart(), end: type.end }
  return [...new Set(expected)]
    .filter((text) => /^(-?\w+|'\w*')$/.test(text))
    .map((text) => ({ ...replacing('wrong-entry', type, text), at }))
}

/** The inputs that often need a branch to themselves: how to see one in a case, what to call it, and its test. */
const EDGES: [sign: RegExp, topic: string, test: (name: string) => string, usualResult?: string][] = [
  [/[<,] ?(''|"")/, 'the empty string', (name) => `${name} extends ''`],
  [/[<,] ?(readonly )?\[\]/, 'the empty tuple', (name) => `${name} extends readonly []`],
  [/[<,] ?never\b/, '`never`', (name) => `[${name}] extends [never]`],
  [/[<,] ?any[,>]/, '`any`', (name) => `0 extends 1 & ${name}`],
  [/[<,] ?string[,>]/, 'a plain `string`', (name) => `string extends ${name}`],
  [/[<,] ?number[,>]/, 'a plain `number`', (name) => `number extends ${name}`],
  [/[<,] ?0[,>]/, 'zero', (name) => `${name} extends 0`],
  [
    /[<,] ?(readonly )?\w+\[\][,>]/,
    'an array of no fixed length',
    (name) => `number extends (${name} & { length: unknown })['length']`,
  ],
  [
    /\bnull\b|\bundefined\b|\?:/,
    'or includes `null` or `undefined`',
    (name) => `${name} extends null | undefined`,
    'undefined',
  ],
]

/** Gives an input at the edge a branch of its own. */
export function edgeEdits(node: Node, { inputs, expected }: Clues): Edit[] {
  if (!isTypeAliasDeclaration(node)) return []
  const parameters = typeParametersOf(node).filter(({ defaultType }) => !defaultType)
  const names = parameters.map(({ name }) => name.text)
  const results = new Set([...names, ...expected.filter((text) => /^(\w+|''|\[\]|\[''\]|\{\}|-1)$/.test(text))])
  const body = bare(node.type)
  // The trial does not show which of several branches the input reaches, so the mark is on where it comes in,
  // or on an opening test that `never` cannot get past.
  const placeOf = (parameter: Node, topic: string): Span => {
    if (!isConditionalTypeNode(body)) return spanOf(body)
    const vanishes = topic === '`never`' && body.checkType.getText() === parameter.getText()
    return vanishes ? { start: body.getStart(), end: body.extendsType.end } : spanOf(parameter)
  }
  const when = selfCalls(node).length > 0 ? ', at some step,' : ''
  return EDGES.filter(([sign]) => sign.test(inputs)).flatMap(([sign, topic, test, usualResult]) =>
    parameters.flatMap(({ name: parameter, name: { text: name } }) =>
      [...new Set([...results, ...(usualResult ? [usualResult] : [])])].map((result) => {
        const edit = wrapping('missing-case', node.type, `${test(name)} ? ${result} : `, '')
        const controls = test(name).startsWith(`${name} `) ? [splitOnly(node.type, name)] : []
        return { ...edit, at: placeOf(parameter, topic), topic: `\`${name}\`${when} is ${topic}`, sign, controls }
      }),
    ),
  )
}
