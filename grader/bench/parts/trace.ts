import { join } from 'node:path'
import type { Trace } from '../../src/core/model/trace.ts'
import { type Benchmark, percentile, seconds, TSC, TYPEDRILL, timeNode, writeFiles } from '../measure.ts'

const RUNS = 5
const LINKS = 100
const FILES = 1000
const CONFIG = JSON.stringify({ compilerOptions: { strict: true, target: 'es2022', module: 'preserve', types: [] } })

const PARAMS = `export type Params<Path> = Path extends \`\${string}:\${infer Name}/\${infer Rest}\`
  ? Name | Params<Rest>
  : Path extends \`\${string}:\${infer Name}\` ? Name : never
export type Handler<Path, Row> = (params: { [Name in Params<Path> & string]: string }) => Row[]
`

/** A module with an interface, a class and a use of the shared types. They import one another as a binary tree. */
function moduleText(at: number): string {
  const parent = (at - 1) >> 1
  return `import type { Handler } from './params'
${at > 0 ? `import type { Row${parent} as Parent } from './m${parent}'` : 'type Parent = null'}
export interface Row${at} { id: number; name: string; tags: string[]; parent: Parent }
export class Store${at} {
  readonly rows = new Map<number, Row${at}>()
  add(row: Row${at}): void { this.rows.set(row.id, row) }
  tagged(tag: string): Row${at}[] { return [...this.rows.values()].filter((row) => row.tags.includes(tag)) }
}
export type Route${at} = Handler<'/m${at}/:shelf/:tag', Row${at}>
export const route${at}: Route${at} = ({ tag }) => new Store${at}().tagged(tag)
`
}

async function medianMs(args: readonly string[], isRight: (stdout: string) => boolean): Promise<number> {
  const times: number[] = []
  for (let run = 0; run < RUNS; run++) {
    const { ms, code, stdout } = await timeNode(args)
    if (code !== 0 || !isRight(stdout)) throw new Error(`${args.join(' ')} went wrong:\n${stdout}`)
    times.push(ms)
  }
  return percentile(times, 0.5)
}

function traceMs(place: string, isRight: (trace: Trace) => boolean): Promise<number> {
  return medianMs([TYPEDRILL, 'explain', place, '--format', 'json'], (stdout) => isRight(JSON.parse(stdout)))
}

export const benchmark: Benchmark = async (scratch) => {
  const links = Array.from({ length: LINKS }, (_, at) => `T extends ${at} ? 'is ${at}' :`).join('\n')
  const chain = writeFiles(join(scratch, 'chain'), {
    'tsconfig.json': CONFIG,
    'chain.ts': `type First = Name<0>\ntype Last = Name<${LINKS - 1}>\ntype Name<T> =\n${links} never\n`,
  })
  const modules = Array.from({ length: FILES - 1 }, (_, at) => [`m${at}.ts`, moduleText(at)])
  const project = writeFiles(join(scratch, 'project'), {
    'tsconfig.json': CONFIG,
    'params.ts': PARAMS,
    ...Object.fromEntries(modules),
  })

  const chainMs = await traceMs(`${join(chain, 'chain.ts')}:2`, ({ steps }) => steps[0]?.tests.length === LINKS)
  const tscMs = await medianMs([TSC, '--noEmit', '-p', project], (stdout) => stdout === '')
  const projectMs = await traceMs(`${join(project, 'm900.ts')}:9`, ({ steps }) => steps[0]?.steps.length !== 0)
  return [
    {
      name: `a chain of ${LINKS} tests, median of ${RUNS}`,
      value: seconds(chainMs),
      target: '≤ 1 s',
      isMet: chainMs <= 1000,
    },
    { name: `tsc --noEmit on ${FILES} files`, value: seconds(tscMs) },
    {
      name: 'a trace in those files',
      value: seconds(projectMs),
      target: '≤ tsc + 1 s',
      isMet: projectMs <= tscMs + 1000,
    },
  ]
}
