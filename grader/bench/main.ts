// `npm run bench [part…]`. docs/performance.md gives the method.
import { readdirSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { basename } from 'node:path'
import { compilerVersion } from '../src/compiler/executable.ts'
import { type Benchmark, inScratch } from './measure.ts'

const PARTS = readdirSync(new URL('parts', import.meta.url)).map((file) => basename(file, '.ts'))

const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS
console.log(
  `${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}, TypeScript ${compilerVersion()}`,
)
for (const name of chosen) {
  if (!PARTS.includes(name)) {
    console.error(`There is no part "${name}". The parts are ${PARTS.join(', ')}.`)
    process.exit(2)
  }
  console.log(`\n${name}`)
  const { benchmark }: { benchmark: Benchmark } = await import(`./parts/${name}.ts`)
  for (const figure of await inScratch(benchmark)) {
    const verdict = figure.target ? `  target ${figure.target}: ${figure.isMet ? 'met' : 'MISSED'}` : ''
    console.log(`  ${figure.name.padEnd(50)}${figure.value.padStart(12)}${verdict}`)
  }
}
