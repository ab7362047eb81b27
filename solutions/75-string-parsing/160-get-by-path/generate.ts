import type { Generate } from 'typedrill'

type Tree = number | { [key: string]: Tree }

const keys = ['air', 'bed', 'soil', '2']

const source = (tree: Tree): string =>
  typeof tree === 'number'
    ? String(tree)
    : `{ ${Object.entries(tree).map(([key, value]) => `${key}: ${source(value)}`).join('; ')} }`

export const generate: Generate = ({ int, list, pick, literal }) => {
  const draw = (depth: number): Tree =>
    depth === 0 ? int(0, 99) : Object.fromEntries(list(() => [pick(keys), draw(depth - 1)], 2, 4))
  const house = draw(int(1, 3))
  const path = list(() => pick(keys), 1, 3)
  const found = path.reduce<Tree | undefined>((tree, key) => (typeof tree === 'object' ? tree[key] : undefined), house)
  const type = `Get<${source(house)}, ${literal(path.join('.'))}>`
  return found === undefined ? { type: `${type} | undefined`, expected: 'undefined' } : { type, expected: source(found) }
}
