import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, value, properties, object }) => {
  if (chance(0.01)) return { type: 'ValueOf<{ (): void; calls: 2 }>', expected: '2' }
  const all = properties(0, 4, { value: () => (chance(0.05) ? pick(['any', 'unknown', 'never']) : value({ also: ['rare'] })) })
  return { type: `ValueOf<${object(all, { named: true })}>` }
}
