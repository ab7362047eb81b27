import { join } from 'node:path'
import type { Command } from 'commander'
import { readAssignment } from '../../classroom/assignment/assignment.ts'
import { TypedrillError } from '../../core/base/errors.ts'
import { count, printableLine } from '../../core/base/words.ts'
import { FILES, GRADER_FOLDER } from '../../core/model/layout.ts'
import { openSuite } from '../../suite/open.ts'
import type { Suite } from '../../suite/types.ts'
import { type AutograderPaths, checkAssignment, initHandout, initWorkspace } from '../../workspace/init.ts'
import type { Changes } from '../../workspace/sync.ts'
import { type Context, trustedSuite } from '../context.ts'
import { examples, suiteOption } from '../options.ts'
import { warn } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  program
    .command('init')
    .description('make a practice workspace, or the handout of an assignment')
    .argument('<dir>', 'the folder to make, or to bring up to date; edited files are never overwritten')
    .option('--assignment <file>', 'make a handout: just these challenges, CI files, and no solutions')
    .option('--gradescope <zip>', "also write the assignment's Gradescope autograder, with the hidden cases")
    .option('--classroom50 <dir>', "also write the assignment's Classroom 50 autograder, without them")
    .addOption(suiteOption())
    .addHelpText(
      'after',
      examples([
        ['init practice', 'the whole course, in a folder of your own'],
        ['init week-1 --assignment week-1.yaml', 'a handout'],
        ['init week-1 --assignment week-1.yaml --gradescope week-1.zip', 'and its autograder'],
      ]),
    )
    .action((dir, flags) => runInit(dir, flags, context))
}

interface InitFlags extends AutograderPaths {
  assignment?: string
  suite?: string
}

async function runInit(dir: string, flags: InitFlags, context: Context): Promise<void> {
  if (flags.assignment === undefined && (flags.gradescope ?? flags.classroom50) !== undefined) {
    throw new TypedrillError('An autograder grades an assignment. Add --assignment FILE.')
  }
  const suite = await openSuite(trustedSuite(context, flags.suite))
  const lines =
    flags.assignment === undefined ? practice(suite, dir) : await handOut(suite, dir, flags.assignment, flags)
  console.log(lines.map(printableLine).join('\n'))
}

function practice(suite: Suite, dir: string): string[] {
  const changes = initWorkspace(suite, dir)
  // A learner's answers are meant to differ from the starters.
  warnOfKept(
    dir,
    changes.kept.filter((path) => !isTemplate(path)),
  )
  return [`Practice workspace ${dir}: ${summaryOf(changes)}.`, '', 'To start:', ...stepsInto(dir, 'npm run watch')]
}

async function handOut(suite: Suite, dir: string, file: string, paths: AutograderPaths): Promise<string[]> {
  const assignment = readAssignment(file, suite)
  warn(await checkAssignment(suite, assignment))
  const { handout, classroom50, zipBackup } = initHandout(suite, dir, assignment, paths)
  warnOfKept(dir, handout.kept)
  const lines = [`Handout ${dir}: ${summaryOf(handout)}.`]
  if (paths.gradescope !== undefined) {
    const backup = zipBackup === undefined ? '' : ` The earlier one is now ${zipBackup}.`
    lines.push(`Gradescope autograder ${paths.gradescope}: keep it from students, as it has the hidden cases.${backup}`)
  }
  if (classroom50 && paths.classroom50 !== undefined) {
    warnOfKept(paths.classroom50, classroom50.kept)
    lines.push(`Classroom 50 autograder ${paths.classroom50}: ${summaryOf(classroom50)}.`)
  }
  const sharing = `Then commit all of it, ${GRADER_FOLDER} included, to the repository that students start from.`
  return [...lines, '', 'To try it:', ...stepsInto(dir, 'npm start'), sharing]
}

function summaryOf({ added, updated, removed, kept }: Changes): string {
  const part = (verb: string, paths: readonly string[], noun: string): string[] =>
    paths.length > 0 ? [`${verb} ${count(paths.length, noun)}`] : []
  const challenges = added.filter(isTemplate)
  const changed = [
    ...(challenges.length > 0 ? part('added', challenges, 'challenge') : part('added', added, 'file')),
    ...part('updated', updated, 'file'),
    ...part('removed', removed, 'file'),
  ]
  return [...(changed.length > 0 ? changed : ['nothing to add']), ...part('kept', kept, 'edited file')].join(', ')
}

function warnOfKept(dir: string, kept: readonly string[]): void {
  const adviceOn = (path: string): string => {
    const launcher = `node ${GRADER_FOLDER}/start.js`
    if (path === 'package.json') return `It needs the scripts "start": "${launcher}" and "watch": "${launcher} watch".`
    return isTemplate(path)
      ? 'Students would get it in place of the starter.'
      : "Delete it and run init again for typedrill's."
  }
  warn(kept.map((path) => `${join(dir, path)} has changes of your own, so it was kept. ${adviceOn(path)}`))
}

function isTemplate(path: string): boolean {
  return path.startsWith('challenges/') && path.endsWith(`/${FILES.template}`)
}

function stepsInto(dir: string, command: string): string[] {
  return [`  cd ${/^[\w./\\:-]+$/.test(dir) ? dir : `"${dir}"`}`, `  ${command}`]
}
