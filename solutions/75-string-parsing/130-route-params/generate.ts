import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, chance, size, feature, literal }) => {
  const count = size('segments', 0, 4, 10)
  const segments = count > 4 ? [...'abcdefghij'].map((name) => `:${name}`) : list(() => chance(0.05) ? '' : pick([':', ':', '']) + pick(['id', 'id', 'roomId', 'a', '1', 'x-y', 'file.ext', 'id?', 'length', 'constructor', '*', 'é', 'Id', 'room_id']), count, count)
  const end = count === 0 ? '' : pick(['', '', '/'])
  feature(`${segments.slice(0, 3).map((one) => one.startsWith(':'))}${end}`)
  const names = segments.filter((one) => one.startsWith(':')).map((one) => `${literal(one.slice(1))}: string`)
  return { type: `Debug<RouteParams<${literal(`/${segments.join('/')}${end}`)}>>`, expected: `{ ${[...new Set(names)].join('; ')} }` }
}
