import type { Equal, Expect } from '@type-challenges/utils'
import { hasKey } from './template'

declare const thrown: unknown
declare const error: Error
declare const spelling: 'code' | 'errno'
declare function fail(): never

const code = hasKey(thrown, 'code') ? thrown.code : fail()
const firstSheet = hasKey(thrown, 0) ? thrown[0] : fail()
const both = hasKey(thrown, 'code') && hasKey(thrown, 'tray') ? ([thrown.code, thrown.tray] as const) : fail()
const known = hasKey(error, 'tray') ? ([error.message, error.tray] as const) : fail()
const otherwise = hasKey(thrown, 'code') ? fail() : thrown

export type Cases = {
  'reads the key as unknown': Expect<Equal<typeof code, unknown>>
  'takes a number as a key': Expect<Equal<typeof firstSheet, unknown>>
  'adds up two checks': Expect<Equal<typeof both, readonly [unknown, unknown]>>
  'keeps the properties that were known': Expect<Equal<typeof known, readonly [string, unknown]>>
  'learns nothing where the key is missing': Expect<Equal<typeof otherwise, unknown>>
}

// case: makes the key a required one
const jam: { tray: unknown } = hasKey(thrown, 'tray') ? thrown : fail()

// case: finds one key or the other for a union of keys
const coded: { code: unknown } | { errno: unknown } = hasKey(thrown, spelling) ? thrown : fail()

// @ts-expect-error refuses to read a particular key after a union of keys
hasKey(thrown, spelling) && thrown.code

// @ts-expect-error refuses to read a key that was not checked
hasKey(thrown, 'code') && thrown.tray

// @ts-expect-error refuses an object as a key
hasKey(thrown, error)
