import type { Generate } from 'typedrill'

// For the method, the space, the resource and the id.
const slips = [
  ['get', 'Get', 'PATCH', 'HEAD', '', ' GET', 'XGET'],
  ['', '  ', '\t'],
  ['drills', '//drills', '/Drills', '/drillss', '/saws', '/', '/api/drills'],
  ['/', '/new', '/7a', '/a7', '/7/', '/7/parts', '/7/8', '7', '//7', '/7?all'],
]

export const generate: Generate = ({ pick, some, chance, feature, union, given, literal }) => {
  const resources = some(['drills', 'drill', 'saw-blades', 'powerTools', 'tools/hire'], 1, 2)
  const type = `Route<${union(resources.map(literal))}>`
  if (chance(0.01)) return { use: `const route: ${type} = ${given('declare const typed: string')}`, refused: true }
  const id = pick(['', '', '/0', '/7', '/10', '/1234567890123'])
  const parts = [pick(['GET', 'POST', 'PUT', 'DELETE']), ' ', `/${pick(resources)}`, id]
  const at = pick([0, 1, 2, 3])
  const slip = pick(slips[at] ?? [])
  const route = (chance(0.5) ? parts : parts.with(at, slip)).join('')
  feature(route === parts.join('') ? `${parts[0]} ${id}` : `${slip} at ${at}, ${id === ''}`)
  const names = resources.join('|')
  const isRoute = new RegExp(`^((GET|POST) /(${names})|(GET|PUT|DELETE) /(${names})/\\d+)$`).test(route)
  return { use: `const route: ${type} = ${literal(route)}`, refused: !isRoute }
}
