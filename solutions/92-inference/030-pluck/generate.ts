import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const trees = list(() => ({ girth: int(50, 140), variety: pick(['russet', 'pippin', 'codlin']) }), 1, 6)
  const key = pick(['girth', 'variety'])
  const records = trees.map(({ girth, variety }) => `{ girth: ${girth}, variety: ${literal(variety)} }`)
  return {
    call: `pluck([${records.join(', ')}] as const, ${literal(key)})`,
    expected: `(${trees.map((tree) => literal(tree[key])).join(' | ')})[]`,
  }
}
