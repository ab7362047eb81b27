import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { groupBy } from './template'

type Patient = { name: string; age: number; urgency: 'red' | 'amber' | 'green'; bay: 1 | 2; doctor?: string }

declare const waiting: Patient[]
declare const admitted: readonly Patient[]
declare const discharged: Set<Patient>

const board = groupBy(waiting, (patient) => patient.urgency)
const byAge = groupBy(admitted, (patient) => (patient.age < 16 ? 'child' : 'adult'))
const byBay = groupBy(discharged, (patient) => patient.bay)
const byName = groupBy(waiting, (patient) => patient.name)

export type Cases = {
  'has an optional group for each urgency': Expect<
    Equal<Debug<typeof board>, { red?: Patient[]; amber?: Patient[]; green?: Patient[] }>
  >
  'keeps literals written in the callback': Expect<Equal<Debug<typeof byAge>, { child?: Patient[]; adult?: Patient[] }>>
  'groups a set under number keys': Expect<Equal<Debug<typeof byBay>, { 1?: Patient[]; 2?: Patient[] }>>
  'may have nobody under a plain string': Expect<Equal<(typeof byName)['Okafor'], Patient[] | undefined>>
}

// @ts-expect-error refuses a callback that reads what the items lack
groupBy(waiting, (patient) => patient.ward)

// @ts-expect-error refuses a key that may be undefined
groupBy(waiting, (patient) => patient.doctor)

// @ts-expect-error refuses a boolean as a key
groupBy(waiting, (patient) => patient.age < 16)
