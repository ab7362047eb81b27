import { count, printableLine } from '../core/base/words.ts'
import { causeParagraphs, feedbackOn, provisionalNote, summaryOf } from '../core/report/challenge-text.ts'
import { commandLine, pathText, spaced, type TextStyle } from '../core/report/style.ts'
import { portablePath } from '../disk/paths.ts'
import type { ChallengeEntry } from '../suite/types.ts'
import { isSettled, type Standing } from './board.ts'
import { costLine } from './details.ts'
import type { Session } from './session.ts'

export interface PlainOutput {
  write(text: string): void
  warn(message: string): void
}

/** Watching without a terminal: a block for the starting challenge, then one for each verdict on a change. */
export function printVerdicts(session: Session, style: TextStyle, { write, warn }: PlainOutput): void {
  const due = new Set<ChallengeEntry>()
  let hasStarted = false
  let wasAllDone = false
  let separator = ''
  /** The last block's verdict, while its cost or its causes are still to come. */
  let open: Standing | undefined
  const print = (lines: readonly string[]): void => {
    write(`${separator}${lines.join('\n')}\n`)
    separator = '\n'
  }

  session.on('notice', warn)
  session.on('edit', (entry) => due.add(entry))
  session.on('change', (entry) => {
    if (!hasStarted && !session.isSeeking) {
      hasStarted = true
      due.add(session.current)
    }
    const standing = session.standing(entry)
    if (isSettled(standing) && due.delete(entry)) {
      if (standing.fault === undefined) print(blockOf(session, entry, style))
      else warn(`${entry.id} cannot be graded. ${standing.fault}`)
      open = standing
    }
    if (standing === open && standing.details) {
      const { causes = [], costs } = standing.details
      const cost = costLine(standing.details)
      if (cost) write(`  ${cost}\n`)
      if (costs?.alternatives.length) write(`  Other ways: ${commandLine(style, 'solution', entry.id)}\n`)
      const paragraphs = standing.result ? causeParagraphs({ ...standing.result, causes }, style) : []
      for (const lines of paragraphs) write(`\n${lines.map((line) => `  ${line}\n`).join('')}`)
      open = undefined
    }

    const { isAllDone, total } = session.progress
    const isCostDue = open === session.standing() && session.isPassed(session.current)
    if (isAllDone && isCostDue) return
    if (isAllDone && !wasAllDone) print([`All done: ${total} of ${count(total, 'challenge')} passed.`])
    wasAllDone = isAllDone
  })
}

function blockOf(session: Session, entry: ChallengeEntry, style: TextStyle): string[] {
  const { result } = session.standing(entry)
  if (!result) return []
  const pathOf = ({ templatePath }: ChallengeEntry): string =>
    pathText(portablePath(session.suite.root, templatePath), style)
  const summary = result.cases.length > 0 ? [summaryOf(result)] : []
  const heading = [`${printableLine(entry.id)} ${result.status}`, ...summary, pathOf(entry)].join('  ')
  const next = result.status === 'passed' ? session.nextUnsolved(entry) : undefined
  const isNextKnown = next && isSettled(session.standing(next))
  const provisional = result.provisionalCases ? [provisionalNote(result.provisionalCases)] : []
  const body = spaced([...feedbackOn(result, style), provisional, isNextKnown ? [`Next: ${pathOf(next)}`] : []])
  return [heading, ...body.map((line) => line && `  ${line}`)]
}
