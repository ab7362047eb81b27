import type { Generate } from 'typedrill'

type Tree = string | { [key: string]: Tree }

const source = (tree: Tree): string =>
  typeof tree === 'string'
    ? tree
    : `{ ${Object.entries(tree).map(([key, value]) => `${key}: ${source(value)}`).join('; ')} }`

const paths = (tree: Tree): string[] =>
  typeof tree === 'string'
    ? []
    : Object.entries(tree).flatMap(([key, value]) => [key, ...paths(value).map((path) => `${key}.${path}`)])

export const generate: Generate = ({ int, list, pick, literal }) => {
  const draw = (depth: number): Tree =>
    depth === 0
      ? pick(['string', 'boolean', 'Date', 'number | null'])
      : Object.fromEntries(list(() => [pick(['bib', 'club', 'pace', '10']), draw(int(0, depth - 1))], 1, 3))
  const entry = draw(int(1, 4))
  return { type: `Paths<${source(entry)}>`, expected: paths(entry).map((path) => literal(path)).join(' | ') }
}
