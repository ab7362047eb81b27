import type { Generate } from 'typedrill'

const KEPT = ['0', "''", 'false', '0n', 'string', 'number', 'boolean', 'bigint', 'symbol', 'Date', '(string | null)[]', '{ holder: string | null }', '() => undefined']

export const generate: Generate = ({ pick, some, union, value, given, feature }) => {
  const kind = pick(['variable', 'variable', 'property', 'optional', 'accepted', 'generic', 'message'])
  const message = pick(['', ", 'No such seat'", ', undefined'])
  if (kind === 'accepted') return { use: `(seat: ${value({ also: ['any', 'unknown'] })}) => { assertDefined(seat${message}) }`, refused: false }
  if (kind === 'message') {
    const type = pick(['string', 'string | undefined', 'number', 'null', 'Error', 'unknown', '() => string'])
    feature(`message: ${type}`)
    return { use: `assertDefined('F12', ${given(`declare const message: ${type}`)})`, refused: !type.startsWith('string') }
  }
  const absent = some(['null', 'undefined'], 0, 2)
  if (kind === 'generic') {
    const seat = union(['Seat', ...absent])
    return { use: `function sell<Seat${pick(['', ' extends object'])}>(seat: ${seat}): Seat { assertDefined(seat); return seat }`, refused: false }
  }
  const kept = some(KEPT, 1, 2)
  feature(`keeps ${kept[0]}`)
  const type = union([...kept, ...absent])
  const [parameter, path] = kind === 'variable' ? [`seat: ${type}`, 'seat'] : [`sale: { seat${kind === 'optional' ? '?' : ''}: ${type} }`, 'sale.seat']
  const sell = given(`function sell(${parameter}) { assertDefined(${path}${message}); return ${path} }`)
  return { type: `ReturnType<typeof ${sell}>`, expected: union(kept) }
}
