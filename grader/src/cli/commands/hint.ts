import type { Command } from 'commander'
import { TypedrillError } from '../../core/base/errors.ts'
import { count } from '../../core/base/words.ts'
import { spaced } from '../../core/report/style.ts'
import { hintLines } from '../../practice/pages.ts'
import { hasSolution } from '../../suite/course/solutions.ts'
import { selectEntry } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { countFromOne } from '../options.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'hint', 'show a hint', [
    ['hint pick', 'the first hint'],
    ['hint pick 2', 'the second'],
  ])
    .argument('<id>', 'a challenge, by id or path')
    .argument('[n]', 'which hint', countFromOne, 1)
    .action((id, number, flags) => runHint(id, number, flags, context))
}

async function runHint(name: string, number: number, flags: PracticeFlags, context: Context): Promise<void> {
  const { suite, style, suggest, print } = await openPractice(flags, context)
  const challenge = suite.read(selectEntry(suite, name))
  const { id, hints } = challenge
  if (hints.length === 0) throw new TypedrillError(`${id} has no hints.`)
  if (number > hints.length) throw new TypedrillError(`${id} has only ${count(hints.length, 'hint')}.`)

  const lastResort = hasSolution(challenge) ? [suggest('The answer', `solution ${id}`)] : []
  const next = number < hints.length ? [suggest('Next hint', `hint ${id} ${number + 1}`)] : lastResort
  print(spaced([hintLines(challenge, number, style), next]))
}
