import { statSync } from 'node:fs'
import { join } from 'node:path'
import { CHALLENGES, makeClass, timeClass } from '../class-fixture.ts'
import { type Benchmark, seconds, timesAsLong } from '../measure.ts'

const [SMALL, LARGE] = [300, 3000]

export const benchmark: Benchmark = async (scratch) => {
  const small = await timeClass(await makeClass(join(scratch, 'small'), SMALL), ['--no-causes'])
  const { ms, megabytes } = await timeClass(await makeClass(join(scratch, 'large'), LARGE), ['--no-causes'])
  const report = statSync(join(scratch, 'large', 'out', 'report.html')).size / 2 ** 20
  return [
    { name: `${SMALL} students × ${CHALLENGES}, with --no-causes`, value: seconds(small.ms) },
    { name: '  peak memory, with compilers', value: `${small.megabytes.toFixed(0)} MB` },
    { name: `${LARGE} students × ${CHALLENGES}`, value: seconds(ms) },
    timesAsLong('  growth in time', ms / small.ms, 10.5),
    {
      name: '  peak memory, with compilers',
      value: `${megabytes.toFixed(0)} MB`,
      target: '< 1 GB',
      isMet: megabytes < 1000,
    },
    { name: '  report.html', value: `${report.toFixed(1)} MB` },
  ]
}
