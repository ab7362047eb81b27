import { clip, listOf } from '../base/words.ts'
import { mapParts, partsOf, printShape, same, without } from '../inspect/print-shape.ts'
import type { Member, Shape } from '../model/program.ts'

const NAMED = 3

/** The keys that give away a built-in type, in any case and with any prefix. */
const LIBRARY_KEYS: [what: string, keys: string[]][] = [
  ['an array', ['reduceright', 'lastindexof']],
  ['a string', ['charcodeat', 'lastindexof']],
  ['a number', ['toexponential', 'toprecision']],
  ['a `Date`', ['gettimezoneoffset', 'toisostring']],
]

/** The difference between two types in words, where it is easy to miss. */
export function noteOn(expected: Shape, actual: Shape): string | undefined {
  if (same(expected, actual)) {
    return 'They print alike, but are not the same type. The difference is deeper than is shown here, or in what a name refers to.'
  }
  if (same(flatten(expected), flatten(actual))) {
    return has(actual, ({ kind }) => kind === 'intersection')
      ? 'The members are right, but they are in an intersection (A & B), and one flat object is expected. Mapping over an intersection flattens it.'
      : 'The members are right, but they are in one flat object, and an intersection (A & B) is expected.'
  }
  const mapped = LIBRARY_KEYS.find(([, keys]) => hasKeys(actual, keys) && !hasKeys(expected, keys))
  if (mapped) {
    return `These are the methods of ${mapped[0]}. It was taken apart key by key, as if it were a plain object.`
  }
  // The library's own signatures are full of `any`, so a function's text counts only where it is the whole type.
  const isAny = (part: Shape): boolean => part.kind === 'atom' && part.text === 'any'
  const hasAny = (shape: Shape): boolean =>
    has(shape, isAny) || (shape.kind === 'function' && /[:>] any\b/.test(shape.text))
  if (hasAny(actual) && !hasAny(expected)) {
    return `${actual.kind === 'atom' ? 'This is' : 'There is an'} \`any\`${actual.kind === 'atom' ? '' : ' inside'}. It is assignable to every type, but equal to none of them.`
  }
  return undefined
}

/** Whether some object or union of names in a type has all these keys. */
function hasKeys(shape: Shape, keys: readonly string[]): boolean {
  const namesIn = (part: Shape): string[] => {
    if (part.kind === 'object') return part.members.map(({ key }) => key)
    return part.kind === 'union' ? part.parts.flatMap((one) => (one.kind === 'string' ? [one.value] : [])) : []
  }
  const isIn = (names: readonly string[], key: string): boolean =>
    names.some((name) => name.toLowerCase().replace(/[_-]/g, '').includes(key))
  return has(shape, (part) => keys.every((key) => isIn(namesIn(part), key)))
}

function has(shape: Shape, test: (part: Shape) => boolean): boolean {
  return test(shape) || partsOf(shape).some((part) => has(part, test))
}

/** Merges each intersection of objects into one. */
function flatten(shape: Shape): Shape {
  const inner = mapParts(shape, flatten)
  if (inner.kind !== 'intersection' || inner.parts.some(({ kind }) => kind !== 'object')) return inner
  const members = new Map<string, Member>()
  for (const member of inner.parts.flatMap((part) => (part.kind === 'object' ? part.members : []))) {
    const known = members.get(member.key)
    if (known && !same(known.type, member.type)) return inner
    const { optional, readonly } = known ?? member
    members.set(member.key, { ...member, optional: optional && member.optional, readonly: readonly && member.readonly })
  }
  return { kind: 'object', members: [...members.values()] }
}

/** Which members of a union are extra and which are missing, for one that is too long to compare by eye. */
export function unionNote(expected: Shape, actual: Shape): string | undefined {
  if (expected.kind !== 'union' && actual.kind !== 'union') return undefined
  const [wanted, given] = [expected, actual].map((shape) => (shape.kind === 'union' ? shape.parts : [shape])) as [
    Shape[],
    Shape[],
  ]
  const [missing, extra] = [without(wanted, given), without(given, wanted)]
  if (missing.length === wanted.length) return undefined
  const sentence = (label: string, parts: readonly Shape[]): string[] => {
    const shown = parts.slice(0, NAMED).map((part) => clip(printShape(part), 40))
    const more = parts.length > NAMED ? [`${parts.length - NAMED} more`] : []
    return parts.length > 0 ? [`${label}: ${listOf([...shown, ...more])}.`] : []
  }
  return [...sentence('Extra', extra), ...sentence('Missing', missing)].join(' ')
}
