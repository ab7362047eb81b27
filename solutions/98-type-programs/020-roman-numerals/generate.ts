import type { Generate } from 'typedrill'

const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX']

const place = (digit: number, letters: string): string =>
  (units[digit % 10] ?? '').replace(/./g, (letter) => letters.charAt('IVX'.indexOf(letter)))

const spell = (value: number): string =>
  ['M', 'CDM', 'XLC', 'IVX'].map((letters, at) => place(Math.floor(value / 10 ** (3 - at)), letters)).join('')

const values = new Map(Array.from({ length: 3999 }, (_, at) => [spell(at + 1), at + 1]))

export const generate: Generate = ({ int, pick, text, literal }) => {
  const numeral = spell(int(1, 3999)) + pick(['', '', text('IVXLCDM', 1, 2)])
  return { type: `FromRoman<${literal(numeral)}>`, expected: String(values.get(numeral) ?? 'never') }
}
