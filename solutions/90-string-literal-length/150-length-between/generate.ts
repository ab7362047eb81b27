import type { Generate } from 'typedrill'

export const keep = 85

export const generate: Generate = ({ phrase, int, pick, size, feature, literal, chance }) => {
  const [long = 0, least = 0, most = 0] = [[40, 40, 40], [40, 0, 39], [39, 40, 40]].find((edge) => size(`${edge}`, 0, 0, 1) > 0) ?? []
  if (long > 0) return { type: `LengthBetween<'${'a'.repeat(long)}', ${least}, ${most}>`, expected: literal(long >= least && long <= most) }
  const length = size('length', 0, 12, 40)
  const handle = phrase(length, length)
  const isSmall = length <= 3 && chance(0.6)
  const limit = (): number => isSmall ? pick([0, 1, 2, 3]) : Math.min(40, Math.max(0, pick([length - 1, length, length, length + 1, 0, 40, int(0, 40)])))
  const [min = 0, max = 0] = [limit(), limit()].sort((a, b) => a - b)
  feature(`${Math.sign(length - min)} from min, ${Math.sign(length - max)} from max, zeros ${[length, min, max].map((one) => one === 0)}`)
  if (isSmall) feature(`${length} in ${min} to ${max}`)
  feature(`digits ${[length, min, max].map((one) => String(one).length)}`)
  return { type: `LengthBetween<${literal(handle)}, ${min}, ${max}>`, expected: literal(length >= min && length <= max) }
}
