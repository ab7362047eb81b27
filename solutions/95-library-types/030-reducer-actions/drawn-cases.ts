// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a88b35eaf9c7
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { actionsFor } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const slice = actionsFor('', [60], { 1: (state) => state, 12: (state) => state })
const slice2 = actionsFor('', 501, { name: (state) => state, x: (state) => state })
const slice3 = actionsFor('', 'Ann', { '': (state) => state, 12: (state) => state })
const slice4 = actionsFor('', [60], { fare: (state) => state, 0: (state) => state })
const slice5 = actionsFor('leg', [60], { id: (state) => state, Id: (state) => state })
const slice6 = actionsFor('leg', 501, { 'first-class': (state) => state, été: (state) => state })
const slice7 = actionsFor('', true, { port: (state) => state, ports: (state) => state })
const slice8 = actionsFor('', { left: 501 }, { x: (state, value: []) => state, port: (state) => state })
const slice9 = actionsFor('', 501, { été: (state) => state, _tag: (state) => state })
const slice10 = actionsFor('', true, { '': (state, value: number) => state, id: (state) => state })
const slice11 = actionsFor('leg', 'Ann', { '7': (state, value: Date) => state, été: (state) => state })
const slice12 = actionsFor('leg', [60], { id: (state, value: 'Oban') => state, été: (state) => state })
const slice13 = actionsFor('leg', 'Ann', { _tag: (state, value?: string) => state, 1: (state) => state })
const slice14 = actionsFor('', 'Ann', { '7': (state) => state, 'a.b': (state) => state })
const slice15 = actionsFor('leg', 501, { ports: (state, value: string[]) => state, port: (state) => state })
const slice16 = actionsFor('', 501, { 1: (state, value: any) => state, 12: (state) => state })
const slice17 = actionsFor('a/b', 'Ann', { length: (state, value: symbol, times?: number) => state, 0: (state) => state })
const slice18 = actionsFor('', [60], { 'a.b': (state, value?: Promise<string>) => state, 1.5: (state) => state })
const slice19 = actionsFor('a/b', 'Ann', { été: (state, value: 'day' | 'night') => state, Id: (state) => state })
const slice20 = actionsFor('', [60], { Id: (state, value: string | null) => state, x: (state) => state })
const slice21 = actionsFor('a/b', true, { 1: (state, value: readonly [7]) => state, '7': (state) => state })
const slice22 = actionsFor('a/b', 'Ann', { 0: (state, value: unknown) => state, 'on time': (state) => state })
const slice23 = actionsFor('a/b', [60], { 0: (state, value: Map<string, number>) => state, deck: (state) => state })
const slice24 = actionsFor('leg', { left: 501 }, { 'on time': (state, value: bigint) => state, 1: (state) => state })
type Item = { id: number }
const slice25 = actionsFor('leg', true, { fare: (state, value?: Item) => state, 1: (state) => state })
declare const fresh: number[]
const slice26 = actionsFor('', [60], { '': () => fresh, 'a.b': (state) => state })
const slice27 = actionsFor('', 501, { 'on time': (state, value?: true) => state, port: (state) => state })
const slice28 = actionsFor('a/b', [60], { name: (state, value: 7) => state, 1.5: (state) => state })
const slice29 = actionsFor('leg', [60], { '7': (state, value?: string | number) => state, port: (state) => state })
const slice30 = actionsFor('', 501, { Id: (state, value: RegExp, times?: number) => state, 'first-class': (state) => state })
const slice31 = actionsFor('a/b', [60], { 'first-class': (state, value: number | undefined) => state, id: (state) => state })
type Action = () => void
const slice32 = actionsFor('a/b', 'Ann', { fare: (state, value: Action) => state, '': (state) => state })
const slice33 = actionsFor('leg', 'Ann', { length: (state, value: null) => state, _tag: (state) => state })
const slice34 = actionsFor('a/b', 501, { name: (state, value?: Date | null | undefined) => state, 12: (state) => state })
const slice35 = actionsFor('', { left: 501 }, { _tag: (state, value: null, times?: number) => state, 1: (state) => state })
const slice36 = actionsFor('a/b', true, { lastStop: (state, value: any, times?: number) => state, 12: (state) => state })
const slice37 = actionsFor('leg', [60], { deck: () => fresh, fare: (state) => state })
const slice38 = actionsFor('a/b', 501, { 12: (state, value: Date | null | undefined, times?: number) => state, 1: (state) => state })
const slice39 = actionsFor('leg', { left: 501 }, { 1.5: (state, value?: Date | null | undefined) => state, _tag: (state) => state })

// @ts-expect-error 1
actionsFor('', [60], { 12: (state) => ({}), 1: (state) => state })
// @ts-expect-error 2
actionsFor('', true, { 12: (state) => ({}), 0: (state) => state })
// @ts-expect-error 3
actionsFor('', true, { 1: (state) => ({}), 12: (state) => state })
// @ts-expect-error 4
actionsFor('', true, { 1: (state) => ({}), Id: (state) => state })
// @ts-expect-error 5
actionsFor('', 501, { id: (state) => (null), Id: (state) => state })
// @ts-expect-error 6
actionsFor('', [60], { Id: (state) => ({}), deck: (state) => state })
// @ts-expect-error 7
actionsFor('leg', true, { été: (state) => ({}), 0: (state) => state })
// @ts-expect-error 8
actionsFor('a/b', 501, { 12: (state) => ({}), port: (state) => state })
// @ts-expect-error 9
actionsFor('', 501, { _tag: (state) => (null), 'a.b': (state) => state })
// @ts-expect-error 10
actionsFor('leg', 501, { 'on time': (state) => (null), 1: (state) => state })
// @ts-expect-error 11
actionsFor('', [60], { port: (state) => (undefined), ports: (state) => state })
// @ts-expect-error 12
actionsFor('a/b', 501, { 'first-class': (state) => ({}), x: (state) => state })
// @ts-expect-error 13
actionsFor('', 'Ann', { lastStop: (state) => (undefined), 1: (state) => state })
// @ts-expect-error 14
actionsFor('a/b', [60], { ports: (state) => (undefined), port: (state) => state })
// @ts-expect-error 15
actionsFor('', { left: 501 }, { name: (state) => (null), 'a.b': (state) => state })
// @ts-expect-error 16
actionsFor('leg', true, { length: (state) => (null), 'on time': (state) => state })
// @ts-expect-error 17
actionsFor('leg', 'Ann', { fare: (state) => ({}), 'first-class': (state) => state })
// @ts-expect-error 18
actionsFor('leg', 'Ann', { '': (state) => (Promise.resolve(state)), '7': (state) => state })
// @ts-expect-error 19
actionsFor('leg', true, { '7': (state) => (Promise.resolve(state)), fare: (state) => state })
// @ts-expect-error 20
actionsFor('leg', 501, { x: (state: number, value: 1, times: number) => state, Id: (state) => state })
type Case21 = Expect<Equal<typeof slice.initial, number[]>>
// @ts-expect-error 22
actionsFor('', true, { 'a.b': (state) => ((Math.random() ? state : undefined)), id: (state) => state })
type Case23 = Expect<Equal<typeof slice2.initial, number>>
// @ts-expect-error 24
actionsFor('a/b', 'Ann', { 0: (state) => ((Math.random() ? state : undefined)), été: (state) => state })
// @ts-expect-error 25
actionsFor('leg', 501, { deck: (state) => ((Math.random() ? state : undefined)), id: (state) => state })
type Case26 = Expect<Equal<typeof slice3.initial, string>>
type Case27 = Expect<Equal<typeof slice4.initial, number[]>>
type Case28 = Expect<Equal<typeof slice5.initial, number[]>>
type Case29 = Expect<Equal<typeof slice6.initial, number>>
type Case30 = Expect<Equal<`${keyof typeof slice7.actions}`, 'port' | 'ports'>>
// @ts-expect-error 31
actionsFor('a/b', 501, { 1.5: (state: number, value: 1, times: number | undefined) => state, lastStop: (state) => state })
type Case32 = Expect<Equal<typeof slice8.initial, { left: number }>>
type Case33 = Expect<Equal<Parameters<(typeof slice9.actions)['été']>, []>>
// case: 34
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
// case: 35
{ actionsFor('', 501, { 1: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, 12: (state) => state }) }
// case: 36
{ actionsFor('', 501, { 1.5: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
// case: 37
{ actionsFor('', 501, { id: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, Id: (state) => state }) }
type Case38 = Expect<Equal<`${keyof typeof slice10.actions}`, '' | 'id'>>
// case: 39
{ actionsFor('', true, { name: (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, 1: (state) => state }) }
// case: 40
{ actionsFor('a/b', 501, { id: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, Id: (state) => state }) }
type Case41 = Expect<Equal<`${keyof typeof slice11.actions}`, '7' | 'été'>>
type Case42 = Expect<Equal<`${keyof typeof slice12.actions}`, 'id' | 'été'>>
// case: 43
{ actionsFor('leg', 'Ann', { fare: (state) => { type Check = Expect<Equal<typeof state, string>>; return state }, 0: (state) => state }) }
// case: 44
{ actionsFor('leg', [60], { '': (state) => { type Check = Expect<Equal<typeof state, number[]>>; return state }, 1.5: (state) => state }) }
// case: 45
{ actionsFor('leg', true, { 12: (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, _tag: (state) => state }) }
type Case46 = Expect<Equal<`${keyof typeof slice13.actions}`, '_tag' | '1'>>
// case: 47
{ actionsFor('', 'Ann', { length: (state) => { type Check = Expect<Equal<typeof state, string>>; return state }, port: (state) => state }) }
// case: 48
{ actionsFor('leg', 501, { 'a.b': (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, deck: (state) => state }) }
// case: 49
{ actionsFor('', [60], { lastStop: (state) => { type Check = Expect<Equal<typeof state, number[]>>; return state }, été: (state) => state }) }
type Case50 = Expect<Equal<DebugDeep<ReturnType<(typeof slice14.actions)['7']>>, DebugDeep<{ type: '/7' }>>>
type Case51 = Expect<Equal<`${keyof typeof slice15.actions}`, 'ports' | 'port'>>
type Case52 = Expect<Equal<DebugDeep<ReturnType<(typeof slice16.actions)[1]>>, DebugDeep<{ type: '/1'; payload: any }>>>
type Case53 = Expect<Equal<typeof slice17.initial, string>>
// case: 54
{ actionsFor('', true, { 'first-class': (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, port: (state) => state }) }
type Case55 = Expect<Equal<`${keyof typeof slice18.actions}`, 'a.b' | '1.5'>>
type Case56 = Expect<Equal<`${keyof typeof slice19.actions}`, 'été' | 'Id'>>
type Case57 = Expect<Equal<Parameters<(typeof slice20.actions)['Id']>, [value: string | null]>>
type Case58 = Expect<Equal<Parameters<(typeof slice21.actions)[1]>, [value: readonly [7]]>>
// case: 59
{ actionsFor('', { left: 501 }, { x: (state) => { type Check = Expect<Equal<typeof state, { left: number }>>; return state }, 1: (state) => state }) }
type Case60 = Expect<Equal<Parameters<(typeof slice22.actions)[0]>, [value: unknown]>>
type Case61 = Expect<Equal<`${keyof typeof slice23.actions}`, '0' | 'deck'>>
type Case62 = Expect<Equal<`${keyof typeof slice24.actions}`, 'on time' | '1'>>
type Case63 = Expect<Equal<typeof slice25.initial, boolean>>
type Case64 = Expect<Equal<Parameters<(typeof slice26.actions)['']>, []>>
type Case65 = Expect<Equal<Parameters<(typeof slice27.actions)['on time']>, [value?: true]>>
type Case66 = Expect<Equal<DebugDeep<ReturnType<(typeof slice28.actions)['name']>>, DebugDeep<{ type: 'a/b/name'; payload: 7 }>>>
type Case67 = Expect<Equal<Parameters<(typeof slice29.actions)['7']>, [value?: string | number]>>
type Case68 = Expect<Equal<`${keyof typeof slice30.actions}`, 'Id' | 'first-class'>>
type Case69 = Expect<Equal<`${keyof typeof slice31.actions}`, 'first-class' | 'id'>>
type Case70 = Expect<Equal<`${keyof typeof slice32.actions}`, 'fare' | ''>>
type Case71 = Expect<Equal<DebugDeep<ReturnType<(typeof slice33.actions)['length']>>, DebugDeep<{ type: 'leg/length'; payload: null }>>>
type Case72 = Expect<Equal<Parameters<(typeof slice34.actions)['name']>, [value?: Date | null | undefined]>>
type Case73 = Expect<Equal<Parameters<(typeof slice35.actions)['_tag']>, [value: null]>>
type Case74 = Expect<Equal<Parameters<(typeof slice36.actions)['lastStop']>, [value: any]>>
type Case75 = Expect<Equal<DebugDeep<ReturnType<(typeof slice37.actions)['deck']>>, DebugDeep<{ type: 'leg/deck' }>>>
type Case76 = Expect<Equal<DebugDeep<ReturnType<(typeof slice38.actions)[12]>>, DebugDeep<{ type: 'a/b/12'; payload: Date | null | undefined }>>>
type Case77 = Expect<Equal<DebugDeep<ReturnType<(typeof slice39.actions)[1.5]>>, DebugDeep<{ type: 'leg/1.5'; payload: Date | null | undefined | undefined }>>>
