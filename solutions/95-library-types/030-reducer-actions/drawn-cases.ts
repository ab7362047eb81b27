// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2e69e1578c53
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { actionsFor } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const slice = actionsFor('', 'Ann', { x: (state) => state, 0: (state) => state })
const slice2 = actionsFor('', 501, { length: (state) => state, 0: (state) => state })
const slice3 = actionsFor('a/b', 'Ann', { 0: (state) => state, 12: (state) => state })
const slice4 = actionsFor('', 'Ann', { length: (state) => state, x: (state) => state })
const slice5 = actionsFor('leg', 501, { name: (state) => state, '': (state) => state })
const slice6 = actionsFor('', true, { length: (state) => state, fare: (state) => state })
const slice7 = actionsFor('a/b', [60], { length: (state) => state, id: (state) => state })
const slice8 = actionsFor('a/b', [60], { port: (state) => state, 'a.b': (state) => state })
const slice9 = actionsFor('leg', true, { fare: (state) => state, seats: (state) => state })
const slice10 = actionsFor('a/b', 501, { id: (state) => state, 1: (state) => state })
const slice11 = actionsFor('a/b', true, { port: (state) => state, 12: (state) => state })
const slice12 = actionsFor('', { left: 501 }, { 0: (state) => state, 1: (state) => state })
const slice13 = actionsFor('', 501, { name: (state) => state, id: (state) => state })
const slice14 = actionsFor('a/b', [60], { 'first-class': (state, value: '') => state, 1: (state) => state })
const slice15 = actionsFor('', true, { 1: (state, value: null) => state, 'a.b': (state) => state })
const slice16 = actionsFor('leg', [60], { 'on time': (state, value: string[]) => state, 12: (state) => state })
const slice17 = actionsFor('leg', 'Ann', { name: (state, value?: readonly [7]) => state, id: (state) => state })
declare const fresh: number
const slice18 = actionsFor('a/b', 501, { name: () => fresh, port: (state) => state })
const slice19 = actionsFor('', [60], { lastStop: (state, value: 7) => state, seats: (state) => state })
const slice20 = actionsFor('leg', [60], { x: (state, value: 'Oban') => state, fare: (state) => state })
declare const fresh2: string
const slice21 = actionsFor('', 'Ann', { '': () => fresh2, lastStop: (state) => state })
const slice22 = actionsFor('a/b', 'Ann', { id: (state, value?: bigint) => state, 'first-class': (state) => state })
const slice23 = actionsFor('leg', { left: 501 }, { '': (state) => state, 'a.b': (state) => state })
const slice24 = actionsFor('leg', { left: 501 }, { '': (state, value: []) => state, x: (state) => state })
const slice25 = actionsFor('a/b', 501, { length: (state, value: 0, times?: number) => state, deck: (state) => state })
const slice26 = actionsFor('leg', 'Ann', { x: (state) => state, 'a.b': (state) => state })
const slice27 = actionsFor('a/b', 501, { 'a.b': (state, value?: any) => state, x: (state) => state })
const slice28 = actionsFor('leg', [60], { 1: (state, value: any) => state, 0: (state) => state })
declare const fresh3: boolean
const slice29 = actionsFor('', true, { 'on time': () => fresh3, 0: (state) => state })
const slice30 = actionsFor('a/b', 'Ann', { '': (state, value: undefined) => state, port: (state) => state })
const slice31 = actionsFor('a/b', 501, { 12: (state, value?: any) => state, 1: (state) => state })
declare const fresh4: { left: number }
const slice32 = actionsFor('leg', { left: 501 }, { 1: () => fresh4, '': (state) => state })
type Action = () => void
const slice33 = actionsFor('leg', 'Ann', { 12: (state, value: Action) => state, '': (state) => state })
const slice34 = actionsFor('a/b', true, { 0: (state, value: 'day' | 'night') => state, port: (state) => state })
const slice35 = actionsFor('leg', true, { id: (state, value: [string, number]) => state, lastStop: (state) => state })
type Item = { id: number }
const slice36 = actionsFor('leg', 'Ann', { length: (state, value?: Item) => state, '': (state) => state })
const slice37 = actionsFor('leg', 501, { seats: () => fresh, 0: (state) => state })
const slice38 = actionsFor('leg', 'Ann', { fare: (state, value: number | undefined, times?: number) => state, port: (state) => state })
const slice39 = actionsFor('leg', 501, { 'first-class': (state, value: Map<string, number>) => state, '': (state) => state })
const slice40 = actionsFor('', 'Ann', { port: (state, value: Promise<string>, times?: number) => state, 1: (state) => state })
const slice41 = actionsFor('leg', 'Ann', { deck: () => fresh2, fare: (state) => state })
const slice42 = actionsFor('a/b', { left: 501 }, { port: (state, value: string | string[], times?: number) => state, 0: (state) => state })
const slice43 = actionsFor('', true, { name: (state, value: unknown, times?: number) => state, 12: (state) => state })
declare const fresh5: number[]
const slice44 = actionsFor('a/b', [60], { 1: () => fresh5, deck: (state) => state })
const slice45 = actionsFor('', { left: 501 }, { 'a.b': (state, value?: string | number) => state, 'first-class': (state) => state })
const slice46 = actionsFor('', [60], { deck: (state, value: any, times?: number) => state, 0: (state) => state })

// @ts-expect-error 1
actionsFor('', 501, { 12: (state) => (null), 1: (state) => state })
// @ts-expect-error 2
actionsFor('', 501, { x: (state) => (null), 12: (state) => state })
// @ts-expect-error 3
actionsFor('', 501, { 'a.b': (state) => ({}), x: (state) => state })
// @ts-expect-error 4
actionsFor('leg', 501, { 1: (state) => ({}), '': (state) => state })
// @ts-expect-error 5
actionsFor('a/b', 501, { fare: (state) => (null), x: (state) => state })
// @ts-expect-error 6
actionsFor('leg', 501, { length: (state) => ({}), 1: (state) => state })
// @ts-expect-error 7
actionsFor('', true, { id: (state) => (undefined), 12: (state) => state })
// @ts-expect-error 8
actionsFor('leg', [60], { '': (state) => (null), fare: (state) => state })
// @ts-expect-error 9
actionsFor('a/b', true, { 1: (state) => ({}), lastStop: (state) => state })
// @ts-expect-error 10
actionsFor('leg', true, { 0: (state) => (undefined), seats: (state) => state })
// @ts-expect-error 11
actionsFor('', true, { port: (state) => ({}), 'first-class': (state) => state })
// @ts-expect-error 12
actionsFor('leg', [60], { 'first-class': (state) => ({}), fare: (state) => state })
// @ts-expect-error 13
actionsFor('a/b', { left: 501 }, { seats: (state) => ({}), deck: (state) => state })
// @ts-expect-error 14
actionsFor('leg', { left: 501 }, { deck: (state) => (undefined), 0: (state) => state })
// @ts-expect-error 15
actionsFor('a/b', 'Ann', { 12: (state) => (Promise.resolve(state)), 1: (state) => state })
// @ts-expect-error 16
actionsFor('', [60], { x: (state: number[], value: 1, times: number) => state, 1: (state) => state })
type Case17 = Expect<Equal<typeof slice.initial, string>>
// @ts-expect-error 18
actionsFor('a/b', 501, { name: (state) => ((Math.random() ? state : undefined)), id: (state) => state })
type Case19 = Expect<Equal<typeof slice2.initial, number>>
type Case20 = Expect<Equal<typeof slice3.initial, string>>
type Case21 = Expect<Equal<typeof slice4.initial, string>>
type Case22 = Expect<Equal<typeof slice5.initial, number>>
// @ts-expect-error 23
actionsFor('', 501, { lastStop: (state: number, value: 1, times: number) => state, port: (state) => state })
type Case24 = Expect<Equal<typeof slice6.initial, boolean>>
type Case25 = Expect<Equal<typeof slice7.initial, number[]>>
type Case26 = Expect<Equal<typeof slice8.initial, number[]>>
type Case27 = Expect<Equal<typeof slice9.initial, boolean>>
type Case28 = Expect<Equal<`${keyof typeof slice10.actions}`, 'id' | '1'>>
type Case29 = Expect<Equal<`${keyof typeof slice11.actions}`, 'port' | '12'>>
// @ts-expect-error 30
actionsFor('', 'Ann', { 'on time': (state: string, value: 1, times: number | undefined) => state, x: (state) => state })
type Case31 = Expect<Equal<`${keyof typeof slice12.actions}`, '0' | '1'>>
// case: 32
{ actionsFor('', 501, { 1: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
type Case33 = Expect<Equal<Parameters<(typeof slice13.actions)['name']>, []>>
// case: 34
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, 0: (state) => state }) }
type Case35 = Expect<Equal<typeof slice14.initial, number[]>>
// case: 36
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, '': (state) => state }) }
// case: 37
{ actionsFor('', 501, { port: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
type Case38 = Expect<Equal<`${keyof typeof slice15.actions}`, '1' | 'a.b'>>
type Case39 = Expect<Equal<typeof slice16.initial, number[]>>
type Case40 = Expect<Equal<typeof slice17.initial, string>>
type Case41 = Expect<Equal<typeof slice18.initial, number>>
type Case42 = Expect<Equal<`${keyof typeof slice19.actions}`, 'lastStop' | 'seats'>>
type Case43 = Expect<Equal<`${keyof typeof slice20.actions}`, 'x' | 'fare'>>
type Case44 = Expect<Equal<typeof slice21.initial, string>>
type Case45 = Expect<Equal<typeof slice22.initial, string>>
type Case46 = Expect<Equal<Parameters<(typeof slice23.actions)['']>, []>>
type Case47 = Expect<Equal<`${keyof typeof slice24.actions}`, '' | 'x'>>
type Case48 = Expect<Equal<typeof slice25.initial, number>>
type Case49 = Expect<Equal<DebugDeep<ReturnType<(typeof slice26.actions)['x']>>, DebugDeep<{ type: 'leg/x' }>>>
type Case50 = Expect<Equal<Parameters<(typeof slice27.actions)['a.b']>, [value?: any]>>
type Case51 = Expect<Equal<DebugDeep<ReturnType<(typeof slice28.actions)[1]>>, DebugDeep<{ type: 'leg/1'; payload: any }>>>
type Case52 = Expect<Equal<`${keyof typeof slice29.actions}`, 'on time' | '0'>>
type Case53 = Expect<Equal<Parameters<(typeof slice30.actions)['']>, [value: undefined]>>
type Case54 = Expect<Equal<DebugDeep<ReturnType<(typeof slice31.actions)[12]>>, DebugDeep<{ type: 'a/b/12'; payload: any | undefined }>>>
type Case55 = Expect<Equal<typeof slice32.initial, { left: number }>>
type Case56 = Expect<Equal<typeof slice33.initial, string>>
type Case57 = Expect<Equal<Parameters<(typeof slice34.actions)[0]>, [value: 'day' | 'night']>>
type Case58 = Expect<Equal<`${keyof typeof slice35.actions}`, 'id' | 'lastStop'>>
type Case59 = Expect<Equal<typeof slice36.initial, string>>
type Case60 = Expect<Equal<Parameters<(typeof slice37.actions)['seats']>, []>>
type Case61 = Expect<Equal<typeof slice38.initial, string>>
type Case62 = Expect<Equal<`${keyof typeof slice39.actions}`, 'first-class' | ''>>
type Case63 = Expect<Equal<`${keyof typeof slice40.actions}`, 'port' | '1'>>
type Case64 = Expect<Equal<Parameters<(typeof slice41.actions)['deck']>, []>>
type Case65 = Expect<Equal<typeof slice42.initial, { left: number }>>
type Case66 = Expect<Equal<Parameters<(typeof slice43.actions)['name']>, [value: unknown]>>
type Case67 = Expect<Equal<DebugDeep<ReturnType<(typeof slice44.actions)[1]>>, DebugDeep<{ type: 'a/b/1' }>>>
type Case68 = Expect<Equal<`${keyof typeof slice45.actions}`, 'a.b' | 'first-class'>>
type Case69 = Expect<Equal<DebugDeep<ReturnType<(typeof slice46.actions)['deck']>>, DebugDeep<{ type: '/deck'; payload: any }>>>
