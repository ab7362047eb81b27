import { join } from 'node:path'
import { answerProgram } from '../../src/core/grading/programs.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import { selectEntry } from '../../src/suite/select.ts'
import { percentile, TSC, TYPEDRILL, timeNode, timesAsLong, writeProgram } from '../measure.ts'
import { pairedPart, scriptIn } from '../paired.ts'

const RUNS = 31

export const benchmark = pairedPart(async (base, scratch) => {
  const suite = await openSuite(base)
  const pick = suite.read(selectEntry(suite, 'pick'))
  const program = writeProgram(join(scratch, 'pick'), answerProgram(pick, readSolution(pick).text))
  const args = ['pick', '--solutions', '--suite', base]
  const commands = [
    [TSC, '--noEmit', '-p', program],
    [scriptIn(base), ...args],
    [TYPEDRILL, ...args],
  ]
  const times = commands.map((): number[] => [])
  for (let run = 0; run < RUNS; run++) {
    for (const [at, command] of commands.entries()) {
      const { ms, code } = await timeNode(command)
      if (code !== 0) throw new Error(`${command.join(' ')} exited with ${code}.`)
      times[at]?.push(ms)
    }
  }
  const [tsc = 0, theirs = 0, ours = 0] = times.map((some) => percentile(some, 0.5))
  return [
    { name: 'pick, cold', value: `${ours.toFixed(0)} ms` },
    { name: '  one tsc run', value: `${tsc.toFixed(0)} ms` },
    timesAsLong('  ratio', ours / tsc, 1.3),
    { name: "  the other checkout's ratio", value: `${(theirs / tsc).toFixed(2)}×` },
  ]
})
