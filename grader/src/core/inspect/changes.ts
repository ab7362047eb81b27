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
  // Built from the end, so that the offsets of the changes still to be made hold.
  let done = ''
  let from = text.length
  for (const { start, end, text: put } of inOrder(changes).reverse()) {
    done = put + (end <= from ? text.slice(end, from) + done : done.slice(end - from))
    from = start
  }
  return text.slice(0, from) + done
}

/** Gives where an offset into the changed text was before. One inside new text goes to where that was put. */
export function offsetsBefore(changes: readonly Change[]): (offset: number) => number {
  let ordered: Change[] | undefined
  return (offset) => {
    ordered ??= inOrder(changes)
    let shift = 0
    for (const { start, end, text } of ordered) {
      if (offset - shift < start) break
      if (offset - shift < start + text.length) return start
      shift += text.length - (end - start)
    }
    return offset - shift
  }
}
