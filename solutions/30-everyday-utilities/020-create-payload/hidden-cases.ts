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
  // @ts-expect-error
  'refuses a type that lacks only the id': CreatePayload<{ createdAt: Date; updatedAt: Date; celsius: number }>
  // @ts-expect-error
  'refuses a type that lacks only one date': CreatePayload<{ id: string; createdAt: Date }>
  // @ts-expect-error
  'refuses a type that lacks only the other date': CreatePayload<Omit<Freezer, 'createdAt'>>
}
