import { TypedrillError } from '../base/errors.ts'
import { count } from '../base/words.ts'
import { hintLines } from '../practice/pages.ts'
import { spaced } from '../report/markdown.ts'
import { selectEntry } from '../suite/select.ts'
import { hasSolution } from '../suite/solutions.ts'
import type { Context } from './context.ts'
import { openPractice, type PracticeFlags } from './practice.ts'

export async function runHint(name: string, number: number, flags: PracticeFlags, context: Context): Promise<void> {
  const { suite, style, suggest, print } = await openPractice(flags, context)
  const challenge = suite.read(selectEntry(suite, name))
  const { id, hints } = challenge
  if (hints.length === 0) throw new TypedrillError(`${id} has no hints.`)
  if (number > hints.length) throw new TypedrillError(`${id} has only ${count(hints.length, 'hint')}.`)

  const lastResort = hasSolution(challenge) ? [suggest('The answer', `solution ${id}`)] : []
  const next = number < hints.length ? [suggest('Next hint', `hint ${id} ${number + 1}`)] : lastResort
  print(spaced([hintLines(challenge, number, style), next]))
}
