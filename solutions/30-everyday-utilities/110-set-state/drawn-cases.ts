// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 86f87492f10d
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

declare const state: { 0: string }
declare const state2: { 12: string }
declare const state3: { ''?: number }
declare const state4: { x: string }
declare const state5: { x?: string }
declare const state6: { 'a.b': number }
declare const state7: { 0: (() => number) }
declare const state8: { id: string | number }
declare const state9: { 'a.b': boolean }
declare const state10: { seats: number }
declare const state11: { 0?: [number, number] }
declare const state12: { 1: (() => number) }
declare const state13: { id: string | null }
declare const state14: { 1: boolean | undefined }
declare const state15: { ''?: boolean | null }
declare const state16: { 0?: 'fan' | 'grill' }
declare const state17: { length: string | undefined }
declare const state18: { toString: number[] }
declare const state19: { 12?: boolean | null }
declare const state20: { seats: number[] | null }
declare const state21: { 0?: boolean | null }
declare const state22: { readonly x?: string | number }
declare const state23: { then?: 'fan' | 'grill' }
declare const state24: { x: number | null; ''?: number[] }
declare const state25: { 'a.b': string | undefined }
declare const state26: { length?: 'fan' | 'grill' }
declare const state27: { deck: boolean; 'on time'?: boolean }
declare const state28: { constructor: string | number | null }
declare const state29: { '': (() => number) | null | undefined }
declare const state30: { ''?: number[]; 'on time': number | null }
declare const state31: { port?: boolean | null | undefined }
declare const state32: { deck: (() => number) | undefined }
declare const state33: { '': number[]; fare?: boolean }
declare const state34: { toString: number[]; then?: boolean }
declare const state35: { 1?: 'fan' | 'grill'; readonly name: string }
declare const state36: { lastStop: number; deck: boolean }
declare const state37: { 1: number }
const result = setState(state37, 1, 0)
declare const state38: { deck?: number[] | null; fare: number }
declare const state39: { 12: number }
const result2 = setState(state39, 12, 0)
const result3 = setState(state4, 'x', '')
declare const state40: { 1: boolean }
const result4 = setState(state40, 1, true)
declare const state41: { '': number[] }
const result5 = setState(state41, '', [])
declare const state42: { id?: string }
const result6 = setState(state42, 'id', '')
declare const state43: { valueOf: number; id: [number, number] | null }
declare const state44: { x: { days: number; on: boolean } }
declare const state45: { fare: (() => number); 0?: boolean | undefined }
declare const state46: { 1?: [number, number]; name: [number, number] }
declare const state47: { lastStop: number | null | undefined; 1: boolean | null }
declare const state48: { readonly name: boolean | null | undefined }
declare const state49: { x?: number | null | undefined; 12?: boolean | null }
declare const state50: { 'on time'?: number[] | null | undefined }
declare const state51: { seats: [number, number]; constructor?: boolean }
declare const state52: { readonly 0: 'fan' | 'grill' | null; valueOf: number[] }
declare const state53: { fare: number[]; x?: 'fan' | 'grill' | undefined }
declare const state54: { port: (() => number); readonly valueOf?: string }
declare const state55: { toString: (() => number) | undefined; 0: number[] }
declare const state56: { name: string | number | null; readonly 12: string }
declare const state57: { readonly then: number }
const result7 = setState(state57, 'then', 0)
declare const state58: { seats: { days: number; on: boolean }; lastStop: number[] }
declare const state59: { 0: 'fan' | 'grill' | null; 'a.b': (() => number) | undefined }
interface Entry { length: boolean; 1?: number | undefined }
declare const state60: Entry
declare const state61: { 1: (() => number); then: boolean; toString: number[] | undefined }
declare const state62: { then: string | number | null; 0: (() => number) | null }
declare const state63: { 'a.b': string | null; port: string | undefined; name: boolean }
declare const state64: { fare: number; ''?: boolean }
const result8 = setState(state64, '', true)
declare const state65: { 'a.b': string; valueOf: [number, number]; id: string }
declare const state66: { 'on time'?: string; constructor: number | null | undefined }
declare const state67: { length: [number, number] | undefined; 'first-class': string }
declare const state68: { x: [number, number]; length: string | null; fare: boolean }
declare const state69: { valueOf: string | undefined; lastStop: string | null | undefined }
declare const state70: { id: [number, number] | undefined; lastStop: [number, number] | null }
interface Entry2 { readonly valueOf: 'fan' | 'grill'; 0: string | number }
declare const state71: Entry2
declare const state72: { 'on time': 'fan' | 'grill'; '': string; then?: number[] | undefined }
declare const state73: { 12: [number, number]; fare?: number; 'on time': number | undefined }
declare const state74: { lastStop: string | null; seats: number | null; constructor?: boolean }
declare const state75: { deck: number | null | undefined; toString: string | number; port: number }
declare const state76: { name: number | undefined; 'first-class'?: number[] | null; deck: number }
declare const state77: { port: number[]; 'first-class': (() => number) | null; fare: boolean }
declare const state78: { 'on time': number[]; readonly 12: number | null; deck?: boolean | null }
declare const state79: { 0: string | number; 12?: [number, number] }
const result9 = setState(state79, 0, 'low')
declare const state80: { constructor: 'fan' | 'grill' | null; 12: (() => number); 1: number[] | null }
declare const state81: { name: boolean; length: number[] | null }
const result10 = setState(state81, 'length', [])
declare const state82: { deck: (() => number) | null | undefined; toString?: 'fan' | 'grill' | null }
declare const state83: { readonly x?: (() => number) | undefined }
const result11 = setState(state83, 'x', () => 7)
declare const state84: { 'a.b'?: { days: number; on: boolean }; constructor?: boolean | undefined }
declare const state85: { 'a.b': [number, number] | null; 1: { days: number; on: boolean } }
declare const state86: { readonly id: [number, number] | null | undefined; readonly 'on time': number; 0: boolean }
declare const state87: { name: boolean | null | undefined; toString: string | null; 12: [number, number] }
declare const state88: { toString: string; port: 'fan' | 'grill' | undefined; constructor?: string }
interface Entry3 { 'a.b': string; x: string }
declare const state89: Entry3
const result12 = setState(state89, 'a.b', 'fan')
declare const state90: { then?: string | null; fare: boolean | undefined; 'a.b'?: { days: number; on: boolean } }
declare const state91: { readonly 12?: string | number | null | undefined; readonly valueOf: number | undefined }
declare const state92: { readonly 'on time': boolean; port: string | number; fare: 'fan' | 'grill' | undefined }
declare const state93: { 'a.b': number | null | undefined; id: string; seats: { days: number; on: boolean } | undefined }
interface Entry4 { length?: (() => number); port: boolean | null | undefined; lastStop?: boolean }
declare const state94: Entry4
declare const state95: { valueOf: 'fan' | 'grill'; lastStop: string; 1: [number, number] }
const result13 = setState(state95, 1, [1, 2])
declare const state96: { 12: string | undefined; '': string | number; port: { days: number; on: boolean } }
interface Entry5 { constructor?: number[] | null; '': number[]; readonly then: (() => number) | null }
declare const state97: Entry5
declare const state98: { deck?: string | number | undefined; 'first-class': (() => number) | null }
const result14 = setState(state98, 'deck', 7)
declare const state99: { length: number | null | undefined; 0?: number[]; valueOf: 'fan' | 'grill' }
const result15 = setState(state99, 'length', 180)
declare const state100: { readonly 1: 'fan' | 'grill' | null | undefined; toString: boolean | null }
const result16 = setState(state100, 'toString', false)
declare const state101: { readonly lastStop?: { days: number; on: boolean } | null; 'first-class': string | number | null }
declare const state102: { x: { days: number; on: boolean } | undefined; readonly toString: (() => number); then: boolean | null | undefined }
declare const state103: { 0: { days: number; on: boolean }; constructor?: { days: number; on: boolean } | undefined; readonly 'a.b': [number, number] }
declare const state104: { readonly 0: [number, number] | undefined; fare?: { days: number; on: boolean } | null; valueOf: 'fan' | 'grill' }
declare const state105: { 0: { days: number; on: boolean }; readonly '': (() => number); name: { days: number; on: boolean } }
const result17 = setState(state105, 'name', { days: 7, on: true })

// @ts-expect-error 1
setState(state, 0, 7)
// @ts-expect-error 2
setState(state2, 12, 7)
// @ts-expect-error 3
setState(state3, 12, 0)
// case: 4
setState(state4, 'x', '')
// @ts-expect-error 5
setState(state5, 'x', 7)
// @ts-expect-error 6
setState(state6, 'port', 180)
// @ts-expect-error 7
setState(state7, 0, null)
// @ts-expect-error 8
setState(state8, 12, 7)
// case: 9
setState(state9, 'a.b', true)
// case: 10
setState(state10, 'seats', 180)
// @ts-expect-error 11
setState(state11, 0, [1])
// case: 12
setState(state12, 1, () => 7)
// case: 13
setState(state13, 'id', null)
// @ts-expect-error 14
setState(state14, 1, null)
// @ts-expect-error 15
setState(state15, 'name', true)
// case: 16
setState(state16, 0, undefined)
// @ts-expect-error 17
setState(state17, 0, '')
// @ts-expect-error 18
setState(state18, 'on time', [])
// case: 19
setState(state19, 12, undefined)
// @ts-expect-error 20
setState(state20, 'seats', 1)
// @ts-expect-error 21
setState(state21, 'lastStop', false)
// @ts-expect-error 22
setState(state22, 'x', true)
// @ts-expect-error 23
setState(state23, 'length', 'fan')
// @ts-expect-error 24
setState(state24, '', null)
// case: 25
setState(state25, 'a.b', undefined)
// @ts-expect-error 26
setState(state26, 'length', 'steam')
// @ts-expect-error 27
setState(state27, 1, false)
// @ts-expect-error 28
setState(state28, '', 'low')
// case: 29
setState(state29, '', null)
// case: 30
setState(state30, '', [])
// case: 31
setState(state31, 'port', null)
// @ts-expect-error 32
setState(state32, 'a.b', () => 7)
// @ts-expect-error 33
setState(state33, 'constructor', true)
// @ts-expect-error 34
setState(state34, 'toString', 1)
// @ts-expect-error 35
setState(state35, 12, '')
// @ts-expect-error 36
setState(state36, 'lastStop', '180')
type Case37 = Expect<Equal<Debug<typeof result>, { 1: number }>>
// @ts-expect-error 38
setState(state38, 'fare', '180')
type Case39 = Expect<Equal<Debug<typeof result2>, { 12: number }>>
type Case40 = Expect<Equal<Debug<typeof result3>, { x: string }>>
type Case41 = Expect<Equal<Debug<typeof result4>, { 1: boolean }>>
type Case42 = Expect<Equal<Debug<typeof result5>, { '': number[] }>>
type Case43 = Expect<Equal<Debug<typeof result6>, { id?: string }>>
// case: 44
setState(state43, 'valueOf', 0)
// @ts-expect-error 45
setState(state44, 'first-class', undefined)
// case: 46
setState(state45, 0, undefined)
// case: 47
setState(state46, 'name', [1, 2])
// @ts-expect-error 48
setState(state47, 1, 0)
// case: 49
setState(state48, 'name', undefined)
// case: 50
setState(state49, 12, null)
// case: 51
setState(state50, 'on time', undefined)
// @ts-expect-error 52
setState(state51, 'seats', false)
// @ts-expect-error 53
setState(state52, 'id', [])
// @ts-expect-error 54
setState(state53, 'fare', [1, '2'])
// @ts-expect-error 55
setState(state54, 'valueOf', () => 7)
// @ts-expect-error 56
setState(state55, 'length', [1, 2])
// @ts-expect-error 57
setState(state56, 'name', undefined)
type Case58 = Expect<Equal<Debug<typeof result7>, { readonly then: number }>>
// @ts-expect-error 59
setState(state58, 'seats', [])
// @ts-expect-error 60
setState(state59, 'a.b', 7)
// @ts-expect-error 61
setState(state60, 1, null)
// @ts-expect-error 62
setState(state61, 1, [])
// @ts-expect-error 63
setState(state62, 'then', () => 7)
// @ts-expect-error 64
setState(state63, 'name', 0)
type Case65 = Expect<Equal<Debug<typeof result8>, { fare: number; ''?: boolean }>>
// @ts-expect-error 66
setState(state65, 'valueOf', undefined)
// @ts-expect-error 67
setState(state66, 'on time', 180)
// @ts-expect-error 68
setState(state67, 'port', 'fan')
// @ts-expect-error 69
setState(state68, 'on time', false)
// @ts-expect-error 70
setState(state69, 'valueOf', 7)
// @ts-expect-error 71
setState(state70, 'x', [1, 2])
// case: 72
setState(state71, 0, 7)
// @ts-expect-error 73
setState(state72, 'on time', '')
// case: 74
setState(state73, 'on time', 180)
// @ts-expect-error 75
setState(state74, 'seats', '180')
// @ts-expect-error 76
setState(state75, 'then', 180)
// @ts-expect-error 77
setState(state76, 'deck', null)
// @ts-expect-error 78
setState(state77, 'fare', undefined)
// @ts-expect-error 79
setState(state78, 'on time', null)
type Case80 = Expect<Equal<Debug<typeof result9>, { 0: string | number; 12?: [number, number] }>>
// @ts-expect-error 81
setState(state80, 1, [1, '2'])
type Case82 = Expect<Equal<Debug<typeof result10>, { name: boolean; length: number[] | null }>>
// @ts-expect-error 83
setState(state82, 'deck', 'fan')
type Case84 = Expect<Equal<Debug<typeof result11>, { readonly x?: (() => number) | undefined }>>
// @ts-expect-error 85
setState(state84, 'a.b', { days: 7 })
// @ts-expect-error 86
setState(state85, 'a.b', { days: 7, on: true })
// @ts-expect-error 87
setState(state86, 0, 0)
// @ts-expect-error 88
setState(state87, 'name', [1, 2])
// case: 89
setState(state88, 'constructor', 'fan')
type Case90 = Expect<Equal<Debug<typeof result12>, { 'a.b': string; x: string }>>
// @ts-expect-error 91
setState(state90, 'a.b', null)
// @ts-expect-error 92
setState(state91, 'deck', 'low')
// @ts-expect-error 93
setState(state92, 'fare', 'steam')
// @ts-expect-error 94
setState(state93, 'deck', 0)
// @ts-expect-error 95
setState(state94, 12, true)
type Case96 = Expect<Equal<Debug<typeof result13>, { valueOf: 'fan' | 'grill'; lastStop: string; 1: [number, number] }>>
// @ts-expect-error 97
setState(state96, 'seats', { days: 7, on: true })
// case: 98
setState(state97, 'then', null)
type Case99 = Expect<Equal<Debug<typeof result14>, { deck?: string | number | undefined; 'first-class': (() => number) | null }>>
type Case100 = Expect<Equal<Debug<typeof result15>, { length: number | null | undefined; 0?: number[]; valueOf: 'fan' | 'grill' }>>
type Case101 = Expect<Equal<Debug<typeof result16>, { readonly 1: 'fan' | 'grill' | null | undefined; toString: boolean | null }>>
// case: 102
setState(state101, 'lastStop', { days: 7, on: true })
// case: 103
setState(state102, 'toString', () => 7)
// @ts-expect-error 104
setState(state103, 'a.b', [1])
// @ts-expect-error 105
setState(state104, 'name', { days: 7, on: true })
type Case106 = Expect<Equal<Debug<typeof result17>, { 0: { days: number; on: boolean }; readonly '': (() => number); name: { days: number; on: boolean } }>>
