import { compareText, quote } from '../base/words.ts'
import type { Member, Shape, TupleItem } from '../model/program.ts'

/** A shape as TypeScript source. */
export function printShape(shape: Shape): string {
  switch (shape.kind) {
    case 'atom':
    case 'function':
      return shape.text
    case 'string':
      return quote(shape.value)
    case 'union':
      return shape.parts.map((part) => grouped(part, ['function'])).join(' | ')
    case 'intersection':
      return shape.parts.map((part) => grouped(part, ['function', 'union'])).join(' & ')
    case 'array':
      return `${shape.readonly ? 'readonly ' : ''}${operand(shape.item)}[]`
    case 'tuple':
      return `${shape.readonly ? 'readonly ' : ''}[${shape.items.map(printItem).join(', ')}]`
    case 'object':
      return shape.members.length === 0 ? '{}' : `{ ${shape.members.map(printMember).join('; ')} }`
    case 'generic':
      return `${shape.name}<${shape.parts.map(printShape).join(', ')}>`
  }
}

/** Stands for members that were left out. */
export const MORE_MEMBERS: Member = { key: '…', type: { kind: 'atom', text: '' }, optional: false, readonly: false }

function printMember(member: Member): string {
  if (member === MORE_MEMBERS) return member.key
  return `${member.readonly ? 'readonly ' : ''}${member.key}${member.optional ? '?' : ''}: ${printShape(member.type)}`
}

function printItem({ type, optional, rest }: TupleItem): string {
  if (rest) return `...${operand(type)}[]`
  return optional ? `${operand(type)}?` : printShape(type)
}

function grouped(shape: Shape, loose: readonly Shape['kind'][]): string {
  const kind = shape.kind === 'atom' ? kindOfText(shape.text) : shape.kind
  return loose.includes(kind) ? `(${printShape(shape)})` : printShape(shape)
}

/** How loosely a type binds that was left as the compiler printed it, as one that contains itself is. */
function kindOfText(text: string): Shape['kind'] {
  if (!text.includes(' ')) return 'atom'
  let depth = 0
  let outer = ''
  for (const [piece] of text.matchAll(/'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|=>|./g)) {
    if ('([{<'.includes(piece)) depth++
    else if (')]}>'.includes(piece)) depth--
    else if (depth === 0 && !/^['`]/.test(piece)) outer += piece
  }
  if (/=>| extends /.test(outer)) return 'function'
  if (outer.includes('|')) return 'union'
  return /&|^(keyof|readonly) /.test(outer) ? 'intersection' : 'atom'
}

function operand(shape: Shape): string {
  const isReadonly = 'readonly' in shape && shape.readonly
  return isReadonly ? `(${printShape(shape)})` : grouped(shape, ['function', 'union', 'intersection'])
}

/** The same shape with each direct part replaced. */
export function mapParts(shape: Shape, change: (part: Shape) => Shape): Shape {
  if ('parts' in shape) return { ...shape, parts: shape.parts.map(change) }
  if (shape.kind === 'array') return { ...shape, item: change(shape.item) }
  if (shape.kind === 'tuple') return { ...shape, items: shape.items.map((one) => ({ ...one, type: change(one.type) })) }
  if (shape.kind !== 'object') return shape
  return { ...shape, members: shape.members.map((one) => ({ ...one, type: change(one.type) })) }
}

/** The direct parts of a shape. */
export function partsOf(shape: Shape): Shape[] {
  if ('parts' in shape) return shape.parts
  if (shape.kind === 'array') return [shape.item]
  if (shape.kind === 'tuple') return shape.items.map(({ type }) => type)
  return shape.kind === 'object' ? shape.members.map(({ type }) => type) : []
}

/** Equal for two shapes that differ only in the order of members, or the names of parameters. */
export function signatureOf(shape: Shape): string {
  return printShape(normalise(shape))
}

function normalise(shape: Shape): Shape {
  if (shape.kind === 'function')
    return { ...shape, text: shape.text.replace(/(\(|, |\.\.\.)(?!this:)[\w$]+(\??:)/g, '$1_$2') }
  const inner = mapParts(shape, normalise)
  if (inner.kind === 'object') return { ...inner, members: inner.members.toSorted((a, b) => compareText(a.key, b.key)) }
  if (inner.kind !== 'union' && inner.kind !== 'intersection') return inner
  const sorted = inner.parts
    .map((part) => ({ part, text: printShape(part) }))
    .sort((a, b) => compareText(a.text, b.text))
  return { ...inner, parts: sorted.map(({ part }) => part) }
}

export function same(a: Shape, b: Shape): boolean {
  return signatureOf(a) === signatureOf(b)
}

export function without(own: readonly Shape[], others: readonly Shape[]): Shape[] {
  const signatures = new Set(others.map(signatureOf))
  return own.filter((part) => !signatures.has(signatureOf(part)))
}
