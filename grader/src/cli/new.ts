import { scaffold } from '../authoring/scaffold.ts'
import { printableLine } from '../base/words.ts'
import type { Difficulty } from '../suite/types.ts'
import { type Context, workingSuite } from './context.ts'
import { shownPath } from './terminal.ts'

export interface NewFlags {
  suite?: string
  difficulty: Difficulty
}

export function runNew(path: string, flags: NewFlags, context: Context): void {
  const { id, files } = scaffold(workingSuite(context, flags.suite), path, flags.difficulty)
  const command = context.command === 'npm start' ? 'npm start --' : context.command
  const suite = flags.suite === undefined ? '' : ` --suite "${flags.suite}"`
  const lines = [
    `Created ${id}, as a small working challenge for you to rewrite:`,
    ...files.map((file) => `  ${shownPath(file)}`),
    `Check it with: ${command} verify ${id}${suite}`,
  ]
  console.log(lines.map(printableLine).join('\n'))
}
