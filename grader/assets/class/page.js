// What the report's scripts share. They are joined into one module, so their top-level names must differ.

export const STATUSES = {
  passed: { mark: '✓', label: 'passed' },
  failed: { mark: '✗', label: 'failed a case' },
  error: { mark: '!', label: 'error in the file' },
  rejected: { mark: '§', label: 'broke a rule' },
  'over-limit': { mark: '∞', label: 'over a limit' },
  unattempted: { mark: '·', label: 'not attempted' },
  ungraded: { mark: '?', label: 'not graded' },
}

const dataElements = (kind) => [...document.querySelectorAll(`script[data-kind="${kind}"]`)]
const dataOf = (kind) => dataElements(kind).map((script) => JSON.parse(script.textContent))

export const [report] = dataOf('class')
export const { challenges, maxPoints } = report.assignment
export const students = dataOf('student').map((student, place) => ({
  ...student,
  place,
  shownName: student.rosterName || student.name,
  percent: student.points === null ? null : percentage(student.points, maxPoints),
  cells: student.cells.map(([status, points, trips]) => ({ status, points, trips })),
}))

export function percentage(part, whole) {
  return whole === 0 ? 0 : Math.floor(Number(((part / whole) * 100).toFixed(6)))
}

export function plural(amount, noun) {
  return `${amount.toLocaleString('en-GB')} ${noun}${amount === 1 ? '' : 's'}`
}

export function byId(id) {
  return document.getElementById(id)
}

/** A child that is a string is always added as text. */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children.filter((child) => child !== false && child !== null && child !== undefined))
  return node
}

export function markOf(status) {
  return element('span', { className: `mark ${status}`, ariaHidden: 'true' }, STATUSES[status].mark)
}

/** A student's answers and feedback, which stay packed until they are wanted. */
export async function detailsOf({ place }) {
  const packed = atob(JSON.parse(dataElements('pack')[Math.floor(place / report.packSize)].textContent))
  const bytes = new Blob([Uint8Array.from(packed, (char) => char.charCodeAt(0))])
  const pack = await new Response(bytes.stream().pipeThrough(new DecompressionStream('deflate-raw'))).json()
  return pack[place % report.packSize]
}
