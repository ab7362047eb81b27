import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { readEnv } from './template'

declare const env: { BUOY: string }
declare const toggle: (text: string) => boolean
declare const depth: (text: string) => number | null
declare const sensors: (text: string) => string[]

// case: accepts false as the fallback of a switch
{
  const config = readEnv(env, { RADAR: { parse: toggle, fallback: false, optional: true } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly RADAR: boolean }>>
}

// case: accepts null as a fallback when the parser can return it
{
  const config = readEnv(env, { SILL: { parse: depth, fallback: null, optional: true } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly SILL: number | null }>>
}

// case: accepts an empty list as a fallback
{
  const config = readEnv(env, { SENSORS: { parse: sensors, fallback: [] } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly SENSORS: string[] }>>
}

// case: treats each entry on its own
{
  const config = readEnv(env, {
    BUOY: { parse: (text) => text.length },
    SILL: { parse: depth, optional: true },
    RADAR: { parse: toggle, fallback: true },
  })
  type Check = Expect<
    Equal<
      Debug<typeof config>,
      { readonly BUOY: number; readonly SILL: number | null | undefined; readonly RADAR: boolean }
    >
  >
}

// @ts-expect-error refuses a fallback that fits only another entry
readEnv(env, { SILL: { parse: depth }, RADAR: { parse: toggle, fallback: 3 } })

// @ts-expect-error refuses null as a fallback when the parser cannot return it
readEnv(env, { RADAR: { parse: toggle, fallback: null } })

// @ts-expect-error refuses a parser for only some strings
readEnv(env, { RADAR: { parse: (text: 'on' | 'off') => text } })

// @ts-expect-error refuses optional as a word
readEnv(env, { RADAR: { parse: toggle, optional: 'yes' } })

// @ts-expect-error refuses a list of the wrong things as a fallback
readEnv(env, { SENSORS: { parse: sensors, fallback: [3] } })

// case: accepts a fallback for a parser with no annotation
{
  const config = readEnv(env, { BUOY: { parse: (text) => text.length, fallback: 4 } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly BUOY: number }>>
}

// @ts-expect-error refuses a wrong fallback for a parser with no annotation
readEnv(env, { BUOY: { parse: (text) => text.length, fallback: 'four' } })
