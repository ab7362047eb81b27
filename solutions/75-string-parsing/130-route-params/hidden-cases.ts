import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RouteParams } from './template'

export type Cases = {
  'finds a parameter in the first segment': Expect<Equal<Debug<RouteParams<'/:site/cafe/menu'>>, { site: string }>>
  'finds four parameters in a long path': Expect<
    Equal<
      Debug<RouteParams<'/loans/:from/:to/crates/:crate_no/photos/:n/'>>,
      { from: string; to: string; crate_no: string; n: string }
    >
  >
  'gives an empty object for the root': Expect<Equal<Debug<RouteParams<'/'>>, {}>>
  'keeps punctuation in a name': Expect<
    Equal<Debug<RouteParams<'/:start-time/talks/:room.no'>>, { 'start-time': string; 'room.no': string }>
  >
}
