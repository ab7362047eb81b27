import type { Generate } from 'typedrill'

export const keep = 90

export const generate: Generate = ({ list, pick, chance, text, size, feature, literal }) => {
  if (size('every digit', 0, 0, 1) > 0) {
    const years = [...'9876543210'].map((digit) => [Number(digit), 'urn'])
    return { type: `SortByYear<${literal(years)}>`, expected: literal(years.toReversed()) }
  }
  // Years of one digit make ties likely. Adding 0 turns -0 into 0.
  const year = (): number => pick([1, -1]) * Number(text(pick(['0123456789', '12']), 1, pick([1, 1, 2, 3, 15]))) + 0
  const count = size('pairs', 0, pick([2, 3, 6]), 30)
  const exhibits = list(() => ({ year: year(), name: pick(['urn', 'axe', 'bead']), isFixed: chance(0.15) }), count, count)
  const [first, second] = exhibits
  if (first && second && count === 2) {
    const [a, b] = [String(Math.abs(first.year)), String(Math.abs(second.year))]
    feature(`signs ${Math.sign(first.year)} ${Math.sign(second.year)}, length ${Math.sign(a.length - b.length)}, text ${a < b}`)
  }
  const ties = exhibits.filter((one) => one !== first && one.year === first?.year)
  if (first && ties.length > 0) feature(`${ties.length} ties at ${Math.sign(first.year)}, same name ${ties[0]?.name === first.name}`)
  const source = (pairs: typeof exhibits): string =>
    `[${pairs.map((one) => `${one.isFixed ? 'readonly ' : ''}${literal([one.year, one.name])}`).join(', ')}]`
  return { type: `SortByYear<${chance(0.25) ? 'readonly ' : ''}${source(exhibits)}>`, expected: source(exhibits.toSorted((a, b) => a.year - b.year)) }
}
