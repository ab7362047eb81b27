// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9c906f8f841b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { actionsFor } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const slice = actionsFor('', 'Ann', { x: (state) => state, 0: (state) => state })
const slice2 = actionsFor('', 501, { length: (state) => state, 0: (state) => state })
const slice3 = actionsFor('a/b', 'Ann', { 0: (state) => state, 12: (state) => state })
const slice4 = actionsFor('', 'Ann', { length: (state) => state, x: (state) => state })
const slice5 = actionsFor('a/b', 501, { length: (state) => state, 12: (state) => state })
const slice6 = actionsFor('', 'Ann', { length: (state) => state, fare: (state) => state })
const slice7 = actionsFor('leg', true, { name: (state) => state, fare: (state) => state })
const slice8 = actionsFor('', 501, { x: (state) => state, '': (state) => state })
const slice9 = actionsFor('', 'Ann', { seats: (state) => state, 'on time': (state) => state })
const slice10 = actionsFor('leg', 'Ann', { 'on time': (state) => state, 12: (state) => state })
const slice11 = actionsFor('a/b', 501, { id: (state) => state, 1: (state) => state })
const slice12 = actionsFor('', 'Ann', { 0: (state) => state, 'a.b': (state) => state })
const slice13 = actionsFor('leg', 'Ann', { length: (state) => state, lastStop: (state) => state })
const slice14 = actionsFor('leg', 501, { port: (state) => state, id: (state) => state })
const slice15 = actionsFor('leg', 501, { 0: (state, value: false) => state, seats: (state) => state })
const slice16 = actionsFor('', [60], { deck: (state, value: readonly [7]) => state, 0: (state) => state })
const slice17 = actionsFor('', true, { fare: (state) => state, port: (state) => state })
const slice18 = actionsFor('a/b', [60], { port: (state, value?: string | null) => state, 1: (state) => state })
const slice19 = actionsFor('', [60], { lastStop: (state, value: 7) => state, seats: (state) => state })
declare const fresh: number[]
const slice20 = actionsFor('a/b', [60], { length: () => fresh, x: (state) => state })
const slice21 = actionsFor('leg', 501, { id: (state, value: Map<string, number>) => state, 'a.b': (state) => state })
const slice22 = actionsFor('leg', { left: 501 }, { '': (state, value: []) => state, x: (state) => state })
const slice23 = actionsFor('a/b', 501, { 'a.b': (state, value?: any) => state, x: (state) => state })
const slice24 = actionsFor('a/b', [60], { 1: (state, value: 'day' | 'night') => state, fare: (state) => state })
const slice25 = actionsFor('leg', [60], { 1: (state, value: any) => state, 0: (state) => state })
const slice26 = actionsFor('leg', true, { 'first-class': (state, value?: Date) => state, deck: (state) => state })
const slice27 = actionsFor('leg', [60], { 'a.b': (state, value: [string, number]) => state, '': (state) => state })
const slice28 = actionsFor('', 501, { '': (state, value?: unknown) => state, 12: (state) => state })
const slice29 = actionsFor('a/b', [60], { lastStop: (state) => state, 'first-class': (state) => state })
declare const fresh2: { left: number }
const slice30 = actionsFor('a/b', { left: 501 }, { fare: () => fresh2, '': (state) => state })
const slice31 = actionsFor('a/b', [60], { 'on time': (state, value?: readonly number[]) => state, id: (state) => state })
const slice32 = actionsFor('a/b', true, { 'on time': (state) => state, port: (state) => state })
const slice33 = actionsFor('leg', { left: 501 }, { 12: (state, value: undefined) => state, '': (state) => state })
declare const fresh3: boolean
const slice34 = actionsFor('', true, { seats: () => fresh3, 0: (state) => state })
const slice35 = actionsFor('', true, { name: (state, value: unknown, times?: number) => state, 12: (state) => state })
declare const fresh4: string
const slice36 = actionsFor('leg', 'Ann', { x: () => fresh4, port: (state) => state })
type Item = { name: string; message: string }
const slice37 = actionsFor('a/b', 'Ann', { name: (state, value?: Item) => state, 0: (state) => state })
const slice38 = actionsFor('', [60], { 0: (state, value: Date | null | undefined, times?: number) => state, id: (state) => state })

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
actionsFor('leg', true, { deck: (state) => (null), 12: (state) => state })
// @ts-expect-error 10
actionsFor('a/b', true, { 1: (state) => ({}), lastStop: (state) => state })
// @ts-expect-error 11
actionsFor('leg', true, { 0: (state) => (undefined), seats: (state) => state })
// @ts-expect-error 12
actionsFor('', true, { port: (state) => ({}), 'first-class': (state) => state })
// @ts-expect-error 13
actionsFor('leg', [60], { 'first-class': (state) => ({}), fare: (state) => state })
// @ts-expect-error 14
actionsFor('a/b', { left: 501 }, { seats: (state) => ({}), deck: (state) => state })
// @ts-expect-error 15
actionsFor('', 'Ann', { x: (state) => (Promise.resolve(state)), id: (state) => state })
// @ts-expect-error 16
actionsFor('a/b', 'Ann', { 12: (state) => (Promise.resolve(state)), 1: (state) => state })
type Case17 = Expect<Equal<typeof slice.initial, string>>
// @ts-expect-error 18
actionsFor('a/b', 501, { name: (state) => ((Math.random() ? state : undefined)), id: (state) => state })
type Case19 = Expect<Equal<typeof slice2.initial, number>>
type Case20 = Expect<Equal<typeof slice3.initial, string>>
type Case21 = Expect<Equal<typeof slice4.initial, string>>
// @ts-expect-error 22
actionsFor('', 501, { lastStop: (state: number, value: 1, times: number) => state, port: (state) => state })
type Case23 = Expect<Equal<typeof slice5.initial, number>>
type Case24 = Expect<Equal<typeof slice6.initial, string>>
type Case25 = Expect<Equal<typeof slice7.initial, boolean>>
type Case26 = Expect<Equal<`${keyof typeof slice8.actions}`, 'x' | ''>>
type Case27 = Expect<Equal<typeof slice9.initial, string>>
type Case28 = Expect<Equal<typeof slice10.initial, string>>
type Case29 = Expect<Equal<`${keyof typeof slice11.actions}`, 'id' | '1'>>
type Case30 = Expect<Equal<`${keyof typeof slice12.actions}`, '0' | 'a.b'>>
type Case31 = Expect<Equal<typeof slice13.initial, string>>
type Case32 = Expect<Equal<`${keyof typeof slice14.actions}`, 'port' | 'id'>>
// @ts-expect-error 33
actionsFor('', 'Ann', { 'on time': (state: string, value: 1, times: number | undefined) => state, x: (state) => state })
type Case34 = Expect<Equal<typeof slice15.initial, number>>
type Case35 = Expect<Equal<typeof slice16.initial, number[]>>
// case: 36
{ actionsFor('', 501, { 1: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
// case: 37
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, 0: (state) => state }) }
// case: 38
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, '': (state) => state }) }
// case: 39
{ actionsFor('', 501, { port: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
type Case40 = Expect<Equal<Parameters<(typeof slice17.actions)['fare']>, []>>
type Case41 = Expect<Equal<typeof slice18.initial, number[]>>
// case: 42
{ actionsFor('', 'Ann', { 12: (state) => { type Check = Expect<Equal<typeof state, string>>; return state }, deck: (state) => state }) }
// case: 43
{ actionsFor('a/b', 501, { 0: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, port: (state) => state }) }
// case: 44
{ actionsFor('a/b', true, { '': (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, 0: (state) => state }) }
type Case45 = Expect<Equal<`${keyof typeof slice19.actions}`, 'lastStop' | 'seats'>>
// case: 46
{ actionsFor('a/b', 501, { 'a.b': (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, '': (state) => state }) }
type Case47 = Expect<Equal<typeof slice20.initial, number[]>>
// case: 48
{ actionsFor('a/b', 'Ann', { seats: (state) => { type Check = Expect<Equal<typeof state, string>>; return state }, 0: (state) => state }) }
type Case49 = Expect<Equal<typeof slice21.initial, number>>
type Case50 = Expect<Equal<`${keyof typeof slice22.actions}`, '' | 'x'>>
// case: 51
{ actionsFor('leg', true, { name: (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, lastStop: (state) => state }) }
type Case52 = Expect<Equal<Parameters<(typeof slice23.actions)['a.b']>, [value?: any]>>
type Case53 = Expect<Equal<`${keyof typeof slice24.actions}`, '1' | 'fare'>>
// case: 54
{ actionsFor('leg', [60], { 'on time': (state) => { type Check = Expect<Equal<typeof state, number[]>>; return state }, fare: (state) => state }) }
type Case55 = Expect<Equal<DebugDeep<ReturnType<(typeof slice25.actions)[1]>>, DebugDeep<{ type: 'leg/1'; payload: any }>>>
type Case56 = Expect<Equal<`${keyof typeof slice26.actions}`, 'first-class' | 'deck'>>
// case: 57
{ actionsFor('', 'Ann', { length: (state) => { type Check = Expect<Equal<typeof state, string>>; return state }, 'first-class': (state) => state }) }
type Case58 = Expect<Equal<`${keyof typeof slice27.actions}`, 'a.b' | ''>>
type Case59 = Expect<Equal<DebugDeep<ReturnType<(typeof slice28.actions)['']>>, DebugDeep<{ type: '/'; payload: unknown | undefined }>>>
type Case60 = Expect<Equal<Parameters<(typeof slice29.actions)['lastStop']>, []>>
type Case61 = Expect<Equal<typeof slice30.initial, { left: number }>>
type Case62 = Expect<Equal<`${keyof typeof slice31.actions}`, 'on time' | 'id'>>
type Case63 = Expect<Equal<DebugDeep<ReturnType<(typeof slice32.actions)['on time']>>, DebugDeep<{ type: 'a/b/on time' }>>>
type Case64 = Expect<Equal<Parameters<(typeof slice33.actions)[12]>, [value: undefined]>>
type Case65 = Expect<Equal<Parameters<(typeof slice34.actions)['seats']>, []>>
// case: 66
{ actionsFor('', { left: 501 }, { port: (state) => { type Check = Expect<Equal<typeof state, { left: number }>>; return state }, seats: (state) => state }) }
type Case67 = Expect<Equal<Parameters<(typeof slice35.actions)['name']>, [value: unknown]>>
type Case68 = Expect<Equal<DebugDeep<ReturnType<(typeof slice36.actions)['x']>>, DebugDeep<{ type: 'leg/x' }>>>
type Case69 = Expect<Equal<typeof slice37.initial, string>>
type Case70 = Expect<Equal<DebugDeep<ReturnType<(typeof slice38.actions)[0]>>, DebugDeep<{ type: '/0'; payload: Date | null | undefined }>>>
