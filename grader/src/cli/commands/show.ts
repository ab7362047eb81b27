import type { Command } from 'commander'
import { TypedrillError } from '../../core/base/errors.ts'
import { printableLine } from '../../core/base/words.ts'
import { spaced } from '../../core/report/style.ts'
import { lessonLines, taskLines, titleLine } from '../../practice/pages.ts'
import { selectEntries, selectEntry } from '../../suite/select.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import type { Context } from '../context.ts'
import { takeUnsolved } from '../in-hand.ts'
import { openPractice, type Practice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { shownPath } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'show', "show a challenge's task, or a track's lesson", [
    ['show', 'the task of the challenge in hand'],
    ['show pick', 'a task'],
    ['show tuples', 'a lesson'],
  ])
    .argument('[id]', 'a challenge or a track, by id, path or type name (default: the challenge in hand)')
    .action((id, flags) => runShow(id, flags, context))
}

async function runShow(id: string | undefined, flags: PracticeFlags, context: Context): Promise<void> {
  const practice = await openPractice(flags, context)
  const { suite, print } = practice
  if (id === undefined) return print(task(suite.read(takeUnsolved(suite, practice.style)), practice))
  const entries = selectEntries(suite, [id])
  const track = entries[0]?.track ?? ''
  const isTrack = entries.length > 1 ? entries.every((one) => one.track === track) : id.toLowerCase() === track
  print(isTrack ? lesson(track, practice) : task(suite.read(selectEntry(suite, id)), practice))
}

function lesson(track: string, { suite, style, suggest }: Practice): string[] {
  const lines = lessonLines(suite, track, style)
  if (lines.length === 0) throw new TypedrillError(`The track ${track} has no lesson. Name one of its challenges.`)
  return spaced([lines, [suggest('Its challenges', `list ${track}`)]])
}

function task(challenge: SuiteChallenge, { style, suggest }: Practice): string[] {
  const { id, hints, templatePath } = challenge
  return spaced([
    [titleLine(challenge, style)],
    taskLines(challenge, style),
    [
      `Your answer goes in ${style.colors.bold(printableLine(shownPath(templatePath)))}`,
      suggest('Check it', `grade ${id}`),
      ...(hints.length > 0 ? [suggest('Hint', `hint ${id}`)] : []),
    ],
  ])
}
