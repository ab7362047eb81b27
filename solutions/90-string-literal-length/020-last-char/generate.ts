import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, size, feature, union, literal }) => {
  const seat = (): string => {
    const length = size('length', 0, 11, 40)
    return phrase(length, length)
  }
  const seats = list(seat, 1, pick([1, 1, 3]))
  for (const seat of seats) if (/.[^ -~]$/su.test(seat)) feature(`ends in ${[...seat].at(-1)}`)
  const lasts = seats.flatMap((one) => [...one].slice(-1).map(literal))
  return { type: `LastChar<${union(seats.map(literal))}>`, expected: union(lasts) }
}
