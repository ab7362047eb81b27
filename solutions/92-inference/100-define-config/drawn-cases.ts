// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 33d9b00bb7ec
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Stage { 'a.b': { id: boolean } }
const result = defineConfig<readonly [number]>()([4])
const result2 = defineConfig<readonly [number]>()([-1])
const result3 = defineConfig<{ x: number }>()({ x: 4 })
declare const saved: boolean
const result4 = defineConfig<readonly (number)[]>()([4])
const result5 = defineConfig<readonly (number)[]>()([-1])
const result6 = defineConfig<readonly [number | null]>()([null])
const result7 = defineConfig<readonly ['gas' | 'wood']>()(['gas'])
const result8 = defineConfig<readonly [readonly [number]]>()([[4]])
const result9 = defineConfig<readonly [readonly (number)[]]>()([[-1]])
interface Stage2 { 1: string }
const result10 = defineConfig<readonly [readonly [boolean]]>()([[true]])
const result11 = defineConfig<readonly [readonly [string]]>()([['dry']])
const result12 = defineConfig<readonly (readonly [boolean])[]>()([[true]])
declare const saved2: number
declare const saved3: string
const result13 = defineConfig<readonly [Record<string, boolean>]>()([{ 0: true }])
const result14 = defineConfig<Record<string, { 0: number }>>()({ port: { 0: -1 } })
declare const saved4: 'gas' | 'wood'
const result15 = defineConfig<{ deck: readonly ('gas' | 'wood')[] }>()({ deck: ['gas'] })
const result16 = defineConfig<readonly [boolean]>()([saved])
const result17 = defineConfig<readonly ({ 0: string; note?: string })[]>()([{ 0: 'dry' }])
const result18 = defineConfig<readonly [Record<string, 'gas' | 'wood'>]>()([{ 0: 'gas' }])
const result19 = defineConfig<readonly [{ fare: boolean; note?: string }]>()([{ fare: true }])
const result20 = defineConfig<{ 'a.b': readonly [number] } | { off: true }>()({ 'a.b': [-1] })
interface Stage3 { fare: { 12: number } | { off: true } }
const result21 = defineConfig<Record<string, readonly (readonly [number])[]>>()({ 'a.b': [[4]] })
const result22 = defineConfig<readonly [{ 'first-class': boolean }]>()([{ 'first-class': true }])
const result23 = defineConfig<readonly [{ id: number | null } | { off: true }]>()([{ id: null }])
declare const saved5: number | null
interface Stage4 { seats: number }
const result24 = defineConfig<readonly [Stage4]>()([{ seats: -1 }])
declare const saved6: { x: string }
const result25 = defineConfig<readonly [{ x: string }]>()([saved6])
declare const saved7: { '': number }
const result26 = defineConfig<readonly [{ '': number }]>()([saved7])
interface Stage5 { lastStop: number }
const result27 = defineConfig<readonly [Stage5]>()([{ lastStop: 4 }])
declare const saved8: { fare: number }
const result28 = defineConfig<readonly [{ fare: number }]>()([saved8])
interface Stage6 { seats: string }
declare const saved9: { seats: number }
const result29 = defineConfig<readonly [{ seats: number }]>()([saved9])
const result30 = defineConfig<{ x: { fare: boolean } | { off: true }; note?: string }>()({ x: { fare: true } })
declare const saved10: { 1: number }
const result31 = defineConfig<readonly [readonly [{ 1: number }]]>()([[saved10]])
const result32 = defineConfig<readonly (readonly ['gas' | 'wood'])[]>()([[saved4]])
const result33 = defineConfig<{ port: readonly [string]; note?: string }>()({ port: [saved3] })
interface Stage7 { x: string }
const result34 = defineConfig<{ 'on time': readonly [Stage7] }>()({ 'on time': [{ x: 'dry' }] })
interface Stage8 { 'on time': number }
declare const saved11: { id: Stage8 }
const result35 = defineConfig<{ id: Stage8 }>()(saved11)
const result36 = defineConfig<readonly [{ 12: number | null } | { off: true }]>()([{ 12: saved5 }])
interface Stage9 { 1: readonly [readonly [string]] }
const result37 = defineConfig<Stage9>()({ 1: [[saved3]] })
declare const saved12: { x: number }
const result38 = defineConfig<{ seats: { '': { x: number } } | { off: true } }>()({ seats: { '': saved12 } })
interface Stage10 { 'a.b': { 'on time': 'gas' | 'wood'; note?: string } }
const result39 = defineConfig<Stage10>()({ 'a.b': { 'on time': 'gas' } })
interface Stage11 { 12: Record<string, number | null> }
declare const saved13: { port: Stage11 }
const result40 = defineConfig<{ port: Stage11 }>()(saved13)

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
defineConfig<readonly [boolean]>()([true, true])
// @ts-expect-error 7
defineConfig<readonly [string]>()(['dry', 'dry'])
// @ts-expect-error 8
defineConfig<readonly [{ '': number | null }]>()([])
// @ts-expect-error 9
{ defineConfig<{ 0: number; note?: string }>()({ 0: '4' }) }
// @ts-expect-error 10
defineConfig<readonly ['gas' | 'wood']>()(['gas', 'gas'])
// @ts-expect-error 11
defineConfig<{ 0: readonly [number] }>()({ 0: [-1, -1] })
// @ts-expect-error 12
defineConfig<readonly [readonly (number)[]]>()([[-1], [-1]])
// @ts-expect-error 13
defineConfig<{ 1: { fare: number } }>()({ 1: { fare: '4' } })
// @ts-expect-error 14
defineConfig<readonly [readonly (string)[]]>()([['dry'], ['dry']])
// @ts-expect-error 15
defineConfig<{ seats: readonly (number)[] }>()({ seats: [4, '4'] })
// @ts-expect-error 16
defineConfig<Stage>()({})
// @ts-expect-error 17
defineConfig<readonly [Record<string, number>]>()([{ x: 4 }, { x: 4 }])
// @ts-expect-error 18
{ defineConfig<readonly [{ 12: readonly [boolean]; note?: string }]>()([]) }
// @ts-expect-error 19
defineConfig<{ port: readonly [number | null] }>()({ port: [null, null] })
type Case20 = Expect<Equal<DebugDeep<typeof result>, DebugDeep<readonly [4]>>>
type Case21 = Expect<Equal<DebugDeep<typeof result2>, DebugDeep<readonly [-1]>>>
type Case22 = Expect<Equal<DebugDeep<typeof result3>, DebugDeep<{ readonly x: 4 }>>>
// @ts-expect-error 23
defineConfig<readonly [boolean]>()([saved, saved])
type Case24 = Expect<Equal<DebugDeep<typeof result4>, DebugDeep<readonly [4]>>>
type Case25 = Expect<Equal<DebugDeep<typeof result5>, DebugDeep<readonly [-1]>>>
// @ts-expect-error 26
defineConfig<Record<string, Record<string, number>>>()({ 1: { 'on time': '4' } })
// @ts-expect-error 27
defineConfig<readonly [Record<string, number>]>()([{ seats: -1 }, { seats: -1 }])
// @ts-expect-error 28
defineConfig<readonly [{ 'a.b': { 'first-class': string } | { off: true } }]>()([])
type Case29 = Expect<Equal<DebugDeep<typeof result6>, DebugDeep<readonly [null]>>>
type Case30 = Expect<Equal<DebugDeep<typeof result7>, DebugDeep<readonly ['gas']>>>
type Case31 = Expect<Equal<DebugDeep<typeof result8>, DebugDeep<readonly [readonly [4]]>>>
type Case32 = Expect<Equal<DebugDeep<typeof result9>, DebugDeep<readonly [readonly [-1]]>>>
// @ts-expect-error 33
defineConfig<readonly [{ deck: boolean } | { off: true }]>()([{ deck: true }, { deck: true }])
// @ts-expect-error 34
defineConfig<{ id: Record<string, Stage2> }>()({ id: { x: {} } })
type Case35 = Expect<Equal<DebugDeep<typeof result10>, DebugDeep<readonly [readonly [true]]>>>
type Case36 = Expect<Equal<DebugDeep<typeof result11>, DebugDeep<readonly [readonly ['dry']]>>>
type Case37 = Expect<Equal<DebugDeep<typeof result12>, DebugDeep<readonly [readonly [true]]>>>
// @ts-expect-error 38
defineConfig<{ seats: readonly [number] }>()({ seats: [saved2, saved2] })
// @ts-expect-error 39
defineConfig<readonly [Record<string, number | null>]>()([{ 'on time': null }, { 'on time': null }])
// @ts-expect-error 40
defineConfig<readonly [{ '': string }]>()([{ '': saved3 }, { '': saved3 }])
// @ts-expect-error 41
{ defineConfig<{ lastStop: { id: number; note?: string } } | { off: true }>()({ lastStop: { id: '4' } }) }
type Case42 = Expect<Equal<DebugDeep<typeof result13>, DebugDeep<readonly [{ readonly 0: true }]>>>
// @ts-expect-error 43
{ defineConfig<readonly [{ seats: 'gas' | 'wood'; note?: string }]>()([{ seats: 'gas' }, { seats: 'gas' }]) }
type Case44 = Expect<Equal<DebugDeep<typeof result14>, DebugDeep<{ readonly port: { readonly 0: -1 } }>>>
// @ts-expect-error 45
defineConfig<readonly [readonly ['gas' | 'wood']]>()([[saved4], [saved4]])
// @ts-expect-error 46
defineConfig<{ seats: { 1: readonly (number | null)[] } } | { off: true }>()({ seats: { 1: [null, false] } })
type Case47 = Expect<Equal<DebugDeep<typeof result15>, DebugDeep<{ readonly deck: readonly ['gas'] }>>>
type Case48 = Expect<Equal<DebugDeep<typeof result16>, DebugDeep<readonly [boolean]>>>
type Case49 = Expect<Equal<DebugDeep<typeof result17>, DebugDeep<readonly [{ readonly 0: 'dry' }]>>>
type Case50 = Expect<Equal<DebugDeep<typeof result18>, DebugDeep<readonly [{ readonly 0: 'gas' }]>>>
// @ts-expect-error 51
defineConfig<readonly [readonly [{ 'a.b': string } | { off: true }]]>()([[{ 'a.b': 'dry' }], [{ 'a.b': 'dry' }]])
type Case52 = Expect<Equal<DebugDeep<typeof result19>, DebugDeep<readonly [{ readonly fare: true }]>>>
type Case53 = Expect<Equal<DebugDeep<typeof result20>, DebugDeep<{ readonly 'a.b': readonly [-1] }>>>
// @ts-expect-error 54
defineConfig<readonly (Stage3)[]>()([{ fare: { 12: -1 } }, {}])
type Case55 = Expect<Equal<DebugDeep<typeof result21>, DebugDeep<{ readonly 'a.b': readonly [readonly [4]] }>>>
type Case56 = Expect<Equal<DebugDeep<typeof result22>, DebugDeep<readonly [{ readonly 'first-class': true }]>>>
type Case57 = Expect<Equal<DebugDeep<typeof result23>, DebugDeep<readonly [{ readonly id: null }]>>>
// @ts-expect-error 58
{ defineConfig<{ x: readonly [number | null]; note?: string }>()({ x: [saved5, saved5] }) }
type Case59 = Expect<Equal<DebugDeep<typeof result24>, DebugDeep<readonly [{ readonly seats: -1 }]>>>
type Case60 = Expect<Equal<DebugDeep<typeof result25>, DebugDeep<readonly [{ x: string }]>>>
type Case61 = Expect<Equal<DebugDeep<typeof result26>, DebugDeep<readonly [{ '': number }]>>>
// case: 62
defineConfig<{ label: (value: number) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, number>> } })
type Case63 = Expect<Equal<DebugDeep<typeof result27>, DebugDeep<readonly [{ readonly lastStop: 4 }]>>>
type Case64 = Expect<Equal<DebugDeep<typeof result28>, DebugDeep<readonly [{ fare: number }]>>>
// @ts-expect-error 65
defineConfig<readonly [Stage6]>()([{ seats: saved3 }, { seats: saved3 }])
type Case66 = Expect<Equal<DebugDeep<typeof result29>, DebugDeep<readonly [{ seats: number }]>>>
type Case67 = Expect<Equal<DebugDeep<typeof result30>, DebugDeep<{ readonly x: { readonly fare: true } }>>>
// @ts-expect-error 68
{ defineConfig<{ 'on time': readonly [{ deck: number; note?: string }] } | { off: true }>()({ 'on time': [{ deck: -1 }, { deck: -1 }] }) }
// case: 69
defineConfig<{ label: (value: Date | null) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } })
type Case70 = Expect<Equal<DebugDeep<typeof result31>, DebugDeep<readonly [readonly [{ 1: number }]]>>>
// case: 71
defineConfig<{ on: { peak: (value: number) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, number>> } } })
type Case72 = Expect<Equal<DebugDeep<typeof result32>, DebugDeep<readonly [readonly ['gas' | 'wood']]>>>
// case: 73
defineConfig<{ label: (value: 'gas' | 'wood') => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, 'gas' | 'wood'>> } })
type Case74 = Expect<Equal<DebugDeep<typeof result33>, DebugDeep<{ readonly port: readonly [string] }>>>
type Case75 = Expect<Equal<DebugDeep<typeof result34>, DebugDeep<{ readonly 'on time': readonly [{ readonly x: 'dry' }] }>>>
type Case76 = Expect<Equal<DebugDeep<typeof result35>, DebugDeep<{ id: Stage8 }>>>
type Case77 = Expect<Equal<DebugDeep<typeof result36>, DebugDeep<readonly [{ readonly 12: number | null }]>>>
type Case78 = Expect<Equal<DebugDeep<typeof result37>, DebugDeep<{ readonly 1: readonly [readonly [string]] }>>>
type Case79 = Expect<Equal<DebugDeep<typeof result38>, DebugDeep<{ readonly seats: { readonly '': { x: number } } }>>>
type Case80 = Expect<Equal<DebugDeep<typeof result39>, DebugDeep<{ readonly 'a.b': { readonly 'on time': 'gas' } }>>>
type Case81 = Expect<Equal<DebugDeep<typeof result40>, DebugDeep<{ port: Stage11 }>>>
