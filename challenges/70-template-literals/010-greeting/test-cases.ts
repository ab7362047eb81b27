import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

export type Cases = {
  'puts the name into the greeting': Expect<Equal<Greeting<'Morag'>, 'Welcome aboard, Morag!'>>
  'leaves the name exactly as given': Expect<Equal<Greeting<'de la Mare'>, 'Welcome aboard, de la Mare!'>>
  'keeps the space when the name is empty': Expect<Equal<Greeting<''>, 'Welcome aboard, !'>>
  'greets each name of a union': Expect<
    Equal<Greeting<'Isla' | 'Ravi'>, 'Welcome aboard, Isla!' | 'Welcome aboard, Ravi!'>
  >
  'gives a pattern for plain string': Expect<Equal<Greeting<string>, `Welcome aboard, ${string}!`>>
  // @ts-expect-error
  'refuses a number as a name': Greeting<214>
}
