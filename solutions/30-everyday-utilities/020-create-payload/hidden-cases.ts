import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { CreatePayload } from './template'

interface Row {
  readonly id: string
  readonly createdAt: Date
  updatedAt: Date
}

interface Freezer extends Row {
  celsius: number
  readonly defrostedAt?: Date
}

interface Trial extends Row {
  freezers: Freezer[]
  germinated: number | null
}

export type Cases = {
  'drops inherited readonly fields': Expect<
    Equal<Debug<CreatePayload<Freezer>>, { celsius: number; readonly defrostedAt?: Date }>
  >
  'leaves a list of records whole': Expect<
    Equal<Debug<CreatePayload<Trial>>, { freezers: Freezer[]; germinated: number | null }>
  >
  'keeps a key that starts like a stored one': Expect<
    Equal<Debug<CreatePayload<Row & { createdBy: string }>>, { createdBy: string }>
  >
  'keeps numbered shelves beside a name': Expect<
    Equal<Debug<CreatePayload<Row & { 1: string; 2?: string; room: string }>>, { 1: string; 2?: string; room: string }>
  >
}
