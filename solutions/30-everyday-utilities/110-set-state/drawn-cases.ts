// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7b1ebb979382
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

declare const state: { 0: string }
declare const state2: { 12: string }
declare const state3: { ''?: number }
declare const state4: { x: string }
declare const state5: { x?: string }
declare const state6: { 1: string }
declare const state7: { 'a.b': number }
declare const state8: { 0: (() => number) }
declare const state9: { 'a.b': boolean }
declare const state10: { seats: number }
declare const state11: { 1: (() => number) }
declare const state12: { id: string | null }
declare const state13: { 12: 'fan' | 'grill' }
declare const state14: { then: string }
declare const state15: { 1: boolean | undefined }
declare const state16: { x: number }
declare const state17: { 'a.b': string | number }
declare const state18: { seats: number[] | null }
declare const state19: { readonly seats: number[] }
declare const state20: { x: number | null | undefined }
declare const state21: { id: number[] | null }
declare const state22: { x: number | null; ''?: number[] }
declare const state23: { 'on time'?: number[] }
declare const state24: { 'a.b': string | undefined }
declare const state25: { deck: (() => number) | null }
declare const state26: { name: number | null | undefined }
declare const state27: { constructor?: boolean | null }
declare const state28: { '': string | number | undefined }
declare const state29: { ''?: number[]; 'on time': number | null }
declare const state30: { port?: boolean | null | undefined }
declare const state31: { readonly id: boolean; 12?: boolean }
declare const state32: { seats?: (() => number) | undefined }
declare const state33: { 1?: 'fan' | 'grill'; readonly name: string }
declare const state34: { lastStop: number; deck: boolean }
declare const state35: { 1: number }
const result = setState(state35, 1, 0)
declare const state36: { deck?: number[] | null; fare: number }
declare const state37: { ''?: boolean; name: 'fan' | 'grill' }
declare const state38: { readonly id: boolean; 1: (() => number) | null }
declare const state39: { 12: number }
const result2 = setState(state39, 12, 0)
declare const state40: { constructor?: string | null }
declare const state41: { readonly 'first-class': boolean }
declare const state42: { toString?: boolean; 12: boolean | null }
const result3 = setState(state4, 'x', '')
declare const state43: { 1: boolean }
const result4 = setState(state43, 1, true)
declare const state44: { lastStop: number[] | null; then?: string | number }
declare const state45: { 'a.b'?: { days: number; on: boolean } }
declare const state46: { id?: (() => number); readonly length: boolean }
interface Entry { then?: [number, number] }
declare const state47: Entry
declare const state48: { 'a.b': string | undefined; seats?: number[] }
declare const state49: { fare: (() => number); 0?: boolean | undefined }
declare const state50: { readonly deck: string; readonly 1: string | number }
declare const state51: { 1?: [number, number]; name: [number, number] }
declare const state52: { readonly name: boolean | null | undefined }
declare const state53: { 'on time': number | null; port: boolean }
declare const state54: { '': boolean | null; then?: [number, number] | null }
declare const state55: { 0: boolean | null }
const result5 = setState(state55, 0, false)
declare const state56: { readonly 0: 'fan' | 'grill' | null; valueOf: number[] }
declare const state57: { fare: number[]; x?: 'fan' | 'grill' | undefined }
declare const state58: { 12: [number, number] | null; readonly 1?: number[] | null }
declare const state59: { name: [number, number] | null; then: number | undefined }
declare const state60: { port: (() => number); readonly valueOf?: string }
declare const state61: { lastStop?: string | number | null | undefined }
declare const state62: { readonly then: number }
const result6 = setState(state62, 'then', 0)
declare const state63: { 1: [number, number] | undefined; fare: boolean | null }
declare const state64: { id?: 'fan' | 'grill' }
const result7 = setState(state64, 'id', 'fan')
declare const state65: { seats: { days: number; on: boolean }; lastStop: number[] }
declare const state66: { 1: (() => number); then: boolean; toString: number[] | undefined }
declare const state67: { 'a.b': string | null; port: string | undefined; name: boolean }
declare const state68: { fare: number; ''?: boolean }
const result8 = setState(state68, '', true)
declare const state69: { '': number | null | undefined; 'a.b': (() => number) | null }
declare const state70: { 'a.b': string; valueOf: [number, number]; id: string }
declare const state71: { 'on time'?: string; constructor: number | null | undefined }
declare const state72: { 0: boolean; toString?: 'fan' | 'grill'; lastStop?: string | number }
declare const state73: { x: [number, number]; length: string | null; fare: boolean }
declare const state74: { valueOf: (() => number) | null; 'on time': number[] | undefined }
declare const state75: { 'on time'?: string | number }
const result9 = setState(state75, 'on time', 'low')
declare const state76: { id: boolean; 'on time': { days: number; on: boolean } | null; 12?: string }
interface Entry2 { readonly valueOf: 'fan' | 'grill'; 0: string | number }
declare const state77: Entry2
declare const state78: { 12: [number, number]; fare?: number; 'on time': number | undefined }
declare const state79: { toString: [number, number]; 0: number[] }
const result10 = setState(state79, 0, [])
declare const state80: { x: number[] | null; deck: number[] | undefined; '': string | null }
declare const state81: { port: [number, number] | null; length?: number[] | null; 1?: number }
declare const state82: { seats?: number; constructor: [number, number]; valueOf?: 'fan' | 'grill' }
declare const state83: { port: number[]; 'first-class': (() => number) | null; fare: boolean }
declare const state84: { readonly 'a.b': (() => number); 12: number; 'on time'?: string | undefined }
interface Entry3 { 'first-class': boolean; seats?: boolean; id: number }
declare const state85: Entry3
declare const state86: { constructor: 'fan' | 'grill' | null; 12: (() => number); 1: number[] | null }
declare const state87: { x?: (() => number) | null | undefined; 'first-class': string | null | undefined }
declare const state88: { toString: string; 0?: number | null | undefined; 'a.b'?: boolean | undefined }
declare const state89: { 0: (() => number) | null; port: { days: number; on: boolean } }
declare const state90: { 'a.b': (() => number); x?: string; deck: boolean }
const result11 = setState(state90, 'x', '')
declare const state91: { readonly length: boolean; constructor: string | null | undefined; fare: number }
interface Entry4 { lastStop: number; 0?: boolean | null; '': boolean }
declare const state92: Entry4
declare const state93: { readonly id: [number, number] | null | undefined; readonly 'on time': number; 0: boolean }
interface Entry5 { '': string | number | undefined }
declare const state94: Entry5
const result12 = setState(state94, '', 7)
interface Entry6 { readonly 1?: number[] | null }
declare const state95: Entry6
const result13 = setState(state95, 1, [1, 2])
declare const state96: { lastStop: number | undefined; 1: (() => number) }
const result14 = setState(state96, 'lastStop', 180)
declare const state97: { 0: { days: number; on: boolean } | undefined; x?: string; constructor?: (() => number) | null }
interface Entry7 { then: boolean; deck?: number[]; readonly 'first-class': string | number }
declare const state98: Entry7
declare const state99: { length: [number, number] | undefined; fare: string | undefined; 12: { days: number; on: boolean } }
declare const state100: { 12?: (() => number); 'first-class': number[] | null }
const result15 = setState(state100, 'first-class', [1, 2])
declare const state101: { 12: string | undefined; '': string | number; port: { days: number; on: boolean } }
declare const state102: { then: { days: number; on: boolean } | null | undefined; constructor: 'fan' | 'grill'; x?: 'fan' | 'grill' }
declare const state103: { 'first-class': { days: number; on: boolean } | null; toString: [number, number] | null | undefined }
declare const state104: { 12: number | undefined; valueOf?: [number, number]; fare: (() => number) }
const result16 = setState(state104, 'fare', () => 7)
declare const state105: { 'first-class': { days: number; on: boolean } | undefined; 'on time': number; toString: string }
interface Entry8 { 0?: { days: number; on: boolean } | undefined }
declare const state106: Entry8
const result17 = setState(state106, 0, { days: 7, on: true })
declare const state107: { readonly 0: [number, number] | undefined; fare?: { days: number; on: boolean } | null; valueOf: 'fan' | 'grill' }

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
setState(state6, 'a.b', '')
// @ts-expect-error 7
setState(state7, 'port', 180)
// @ts-expect-error 8
setState(state8, 0, null)
// case: 9
setState(state9, 'a.b', true)
// case: 10
setState(state10, 'seats', 180)
// case: 11
setState(state11, 1, () => 7)
// case: 12
setState(state12, 'id', null)
// case: 13
setState(state13, 12, 'fan')
// @ts-expect-error 14
setState(state14, 'on time', 'fan')
// @ts-expect-error 15
setState(state15, 1, null)
// @ts-expect-error 16
setState(state16, 'toString', undefined)
// @ts-expect-error 17
setState(state17, 12, 'low')
// @ts-expect-error 18
setState(state18, 'seats', 1)
// @ts-expect-error 19
setState(state19, 'seats', 1)
// case: 20
setState(state20, 'x', 0)
// @ts-expect-error 21
setState(state21, 'length', [1, 2])
// @ts-expect-error 22
setState(state22, '', null)
// case: 23
setState(state23, 'on time', undefined)
// case: 24
setState(state24, 'a.b', undefined)
// @ts-expect-error 25
setState(state25, 'name', () => 7)
// case: 26
setState(state26, 'name', null)
// @ts-expect-error 27
setState(state27, 'constructor', 0)
// @ts-expect-error 28
setState(state28, 'seats', 'low')
// case: 29
setState(state29, '', [])
// case: 30
setState(state30, 'port', null)
// @ts-expect-error 31
setState(state31, 'deck', false)
// @ts-expect-error 32
setState(state32, 'seats', null)
// @ts-expect-error 33
setState(state33, 12, '')
// @ts-expect-error 34
setState(state34, 'lastStop', '180')
type Case35 = Expect<Equal<Debug<typeof result>, { 1: number }>>
// @ts-expect-error 36
setState(state36, 'fare', '180')
// @ts-expect-error 37
setState(state37, 'name', 'steam')
// @ts-expect-error 38
setState(state38, 1, 7)
type Case39 = Expect<Equal<Debug<typeof result2>, { 12: number }>>
// case: 40
setState(state40, 'constructor', undefined)
// case: 41
setState(state41, 'first-class', false)
// @ts-expect-error 42
setState(state42, 12, undefined)
type Case43 = Expect<Equal<Debug<typeof result3>, { x: string }>>
type Case44 = Expect<Equal<Debug<typeof result4>, { 1: boolean }>>
// @ts-expect-error 45
setState(state44, 0, 7)
// @ts-expect-error 46
setState(state45, 'a.b', { days: 7 })
// @ts-expect-error 47
setState(state46, 'id', true)
// @ts-expect-error 48
setState(state47, 'then', [1])
// @ts-expect-error 49
setState(state48, 'seats', 'fan')
// case: 50
setState(state49, 0, undefined)
// @ts-expect-error 51
setState(state50, 1, true)
// case: 52
setState(state51, 'name', [1, 2])
// case: 53
setState(state52, 'name', undefined)
// @ts-expect-error 54
setState(state53, 'on time', undefined)
// @ts-expect-error 55
setState(state54, 'then', [1])
type Case56 = Expect<Equal<Debug<typeof result5>, { 0: boolean | null }>>
// @ts-expect-error 57
setState(state56, 'id', [])
// @ts-expect-error 58
setState(state57, 'fare', [1, '2'])
// case: 59
setState(state58, 1, null)
// @ts-expect-error 60
setState(state59, 'seats', 0)
// @ts-expect-error 61
setState(state60, 'valueOf', () => 7)
// case: 62
setState(state61, 'lastStop', undefined)
type Case63 = Expect<Equal<Debug<typeof result6>, { readonly then: number }>>
// @ts-expect-error 64
setState(state63, 'x', undefined)
type Case65 = Expect<Equal<Debug<typeof result7>, { id?: 'fan' | 'grill' }>>
// @ts-expect-error 66
setState(state65, 'seats', [])
// @ts-expect-error 67
setState(state66, 1, [])
// @ts-expect-error 68
setState(state67, 'name', 0)
type Case69 = Expect<Equal<Debug<typeof result8>, { fare: number; ''?: boolean }>>
// @ts-expect-error 70
setState(state69, 'length', 180)
// @ts-expect-error 71
setState(state70, 'valueOf', undefined)
// @ts-expect-error 72
setState(state71, 'on time', 180)
// @ts-expect-error 73
setState(state72, 1, true)
// @ts-expect-error 74
setState(state73, 'on time', false)
// @ts-expect-error 75
setState(state74, 'on time', 1)
type Case76 = Expect<Equal<Debug<typeof result9>, { 'on time'?: string | number }>>
// case: 77
setState(state76, 12, '')
// case: 78
setState(state77, 0, 7)
// case: 79
setState(state78, 'on time', 180)
type Case80 = Expect<Equal<Debug<typeof result10>, { toString: [number, number]; 0: number[] }>>
// @ts-expect-error 81
setState(state80, 'seats', [1, 2])
// @ts-expect-error 82
setState(state81, 'toString', [])
// @ts-expect-error 83
setState(state82, 'x', [1, 2])
// @ts-expect-error 84
setState(state83, 'fare', undefined)
// @ts-expect-error 85
setState(state84, 'then', '')
// @ts-expect-error 86
setState(state85, 'fare', true)
// @ts-expect-error 87
setState(state86, 1, [1, '2'])
// @ts-expect-error 88
setState(state87, 1, 'fan')
// @ts-expect-error 89
setState(state88, 'toString', 7)
// case: 90
setState(state89, 'port', { days: 7, on: true })
type Case91 = Expect<Equal<Debug<typeof result11>, { 'a.b': (() => number); x?: string; deck: boolean }>>
// @ts-expect-error 92
setState(state91, 'fare', '180')
// @ts-expect-error 93
setState(state92, 'first-class', false)
// @ts-expect-error 94
setState(state93, 0, 0)
type Case95 = Expect<Equal<Debug<typeof result12>, { '': string | number | undefined }>>
type Case96 = Expect<Equal<Debug<typeof result13>, { readonly 1?: number[] | null }>>
type Case97 = Expect<Equal<Debug<typeof result14>, { lastStop: number | undefined; 1: (() => number) }>>
// @ts-expect-error 98
setState(state97, 0, () => 7)
// @ts-expect-error 99
setState(state98, 'then', [])
// @ts-expect-error 100
setState(state99, 12, null)
type Case101 = Expect<Equal<Debug<typeof result15>, { 12?: (() => number); 'first-class': number[] | null }>>
// @ts-expect-error 102
setState(state101, 'seats', { days: 7, on: true })
// @ts-expect-error 103
setState(state102, 'x', null)
// @ts-expect-error 104
setState(state103, 'first-class', [1, 2])
type Case105 = Expect<Equal<Debug<typeof result16>, { 12: number | undefined; valueOf?: [number, number]; fare: (() => number) }>>
// @ts-expect-error 106
setState(state105, 'toString', { days: 7, on: true })
type Case107 = Expect<Equal<Debug<typeof result17>, { 0?: { days: number; on: boolean } | undefined }>>
// @ts-expect-error 108
setState(state107, 'name', { days: 7, on: true })
