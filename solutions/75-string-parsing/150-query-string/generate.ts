import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, size, feature, literal }) => {
  const count = size('pairs', 0, 4, 10)
  const pair = (): string => {
    const [key, value] = [pick(['a', 'a', 'a', 'ab', 'A', '1', '?a', 'a?', 'x.y', 'a[]', ' a', 'length', 'constructor']), pick(['', '', '=', '=1', '=1', '=x', '=true', '==', '=a=b', '=?', '= ', '=#f', '=a;b', '=/', '=a,b', '=null', '=X'])]
    return pick([key + value, key + value, key + value, ''])
  }
  const pairs = count > 4 ? [...'bcdefghijk'].map((key) => `${key}=${key}`) : list(pair, count, count)
  const query = pick(['', '?', '?']) + pairs.join('&')
  const entries = [...new URLSearchParams(query)]
  const values = entries.filter(([key]) => key === 'a').map(([, value]) => value.slice(0, 1).replace(/[^1]/, 'x'))
  feature(`a is ${values.slice(-3)}`)
  feature(`starts ${query.slice(0, 2)}`)
  return { type: `Debug<ParseQuery<${literal(query)}>>`, expected: literal(Object.fromEntries(entries)) }
}
