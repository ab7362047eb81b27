import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { clip } from '../../core/base/words.ts'
import type { Place, Trace } from '../../core/model/trace.ts'
import { PLAIN } from '../../core/report/style.ts'
import { formatTrace } from '../../core/report/trace-text.ts'
import { openAtFirst, rowsOf } from '../../core/trace/rows.ts'
import type { TraceRow, TraceTree } from '../extension/protocol.ts'
import { Lines } from './ranges.ts'

const LONGEST_TYPE = 200

/** A trace as rows that know their code. `uri` and `text` are those of the first file. */
export function traceTree(trace: Trace, uri: string, text: string): TraceTree {
  const files = new Map<string | undefined, Lines>([[undefined, new Lines(text)]])
  const locate = ({ file, ...place }: Place): TraceRow['location'] => {
    const lines = files.get(file) ?? new Lines(textAsItIs(file))
    files.set(file, lines)
    return { uri: file === undefined ? uri : pathToFileURL(file).href, range: lines.rangeAt(place) }
  }
  const open = openAtFirst(trace)
  const top: TraceRow[] = []
  const byId = new Map<string | undefined, TraceRow>()
  for (const { id, parent, kind, text, result, place, isWrong } of rowsOf(trace, () => true)) {
    const wrong = isWrong ? trace.wrong?.reason : undefined
    const row = { id, kind, text, result, wrong, location: place && locate(place), isOpen: open.has(id), rows: [] }
    byId.set(id, row)
    ;(byId.get(parent)?.rows ?? top).push(row)
  }
  const short = (type: string): string => clip(type, LONGEST_TYPE)
  const heading = [
    `${short(trace.expression)} gives ${short(trace.result)}.`,
    ...(trace.holds === false && trace.expected !== undefined ? [`Expected ${short(trace.expected)}.`] : []),
    ...trace.notes,
  ]
  return { text: formatTrace(trace, text, PLAIN), heading: heading.join('\n'), rows: top }
}

/** With its own line ends, since the length of a place counts them. */
function textAsItIs(path = ''): string {
  try {
    return readFileSync(path, 'utf8').replace(/^\uFEFF/, '')
  } catch {
    return ''
  }
}
