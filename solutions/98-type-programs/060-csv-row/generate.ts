import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, literal }) => {
  const fields = list(() => text('fig ,"\\', 0, 6), 1, 8)
  const write = (value: string): string => {
    const quoted = `"${value.replaceAll('"', '""')}"`
    return /^"|,/.test(value) ? quoted : pick([value, quoted])
  }
  const flaw = pick(['', '', '', '', ',"open', ',"shut"x'])
  return { type: `CsvRow<${literal(fields.map(write).join(',') + flaw)}>`, expected: flaw ? 'never' : literal(fields) }
}
