import type { Command } from 'commander'
import { count, printableLine } from '../../core/base/words.ts'
import { MARKS, markOf, spaced } from '../../core/report/style.ts'
import { gradeSuite } from '../../runner/grade.ts'
import { selectEntries } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { cacheOption } from '../options.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { warn, withProgress } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'list', 'list the challenges, and how each one stands', [
    ['list', 'the whole course'],
    ['list tuples', 'one track'],
  ])
    .argument('[track]', 'a track, by id or path (default: all)')
    .addOption(cacheOption())
    .action((track, flags) => runList(track, flags, context))
}

interface ListFlags extends PracticeFlags {
  cache: boolean
}

async function runList(track: string | undefined, flags: ListFlags, context: Context): Promise<void> {
  const { suite, style, suggest, print } = await openPractice(flags, context)
  const { colors } = style
  const ids = track === undefined ? [] : [track]
  const challenges = selectEntries(suite, ids).map((entry) => suite.read(entry))
  const report = await withProgress('Checking', (onProgress) =>
    gradeSuite(suite, { ids, onProgress, causes: false, cache: flags.cache }),
  )
  warn(report.warnings)
  const statuses = new Map(report.challenges.map(({ id, status }) => [id, status]))
  const idWidth = Math.max(...challenges.map(({ id }) => id.length))

  const sections = report.tracks.map(({ id: trackId, passed, total }) => [
    `${colors.bold(printableLine(trackId))}  ${colors.dim(`${passed}/${total} passed`)}`,
    ...challenges
      .filter((challenge) => challenge.track === trackId)
      .map(({ id, difficulty, title }) => {
        const status = statuses.get(id) ?? 'unattempted'
        const cells = [id.padEnd(idWidth), status.padEnd(11), difficulty.padEnd(7), title].map(printableLine)
        return `  ${markOf(status, colors)} ${cells.with(1, colors[MARKS[status].color](cells[1])).join('  ')}`
      }),
  ])
  const next = report.challenges.find(({ status }) => status !== 'passed')
  const total = `${report.score.passed} of ${count(report.score.total, 'challenge')} passed.`
  print(spaced([...sections, [total, ...(next ? [suggest('Next', `show ${next.id}`)] : [])]]))
}
