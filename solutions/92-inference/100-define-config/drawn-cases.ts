// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ead56c391bde
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const result = defineConfig<readonly [number]>()([4])
const result2 = defineConfig<readonly [number]>()([-1])
interface Stage { '': { 0: string } | { off: true } }
const result3 = defineConfig<readonly (number)[]>()([4])
const result4 = defineConfig<readonly (number)[]>()([-1])
const result5 = defineConfig<readonly [boolean]>()([true])
const result6 = defineConfig<readonly [string]>()(['dry'])
const result7 = defineConfig<readonly [readonly [number]]>()([[4]])
const result8 = defineConfig<readonly ('gas' | 'wood')[]>()(['gas'])
interface Stage2 { été: boolean }
const result9 = defineConfig<{ 1.5: number; note?: string }>()({ 1.5: 4 })
const result10 = defineConfig<{ id: boolean } | { off: true }>()({ id: true })
interface Stage3 { '7': Record<string, boolean> }
declare const saved: 'gas' | 'wood'
const result11 = defineConfig<Record<string, { 1: number | null }>>()({ 1: { 1: null } })
const result12 = defineConfig<readonly [{ 'a.b': 'gas' | 'wood' }]>()([{ 'a.b': 'gas' }])
declare const saved2: number
const result13 = defineConfig<readonly (number)[]>()([saved2])
const result14 = defineConfig<{ fare: readonly [number] } | { off: true }>()({ fare: [-1] })
declare const saved3: { port: boolean }
const result15 = defineConfig<{ port: boolean }>()(saved3)
interface Stage4 { '7': readonly [string] }
const result16 = defineConfig<Stage4>()({ '7': ['dry'] })
const result17 = defineConfig<Record<string, { _tag: Record<string, number> }>>()({ 12: { _tag: { ports: 4 } } })
interface Stage5 { 1: number }
interface Stage6 { '': Stage5 }
const result18 = defineConfig<{ 0: Stage6 }>()({ 0: { '': { 1: -1 } } })
declare const saved4: { 'on time': { été: number } }
const result19 = defineConfig<{ deck: { 'on time': { été: number } }; note?: string }>()({ deck: saved4 })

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
defineConfig<readonly (number)[]>()([4, '4'])
// @ts-expect-error 7
defineConfig<readonly [boolean]>()([true, true])
// @ts-expect-error 8
defineConfig<readonly [string]>()(['dry', 'dry'])
// @ts-expect-error 9
defineConfig<Record<string, number>>()({ id: '4' })
// @ts-expect-error 10
defineConfig<readonly (number)[]>()([-1, undefined])
// @ts-expect-error 11
defineConfig<readonly ['gas' | 'wood']>()(['gas', 'gas'])
// @ts-expect-error 12
{ defineConfig<{ Id: boolean; note?: string }>()({ Id: 1 }) }
// @ts-expect-error 13
defineConfig<readonly ('gas' | 'wood')[]>()(['gas', 'coal'])
// @ts-expect-error 14
defineConfig<readonly [readonly (number)[]]>()([[-1], [-1]])
// @ts-expect-error 15
defineConfig<{ _tag: readonly [number] }>()({ _tag: [-1, -1] })
// @ts-expect-error 16
defineConfig<readonly [readonly (string)[]]>()([['dry'], ['dry']])
// @ts-expect-error 17
{ defineConfig<{ 1.5: number; note?: string }>()({ 1.5: undefined }) }
// @ts-expect-error 18
defineConfig<{ 'on time': 'gas' | 'wood' }>()({ 'on time': 'coal' })
// @ts-expect-error 19
defineConfig<readonly [Record<string, number>]>()([{ x: -1 }, { x: -1 }])
// @ts-expect-error 20
defineConfig<{ 'a.b': readonly [number | null] }>()({ 'a.b': [null, null] })
type Case21 = Expect<Equal<DebugDeep<typeof result>, DebugDeep<readonly [4]>>>
type Case22 = Expect<Equal<DebugDeep<typeof result2>, DebugDeep<readonly [-1]>>>
// @ts-expect-error 23
defineConfig<Stage>()({})
type Case24 = Expect<Equal<DebugDeep<typeof result3>, DebugDeep<readonly [4]>>>
type Case25 = Expect<Equal<DebugDeep<typeof result4>, DebugDeep<readonly [-1]>>>
type Case26 = Expect<Equal<DebugDeep<typeof result5>, DebugDeep<readonly [true]>>>
type Case27 = Expect<Equal<DebugDeep<typeof result6>, DebugDeep<readonly ['dry']>>>
// @ts-expect-error 28
defineConfig<{ deck: Record<string, number | null> }>()({ deck: { lastStop: false } })
type Case29 = Expect<Equal<DebugDeep<typeof result7>, DebugDeep<readonly [readonly [4]]>>>
type Case30 = Expect<Equal<DebugDeep<typeof result8>, DebugDeep<readonly ['gas']>>>
// @ts-expect-error 31
defineConfig<readonly [Record<string, number | null>]>()([{ 'a.b': null }, { 'a.b': null }])
// @ts-expect-error 32
defineConfig<{ _tag: Stage2 } | { off: true }>()({ _tag: {} })
type Case33 = Expect<Equal<DebugDeep<typeof result9>, DebugDeep<{ readonly 1.5: 4 }>>>
type Case34 = Expect<Equal<DebugDeep<typeof result10>, DebugDeep<{ readonly id: true }>>>
// @ts-expect-error 35
defineConfig<readonly [readonly [{ Id: string } | { off: true }]]>()([[{ Id: 'dry' }], [{ Id: 'dry' }]])
// @ts-expect-error 36
defineConfig<{ 12: Stage3 } | { off: true }>()({ 12: {} })
// @ts-expect-error 37
defineConfig<readonly [readonly ['gas' | 'wood']]>()([[saved], [saved]])
type Case38 = Expect<Equal<DebugDeep<typeof result11>, DebugDeep<{ readonly 1: { readonly 1: null } }>>>
type Case39 = Expect<Equal<DebugDeep<typeof result12>, DebugDeep<readonly [{ readonly 'a.b': 'gas' }]>>>
type Case40 = Expect<Equal<DebugDeep<typeof result13>, DebugDeep<readonly [number]>>>
type Case41 = Expect<Equal<DebugDeep<typeof result14>, DebugDeep<{ readonly fare: readonly [-1] }>>>
type Case42 = Expect<Equal<DebugDeep<typeof result15>, DebugDeep<{ port: boolean }>>>
type Case43 = Expect<Equal<DebugDeep<typeof result16>, DebugDeep<{ readonly '7': readonly ['dry'] }>>>
// case: 44
defineConfig<{ label: (value: number) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, number>> } })
type Case45 = Expect<Equal<DebugDeep<typeof result17>, DebugDeep<{ readonly 12: { readonly _tag: { readonly ports: 4 } } }>>>
// case: 46
defineConfig<{ label: (value: Date | null) => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } })
// case: 47
defineConfig<{ on: { peak: (value: number) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, number>> } } })
// case: 48
defineConfig<{ label: (value: 'gas' | 'wood') => void }>()({ label: (value) => { type Check = Expect<Equal<typeof value, 'gas' | 'wood'>> } })
// case: 49
defineConfig<{ on: { peak: (value: Date | null) => void } }>()({ on: { peak: (value) => { type Check = Expect<Equal<typeof value, Date | null>> } } })
type Case50 = Expect<Equal<DebugDeep<typeof result18>, DebugDeep<{ readonly 0: { readonly '': { readonly 1: -1 } } }>>>
type Case51 = Expect<Equal<DebugDeep<typeof result19>, DebugDeep<{ readonly deck: { 'on time': { été: number } } }>>>
