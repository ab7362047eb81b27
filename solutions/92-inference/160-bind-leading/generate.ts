import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const value = () => pick(['jazz', 45, true])
  const required = list(value, 0, 4)
  const values = [...required, ...list(value, 0, 3)]
  const params = values.map((one, at) => `p${at}${at < required.length ? '' : '?'}: ${typeof one}`)
  const rest = pick([[], ['...rest: string[]']])
  const bound = [...values, ...rest.flatMap(() => ['news', 'sport'])]
  bound.length -= int(0, bound.length)
  const target = `(${[...params, ...rest].join(', ')}) => new Date()`
  return {
    call: `bindLeading(${[target, ...bound.map(literal)].join(', ')})`,
    expected: `(${[...params.slice(bound.length), ...rest].join(', ')}) => Date`,
  }
}
