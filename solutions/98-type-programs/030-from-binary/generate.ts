import type { Generate } from 'typedrill'

export const keep = 80

export const generate: Generate = ({ pick, text, size, among, feature, literal, chance, padded }) => {
  const length = size('bits', 0, pick([3, 6, 11, 20]), 32)
  let chars = [...text(pick(['01', '01', '1', '0001']), length, length)]
  const extras = pick(['', '', '', '_', '_', '__', '________', pick([...'29 b.-e']), `_${pick([...'2 x'])}`])
  for (const extra of extras) chars = among(chars, extra)
  const bits = chance(0.1) ? padded('101') : chars.join('')
  const bare = bits.replaceAll('_', '')
  feature(bits.replace(/[01]+/g, '1').replace(/_+/g, '_').replace(/[^1_]/g, 'x').slice(0, 3))
  if (/^[01]+$/.test(bare)) feature(`${String(Number.parseInt(bare, 2)).length} digits, from ${bare[0]}`)
  return { type: `FromBinary<${literal(bits)}>`, expected: /^[01]+$/.test(bare) ? literal(Number.parseInt(bare, 2)) : 'never' }
}
