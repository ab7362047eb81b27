// `npm run pictures` draws docs/watch.svg from the real screen. It needs tmux.
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packageRoot } from '../src/disk/paths.ts'
import { copyTree, removeTree } from '../src/disk/tree.ts'
import { readSolution } from '../src/suite/course/solutions.ts'
import { openSuite } from '../src/suite/open.ts'
import { selectEntry } from '../src/suite/select.ts'
import { Pane } from './tmux.ts'

const ATTEMPT = 'export type MyPick<T, K extends keyof T> = { [P in keyof T & K]: T[P] }\n'
const CELL = { width: 9, height: 20 }
const MARGIN = 18
const INK = '#d8dee9'
const INKS: Record<number, string> = { 31: '#ff8080', 32: '#8bd88b', 33: '#ebcb8b', 35: '#d0a0e8', 36: '#7fd0e0' }
/** Fonts leave gaps between these, so they are drawn as shapes. */
const SHAPES: Record<string, { top: number; height: number; opacity: number }> = {
  '█': { top: 3, height: 14, opacity: 1 },
  '░': { top: 3, height: 14, opacity: 0.3 },
  '─': { top: 10, height: 1, opacity: 0.7 },
}

interface Pen {
  ink: string
  isBold: boolean
  isDim: boolean
}

const PLAIN_PEN: Pen = { ink: INK, isBold: false, isDim: false }

/** A learner who has solved everything before `pick`, and has just saved a near miss. */
async function capture(dir: string): Promise<string> {
  for (const name of ['challenges', 'solutions']) copyTree(join(packageRoot, name), join(dir, name))
  const suite = await openSuite(dir)
  const pick = selectEntry(suite, 'pick')
  const solved = suite.entries.indexOf(pick)
  for (const [at, entry] of suite.entries.entries()) {
    writeFileSync(entry.templatePath, at < solved ? readSolution(entry).text : suite.read(entry).starter)
  }
  const pane = new Pane([process.execPath, join(packageRoot, 'grader', 'bin', 'typedrill.js'), 'watch'], dir)
  try {
    await pane.see('unattempted', new RegExp(` ${solved}/\\d+ passed$`, 'm'))
    writeFileSync(pick.templatePath, ATTEMPT)
    await pane.see('failed', 'Mending this', 'expected')
    return pane.tmux('capture-pane', '-p', '-e')
  } finally {
    pane.close()
  }
}

function withCode(pen: Pen, code: number): Pen {
  if (code === 0) return PLAIN_PEN
  if (code === 1) return { ...pen, isBold: true }
  if (code === 2) return { ...pen, isDim: true }
  if (code === 22) return { ...pen, isBold: false, isDim: false }
  return code >= 30 && code <= 39 ? { ...pen, ink: INKS[code] ?? INK } : pen
}

/** Each word is stretched over its own cells, so that columns line up in any font. */
function element(run: string, column: number, row: number, { ink, isBold, isDim }: Pen): string {
  const [x, y, width] = [MARGIN + column * CELL.width, MARGIN + row * CELL.height, run.length * CELL.width]
  const shape = SHAPES[run.charAt(0)]
  const opacity = (isDim ? 0.65 : 1) * (shape?.opacity ?? 1)
  const paint = `fill="${ink}"${opacity < 1 ? ` opacity="${opacity.toFixed(2)}"` : ''}`
  if (shape) return `<rect x="${x}" y="${y + shape.top}" width="${width}" height="${shape.height}" ${paint}/>`
  const text = run.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return `<text x="${x}" y="${y + 15}" textLength="${width}" ${paint}${isBold ? ' font-weight="bold"' : ''}>${text}</text>`
}

function svgOf(screen: string): string {
  const lines = screen.trimEnd().split('\n')
  const elements: string[] = []
  let pen = PLAIN_PEN
  for (const [row, line] of lines.entries()) {
    let column = 0
    for (const [run, codes] of line.matchAll(/\p{Cc}\[([\d;]*)m|█+|░+|─+| +|[^\p{Cc}█░─ ]+/gu)) {
      if (codes !== undefined) {
        pen = codes.split(';').map(Number).reduce(withCode, pen)
        continue
      }
      if (run.trim()) elements.push(element(run, column, row, pen))
      column += run.length
    }
  }
  const [width, height] = [80 * CELL.width + 2 * MARGIN, lines.length * CELL.height + 2 * MARGIN]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>typedrill watch, showing advice and failing cases for an answer to the challenge pick</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#1c212b"/>`,
    `<g font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">`,
    ...elements,
    '</g>\n</svg>\n',
  ].join('\n')
}

const scratch = mkdtempSync(join(tmpdir(), 'typedrill-screenshot-'))
try {
  writeFileSync(join(packageRoot, 'docs', 'watch.svg'), svgOf(await capture(scratch)))
  console.log('Wrote docs/watch.svg')
} finally {
  removeTree(scratch)
}
