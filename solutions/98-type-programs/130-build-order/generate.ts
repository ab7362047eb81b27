import type { Generate } from 'typedrill'

const names = ['core', 'log', 'db', 'auth', 'api', 'ui', 'app', 'docs']

export const generate: Generate = ({ int, list, pick, literal }) => {
  const packages = names.slice(0, int(1, names.length))
  // Most tables point only at earlier packages, and so have no cycle.
  const tangled = pick([false, false, true])
  const needs = new Map(
    packages.map((name, at) => [name, list(() => pick(['react', ...packages.slice(0, tangled ? undefined : at)]), 0, 3)]),
  )
  const stage = (name: string, path: string[]): number => {
    if (path.includes(name)) return Number.POSITIVE_INFINITY
    const below = needs.get(name)?.map((need) => stage(need, [...path, name]))
    return below ? Math.max(-1, ...below) + 1 : -1
  }
  const last = Math.max(...packages.map((name) => stage(name, [])))
  const members = (at: number): string[] => packages.filter((name) => stage(name, []) === at).map((name) => literal(name))
  return {
    type: `BuildOrder<${literal(Object.fromEntries([...needs].reverse()))}>`,
    expected: Number.isFinite(last)
      ? `[${Array.from({ length: last + 1 }, (_, at) => members(at).join(' | ')).join(', ')}]`
      : 'never',
  }
}
