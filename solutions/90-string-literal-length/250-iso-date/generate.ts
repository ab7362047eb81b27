import type { Generate } from 'typedrill'

export const keep = 230

function pad(value: number, width: number): string {
  return String(value).padStart(width, '0')
}

function isRealDate(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`)
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text)
}

export const generate: Generate = ({ int, pick, nearMiss, feature, literal, padded }) => {
  const year = pad(pick([0, 4, 100, 1900, 2000, 2024, 9999, int(0, 9999)]), 4)
  const month = pad(pick([...Array(14).keys()]), 2)
  const day = pick(['00', '01', '10', '20', '28', '29', '30', '31', '32', '40'])
  // Whether two digits divide by 4 hangs on the last, and on whether the first is odd.
  const pair = pad(pick([...Array(25).keys()].map((quarter) => quarter * 4).concat(2, 6, 10, 14, 18, 21, 58, 90)), 2)
  const anyDay = pad(pick([...Array(28).keys()]) + 1, 2)
  const good = `${year}-${pick(['01', '12'])}-${pick(['05', '28'])}`
  const [at, stranger] = [pick([...Array(10).keys()]), pick([...'a -+.e/'])]
  const [kind, date] = pick([
    [Number(day) >= 30 && Number(day) <= 31 ? `${month}-${day}` : `day ${day}`, `${year}-${month}-${day}`],
    [`month ${month}`, `${year}-${month}-${day === '00' ? '01' : '31'}`],
    [`year ${pair}`, `${pick(['19', '20', '00'])}${pair}-02-29`],
    [`century ${pair}`, `${pair}00-02-29`],
    [`a stranger at ${at}`, [...good].with(at, stranger).join('')],
    ['another form', pick(['', year, good.slice(0, 7), `${good}-01`, `${good}T00:00`, `-${good}`, `1e10${good.slice(4)}`, `0x1f${good.slice(4)}`])],
    ['a leap day in no year', `${pick(['', '24', '024', '12024', 'ab24', '-024', '2 24'])}-02-29`],
    ['padded', padded(good)],
    [`day ${anyDay}`, `${year}-${pick(['01', '02', '04'])}-${anyDay}`],
    ['a near miss', nearMiss(good, '01 -')],
  ])
  feature(kind)
  return { type: `IsIsoDate<${literal(date)}>`, expected: literal(isRealDate(date)) }
}
