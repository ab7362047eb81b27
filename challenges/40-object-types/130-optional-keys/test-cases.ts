import type { Equal, Expect } from '@type-challenges/utils'
import type { OptionalKeys } from './template'

declare const trace: unique symbol

interface Snapshot {
  taken: Date
  label?: string
}

export type Cases = {
  'finds the optional keys': Expect<
    Equal<OptionalKeys<{ source: string; retries?: number; quiet?: boolean }>, 'retries' | 'quiet'>
  >
  'leaves out a required key that allows undefined': Expect<
    Equal<OptionalKeys<{ password: string | undefined; level?: number }>, 'level'>
  >
  'leaves out required keys of type unknown or any': Expect<
    Equal<OptionalKeys<{ meta: unknown; plugin: any; tag?: string }>, 'tag'>
  >
  'finds an optional key whatever its type': Expect<
    Equal<OptionalKeys<{ meta?: unknown; plugin?: any; legacy?: never }>, 'meta' | 'plugin' | 'legacy'>
  >
  'takes no notice of readonly': Expect<Equal<OptionalKeys<{ readonly host: string; readonly port?: number }>, 'port'>>
  'finds number and symbol keys': Expect<
    Equal<OptionalKeys<{ 1: string; 2?: string; [trace]?: boolean }>, 2 | typeof trace>
  >
  'gives never when no key is optional': Expect<Equal<OptionalKeys<{ source: string }>, never>>
  'accepts an interface': Expect<Equal<OptionalKeys<Snapshot>, 'label'>>
}
