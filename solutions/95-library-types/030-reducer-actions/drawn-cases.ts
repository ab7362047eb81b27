// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 59770df0e121
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { actionsFor } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const slice = actionsFor('', [60], { 1: (state) => state, 12: (state) => state })
const slice2 = actionsFor('', 501, { name: (state) => state, x: (state) => state })
const slice3 = actionsFor('', 'Ann', { '': (state) => state, 12: (state) => state })
const slice4 = actionsFor('', [60], { fare: (state) => state, 0: (state) => state })
const slice5 = actionsFor('leg', [60], { id: (state) => state, Id: (state) => state })
const slice6 = actionsFor('', true, { port: (state) => state, ports: (state) => state })
const slice7 = actionsFor('a/b', true, { '7': (state) => state, 1.5: (state) => state })
const slice8 = actionsFor('leg', 501, { length: (state) => state, 0: (state) => state })
const slice9 = actionsFor('', 'Ann', { name: (state) => state, 'on time': (state) => state })
const slice10 = actionsFor('', 501, { été: (state) => state, _tag: (state) => state })
const slice11 = actionsFor('a/b', { left: 501 }, { 'first-class': (state) => state, '': (state) => state })
const slice12 = actionsFor('', true, { '': (state, value: number) => state, id: (state) => state })
const slice13 = actionsFor('', 'Ann', { 'a.b': (state, value: true) => state, x: (state) => state })
const slice14 = actionsFor('', true, { deck: (state, value: Date) => state, été: (state) => state })
declare const fresh: number[]
const slice15 = actionsFor('a/b', [60], { name: () => fresh, 0: (state) => state })
const slice16 = actionsFor('leg', 'Ann', { _tag: (state, value?: string) => state, 1: (state) => state })
const slice17 = actionsFor('leg', 501, { ports: (state, value: string[]) => state, port: (state) => state })
const slice18 = actionsFor('', 501, { 1: (state, value: any) => state, 12: (state) => state })
const slice19 = actionsFor('a/b', true, { 'on time': (state, value?: [string, number]) => state, deck: (state) => state })
const slice20 = actionsFor('', 501, { 'a.b': (state, value: null) => state, ports: (state) => state })
const slice21 = actionsFor('a/b', 'Ann', { été: (state, value: 'day' | 'night') => state, Id: (state) => state })
const slice22 = actionsFor('', 'Ann', { 1.5: (state, value: (number | undefined)[]) => state, x: (state) => state })
const slice23 = actionsFor('a/b', 'Ann', { 0: (state, value: unknown) => state, 'on time': (state) => state })
const slice24 = actionsFor('a/b', [60], { 0: (state, value: Map<string, number>) => state, deck: (state) => state })
const slice25 = actionsFor('a/b', 'Ann', { x: (state) => state, 'first-class': (state) => state })
const slice26 = actionsFor('leg', { left: 501 }, { 'on time': (state, value: bigint) => state, 1: (state) => state })
const slice27 = actionsFor('', [60], { '': () => fresh, 'a.b': (state) => state })
const slice28 = actionsFor('leg', { left: 501 }, { name: (state, value?: 7) => state, été: (state) => state })
const slice29 = actionsFor('', 501, { Id: (state, value: RegExp, times?: number) => state, 'first-class': (state) => state })
const slice30 = actionsFor('a/b', [60], { 'first-class': (state, value: number | undefined) => state, id: (state) => state })
const slice31 = actionsFor('leg', 'Ann', { '7': (state, value: string | null) => state, '': (state) => state })
declare const fresh2: boolean
const slice32 = actionsFor('leg', true, { Id: () => fresh2, id: (state) => state })
const slice33 = actionsFor('a/b', 501, { name: (state, value?: Date | null | undefined) => state, 12: (state) => state })
const slice34 = actionsFor('', { left: 501 }, { _tag: (state, value: null, times?: number) => state, 1: (state) => state })
declare const fresh3: { left: number }
const slice35 = actionsFor('', { left: 501 }, { lastStop: () => fresh3, port: (state) => state })
const slice36 = actionsFor('a/b', true, { lastStop: (state, value: any, times?: number) => state, 12: (state) => state })
const slice37 = actionsFor('a/b', 501, { 12: (state, value: Date | null | undefined, times?: number) => state, 1: (state) => state })
const slice38 = actionsFor('leg', { left: 501 }, { 1.5: (state, value?: Date | null | undefined) => state, _tag: (state) => state })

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
actionsFor('leg', [60], { x: (state) => ({}), 12: (state) => state })
// @ts-expect-error 7
actionsFor('', 'Ann', { deck: (state) => (null), x: (state) => state })
// @ts-expect-error 8
actionsFor('a/b', 501, { 12: (state) => ({}), port: (state) => state })
// @ts-expect-error 9
actionsFor('a/b', [60], { fare: (state) => ({}), 1: (state) => state })
// @ts-expect-error 10
actionsFor('', 501, { été: (state) => ({}), 'on time': (state) => state })
// @ts-expect-error 11
actionsFor('a/b', true, { Id: (state) => (null), port: (state) => state })
// @ts-expect-error 12
actionsFor('a/b', [60], { length: (state) => ({}), _tag: (state) => state })
// @ts-expect-error 13
actionsFor('leg', 501, { 'on time': (state) => (null), 1: (state) => state })
// @ts-expect-error 14
actionsFor('', [60], { port: (state) => (undefined), ports: (state) => state })
// @ts-expect-error 15
actionsFor('', 'Ann', { lastStop: (state) => (undefined), 1: (state) => state })
// @ts-expect-error 16
actionsFor('a/b', { left: 501 }, { 'a.b': (state) => ({}), '': (state) => state })
// @ts-expect-error 17
actionsFor('', true, { _tag: (state) => (undefined), 'on time': (state) => state })
// @ts-expect-error 18
actionsFor('', { left: 501 }, { name: (state) => (null), 'a.b': (state) => state })
// @ts-expect-error 19
actionsFor('leg', [60], { '7': (state) => (null), 'first-class': (state) => state })
// @ts-expect-error 20
actionsFor('a/b', 'Ann', { 'first-class': (state) => (undefined), id: (state) => state })
// @ts-expect-error 21
actionsFor('leg', true, { ports: (state) => (Promise.resolve(state)), x: (state) => state })
type Case22 = Expect<Equal<typeof slice.initial, number[]>>
type Case23 = Expect<Equal<typeof slice2.initial, number>>
// @ts-expect-error 24
actionsFor('a/b', 'Ann', { 0: (state) => ((Math.random() ? state : undefined)), été: (state) => state })
// @ts-expect-error 25
actionsFor('leg', 501, { 1.5: (state: number, value: 1, times: number) => state, '': (state) => state })
type Case26 = Expect<Equal<typeof slice3.initial, string>>
type Case27 = Expect<Equal<typeof slice4.initial, number[]>>
type Case28 = Expect<Equal<typeof slice5.initial, number[]>>
type Case29 = Expect<Equal<`${keyof typeof slice6.actions}`, 'port' | 'ports'>>
type Case30 = Expect<Equal<`${keyof typeof slice7.actions}`, '7' | '1.5'>>
type Case31 = Expect<Equal<`${keyof typeof slice8.actions}`, 'length' | '0'>>
type Case32 = Expect<Equal<`${keyof typeof slice9.actions}`, 'name' | 'on time'>>
type Case33 = Expect<Equal<Parameters<(typeof slice10.actions)['été']>, []>>
type Case34 = Expect<Equal<typeof slice11.initial, { left: number }>>
// case: 35
{ actionsFor('', 501, { 12: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
// case: 36
{ actionsFor('', 501, { 1: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, 12: (state) => state }) }
// case: 37
{ actionsFor('', 501, { 1.5: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, x: (state) => state }) }
// case: 38
{ actionsFor('', 501, { id: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, Id: (state) => state }) }
type Case39 = Expect<Equal<`${keyof typeof slice12.actions}`, '' | 'id'>>
type Case40 = Expect<Equal<`${keyof typeof slice13.actions}`, 'a.b' | 'x'>>
type Case41 = Expect<Equal<`${keyof typeof slice14.actions}`, 'deck' | 'été'>>
// case: 42
{ actionsFor('a/b', 501, { id: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, Id: (state) => state }) }
type Case43 = Expect<Equal<typeof slice15.initial, number[]>>
// case: 44
{ actionsFor('', 501, { _tag: (state) => { type Check = Expect<Equal<typeof state, number>>; return state }, ports: (state) => state }) }
// case: 45
{ actionsFor('a/b', [60], { été: (state) => { type Check = Expect<Equal<typeof state, number[]>>; return state }, 0: (state) => state }) }
// case: 46
{ actionsFor('leg', true, { 12: (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, _tag: (state) => state }) }
type Case47 = Expect<Equal<`${keyof typeof slice16.actions}`, '_tag' | '1'>>
// case: 48
{ actionsFor('a/b', true, { port: (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, ports: (state) => state }) }
// case: 49
{ actionsFor('leg', [60], { 'a.b': (state) => { type Check = Expect<Equal<typeof state, number[]>>; return state }, '7': (state) => state }) }
type Case50 = Expect<Equal<`${keyof typeof slice17.actions}`, 'ports' | 'port'>>
// case: 51
{ actionsFor('leg', 'Ann', { length: (state) => { type Check = Expect<Equal<typeof state, string>>; return state }, deck: (state) => state }) }
// case: 52
{ actionsFor('a/b', true, { name: (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, lastStop: (state) => state }) }
type Case53 = Expect<Equal<DebugDeep<ReturnType<(typeof slice18.actions)[1]>>, DebugDeep<{ type: '/1'; payload: any }>>>
type Case54 = Expect<Equal<typeof slice19.initial, boolean>>
// case: 55
{ actionsFor('', true, { 1.5: (state) => { type Check = Expect<Equal<typeof state, boolean>>; return state }, 'first-class': (state) => state }) }
type Case56 = Expect<Equal<Parameters<(typeof slice20.actions)['a.b']>, [value: null]>>
type Case57 = Expect<Equal<`${keyof typeof slice21.actions}`, 'été' | 'Id'>>
type Case58 = Expect<Equal<`${keyof typeof slice22.actions}`, '1.5' | 'x'>>
type Case59 = Expect<Equal<Parameters<(typeof slice23.actions)[0]>, [value: unknown]>>
type Case60 = Expect<Equal<`${keyof typeof slice24.actions}`, '0' | 'deck'>>
type Case61 = Expect<Equal<DebugDeep<ReturnType<(typeof slice25.actions)['x']>>, DebugDeep<{ type: 'a/b/x' }>>>
type Case62 = Expect<Equal<`${keyof typeof slice26.actions}`, 'on time' | '1'>>
type Case63 = Expect<Equal<Parameters<(typeof slice27.actions)['']>, []>>
// case: 64
{ actionsFor('', { left: 501 }, { '': (state) => { type Check = Expect<Equal<typeof state, { left: number }>>; return state }, _tag: (state) => state }) }
type Case65 = Expect<Equal<Parameters<(typeof slice28.actions)['name']>, [value?: 7]>>
type Case66 = Expect<Equal<`${keyof typeof slice29.actions}`, 'Id' | 'first-class'>>
type Case67 = Expect<Equal<`${keyof typeof slice30.actions}`, 'first-class' | 'id'>>
type Case68 = Expect<Equal<DebugDeep<ReturnType<(typeof slice31.actions)['7']>>, DebugDeep<{ type: 'leg/7'; payload: string | null }>>>
type Case69 = Expect<Equal<DebugDeep<ReturnType<(typeof slice32.actions)['Id']>>, DebugDeep<{ type: 'leg/Id' }>>>
type Case70 = Expect<Equal<Parameters<(typeof slice33.actions)['name']>, [value?: Date | null | undefined]>>
type Case71 = Expect<Equal<Parameters<(typeof slice34.actions)['_tag']>, [value: null]>>
type Case72 = Expect<Equal<`${keyof typeof slice35.actions}`, 'lastStop' | 'port'>>
type Case73 = Expect<Equal<Parameters<(typeof slice36.actions)['lastStop']>, [value: any]>>
type Case74 = Expect<Equal<DebugDeep<ReturnType<(typeof slice37.actions)[12]>>, DebugDeep<{ type: 'a/b/12'; payload: Date | null | undefined }>>>
type Case75 = Expect<Equal<DebugDeep<ReturnType<(typeof slice38.actions)[1.5]>>, DebugDeep<{ type: 'leg/1.5'; payload: Date | null | undefined | undefined }>>>
