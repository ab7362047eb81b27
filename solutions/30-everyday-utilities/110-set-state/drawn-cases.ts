// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8bc60c0fb293
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

declare const state: { 0?: boolean }
declare const state2: { 0: number }
declare const state3: { 12: string }
declare const state4: { 1: number }
declare const state5: { 0: boolean }
declare const state6: { id: string }
declare const state7: { 12: number }
declare const state8: { Id: number[] }
declare const state9: { 1: number | null }
declare const state10: { deck: string }
declare const state11: { id: boolean }
declare const state12: { port: number[] }
declare const state13: { 12?: boolean }
declare const state14: { 1: number | undefined }
declare const state15: { 0: string | null }
declare const state16: { deck?: string | number }
declare const state17: { fare: string | null }
declare const state18: { id?: string | undefined }
declare const state19: { ports: boolean | null }
declare const state20: { '7': string | undefined }
declare const state21: { fare: string; deck: number }
declare const state22: { x?: boolean | null | undefined }
declare const state23: { 'first-class': (() => number) }
declare const state24: { été: (() => number) | undefined }
declare const state25: { lastStop?: [number, number] }
declare const state26: { '7': [number, number]; ports: number }
declare const state27: { readonly size: (() => number) }
declare const state28: { 1: number[]; readonly Id: number[] }
declare const state29: { deck?: number; 1?: number[] | null }
declare const state30: { port: number; 1: [number, number] }
declare const state31: { ports?: boolean; port: number[] }
declare const state32: { été: number | null | undefined }
declare const state33: { été: string; 'on time': boolean }
interface Entry { 12: string | number }
declare const state34: Entry
declare const state35: { '7': string; Id: number; id: number[] }
declare const state36: { x: string | number | null; deck: number }
declare const state37: { id: 'fan' | 'grill' | null | undefined }
declare const state38: { then: number }
declare const name: string
declare const state39: { Id?: (() => number); name: number }
declare const state40: { deck?: boolean | null | undefined }
declare const state41: { length: number[] | null; 'a.b': string }
declare const state42: { 1.5?: { days: number; on: boolean } }
declare const state43: { 1?: string }
const result = setState(state43, 1, '')
declare const state44: { _tag?: string | null; 'a.b': boolean }
declare const state45: { '': boolean | undefined; 1.5?: number | null }
declare const state46: { 'a.b': string | number | null | undefined }
declare const state47: { 1: number; size: 'fan' | 'grill' | undefined }
declare const state48: { x: number[] }
const result2 = setState(state48, 'x', [])
declare const state49: { readonly _tag?: boolean; Id: (() => number) }
declare const state50: { '': boolean }
const result3 = setState(state50, '', false)
declare const state51: { x?: boolean }
const result4 = setState(state51, 'x', true)
declare const state52: { ''?: boolean }
const result5 = setState(state52, '', false)
declare const state53: { fare?: number; x: boolean | null | undefined }
declare const state54: { 12?: { days: number; on: boolean } }
declare const state55: { id?: boolean | null; 'a.b': number[] | null }
declare const state56: { then: number[] | undefined; 'on time': string }
declare const state57: { readonly ports: 'fan' | 'grill'; then?: number }
declare const state58: { then: number[] | null; 0?: [number, number] }
declare const state59: { _tag: boolean }
const result6 = setState(state59, '_tag', true)
declare const state60: { name: string; ports: [number, number]; deck: number }
declare const state61: { readonly 'first-class': number | null; fare?: string }
declare const state62: { id: (() => number) | undefined; port?: 'fan' | 'grill' }
declare const state63: { '': boolean | null | undefined; id: 'fan' | 'grill' }
declare const state64: { 0: number[] | undefined }
const result7 = setState(state64, 0, [])
declare const state65: { id: (() => number); fare?: 'fan' | 'grill' | null }
declare const state66: { prototype: number[] | null; x: number[]; 12: (() => number) }
declare const state67: { 'a.b': string | number }
const result8 = setState(state67, 'a.b', 7)
declare const state68: { port: string; 'a.b': number; ports: (() => number) }
declare const state69: { '': number[]; name?: boolean; lastStop?: string | undefined }
declare const state70: { 1: string | number | null; x: string; length: [number, number] }
declare const state71: { lastStop: number | undefined; 12: number; _tag: number }
declare const state72: { 'on time'?: (() => number); readonly x: number[] | null }
declare const state73: { prototype: string | number; '7': string | number | null | undefined }
interface Entry2 { ports?: number[] }
declare const state74: Entry2
declare const state75: { '7'?: string; été: (() => number) }
const result9 = setState(state75, '7', '')
declare const state76: { lastStop?: [number, number]; 1.5?: 'fan' | 'grill'; id?: string | null }
declare const state77: { 0?: number[]; prototype: [number, number] }
declare const state78: { _tag: [number, number]; then: [number, number]; readonly size: string }
declare const state79: { prototype: number | undefined; size: boolean }
declare const state80: { id?: string; _tag: (() => number); été?: [number, number] | undefined }
declare const state81: { 1.5: string | number; 0?: [number, number] }
const result10 = setState(state81, 1.5, 'low')
declare const state82: { 1: boolean; readonly 12?: string | undefined }
const result11 = setState(state82, 12, 'fan')
declare const state83: { id: (() => number); name: 'fan' | 'grill' }
const result12 = setState(state83, 'name', 'fan')
declare const state84: { 0: number; readonly 'a.b': number[]; readonly été?: string | number | undefined }
declare const state85: { été?: { days: number; on: boolean } | null; name: string | number; size: boolean }
declare const state86: { 'on time': number[]; readonly '': number[] | undefined; deck: (() => number) | null }
declare const state87: { name: [number, number] | null; fare: number | null; _tag: boolean | null | undefined }
declare const state88: { '': { days: number; on: boolean } }
const result13 = setState(state88, '', { days: 7, on: true })
declare const state89: { readonly port: (() => number) | null | undefined }
const result14 = setState(state89, 'port', () => 7)
declare const state90: { 'a.b': 'fan' | 'grill' | null | undefined; then: string; '': boolean | null | undefined }
declare const state91: { été?: string | null; 'first-class': boolean | undefined }
const result15 = setState(state91, 'été', '')
declare const state92: { Id: (() => number); then: string; lastStop: number }
const result16 = setState(state92, 'lastStop', 180)
interface Entry3 { size?: string; 12: [number, number] }
declare const state93: Entry3
const result17 = setState(state93, 12, [1, 2])
declare const state94: { readonly name: { days: number; on: boolean }; readonly deck?: [number, number]; port: string }
interface Entry4 { 0?: 'fan' | 'grill'; _tag?: number[] }
declare const state95: Entry4
const result18 = setState(state95, '_tag', [])
declare const state96: { readonly deck?: string; Id?: number; size: string | null | undefined }
declare const state97: { then?: number[] | null | undefined; '': { days: number; on: boolean } | undefined }
declare const state98: { prototype: string | number; name: number | null | undefined; 'a.b': string | number | null }
declare const state99: { _tag: string | number | null | undefined; readonly '': boolean; 'on time'?: 'fan' | 'grill' }
interface Entry5 { 'on time': (() => number); id: number | null }
declare const state100: Entry5
const result19 = setState(state100, 'id', 0)
interface Entry6 { then: boolean; '7'?: number; 'first-class'?: boolean }
declare const state101: Entry6
declare const state102: { port?: boolean | null; ports: number | undefined; readonly size: { days: number; on: boolean } | undefined }
interface Entry7 { 'first-class': [number, number] | null; été: 'fan' | 'grill'; readonly 1.5: number[] }
declare const state103: Entry7
declare const state104: { 'a.b': boolean | null; '7': { days: number; on: boolean } | null; 12: [number, number] | null | undefined }
declare const state105: { lastStop: number[]; length: (() => number) | null; été: number[] | null }
const result20 = setState(state105, 'length', () => 7)
declare const state106: { readonly ''?: 'fan' | 'grill' | null | undefined; 12?: string | number | null | undefined }
declare const state107: { readonly 'first-class': string; '7': { days: number; on: boolean }; 'on time': [number, number] | null }

// @ts-expect-error 1
setState(state, 0, 0)
// @ts-expect-error 2
setState(state2, 0, null)
// case: 3
setState(state3, 12, '')
// @ts-expect-error 4
setState(state4, 1, null)
// @ts-expect-error 5
setState(state5, 12, true)
// case: 6
setState(state6, 'id', '')
// @ts-expect-error 7
setState(state7, 12, '180')
// @ts-expect-error 8
setState(state8, 'Id', 1)
// case: 9
setState(state9, 1, 180)
// case: 10
setState(state10, 'deck', '')
// @ts-expect-error 11
setState(state11, '_tag', true)
// case: 12
setState(state12, 'port', [])
// case: 13
setState(state13, 12, undefined)
// case: 14
setState(state14, 1, 0)
// @ts-expect-error 15
setState(state15, 0, undefined)
// @ts-expect-error 16
setState(state16, '', 'low')
// case: 17
setState(state17, 'fare', 'fan')
// @ts-expect-error 18
setState(state18, 'id', null)
// case: 19
setState(state19, 'ports', null)
// case: 20
setState(state20, '7', undefined)
// case: 21
setState(state21, 'deck', 180)
// case: 22
setState(state22, 'x', null)
// @ts-expect-error 23
setState(state23, 'Id', () => 7)
// @ts-expect-error 24
setState(state24, 'été', null)
// @ts-expect-error 25
setState(state25, 'lastStop', null)
// @ts-expect-error 26
setState(state26, '7', [1])
// case: 27
setState(state27, 'size', () => 7)
// @ts-expect-error 28
setState(state28, 1.5, [1, 2])
// @ts-expect-error 29
setState(state29, '_tag', 180)
// @ts-expect-error 30
setState(state30, 'ports', 180)
// case: 31
setState(state31, 'port', [1, 2])
// case: 32
setState(state32, 'été', undefined)
// case: 33
setState(state33, 'on time', true)
// case: 34
setState(state34, 12, 7)
// @ts-expect-error 35
setState(state35, 'size', '')
// @ts-expect-error 36
setState(state36, '7', 180)
// case: 37
setState(state37, 'id', null)
// @ts-expect-error 38
setState(state38, name, 180)
// @ts-expect-error 39
setState(state39, 'then', undefined)
// case: 40
setState(state40, 'deck', undefined)
// @ts-expect-error 41
setState(state41, 'length', '')
// @ts-expect-error 42
setState(state42, 1.5, { days: 7 })
type Case43 = Expect<Equal<Debug<typeof result>, { 1?: string }>>
// @ts-expect-error 44
setState(state44, 'a.b', undefined)
// case: 45
setState(state45, 1.5, null)
// case: 46
setState(state46, 'a.b', 'low')
// @ts-expect-error 47
setState(state47, 'port', 0)
type Case48 = Expect<Equal<Debug<typeof result2>, { x: number[] }>>
// @ts-expect-error 49
setState(state49, '_tag', null)
type Case50 = Expect<Equal<Debug<typeof result3>, { '': boolean }>>
type Case51 = Expect<Equal<Debug<typeof result4>, { x?: boolean }>>
type Case52 = Expect<Equal<Debug<typeof result5>, { ''?: boolean }>>
// @ts-expect-error 53
setState(state53, 'fare', false)
// @ts-expect-error 54
setState(state54, 0, { days: 7, on: true })
// case: 55
setState(state55, 'id', undefined)
// @ts-expect-error 56
setState(state56, 'on time', [])
// @ts-expect-error 57
setState(state57, 'then', '180')
// @ts-expect-error 58
setState(state58, 'then', [1, '2'])
type Case59 = Expect<Equal<Debug<typeof result6>, { _tag: boolean }>>
// @ts-expect-error 60
setState(state60, 'deck', '')
// @ts-expect-error 61
setState(state61, 'fare', 7)
// @ts-expect-error 62
setState(state62, 0, 'fan')
// @ts-expect-error 63
setState(state63, 'id', 'steam')
type Case64 = Expect<Equal<Debug<typeof result7>, { 0: number[] | undefined }>>
// @ts-expect-error 65
setState(state65, 'name', () => 7)
// @ts-expect-error 66
setState(state66, 12, 7)
type Case67 = Expect<Equal<Debug<typeof result8>, { 'a.b': string | number }>>
// @ts-expect-error 68
setState(state68, 'ports', undefined)
// @ts-expect-error 69
setState(state69, 'été', true)
// @ts-expect-error 70
setState(state70, 1, [1, 2])
// @ts-expect-error 71
setState(state71, '_tag', undefined)
// @ts-expect-error 72
setState(state72, 'length', () => 7)
// @ts-expect-error 73
setState(state73, '', 7)
// @ts-expect-error 74
setState(state74, name, [])
type Case75 = Expect<Equal<Debug<typeof result9>, { '7'?: string; été: (() => number) }>>
// @ts-expect-error 76
setState(state76, 'x', '')
// @ts-expect-error 77
setState(state77, name, [1, 2])
// @ts-expect-error 78
setState(state78, 'then', null)
// @ts-expect-error 79
setState(state79, name, false)
// case: 80
setState(state80, 'été', undefined)
type Case81 = Expect<Equal<Debug<typeof result10>, { 1.5: string | number; 0?: [number, number] }>>
type Case82 = Expect<Equal<Debug<typeof result11>, { 1: boolean; readonly 12?: string | undefined }>>
type Case83 = Expect<Equal<Debug<typeof result12>, { id: (() => number); name: 'fan' | 'grill' }>>
// @ts-expect-error 84
setState(state84, 'a.b', 'low')
// @ts-expect-error 85
setState(state85, 'name', true)
// @ts-expect-error 86
setState(state86, 'deck', [])
// @ts-expect-error 87
setState(state87, '_tag', 0)
type Case88 = Expect<Equal<Debug<typeof result13>, { '': { days: number; on: boolean } }>>
type Case89 = Expect<Equal<Debug<typeof result14>, { readonly port: (() => number) | null | undefined }>>
// @ts-expect-error 90
setState(state90, 'deck', false)
type Case91 = Expect<Equal<Debug<typeof result15>, { été?: string | null; 'first-class': boolean | undefined }>>
type Case92 = Expect<Equal<Debug<typeof result16>, { Id: (() => number); then: string; lastStop: number }>>
type Case93 = Expect<Equal<Debug<typeof result17>, { size?: string; 12: [number, number] }>>
// @ts-expect-error 94
setState(state94, 'name', null)
type Case95 = Expect<Equal<Debug<typeof result18>, { 0?: 'fan' | 'grill'; _tag?: number[] }>>
// @ts-expect-error 96
setState(state96, name, 'fan')
// case: 97
setState(state97, '', { days: 7, on: true })
// @ts-expect-error 98
setState(state98, 'lastStop', 'low')
// @ts-expect-error 99
setState(state99, 'on time', 'steam')
type Case100 = Expect<Equal<Debug<typeof result19>, { 'on time': (() => number); id: number | null }>>
// @ts-expect-error 101
setState(state101, name, true)
// @ts-expect-error 102
setState(state102, 'size', 0)
// @ts-expect-error 103
setState(state103, 'été', [1, 2])
// @ts-expect-error 104
setState(state104, '7', { days: 7 })
type Case105 = Expect<Equal<Debug<typeof result20>, { lastStop: number[]; length: (() => number) | null; été: number[] | null }>>
// @ts-expect-error 106
setState(state106, name, '')
// @ts-expect-error 107
setState(state107, 'first-class', { days: 7, on: true })
