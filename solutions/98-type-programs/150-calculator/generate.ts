import type { Generate } from 'typedrill'

export const keep = 90

// `reach` is the value with every sign taken as a plus. No value on the way can be further from zero.
type Drawn = { text: string; value: number; reach: number }

const large = Object.entries({
  '110 * 2': 220,
  '2 * -110': -220,
  '0 * 120 + 105 - 204': -99,
  [Array(29).fill(1).join('-')]: -27,
  [Array(29).fill(1).join('*')]: 1,
  '-(1+-(2*(3-(4+(5*2)))))': -23,
  [`1${' '.repeat(55)}+2`]: 3,
}).map(([text, value]): Drawn => ({ text, value, reach: 0 }))

export const generate: Generate = ({ int, list, pick, chance, size, feature, literal }) => {
  const space = (): string => pick(['', '', ' ', ' ', '  '])
  const factor = (depth: number): Drawn => {
    const amount = pick([0, 1, 10, int(0, 9), int(0, 9), int(0, 9), int(0, 30)])
    const inner = depth > 0 && chance(0.3) ? sum(depth - 1) : undefined
    const plain = inner ? { ...inner, text: `(${space()}${inner.text})` } : { text: String(amount), value: amount, reach: amount || 1 }
    return chance(0.25) ? { ...plain, text: `-${pick(['', '', ' '])}${plain.text}`, value: -plain.value } : plain
  }
  const product = (depth: number): Drawn =>
    list(() => factor(depth), 1, pick([1, 2, 3])).reduce((a, b) => ({
      text: `${a.text}${space()}*${space()}${b.text}`,
      value: a.value * b.value,
      reach: a.reach * b.reach,
    }))
  const sum = (depth: number): Drawn =>
    list(() => product(depth), 1, pick([2, 3])).reduce((a, b) => {
      const sign = pick(['+', '-'])
      const value = sign === '-' ? a.value - b.value : a.value + b.value
      return { text: a.text + space() + sign + space() + b.text, value, reach: a.reach + b.reach }
    })
  // An answer may count up to either operand, or recurse on each term or bracket.
  const stated = large.filter(({ text }) => size(text, 0, 0, 1) > 0)
  let formula = stated[0] ?? sum(2)
  while (formula.text.length > 58 || formula.reach > 200) formula = sum(0)
  feature(formula.text.replace(/ /g, '').replace(/\d+/g, 'n').replace(/^.{6,}/, 'long'))
  feature(`gives ${Math.sign(formula.value)}, from ${/-/.test(formula.text)}`)
  return { type: `Calculate<${literal(space().slice(1) + formula.text + space().slice(1))}>`, expected: String(formula.value) }
}
