import type { Generate } from 'typedrill'

export const keep = 180

function fieldsOf(line: string): string[] | undefined {
  const [, quoted, bare, comma, rest = ''] = /^(?:"((?:[^"]|"")*)"|(?!")([^,]*))(?:(,)(.*))?$/.exec(line) ?? []
  const value = quoted?.replaceAll('""', '"') ?? bare
  const others = comma ? fieldsOf(rest) : []
  return value === undefined || !others ? undefined : [value, ...others]
}

export const generate: Generate = ({ list, pick, text, size, nearMiss, feature, literal }) => {
  const write = (value: string): string => {
    const quoted = `"${value.replaceAll('"', '""')}"`
    return /^"|,/.test(value) ? quoted : pick([value, quoted])
  }
  const large = [
    '"a",'.repeat(size('quoted fields', 0, 0, 48)),
    ','.repeat(size('fields', 0, 0, 59)),
    ...['""', ',', 'a'].map((char) => `"${char.repeat(size(`quoted ${char}`, 0, 0, 98))}"`.replace(/^""$/, '')),
    'a"'.repeat(size('bare quotes', 0, 0, 99)),
  ].join('')
  const sound = list(() => write(text('fi1 ,,""\\\'', 0, 4)), 1, 4).join(',')
  const short = text('a ,""', 0, 5)
  const line = large || pick([sound, sound, nearMiss(sound, ' ,"\\x'), short, short, `"${text('a', 0, 1)}"${pick([' ', '  ', 'x'])}${pick(['', ',b'])}`])
  if (/^"\w*"[^",]/.test(line)) feature(`after a closing quote, ${/"( *)(,|$)?[^"]*$/.exec(line)?.slice(1)}`)
  if (line.length <= 4 && /^[a,"]*$/.test(line)) feature(line)
  return { type: `CsvRow<${literal(line)}>`, expected: fieldsOf(line) ? literal(fieldsOf(line)) : 'never' }
}
