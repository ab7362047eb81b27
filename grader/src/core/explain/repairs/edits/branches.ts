import {
  isConditionalTypeNode,
  isTypeAliasDeclaration,
  isTypeParameterDeclaration,
  type Node,
  type TypeAliasDeclaration,
} from 'typescript/ast'
import { contains } from '../../../inspect/dependencies.ts'
import { descendants, isMention } from '../../../inspect/syntax.ts'
import {
  aliasAround,
  bare,
  branchesOf,
  isBranch,
  isVariable,
  selfCalls,
  typeParametersOf,
  variablesAt,
} from '../../../inspect/type-syntax.ts'
import { splitOnly } from './controls.ts'
import { type Clues, type Edit, replacing, wrapping } from './edit.ts'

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

/** Whether a node is in an alias whose result is worked on further, and not only handed back. */
export function isInRemoteHelper(node: Node): boolean {
  const alias = aliasAround(node)
  return alias !== undefined && usesOf(alias).some((use) => !isBranch(use.parent))
}

/** Where other generic declarations mention an alias. */
function usesOf(alias: TypeAliasDeclaration): Node[] {
  const others = alias.getSourceFile().statements.filter((one) => one !== alias && typeParametersOf(one).length > 0)
  return others.flatMap(descendants).filter((one) => isMention(one) && one.text === alias.name.text)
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
  const first = isConditionalTypeNode(body) ? { start: body.getStart(), end: body.extendsType.end } : undefined
  const when = selfCalls(node).length > 0 ? ', at some step,' : ''
  return EDGES.filter(([sign]) => sign.test(inputs)).flatMap(([sign, topic, test, usualResult]) =>
    names.flatMap((name) =>
      [...new Set([...results, ...(usualResult ? [usualResult] : [])])].map((result) => {
        const edit = wrapping('missing-case', node.type, `${test(name)} ? ${result} : `, '', branchesOf(body)[0])
        const controls = test(name).startsWith(`${name} `) ? [splitOnly(node.type, name)] : []
        return { ...edit, at: first ?? edit.at, topic: `\`${name}\`${when} is ${topic}`, sign, controls }
      }),
    ),
  )
}
