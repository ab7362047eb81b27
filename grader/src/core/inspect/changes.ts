import type { Span } from '../model/program.ts'

/** Text to put in place of a span. An empty span inserts it. */
export interface Change extends Span {
  text: string
  /** For one of a pair of insertions, how far away the other is: ahead if positive. It keeps pairs nested. */
  reach?: number
}

export function insertion(offset: number, text: string): Change {
  return { start: offset, end: offset, text }
}

/** In the order of the text. At one offset, pairs close from the inside out, then others open from the outside in. */
function inOrder(changes: readonly Change[]): Change[] {
  const keyed = changes.map((change, at) => {
    const { reach = 0 } = change
    return { change, side: Math.sign(reach) || 2, reach, turn: reach > 0 ? -at : at }
  })
  return keyed
    .sort(
      (a, b) =>
        a.change.start - b.change.start ||
        a.side - b.side ||
        b.reach - a.reach ||
        a.change.end - b.change.end ||
        a.turn - b.turn,
    )
    .map(({ change }) => change)
}

export function applied(text: string, changes: readonly Change[]): string {
  return inOrder(changes).reduceRight(
    (result, change) => result.slice(0, change.start) + change.text + result.slice(change.end),
    text,
  )
}

/** Where an offset into the changed text was before. One inside new text goes to where that was put. */
export function offsetBefore(changes: readonly Change[], offset: number): number {
  let shift = 0
  for (const { start, end, text } of inOrder(changes)) {
    if (offset - shift < start) break
    if (offset - shift < start + text.length) return start
    shift += text.length - (end - start)
  }
  return offset - shift
}
