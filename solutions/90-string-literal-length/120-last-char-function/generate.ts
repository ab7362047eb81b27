import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, chance, size, feature, among, union, given, literal }) => {
  const hand = (): string => {
    const length = size('length', 0, 11, 40)
    return phrase(length, length)
  }
  const hands = list(hand, 1, pick([1, 1, 3]))
  for (const one of hands) if (/.[^ -~]$/su.test(one)) feature(`ends in ${[...one].at(-1)}`)
  const named = (members: string[]): string => given(`declare const cards: ${union(members)}`)
  if (chance(0.02)) return { call: `lastChar(${named(['string'])})`, expected: 'string' }
  if (chance(0.08)) {
    const stranger = pick(['number', '7', 'null', 'undefined', 'string[]', '{ length: 3 }'])
    return { use: `lastChar(${named(pick([[stranger], among(hands.map(literal), stranger)]))})`, refused: true }
  }
  const cards = hands.length === 1 ? literal(hands[0]) : named(hands.map(literal))
  return { call: `lastChar(${cards})`, expected: union(hands.map((one) => literal([...one].at(-1) ?? ''))) }
}
