import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RouteParams } from './template'

export type Cases = {
  'finds a parameter at the end': Expect<Equal<Debug<RouteParams<'/exhibits/:id'>>, { id: string }>>
  'ends a name at the next slash': Expect<Equal<Debug<RouteParams<'/artists/:slug/works'>>, { slug: string }>>
  'finds several parameters': Expect<
    Equal<Debug<RouteParams<'/floors/:floor/cases/:caseId'>>, { floor: string; caseId: string }>
  >
  'finds parameters side by side': Expect<
    Equal<Debug<RouteParams<'/:year/:month/:day'>>, { year: string; month: string; day: string }>
  >
  'ignores a trailing slash': Expect<Equal<Debug<RouteParams<'/tickets/:code/'>>, { code: string }>>
  'takes the whole segment for the name': Expect<Equal<Debug<RouteParams<'/tours/:guide-id'>>, { 'guide-id': string }>>
  'gives one property for a repeated name': Expect<Equal<Debug<RouteParams<'/:lang/audio/:lang'>>, { lang: string }>>
  'gives an empty object for a path without parameters': Expect<Equal<Debug<RouteParams<'/shop/postcards'>>, {}>>
}
