import type { Generate } from 'typedrill'

const passes = (card: string): boolean => {
  const digits = card.replaceAll(' ', '')
  const weighed = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 === 1 ? 2 : 1))
  return /^\d{2,}$/.test(digits) && weighed.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0
}

export const generate: Generate = ({ pick, text, literal }) => {
  const body = text('0123456789 ', 1, 18)
  const endings = [...'0123456789'].map((last) => body + last)
  const card = pick([endings.find(passes) ?? body, pick(endings)])
  return { type: `PassesLuhn<${literal(card)}>`, expected: literal(passes(card)) }
}
