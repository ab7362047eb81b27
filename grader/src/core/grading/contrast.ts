import { clip } from '../base/words.ts'
import { MORE_MEMBERS, printShape, same, without } from '../inspect/print-shape.ts'
import type { Member, Shape, TupleItem } from '../model/program.ts'
import { noteOn, unionNote } from './contrast-notes.ts'
import { inOrderOf } from './contrast-order.ts'

/** Types up to this long are shown whole. */
const SHORT = 100
const LONGEST = 400
const CONTEXT = 12
/** How many members of a long union are shown: of those that both sides have, and of the others. */
const SHARED = 3
const DIFFERING = 6

export interface Contrast {
  expected: string
  actual: string
  /** The difference in words, where it is easy to miss. */
  note: string | undefined
}

/** Prints two types that are not equal so that the difference shows. */
export function contrast(expected: Shape, given: Shape): Contrast {
  const actual = inOrderOf(expected, given)
  const isShort = [expected, actual].every((shape) => printShape(shape).length <= SHORT)
  const [left, right] = isShort ? [expected, actual] : differences(expected, actual)
  return {
    expected: clip(printShape(left), LONGEST),
    actual: clip(printShape(right), LONGEST),
    note:
      [isShort ? undefined : unionNote(expected, actual), noteOn(expected, actual)].filter(Boolean).join(' ') ||
      undefined,
  }
}

function atom(text: string): Shape {
  return { kind: 'atom', text }
}

/** The two shapes, with `…` for what they share. */
function differences(a: Shape, b: Shape): [Shape, Shape] {
  if (same(a, b)) return printShape(a).length > 2 * CONTEXT ? [outlineOf(a), outlineOf(b)] : [a, b]
  if (a.kind === 'object' && b.kind === 'object') {
    return [0, 1].map((side) => ({ kind: 'object', members: differingMembers(a.members, b.members, side) })) as [
      Shape,
      Shape,
    ]
  }
  if (a.kind === 'tuple' && b.kind === 'tuple') {
    const [left, right] = differingItems(a.items, b.items)
    return [
      { ...a, items: left },
      { ...b, items: right },
    ]
  }
  if (a.kind === 'array' && b.kind === 'array') {
    const [left, right] = differences(a.item, b.item)
    return [
      { ...a, item: left },
      { ...b, item: right },
    ]
  }
  if (a.kind === 'generic' && b.kind === 'generic' && a.parts.length === b.parts.length) {
    const pairs = a.parts.map((part, at) => differences(part, b.parts[at] as Shape))
    return [
      { ...a, parts: pairs.map(([left]) => left) },
      { ...b, parts: pairs.map(([, right]) => right) },
    ]
  }
  if (a.kind === 'union' && b.kind === 'union') return differingUnions(a.parts, b.parts)
  if (a.kind === 'string' && b.kind === 'string') {
    const [left, right] = around([...a.value], [...b.value])
    return [
      { kind: 'string', value: left },
      { kind: 'string', value: right },
    ]
  }
  if (a.kind !== 'function' || b.kind !== 'function' || Math.max(a.text.length, b.text.length) <= LONGEST) return [a, b]
  return around([...a.text], [...b.text]).map(atom) as [Shape, Shape]
}

function outlineOf(shape: Shape): Shape {
  return shape.kind === 'object'
    ? { kind: 'object', members: [MORE_MEMBERS] }
    : atom(clip(printShape(shape), 2 * CONTEXT))
}

function differingMembers(a: readonly Member[], b: readonly Member[], side: number): Member[] {
  const [own, others] = side === 0 ? [a, b] : [b, a]
  const byKey = new Map(others.map((member) => [member.key, member]))
  const kept = own.flatMap((member) => {
    const other = byKey.get(member.key)
    if (!other) return [member]
    const isSame =
      member.optional === other.optional && member.readonly === other.readonly && same(member.type, other.type)
    return isSame ? [] : [{ ...member, type: differences(member.type, other.type)[0] }]
  })
  return kept.length < own.length ? [...kept, MORE_MEMBERS] : kept
}

function differingItems(a: readonly TupleItem[], b: readonly TupleItem[]): [TupleItem[], TupleItem[]] {
  const at = a.findIndex((item, index) => {
    const other = b[index]
    return !other || item.optional !== other.optional || item.rest !== other.rest || !same(item.type, other.type)
  })
  const first = at === -1 ? Math.min(a.length, b.length) : at
  const more = (amount: number): TupleItem[] =>
    amount > 0 ? [{ type: atom(`… ${amount} more`), optional: false, rest: false }] : []
  const cut = (own: readonly TupleItem[], others: readonly TupleItem[]): TupleItem[] => {
    const from = Math.max(0, first - 1)
    const shown = own.slice(from, first + 3).map((item, index) => {
      const other = others[from + index]
      return other ? { ...item, type: differences(item.type, other.type)[0] } : item
    })
    return [...more(from), ...shown, ...more(own.length - first - 3)]
  }
  return [cut(a, b), cut(b, a)]
}

/** A few members that both have are kept, so that a type is never hidden whole. */
function differingUnions(a: readonly Shape[], b: readonly Shape[]): [Shape, Shape] {
  const [left, right] = [without(a, b), without(b, a)]
  const pair = left.length === 1 && right.length === 1 ? differences(left[0] as Shape, right[0] as Shape) : undefined
  const shared = without(a, left)
  const kept = shared
    .slice(0, shared.length > SHARED + 1 ? SHARED : undefined)
    .map((part) => differences(part, part)[0])
  const rest = shared.length > kept.length ? [atom(`… ${shared.length - kept.length} more that both have`)] : []
  const side = (own: readonly Shape[]): Shape => {
    const more = own.length > DIFFERING + 1 ? [atom(`… ${own.length - DIFFERING} more`)] : own.slice(DIFFERING)
    return { kind: 'union', parts: [...kept, ...own.slice(0, DIFFERING), ...more, ...rest] }
  }
  return [side(pair?.slice(0, 1) ?? left), side(pair?.slice(1) ?? right)]
}

/** Two texts, from a little before they part. */
function around(a: readonly string[], b: readonly string[]): [string, string] {
  const at = a.findIndex((char, index) => char !== b[index])
  const from = Math.max(0, (at === -1 ? a.length : at) - CONTEXT)
  const cut = (chars: readonly string[]): string => `${from > 0 ? '…' : ''}${clip(chars.slice(from).join(''), 60)}`
  return [cut(a), cut(b)]
}
