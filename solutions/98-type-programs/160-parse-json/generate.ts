import type { Generate } from 'typedrill'

export const keep = 180

const parses = (text: string): boolean => {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

const flaws = [
  ...['', ' ', '01', '-01', '+1', '.5', '-.5', '1.', '-', '--1', '- 1', '1.2.3', '0x1', '1 2', 'NaN', 'Infinity', '1n'],
  ...['\f1', '\v1', '1\0', '/**/1', '1//', '1,', '1;', '1_0', '"\\v"', '"\\N"'],
  ...['True', 'tru', 'nulll', 'undefined', 'toString', "'a'", '"a', '"a\\"', '"\\x"', '"\\\'"', '"\\0"', '"a""b"'],
  ...['[', ']', '[,]', '[1,]', '[,1]', '[1 2]', '[1,,2]', '[1}', '[]]', '[1:2]', '{', '{,}', '{]', '{"a"}', '{"a":}', '{"a" 1}'],
  ...['{"a":1,}', '{"a":1 "b":2}', '{"a":1]', '{a:1}', '{1:1}', '{null:1}', '{["a"]:1}', '{"a"::1}', '{}{}'],
]

/** Whether a text keeps clear of what the README rules out, and of an object twice in one array, which `Equal` may misjudge. */
function isAllowed(text: string): boolean {
  const strings = text.match(/"(\\.|[^"\\])*("|$)/gs) ?? []
  const bare = strings.reduce((rest, one) => rest.replace(one, '""'), text)
  const numbers = bare.match(/-?(0|[1-9]\d*)(\.\d+)?/g) ?? []
  const objects = parses(text) ? (JSON.stringify(JSON.parse(text)).match(/\{[^{}]*\}/g) ?? []) : []
  return (
    text.length <= 300 &&
    !strings.some((one) => /[\t\n\r]|\\u/.test(one)) &&
    !/\d[eE]/.test(bare) &&
    numbers.every((one) => String(Number(one)) === one || (one === '-0' && /-0\d/.test(bare))) &&
    new Set(objects.map((one) => [...one].sort().join(''))).size === objects.length
  )
}

export const generate: Generate = ({ int, list, pick, chance, text, size, nearMiss, feature, literal }) => {
  const space = (): string => (chance(0.15) ? pick([' ', '\t', '\n', '\r', ' \n']) : '')
  const string = (): string => `"${list(() => pick([...'fo ,]}:1', ...[...'"\\/bfnrt'].map((code) => `\\${code}`), '/', "'"]), 0, 3).join('')}"`
  const key = (): string => pick(['"a"', '"a"', '"b"', '"1"', '""', '"length"', '"constructor"', string()])
  const value = (depth: number): string => {
    const kind = depth === 0 ? 'leaf' : pick(['leaf', 'array', 'object'])
    if (kind === 'array') return `[${list(() => spaced(depth - 1), 0, 3).join(',') || space()}]`
    if (kind === 'object') return `{${list(() => `${space()}${key()}${space()}:${spaced(depth - 1)}`, 0, 3).join(',') || space()}}`
    return pick(['true', 'false', 'null', '0', '10', '-7', '0.5', '-0.25', String(int(0, 400) / 4), string(), string(), '"true"', '"1"'])
  }
  const spaced = (depth: number): string => space() + value(depth) + space()
  const large = [
    `[${'1,'.repeat(size('items', 0, 0, 140))}]`.replace(',]', ']'),
    `"${'a'.repeat(size('a string', 0, 0, 290))}"`,
    `"${'\\n'.repeat(size('escapes', 0, 0, 140))}"`,
    `${' '.repeat(size('spaces', 0, 0, 290))}[]`,
    size('depth', 0, 0, 1) > 0 ? '[{"a":[{"b":[{"c":1}]}]}]' : '',
    `{${Array.from({ length: size('keys', 0, 0, 36) }, (_, at) => `"k${at}":0`)}}`,
  ].find(({ length }) => length > 2)
  const sound = spaced(int(0, 2))
  const flaw = pick(flaws)
  const [before, after] = pick([['', ''], ['', ''], ['[', ']'], ['[1,', ']'], ['{"a":', '}'], ['{"a":', ',"a":1}']])
  const drawn = large ?? pick([sound, sound, sound, nearMiss(sound, ',:"[]{}\\1 '), before + flaw + after, before + flaw + after])
  const source = isAllowed(drawn) ? drawn : text('[]{},', 0, 3)
  if (source === before + flaw + after) feature(before === '' ? flaw : `a flaw after ${before} and before ${after}`)
  return { type: `ParseJson<${literal(source)}>`, expected: parses(source) ? literal(JSON.parse(source)) : 'never' }
}
