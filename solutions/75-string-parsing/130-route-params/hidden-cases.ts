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
  'ignores a colon in the last segment': Expect<Equal<Debug<RouteParams<'/:gallery/tag:bronze'>>, { gallery: string }>>
  'finds nothing among ordinary colons': Expect<Equal<Debug<RouteParams<'/maps/1:500/v:2'>>, {}>>
  'gives an empty object for the root': Expect<Equal<Debug<RouteParams<'/'>>, {}>>
  'takes a segment with two colons for one parameter': Expect<
    Equal<Debug<RouteParams<'/:hh:mm/talks/:room'>>, { 'hh:mm': string; room: string }>
  >
}
