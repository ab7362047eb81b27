import { clip, count } from '../base/words.ts'
import type { Place, Step, Trace } from '../model/trace.ts'

/** A loop of more turns than these, and a list of more keys or members, is folded in the middle. */
const FIRST = 4
const LAST = 2
/** A row shows this much of a type. */
const SHORT = 80

/** One line of a trace's tree. */
export interface Row {
  /** Stays the same however the tree is opened. */
  id: string
  /** The row that closes this one. */
  parent: string | undefined
  depth: number
  /** A `turn` is a step that continues the one above it. A `detail` is a test or a branch. */
  kind: 'step' | 'turn' | 'detail' | 'note' | 'fold'
  text: string
  result?: string
  /** The code of the answer that it is about. */
  place: Place | undefined
  /** Absent for a row that has nothing to open. */
  isOpen?: boolean
  isWrong: boolean
}

interface Found {
  step: Step
  id: string
}

/** The rows that are in view. `isOpen` is asked of each that can open; the rest of a folded list counts as endlessly deep. */
export function rowsOf(trace: Trace, isOpen: (id: string, depth: number) => boolean): Row[] {
  const wrong = trace.wrong?.path.join('.')
  const leadsToWrong = ({ id, step }: Found): boolean =>
    wrong === id ||
    (`${wrong}.`.startsWith(`${id}.`) && !step.steps[Number(wrong?.slice(id.length + 1).split('.')[0])]?.continues)

  const listRows = (list: readonly Found[], parent: string | undefined, depth: number): Row[] => {
    const fold = `${list[0]?.id}…`
    const isFolded = list.length > FIRST + LAST + 2 && !isOpen(fold, Number.POSITIVE_INFINITY)
    const isShown = (found: Found, at: number): boolean =>
      !isFolded || at < FIRST || at >= list.length - LAST || leadsToWrong(found)
    let hidden = 0
    return list.flatMap((found, at) => {
      const { skipped = 0, member, key } = found.step
      hidden += skipped
      if (!isShown(found, at)) {
        hidden++
        return []
      }
      const noun = key ? 'more key' : member ? 'more member' : 'more step'
      const row = {
        id: isFolded ? fold : `${found.id}-`,
        parent,
        depth,
        kind: 'fold',
        place: undefined,
        isWrong: false,
      } as const
      const gap =
        hidden > 0 ? [{ ...row, text: `… ${count(hidden, noun)}`, ...(isFolded ? { isOpen: false } : {}) }] : []
      hidden = 0
      return [...gap, ...stepRows(found, parent, depth)]
    })
  }

  const stepRows = ({ step, id }: Found, parent: string | undefined, depth: number): Row[] => {
    const kind = step.continues ? 'turn' : 'step'
    const details = detailsOf(step)
    const inner = listOf(step.steps, `${id}.`)
    const canOpen = details.length + inner.length > 0
    const opened = canOpen && isOpen(id, depth)
    const head: Row = {
      ...{ id, parent, depth, kind, text: labelOf(step) },
      ...(isDropped(step) ? {} : { result: short(step.result) }),
      ...{ place: step.branch ?? step.place, isWrong: id === wrong },
      ...(canOpen ? { isOpen: opened } : {}),
    }
    if (!opened) return [head]
    const own = details.map((one, at) => ({ ...one, id: `${id}:${at}`, parent: id, depth: depth + 1, isWrong: false }))
    // A key's name is settled before its value.
    const ofValue = inner.findIndex((one) => !one.step.renames && !one.step.continues)
    const split = ofValue === -1 ? inner.length : ofValue
    return [
      head,
      ...listRows(inner.slice(0, split), id, depth + 1),
      ...own,
      ...listRows(inner.slice(split), id, depth + 1),
    ]
  }

  return listRows(listOf(trace.steps, ''), undefined, 0)
}

/** The ids to open at first: the way to the step that goes wrong, or else the first step. */
export function openAtFirst({ wrong, steps }: Trace): Set<string> {
  const path = wrong?.path ?? [0]
  const ids = new Set<string>()
  let inner: readonly Step[] = steps
  for (const [depth, index] of path.entries()) {
    inner = inner[index]?.steps ?? []
    // The next turn of a loop is a row beside this one, and not under it.
    if (!inner[path[depth + 1] ?? -1]?.continues) ids.add(path.slice(0, depth + 1).join('.'))
  }
  return ids
}

/** The steps, each followed by the later turns of its loop. */
function listOf(steps: readonly Step[], prefix: string): Found[] {
  const turns = (step: Step, id: string): Found[] => {
    const at = step.steps.length - 1
    const next = step.steps[at]
    return [{ step, id }, ...(next?.continues ? turns(next, `${id}.${at}`) : [])]
  }
  return steps.flatMap((step, at) => (step.continues ? [] : turns(step, prefix + at)))
}

export function isDropped({ renamed }: Step): boolean {
  return renamed === 'never'
}

export function labelOf({ call, member, key, renamed, renames }: Step): string {
  if (renames) return `as ${clip(call, 2 * SHORT)}`
  if (key === undefined) return member === undefined ? clip(call, 2 * SHORT) : `member ${short(member)}`
  return `key ${short(key)}${renamed === undefined ? '' : renamed === 'never' ? ', dropped' : ` as ${short(renamed)}`}`
}

export function short(type: string): string {
  return clip(type, SHORT)
}

type Detail = Pick<Row, 'kind' | 'text' | 'place'>

/** What happens in a step, in words: its tests, and what follows from them. */
export function detailsOf({ tests, inferred, gives, branch, place = branch, note }: Step): Detail[] {
  const valuesOf = (names: readonly string[]): string =>
    names.map((name) => `${name} = ${short(inferred[name] ?? '')}`).join(', ')
  const ofCall = Object.keys(inferred).filter((name) => !tests.some(({ captures }) => captures.includes(name)))
  const decided = tests.map(({ checked, pattern, holds, captures, place }): Detail => {
    const so = captures.length > 0 ? `, so ${valuesOf(captures)}` : ''
    const verb = holds ? 'extends' : 'does not extend'
    return { kind: 'detail', text: `${short(checked)} ${verb} ${short(pattern)}${so}`, place }
  })
  return [
    ...(ofCall.length > 0 ? [{ kind: 'detail', text: `infers ${valuesOf(ofCall)}`, place: undefined } as const] : []),
    ...decided,
    ...(gives === undefined ? [] : [{ kind: 'detail', text: `gives ${short(gives)}`, place } as const]),
    ...(note === undefined ? [] : [{ kind: 'note', text: note, place } as const]),
  ]
}
