import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, size, value, group, feature, union, given }) => {
  // A bare `undefined` is left out, as it cannot be told from a path that leads nowhere.
  const leaf = value({ also: ['unknown'], without: ['nullish'] })
  const results = [leaf]
  const path: string[] = []
  let type = leaf
  let isMissing = false
  // Built from the end of the path outwards.
  for (let left = size('keys', 1, 3, 10); left > 0; left--) {
    const name = pick(['air', 'air', 'first-floor', 'length', 'name'])
    const readonly = chance(0.25) ? 'readonly ' : ''
    const [kind, key, outer, absent] = pick([
      ['key', name, `{ ${readonly}'${name}': ${type}; fuel: 1 }`, 'wall'],
      ['optional key', name, `{ ${readonly}'${name}'?: ${type} }`, 'ai'],
      ['interface', name, given(`interface Room { '${name}': ${type} }`), 'Air'],
      ['number key', '2', `{ ${pick(['2', "'2'"])}: ${type} }`, '3'],
      ['array', pick(['0', '12']), `${readonly}${group(type)}[]`, 'air'],
      ['tuple', '1', `${readonly}[1, ${type}]`, '2'],
      ['tuple with a rest', '0', `${readonly}[${type}, ...1[]]`, 'air'],
      ['rest member', pick(['1', '5']), `${readonly}[1, ...${group(type)}[]]`, 'air'],
      ['optional member', '1', `${readonly}[1, ${group(type)}?]`, '2'],
    ])
    const other = pick(['', '', '', 'null', 'undefined', '{ roof: 1 }'])
    const isLost: boolean = !isMissing && chance(0.06)
    feature(isLost ? `missing from ${kind}` : `${kind} or ${other}`)
    if (path.length === 0) feature(`${kind} of ${/null$|undefined$/.exec(leaf)}`)
    if (other || kind.startsWith('optional')) results.push('undefined')
    isMissing ||= isLost
    path.unshift(isLost ? absent : key)
    type = other ? `${outer} | ${other}` : outer
  }
  return { type: `Get<${type}, '${path.join('.')}'>`, expected: isMissing ? ['undefined', 'never'] : union(results) }
}
