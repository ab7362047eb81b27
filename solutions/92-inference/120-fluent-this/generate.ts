import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, list, given, feature, each }) => {
  const felt = given('declare class FeltTip extends Pen { colour(): this }')
  const fine = given(`declare class FineTip extends ${felt} { private nib: number }`)
  const loaded = given('declare class Loaded<Ink> extends Pen { ink: Ink }')
  const kind = pick(['chain', 'chain', 'callback', 'needs', 'start', 'start', 'not a number'])
  if (kind === 'start') {
    const parameters = pick(['', 'width?: number', '...inks: string[]', 'width: number', 'width: number | undefined', 'width: number, ink?: string'])
    const modifier = pick(['', '', 'abstract '])
    feature(`${modifier}(${parameters})`)
    const own = given(`declare ${modifier}class Brush extends ${pick(['Pen', felt, `${loaded}<string>`])} { constructor(${parameters}); dip(): void }`)
    if (modifier || parameters.startsWith('width:')) return { use: `${own}.start()`, refused: true }
    return { call: `${own}.start()${pick(['', '.forward(4)'])}`, expected: own }
  }
  const type = pick(['Pen', felt, fine, `${loaded}<string>`, `${loaded}<1 | 2>`])
  const pen = given(`declare const pen: ${type}`)
  const chain = pen + list(() => pick(['.forward(4)', '.repeat(2, () => {})', '.repeat(2, () => 7)', '.repeat(2, (pen: Pen) => pen)']), 0, 3).join('')
  feature(kind)
  if (kind === 'not a number') return { use: chain + each([".forward('4')", '.forward()', ".repeat('2', () => {})", '.repeat(2)', '.repeat(2, (pen: Pen, at: number) => at)']), refused: true }
  if (kind === 'callback') return { use: `${chain}.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, ${type}>> })`, refused: false }
  if (kind === 'chain') return { call: chain, expected: type }
  const needed = pick([felt, fine, `${loaded}<string>`])
  return { use: `${chain}.repeat(2, (tip: ${needed}) => {})`, refused: needed !== type && !(needed === felt && type === fine) }
}
