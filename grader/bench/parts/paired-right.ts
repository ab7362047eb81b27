import { join } from 'node:path'
import { CHALLENGES, makeClass } from '../class-fixture.ts'
import { classPairing, compareWith, pairedPart } from '../paired.ts'

const STUDENTS = 100

export const benchmark = pairedPart(async (base, scratch) => {
  await makeClass(scratch, STUDENTS, { right: 10, wrong: 0 }, base)
  const name = `${STUDENTS} students × ${CHALLENGES}, all right, no two alike`
  return compareWith(base, { name, ...classPairing(scratch, join(scratch, 'out')), runs: 3, target: 1.5 })
})
