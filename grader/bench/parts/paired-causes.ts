import { join } from 'node:path'
import { CHALLENGES, makeClass } from '../class-fixture.ts'
import { classPairing, compareWith, pairedPart } from '../paired.ts'

const STUDENTS = 20

/** Real learners' answers are not ours to keep, so `TYPEDRILL_CLASS` names a folder of them. Without it, a class is made. */
export const benchmark = pairedPart(async (base, scratch) => {
  const real = process.env.TYPEDRILL_CLASS
  if (!real) await makeClass(scratch, STUDENTS, { right: 6, wrong: 3 }, base)
  const name = real ? 'the given class, with causes' : `a made class of ${STUDENTS} × ${CHALLENGES}, with causes`
  return compareWith(base, { name, ...classPairing(real ?? scratch, join(scratch, 'out')), runs: 1, target: 2 })
})
