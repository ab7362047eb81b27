import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const birds = list(() => ({ wing: int(50, 140), species: pick(['wren', 'robin', 'dunnock']) }), 1, 6)
  const key = pick(['wing', 'species'])
  const records = birds.map(({ wing, species }) => `{ wing: ${wing}, species: ${literal(species)} }`)
  return {
    call: `pluck([${records.join(', ')}] as const, ${literal(key)})`,
    expected: `(${birds.map((bird) => literal(bird[key])).join(' | ')})[]`,
  }
}
