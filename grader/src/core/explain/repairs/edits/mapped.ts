import {
  isIntersectionTypeNode,
  isMappedTypeNode,
  isTypeOperatorNode,
  type MappedTypeNode,
  type Node,
} from 'typescript/ast'
import { spanOf } from '../../../inspect/syntax.ts'
import {
  aliasAround,
  ancestry,
  isVariable,
  mappedSource,
  plainName,
  selfCalls,
  typeParametersOf,
  variablesAt,
} from '../../../inspect/type-syntax.ts'
import type { SlipName } from '../slips.ts'
import { splitOnly } from './controls.ts'
import { type Edit, replacing, wrapping } from './edit.ts'

/** Changes which keys a mapped type has, and whether they are optional or readonly. */
export function modifierEdits(node: Node): Edit[] {
  if (!isMappedTypeNode(node) || !node.typeParameter.constraint) return []
  const { typeParameter, nameType, type } = node
  const { text } = node.getSourceFile()
  const [open, close] = [
    text.lastIndexOf('[', typeParameter.getStart()),
    text.indexOf(']', (nameType ?? typeParameter).end),
  ]
  const before = { start: node.readonlyToken?.getStart() ?? open, end: open }
  const after = { start: close + 1, end: node.questionToken ? text.indexOf('?', close) + 1 : close + 1 }
  const at = { start: before.start, end: after.end }
  const topic = /^keyof (\w+)$/.exec(typeParameter.constraint?.getText() ?? '')?.[1] ?? ''
  const others = (slip: SlipName, span: typeof at, options: string[]): Edit[] =>
    options
      .filter((option) => option.trim() !== text.slice(span.start, span.end).replace(/[+\s]/g, ''))
      .map((option) => ({ slip, at, topic, changes: [{ ...span, text: option }] }))

  const modifier = text.slice(before.start, before.end).trim()
  const key = typeParameter.name.text
  const keys = typeParameter.constraint as Node
  const sources = variablesAt(node).filter((name) => type?.getText().includes(`${name}[`))
  const joined = sources.length > 1 ? [`(${sources.join(' & ')})`] : []
  const followed = (copiesModifiers(keys) ? [] : [...sources, ...joined]).map((source): Edit => {
    const filter = `${key} extends (${keys.getText()}) ?`
    const changes = nameType
      ? [
          { ...spanOf(keys), text: `keyof ${source}` },
          ...wrapping('loses-modifiers', nameType, `${filter} (`, ') : never').changes,
        ]
      : [{ ...spanOf(keys), text: `keyof ${source} as ${filter} ${key} : never` }]
    return { slip: 'loses-modifiers', at: spanOf(keys), changes, topic: source }
  })
  return [
    ...others(optionalSlipOf(text.slice(after.start, after.end)), after, ['', '?', '-?']),
    ...others(modifier ? 'forces-readonly' : 'readonly-key', before, ['', 'readonly ', '-readonly ']).map((edit) => ({
      ...edit,
      topic: modifier || topic,
    })),
    ...followed,
  ]
}

/** A mapped type copies `?` and `readonly` if it runs over a `keyof`, or over a type parameter that is limited to one. */
function copiesModifiers(keys: Node): boolean {
  const parameter = ancestry(keys)
    .flatMap(typeParametersOf)
    .find(({ name }) => name.text === plainName(keys))
  return isTypeOperatorNode(parameter?.constraint ?? keys)
}

function optionalSlipOf(modifier: string): SlipName {
  return modifier.includes('-') ? 'forces-required' : modifier.includes('?') ? 'forces-optional' : 'optional'
}

const WHOLES = {
  'A function': 'Function',
  'A `Date`': 'Date',
  'An array': 'readonly unknown[]',
  'A `Map` or a `Set`': 'ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>',
  'A primitive': 'string | number | boolean | bigint | symbol | null | undefined',
}

/** How a case shows that it has one. */
const SIGNS: Record<string, RegExp> = {
  'A function': /\(|Function|typeof/,
  'A `Date`': /Date/,
  'An array': /\[|Array/,
  'A `Map` or a `Set`': /Map|Set/,
  'A `Map`': /Map/,
  'A `Set`': /Set/,
}

/** Keeps from a mapped type something that is not a plain object. */
export function wholeEdits(node: Node): Edit[] {
  const source = isMappedTypeNode(node) ? mappedSource(node)?.getText() : undefined
  if (!source || !isMappedTypeNode(node)) return []
  // `{ … }[keyof T]` is guarded as one.
  const isIndexed = (node.parent as { objectType?: Node }).objectType === node
  // Over the keys of a type parameter, and with no `as`, a mapped type keeps an array an array.
  const keepsArrays = !node.nameType && isVariable(mappedSource(node) as Node)
  const guard = (topic: string, pattern: string, result: string): Edit => ({
    ...wrapping(
      topic === 'An array' && keepsArrays ? 'mapped-items' : 'mapped-whole',
      isIndexed ? node.parent : node,
      `(${source} extends ${pattern} ? ${result} : `,
      ')',
      node,
    ),
    topic,
    sign: SIGNS[topic],
    controls: [splitOnly(isIndexed ? node.parent : node, source)],
  })
  const kept = Object.entries(WHOLES).map(([topic, pattern]) => guard(topic, pattern, isIndexed ? 'never' : source))
  return isIndexed ? kept : [...kept, ...collectionEdits(node, source, guard)]
}

function collectionEdits(
  node: MappedTypeNode,
  source: string,
  guard: (topic: string, pattern: string, result: string) => Edit,
): Edit[] {
  const byItem = `{ [${node.typeParameter.name.text} in keyof ${source}]: ${node.type?.getText()} }`
  const array = guard('An array', WHOLES['An array'], byItem)
  const alias = aliasAround(node)
  if (!alias || selfCalls(alias).length === 0) return [array]
  const deep = (name: string): string => `${alias.name.text}<${name}>`
  return [
    array,
    guard('A `Map`', 'ReadonlyMap<infer $K, infer $V>', `Map<${deep('$K')}, ${deep('$V')}>`),
    guard('A `Set`', 'ReadonlySet<infer $V>', `Set<${deep('$V')}>`),
  ]
}

/** Merges an intersection into one object. */
export function flatteningEdits(node: Node): Edit[] {
  if (!isIntersectionTypeNode(node) || /^keyof|\b(string|number)$|& *\{\}$/.test(node.getText())) return []
  const flat = ') extends infer $All ? { [$K in keyof $All]: $All[$K] } : never)'
  return [wrapping('not-flat', node, '((', flat)]
}

/** Lets one side of an intersection of two objects have the keys that they share. */
export function sharedKeyEdits(node: Node): Edit[] {
  if (!isIntersectionTypeNode(node) || node.types.length !== 2 || !node.types.every(isVariable)) return []
  const [left, right] = node.types.map((one) => one.getText())
  return [`Omit<${left}, keyof ${right}> & ${right}`, `${left} & Omit<${right}, keyof ${left}>`].map((text) =>
    replacing('shared-keys', node, text),
  )
}
