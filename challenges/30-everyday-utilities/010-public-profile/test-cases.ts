import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PublicProfile } from './template'

type Member = { name: string; email: string; passwordHash: string; resetToken: string }
type Coach = { readonly licence: number; bio?: string; passwordHash: string }

export type Cases = {
  'drops all three secrets': Expect<Equal<Debug<PublicProfile<Member>>, { name: string }>>
  'drops an optional secret': Expect<
    Equal<Debug<PublicProfile<{ routesSet: number; resetToken?: string }>>, { routesSet: number }>
  >
  'leaves an account with no secrets alone': Expect<Equal<Debug<PublicProfile<{ guest: true }>>, { guest: true }>>
  'keeps optional and readonly keys as they are': Expect<
    Equal<Debug<PublicProfile<Coach>>, { readonly licence: number; bio?: string }>
  >
  'keeps keys that only resemble a secret': Expect<
    Equal<
      Debug<PublicProfile<{ id: number; email: string; emailVerified: boolean; passwordAge: number }>>,
      { id: number; emailVerified: boolean; passwordAge: number }
    >
  >
  'leaves a nested object whole': Expect<
    Equal<Debug<PublicProfile<{ email: string; wall: { email: string } }>>, { wall: { email: string } }>
  >
  'keeps a key that ends like a secret': Expect<
    Equal<Debug<PublicProfile<{ lockerToken: number; resetToken: string }>>, { lockerToken: number }>
  >
}
