import type { Equal, Expect } from '@type-challenges/utils'
import type { ClassName } from './template'

export type Cases = {
  'gives a name for each of three sizes': Expect<
    Equal<ClassName<'xs' | 'md' | 'xl', 'ink'>, 'badge-xs-ink' | 'badge-md-ink' | 'badge-xl-ink'>
  >
  'mixes named and numbered sizes': Expect<
    Equal<ClassName<0 | 'xl', 'ash' | 'oak'>, 'badge-0-ash' | 'badge-0-oak' | 'badge-xl-ash' | 'badge-xl-oak'>
  >
  'keeps hyphens inside the parts': Expect<Equal<ClassName<'x-large', 'sea-green'>, 'badge-x-large-sea-green'>>
  'gives never for several sizes and no colour': Expect<Equal<ClassName<'xs' | 'xl', never>, never>>
  'keeps capitals in each member of a union': Expect<
    Equal<ClassName<'S' | 16, 'Rust'>, 'badge-S-Rust' | 'badge-16-Rust'>
  >
}
