// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. dc1d03bab81a
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

declare const state: { 0: string }
declare const state2: { 12: string }
declare const state3: { x?: string }
declare const state4: { '': number[] }
declare const state5: { 1: string | null }
declare const state6: { ''?: number[] }
declare const state7: { 'a.b': number }
declare const state8: { 0: (() => number) }
declare const state9: { 1?: boolean }
declare const state10: { x: boolean }
declare const state11: { 'a.b': boolean }
declare const state12: { 0?: [number, number] }
declare const state13: { 1: (() => number) }
declare const state14: { id: string | null }
declare const state15: { toString: number[] }
declare const state16: { deck: number | null }
declare const state17: { 12: string | number }
declare const state18: { seats: number[] | null }
declare const state19: { port: number[] }
declare const state20: { 'on time'?: number[] }
declare const state21: { length?: 'fan' | 'grill' }
declare const state22: { 12: string; id: boolean | undefined }
declare const state23: { readonly 0: number | null | undefined }
declare const state24: { port?: boolean | null | undefined }
declare const state25: { toString: string | undefined; x: string }
declare const state26: { ''?: boolean; name: 'fan' | 'grill' }
declare const state27: { valueOf: string; seats: string | null }
declare const state28: { name: number; readonly 1: string | null }
declare const state29: { x: string }
const result = setState(state29, 'x', '')
declare const state30: { ''?: [number, number] | null | undefined }
declare const state31: { 'first-class'?: string | number; id: number }
declare const state32: { lastStop: number[] | null; then?: string | number }
declare const state33: { port?: string; then: number[] | null | undefined }
const result2 = setState(state4, '', [])
declare const state34: { fare?: string; name: [number, number] }
declare const state35: { id?: (() => number); readonly length: boolean }
declare const state36: { 12: [number, number]; toString: boolean }
declare const state37: { fare: (() => number); 0?: boolean | undefined }
declare const state38: { name?: number[]; readonly 0?: string | null }
declare const state39: { '': 'fan' | 'grill' | undefined; 12: number[] }
declare const state40: { 'first-class': string | number | undefined }
declare const state41: { '': 'fan' | 'grill' | null; valueOf?: number }
declare const state42: { id: number | null | undefined; deck: (() => number) }
declare const state43: { seats: [number, number]; constructor?: boolean }
declare const state44: { '': boolean | null; then?: [number, number] | null }
declare const state45: { length?: number[] | null; then: string | undefined }
declare const state46: { 1: string | number | null; readonly 'a.b'?: boolean }
declare const state47: { 12: [number, number] | null; readonly 1?: number[] | null }
declare const state48: { port: number | undefined; 'on time'?: 'fan' | 'grill' }
declare const state49: { port?: (() => number); deck: 'fan' | 'grill' | null }
interface Entry { length: boolean; 1?: number | undefined }
declare const state50: Entry
declare const state51: { 1: (() => number); then: boolean; toString: number[] | undefined }
declare const state52: { then: string | number | null; 0: (() => number) | null }
declare const state53: { 'a.b': string | null; port: string | undefined; name: boolean }
declare const state54: { fare: number; ''?: boolean }
const result3 = setState(state54, '', true)
declare const state55: { seats: number; 12?: number; readonly lastStop: number[] }
declare const state56: { 'a.b': string; valueOf: [number, number]; id: string }
declare const state57: { 'on time'?: string; constructor: number | null | undefined }
declare const state58: { 0: boolean; toString?: 'fan' | 'grill'; lastStop?: string | number }
declare const state59: { fare: string | null; constructor: string | number | null }
declare const state60: { valueOf: (() => number) | null; 'on time': number[] | undefined }
declare const state61: { lastStop: number[]; toString: number | null | undefined }
declare const state62: { lastStop?: (() => number) | undefined; fare: 'fan' | 'grill' }
declare const state63: { id: boolean; 'on time': { days: number; on: boolean } | null; 12?: string }
declare const state64: { 0: number[] | undefined; deck?: (() => number) | null; valueOf: number }
declare const state65: { x: number[] | null; deck: number[] | undefined; '': string | null }
declare const state66: { readonly 12: (() => number) | null }
const result4 = setState(state66, 12, () => 7)
declare const state67: { toString: { days: number; on: boolean } | null | undefined }
declare const state68: { id: number | undefined; then?: (() => number) | null; name: string }
declare const state69: { seats?: number; constructor: [number, number]; valueOf?: 'fan' | 'grill' }
declare const state70: { 'on time'?: string; 12: number[] }
const result5 = setState(state70, 'on time', 'fan')
declare const state71: { readonly 'a.b': (() => number); 12: number; 'on time'?: string | undefined }
declare const state72: { 0: string | number; 12?: [number, number] }
const result6 = setState(state72, 0, 'low')
declare const state73: { constructor: 'fan' | 'grill' | null; 12: (() => number); 1: number[] | null }
declare const state74: { readonly toString?: number[] | null }
const result7 = setState(state74, 'toString', [1, 2])
declare const state75: { 0: (() => number) | null; port: { days: number; on: boolean } }
declare const state76: { 'a.b': (() => number); x?: string; deck: boolean }
const result8 = setState(state76, 'x', '')
interface Entry2 { 'a.b': number | undefined }
declare const state77: Entry2
const result9 = setState(state77, 'a.b', 0)
interface Entry3 { lastStop: number; 0?: boolean | null; '': boolean }
declare const state78: Entry3
declare const state79: { readonly id: [number, number] | null | undefined; readonly 'on time': number; 0: boolean }
declare const state80: { port: number[] | undefined; readonly 1: [number, number]; fare: string | null | undefined }
declare const state81: { id?: number | null | undefined; readonly name: boolean }
const result10 = setState(state81, 'id', 180)
declare const state82: { readonly 'on time': boolean; port: string | number; fare: 'fan' | 'grill' | undefined }
declare const state83: { 0: { days: number; on: boolean } | undefined; x?: string; constructor?: (() => number) | null }
interface Entry4 { then: boolean; deck?: number[]; readonly 'first-class': string | number }
declare const state84: Entry4
declare const state85: { length: [number, number] | undefined; fare: string | undefined; 12: { days: number; on: boolean } }
declare const state86: { seats: (() => number) | null | undefined; toString: (() => number); name: string | number }
declare const state87: { valueOf: 'fan' | 'grill'; lastStop: string; 1: [number, number] }
const result11 = setState(state87, 1, [1, 2])
declare const state88: { port: { days: number; on: boolean }; ''?: (() => number); toString?: 'fan' | 'grill' | null | undefined }
declare const state89: { then: { days: number; on: boolean } | null | undefined; constructor: 'fan' | 'grill'; x?: 'fan' | 'grill' }
declare const state90: { 'first-class': { days: number; on: boolean } | undefined; 'on time': number; toString: string }
declare const state91: { then: number[]; length: number[] | null; readonly constructor: boolean }
const result12 = setState(state91, 'constructor', false)
interface Entry5 { seats: { days: number; on: boolean } | null; constructor: number[]; then: number[] | undefined }
declare const state92: Entry5
declare const state93: { deck: { days: number; on: boolean }; readonly 1: number[] | null | undefined; 'a.b': number | undefined }
declare const state94: { 0: { days: number; on: boolean }; constructor?: { days: number; on: boolean } | undefined; readonly 'a.b': [number, number] }
declare const state95: { 12: { days: number; on: boolean } | null; readonly length: string | number | undefined }
const result13 = setState(state95, 'length', 7)
declare const state96: { 0: { days: number; on: boolean }; readonly 'first-class': [number, number] }
const result14 = setState(state96, 0, { days: 7, on: true })
declare const state97: { length: [number, number] | null | undefined; x?: string | number | undefined; readonly toString: (() => number) | undefined }

// @ts-expect-error 1
setState(state, 0, 7)
// @ts-expect-error 2
setState(state2, 12, 7)
// @ts-expect-error 3
setState(state3, 'x', 7)
// @ts-expect-error 4
setState(state4, 'x', [])
// @ts-expect-error 5
setState(state5, 1, 7)
// @ts-expect-error 6
setState(state6, '', null)
// @ts-expect-error 7
setState(state7, 'port', 180)
// @ts-expect-error 8
setState(state8, 0, null)
// @ts-expect-error 9
setState(state9, 'then', false)
// @ts-expect-error 10
setState(state10, 'x', undefined)
// case: 11
setState(state11, 'a.b', true)
// @ts-expect-error 12
setState(state12, 0, [1])
// case: 13
setState(state13, 1, () => 7)
// case: 14
setState(state14, 'id', null)
// @ts-expect-error 15
setState(state15, 'name', [])
// case: 16
setState(state16, 'deck', 180)
// @ts-expect-error 17
setState(state17, 12, undefined)
// @ts-expect-error 18
setState(state18, 'seats', 1)
// @ts-expect-error 19
setState(state19, 'first-class', undefined)
// case: 20
setState(state20, 'on time', undefined)
// @ts-expect-error 21
setState(state21, 'length', 'steam')
// @ts-expect-error 22
setState(state22, 1, 'fan')
// case: 23
setState(state23, 0, null)
// case: 24
setState(state24, 'port', null)
// case: 25
setState(state25, 'x', 'fan')
// @ts-expect-error 26
setState(state26, 'name', 'steam')
// @ts-expect-error 27
setState(state27, 'name', 'fan')
// @ts-expect-error 28
setState(state28, 1, undefined)
type Case29 = Expect<Equal<Debug<typeof result>, { x: string }>>
// case: 30
setState(state30, '', undefined)
// @ts-expect-error 31
setState(state31, 'x', 'low')
// @ts-expect-error 32
setState(state32, 0, 7)
// @ts-expect-error 33
setState(state33, 1, [])
type Case34 = Expect<Equal<Debug<typeof result2>, { '': number[] }>>
// @ts-expect-error 35
setState(state34, 'deck', undefined)
// @ts-expect-error 36
setState(state35, 'id', true)
// @ts-expect-error 37
setState(state36, 'valueOf', [1, 2])
// case: 38
setState(state37, 0, undefined)
// @ts-expect-error 39
setState(state38, 'toString', '')
// case: 40
setState(state39, '', undefined)
// case: 41
setState(state40, 'first-class', 7)
// @ts-expect-error 42
setState(state41, 'first-class', 0)
// @ts-expect-error 43
setState(state42, 'then', 0)
// @ts-expect-error 44
setState(state43, 'seats', false)
// @ts-expect-error 45
setState(state44, 'then', [1])
// @ts-expect-error 46
setState(state45, 'then', null)
// @ts-expect-error 47
setState(state46, 'a.b', 'low')
// case: 48
setState(state47, 1, null)
// @ts-expect-error 49
setState(state48, 'port', '180')
// @ts-expect-error 50
setState(state49, 'deck', 'steam')
// @ts-expect-error 51
setState(state50, 1, null)
// @ts-expect-error 52
setState(state51, 1, [])
// @ts-expect-error 53
setState(state52, 'then', () => 7)
// @ts-expect-error 54
setState(state53, 'name', 0)
type Case55 = Expect<Equal<Debug<typeof result3>, { fare: number; ''?: boolean }>>
// @ts-expect-error 56
setState(state55, 'toString', 180)
// @ts-expect-error 57
setState(state56, 'valueOf', undefined)
// @ts-expect-error 58
setState(state57, 'on time', 180)
// @ts-expect-error 59
setState(state58, 1, true)
// @ts-expect-error 60
setState(state59, 'constructor', true)
// @ts-expect-error 61
setState(state60, 'on time', 1)
// case: 62
setState(state61, 'toString', undefined)
// @ts-expect-error 63
setState(state62, 'on time', 'fan')
// case: 64
setState(state63, 12, '')
// @ts-expect-error 65
setState(state64, 'fare', [])
// @ts-expect-error 66
setState(state65, 'seats', [1, 2])
type Case67 = Expect<Equal<Debug<typeof result4>, { readonly 12: (() => number) | null }>>
// @ts-expect-error 68
setState(state67, 'toString', { days: 7 })
// case: 69
setState(state68, 'then', undefined)
// @ts-expect-error 70
setState(state69, 'x', [1, 2])
type Case71 = Expect<Equal<Debug<typeof result5>, { 'on time'?: string; 12: number[] }>>
// @ts-expect-error 72
setState(state71, 'then', '')
type Case73 = Expect<Equal<Debug<typeof result6>, { 0: string | number; 12?: [number, number] }>>
// @ts-expect-error 74
setState(state73, 1, [1, '2'])
type Case75 = Expect<Equal<Debug<typeof result7>, { readonly toString?: number[] | null }>>
// case: 76
setState(state75, 'port', { days: 7, on: true })
type Case77 = Expect<Equal<Debug<typeof result8>, { 'a.b': (() => number); x?: string; deck: boolean }>>
type Case78 = Expect<Equal<Debug<typeof result9>, { 'a.b': number | undefined }>>
// @ts-expect-error 79
setState(state78, 'first-class', false)
// @ts-expect-error 80
setState(state79, 0, 0)
// @ts-expect-error 81
setState(state80, 'port', 1)
type Case82 = Expect<Equal<Debug<typeof result10>, { id?: number | null | undefined; readonly name: boolean }>>
// @ts-expect-error 83
setState(state82, 'fare', 'steam')
// @ts-expect-error 84
setState(state83, 0, () => 7)
// @ts-expect-error 85
setState(state84, 'then', [])
// @ts-expect-error 86
setState(state85, 12, null)
// @ts-expect-error 87
setState(state86, 'toString', null)
type Case88 = Expect<Equal<Debug<typeof result11>, { valueOf: 'fan' | 'grill'; lastStop: string; 1: [number, number] }>>
// @ts-expect-error 89
setState(state88, 12, () => 7)
// @ts-expect-error 90
setState(state89, 'x', null)
// @ts-expect-error 91
setState(state90, 'toString', { days: 7, on: true })
type Case92 = Expect<Equal<Debug<typeof result12>, { then: number[]; length: number[] | null; readonly constructor: boolean }>>
// case: 93
setState(state92, 'then', [1, 2])
// @ts-expect-error 94
setState(state93, 'a.b', { days: 7, on: true })
// @ts-expect-error 95
setState(state94, 'a.b', [1])
type Case96 = Expect<Equal<Debug<typeof result13>, { 12: { days: number; on: boolean } | null; readonly length: string | number | undefined }>>
type Case97 = Expect<Equal<Debug<typeof result14>, { 0: { days: number; on: boolean }; readonly 'first-class': [number, number] }>>
// @ts-expect-error 98
setState(state97, 'on time', 7)
