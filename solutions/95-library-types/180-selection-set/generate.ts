import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, text, literal }) => {
  const gap = (min = 0) => text(' \n,', min, 1)
  const leaves: Record<string, string> = { id: 'number', tag: 'string | null' }
  const wrappers: Record<string, (type: string) => string> = {
    core: (type) => type,
    arms: (type) => `${type}[]`,
    halo: (type) => `${type} | null`,
  }
  const graphType = (depth: number): string => {
    const inner = depth === 0 ? [] : Object.entries(wrappers).map(([name, wrap]) => [name, wrap(graphType(depth - 1))])
    return `{ ${[...Object.entries(leaves), ...inner].map(([name, type]) => `${name}: ${type}`).join('; ')} }`
  }
  const selection = (depth: number): [text: string, type: string] => {
    const names = list(() => pick(Object.keys(depth === 0 ? leaves : { ...leaves, ...wrappers })), 1, 3)
    const fields = names.map((name, index) => {
      const key = names.indexOf(name) < index || pick([true, false, false]) ? `f${index}` : name
      const head = key === name ? name : `${key}${gap()}:${gap()}${name}`
      const wrap = wrappers[name]
      if (!wrap) return [`${head}${gap(1)}`, `${key}: ${leaves[name]}`]
      const [inside, type] = selection(depth - 1)
      return [`${head}${gap()}{${gap()}${inside}}`, `${key}: ${wrap(type)}`]
    })
    return [fields.map(([field]) => field).join(''), `{ ${fields.map(([, type]) => type).join('; ')} }`]
  }
  const depth = int(0, 2)
  const [asked, type] = selection(depth)
  const reply = `graph<${graphType(depth)}>(async () => ({})).ask(${literal(asked)})`
  return { call: `${reply}.then((data) => data as MergeInsertions<typeof data>)`, expected: `Promise<${type}>` }
}
