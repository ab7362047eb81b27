import { signatureOf } from '../inspect/print-shape.ts'
import type { Shape } from '../model/program.ts'

/** The same type, with its keys and union members in the model's order at every depth, so that only differences show. */
export function inOrderOf(model: Shape | undefined, shape: Shape): Shape {
  if (shape.kind === 'object' && model?.kind === 'object') {
    const members = paired(model.members, shape.members, ({ key }) => key)
    return { ...shape, members: members.map(([own, its]) => ({ ...own, type: inOrderOf(its?.type, own.type) })) }
  }
  if (shape.kind === 'tuple' && model?.kind === 'tuple') {
    const items = shape.items.map((item, at) => ({ ...item, type: inOrderOf(model.items[at]?.type, item.type) }))
    return { ...shape, items }
  }
  if (shape.kind === 'array' && model?.kind === 'array') return { ...shape, item: inOrderOf(model.item, shape.item) }
  if (!('parts' in shape) || model?.kind !== shape.kind) return shape
  // The order of an intersection can matter, as between overloads.
  if (shape.kind !== 'union')
    return { ...shape, parts: shape.parts.map((part, at) => inOrderOf(model.parts[at], part)) }
  return { ...shape, parts: pairedMembers(model.parts, shape.parts).map(([own, its]) => inOrderOf(its, own)) }
}

type Pair<Item> = [own: Item, its: Item | undefined]

/** Each item with the model's that has its name, in the model's order. Those that the model lacks come last. */
function paired<Item>(model: readonly Item[], items: readonly Item[], nameOf: (item: Item) => string): Pair<Item>[] {
  const places = new Map(model.map((item, at) => [nameOf(item), at]))
  return items
    .map((item) => ({ item, at: places.get(nameOf(item)) ?? model.length }))
    .sort((a, b) => a.at - b.at)
    .map(({ item, at }) => [item, model[at]])
}

/** A union's members have no names, so those that differ are taken to stand for each other in turn. */
function pairedMembers(model: readonly Shape[], parts: readonly Shape[]): Pair<Shape>[] {
  const [wanted, given] = [model, parts].map((some) => new Set(some.map(signatureOf)))
  const missing = model.filter((part) => !given?.has(signatureOf(part)))
  const extra = parts.filter((part) => !wanted?.has(signatureOf(part)))
  const counterparts = new Map(extra.map((part, at) => [part, missing[at]]))
  return paired(model, parts, (part) => signatureOf(counterparts.get(part) ?? part))
}
