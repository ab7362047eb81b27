import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ParseQuery } from './template'

export type Cases = {
  'lets the last of three values win': Expect<Equal<Debug<ParseQuery<'?day=fri&day=sat&day=sun'>>, { day: 'sun' }>>
  'lets a bare key replace a value': Expect<Equal<Debug<ParseQuery<'wifi=fast&yurt&wifi'>>, { wifi: ''; yurt: '' }>>
  'keeps equals signs at the end of a value': Expect<
    Equal<Debug<ParseQuery<'token=Y2FtcA==&&ref=map'>>, { token: 'Y2FtcA=='; ref: 'map' }>
  >
  'gives an empty object for punctuation alone': Expect<Equal<Debug<ParseQuery<'?&&'>>, {}>>
  'keeps a question mark that starts a later key': Expect<
    Equal<Debug<ParseQuery<'?van=1&?awning=0'>>, { van: '1'; '?awning': '0' }>
  >
  'keeps the rest of a run of question marks': Expect<Equal<Debug<ParseQuery<'???&cabin=2'>>, { '??': ''; cabin: '2' }>>
  'does not take a longer key or a value for a repeat': Expect<
    Equal<Debug<ParseQuery<'van=1&caravan=0&vans=2&by=van'>>, { van: '1'; caravan: '0'; vans: '2'; by: 'van' }>
  >
}
