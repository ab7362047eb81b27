import type { Generate } from 'typedrill'

function pad(value: number, width: number): string {
  return String(value).padStart(width, '0')
}

function isRealDate(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`)
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text)
}

export const generate: Generate = ({ int, pick, literal }) => {
  const year = int(0, 99) * 100 + pick([0, int(0, 24) * 4, int(0, 99)])
  const month = pick([...Array(14).keys()])
  const day = pick([int(0, 28), 29, 30, 31, 31, 32])
  const date = `${pad(year, 4)}-${pick(['02-29', `${pad(month, 2)}-${pad(day, 2)}`])}`
  return { type: `IsIsoDate<${literal(date)}>`, expected: literal(isRealDate(date)) }
}
