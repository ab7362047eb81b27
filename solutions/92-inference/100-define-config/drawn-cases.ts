// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2e7917eb0489
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Stage { 'a.b': { id: boolean } }
const result = defineConfig<readonly [number]>()([4])
const result2 = defineConfig<readonly [number]>()([-1])
const result3 = defineConfig<{ x: number }>()({ x: 4 })
const result4 = defineConfig<readonly (number)[]>()([4])
const result5 = defineConfig<readonly (number)[]>()([-1])
const result6 = defineConfig<readonly [readonly (number)[]]>()([[-1]])
interface Stage2 { 1: string }
const result7 = defineConfig<readonly [readonly [string]]>()([['dry']])
const result8 = defineConfig<Record<string, { 0: number }>>()({ port: { 0: -1 } })
declare const saved: 'gas' | 'wood'
const result9 = defineConfig<{ deck: readonly ('gas' | 'wood')[] }>()({ deck: ['gas'] })
declare const saved2: boolean
const result10 = defineConfig<readonly [boolean]>()([saved2])
const result11 = defineConfig<readonly ({ 0: string; note?: string })[]>()([{ 0: 'dry' }])
const result12 = defineConfig<readonly [Record<string, 'gas' | 'wood'>]>()([{ 0: 'gas' }])
const result13 = defineConfig<{ 'a.b': readonly [number] } | { off: true }>()({ 'a.b': [-1] })
interface Stage3 { fare: { 12: number } | { off: true } }
const result14 = defineConfig<Record<string, readonly (readonly [number])[]>>()({ 'a.b': [[4]] })
const result15 = defineConfig<readonly [{ 'first-class': boolean }]>()([{ 'first-class': true }])
declare const saved3: number | null
interface Stage4 { lastStop: number }
const result16 = defineConfig<readonly [Stage4]>()([{ lastStop: 4 }])
const result17 = defineConfig<{ x: { fare: boolean } | { off: true }; note?: string }>()({ x: { fare: true } })
declare const saved4: { 1: number }
const result18 = defineConfig<readonly [readonly [{ 1: number }]]>()([[saved4]])
const result19 = defineConfig<readonly (readonly ['gas' | 'wood'])[]>()([[saved]])
declare const saved5: string
const result20 = defineConfig<{ port: readonly [string]; note?: string }>()({ port: [saved5] })
interface Stage5 { 'on time': number }
declare const saved6: { id: Stage5 }
const result21 = defineConfig<{ id: Stage5 }>()(saved6)
declare const saved7: { x: number }
const result22 = defineConfig<{ seats: { '': { x: number } } | { off: true } }>()({ seats: { '': saved7 } })
interface Stage6 { 'a.b': { 'on time': 'gas' | 'wood'; note?: string } }
const result23 = defineConfig<Stage6>()({ 'a.b': { 'on time': 'gas' } })
interface Stage7 { 12: Record<string, number | null> }
declare const saved8: { port: Stage7 }
const result24 = defineConfig<{ port: Stage7 }>()(saved8)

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
type Case23 = Expect<Equal<DebugDeep<typeof result4>, DebugDeep<readonly [4]>>>
type Case24 = Expect<Equal<DebugDeep<typeof result5>, DebugDeep<readonly [-1]>>>
// @ts-expect-error 25
defineConfig<Record<string, Record<string, number>>>()({ 1: { 'on time': '4' } })
// @ts-expect-error 26
defineConfig<readonly [Record<string, number>]>()([{ seats: -1 }, { seats: -1 }])
type Case27 = Expect<Equal<DebugDeep<typeof result6>, DebugDeep<readonly [readonly [-1]]>>>
// @ts-expect-error 28
defineConfig<{ id: Record<string, Stage2> }>()({ id: { x: {} } })
type Case29 = Expect<Equal<DebugDeep<typeof result7>, DebugDeep<readonly [readonly ['dry']]>>>
// @ts-expect-error 30
{ defineConfig<{ lastStop: { id: number; note?: string } } | { off: true }>()({ lastStop: { id: '4' } }) }
type Case31 = Expect<Equal<DebugDeep<typeof result8>, DebugDeep<{ readonly port: { readonly 0: -1 } }>>>
// @ts-expect-error 32
defineConfig<readonly [readonly ['gas' | 'wood']]>()([[saved], [saved]])
// @ts-expect-error 33
defineConfig<{ seats: { 1: readonly (number | null)[] } } | { off: true }>()({ seats: { 1: [null, false] } })
type Case34 = Expect<Equal<DebugDeep<typeof result9>, DebugDeep<{ readonly deck: readonly ['gas'] }>>>
type Case35 = Expect<Equal<DebugDeep<typeof result10>, DebugDeep<readonly [boolean]>>>
type Case36 = Expect<Equal<DebugDeep<typeof result11>, DebugDeep<readonly [{ readonly 0: 'dry' }]>>>
type Case37 = Expect<Equal<DebugDeep<typeof result12>, DebugDeep<readonly [{ readonly 0: 'gas' }]>>>
type Case38 = Expect<Equal<DebugDeep<typeof result13>, DebugDeep<{ readonly 'a.b': readonly [-1] }>>>
// @ts-expect-error 39
defineConfig<readonly (Stage3)[]>()([{ fare: { 12: -1 } }, {}])
type Case40 = Expect<Equal<DebugDeep<typeof result14>, DebugDeep<{ readonly 'a.b': readonly [readonly [4]] }>>>
type Case41 = Expect<Equal<DebugDeep<typeof result15>, DebugDeep<readonly [{ readonly 'first-class': true }]>>>
// @ts-expect-error 42
{ defineConfig<{ x: readonly [number | null]; note?: string }>()({ x: [saved3, saved3] }) }
// case: 43
defineConfig<{ label: (value: number) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, number>> } })
type Case44 = Expect<Equal<DebugDeep<typeof result16>, DebugDeep<readonly [{ readonly lastStop: 4 }]>>>
type Case45 = Expect<Equal<DebugDeep<typeof result17>, DebugDeep<{ readonly x: { readonly fare: true } }>>>
// case: 46
defineConfig<{ label: (value: Date | null) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } })
type Case47 = Expect<Equal<DebugDeep<typeof result18>, DebugDeep<readonly [readonly [{ 1: number }]]>>>
// case: 48
defineConfig<{ on: { peak: (value: number) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, number>> } } })
type Case49 = Expect<Equal<DebugDeep<typeof result19>, DebugDeep<readonly [readonly ['gas' | 'wood']]>>>
// case: 50
defineConfig<{ label: (value: 'gas' | 'wood') => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, 'gas' | 'wood'>> } })
type Case51 = Expect<Equal<DebugDeep<typeof result20>, DebugDeep<{ readonly port: readonly [string] }>>>
type Case52 = Expect<Equal<DebugDeep<typeof result21>, DebugDeep<{ id: Stage5 }>>>
type Case53 = Expect<Equal<DebugDeep<typeof result22>, DebugDeep<{ readonly seats: { readonly '': { x: number } } }>>>
type Case54 = Expect<Equal<DebugDeep<typeof result23>, DebugDeep<{ readonly 'a.b': { readonly 'on time': 'gas' } }>>>
type Case55 = Expect<Equal<DebugDeep<typeof result24>, DebugDeep<{ port: Stage7 }>>>
