import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepMutable } from './template'

// `Equal` alone cannot see where the rest member of a tuple stands.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

interface Room {
  readonly seats: number
}

interface Course {
  readonly title: string
  readonly follows: ReadonlySet<Course>
}
type MemberOf<T> = T extends Set<infer Member> ? Member : never

export type Cases = {
  'unlocks every level and keeps optional keys': Expect<
    Equal<DeepMutable<{ readonly hall: { readonly stage?: Room } }>, { hall: { stage?: { seats: number } } }>
  >
  'unlocks an array and its members': Expect<Equal<DeepMutable<readonly Room[]>, { seats: number }[]>>
  'keeps a tuple a tuple': Expect<Equal<DeepMutable<readonly ['Mon', Room]>, ['Mon', { seats: number }]>>
  'turns a ReadonlyMap into a Map': Expect<
    Equal<DeepMutable<{ readonly sizes: ReadonlyMap<string, number> }>, { sizes: Map<string, number> }>
  >
  'unlocks the keys and values of a map': Expect<
    Equal<DeepMutable<ReadonlyMap<readonly [number, number], Room>>, Map<[number, number], { seats: number }>>
  >
  'turns a ReadonlySet into a Set of unlocked members': Expect<
    Equal<DeepMutable<ReadonlySet<Room>>, Set<{ seats: number }>>
  >
  'reaches inside an ordinary Map and Set': Expect<
    Equal<
      DeepMutable<{ booked: Map<string, Room>; free: Set<Room> }>,
      { booked: Map<string, { seats: number }>; free: Set<{ seats: number }> }
    >
  >
  'unlocks each member of a union': Expect<
    Equal<
      DeepMutable<{ readonly where: Room | readonly string[] | null }>,
      { where: { seats: number } | string[] | null }
    >
  >
  'leaves functions, Date, primitives and unknown unchanged': Expect<
    Equal<
      DeepMutable<{ readonly ring: (room: Room) => void; readonly from: Date; open: boolean; memo: unknown }>,
      { ring: (room: Room) => void; from: Date; open: boolean; memo: unknown }
    >
  >
  'follows a type that refers to itself': Expect<
    Equal<Pick<MemberOf<DeepMutable<Course>['follows']>, 'title'>, { title: string }>
  >
  'goes all the way down in the keys of a map': Expect<
    Equal<DeepMutable<ReadonlyMap<{ readonly room: Room }, string>>, Map<{ room: { seats: number } }, string>>
  >
  'goes all the way down in the members of a set': Expect<
    Equal<DeepMutable<ReadonlySet<readonly Room[]>>, Set<{ seats: number }[]>>
  >
  'keeps a union inside one set': Expect<Equal<DeepMutable<ReadonlySet<Room | null>>, Set<{ seats: number } | null>>>
  'leaves a function unchanged in a union': Expect<
    Equal<DeepMutable<{ readonly ring: (() => Room) | null }>, { ring: (() => Room) | null }>
  >
  'keeps the rest member of a tuple': Expect<
    Exactly<DeepMutable<readonly [string, ...Room[]]>, [string, ...{ seats: number }[]]>
  >
}
