import type { CellStatus, ClassData, DetailData, StudentData } from '../../classroom/output/report-data.ts'

export const STATUSES: Record<CellStatus, { mark: string; label: string }> = {
  passed: { mark: '✓', label: 'passed' },
  failed: { mark: '✗', label: 'failed a case' },
  error: { mark: '!', label: 'error in the file' },
  rejected: { mark: '§', label: 'broke a rule' },
  'over-limit': { mark: '∞', label: 'over a limit' },
  unattempted: { mark: '·', label: 'not attempted' },
  ungraded: { mark: '?', label: 'not graded' },
  'not-submitted': { mark: '–', label: 'not handed in' },
}

export interface Cell {
  challenge: ClassData['assignment']['challenges'][number]
  status: CellStatus
  points: number | null
  trips: number[]
  isOverridden: boolean
}

export interface Student extends Omit<StudentData, 'cells'> {
  place: number
  cells: Cell[]
}

const dataElements = (kind: string): Element[] => [...document.querySelectorAll(`script[data-kind="${kind}"]`)]
const dataIn = <Data>(script: Element | undefined): Data => JSON.parse(script?.textContent ?? '')

export const report: ClassData = dataIn(dataElements('class')[0])
export const { challenges, maxPoints } = report.assignment
export const students: Student[] = dataElements('student')
  .map(dataIn<StudentData>)
  .map((student, place) => ({
    ...student,
    place,
    cells: challenges.map((challenge, at) => {
      const [status, points, trips, isOverridden] = student.cells[at] ?? ['ungraded', null, []]
      return { challenge, status, points, trips, isOverridden: Boolean(isOverridden) }
    }),
  }))

export function percentage(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.floor(Number(((part / whole) * 100).toFixed(6)))
}

export function plural(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-GB')} ${noun}${amount === 1 ? '' : 's'}`
}

/** A submission's answers and feedback, which stay packed until they are wanted. */
export async function detailsOf(place: number): Promise<DetailData[]> {
  const packed = atob(dataIn(dataElements('pack')[Math.floor(place / report.packSize)]))
  const bytes = new Blob([Uint8Array.from(packed, (char) => char.charCodeAt(0))])
  const pack = await new Response(bytes.stream().pipeThrough(new DecompressionStream('deflate-raw'))).json()
  return pack[place % report.packSize]
}
