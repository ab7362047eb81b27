import type { Generate } from 'typedrill'

export const generate: Generate = ({ keys, list, pick, chance, member, among, size, feature }) => {
  const count = size('members', 0, 4, 20)
  const all = keys(count, count)
  const members = [...all, ...list(() => pick(all), 0, Math.min(1, all.length))].map(({ type }) => type)
  const readonly = chance(0.4) ? 'readonly ' : ''
  if (count === 0) feature(`${readonly}empty`, `<${readonly}[]>>`)
  if (chance(0.15)) {
    const stranger = pick(['true', 'boolean', '1n', member({ only: ['nullish', 'nullable', 'array', 'tuple', 'object', 'function', 'unknown'] })])
    return { use: `type Try = TupleToObject<${readonly}[${among(members, stranger).join(', ')}]>`, refused: true }
  }
  if (chance(0.1)) return { type: `keyof TupleToObject<[${members.join(', ')}]>`, expected: members.join(' | ') || 'never' }
  return { type: `Debug<TupleToObject<${readonly}[${members.join(', ')}]>>`, expected: `{ ${all.map(({ source, type }) => `${source}: ${type}`).join('; ')} }` }
}
