// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c1bfa2db8d94
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Stage { deck: readonly [number | null] }
const result = defineConfig<readonly [number]>()([4])
const result2 = defineConfig<readonly [number]>()([-1])
const result3 = defineConfig<{ 1: number }>()({ 1: 4 })
const result4 = defineConfig<readonly (number)[]>()([4])
const result5 = defineConfig<readonly (number)[]>()([-1])
const result6 = defineConfig<readonly (boolean)[]>()([true])
const result7 = defineConfig<{ _tag: string }>()({ _tag: 'dry' })
interface Stage2 { été: { 12: Record<string, 'gas' | 'wood'> } }
const result8 = defineConfig<Record<string, number>>()({ 12: -1 })
const result9 = defineConfig<readonly (number | null)[]>()([null])
const result10 = defineConfig<readonly ['gas' | 'wood']>()(['gas'])
const result11 = defineConfig<readonly [readonly [number]]>()([[4]])
declare const saved: Date
const result12 = defineConfig<Readonly<Date>>()(saved)
declare const saved2: number
const result13 = defineConfig<readonly [{ 1: number }]>()([{ 1: -1 }])
const result14 = defineConfig<readonly [readonly [string]]>()([['dry']])
declare const saved3: number[]
const result15 = defineConfig<Readonly<number[]>>()(saved3)
interface Stage3 { id: string }
const result16 = defineConfig<{ fare: number } | { off: true }>()({ fare: -1 })
const result17 = defineConfig<readonly [readonly ('gas' | 'wood')[]]>()([['gas']])
declare const saved4: 'gas' | 'wood'
interface Stage4 { 1.5: boolean }
const result18 = defineConfig<Stage4>()({ 1.5: true })
const result19 = defineConfig<{ 1.5: 'gas' | 'wood'; note?: string }>()({ 1.5: 'gas' })
declare const saved5: { x: number }
const result20 = defineConfig<{ x: number }>()(saved5)
declare const saved6: { at: number }
const result21 = defineConfig<Readonly<{ at: number }>>()(saved6)
interface Stage5 { 'a.b': readonly (number)[] }
const result22 = defineConfig<Stage5>()({ 'a.b': [4] })
const result23 = defineConfig<Record<string, { été: { fare: number } | { off: true }; note?: string }>>()({ 'first-class': { été: { fare: 4 } } })
declare const saved7: string
interface Stage6 { '7': string }
const result24 = defineConfig<{ id: readonly [Stage6]; note?: string }>()({ id: [{ '7': saved7 }] })

// @ts-expect-error 1
defineConfig<readonly [number]>()([])
// @ts-expect-error 2
defineConfig<readonly [string]>()([])
// @ts-expect-error 3
defineConfig<readonly [boolean]>()([])
// @ts-expect-error 4
defineConfig<{ 1: boolean }>()({ 1: 1 })
// @ts-expect-error 5
defineConfig<readonly [number]>()([-1, -1])
// @ts-expect-error 6
defineConfig<readonly (boolean)[]>()([true, 1])
// @ts-expect-error 7
defineConfig<readonly [string]>()(['dry', 'dry'])
// @ts-expect-error 8
defineConfig<readonly [readonly [number]]>()([[4], [4]])
// @ts-expect-error 9
{ defineConfig<{ 0: string; note?: string }>()({ 0: null }) }
// @ts-expect-error 10
defineConfig<{ Id: readonly [boolean] }>()({ Id: [true, true] })
// @ts-expect-error 11
defineConfig<readonly [readonly (string)[]]>()([['dry'], ['dry']])
// @ts-expect-error 12
defineConfig<{ 'on time': number | null }>()({ 'on time': false })
// @ts-expect-error 13
defineConfig<readonly [readonly [number | null]]>()([[null], [null]])
// @ts-expect-error 14
defineConfig<Stage>()({})
type Case15 = Expect<Equal<DebugDeep<typeof result>, DebugDeep<readonly [4]>>>
type Case16 = Expect<Equal<DebugDeep<typeof result2>, DebugDeep<readonly [-1]>>>
type Case17 = Expect<Equal<DebugDeep<typeof result3>, DebugDeep<{ readonly 1: 4 }>>>
type Case18 = Expect<Equal<DebugDeep<typeof result4>, DebugDeep<readonly [4]>>>
type Case19 = Expect<Equal<DebugDeep<typeof result5>, DebugDeep<readonly [-1]>>>
// @ts-expect-error 20
defineConfig<{ id: { ports: string } } | { off: true }>()({ id: { ports: null } })
type Case21 = Expect<Equal<DebugDeep<typeof result6>, DebugDeep<readonly [true]>>>
// @ts-expect-error 22
{ defineConfig<readonly [{ port: number; note?: string }]>()([{ port: -1 }, { port: -1 }]) }
type Case23 = Expect<Equal<DebugDeep<typeof result7>, DebugDeep<{ readonly _tag: 'dry' }>>>
// @ts-expect-error 24
defineConfig<Stage2>()({})
type Case25 = Expect<Equal<DebugDeep<typeof result8>, DebugDeep<{ readonly 12: -1 }>>>
type Case26 = Expect<Equal<DebugDeep<typeof result9>, DebugDeep<readonly [null]>>>
type Case27 = Expect<Equal<DebugDeep<typeof result10>, DebugDeep<readonly ['gas']>>>
type Case28 = Expect<Equal<DebugDeep<typeof result11>, DebugDeep<readonly [readonly [4]]>>>
type Case29 = Expect<Equal<typeof result12, Date>>
// @ts-expect-error 30
defineConfig<readonly [readonly [number]]>()([[saved2], [saved2]])
type Case31 = Expect<Equal<DebugDeep<typeof result13>, DebugDeep<readonly [{ readonly 1: -1 }]>>>
// @ts-expect-error 32
defineConfig<{ port: readonly ['gas' | 'wood'] } | { off: true }>()({ port: ['gas', 'gas'] })
type Case33 = Expect<Equal<DebugDeep<typeof result14>, DebugDeep<readonly [readonly ['dry']]>>>
// @ts-expect-error 34
defineConfig<Record<string, readonly [{ port: number }]>>()({ id: [{ port: 4 }, { port: 4 }] })
type Case35 = Expect<Equal<typeof result15, number[]>>
// @ts-expect-error 36
defineConfig<{ '7': Record<string, Stage3> }>()({ '7': { _tag: {} } })
type Case37 = Expect<Equal<DebugDeep<typeof result16>, DebugDeep<{ readonly fare: -1 }>>>
type Case38 = Expect<Equal<DebugDeep<typeof result17>, DebugDeep<readonly [readonly ['gas']]>>>
// @ts-expect-error 39
defineConfig<readonly [readonly ['gas' | 'wood']]>()([[saved4], [saved4]])
type Case40 = Expect<Equal<DebugDeep<typeof result18>, DebugDeep<{ readonly 1.5: true }>>>
type Case41 = Expect<Equal<DebugDeep<typeof result19>, DebugDeep<{ readonly 1.5: 'gas' }>>>
type Case42 = Expect<Equal<DebugDeep<typeof result20>, DebugDeep<{ x: number }>>>
type Case43 = Expect<Equal<typeof result21, { at: number }>>
type Case44 = Expect<Equal<DebugDeep<typeof result22>, DebugDeep<{ readonly 'a.b': readonly [4] }>>>
// case: 45
defineConfig<{ label: (value: number) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, number>> } })
// @ts-expect-error 46
{ defineConfig<{ fare: { '': { deck: number } | { off: true }; note?: string } } | { off: true }>()({ fare: { '': { deck: '4' } } }) }
// case: 47
defineConfig<{ label: (value: Date | null) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } })
// case: 48
defineConfig<{ on: { peak: (value: number) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, number>> } } })
// case: 49
defineConfig<{ label: (value: 'gas' | 'wood') => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, 'gas' | 'wood'>> } })
// case: 50
defineConfig<{ on: { peak: (value: Date | null) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } } })
type Case51 = Expect<Equal<DebugDeep<typeof result23>, DebugDeep<{ readonly 'first-class': { readonly été: { readonly fare: 4 } } }>>>
type Case52 = Expect<Equal<DebugDeep<typeof result24>, DebugDeep<{ readonly id: readonly [{ readonly '7': string }] }>>>
