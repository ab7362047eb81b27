import { type Command, InvalidArgumentError, Option } from 'commander'
import { count, didYouMean, listOf, printableLine } from '../../core/base/words.ts'
import { nextChallenge } from '../../core/learning/next.ts'
import { type Challenge, POINTS } from '../../core/model/challenge.ts'
import type { Status } from '../../core/model/result.ts'
import { formatJson } from '../../core/report/json.ts'
import { MARKS, markOf, spaced } from '../../core/report/style.ts'
import { progressOnDisk } from '../../practice/progress.ts'
import { gradeSuite } from '../../runner/grade.ts'
import { selectEntries } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { cacheOption } from '../options.ts'
import { openPractice, type Practice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { warn, withProgress } from '../terminal.ts'

const UNSOLVED = 'unsolved'
const DIFFICULTIES = Object.keys(POINTS)
const STATUSES = [...Object.keys(MARKS), UNSOLVED]

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'list', 'list the challenges, and how each one stands', [
    ['list', 'the whole course'],
    ['list tuples', 'one track'],
    ['list --difficulty hard,extreme --status unsolved', 'the hard ones that are left'],
  ])
    .argument('[track...]', 'tracks, by id or path (default: all)')
    .option('--difficulty <levels>', `only these, with commas between: ${DIFFICULTIES.join(', ')}`, among(DIFFICULTIES))
    .option('--status <statuses>', `only these, with commas between: ${STATUSES.join(', ')}`, among(STATUSES))
    .addOption(new Option('--format <name>', 'the kind of list').choices(['text', 'json']).default('text'))
    .addOption(cacheOption())
    .action((words, flags) => runList(words, flags, context))
}

/** A parser for a flag that takes several values, and may be given again. */
function among(choices: readonly string[]): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    const values = text.toLowerCase().match(/[^\s,]+/g) ?? ['']
    const unknown = values.find((value) => !choices.includes(value))
    if (unknown === undefined) return [...earlier, ...values]
    throw new InvalidArgumentError(
      `"${unknown}" is not one of ${listOf(choices, 'or')}.${didYouMean(unknown, choices)}`,
    )
  }
}

interface ListFlags extends PracticeFlags {
  difficulty?: string[]
  status?: string[]
  format: 'text' | 'json'
  cache: boolean
}

type Row = Pick<Challenge, 'id' | 'title' | 'track' | 'difficulty'> & {
  status: Status
  points: number
  maxPoints: number
}

async function runList(words: string[], flags: ListFlags, context: Context): Promise<void> {
  const practice = await openPractice(flags, context)
  const { suite } = practice
  // In `--difficulty easy hard`, and in PowerShell's `easy,hard`, the second value arrives where a track would.
  const strays = (given: string[] | undefined, choices: string[]): string[] =>
    words.filter((word) => given && choices.includes(word))
  const [moreLevels, moreStatuses] = [strays(flags.difficulty, DIFFICULTIES), strays(flags.status, STATUSES)]
  const levels = flags.difficulty?.concat(moreLevels) ?? DIFFICULTIES
  const statuses = flags.status?.concat(moreStatuses) ?? STATUSES
  const ids = words.filter((word) => !moreLevels.includes(word) && !moreStatuses.includes(word))

  const entries = selectEntries(suite, ids).filter((entry) => levels.includes(suite.read(entry).difficulty))
  const report = await withProgress('Checking', (onProgress) =>
    gradeSuite({ ...suite, entries }, { onProgress, causes: false, cache: flags.cache }),
  )
  warn(report.warnings)
  const results = new Map(report.challenges.map((result) => [result.id, result]))
  const rows = entries.map((entry): Row => {
    const { id, title, track, difficulty, points: maxPoints } = suite.read(entry)
    const { status = 'unattempted', points = 0 } = results.get(id) ?? {}
    return { id, title, track, difficulty, status, points, maxPoints }
  })
  const shown = rows.filter(
    ({ status }) => statuses.includes(status) || (status !== 'passed' && statuses.includes(UNSOLVED)),
  )
  const next = nextChallenge({
    ...progressOnDisk(suite),
    challenges: entries.filter(({ id }) => shown.some((row) => row.id === id)),
    statusOf: ({ id }) => results.get(id)?.status,
  })
  if (flags.format === 'text') practice.print(listLines(rows, shown, next?.id, practice))
  else process.stdout.write(formatJson({ formatVersion: 1, challenges: shown, next: next?.id ?? null }))
}

/** The counts are of all the rows, so that a list of the unsolved does not say that none has passed. */
function listLines(
  rows: readonly Row[],
  shown: readonly Row[],
  next: string | undefined,
  { style: { colors }, suggest }: Practice,
): string[] {
  if (shown.length === 0) return ['No challenge matches.']
  const passedIn = (some: readonly Row[]): number => some.filter(({ status }) => status === 'passed').length
  const idWidth = Math.max(...shown.map(({ id }) => id.length))
  const line = ({ id, status, difficulty, title }: Row): string => {
    const cells = [id.padEnd(idWidth), status.padEnd(11), difficulty.padEnd(7), title].map(printableLine)
    return `  ${markOf(status, colors)} ${cells.with(1, colors[MARKS[status].color](cells[1])).join('  ')}`
  }
  const sections = [...new Set(shown.map(({ track }) => track))].map((track) => {
    const own = rows.filter((row) => row.track === track)
    const heading = `${colors.bold(printableLine(track))}  ${colors.dim(`${passedIn(own)}/${own.length} passed`)}`
    return [heading, ...shown.filter((row) => row.track === track).map(line)]
  })
  const part = shown.length < rows.length ? ` ${count(shown.length, 'is', 'are')} listed.` : ''
  const total = `${passedIn(rows)} of ${count(rows.length, 'challenge')} passed.${part}`
  return spaced([...sections, [total, ...(next ? [suggest('Next', `show ${next}`)] : [])]])
}
