import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, size, feature, literal }) => {
  const count = size('placeholders', 0, 3, 10)
  const names = count > 3 ? [...'abcdefghij'] : list(() => pick(['n', 'name', 'Name', 'stop_2', '_', '0', 'length']), count, count)
  const gap = (): string => text('a $:\n\\%', 0, 2)
  const message = literal(gap() + names.map((name) => `{${name}}${gap()}`).join(''))
  const distinct = [...new Set(names)]
  const members = distinct.map((name) => `${name}: ${pick(["'x'", "''", '0', '5'])}`)
  const at = pick([0, Math.max(0, distinct.length - 1), Math.floor(distinct.length / 2)])
  const call = (values?: string[]): string => `format(${message}${values ? `, { ${values.join(', ')} }` : ''})`
  const slips = {
    extra: call([...members, `${pick(['a1', 'minutes', 'NAME'])}: 5`]),
    ...(count > 0 && {
      none: call(),
      missing: call(members.toSpliced(at, 1)),
      type: call(members.with(at, `${distinct[at]}: ${pick(['true', 'null', 'undefined', '1n', "['x']", '{}'])}`)),
    }),
  }
  const slip = pick(['', pick(Object.keys(slips))]) as keyof typeof slips | ''
  feature(`${slip}: ${distinct.length} of ${count}`)
  return slip ? { use: slips[slip] ?? '', refused: true } : { call: call(count > 0 ? members : undefined), expected: 'string' }
}
