import { errorMessage } from '../../core/base/errors.ts'
import { printable, printableLine } from '../../core/base/words.ts'
import { bar, PLAIN, pathText, spaced, type TextStyle } from '../../core/report/style.ts'
import { portablePath } from '../../disk/paths.ts'
import { hasSolution, readSolutions } from '../../suite/course/solutions.ts'
import { proseLines } from '../markdown.ts'
import { lessonLines, otherWaysLines, solutionLines, taskLines, titleLine } from '../pages.ts'
import type { Session } from '../session.ts'
import { challengePage, statusLine } from './challenge-page.ts'
import { cut, fold, keyLines, scrolled, spread } from './fit.ts'
import { listPage } from './list-page.ts'
import type { Size } from './terminal.ts'
import { sourcePane, TREE_KEYS, tracePage } from './trace-page.ts'
import type { View } from './view.ts'

/** The whole screen: exactly `rows` lines, none wider than `columns`. Brings the view's scroll within bounds. */
export function frameOf(session: Session, view: View, { columns, rows }: Size, base: TextStyle): string[] {
  const style = { ...base, width: Math.min(columns, PLAIN.width) }
  const head = header(session, view, style)
  const pane = view.tracer && !view.picker ? sourcePane(view.tracer.tree, style) : []
  const foot = [...pane, ...footer(session, view, style)]
  const room = Math.max(1, rows - head.length - foot.length - 2)
  const { lines, wanted } = body(session, view, room, style)
  const { top, shown } = scrolled(lines, wanted, room, style)
  view.pageRows = room
  if (!view.picker) view.scroll = top

  const all = [...head, ...shown, ...foot]
  // On a tiny screen, a question matters more than what it is about.
  return (view.question ? all.slice(-rows) : all.slice(0, rows)).map((line) => cut(line, columns))
}

/** Until the first unsolved challenge is found, the solved ones would only flash past. */
function isStarting(session: Session): boolean {
  return session.isSeeking && !session.standing().isSlow
}

function header(session: Session, { picker }: View, style: TextStyle): string[] {
  const { colors, width } = style
  if (picker) {
    const found = colors.dim(`${picker.matches.length} of ${session.suite.entries.length}`)
    return [spread(`${colors.bold('Search:')} ${printableLine(picker.query)}▏`, found, width)]
  }
  if (isStarting(session)) return [colors.bold('typedrill'), '']
  const { current, suite } = session
  const standing = session.standing()
  const title = standing.challenge ? titleLine(standing.challenge, style) : colors.bold(printableLine(current.id))
  const status = statusLine(standing, style)
  const top = spread(title, status, width)
  const path = colors.cyan(pathText(portablePath(suite.root, current.templatePath), style))
  return [...(top === title ? [title, status] : [top]), ...proseLines(path, width)]
}

function body(session: Session, view: View, room: number, style: TextStyle): { lines: string[]; wanted: number } {
  const { picker, tracer, scroll } = view
  if (picker) {
    const at = picker.selected ? picker.matches.indexOf(picker.selected) : 0
    return { lines: listPage(session, picker, style), wanted: at - Math.floor(room / 2) }
  }
  if (tracer) {
    const { tree, problem } = tracer
    const waiting = problem ? proseLines(printable(problem), style.width) : [style.colors.dim('Tracing…')]
    const { lines, at } = tree ? tracePage(tree, style) : { lines: waiting, at: 0 }
    return { lines, wanted: at - Math.floor(room / 2) }
  }
  const [before = [], hint = [], after = []] = parts(session, view, style).map((part) =>
    part.flatMap((line) => fold(line, style.width)),
  )
  const hintStart = before.length + Math.sign(before.length)
  // The hint comes into view with as much as fits of what is above it.
  const atHint = view.hintsShown > 0 ? Math.min(hintStart, hintStart + hint.length - room) : 0
  return { lines: spaced([before, hint, after]), wanted: scroll === 'hint' ? atHint : scroll }
}

function parts(session: Session, view: View, style: TextStyle): string[][] {
  const { current, suite } = session
  const { challenge, details } = session.standing()
  try {
    if (isStarting(session)) return [[style.colors.dim('Checking your answers…')]]
    if (view.page === 'solution') {
      const solutions = readSolutions(current)
      return [solutionLines(current.id, solutions, style), otherWaysLines(solutions, details?.costs, style)]
    }
    if (view.page === 'task' && challenge)
      return [taskLines(challenge, style), lessonLines(suite, current.track, style)]
    return challengePage(session, view.hintsShown, style)
  } catch (error) {
    return [proseLines(printable(errorMessage(error)), style.width)]
  }
}

function footer(session: Session, view: View, style: TextStyle): string[] {
  const { colors, width } = style
  const { passed, checking, total, isAllDone } = session.progress
  const note = isAllDone ? colors.green('  All done') : checking > 1 ? colors.dim(`  checking ${checking}…`) : ''
  const progress = `${bar(passed, total, Math.floor(width / 2), colors)} ${passed}/${total} passed${note}`
  const message = view.question ? `${view.question.text} (y/n)` : (view.notice ?? '')
  return [
    progress,
    ...proseLines(printableLine(message), width).map(colors.yellow),
    ...keyLines(keysOf(session, view), style),
  ]
}

function keysOf(
  session: Session,
  { picker, tracer, question, page }: View,
): (readonly [key: string, effect: string])[] {
  if (question) return []
  if (picker) return Object.entries({ type: 'to search', '↑↓': 'choose', Enter: 'open', Esc: 'back' })
  if (tracer)
    return Object.entries({
      ...TREE_KEYS,
      Tab: 'next case',
      e: 'edit',
      Esc: 'back',
      q: 'quit',
    })
  const status = session.standing().result?.status
  const keys = {
    Esc: page !== 'challenge' && 'back',
    h: page === 'challenge' && Boolean(session.standing().challenge?.hints.length) && 'hint',
    x: (status === 'failed' || status === 'passed' || status === 'error') && 'trace',
    e: 'edit',
    c: 'check',
    n: 'next',
    p: 'previous',
    l: 'list',
    t: page !== 'task' && 'task',
    s: page !== 'solution' && hasSolution(session.current) && 'solution',
    r: !session.suite.refusals?.reset && 'reset',
    q: 'quit',
  }
  return Object.entries(keys).flatMap(([key, effect]) => (effect ? [[key, effect] as const] : []))
}
