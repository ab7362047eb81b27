// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 16b1b59d8bdb
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const result = defineConfig<readonly [number]>()([4])
const result2 = defineConfig<readonly [number]>()([-1])
const result3 = defineConfig<{ x: number }>()({ x: 4 })
const result4 = defineConfig<readonly (number)[]>()([4])
const result5 = defineConfig<readonly (number)[]>()([-1])
const result6 = defineConfig<readonly [number | null]>()([null])
const result7 = defineConfig<readonly ['gas' | 'wood']>()(['gas'])
const result8 = defineConfig<readonly [readonly (number)[]]>()([[-1]])
interface Stage { 1: string }
const result9 = defineConfig<readonly [readonly [string]]>()([['dry']])
const result10 = defineConfig<Record<string, { 0: number }>>()({ port: { 0: -1 } })
interface Stage2 { 1: { 'first-class': number } }
interface Stage3 { 'a.b': Stage2 }
declare const saved: 'gas' | 'wood'
declare const saved2: number | null
const result11 = defineConfig<{ deck: readonly ('gas' | 'wood')[] }>()({ deck: ['gas'] })
declare const saved3: boolean
const result12 = defineConfig<readonly [boolean]>()([saved3])
const result13 = defineConfig<readonly ({ 0: string; note?: string })[]>()([{ 0: 'dry' }])
const result14 = defineConfig<readonly [Record<string, 'gas' | 'wood'>]>()([{ 0: 'gas' }])
const result15 = defineConfig<{ 'a.b': readonly [number] } | { off: true }>()({ 'a.b': [-1] })
const result16 = defineConfig<Record<string, readonly (readonly [number])[]>>()({ 'a.b': [[4]] })
const result17 = defineConfig<readonly [{ 'first-class': boolean }]>()([{ 'first-class': true }])
interface Stage4 { lastStop: number }
const result18 = defineConfig<readonly [Stage4]>()([{ lastStop: 4 }])
const result19 = defineConfig<{ x: { fare: boolean } | { off: true }; note?: string }>()({ x: { fare: true } })
declare const saved4: { 1: number }
const result20 = defineConfig<readonly [readonly [{ 1: number }]]>()([[saved4]])
const result21 = defineConfig<readonly (readonly ['gas' | 'wood'])[]>()([[saved]])
declare const saved5: string
const result22 = defineConfig<{ port: readonly [string]; note?: string }>()({ port: [saved5] })
interface Stage5 { 'on time': number }
declare const saved6: { id: Stage5 }
const result23 = defineConfig<{ id: Stage5 }>()(saved6)
declare const saved7: { x: number }
const result24 = defineConfig<{ seats: { '': { x: number } } | { off: true } }>()({ seats: { '': saved7 } })
interface Stage6 { 'a.b': { 'on time': 'gas' | 'wood'; note?: string } }
const result25 = defineConfig<Stage6>()({ 'a.b': { 'on time': 'gas' } })
interface Stage7 { 12: Record<string, number | null> }
declare const saved8: { port: Stage7 }
const result26 = defineConfig<{ port: Stage7 }>()(saved8)

// @ts-expect-error 1
defineConfig<readonly [number]>()([])
// @ts-expect-error 2
defineConfig<readonly [string]>()([])
// @ts-expect-error 3
defineConfig<readonly [boolean]>()([])
// @ts-expect-error 4
defineConfig<{ 0: boolean }>()({ 0: 1 })
// @ts-expect-error 5
defineConfig<readonly [number]>()([4, 4])
// @ts-expect-error 6
defineConfig<readonly [number]>()([-1, -1])
// @ts-expect-error 7
defineConfig<readonly [boolean]>()([true, true])
// @ts-expect-error 8
defineConfig<{ seats: boolean }>()({ seats: 1 })
// @ts-expect-error 9
defineConfig<readonly [string]>()(['dry', 'dry'])
// @ts-expect-error 10
defineConfig<readonly [{ '': number | null }]>()([])
// @ts-expect-error 11
defineConfig<readonly [readonly (number)[]]>()([[-1], [-1]])
// @ts-expect-error 12
defineConfig<readonly [readonly [string]]>()([['dry'], ['dry']])
// @ts-expect-error 13
{ defineConfig<readonly [{ 12: readonly [boolean]; note?: string }]>()([]) }
// @ts-expect-error 14
defineConfig<{ port: readonly [number | null] }>()({ port: [null, null] })
// @ts-expect-error 15
defineConfig<{ id: { '': string } } | { off: true }>()({ id: { '': null } })
type Case16 = Expect<Equal<DebugDeep<typeof result>, DebugDeep<readonly [4]>>>
type Case17 = Expect<Equal<DebugDeep<typeof result2>, DebugDeep<readonly [-1]>>>
type Case18 = Expect<Equal<DebugDeep<typeof result3>, DebugDeep<{ readonly x: 4 }>>>
type Case19 = Expect<Equal<DebugDeep<typeof result4>, DebugDeep<readonly [4]>>>
type Case20 = Expect<Equal<DebugDeep<typeof result5>, DebugDeep<readonly [-1]>>>
// @ts-expect-error 21
defineConfig<Record<string, Record<string, number>>>()({ 1: { 'on time': '4' } })
// @ts-expect-error 22
defineConfig<readonly [Record<string, number>]>()([{ seats: -1 }, { seats: -1 }])
// @ts-expect-error 23
{ defineConfig<{ id: { x: 'gas' | 'wood'; note?: string } }>()({ id: { x: 'coal' } }) }
// @ts-expect-error 24
defineConfig<readonly (readonly ('gas' | 'wood')[])[]>()([['gas'], ['gas', 'coal']])
type Case25 = Expect<Equal<DebugDeep<typeof result6>, DebugDeep<readonly [null]>>>
type Case26 = Expect<Equal<DebugDeep<typeof result7>, DebugDeep<readonly ['gas']>>>
type Case27 = Expect<Equal<DebugDeep<typeof result8>, DebugDeep<readonly [readonly [-1]]>>>
// @ts-expect-error 28
defineConfig<{ id: Record<string, Stage> }>()({ id: { x: {} } })
type Case29 = Expect<Equal<DebugDeep<typeof result9>, DebugDeep<readonly [readonly ['dry']]>>>
// @ts-expect-error 30
defineConfig<{ port: { '': number } | { off: true } } | { off: true }>()({ port: { '': '4' } })
// @ts-expect-error 31
{ defineConfig<{ deck: readonly (readonly (boolean)[])[]; note?: string }>()({ deck: [[true], [true, 1]] }) }
type Case32 = Expect<Equal<DebugDeep<typeof result10>, DebugDeep<{ readonly port: { readonly 0: -1 } }>>>
// @ts-expect-error 33
defineConfig<Stage3>()({})
// @ts-expect-error 34
defineConfig<readonly [readonly ['gas' | 'wood']]>()([[saved], [saved]])
// @ts-expect-error 35
defineConfig<{ deck: readonly [number | null] }>()({ deck: [saved2, saved2] })
type Case36 = Expect<Equal<DebugDeep<typeof result11>, DebugDeep<{ readonly deck: readonly ['gas'] }>>>
type Case37 = Expect<Equal<DebugDeep<typeof result12>, DebugDeep<readonly [boolean]>>>
type Case38 = Expect<Equal<DebugDeep<typeof result13>, DebugDeep<readonly [{ readonly 0: 'dry' }]>>>
type Case39 = Expect<Equal<DebugDeep<typeof result14>, DebugDeep<readonly [{ readonly 0: 'gas' }]>>>
type Case40 = Expect<Equal<DebugDeep<typeof result15>, DebugDeep<{ readonly 'a.b': readonly [-1] }>>>
type Case41 = Expect<Equal<DebugDeep<typeof result16>, DebugDeep<{ readonly 'a.b': readonly [readonly [4]] }>>>
type Case42 = Expect<Equal<DebugDeep<typeof result17>, DebugDeep<readonly [{ readonly 'first-class': true }]>>>
// case: 43
defineConfig<{ label: (value: number) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, number>> } })
type Case44 = Expect<Equal<DebugDeep<typeof result18>, DebugDeep<readonly [{ readonly lastStop: 4 }]>>>
type Case45 = Expect<Equal<DebugDeep<typeof result19>, DebugDeep<{ readonly x: { readonly fare: true } }>>>
// @ts-expect-error 46
{ defineConfig<{ 'on time': readonly [{ deck: number; note?: string }] } | { off: true }>()({ 'on time': [{ deck: -1 }, { deck: -1 }] }) }
// case: 47
defineConfig<{ label: (value: Date | null) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } })
type Case48 = Expect<Equal<DebugDeep<typeof result20>, DebugDeep<readonly [readonly [{ 1: number }]]>>>
// case: 49
defineConfig<{ on: { peak: (value: number) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, number>> } } })
type Case50 = Expect<Equal<DebugDeep<typeof result21>, DebugDeep<readonly [readonly ['gas' | 'wood']]>>>
// case: 51
defineConfig<{ label: (value: 'gas' | 'wood') => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, 'gas' | 'wood'>> } })
type Case52 = Expect<Equal<DebugDeep<typeof result22>, DebugDeep<{ readonly port: readonly [string] }>>>
type Case53 = Expect<Equal<DebugDeep<typeof result23>, DebugDeep<{ id: Stage5 }>>>
type Case54 = Expect<Equal<DebugDeep<typeof result24>, DebugDeep<{ readonly seats: { readonly '': { x: number } } }>>>
type Case55 = Expect<Equal<DebugDeep<typeof result25>, DebugDeep<{ readonly 'a.b': { readonly 'on time': 'gas' } }>>>
type Case56 = Expect<Equal<DebugDeep<typeof result26>, DebugDeep<{ port: Stage7 }>>>
