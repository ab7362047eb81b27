import type { Generate } from 'typedrill'

const distance = (a: string, b: string): number => {
  const known = new Map<string, number>()
  const from = (i: number, j: number): number => {
    if (i === a.length || j === b.length) return a.length - i + b.length - j
    const cost =
      known.get(`${i} ${j}`) ??
      Math.min(from(i + 1, j) + 1, from(i, j + 1) + 1, from(i + 1, j + 1) + (a[i] === b[j] ? 0 : 1))
    known.set(`${i} ${j}`, cost)
    return cost
  }
  return from(0, 0)
}

export const generate: Generate = ({ pick, text, literal }) => {
  const letters = pick(['ab', 'icon', 'calendr'])
  const [typed, name] = [text(letters, 0, 10), text(letters, 0, 10)]
  return { type: `EditDistance<${literal(typed)}, ${literal(name)}>`, expected: literal(distance(typed, name)) }
}
