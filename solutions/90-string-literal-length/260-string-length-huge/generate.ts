import type { Generate } from 'typedrill'

export const keep = 42

export const generate: Generate = ({ phrase, list, pick, feature, given, literal, each, chance }) => {
  if (chance(0.1)) {
    const odd = each(['a\r\n', 'e\u0301', '🌱\u200d🌱', '  ', '\\n', '🇮🇮', '❤\ufe0f'])
    return { type: `StringLength<${literal(odd)}>`, expected: literal([...odd].length) }
  }
  const tenTimes = given('type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`')
  // A count is put together from its digits, so its zeros and nines are where it slips.
  const digits = list(() => pick([0, 0, 1, 1, 2, 9]), 1, 4)
  const pieces = digits.flatMap((digit, power) =>
    digit === 0 ? [] : `\${${`${tenTimes}<`.repeat(power)}${literal(phrase(digit, digit))}${'>'.repeat(power)}}`,
  )
  const length = Number(digits.toReversed().join(''))
  feature(String(length).replace(/[1-9]/g, 'n'))
  if (/^9+$/.test(String(length))) feature(String(length))
  return { type: `StringLength<${length < 30 ? literal(phrase(length, length)) : `\`${pieces.join('')}\``}>`, expected: literal(length) }
}
