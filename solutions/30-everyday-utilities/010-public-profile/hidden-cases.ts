import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PublicProfile } from './template'

interface Steward {
  readonly since?: Date
  shifts: string[]
  readonly email: string | null
  resetToken: { value: string; expires: Date }
}

export type Cases = {
  'drops secrets of any type from an interface': Expect<
    Equal<Debug<PublicProfile<Steward>>, { readonly since?: Date; shifts: string[] }>
  >
  'gives an empty object when every key is secret': Expect<
    Equal<Debug<PublicProfile<{ email?: string; passwordHash?: string }>>, {}>
  >
  'keeps a key that is part of a secret name': Expect<
    Equal<Debug<PublicProfile<{ reset: boolean; resetToken: string }>>, { reset: boolean }>
  >
  'leaves the members of a list whole': Expect<
    Equal<Debug<PublicProfile<{ partners: { email: string }[] }>>, { partners: { email: string }[] }>
  >
  'keeps an id and a key that starts like a secret': Expect<
    Equal<Debug<PublicProfile<{ id: string; passwordSet: boolean }>>, { id: string; passwordSet: boolean }>
  >
  'keeps other tokens and hashes': Expect<
    Equal<Debug<PublicProfile<{ dayToken: string; photoHash: string }>>, { dayToken: string; photoHash: string }>
  >
}
