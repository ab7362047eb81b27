import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

export type Cases = {
  'keeps accents and apostrophes': Expect<Equal<Greeting<"Zoë O'Neill">, "Welcome aboard, Zoë O'Neill!">>
  'accepts a string of digits': Expect<Equal<Greeting<'007'>, 'Welcome aboard, 007!'>>
  'greets a party of three': Expect<
    Equal<Greeting<'Al' | 'BO' | 'cy'>, 'Welcome aboard, Al!' | 'Welcome aboard, BO!' | 'Welcome aboard, cy!'>
  >
  // @ts-expect-error
  'refuses an object as a name': Greeting<{ name: 'Isla' }>
}
