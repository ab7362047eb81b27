import type { Generate } from 'typedrill'

export const keep = 70

export const generate: Generate = ({ char, list, int, pick, chance, size, among, feature, union, literal }) => {
  const [end, least, most] = [['a', 40, 40], ['a', 0, 39], ['b', 0, 40]].find((edge) => size(`${edge}`, 0, 0, 1) > 0) ?? []
  if (end) return { type: `IsStringOf<'${'a'.repeat(39)}${end}', 'a', ${least}, ${most}>`, expected: literal(least === 40) }
  const allowed = list(char, 1, 4)
  const length = size('length', 0, 11, 40)
  const good = list(() => pick(allowed), length, length)
  const odd = pick([char(), pick(allowed).toUpperCase()[0] ?? '', pick(allowed).toLowerCase()[0] ?? ''].filter((one) => !/^\p{Cs}$/u.test(one)))
  const sequence = length > 0 && chance(0.3) ? among(good.slice(1), odd) : good
  const limit = (): number => Math.min(40, Math.max(0, pick([length - 1, length, length, length + 1, 0, 40, int(0, 40)])))
  const [min = 0, max = 0] = [limit(), limit()].sort((a, b) => a - b)
  feature(`${Math.sign(length - min)} from min, ${Math.sign(length - max)} from max, zeros ${[length, min, max].map((one) => one === 0)}`)
  const isClean = sequence.every((one) => allowed.includes(one))
  if (!isClean) feature(`a stranger first ${sequence[0] === odd}, last ${sequence.at(-1) === odd}, within ${length >= min && length <= max}`)
  const type = `IsStringOf<${literal(sequence.join(''))}, ${union(allowed.map(literal))}, ${min}, ${max}>`
  return { type, expected: literal(isClean && length >= min && length <= max) }
}
