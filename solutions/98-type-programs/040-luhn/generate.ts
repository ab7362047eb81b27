import type { Generate } from 'typedrill'

const passes = (card: string): boolean => {
  const digits = card.replaceAll(' ', '')
  const weighed = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 === 1 ? 2 : 1))
  return /^\d{2,}$/.test(digits) && weighed.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0
}

export const generate: Generate = ({ pick, text, size, among, feature, literal }) => {
  const length = size('digits', 0, pick([2, 5, 15]), 18)
  const body = text(pick(['0123456789', '0123456789', '0', '89']), length, length)
  const endings = [...'0123456789'].map((last) => body + last)
  const sound = endings.find(passes) ?? `${body}0`
  // Five off is what a test of the wrong divisor lets through.
  const digits = pick([sound, sound, sound, pick(endings), body + ((Number(sound.at(-1)) + 5) % 10), body])
  let chars = [...digits]
  const extras = pick(['', '', '', ' ', '  ', ' '.repeat(11), pick([...'-.xe+\t'])])
  for (const extra of extras) chars = among(chars, extra)
  const card = chars.join('')
  feature(`${Math.min(digits.length, 4)} digits, with '${extras.slice(0, 2)}'`)
  if (passes(card)) feature(`doubles ${digits.at(-2)}`)
  if (passes(card)) feature(`${digits.length > 9 ? 'many' : 'few'}, odd ${digits.length % 2}, high ${/^[89]+.$/.test(digits)}`)
  return { type: `PassesLuhn<${literal(card)}>`, expected: literal(passes(card)) }
}
