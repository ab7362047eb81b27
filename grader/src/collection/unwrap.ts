import { blankOut } from '../core/inspect/spans.ts'
import { outermost } from '../core/inspect/tokens.ts'

/**
 * Learners keep one file's names from another's by putting all of it in a block or a namespace. This takes that
 * off, unless it is the thing that is asked for. Every offset stays the same.
 */
export function unwrapped(text: string, asks: readonly string[]): string {
  if (!/^\s*(\{|(export )?(declare )?(namespace|module) )/m.test(text)) return text
  const { tokens, places } = outermost(text)
  const words = places.map((at) => tokens[at]?.text ?? '')
  const opening = words.findIndex(
    (word, at) =>
      word === '{' &&
      (at === 0 || /^(namespace|module)$/.test(words[at - 2] ?? '') || /^(;|['"].*)$/.test(words[at - 1] ?? '')),
  )
  if (opening < 0 || words.some((word) => word === '<' || word === 'function' || asks.includes(word))) return text
  const head = /(^| )((export )?(declare )?(namespace|module) \S+)$/.exec(words.slice(0, opening).join(' '))?.[2]
  const first = tokens[places[opening - (head?.split(' ').length ?? 0)] ?? 0]
  const open = tokens[places[opening] ?? 0]
  const close = tokens[(places[opening + 1] ?? tokens.length) - 1]
  if (!first || !open || close?.text !== '}') return text
  return blankOut(text, [
    { start: first.start, end: open.start + 1 },
    { start: close.start, end: close.start + 1 },
  ])
}
