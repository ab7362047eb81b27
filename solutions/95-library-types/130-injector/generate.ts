import type { Generate } from 'typedrill'

const NAMES = ['bus', 'pin', 'busy', 'length', 'name', 'get', 'hen house', 'toString']
const SERVICES = ['number', 'string | null', 'boolean', 'Date', 'string[]', 'Promise<number>', 'undefined']

export const generate: Generate = ({ pick, some, list, among, literal, given, feature, chance }) => {
  const [fresh = '', stranger = '', ...names] = some(NAMES, 3, chance(0.1) ? 8 : 5)
  const types = new Map<string, string>()
  const add = (name: string) => {
    if (chance(0.25)) {
      types.set(name, given('declare class Clock { hour: number }'))
      return `.construct(${literal(name)}, ${types.get(name)})`
    }
    types.set(name, pick([...SERVICES, given('type Action = () => void')]))
    return `.provide(${literal(name)}, [], ${given(`declare const make: () => ${types.get(name)}`)})`
  }
  const house = given(`const house = container()${names.map(add).join('')}`)
  const needs: string[] = list(() => pick(names), 0, chance(0.1) ? 7 : 3)
  const needed = needs.map((name) => types.get(name) ?? '')
  const method = pick(['provide', 'construct'])
  let made = 'RegExp'
  const wire = (parameters: string[], listed = needs, name = fresh) => {
    const written = parameters.map((type, at) => `p${at}${type.startsWith('?') ? type : `: ${type}`}`).join(', ')
    if (method === 'provide') return `${house}.provide(${literal(name)}, ${literal(listed)}, (${written}) => /x/)`
    const statics = listed.length > 0 || chance(0.3) ? `static needs: readonly ${literal(listed)}; ` : ''
    made = given(`declare class Vent { ${statics}constructor(${written}); open: boolean }`)
    return `${house}.construct(${literal(name)}, ${made})`
  }
  const get = (from: string, name: string) => `${from}.get(${literal(name)})`
  const adds = (parameters: string[]) => ({ call: get(wire(parameters), fresh), expected: made })
  const cases = {
    adds: () => adds(needed),
    ignores: () => adds(needed.slice(0, -1)),
    wider: () => adds(needed.map(() => 'unknown')),
    'optional extra': () => adds([...needed, '?: URIError']),
    keeps: () => ({ call: get(wire(needed), names[0] ?? ''), expected: types.get(names[0] ?? '') }),
    handed: () => ({
      use: `${house}.provide(${literal(fresh)}, ${literal(needs)}, (...all) => { type Check = Expect<Equal<typeof all, [${needed.join(', ')}]>> })`,
      refused: false,
    }),
    'unknown service': () => ({ use: get(pick([wire(needed), 'container()']), stranger), refused: true }),
    'old container': () => ({ use: `${wire(needed)}; ${get(house, fresh)}`, refused: true }),
    'unknown need': () => ({ use: wire([], among(needs, pick([stranger, fresh]))), refused: true }),
    taken: () => ({ use: wire(needed, needs, pick(names)), refused: true }),
    'wants more': () => ({ use: wire([...needed, pick([...types.values(), 'unknown'])]), refused: true }),
    'wants another': () => ({ use: wire([...needed, 'URIError'], [...needs, pick(names)]), refused: true }),
    narrower: () => {
      const name = names.find((one) => /null|boolean/.test(types.get(one) ?? ''))
      return name ? { use: wire([types.get(name) === 'boolean' ? 'true' : 'string'], [name]), refused: true } : adds(needed)
    },
  }
  const [kind, draw] = pick(Object.entries(cases))
  feature(`${method} ${kind}`)
  if (needs.length > 5 && /handed|adds|another/.test(kind)) feature(`${method} ${kind}, many needs`)
  if (/wants more|handed|adds|ignores/.test(kind)) feature(`${method} ${kind}, ${Math.min(needs.length, 2)} needs`)
  return draw()
}
