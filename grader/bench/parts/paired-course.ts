import { compareWith, pairedPart } from '../paired.ts'

export const benchmark = pairedPart((base) =>
  compareWith(base, { name: 'the whole course', args: ['--solutions', '--format', 'json'], runs: 7, target: 1.4 }),
)
