import type { Generate } from 'typedrill'

export const keep = 80

export const generate: Generate = ({ keys, member, pick, chance, size, feature, given }) => {
  const count = size('keys', 0, 3, 12)
  const settings = keys(count, count, ['plain', 'built-in', 'inherited', 'quoted']).map(({ type: key }) => ({ key, type: member({ also: ['unknown'] }) }))
  const set = ({ key, type }: { key: string; type: string }): string => `.set(${key}, ${given(`declare const value: ${type}`)})`
  const chain = `new Builder()${settings.map(set).join('')}`
  if (chance(0.03)) return { use: `${chain}.set(${pick(['0', '7'])}, 1)`, refused: true }
  if (count > 0 && chance(0.3)) {
    const again = count > 3 ? (settings[0] ?? pick(settings)) : pick(settings)
    feature(`again after ${/^(null|undefined|unknown)$/.exec(again.type)}`)
    return { use: chain + set({ key: again.key, type: pick([again.type, member()]) }), refused: true }
  }
  
  const built = given(`const built = ${chain}.build()`)
  return { type: `Debug<typeof ${built}>`, expected: `{ ${settings.map(({ key, type }) => `${key}: ${type}`).join('; ')} }` }
}
