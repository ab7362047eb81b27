import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, list, text, literal }) => {
  const types: Record<string, string> = { site: 'string', clutch: 'number', fledged: 'number | null', laid: 'Date' }
  const row = new Map<string, string>()
  const entry = () => {
    const column = pick(Object.keys(types))
    const name = row.has(column) || pick([true, false]) ? `nest${row.size}` : column
    row.set(name, column)
    return `${text(' \n', 0, 3)}${column}${name === column ? '' : ` as ${name}`}${text(' \n', 0, 2)}`
  }
  const columns = list(entry, 1, 8).join(',')
  const shape = (pairs: string[][]) => `{ ${pairs.map(([name, column = '']) => `${name}: ${types[column]}`).join('; ')} }`
  const rows = `[] as ${shape(Object.keys(types).map((column) => [column, column]))}[]`
  const first = '<T>(rows: T[]) => rows[0] as Debug<T>'
  return { call: `(${first})(select(${rows}, ${literal(columns)}))`, expected: shape([...row]) }
}
