import type { Generate } from 'typedrill'

export const keep = 70

export const generate: Generate = ({ phrase, list, pick, size, union, literal }) => {
  const seat = (): string => {
    const length = size('length', 0, 11, 40)
    return phrase(length, length)
  }
  const seats = list(seat, 1, pick([1, 1, 3]))
  const lasts = seats.flatMap((one) => [...one].slice(-1).map(literal))
  return { type: `LastChar<${union(seats.map(literal))}>`, expected: union(lasts) }
}
