import type { Generate } from 'typedrill'

const TABLES: Record<string, Record<string, string>> = {
  pets: { id: 'number', kind: "'cat' | 'dog'", vetId: 'number | null' },
  vets: { id: 'number', name: 'string', phone: 'string | null' },
  stays: { length: '1 | 2', kind: "'cat' | 'newt'", ward: "'east'", paid: 'boolean' },
}
/** For each type but `null`, a value of it, and the values that it stands for. */
const SAMPLES: Record<string, string[]> = {
  number: ['4', '1', '2'],
  string: ["'Rex'", "'cat'", "'dog'", "'newt'", "'east'"],
  boolean: ['false', 'true'],
}
const valuesOf = (type: string) => type.split(' | ').flatMap((member) => (member === 'null' ? [] : (SAMPLES[member] ?? [member])))

export const keep = 32

export const generate: Generate = ({ int, pick, some, union, among, given, flat, feature, chance }) => {
  const tables = Object.entries(TABLES).map(([name, row]) => `${name}: { ${Object.entries(row).map(([column, type]) => `${column}: ${type}`).join('; ')} }`)
  const db = given(`const db = database<${given(`interface Surgery { ${tables.join('; ')} }`)}>(async () => [])`)
  const sources: { name: string; table: string; nullable: boolean }[] = []
  const columns = () =>
    sources.flatMap(({ name, table, nullable }) =>
      Object.entries(TABLES[table] ?? {}).map(([column, type]) => ({ source: name, table, column, type: nullable ? `${type} | null` : type })),
    )
  type Column = ReturnType<typeof columns>[number]
  const isShared = ({ column }: Column) => columns().filter((other) => other.column === column).length > 1
  const refer = (one: Column) => (isShared(one) || chance(0.5) ? `${one.source}.${one.column}` : one.column)
  const meet = (a: Column, b: Column) => valuesOf(a.type).some((value) => valuesOf(b.type).includes(value))
  const addSource = (nullable: boolean) => {
    const table = pick(Object.keys(TABLES))
    const name = pick([table, table, table, 'a', 'b', 'c', 'd', 'vets'].filter((one) => sources.every((old) => old.name !== one)))
    sources.push({ name, table, nullable })
    return name === table ? table : `${table} as ${name}`
  }
  const wrongColumn = () => {
    const [one, shared, aliased] = [pick(columns()), columns().find(isShared), columns().find(({ table }) => sources.every(({ name }) => name !== table))]
    const wrong = {
      unknown: pick(['fee', 'toString', `${one.source}.fee`, `z.${one.column}`, one.source]),
      ambiguous: shared?.column,
      'behind an alias': aliased && `${aliased.table}.${aliased.column}`,
      'of another source': columns().flatMap(({ column }) => (column in (TABLES[one.table] ?? {}) ? [] : [`${one.source}.${column}`]))[0],
    }
    const [fault, text] = pick(Object.entries(wrong).filter(([, text]) => text))
    feature(fault)
    return text
  }
  const join = (fault?: string) => {
    const method = pick(['join', 'leftJoin', 'rightJoin'])
    const [earlier] = sources
    if (method === 'rightJoin') for (const source of sources) source.nullable = true
    let source = addSource(method === 'leftJoin')
    const a = pick(columns())
    const b = pick(columns().filter((other) => meet(a, other) !== (fault === 'apart')))
    if (fault === 'apart') feature(a.type.endsWith('null') && b.type.endsWith('null') ? `${method}, only null in common` : `${method} apart`)
    else if (!fault && valuesOf(a.type).join() !== valuesOf(b.type).join()) feature(`${valuesOf(a.type).length > valuesOf(b.type).length ? 'wide' : 'narrow'} first`)
    if (fault === 'taken' || fault === 'table') {
      source = fault === 'table' ? pick(['cats', 'cats as z']) : earlier?.name === earlier?.table && chance(0.5) ? `${earlier?.table}` : `stays as ${earlier?.name}`
      return `.${method}('${source}', ${Array(2).fill(`'${earlier?.name}.${columns()[0]?.column}'`).join(', ')})`
    }
    const on = fault === 'column' ? among([refer(a)], wrongColumn()) : [refer(a), refer(b)]
    return `.${method}('${source}', '${on[0]}', '${on[1]}')`
  }
  const kind = pick(['select', 'select', 'select', 'select', 'select', 'where', 'where', 'wrong join', 'wrong join', 'wrong select', 'wrong where', 'wrong from'])
  if (kind === 'wrong from') return { use: `${db}.from('${pick(['cats', 'cats as pets', 'pet', 'toString', 'pets p'])}')`, refused: true }
  let query = `${db}.from('${addSource(false)}')`
  for (let joins = int(0, kind === 'select' ? 3 : 1); joins > 0; joins--) query += join()
  feature(kind)
  if (kind === 'wrong join') {
    const fault = pick(['apart', 'apart', 'taken', 'table', 'column'])
    feature(`join: ${fault}`)
    return { use: query + join(fault), refused: true }
  }
  if (kind === 'wrong where') return { use: `${query}.where('${wrongColumn()}', ${pick(['1', "'cat'"])})`, refused: true }
  if (kind === 'wrong select') return { use: `${query}.select('${among([`${refer(pick(columns()))} as x`], wrongColumn() + pick(['', ' as y'])).join("', '")}')`, refused: true }
  if (kind === 'where') {
    const one = pick(columns())
    const value = pick([pick(valuesOf(one.type)), pick(valuesOf(one.type)), 'null', pick(['undefined', '4', "'dog'"])])
    if (value === 'null' && one.type.endsWith('null')) feature(`where null, ${sources.length} sources`)
    query += `.where('${refer(one)}', ${value})`
    if (!valuesOf(one.type).includes(value)) return { use: query, refused: true }
  }
  const picked = sources.flatMap(({ name }) => some(columns().filter(({ source }) => source === name), 1, 2))
  const keys = picked.map((one, at) => (isShared(one) || chance(0.3) ? `c${at}` : one.column))
  if (sources.length <= 3) feature(query.match(/\w*[jJ]oin/g)?.join() ?? 'no join')
  const texts = picked.map((one, at) => `'${refer(one)}${keys[at] === one.column ? '' : ` as ${keys[at]}`}'`)
  const rows = given(`const rows = ${query}.select(${texts.join(', ')})`)
  return { type: flat(`Awaited<typeof ${rows}>`), expected: `{ ${picked.map(({ type }, at) => `${keys[at]}: ${union(type.split(' | '))}`).join('; ')} }[]` }
}
