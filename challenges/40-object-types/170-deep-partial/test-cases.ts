import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepPartial } from './template'

// `Equal` alone cannot see where the rest member of a tuple stands.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

interface Address {
  street: string
  postcode: string
}

interface Menu {
  title: string
  sections: Menu[]
}

export type Cases = {
  'makes every level optional': Expect<
    Equal<DeepPartial<{ payment: { card: { last4: string } } }>, { payment?: { card?: { last4?: string } } }>
  >
  'keeps readonly': Expect<
    Equal<DeepPartial<{ readonly till: { readonly id: number } }>, { readonly till?: { readonly id?: number } }>
  >
  'reaches into an array without adding undefined': Expect<
    Equal<
      DeepPartial<{ pizzas: { inches: number }[]; dips: string[] }>,
      { pizzas?: { inches?: number }[]; dips?: string[] }
    >
  >
  'keeps a readonly array readonly': Expect<
    Equal<DeepPartial<readonly { topping: string }[]>, readonly { topping?: string }[]>
  >
  'keeps the length of a tuple': Expect<
    Equal<DeepPartial<[{ left: string }, { right: string }]>, [{ left?: string }, { right?: string }]>
  >
  'reaches an interface that is optional or null': Expect<
    Equal<DeepPartial<{ address?: Address | null }>, { address?: { street?: string; postcode?: string } | null }>
  >
  'leaves a function unchanged': Expect<
    Equal<DeepPartial<{ total: (tip: number) => number }>, { total?: (tip: number) => number }>
  >
  'leaves a Date unchanged': Expect<Equal<DeepPartial<{ placed: Date }>, { placed?: Date }>>
  'leaves primitives and unknown unchanged': Expect<
    Equal<DeepPartial<{ paid: boolean; receipt: unknown }>, { paid?: boolean; receipt?: unknown }>
  >
  'follows a type that refers to itself': Expect<
    Equal<Pick<NonNullable<DeepPartial<Menu>['sections']>[number], 'title'>, { title?: string }>
  >
  'keeps the undefined that the members of an array already allow': Expect<
    Equal<DeepPartial<({ inches: number } | undefined)[]>, ({ inches?: number } | undefined)[]>
  >
  'keeps the optional members of a tuple optional': Expect<
    Equal<DeepPartial<[string?, { dip: string }?]>, [string?, { dip?: string }?]>
  >
  'keeps the rest member of a tuple': Expect<
    Exactly<DeepPartial<[string, ...{ dip: string }[]]>, [string, ...{ dip?: string }[]]>
  >
}
