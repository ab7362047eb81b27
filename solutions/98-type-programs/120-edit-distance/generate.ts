import type { Generate } from 'typedrill'

export const keep = 80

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

export const generate: Generate = ({ list, pick, text, size, nearMiss, feature, literal, each, some, chance }) => {
  if (chance(0.1)) {
    // One word inside another, and runs of one letter, are where shortcuts slip.
    const [a = '', b = ''] = some(each(['a aaa', 'aba ababa', 'ab aabb', 'abc cab', 'ab ba', 'b abc']).split(' '), 2, 2)
    feature(`${a} to ${b}`)
    return { type: `EditDistance<'${a}', '${b}'>`, expected: literal(distance(a, b)) }
  }
  const letters = pick(['ab', 'abc', 'icon', 'calendrz'])
  const length = size('length', 0, 6, 10)
  const typed = text(letters, length, length)
  const edited = list(() => letters, 1, 3).reduce((word) => nearMiss(word, letters).toLowerCase(), typed).slice(0, 10)
  const name = pick([edited, edited, text(letters, 0, 7), typed.slice(1) + text(letters, 1, 1), [...typed].reverse().join('')])
  feature(`${distance(typed, name)} apart, longer ${Math.sign(typed.length - name.length)}, empty ${typed === '' || name === ''}`)
  return { type: `EditDistance<${literal(typed)}, ${literal(name)}>`, expected: literal(distance(typed, name)) }
}
