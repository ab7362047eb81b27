import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { WithTimestamps } from './template'

interface Tag {
  label: string
  readonly pinned?: boolean
}

export type Cases = {
  'extends an interface': Expect<
    Equal<Debug<WithTimestamps<Tag>>, { label: string; readonly pinned?: boolean; createdAt: Date; updatedAt: Date }>
  >
  'leaves the members of an array alone': Expect<
    Equal<Debug<WithTimestamps<{ tags: Tag[] }>>, { tags: Tag[]; createdAt: Date; updatedAt: Date }>
  >
  'keeps another date as it is': Expect<
    Equal<Debug<WithTimestamps<{ remindAt: Date | null }>>, { remindAt: Date | null; createdAt: Date; updatedAt: Date }>
  >
}

// @ts-expect-error refuses a value with one timestamp
const half: WithTimestamps<Tag> = { label: 'errands', createdAt: new Date() }
