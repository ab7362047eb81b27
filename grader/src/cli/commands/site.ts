import type { Command } from 'commander'
import { readAssignment } from '../../classroom/assignment/assignment.ts'
import { count, printableLine } from '../../core/base/words.ts'
import { buildSite } from '../../site/build.ts'
import { addressOf, serveSite } from '../../site/serve.ts'
import { openSuite } from '../../suite/open.ts'
import { checkAssignment } from '../../workspace/init.ts'
import { type Context, trustedSuite } from '../context.ts'
import { examples, numberWhere, suiteOption } from '../options.ts'

/** Always the same one, since a browser keeps a learner's work by address. */
const DEFAULT_PORT = 4747
const portNumber = numberWhere(
  'a port, from 0 to 65535',
  (value) => Number.isInteger(value) && value >= 0 && value < 65536,
)

export function addCommand(program: Command, context: Context): void {
  program
    .command('site')
    .description('write the course as a static site, which grades in the browser')
    .argument('<dir>', 'the folder to write, or to bring up to date')
    .option('--assignment <file>', 'make a handout: just these challenges, with no solutions or hidden cases')
    .option('--serve', 'then serve it to this machine, until Ctrl-C')
    .option('--port <n>', `serve it on this port (default: ${DEFAULT_PORT})`, portNumber)
    .addOption(suiteOption())
    .addHelpText(
      'after',
      examples([
        ['site public', 'the whole course, for any static host'],
        ['site public --serve', 'and try it here'],
        ['site week-1 --assignment week-1.yaml', 'a handout'],
      ]),
    )
    .action((dir, flags) => runSite(dir, flags, context))
}

interface SiteFlags {
  assignment?: string
  suite?: string
  serve?: boolean
  port?: number
}

async function runSite(dir: string, flags: SiteFlags, context: Context): Promise<void> {
  const suite = await openSuite(trustedSuite(context, flags.suite))
  const assignment = flags.assignment === undefined ? undefined : readAssignment(flags.assignment, suite)
  for (const warning of assignment ? await checkAssignment(suite, assignment) : [])
    console.error(`typedrill: ${printableLine(warning)}`)
  const onInstall = (line: string): void => console.error(`typedrill: ${line}`)
  const { tracks } = await buildSite(suite, dir, { assignment, onInstall })
  const size = count(tracks.flatMap(({ challenges }) => challenges).length, 'challenge')
  const holds = assignment
    ? 'with no solutions, hidden cases or mistakes'
    : "with the suite's solutions and hidden cases"
  console.log(printableLine(`Site ${dir}: ${size}, ${holds}.`))
  if (!flags.serve && flags.port === undefined) {
    return console.log('Copy the folder to any static host, or add --serve to try it here.')
  }
  console.log(`Open ${addressOf(await serveSite(dir, flags.port ?? DEFAULT_PORT))} in a browser. Ctrl-C stops it.`)
}
