import type { Generate } from 'typedrill'

export const keep = 270

const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX']

const place = (digit: number, letters: string): string =>
  (units[digit % 10] ?? '').replace(/./g, (letter) => letters.charAt('IVX'.indexOf(letter)))

const spell = (value: number): string =>
  ['M', 'CDM', 'XLC', 'IVX'].map((letters, at) => place(Math.floor(value / 10 ** (3 - at)), letters)).join('')

const values = new Map(Array.from({ length: 3999 }, (_, at) => [spell(at + 1), at + 1]))
// Each digit's own spelling, in each place.
const starts = [1, 10, 100, 1000].flatMap((unit) => [1, 2, 3, 4, 5, 6, 8, 9].map((digit) => digit * unit)).filter((value) => value < 4000).map(spell)

export const generate: Generate = ({ int, pick, text, nearMiss, feature, literal, padded }) => {
  const letters = 'IVXLCDM'
  const digit = (): number => pick([0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9])
  const sound = spell(pick([0, 0, 1, 2, 3]) * 1000 + digit() * 100 + digit() * 10 + digit())
  // A numeral goes wrong within a few neighbouring letters, so every short run that first fails at its end is drawn.
  const start = pick(starts)
  const overrun = start + pick([...letters])
  const numeral = pick([sound, spell(int(1, 3999)), overrun, overrun, overrun, overrun, nearMiss(sound, `${letters}i 1A`), text(letters, 0, 20), padded('XIV')])
  if (numeral === overrun) feature(overrun)
  return { type: `FromRoman<${literal(numeral)}>`, expected: String(values.get(numeral) ?? 'never') }
}
