// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7f5c940a3914
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { actionsFor } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const slice = actionsFor('', 'Ann', { x: (state) => state, 0: (state) => state })
const slice2 = actionsFor('', 501, { length: (state) => state, 0: (state) => state })
const slice3 = actionsFor('a/b', 'Ann', { 0: (state) => state, 12: (state) => state })
const slice4 = actionsFor('', 'Ann', { length: (state) => state, x: (state) => state })
const slice5 = actionsFor('', [60], { lastStop: (state) => state, id: (state) => state })
const slice6 = actionsFor('', true, { length: (state) => state, fare: (state) => state })
const slice7 = actionsFor('a/b', 'Ann', { name: (state) => state, port: (state) => state })
const slice8 = actionsFor('leg', true, { fare: (state) => state, seats: (state) => state })
const slice9 = actionsFor('', 501, { x: (state) => state, '': (state) => state })
const slice10 = actionsFor('', 'Ann', { name: (state) => state, 12: (state) => state })
const slice11 = actionsFor('', [60], { '': (state) => state, 'a.b': (state) => state })
const slice12 = actionsFor('leg', 'Ann', { length: (state) => state, lastStop: (state) => state })
const slice13 = actionsFor('leg', 501, { port: (state) => state, id: (state) => state })
const slice14 = actionsFor('', 501, { name: (state) => state, 12: (state) => state })
const slice15 = actionsFor('a/b', [60], { 'first-class': (state, value: '') => state, 1: (state) => state })
const slice16 = actionsFor('', { left: 501 }, { 0: (state) => state, 'on time': (state) => state })
const slice17 = actionsFor('a/b', [60], { name: (state, value: 7) => state, id: (state) => state })
const slice18 = actionsFor('', 501, { 1: (state, value?: 0) => state, deck: (state) => state })
const slice19 = actionsFor('a/b', { left: 501 }, { lastStop: (state) => state, x: (state) => state })
const slice20 = actionsFor('leg', { left: 501 }, { seats: (state, value?: null) => state, x: (state) => state })
declare const fresh: number[]
const slice21 = actionsFor('', [60], { port: () => fresh, 'a.b': (state) => state })
declare const fresh2: string
const slice22 = actionsFor('', 'Ann', { length: () => fresh2, deck: (state) => state })
const slice23 = actionsFor('leg', [60], { x: (state) => state, 1: (state) => state })
const slice24 = actionsFor('leg', 'Ann', { 'on time': (state, value?: []) => state, x: (state) => state })
const slice25 = actionsFor('', 'Ann', { x: (state, value: 'Oban') => state, fare: (state) => state })
const slice26 = actionsFor('leg', 501, { 'on time': (state) => state, seats: (state) => state })
declare const fresh3: number
const slice27 = actionsFor('leg', 501, { deck: () => fresh3, x: (state) => state })
const slice28 = actionsFor('a/b', 501, { 'a.b': (state, value?: any) => state, x: (state) => state })
const slice29 = actionsFor('a/b', [60], { 1: (state, value: 'day' | 'night') => state, fare: (state) => state })
const slice30 = actionsFor('leg', [60], { 1: (state, value: any) => state, 0: (state) => state })
const slice31 = actionsFor('a/b', 'Ann', { '': (state, value: undefined) => state, port: (state) => state })
declare const fresh4: boolean
const slice32 = actionsFor('leg', true, { 0: () => fresh4, 1: (state) => state })
const slice33 = actionsFor('a/b', true, { 'a.b': (state, value: readonly [7], times?: number) => state, '': (state) => state })
const slice34 = actionsFor('a/b', { left: 501 }, { 'a.b': (state, value: false) => state, seats: (state) => state })
declare const fresh5: { left: number }
const slice35 = actionsFor('leg', { left: 501 }, { 1: () => fresh5, '': (state) => state })
const slice36 = actionsFor('', 501, { '': (state, value?: unknown) => state, 12: (state) => state })
const slice37 = actionsFor('leg', true, { lastStop: (state, value: [string, number]) => state, 'first-class': (state) => state })
const slice38 = actionsFor('a/b', [60], { 12: () => fresh, '': (state) => state })
const slice39 = actionsFor('', 'Ann', { 12: (state, value: (number | undefined)[], times?: number) => state, port: (state) => state })
type Item = { readonly at?: string }
const slice40 = actionsFor('a/b', 501, { id: (state, value: Item) => state, x: (state) => state })
const slice41 = actionsFor('leg', 501, { 'first-class': (state, value: Map<string, number>) => state, '': (state) => state })
const slice42 = actionsFor('', 'Ann', { port: (state, value: Promise<string>, times?: number) => state, 1: (state) => state })
const slice43 = actionsFor('leg', 501, { 12: () => fresh3, lastStop: (state) => state })
const slice44 = actionsFor('', [60], { deck: (state, value: any, times?: number) => state, 0: (state) => state })
const slice45 = actionsFor('a/b', { left: 501 }, { id: (state, value: Date | null | undefined, times?: number) => state, deck: (state) => state })

// @ts-expect-error 1
actionsFor('', 501, { 12: (state) => (null), 1: (state) => state })
// @ts-expect-error 2
actionsFor('', 501, { x: (state) => (null), 12: (state) => state })
// @ts-expect-error 3
actionsFor('', 501, { 'a.b': (state) => ({}), x: (state) => state })
// @ts-expect-error 4
actionsFor('leg', 501, { 1: (state) => ({}), '': (state) => state })
// @ts-expect-error 5
actionsFor('leg', 501, { id: (state) => ({}), x: (state) => state })
// @ts-expect-error 6
actionsFor('', 501, { port: (state) => (null), 1: (state) => state })
// @ts-expect-error 7
actionsFor('a/b', 501, { fare: (state) => (null), x: (state) => state })
// @ts-expect-error 8
actionsFor('a/b', [60], { 12: (state) => ({}), deck: (state) => state })
// @ts-expect-error 9
actionsFor('leg', [60], { '': (state) => (null), fare: (state) => state })
// @ts-expect-error 10
actionsFor('a/b', true, { 1: (state) => ({}), lastStop: (state) => state })
// @ts-expect-error 11
actionsFor('a/b', 'Ann', { 0: (state) => (undefined), x: (state) => state })
// @ts-expect-error 12
actionsFor('a/b', true, { deck: (state) => (null), fare: (state) => state })
// @ts-expect-error 13
actionsFor('a/b', true, { length: (state) => (undefined), 1: (state) => state })
// @ts-expect-error 14
actionsFor('', { left: 501 }, { 'on time': (state) => (null), 12: (state) => state })
// @ts-expect-error 15
actionsFor('', true, { name: (state) => (Promise.resolve(state)), id: (state) => state })
// @ts-expect-error 16
actionsFor('leg', { left: 501 }, { 'first-class': (state) => (null), 0: (state) => state })
// @ts-expect-error 17
actionsFor('', [60], { x: (state: number[], value: 1, times: number) => state, 1: (state) => state })
type Case18 = Expect<Equal<typeof slice.initial, string>>
// @ts-expect-error 19
actionsFor('', [60], { seats: (state) => ((Math.random() ? state : undefined)), port: (state) => state })
type Case20 = Expect<Equal<typeof slice2.initial, number>>
type Case21 = Expect<Equal<typeof slice3.initial, string>>
type Case22 = Expect<Equal<typeof slice4.initial, string>>
type Case23 = Expect<Equal<typeof slice5.initial, number[]>>
type Case24 = Expect<Equal<typeof slice6.initial, boolean>>
type Case25 = Expect<Equal<typeof slice7.initial, string>>
type Case26 = Expect<Equal<typeof slice8.initial, boolean>>
type Case27 = Expect<Equal<`${keyof typeof slice9.actions}`, 'x' | ''>>
type Case28 = Expect<Equal<`${keyof typeof slice10.actions}`, 'name' | '12'>>
type Case29 = Expect<Equal<`${keyof typeof slice11.actions}`, '' | 'a.b'>>
type Case30 = Expect<Equal<typeof slice12.initial, string>>
type Case31 = Expect<Equal<`${keyof typeof slice13.actions}`, 'port' | 'id'>>
// @ts-expect-error 32
actionsFor('', 'Ann', { lastStop: (state: string, value: 1, times: number | undefined) => state, port: (state) => state })
// case: 33
{ actionsFor('', 501, { 1: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
type Case34 = Expect<Equal<Parameters<(typeof slice14.actions)['name']>, []>>
// case: 35
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, 0: (state) => state }) }
type Case36 = Expect<Equal<typeof slice15.initial, number[]>>
// case: 37
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, '': (state) => state }) }
// case: 38
{ actionsFor('', 501, { port: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
type Case39 = Expect<Equal<`${keyof typeof slice16.actions}`, '0' | 'on time'>>
type Case40 = Expect<Equal<`${keyof typeof slice17.actions}`, 'name' | 'id'>>
type Case41 = Expect<Equal<Parameters<(typeof slice18.actions)[1]>, [value?: 0]>>
type Case42 = Expect<Equal<`${keyof typeof slice19.actions}`, 'lastStop' | 'x'>>
type Case43 = Expect<Equal<typeof slice20.initial, { left: number }>>
type Case44 = Expect<Equal<typeof slice21.initial, number[]>>
type Case45 = Expect<Equal<typeof slice22.initial, string>>
type Case46 = Expect<Equal<DebugDeep<ReturnType<(typeof slice23.actions)['x']>>, DebugDeep<{ type: 'leg/x' }>>>
// case: 47
{ actionsFor('leg', [60], { name: (state) => { type Check = Expect<Equal<typeof state, number[]>>; return state }, '': (state) => state }) }
type Case48 = Expect<Equal<`${keyof typeof slice24.actions}`, 'on time' | 'x'>>
type Case49 = Expect<Equal<Parameters<(typeof slice25.actions)['x']>, [value: 'Oban']>>
type Case50 = Expect<Equal<Parameters<(typeof slice26.actions)['on time']>, []>>
type Case51 = Expect<Equal<`${keyof typeof slice27.actions}`, 'deck' | 'x'>>
type Case52 = Expect<Equal<Parameters<(typeof slice28.actions)['a.b']>, [value?: any]>>
type Case53 = Expect<Equal<`${keyof typeof slice29.actions}`, '1' | 'fare'>>
type Case54 = Expect<Equal<DebugDeep<ReturnType<(typeof slice30.actions)[1]>>, DebugDeep<{ type: 'leg/1'; payload: any }>>>
type Case55 = Expect<Equal<Parameters<(typeof slice31.actions)['']>, [value: undefined]>>
type Case56 = Expect<Equal<Parameters<(typeof slice32.actions)[0]>, []>>
type Case57 = Expect<Equal<typeof slice33.initial, boolean>>
type Case58 = Expect<Equal<`${keyof typeof slice34.actions}`, 'a.b' | 'seats'>>
type Case59 = Expect<Equal<typeof slice35.initial, { left: number }>>
type Case60 = Expect<Equal<DebugDeep<ReturnType<(typeof slice36.actions)['']>>, DebugDeep<{ type: '/'; payload: unknown | undefined }>>>
type Case61 = Expect<Equal<typeof slice37.initial, boolean>>
type Case62 = Expect<Equal<Parameters<(typeof slice38.actions)[12]>, []>>
type Case63 = Expect<Equal<typeof slice39.initial, string>>
type Case64 = Expect<Equal<typeof slice40.initial, number>>
type Case65 = Expect<Equal<`${keyof typeof slice41.actions}`, 'first-class' | ''>>
type Case66 = Expect<Equal<`${keyof typeof slice42.actions}`, 'port' | '1'>>
type Case67 = Expect<Equal<DebugDeep<ReturnType<(typeof slice43.actions)[12]>>, DebugDeep<{ type: 'leg/12' }>>>
type Case68 = Expect<Equal<DebugDeep<ReturnType<(typeof slice44.actions)['deck']>>, DebugDeep<{ type: '/deck'; payload: any }>>>
type Case69 = Expect<Equal<Parameters<(typeof slice45.actions)['id']>, [value: Date | null | undefined]>>
