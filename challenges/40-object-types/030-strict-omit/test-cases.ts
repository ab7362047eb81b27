import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

type Pet = { readonly name: string; age?: number; phone: string }

declare const chip: unique symbol

interface Kennel {
  run: number
  keycode: string
}

export type Cases = {
  'removes the named key': Expect<Equal<StrictOmit<{ breed: string; bill: number }, 'bill'>, { breed: string }>>
  'removes several keys at once': Expect<Equal<StrictOmit<Pet, 'name' | 'age'>, { phone: string }>>
  'keeps the modifiers of the other keys': Expect<
    Equal<StrictOmit<Pet, 'phone'>, { readonly name: string; age?: number }>
  >
  'removes number and symbol keys': Expect<
    Equal<StrictOmit<{ 1: Date; [chip]: string; vet: string }, 1 | typeof chip>, { vet: string }>
  >
  'removes nothing for no keys': Expect<Equal<StrictOmit<Pet, never>, Pet>>
  'accepts an interface': Expect<Equal<StrictOmit<Kennel, 'keycode'>, { run: number }>>
  'keeps a symbol key that is not named': Expect<
    Equal<StrictOmit<{ [chip]: string; vet: string }, 'vet'>, { [chip]: string }>
  >
  // @ts-expect-error
  'refuses a key that the type lacks': StrictOmit<Pet, 'ownerPhone'>
  // @ts-expect-error
  'refuses an unknown key beside a known one': StrictOmit<Pet, 'phone' | 'email'>
  // @ts-expect-error
  'refuses a symbol that is not a key': StrictOmit<Pet, typeof chip>
}
