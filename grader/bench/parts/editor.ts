// The language server, over its protocol: from a change to its verdict and to its cause, and memory over 1,000 edits.
import { join, relative } from 'node:path'
import type { Diagnostic } from 'vscode-languageserver'
import { packageRoot } from '../../src/disk/paths.ts'
import { copyTree } from '../../src/disk/tree.ts'
import { PAUSE_MS } from '../../src/editor/server/open-files.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import { selectEntry } from '../../src/suite/select.ts'
import { LspClient, uriOf } from '../lsp-client.ts'
import { type Benchmark, type Figure, percentile, treeMegabytes } from '../measure.ts'

const IDS = ['pick', 'omit', 'pop', 'reverse', 'string-length']
const EDITS = 1000
/** Memory is compared from here on, when the compilers have started and the code is warm. */
const WARM_EDITS = 200
const MOST_MS = 50
const MOST_GROWTH = 1.2

export const benchmark: Benchmark = async (scratch) => {
  const suite = await openSuite()
  const root = join(scratch, 'course')
  for (const name of ['challenges', 'solutions']) copyTree(join(packageRoot, name), join(root, name))
  const editor = await LspClient.start(root, { env: { ...process.env, XDG_CACHE_HOME: join(scratch, 'cache') } })
  const times = { right: [] as number[], wrong: [] as number[], cause: [] as number[] }
  const megabytes: number[] = []
  const hasCause = (found: Diagnostic[]): boolean => found.some(({ code }) => typeof code === 'string')
  try {
    for (let edit = 0; edit < EDITS; edit++) {
      // Twenty edits at a challenge, then on to the next, as often as it takes.
      const challenge = suite.read(selectEntry(suite, IDS[Math.floor(edit / 20) % IDS.length] ?? ''))
      const path = join(root, relative(packageRoot, challenge.templatePath))
      if (edit % 20 === 0) await editor.type(path).then(() => editor.diagnostics(path))
      const mistake = edit % 2 === 0 ? challenge.mistakes[(edit / 2) % challenge.mistakes.length] : undefined
      // A declaration of its own, so that no cache has seen the text.
      const text = `${(mistake ?? readSolution(challenge)).text}\ntype Edit = ${edit}\n`
      const started = performance.now() + PAUSE_MS
      await editor.type(path, text)
      await editor.diagnostics(path)
      times[mistake ? 'wrong' : 'right'].push(performance.now() - started)
      if (mistake) {
        await editor.request('workspace/executeCommand', { command: 'typedrill.check', arguments: [uriOf(path)] })
        if (hasCause(await editor.diagnostics(path))) times.cause.push(performance.now() - started)
      }
      megabytes.push(await treeMegabytes(editor.child.pid))
    }
  } finally {
    await editor.stop()
  }

  const ms = (values: number[], share = 0.5): string => `${percentile(values, share).toFixed(0)} ms`
  const median = (name: string, values: number[]): Figure => ({
    ...{ name, value: ms(values) },
    ...{ target: `< ${MOST_MS} ms`, isMet: percentile(values, 0.5) < MOST_MS },
  })
  const early = percentile(megabytes.slice(WARM_EDITS, 2 * WARM_EDITS), 0.5)
  const late = percentile(megabytes.slice(-WARM_EDITS), 0.5)
  return [
    median('pause to verdict, right answer, median', times.right),
    median('pause to verdict, wrong answer, median', times.wrong),
    { name: 'pause to verdict, 95th percentile', value: ms([...times.right, ...times.wrong], 0.95) },
    { name: `pause to cause, median of ${times.cause.length}`, value: ms(times.cause) },
    { name: `memory, edits ${WARM_EDITS} to ${2 * WARM_EDITS}`, value: `${early.toFixed(0)} MB` },
    {
      ...{ name: `memory, the last ${WARM_EDITS} of ${EDITS} edits`, value: `${late.toFixed(0)} MB` },
      ...{ target: `≤ ${MOST_GROWTH}× that`, isMet: late <= early * MOST_GROWTH },
    },
  ]
}
