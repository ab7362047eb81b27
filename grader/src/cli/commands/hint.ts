import type { Command } from 'commander'
import { TypedrillError } from '../../core/base/errors.ts'
import { count } from '../../core/base/words.ts'
import { eventsOfHint } from '../../core/learning/attempts.ts'
import { spaced } from '../../core/report/style.ts'
import { HistoryFile } from '../../disk/history-file.ts'
import { hintLines } from '../../practice/pages.ts'
import { hasSolution } from '../../suite/course/solutions.ts'
import { selectEntry } from '../../suite/select.ts'
import type { Suite } from '../../suite/types.ts'
import type { Context } from '../context.ts'
import { OPTIONAL_ID, takeUnsolved } from '../in-hand.ts'
import { countFromOne } from '../options.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { warn } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'hint', 'show a hint', [
    ['hint', 'the first hint for the challenge in hand'],
    ['hint 2', 'its second'],
    ['hint pick 2', 'the second hint for pick'],
  ])
    .argument('[id]', OPTIONAL_ID)
    .argument('[n]', 'which hint (default: 1)', countFromOne)
    .action((id, number, flags) => runHint(id, number, flags, context))
}

async function runHint(
  name: string | undefined,
  given: number | undefined,
  flags: PracticeFlags,
  context: Context,
): Promise<void> {
  const { suite, style, suggest, print } = await openPractice(flags, context)
  const alone = given === undefined ? numberIn(suite, name) : undefined
  const number = given ?? alone ?? 1
  const challenge = suite.read(name === undefined || alone ? takeUnsolved(suite, style) : selectEntry(suite, name))
  const { id, hints } = challenge
  if (hints.length === 0) throw new TypedrillError(`${id} has no hints.`)
  if (number > hints.length) throw new TypedrillError(`${id} has only ${count(hints.length, 'hint')}.`)

  const history = new HistoryFile(suite.root, (message) => warn([message]))
  history.add(eventsOfHint(history.read(), id, number))

  const lastResort = hasSolution(challenge) ? [suggest('The answer', `solution ${id}`)] : []
  const next = number < hints.length ? [suggest('Next hint', `hint ${id} ${number + 1}`)] : lastResort
  print(spaced([hintLines(challenge, number, style), next]))
}

/** The 2 of `hint 2`. Where challenges go by numbers, as in type-challenges, the id wins. */
function numberIn({ entries }: Suite, word = ''): number | undefined {
  if (!/^\d+$/.test(word) || entries.some(({ id, aliases }) => id === word || aliases?.includes(word))) return undefined
  if (Number(word) === 0) throw new TypedrillError('Hints are numbered from 1.')
  return Number(word)
}
