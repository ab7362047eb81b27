// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9596c41a421b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

declare const state: { _tag: number }
declare const state2: { fare: number }
declare const state3: { ''?: boolean }
declare const state4: { fare?: number }
declare const state5: { 12: number }
declare const state6: { 12?: boolean }
declare const state7: { 12: number[] }
declare const state8: { name: string }
declare const state9: { x: number }
declare const state10: { 1: number | null }
declare const state11: { 1: boolean | null }
declare const state12: { Id?: string }
declare const state13: { _tag: number[] | null }
declare const state14: { ports: number }
declare const state15: { fare: boolean }
declare const state16: { été?: string | undefined }
declare const state17: { 1.5?: (() => number) | null }
declare const state18: { 12?: (() => number) | null }
declare const state19: { size: number[] | undefined }
declare const state20: { port: string | undefined }
declare const state21: { 0?: boolean | null | undefined }
declare const state22: { 12: string | null | undefined }
declare const state23: { readonly été: number | undefined }
declare const state24: { lastStop?: [number, number] }
declare const state25: { size: (() => number) | undefined }
declare const state26: { 1?: string | number | null | undefined }
declare const state27: { Id: 'fan' | 'grill' | null | undefined }
declare const state28: { readonly constructor?: boolean }
declare const state29: { Id: { days: number; on: boolean } }
declare const state30: { port: 'fan' | 'grill' | null; 12: number[] }
declare const state31: { 'on time': number | null; length: string }
declare const state32: { _tag?: 'fan' | 'grill'; size?: boolean }
declare const state33: { 1: number[] }
const result = setState(state33, 1, [])
declare const state34: { port: string; 'on time': boolean | null }
declare const state35: { prototype?: number | null | undefined }
declare const state36: { ports?: number; été: number[] | null; 12: string }
declare const state37: { then: number; 0: string; 1.5: [number, number] }
declare const state38: { '': number[]; fare?: string | number; '7': number[] }
declare const state39: { '7'?: number }
const result2 = setState(state39, '7', 180)
declare const state40: { 0: { days: number; on: boolean } }
declare const state41: { deck: (() => number); '7': 'fan' | 'grill' }
declare const state42: { port: number }
const result3 = setState(state42, 'port', 0)
declare const state43: { _tag: string }
const result4 = setState(state43, '_tag', '')
declare const state44: { readonly '': number[]; 12: string | null | undefined }
declare const state45: { 0?: string | number; readonly deck: boolean }
const result5 = setState(state42, 'port', 180)
declare const state46: { prototype: (() => number); _tag: number | null }
declare const state47: { readonly then: 'fan' | 'grill'; 12: string | null }
declare const state48: { '7'?: number | null | undefined; été: string }
declare const state49: { size?: [number, number]; x: string | number }
declare const state50: { 'a.b': boolean }
const result6 = setState(state50, 'a.b', true)
declare const state51: { prototype?: [number, number]; name: number[] | undefined }
declare const state52: { 1: 'fan' | 'grill'; readonly 12: boolean; lastStop: boolean }
declare const state53: { x: boolean | null | undefined }
declare const name: string
declare const state54: { x?: number[] | null | undefined; '': number | null }
declare const state55: { 12: [number, number] }
const result7 = setState(state55, 12, [1, 2])
declare const state56: { 12?: (() => number) }
const result8 = setState(state56, 12, () => 7)
declare const state57: { constructor?: boolean | null; ports?: [number, number] }
declare const state58: { deck: [number, number] | null | undefined; '': string }
declare const state59: { readonly then: number }
const result9 = setState(state59, 'then', 0)
declare const state60: { lastStop: [number, number] | null; été?: number | undefined }
declare const state61: { Id: string; id: number[] }
const result10 = setState(state61, 'id', [])
declare const state62: { valueOf?: string | number; port?: string | number; 1: number[] }
declare const state63: { 1.5?: number | null | undefined; 'on time': boolean | null }
declare const state64: { 'a.b': { days: number; on: boolean }; port: [number, number] }
declare const state65: { 0: string | null | undefined }
const result11 = setState(state65, 0, 'fan')
declare const state66: { valueOf: [number, number] | undefined; ports?: number[] | null }
declare const state67: { 0?: number[] | null; port: string }
const result12 = setState(state67, 0, [])
declare const state68: { fare: boolean | null | undefined; 'first-class'?: (() => number) }
declare const state69: { valueOf: number[]; 12: 'fan' | 'grill' | null | undefined }
declare const state70: { _tag: string | number | null; fare?: string | number; deck: number }
interface Entry { ''?: [number, number]; 1?: 'fan' | 'grill' | null }
declare const state71: Entry
declare const state72: { deck: boolean | null | undefined }
const result13 = setState(state72, 'deck', false)
declare const state73: { 1: number[] | undefined; 'first-class': number; _tag: string | number | null }
declare const state74: { length: string | undefined; 1.5: number; '7': 'fan' | 'grill' | null }
declare const state75: { 1.5: string | undefined; x: { days: number; on: boolean } }
declare const state76: { readonly name: number | undefined; size: number[] | undefined; id: string }
declare const state77: { Id: (() => number); ports: string | number | null | undefined; port: boolean }
declare const state78: { constructor: [number, number] | null | undefined; id?: string | number }
declare const state79: { deck: (() => number); prototype: number | null }
interface Entry2 { '': (() => number) }
declare const state80: Entry2
const result14 = setState(state80, '', () => 7)
interface Entry3 { '7': number | null; readonly 'a.b': (() => number) | null }
declare const state81: Entry3
interface Entry4 { 0: boolean; constructor?: number[]; Id?: [number, number] }
declare const state82: Entry4
declare const state83: { 'on time': number[]; 'a.b'?: string | null | undefined; then?: string | number }
declare const state84: { 1.5: number[] | null; été: 'fan' | 'grill' }
const result15 = setState(state84, 'été', 'fan')
declare const state85: { deck: string | number; Id: string | number | null }
const result16 = setState(state85, 'Id', 7)
declare const state86: { readonly Id: boolean | undefined; 12?: 'fan' | 'grill' }
declare const state87: { size: { days: number; on: boolean } | null; Id: (() => number) | null }
declare const state88: { 0: number | null | undefined; name?: number[]; valueOf?: string | undefined }
declare const state89: { '7': 'fan' | 'grill'; 'first-class'?: string }
const result17 = setState(state89, 'first-class', '')
declare const state90: { toString: [number, number] | null; valueOf?: 'fan' | 'grill' }
declare const state91: { 1?: number | null | undefined; constructor: [number, number] | null }
declare const state92: { length: boolean; readonly été: number[] | null | undefined; name: 'fan' | 'grill' | null }
declare const state93: { prototype: (() => number) | undefined; then: string | number; size: 'fan' | 'grill' | null }
declare const state94: { valueOf: (() => number); readonly name: string | number; été: string | number | undefined }
declare const state95: { readonly '7': { days: number; on: boolean }; then: boolean | undefined; 1: string | undefined }
declare const state96: { lastStop?: string | number; deck: number[] | undefined; toString: { days: number; on: boolean } }
declare const state97: { fare?: { days: number; on: boolean }; readonly ''?: string | number }
const result18 = setState(state97, '', 'low')
declare const state98: { toString: number | null | undefined; prototype: number[]; 1.5: boolean | null }
declare const state99: { '7': [number, number]; '': { days: number; on: boolean } | undefined; readonly length: [number, number] }
declare const state100: { lastStop: (() => number); _tag?: [number, number]; 'a.b': string | number | null | undefined }
declare const state101: { size: { days: number; on: boolean } | null; 'on time': string | null | undefined; ports: 'fan' | 'grill' | undefined }
declare const state102: { _tag: [number, number]; 'on time'?: { days: number; on: boolean } }
const result19 = setState(state102, 'on time', { days: 7, on: true })
declare const state103: { 'on time': [number, number] | null | undefined; 'first-class': string | number; port: { days: number; on: boolean } | null }
interface Entry5 { valueOf: string | null; x: string | number | undefined; readonly id: number[] | undefined }
declare const state104: Entry5
const result20 = setState(state104, 'id', [1, 2])

// @ts-expect-error 1
setState(state, 0, 0)
// @ts-expect-error 2
setState(state2, 1, 0)
// @ts-expect-error 3
setState(state3, '', 0)
// @ts-expect-error 4
setState(state4, 0, 0)
// @ts-expect-error 5
setState(state5, 12, null)
// @ts-expect-error 6
setState(state6, 1, true)
// case: 7
setState(state7, 12, [1, 2])
// case: 8
setState(state8, 'name', '')
// @ts-expect-error 9
setState(state9, 'toString', 0)
// case: 10
setState(state10, 1, null)
// case: 11
setState(state11, 1, null)
// case: 12
setState(state12, 'Id', undefined)
// case: 13
setState(state13, '_tag', [])
// @ts-expect-error 14
setState(state14, 'length', undefined)
// @ts-expect-error 15
setState(state15, 'constructor', false)
// @ts-expect-error 16
setState(state16, 'été', null)
// case: 17
setState(state17, 1.5, null)
// case: 18
setState(state18, 12, undefined)
// case: 19
setState(state19, 'size', [1, 2])
// case: 20
setState(state20, 'port', undefined)
// case: 21
setState(state21, 0, undefined)
// case: 22
setState(state22, 12, undefined)
// case: 23
setState(state23, 'été', 180)
// @ts-expect-error 24
setState(state24, 'name', undefined)
// @ts-expect-error 25
setState(state25, 'size', null)
// case: 26
setState(state26, 1, 'low')
// case: 27
setState(state27, 'Id', null)
// case: 28
setState(state28, 'constructor', true)
// @ts-expect-error 29
setState(state29, 'Id', { days: 7 })
// @ts-expect-error 30
setState(state30, 12, null)
// @ts-expect-error 31
setState(state31, 'length', 7)
// @ts-expect-error 32
setState(state32, 'size', 'fan')
type Case33 = Expect<Equal<Debug<typeof result>, { 1: number[] }>>
// case: 34
setState(state34, 'on time', null)
// case: 35
setState(state35, 'prototype', null)
// @ts-expect-error 36
setState(state36, 12, 180)
// @ts-expect-error 37
setState(state37, 0, [1, 2])
// @ts-expect-error 38
setState(state38, '', 1)
type Case39 = Expect<Equal<Debug<typeof result2>, { '7'?: number }>>
// case: 40
setState(state40, 0, { days: 7, on: true })
// case: 41
setState(state41, 'deck', () => 7)
type Case42 = Expect<Equal<Debug<typeof result3>, { port: number }>>
type Case43 = Expect<Equal<Debug<typeof result4>, { _tag: string }>>
// @ts-expect-error 44
setState(state44, 12, [])
// @ts-expect-error 45
setState(state45, 'on time', 'low')
type Case46 = Expect<Equal<Debug<typeof result5>, { port: number }>>
// @ts-expect-error 47
setState(state46, '_tag', '180')
// @ts-expect-error 48
setState(state47, 'fare', '')
// @ts-expect-error 49
setState(state48, 'été', undefined)
// @ts-expect-error 50
setState(state49, 'valueOf', [1, 2])
type Case51 = Expect<Equal<Debug<typeof result6>, { 'a.b': boolean }>>
// @ts-expect-error 52
setState(state51, '', [])
// @ts-expect-error 53
setState(state52, 12, 0)
// @ts-expect-error 54
setState(state53, name, '')
// @ts-expect-error 55
setState(state54, 'lastStop', [])
type Case56 = Expect<Equal<Debug<typeof result7>, { 12: [number, number] }>>
type Case57 = Expect<Equal<Debug<typeof result8>, { 12?: (() => number) }>>
// @ts-expect-error 58
setState(state57, 'ports', [1])
// @ts-expect-error 59
setState(state58, 'name', 'fan')
type Case60 = Expect<Equal<Debug<typeof result9>, { readonly then: number }>>
// case: 61
setState(state60, 'été', 0)
type Case62 = Expect<Equal<Debug<typeof result10>, { Id: string; id: number[] }>>
// @ts-expect-error 63
setState(state62, '', [])
// @ts-expect-error 64
setState(state63, 'a.b', false)
// @ts-expect-error 65
setState(state64, 'port', [1])
type Case66 = Expect<Equal<Debug<typeof result11>, { 0: string | null | undefined }>>
// @ts-expect-error 67
setState(state66, 'ports', 1)
type Case68 = Expect<Equal<Debug<typeof result12>, { 0?: number[] | null; port: string }>>
// @ts-expect-error 69
setState(state68, 'x', () => 7)
// @ts-expect-error 70
setState(state69, 'valueOf', [1, '2'])
// @ts-expect-error 71
setState(state70, 'fare', true)
// case: 72
setState(state71, 1, 'fan')
type Case73 = Expect<Equal<Debug<typeof result13>, { deck: boolean | null | undefined }>>
// @ts-expect-error 74
setState(state73, 1, 180)
// @ts-expect-error 75
setState(state74, '7', undefined)
// @ts-expect-error 76
setState(state75, 1.5, { days: 7, on: true })
// @ts-expect-error 77
setState(state76, 'size', '')
// @ts-expect-error 78
setState(state77, 'id', true)
// @ts-expect-error 79
setState(state78, 'constructor', 7)
// @ts-expect-error 80
setState(state79, name, () => 7)
type Case81 = Expect<Equal<Debug<typeof result14>, { '': (() => number) }>>
// @ts-expect-error 82
setState(state81, 'a.b', 180)
// @ts-expect-error 83
setState(state82, 'Id', null)
// @ts-expect-error 84
setState(state83, 'then', true)
type Case85 = Expect<Equal<Debug<typeof result15>, { 1.5: number[] | null; été: 'fan' | 'grill' }>>
type Case86 = Expect<Equal<Debug<typeof result16>, { deck: string | number; Id: string | number | null }>>
// @ts-expect-error 87
setState(state86, name, 'fan')
// @ts-expect-error 88
setState(state87, 0, { days: 7, on: true })
// case: 89
setState(state88, 'valueOf', undefined)
type Case90 = Expect<Equal<Debug<typeof result17>, { '7': 'fan' | 'grill'; 'first-class'?: string }>>
// @ts-expect-error 91
setState(state90, name, [1, 2])
// @ts-expect-error 92
setState(state91, name, 0)
// case: 93
setState(state92, 'length', false)
// @ts-expect-error 94
setState(state93, 'size', () => 7)
// @ts-expect-error 95
setState(state94, 'constructor', 7)
// @ts-expect-error 96
setState(state95, 'then', 'fan')
// @ts-expect-error 97
setState(state96, 'lastStop', null)
type Case98 = Expect<Equal<Debug<typeof result18>, { fare?: { days: number; on: boolean }; readonly ''?: string | number }>>
// @ts-expect-error 99
setState(state98, name, false)
// @ts-expect-error 100
setState(state99, '7', undefined)
// @ts-expect-error 101
setState(state100, name, 'low')
// @ts-expect-error 102
setState(state101, 'ports', 'steam')
type Case103 = Expect<Equal<Debug<typeof result19>, { _tag: [number, number]; 'on time'?: { days: number; on: boolean } }>>
// case: 104
setState(state103, 'first-class', 7)
type Case105 = Expect<Equal<Debug<typeof result20>, { valueOf: string | null; x: string | number | undefined; readonly id: number[] | undefined }>>
