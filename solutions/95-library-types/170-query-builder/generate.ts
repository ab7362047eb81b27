import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, list }) => {
  const tables = '{ kennels: { id: number; label: string }; stays: { id: number; paid: boolean } }'
  const table = () => pick([['kennels', 'label', 'string'], ['stays', 'paid', 'boolean']])
  const sources = [{ table: table(), nullable: false }]
  const join = () => {
    const method = pick(['join', 'leftJoin', 'rightJoin'])
    if (method === 'rightJoin') for (const source of sources) source.nullable = true
    const added = { table: table(), nullable: method === 'leftJoin' }
    const index = sources.push(added) - 1
    return `.${method}('${added.table[0]} as t${index}', 't${index}.id', 't${index - 1}.id')`
  }
  const joins = list(join, 0, 4).join('')
  const columns = sources.map(({ table }, index) => `'t${index}.${table[1]} as c${index}'`).join(', ')
  const row = sources.map(({ table, nullable }, index) => `c${index}: ${table[2]}${nullable ? ' | null' : ''}`).join('; ')
  const query = `database<${tables}>(async () => []).from('${sources[0]?.table[0]} as t0')${joins}.select(${columns})`
  return { call: `${query}.then((rows) => rows[0] as Debug<(typeof rows)[0]>)`, expected: `Promise<{ ${row} }>` }
}
