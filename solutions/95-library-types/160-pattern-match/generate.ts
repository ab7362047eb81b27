import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, list, literal }) => {
  const fields: Record<string, (string | boolean)[]> = { phase: ['stop', 'ready', 'go'], bus: [true, false], arrow: ['left', 'right'] }
  const keys = Object.keys(fields)
  let left: Record<string, string | boolean>[] = [{}]
  for (const [key, values] of Object.entries(fields)) left = left.flatMap((row) => values.map((value) => ({ ...row, [key]: value })))
  const arm = () => {
    const row = pick(left)
    const named = [pick(keys), ...list(() => pick(keys), 1, 3)]
    const rest = left.filter((other) => named.some((key) => other[key] !== row[key]))
    if (rest.length === 0) return ''
    left = rest
    return `.with(${JSON.stringify(Object.fromEntries(named.map((key) => [key, row[key]])))}, () => null as never)`
  }
  const arms = list(arm, 1, 6).join('')
  const union = (values: unknown[]) => [...new Set(values)].map((value) => literal(value as string)).join(' | ')
  const value = `{} as { ${keys.map((key) => `${key}: ${union(fields[key] ?? [])}`).join('; ')} }`
  return {
    call: `match(${value})${arms}.otherwise((left) => [${keys.map((key) => `left.${key}`).join(', ')}] as const)`,
    expected: `readonly [${keys.map((key) => union(left.map((row) => row[key]))).join(', ')}]`,
  }
}
