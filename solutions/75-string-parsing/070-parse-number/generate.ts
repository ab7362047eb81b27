import type { Generate } from 'typedrill'

const specials = [
  ...['0', '-0', '00', '0.0', '0.5', '-0.5', '.5', '5.', '+1', '1.50', '1,5', '1_000', '1n', '0x1f', '0b1', '0o7', '', ' ', '4 ', '\n4'],
  ...['1e-7', '1e-6', '0.000001', '0.0000001', '1e21', '1e+21', '1e+20', '-1.5e+300', '1E+21', '1e+999', 'NaN', 'Infinity', '-Infinity'],
  ...['9007199254740991', '9007199254740993', '100000000000000000000', '1000000000000000000000', '0.30000000000000004', '0.30000000000000001'],
]

export const generate: Generate = ({ int, list, pick, chance, nearMiss, feature, union, literal, padded }) => {
  const one = (): string => {
    const sound = String(pick([1, -1]) * pick([int(0, 20), int(0, 5000), int(1, 99) / 8]))
    const special = pick(specials)
    const text = pick([sound, nearMiss(sound, '0.-+e _a'), special, special, padded('42')])
    if (text === special) feature(text)
    return text
  }
  const texts = list(one, 1, pick([1, 1, 1, 3]))
  if (chance(0.01)) return { type: 'ParseNumber<string>', expected: 'never' }
  const numbers = texts.filter((text) => Number.isFinite(Number(text)) && String(Number(text)) === text)
  return { type: `ParseNumber<${union(texts.map(literal))}>`, expected: union(numbers) }
}
