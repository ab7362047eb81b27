import type { Generate } from 'typedrill'
import { DIGITS, STRANGERS } from '../hex-digits.ts'

export const keep = 115

const groups = [8, 4, 4, 4, 12]

export const generate: Generate = ({ text, pick, nearMiss, feature, literal, padded }) => {
  const alphabet = pick([DIGITS, DIGITS, '0123456789', 'abcdef', '0'])
  const spell = (sizes: number[]): string => sizes.map((size) => text(alphabet, size, size)).join('-')
  const good = spell(groups)
  const [group, change] = [pick([0, 1, 2, 3, 4]), pick([-1, 1])]
  const resized = groups.with(group, (groups[group] ?? 0) + change)
  const at = pick([0, 7, 8, 9, 12, 13, 14, 17, 18, 19, 22, 23, 24, 30, 35])
  const [start, end] = pick([['', '-'], ['-', ''], ['', '-a'], ['', '-abc'], ['{', '}'], [' ', ''], ['', '\n'], ['a-', '']])
  const stranger = pick([...STRANGERS])
  const [kind, id] = pick([
    ['valid', good],
    [`group ${group} by ${change}`, spell(resized)],
    [`hyphen ${group % 4} moved`, spell(groups.map((size, place) => size + (place === group % 4 ? 1 : place === (group % 4) + 1 ? -1 : 0)))],
    [`no group ${group}`, spell(groups.toSpliced(group, 1))],
    [`a stranger at ${at}`, [...good].with(at, pick([...STRANGERS])).join('')],
    [`a hyphen and a digit change at ${at % 3}`, [...good].with(at, good[at] === '-' ? 'a' : '-').join('')],
    [`between ${start} and ${end}`, start + good + end],
    ['another layout', pick(['', good.replaceAll('-', ''), spell([12, 4, 4, 4, 8]), spell([4, 8, 4, 4, 12]), '----'])],
    [`the stranger ${stranger}`, [...good].with(pick([0, 10, 35]), stranger).join('')],
    ['padded', padded(good)],
    ['a near miss', nearMiss(good, STRANGERS)],
  ])
  feature(kind)
  return { type: `IsUuid<${literal(id)}>`, expected: literal(/^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/.test(id)) }
}
