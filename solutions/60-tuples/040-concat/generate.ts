import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const columns = (): (string | number)[] => list(() => pick(['date', 'site', 'rain', 'gust', 0, 12]), 0, 6)
  const [common, own] = [columns(), columns()]
  return {
    type: `Concat<${pick(['', 'readonly '])}${literal(common)}, ${pick(['', 'readonly '])}${literal(own)}>`,
    expected: literal(common.concat(own)),
  }
}
