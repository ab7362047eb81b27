// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e6e0a779db18
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Stage { 'on time': number }
const result = defineConfig<readonly [number]>()([4])
const result2 = defineConfig<readonly [number]>()([-1])
declare const saved: boolean
const result3 = defineConfig<readonly (number)[]>()([4])
const result4 = defineConfig<readonly (number)[]>()([-1])
const result5 = defineConfig<readonly [number | null]>()([null])
declare const saved2: number
const result6 = defineConfig<readonly (readonly [number])[]>()([[4]])
const result7 = defineConfig<readonly [readonly (number)[]]>()([[4]])
const result8 = defineConfig<readonly [readonly [string]]>()([['dry']])
interface Stage2 { deck: { deck: number } }
interface Stage3 { 12: Stage2 }
interface Stage4 { id: string }
declare const saved3: 'gas' | 'wood'
interface Stage5 { 'a.b': number }
const result9 = defineConfig<Stage5>()({ 'a.b': -1 })
const result10 = defineConfig<Record<string, { 1: number | null }>>()({ 1: { 1: null } })
const result11 = defineConfig<{ fare: readonly [number] } | { off: true }>()({ fare: [-1] })
const result12 = defineConfig<Record<string, readonly (readonly [number])[]>>()({ '': [[4]] })
const result13 = defineConfig<{ 0: readonly ['gas' | 'wood']; note?: string }>()({ 0: ['gas'] })
const result14 = defineConfig<readonly [readonly [number]]>()([[saved2]])
const result15 = defineConfig<{ x: { x: boolean; note?: string } } | { off: true }>()({ x: { x: true } })
declare const saved4: { été: number }
const result16 = defineConfig<readonly [{ été: number }]>()([saved4])
declare const saved5: { '': readonly [string] }
const result17 = defineConfig<{ '': readonly [string] }>()(saved5)
interface Stage6 { 12: string }
const result18 = defineConfig<{ 1.5: readonly [Stage6] }>()({ 1.5: [{ 12: 'dry' }] })
const result19 = defineConfig<readonly (readonly ['gas' | 'wood'])[]>()([[saved3]])
declare const saved6: { 1: { _tag: number | null } }
const result20 = defineConfig<{ 1: { _tag: number | null } }>()(saved6)
const result21 = defineConfig<readonly ({ id: Record<string, 'gas' | 'wood'>; note?: string })[]>()([{ id: { 1.5: 'gas' } }])
interface Stage7 { fare: { _tag: number | null } | { off: true } }
const result22 = defineConfig<Stage7>()({ fare: { _tag: null } })
declare const saved7: { 'on time': { été: number } }
const result23 = defineConfig<{ deck: { 'on time': { été: number } }; note?: string }>()({ deck: saved7 })

// @ts-expect-error 1
defineConfig<readonly [number]>()([])
// @ts-expect-error 2
defineConfig<readonly [string]>()([])
// @ts-expect-error 3
defineConfig<readonly [boolean]>()([])
// @ts-expect-error 4
defineConfig<{ x: boolean }>()({ x: 1 })
// @ts-expect-error 5
defineConfig<readonly [number]>()([4, 4])
// @ts-expect-error 6
defineConfig<readonly [number]>()([-1, -1])
// @ts-expect-error 7
defineConfig<{ 12: readonly [number] }>()({ 12: [] })
// @ts-expect-error 8
defineConfig<readonly ['gas' | 'wood']>()(['gas', 'gas'])
// @ts-expect-error 9
defineConfig<readonly [readonly (number)[]]>()([[-1], [-1]])
// @ts-expect-error 10
defineConfig<{ id: readonly (number)[] }>()({ id: [4, '4'] })
// @ts-expect-error 11
defineConfig<Record<string, { 1: number }>>()({ '7': { 1: '4' } })
// @ts-expect-error 12
defineConfig<readonly [readonly (string)[]]>()([['dry'], ['dry']])
// @ts-expect-error 13
{ defineConfig<{ été: 'gas' | 'wood'; note?: string }>()({ été: 'coal' }) }
// @ts-expect-error 14
defineConfig<readonly [Record<string, number>]>()([{ x: -1 }, { x: -1 }])
// @ts-expect-error 15
defineConfig<readonly [{ _tag: { port: string } | { off: true } }]>()([])
// @ts-expect-error 16
defineConfig<readonly [Stage]>()([])
// @ts-expect-error 17
defineConfig<readonly (readonly [number | null])[]>()([[null], [null, null]])
type Case18 = Expect<Equal<DebugDeep<typeof result>, DebugDeep<readonly [4]>>>
type Case19 = Expect<Equal<DebugDeep<typeof result2>, DebugDeep<readonly [-1]>>>
// @ts-expect-error 20
defineConfig<readonly [boolean]>()([saved, saved])
// @ts-expect-error 21
{ defineConfig<{ id: readonly [boolean]; note?: string }>()({ id: [true, true] }) }
type Case22 = Expect<Equal<DebugDeep<typeof result3>, DebugDeep<readonly [4]>>>
type Case23 = Expect<Equal<DebugDeep<typeof result4>, DebugDeep<readonly [-1]>>>
type Case24 = Expect<Equal<DebugDeep<typeof result5>, DebugDeep<readonly [null]>>>
// @ts-expect-error 25
defineConfig<{ 0: readonly [number] }>()({ 0: [saved2, saved2] })
// @ts-expect-error 26
defineConfig<readonly [Record<string, number | null>]>()([{ 'a.b': null }, { 'a.b': null }])
type Case27 = Expect<Equal<DebugDeep<typeof result6>, DebugDeep<readonly [readonly [4]]>>>
type Case28 = Expect<Equal<DebugDeep<typeof result7>, DebugDeep<readonly [readonly [4]]>>>
type Case29 = Expect<Equal<DebugDeep<typeof result8>, DebugDeep<readonly [readonly ['dry']]>>>
// @ts-expect-error 30
{ defineConfig<{ '': { x: number | null; note?: string }; note?: string }>()({ '': { x: false } }) }
// @ts-expect-error 31
defineConfig<Stage3>()({})
// @ts-expect-error 32
defineConfig<{ lastStop: Record<string, string> } | { off: true }>()({ lastStop: { ports: null } })
// @ts-expect-error 33
defineConfig<{ '7': Record<string, Stage4> }>()({ '7': { _tag: {} } })
// @ts-expect-error 34
defineConfig<readonly [readonly [{ Id: string } | { off: true }]]>()([[{ Id: 'dry' }], [{ Id: 'dry' }]])
// @ts-expect-error 35
defineConfig<readonly [readonly ['gas' | 'wood']]>()([[saved3], [saved3]])
type Case36 = Expect<Equal<DebugDeep<typeof result9>, DebugDeep<{ readonly 'a.b': -1 }>>>
type Case37 = Expect<Equal<DebugDeep<typeof result10>, DebugDeep<{ readonly 1: { readonly 1: null } }>>>
type Case38 = Expect<Equal<DebugDeep<typeof result11>, DebugDeep<{ readonly fare: readonly [-1] }>>>
// @ts-expect-error 39
{ defineConfig<{ 0: readonly [{ 1.5: number; note?: string }] } | { off: true }>()({ 0: [{ 1.5: -1 }, { 1.5: -1 }] }) }
type Case40 = Expect<Equal<DebugDeep<typeof result12>, DebugDeep<{ readonly '': readonly [readonly [4]] }>>>
type Case41 = Expect<Equal<DebugDeep<typeof result13>, DebugDeep<{ readonly 0: readonly ['gas'] }>>>
// @ts-expect-error 42
defineConfig<readonly ({ ports: readonly (boolean)[] } | { off: true })[]>()([{ ports: [true] }, { ports: [true, 1] }])
type Case43 = Expect<Equal<DebugDeep<typeof result14>, DebugDeep<readonly [readonly [number]]>>>
// case: 44
defineConfig<{ label: (value: number) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, number>> } })
type Case45 = Expect<Equal<DebugDeep<typeof result15>, DebugDeep<{ readonly x: { readonly x: true } }>>>
type Case46 = Expect<Equal<DebugDeep<typeof result16>, DebugDeep<readonly [{ été: number }]>>>
type Case47 = Expect<Equal<DebugDeep<typeof result17>, DebugDeep<{ '': readonly [string] }>>>
// case: 48
defineConfig<{ label: (value: Date | null) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } })
type Case49 = Expect<Equal<DebugDeep<typeof result18>, DebugDeep<{ readonly 1.5: readonly [{ readonly 12: 'dry' }] }>>>
// case: 50
defineConfig<{ on: { peak: (value: number) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, number>> } } })
type Case51 = Expect<Equal<DebugDeep<typeof result19>, DebugDeep<readonly [readonly ['gas' | 'wood']]>>>
// case: 52
defineConfig<{ label: (value: 'gas' | 'wood') => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, 'gas' | 'wood'>> } })
type Case53 = Expect<Equal<DebugDeep<typeof result20>, DebugDeep<{ 1: { _tag: number | null } }>>>
type Case54 = Expect<Equal<DebugDeep<typeof result21>, DebugDeep<readonly [{ readonly id: { readonly 1.5: 'gas' } }]>>>
type Case55 = Expect<Equal<DebugDeep<typeof result22>, DebugDeep<{ readonly fare: { readonly _tag: null } }>>>
type Case56 = Expect<Equal<DebugDeep<typeof result23>, DebugDeep<{ readonly deck: { 'on time': { été: number } } }>>>
