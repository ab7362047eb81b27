import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, literal }) => {
  const bits = list(() => text('01', 1, 8), 1, 4).join(pick(['', '_', '_', '_', '2']))
  const bare = bits.replaceAll('_', '')
  return {
    type: `FromBinary<${literal(bits)}>`,
    expected: /^[01]+$/.test(bare) ? literal(Number.parseInt(bare, 2)) : 'never',
  }
}
