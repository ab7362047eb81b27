import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const steps = list(() => pick(['basket', 'address', 'payment', 0, 7, false]), 0, 8)
  return {
    type: `First<${pick(['', 'readonly '])}${literal(steps)}>`,
    expected: steps.length === 0 ? 'never' : literal(steps[0]),
  }
}
