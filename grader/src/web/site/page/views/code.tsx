import type { JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import { escapeControls } from '../../../../core/base/words.ts'
import { messageParts, type Piece, piecesOf } from '../editor/highlight.ts'

const spans = (pieces: readonly Piece[]): (JSX.Element | string)[] =>
  pieces.map(({ text, classes }) => (classes ? <span class={classes}>{text}</span> : text))

export function Code({ text, isType = false }: { text: string; isType?: boolean }): JSX.Element {
  return <code>{useMemo(() => spans(piecesOf(text, isType)), [text, isType])}</code>
}

/** `lit` is the number of a line to mark. */
export function CodeBlock({ text, lit }: { text: string; lit?: number | undefined }): JSX.Element {
  return <pre>{useMemo(() => linesOf(piecesOf(text.trimEnd()), lit), [text, lit])}</pre>
}

function linesOf(pieces: readonly Piece[], lit: number | undefined): JSX.Element[] {
  const lines: Piece[][] = [[]]
  for (const piece of pieces) {
    lines.at(-1)?.push(piece)
    if (piece.text === '\n') lines.push([])
  }
  return lines.map((line, at) => (
    <code
      class={at + 1 === lit ? 'code-line lit' : 'code-line'}
      style={{ '--indent': Math.min(/^ */.exec(line[0]?.text ?? '')?.[0].length ?? 0, 12) }}
    >
      {spans(line)}
    </code>
  ))
}

export function Message({ text }: { text: string }): JSX.Element {
  return <p class="message">{messageParts(text).map((part, at) => (at % 2 === 1 ? <code>{part}</code> : part))}</p>
}

/** A type with the stretch marked in which it differs from another, if they have much in common. */
function Contrasted({ text, other }: { text: string; other: string | undefined }): JSX.Element {
  const wordsOf = (type: string): string[] => escapeControls(type).match(/[\p{L}\p{N}_$]+|./gsu) ?? []
  const [own, theirs] = [wordsOf(text), wordsOf(other ?? '')]
  const most = Math.min(own.length, theirs.length)
  let [start, end] = [0, 0]
  while (start < most && own[start] === theirs[start]) start++
  while (end < most - start && own.at(-1 - end) === theirs.at(-1 - end)) end++
  const middle = own.slice(start, own.length - end).join('')
  if (start + end < 2 || middle === '') return <code>{own.join('')}</code>
  return (
    <code>
      {own.slice(0, start).join('')}
      <mark>{middle}</mark>
      {own.slice(own.length - end).join('')}
    </code>
  )
}

interface TypesProps {
  given?: string[] | undefined
  expected?: string | undefined
  actual?: string | undefined
  isFine?: boolean
}

export function Types({ given = [], expected, actual, isFine }: TypesProps): JSX.Element | null {
  if (given.length === 0 && expected === undefined && actual === undefined) return null
  return (
    <dl class="types">
      {given.length > 0 && <dt>given</dt>}
      {given.map((text) => (
        <dd>
          <Code text={text} />
        </dd>
      ))}
      {expected !== undefined && <dt>expected</dt>}
      {expected !== undefined && (
        <dd class="expected">
          <Contrasted text={expected} other={actual} />
        </dd>
      )}
      {actual !== undefined && <dt>got</dt>}
      {actual !== undefined && (
        <dd class={isFine ? '' : 'actual'}>
          <Contrasted text={actual} other={expected} />
        </dd>
      )}
    </dl>
  )
}
