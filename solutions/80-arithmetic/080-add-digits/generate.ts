import type { Generate } from 'typedrill'

export const keep = 50

/** Between them, these put every digit over every other. */
const ALL_PAIRS = ['01234', '56789'].map((digits) => ['9876543210'.repeat(5), [...digits].reverse().map((digit) => digit.repeat(10)).join('')])

export const generate: Generate = ({ text, pick, size, feature, literal }) => {
  // The later alphabets make long runs of carries and of zeros likely.
  const balance = (axis: string): string => {
    const length = size(axis, 1, pick([3, 6, 20]), 50)
    return String(BigInt(text(pick(['0123456789', '0123456789', '0999', '9', '1000']), length, length)))
  }
  const at = ALL_PAIRS.findIndex((_, half) => size(`pairs of digits ${half}`, 0, 0, 1) > 0)
  const [first = '', second = ''] = ALL_PAIRS[at] ?? [balance('first'), balance('second')]
  const sum = String(BigInt(first) + BigInt(second))
  feature(`units add up to ${Number(first.at(-1)) + Number(second.at(-1))}`)
  feature(`longer ${Math.sign(first.length - second.length)}, grows ${sum.length > Math.max(first.length, second.length)}`)
  feature(`zeros ${[first === '0', second === '0']}, past a float ${sum.length > 17}`)
  return { type: `AddDigits<${literal(first)}, ${literal(second)}>`, expected: literal(sum) }
}
