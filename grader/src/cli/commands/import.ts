import type { Command } from 'commander'
import { TypedrillError } from '../../core/base/errors.ts'
import { count, listOf, printableLine } from '../../core/base/words.ts'
import { type ImportPlan, keptSentence } from '../../core/learning/import.ts'
import { HistoryFile } from '../../disk/history-file.ts'
import { findSetbacks, readImport, writeImported } from '../../practice/import.ts'
import type { Context } from '../context.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { shownPath, warn } from '../terminal.ts'

interface ImportFlags extends PracticeFlags {
  replacePassed?: boolean
}

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'import', 'bring in your answers and history from elsewhere, with backups', [
    ['import answers.zip', "from the site's zip"],
    ['import ../old-clone', 'from another clone, or a workspace'],
  ])
    .argument('<dir-or-zip>', 'where the work is')
    .option('--replace-passed', 'take an answer that does not pass even where yours does')
    .action((source, flags) => runImport(source, flags, context))
}

async function runImport(source: string, flags: ImportFlags, context: Context): Promise<void> {
  const { suite, suggest, print } = await openPractice(flags, context)
  const plan = await readImport(suite, source)
  warn(plan.warnings)
  if (plan.answers.length + plan.unchanged.length + plan.starters === 0 && !plan.history) {
    throw new TypedrillError(`No answer to these challenges, and no history, was found in ${source}.`)
  }
  const setbacks = await findSetbacks(suite, plan.answers)
  const answers = plan.answers.filter((answer) => flags.replacePassed || !setbacks.includes(answer))
  const file = new HistoryFile(suite.root, (message) => warn([message]))
  const added = plan.history && file.merge(plan.history)
  for (const answer of plan.answers) {
    if (!answers.includes(answer)) {
      print([printableLine(keptSentence(answer))])
      continue
    }
    const backup = writeImported(suite, answer, file.read())
    const had = setbacks.includes(answer) ? 'It does not pass. What you had does, and' : 'What you had'
    const kept = backup ? ` ${had} is kept in ${shownPath(backup)}` : ''
    print([printableLine(`Imported ${answer.id} from ${answer.file}.${kept}`)])
    const others = listOf(answer.others.map((other) => other.file))
    if (others) warn([`There are different attempts at ${answer.id}. Not imported: ${others}.`])
  }
  print([
    ...(plan.answers.length > 0 ? [''] : []),
    summaryOf({ ...plan, answers }, added),
    ...(answers.length < plan.answers.length ? ['To replace answers that pass too, add --replace-passed.'] : []),
    ...(answers.length > 0 ? [suggest('See how they stand', 'list')] : []),
  ])
}

/** `added` is the number of new lines of history. */
function summaryOf({ answers, unchanged, starters, history }: ImportPlan, added = 0): string {
  const taken = [
    ...(answers.length > 0 ? [count(answers.length, 'answer')] : []),
    ...(added > 0 ? [`${count(added, 'line')} of history`] : []),
  ]
  return [
    taken.length > 0 ? `Imported ${listOf(taken)}.` : 'Nothing was changed.',
    ...(unchanged.length > 0 ? [`${count(unchanged.length, 'answer was', 'answers were')} here already.`] : []),
    ...(starters > 0 ? [`${count(starters, 'starter was', 'starters were')} passed over.`] : []),
    ...(history ? [] : ['There was no history to import.']),
  ].join(' ')
}
