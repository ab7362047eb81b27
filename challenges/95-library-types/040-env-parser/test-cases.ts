import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { readEnv } from './template'

declare const env: Record<string, string | undefined>
declare const onBench: boolean
declare const datum: (text: string) => 'chart' | 'ordnance'

// case: gives each key the type that its parser returns
{
  const config = readEnv(env, { STATION: { parse: String }, DATUM: { parse: datum } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly STATION: string; readonly DATUM: 'chart' | 'ordnance' }>>
}

// case: hands a parser a string without an annotation
{
  const config = readEnv(env, { MIRRORS: { parse: (text) => text.split(',') } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly MIRRORS: string[] }>>
}

// case: is not narrowed by a fallback
{
  const config = readEnv(env, { EVERY: { parse: Number, fallback: 15 } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly EVERY: number }>>
}

// case: is not widened by a fallback
{
  const config = readEnv(env, { DATUM: { parse: datum, fallback: 'chart' } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly DATUM: 'chart' | 'ordnance' }>>
}

// case: adds undefined to an optional variable
{
  const config = readEnv(env, { PROXY: { parse: String, optional: true } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly PROXY: string | undefined }>>
}

// case: adds nothing when optional is false
{
  const config = readEnv(env, { PROXY: { parse: String, optional: false } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly PROXY: string }>>
}

// case: adds undefined when optional may be true
{
  const config = readEnv(env, { TOKEN: { parse: String, optional: onBench } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly TOKEN: string | undefined }>>
}

// case: lets a fallback win over optional
{
  const config = readEnv(env, { OFFSET: { parse: Number, optional: true, fallback: 0 } })
  type Check = Expect<Equal<Debug<typeof config>, { readonly OFFSET: number }>>
}

// @ts-expect-error refuses a fallback that has not been parsed
readEnv(env, { EVERY: { parse: Number, fallback: '15' } })

// @ts-expect-error refuses a fallback outside the choices
readEnv(env, { DATUM: { parse: datum, fallback: 'sea' } })

// @ts-expect-error refuses an entry with no parser
readEnv(env, { EVERY: { fallback: 15 } })

// @ts-expect-error refuses a parser that wants a number
readEnv(env, { EVERY: { parse: Math.round } })
