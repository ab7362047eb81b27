import type { Generate } from 'typedrill'

// `reach` is the value with every sign taken as a plus. No value on the way can be further from zero.
type Drawn = { text: string; value: number; reach: number }

export const generate: Generate = ({ int, list, pick, literal }) => {
  const factor = (depth: number): Drawn => {
    const size = int(0, pick([5, 9, 30]))
    const inner = depth > 0 && pick([true, false, false]) ? sum(depth - 1) : undefined
    const plain = inner ? { ...inner, text: `(${inner.text})` } : { text: String(size), value: size, reach: size || 1 }
    return pick([plain, plain, plain, { ...plain, text: `-${plain.text}`, value: -plain.value }])
  }
  const product = (depth: number): Drawn =>
    list(() => factor(depth), 1, 2).reduce((a, b) => ({
      text: `${a.text}${pick(['*', ' * '])}${b.text}`,
      value: a.value * b.value,
      reach: a.reach * b.reach,
    }))
  const sum = (depth: number): Drawn =>
    list(() => product(depth), 2, 3).reduce((a, b) => {
      const sign = pick(['+', '-', ' + ', ' - '])
      const value = sign.includes('-') ? a.value - b.value : a.value + b.value
      return { text: a.text + sign + b.text, value, reach: a.reach + b.reach }
    })
  let formula = sum(2)
  while (formula.text.length > 60 || formula.reach > 999) formula = sum(1)
  return { type: `Calculate<${literal(formula.text)}>`, expected: String(formula.value) }
}
