// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0d3210ec6047
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Action } from './template'

type Case1 = Expect<Equal<Debug<Action<''>>, { type: '' }>>
type Case2 = Expect<Equal<Debug<Action<'', 0>>, { type: ''; payload: 0 }>>
type Case3 = Expect<Equal<Debug<Action<'', 7>>, { type: ''; payload: 7 }>>
// @ts-expect-error 4
{ type Try = Action<7> }
type Case5 = Expect<Equal<Debug<Action<'', []>>, { type: ''; payload: [] }>>
type Case6 = Expect<Equal<Debug<Action<'pause'>>, { type: 'pause' }>>
type Case7 = Expect<Equal<Debug<Action<'', Date>>, { type: ''; payload: Date }>>
type Case8 = Expect<Equal<Debug<Action<'', null>>, { type: ''; payload: null }>>
// @ts-expect-error 9
{ type Try = Action<null> }
// @ts-expect-error 10
{ type Try = Action<true> }
type Case11 = Expect<Equal<Debug<Action<'', false>>, { type: ''; payload: false }>>
type Case12 = Expect<Equal<Debug<Action<'addTime'>>, { type: 'addTime' }>>
type Case13 = Expect<Equal<Debug<Action<'payload'>>, { type: 'payload' }>>
type Case14 = Expect<Equal<Debug<Action<'', 'Oban'>>, { type: ''; payload: 'Oban' }>>
type Case15 = Expect<Equal<Debug<Action<'', RegExp>>, { type: ''; payload: RegExp }>>
type Case16 = Expect<Equal<Debug<Action<'', object>>, { type: ''; payload: object }>>
type Case17 = Expect<Equal<Debug<Action<'', symbol>>, { type: ''; payload: symbol }>>
// @ts-expect-error 18
{ type Try = Action<number> }
// @ts-expect-error 19
{ type Try = Action<symbol> }
type Case20 = Expect<Equal<Debug<Action<'', boolean>>, { type: ''; payload: boolean }>>
type Case21 = Expect<Equal<Debug<Action<'', never[]>>, { type: ''; payload: never[] }>>
type Case22 = Expect<Equal<Debug<Action<'', unknown>>, { type: ''; payload: unknown }>>
type Case23 = Expect<Equal<Debug<Action<'pause', []>>, { type: 'pause'; payload: [] }>>
type Case24 = Expect<Equal<Debug<Action<'pause', {}>>, { type: 'pause'; payload: {} }>>
// @ts-expect-error 25
{ type Try = Action<unknown> }
type Case26 = Expect<Equal<Debug<Action<'', '' | null>>, { type: ''; payload: '' | null }>>
type Case27 = Expect<Equal<Debug<Action<'addTime', ''>>, { type: 'addTime'; payload: '' }>>
type Case28 = Expect<Equal<Debug<Action<'addTime', []>>, { type: 'addTime'; payload: [] }>>
type Case29 = Expect<Equal<Debug<Action<'clock/reset'>>, { type: 'clock/reset' }>>
type Case30 = Expect<Equal<Debug<Action<'pause', true>>, { type: 'pause'; payload: true }>>
// @ts-expect-error 31
{ type Try = Action<7, number> }
// @ts-expect-error 32
{ type Try = Action<['pause']> }
// @ts-expect-error 33
{ type Try = Action<undefined> }
type Case34 = Expect<Equal<Debug<Action<'pause', string>>, { type: 'pause'; payload: string }>>
// @ts-expect-error 35
{ type Try = Action<'pause' | 7> }
type Case36 = Expect<Equal<Debug<Action<'', readonly [7]>>, { type: ''; payload: readonly [7] }>>
// @ts-expect-error 37
{ type Try = Action<null, number> }
// @ts-expect-error 38
{ type Try = Action<true, number> }
type Case39 = Expect<Equal<Debug<Action<'', string | null>>, { type: ''; payload: string | null }>>
type Case40 = Expect<Equal<Debug<Action<'addTime', number>>, { type: 'addTime'; payload: number }>>
type Case41 = Expect<Equal<Debug<Action<'clock/reset', []>>, { type: 'clock/reset'; payload: [] }>>
type Case42 = Expect<Equal<Debug<Action<'pause', 7 | null>>, { type: 'pause'; payload: 7 | null }>>
type Case43 = Expect<Equal<Debug<Action<'payload', bigint>>, { type: 'payload'; payload: bigint }>>
type Case44 = Expect<Equal<Debug<Action<'', { id: number }>>, { type: ''; payload: { id: number } }>>
type Case45 = Expect<Equal<Debug<Action<'', {} | undefined>>, { type: ''; payload: {} | undefined }>>
// @ts-expect-error 46
{ type Try = Action<number, number> }
// @ts-expect-error 47
{ type Try = Action<symbol, number> }
type Case48 = Expect<Equal<Debug<Action<'', 'day' | 'night'>>, { type: ''; payload: 'day' | 'night' }>>
type Case49 = Expect<Equal<Debug<Action<'', string[] | null>>, { type: ''; payload: string[] | null }>>
type Case50 = Expect<Equal<Debug<Action<'', { payload?: 7 }>>, { type: ''; payload: { payload?: 7 } }>>
type Case51 = Expect<Equal<Debug<Action<'addTime', 7 | void>>, { type: 'addTime'; payload: 7 | void }>>
type Case52 = Expect<Equal<Debug<Action<'addTime', string[]>>, { type: 'addTime'; payload: string[] }>>
type Case53 = Expect<Equal<Debug<Action<'payload', 0 | null>>, { type: 'payload'; payload: 0 | null }>>
// @ts-expect-error 54
{ type Try = Action<unknown, number> }
type Case55 = Expect<Equal<Debug<Action<'', [string, number]>>, { type: ''; payload: [string, number] }>>
type Case56 = Expect<Equal<Debug<Action<'', null | undefined>>, { type: ''; payload: null | undefined }>>
type Case57 = Expect<Equal<Debug<Action<'', true | undefined>>, { type: ''; payload: true | undefined }>>
type Case58 = Expect<Equal<Debug<Action<'payload', [] | null>>, { type: 'payload'; payload: [] | null }>>
type Case59 = Expect<Equal<Debug<Action<'', false | undefined>>, { type: ''; payload: false | undefined }>>
type Case60 = Expect<Equal<Debug<Action<'', readonly number[]>>, { type: ''; payload: readonly number[] }>>
type Case61 = Expect<Equal<Debug<Action<'pause', (() => void)>>, { type: 'pause'; payload: (() => void) }>>
type Case62 = Expect<Equal<Debug<Action<'pause', false | null>>, { type: 'pause'; payload: false | null }>>
type Case63 = Expect<Equal<Debug<Action<'payload', () => void>>, { type: 'payload'; payload: () => void }>>
// @ts-expect-error 64
{ type Try = Action<['pause'], number> }
// @ts-expect-error 65
{ type Try = Action<undefined, number> }
type Case66 = Expect<Equal<Debug<Action<'', number | undefined>>, { type: ''; payload: number | undefined }>>
type Case67 = Expect<Equal<Debug<Action<'', string | undefined>>, { type: ''; payload: string | undefined }>>
type Case68 = Expect<Equal<Debug<Action<'', { length: number }>>, { type: ''; payload: { length: number } }>>
type Case69 = Expect<Equal<Debug<Action<'addTime', Date | null>>, { type: 'addTime'; payload: Date | null }>>
type Case70 = Expect<Equal<Debug<Action<'pause', bigint | null>>, { type: 'pause'; payload: bigint | null }>>
type Case71 = Expect<Equal<Debug<Action<'pause', number | null>>, { type: 'pause'; payload: number | null }>>
type Case72 = Expect<Equal<Debug<Action<'pause', symbol | null>>, { type: 'pause'; payload: symbol | null }>>
type Case73 = Expect<Equal<Debug<Action<'', Map<string, number>>>, { type: ''; payload: Map<string, number> }>>
type Case74 = Expect<Equal<Debug<Action<'pause', '' | undefined>>, { type: 'pause'; payload: '' | undefined }>>
type Case75 = Expect<Equal<Debug<Action<'pause', boolean | null>>, { type: 'pause'; payload: boolean | null }>>
// @ts-expect-error 76
{ type Try = Action<'pause' | 7, number> }
type Case77 = Expect<Equal<Debug<Action<'addTime', 7 | undefined>>, { type: 'addTime'; payload: 7 | undefined }>>
type Case78 = Expect<Equal<Debug<Action<'addTime', RegExp | null>>, { type: 'addTime'; payload: RegExp | null }>>
type Case79 = Expect<Equal<Debug<Action<'pause', string | number>>, { type: 'pause'; payload: string | number }>>
type Case80 = Expect<Equal<Debug<Action<'payload', 'Oban' | null>>, { type: 'payload'; payload: 'Oban' | null }>>
type Case81 = Expect<Equal<Debug<Action<'payload', string | null>>, { type: 'payload'; payload: string | null }>>
type Case82 = Expect<Equal<Debug<Action<'', string | number | null>>, { type: ''; payload: string | number | null }>>
type Case83 = Expect<Equal<Debug<Action<'clock/reset', true | null>>, { type: 'clock/reset'; payload: true | null }>>
type Case84 = Expect<Equal<Debug<Action<'clock/reset', { type: 7 }>>, { type: 'clock/reset'; payload: { type: 7 } }>>
type Case85 = Expect<Equal<Debug<Action<'pause', 'Oban' | undefined>>, { type: 'pause'; payload: 'Oban' | undefined }>>
type Case86 = Expect<Equal<Debug<Action<'pause', RegExp | undefined>>, { type: 'pause'; payload: RegExp | undefined }>>
type Case87 = Expect<Equal<Debug<Action<'payload', Date | undefined>>, { type: 'payload'; payload: Date | undefined }>>
type Case88 = Expect<Equal<Debug<Action<'', (() => void) | undefined>>, { type: ''; payload: (() => void) | undefined }>>
type Case89 = Expect<Equal<Debug<Action<'', ((id: number) => string)>>, { type: ''; payload: ((id: number) => string) }>>
type Case90 = Expect<Equal<Debug<Action<'addTime', false | undefined>>, { type: 'addTime'; payload: false | undefined }>>
type Case91 = Expect<Equal<Debug<Action<'clock/reset', 0 | undefined>>, { type: 'clock/reset'; payload: 0 | undefined }>>
type Case92 = Expect<Equal<Debug<Action<'pause', readonly [7] | null>>, { type: 'pause'; payload: readonly [7] | null }>>
type Case93 = Expect<Equal<Debug<Action<'addTime', symbol | undefined>>, { type: 'addTime'; payload: symbol | undefined }>>
type Case94 = Expect<Equal<Debug<Action<'pause', string[] | undefined>>, { type: 'pause'; payload: string[] | undefined }>>
type Case95 = Expect<Equal<Debug<Action<'clock/reset', Promise<string>>>, { type: 'clock/reset'; payload: Promise<string> }>>
type Case96 = Expect<Equal<Debug<Action<'pause', { id: number } | null>>, { type: 'pause'; payload: { id: number } | null }>>
type Case97 = Expect<Equal<Debug<Action<'addTime', string | null | null>>, { type: 'addTime'; payload: string | null | null }>>
type Case98 = Expect<Equal<Debug<Action<'pause', 'day' | 'night' | null>>, { type: 'pause'; payload: 'day' | 'night' | null }>>
type Case99 = Expect<Equal<Debug<Action<'pause', (number | undefined)[]>>, { type: 'pause'; payload: (number | undefined)[] }>>
type Case100 = Expect<Equal<Debug<Action<'pause', Promise<string> | null>>, { type: 'pause'; payload: Promise<string> | null }>>
type Case101 = Expect<Equal<Debug<Action<'clock/reset', string | string[]>>, { type: 'clock/reset'; payload: string | string[] }>>
type Case102 = Expect<Equal<Debug<Action<'pause', Date | null | undefined>>, { type: 'pause'; payload: Date | null | undefined }>>
type Case103 = Expect<Equal<Debug<Action<'clock/reset', bigint | undefined>>, { type: 'clock/reset'; payload: bigint | undefined }>>
type Case104 = Expect<Equal<Debug<Action<'clock/reset', (() => void) | null>>, { type: 'clock/reset'; payload: (() => void) | null }>>
type Case105 = Expect<Equal<Debug<Action<'', { readonly at?: string } | null>>, { type: ''; payload: { readonly at?: string } | null }>>
type Case106 = Expect<Equal<Debug<Action<'payload', string | string[] | null>>, { type: 'payload'; payload: string | string[] | null }>>
type Case107 = Expect<Equal<Debug<Action<'payload', { readonly at?: string }>>, { type: 'payload'; payload: { readonly at?: string } }>>
type Case108 = Expect<Equal<Debug<Action<'addTime', { length: number } | null>>, { type: 'addTime'; payload: { length: number } | null }>>
type Case109 = Expect<Equal<Debug<Action<'addTime', Map<string, number> | null>>, { type: 'addTime'; payload: Map<string, number> | null }>>
type Case110 = Expect<Equal<Debug<Action<'addTime', string | number | undefined>>, { type: 'addTime'; payload: string | number | undefined }>>
type Case111 = Expect<Equal<Debug<Action<'addTime', [string, number] | undefined>>, { type: 'addTime'; payload: [string, number] | undefined }>>
type Case112 = Expect<Equal<Debug<Action<'payload', readonly number[] | undefined>>, { type: 'payload'; payload: readonly number[] | undefined }>>
type Case113 = Expect<Equal<Debug<Action<'clock/reset', { id: number } | undefined>>, { type: 'clock/reset'; payload: { id: number } | undefined }>>
type Case114 = Expect<Equal<Debug<Action<'payload', number | undefined | undefined>>, { type: 'payload'; payload: number | undefined | undefined }>>
type Case115 = Expect<Equal<Debug<Action<'pause', { name: string; message: string }>>, { type: 'pause'; payload: { name: string; message: string } }>>
type Case116 = Expect<Equal<Debug<Action<'payload', ((id: number) => string) | null>>, { type: 'payload'; payload: ((id: number) => string) | null }>>
type Case117 = Expect<Equal<Debug<Action<'', { name: string; message: string } | null>>, { type: ''; payload: { name: string; message: string } | null }>>
type Case118 = Expect<Equal<Debug<Action<'clock/reset', (number | undefined)[] | null>>, { type: 'clock/reset'; payload: (number | undefined)[] | null }>>
type Case119 = Expect<Equal<Debug<Action<'clock/reset', Date | null | undefined | null>>, { type: 'clock/reset'; payload: Date | null | undefined | null }>>
type Case120 = Expect<Equal<Debug<Action<'addTime', ((id: number) => string) | undefined>>, { type: 'addTime'; payload: ((id: number) => string) | undefined }>>
