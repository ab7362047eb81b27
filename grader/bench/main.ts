// `npm run bench [part…]`. docs/performance.md gives the method.
import { availableParallelism, cpus } from 'node:os'
import { compilerVersion } from '../src/compiler/executable.ts'
import { type Benchmark, inScratch } from './measure.ts'

const PARTS: Record<string, () => Promise<{ benchmark: Benchmark }>> = {
  grade: () => import('./grade.ts'),
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
console.log(
  `${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}, TypeScript ${compilerVersion()}`,
)
for (const name of chosen) {
  const load = PARTS[name]
  if (!load) {
    console.error(`There is no part "${name}". The parts are ${Object.keys(PARTS).join(', ')}.`)
    process.exit(2)
  }
  console.log(`\n${name}`)
  for (const figure of await inScratch((await load()).benchmark)) {
    const verdict = figure.target ? `  target ${figure.target}: ${figure.isMet ? 'met' : 'MISSED'}` : ''
    console.log(`  ${figure.name.padEnd(50)}${figure.value.padStart(12)}${verdict}`)
  }
}
