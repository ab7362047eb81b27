import type { Generate } from 'typedrill'

export const keep = 140

function expand(glob: string): string[] {
  const [, before, options = '', after] = /^(.*?)\{(.*?)\}(.*)$/.exec(glob) ?? []
  return before === undefined ? [glob] : options.split(',').flatMap((option) => expand(before + option + after))
}

function isAllowed(glob: string): boolean {
  const isSegment = (segment: string): boolean => segment === '**' || (segment !== '' && !segment.includes('**'))
  return glob.length <= 40 && glob.split('{').length <= 4 && expand(glob).every((one) => one.split('/').every(isSegment))
}

function matches(path: string, glob: string): boolean {
  const sources: Record<string, string> = { '**/': '([^/]+/)*', '*': '[^/]*', '?': '[^/]' }
  const source = `${glob}/`.replace(/\*\*\/|\W/g, (token) => sources[token] ?? `\\${token}`)
  return new RegExp(`^${source}$`).test(`${path}/`)
}

export const generate: Generate = ({ int, list, pick, chance, text, size, nearMiss, feature, literal }) => {
  const name = (): string => text(pick(['ab', 'ab', 'aA.-,[\\']), 1, 4)
  const long = 'a'.repeat(size('one name', 0, 0, 56))
  const names = long ? [`${long}.b`] : list(name, 1, pick([1, 2, 3])).concat(Array(size('segments', 0, 0, 5)).fill('a'))
  // A star that stands for a stretch of the name must often pass over a place where what follows it seems to match.
  const blur = (one: string): string => {
    const [from = 0, to = 0] = long ? [1, long.length] : [int(0, one.length), int(0, one.length)].sort()
    const [before, inside, after] = [one.slice(0, from), one.slice(from, to), one.slice(to)]
    const option = inside.replaceAll(',', '?')
    const [kind, glob] = pick([
      ['plain', one],
      ['star', `${before}*${after}`],
      ['two stars', `*${inside}${inside ? '*' : ''}`],
      ['mark', before + '?'.repeat(inside.length) + after],
      ['star and mark', `${before}${pick(['*?', '?*'])}${after}`],
      ['options', `${before}{${pick([option, `b,${option}`, `${option},b`, `b,,${option}`, `a/b,${option}`, `a?,*,b`])}}${after}`],
      ['any segments', pick(['**', `**/${one}`, `${one}/**`, `**/**/${one}`, `{**,b}`])],
    ])
    feature(`${kind}, repeats ${after !== '' && inside.includes(after.charAt(0))}`)
    return glob
  }
  const drawn = names.map(blur).join('/')
  const glob = isAllowed(drawn) ? drawn : pick(['*', '**', '*/*'])
  const whole = names.join('/')
  const other = pick([nearMiss(whole, 'ab/.'), nearMiss(whole, 'ab/.'), `${whole}/a`, `b/${whole}`, `${whole}/${whole}`, names.slice(1).join('/')])
  const isPath = other.length <= 60 && /^[^/]+(\/[^/]+){0,7}$/.test(other)
  const path = isPath && chance(0.6) ? other : whole
  return { type: `MatchesGlob<${literal(path)}, ${literal(glob)}>`, expected: literal(expand(glob).some((one) => matches(path, one))) }
}
