// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 01be7e0efcaa
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

declare const state: { 0?: boolean }
declare const state2: { 0: number }
declare const state3: { 12: string }
declare const state4: { 1: number }
declare const state5: { 0: boolean }
declare const state6: { id: string }
declare const state7: { '': number }
declare const state8: { 1?: number }
declare const state9: { x: string }
declare const state10: { 1: number | null }
declare const state11: { deck: string }
declare const state12: { 12: number }
declare const state13: { port: number[] }
declare const state14: { x: number[] }
declare const state15: { 12?: boolean }
declare const state16: { 1: number | undefined }
declare const state17: { 0: string | null }
declare const state18: { fare: string | null }
declare const state19: { id: 'fan' | 'grill' }
declare const state20: { id?: string | undefined }
declare const state21: { ports: boolean | null }
declare const state22: { id: number; '7': string | null }
declare const state23: { '7': string | undefined }
declare const state24: { fare: string; deck: number }
declare const state25: { length: number[]; 0?: number[] }
declare const state26: { x?: boolean | null | undefined }
declare const state27: { '7'?: boolean; 1.5: boolean }
declare const state28: { été: string | number | undefined }
declare const state29: { readonly size: (() => number) }
declare const state30: { Id: string | number; id: boolean }
declare const state31: { ports?: boolean; port: number[] }
declare const state32: { été: number | null | undefined }
declare const state33: { été: string; 'on time': boolean }
interface Entry { 12: string | number }
declare const state34: Entry
declare const state35: { fare: number[]; _tag: string | null }
declare const state36: { id: 'fan' | 'grill' | null | undefined }
interface Entry2 { then: number[] }
declare const state37: Entry2
declare const state38: { Id?: (() => number); name: number }
declare const state39: { deck?: boolean | null | undefined }
declare const state40: { 1.5?: { days: number; on: boolean } }
declare const state41: { 1?: string }
const result = setState(state41, 1, '')
declare const state42: { '': boolean | undefined; 1.5?: number | null }
declare const state43: { 'a.b': string | number | null | undefined }
declare const state44: { 0?: string; 12: (() => number); 'a.b': boolean }
declare const state45: { deck?: number[] | null; 0: 'fan' | 'grill' }
declare const state46: { port: boolean; prototype: 'fan' | 'grill' }
declare const state47: { ports: string | number; '7': number | null }
const result2 = setState(state14, 'x', [])
declare const state48: { id: boolean | null; fare: [number, number] }
declare const state49: { size: string | number }
declare const name: string
declare const state50: { '': boolean }
const result3 = setState(state50, '', false)
declare const state51: { lastStop?: boolean | null; Id: [number, number] }
declare const state52: { x?: boolean }
const result4 = setState(state52, 'x', true)
declare const state53: { ''?: boolean }
const result5 = setState(state53, '', false)
declare const state54: { 0: number | undefined; fare: (() => number) | null }
declare const state55: { size?: boolean | null; port?: [number, number] }
declare const state56: { id?: boolean | null; 'a.b': number[] | null }
declare const state57: { _tag: boolean }
const result6 = setState(state57, '_tag', true)
declare const state58: { name: string; ports: [number, number]; deck: number }
declare const state59: { size: boolean | null; deck: string | null | undefined }
declare const state60: { 0: number[] | undefined }
const result7 = setState(state60, 0, [])
declare const state61: { ports?: number[] | null; readonly '7': number[] | null }
declare const state62: { prototype: number[] | null; x: number[]; 12: (() => number) }
declare const state63: { 'a.b': string | number }
const result8 = setState(state63, 'a.b', 7)
declare const state64: { '': number; readonly été: number[]; 'on time': boolean }
declare const state65: { 1: string | number | null; x: string; length: [number, number] }
declare const state66: { lastStop: number | undefined; 12: number; _tag: number }
declare const state67: { length: number | null | undefined; port: string | number | null }
declare const state68: { size?: boolean | null | undefined; _tag?: (() => number) }
declare const state69: { 'on time'?: (() => number); readonly x: number[] | null }
interface Entry3 { ports?: number[] }
declare const state70: Entry3
declare const state71: { length: number[]; readonly deck: string }
declare const state72: { readonly 1.5: string | number | undefined; ports: number }
declare const state73: { '7'?: string; été: (() => number) }
const result9 = setState(state73, '7', '')
declare const state74: { _tag: [number, number]; then: [number, number]; readonly size: string }
declare const state75: { id?: string; _tag: (() => number); été?: [number, number] | undefined }
declare const state76: { 1.5: string | number; 0?: [number, number] }
const result10 = setState(state76, 1.5, 'low')
declare const state77: { readonly été: [number, number] | null | undefined; size: boolean; name: string }
declare const state78: { 1: boolean; readonly 12?: string | undefined }
const result11 = setState(state78, 12, 'fan')
declare const state79: { id: (() => number); name: 'fan' | 'grill' }
const result12 = setState(state79, 'name', 'fan')
declare const state80: { 0: number; readonly 'a.b': number[]; readonly été?: string | number | undefined }
declare const state81: { deck: number; fare: 'fan' | 'grill' | undefined; lastStop: [number, number] | null }
declare const state82: { '': { days: number; on: boolean } }
const result13 = setState(state82, '', { days: 7, on: true })
declare const state83: { then: (() => number) | null | undefined; 12: 'fan' | 'grill'; length: string | number }
declare const state84: { readonly 0: 'fan' | 'grill' | null; port: number[]; deck: string | number | undefined }
declare const state85: { readonly port: (() => number) | null | undefined }
const result14 = setState(state85, 'port', () => 7)
declare const state86: { id: number | null | undefined; 12: number[]; 1: boolean | null }
declare const state87: { été?: string | null; 'first-class': boolean | undefined }
const result15 = setState(state87, 'été', '')
declare const state88: { Id: (() => number); then: string; lastStop: number }
const result16 = setState(state88, 'lastStop', 180)
declare const state89: { ports?: 'fan' | 'grill' | null; 'on time'?: { days: number; on: boolean } }
interface Entry4 { size?: string; 12: [number, number] }
declare const state90: Entry4
const result17 = setState(state90, 12, [1, 2])
interface Entry5 { 0?: 'fan' | 'grill'; _tag?: number[] }
declare const state91: Entry5
const result18 = setState(state91, '_tag', [])
declare const state92: { '7': (() => number) | undefined; readonly 1: number | null | undefined; ''?: [number, number] }
declare const state93: { then?: number[] | null | undefined; '': { days: number; on: boolean } | undefined }
interface Entry6 { size?: number[] | undefined; fare: number | undefined; 12: number | undefined }
declare const state94: Entry6
declare const state95: { _tag: string | number | null | undefined; readonly '': boolean; 'on time'?: 'fan' | 'grill' }
interface Entry7 { 'on time': (() => number); id: number | null }
declare const state96: Entry7
const result19 = setState(state96, 'id', 0)
declare const state97: { 'first-class'?: { days: number; on: boolean } | null | undefined; prototype: boolean | undefined }
interface Entry8 { then: boolean; '7'?: number; 'first-class'?: boolean }
declare const state98: Entry8
declare const state99: { size: { days: number; on: boolean } | undefined; lastStop: 'fan' | 'grill' }
declare const state100: { 'a.b': boolean | undefined; prototype: { days: number; on: boolean } | null; name: boolean }
declare const state101: { then: { days: number; on: boolean }; fare: string | number | null | undefined; '': string }
interface Entry9 { 'first-class': [number, number] | null; été: 'fan' | 'grill'; readonly 1.5: number[] }
declare const state102: Entry9
declare const state103: { 'a.b': boolean | null; '7': { days: number; on: boolean } | null; 12: [number, number] | null | undefined }
declare const state104: { lastStop: number[]; length: (() => number) | null; été: number[] | null }
const result20 = setState(state104, 'length', () => 7)
declare const state105: { _tag: number | null; fare: { days: number; on: boolean } | undefined; '7': boolean | undefined }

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
setState(state7, '', '180')
// @ts-expect-error 8
setState(state8, 'Id', 180)
// @ts-expect-error 9
setState(state6, 12, 'fan')
// @ts-expect-error 10
setState(state9, 'length', '')
// case: 11
setState(state10, 1, 180)
// case: 12
setState(state11, 'deck', '')
// @ts-expect-error 13
setState(state12, 12, () => 180)
// case: 14
setState(state13, 'port', [])
// @ts-expect-error 15
setState(state14, 'x', [1, '2'])
// case: 16
setState(state15, 12, undefined)
// case: 17
setState(state16, 1, 0)
// @ts-expect-error 18
setState(state17, 0, undefined)
// case: 19
setState(state18, 'fare', 'fan')
// @ts-expect-error 20
setState(state19, 'id', 'steam')
// @ts-expect-error 21
setState(state20, 'id', null)
// case: 22
setState(state21, 'ports', null)
// @ts-expect-error 23
setState(state22, '7', 7)
// case: 24
setState(state23, '7', undefined)
// case: 25
setState(state24, 'deck', 180)
// @ts-expect-error 26
setState(state25, 'été', [])
// case: 27
setState(state26, 'x', null)
// @ts-expect-error 28
setState(state27, 1.5, undefined)
// @ts-expect-error 29
setState(state28, 'été', true)
// case: 30
setState(state29, 'size', () => 7)
// @ts-expect-error 31
setState(state30, 'name', 'low')
// case: 32
setState(state31, 'port', [1, 2])
// case: 33
setState(state32, 'été', undefined)
// case: 34
setState(state33, 'on time', true)
// case: 35
setState(state34, 12, 7)
// @ts-expect-error 36
setState(state35, 'on time', [])
// case: 37
setState(state36, 'id', null)
// @ts-expect-error 38
setState(state37, 'then', null)
// @ts-expect-error 39
setState(state38, 'then', undefined)
// case: 40
setState(state39, 'deck', undefined)
// @ts-expect-error 41
setState(state40, 1.5, { days: 7 })
type Case42 = Expect<Equal<Debug<typeof result>, { 1?: string }>>
// case: 43
setState(state42, 1.5, null)
// case: 44
setState(state43, 'a.b', 'low')
// @ts-expect-error 45
setState(state44, 0, null)
// @ts-expect-error 46
setState(state45, '7', [1, 2])
// @ts-expect-error 47
setState(state46, 'port', 'fan')
// @ts-expect-error 48
setState(state47, 1, undefined)
type Case49 = Expect<Equal<Debug<typeof result2>, { x: number[] }>>
// @ts-expect-error 50
setState(state48, 'fare', false)
// @ts-expect-error 51
setState(state49, name, 7)
type Case52 = Expect<Equal<Debug<typeof result3>, { '': boolean }>>
// @ts-expect-error 53
setState(state51, 'Id', [1])
type Case54 = Expect<Equal<Debug<typeof result4>, { x?: boolean }>>
type Case55 = Expect<Equal<Debug<typeof result5>, { ''?: boolean }>>
// @ts-expect-error 56
setState(state54, 0, null)
// @ts-expect-error 57
setState(state55, 'port', [1])
// case: 58
setState(state56, 'id', undefined)
type Case59 = Expect<Equal<Debug<typeof result6>, { _tag: boolean }>>
// @ts-expect-error 60
setState(state58, 'deck', '')
// @ts-expect-error 61
setState(state59, 12, true)
type Case62 = Expect<Equal<Debug<typeof result7>, { 0: number[] | undefined }>>
// @ts-expect-error 63
setState(state61, 'ports', 1)
// @ts-expect-error 64
setState(state62, 12, 7)
type Case65 = Expect<Equal<Debug<typeof result8>, { 'a.b': string | number }>>
// @ts-expect-error 66
setState(state64, 'ports', [1, 2])
// @ts-expect-error 67
setState(state65, 1, [1, 2])
// @ts-expect-error 68
setState(state66, '_tag', undefined)
// @ts-expect-error 69
setState(state67, 1.5, 180)
// @ts-expect-error 70
setState(state68, 'size', () => 7)
// @ts-expect-error 71
setState(state69, 'length', () => 7)
// @ts-expect-error 72
setState(state70, name, [])
// @ts-expect-error 73
setState(state71, name, '')
// @ts-expect-error 74
setState(state72, 'ports', () => 180)
type Case75 = Expect<Equal<Debug<typeof result9>, { '7'?: string; été: (() => number) }>>
// @ts-expect-error 76
setState(state74, 'then', null)
// case: 77
setState(state75, 'été', undefined)
type Case78 = Expect<Equal<Debug<typeof result10>, { 1.5: string | number; 0?: [number, number] }>>
// @ts-expect-error 79
setState(state77, 'size', '')
type Case80 = Expect<Equal<Debug<typeof result11>, { 1: boolean; readonly 12?: string | undefined }>>
type Case81 = Expect<Equal<Debug<typeof result12>, { id: (() => number); name: 'fan' | 'grill' }>>
// @ts-expect-error 82
setState(state80, 'a.b', 'low')
// @ts-expect-error 83
setState(state81, '_tag', 180)
type Case84 = Expect<Equal<Debug<typeof result13>, { '': { days: number; on: boolean } }>>
// @ts-expect-error 85
setState(state83, 12, 'steam')
// @ts-expect-error 86
setState(state84, 'size', 'low')
type Case87 = Expect<Equal<Debug<typeof result14>, { readonly port: (() => number) | null | undefined }>>
// @ts-expect-error 88
setState(state86, name, false)
type Case89 = Expect<Equal<Debug<typeof result15>, { été?: string | null; 'first-class': boolean | undefined }>>
type Case90 = Expect<Equal<Debug<typeof result16>, { Id: (() => number); then: string; lastStop: number }>>
// @ts-expect-error 91
setState(state89, 'ports', { days: 7, on: true })
type Case92 = Expect<Equal<Debug<typeof result17>, { size?: string; 12: [number, number] }>>
type Case93 = Expect<Equal<Debug<typeof result18>, { 0?: 'fan' | 'grill'; _tag?: number[] }>>
// @ts-expect-error 94
setState(state92, 'lastStop', 0)
// case: 95
setState(state93, '', { days: 7, on: true })
// @ts-expect-error 96
setState(state94, 12, '180')
// @ts-expect-error 97
setState(state95, 'on time', 'steam')
type Case98 = Expect<Equal<Debug<typeof result19>, { 'on time': (() => number); id: number | null }>>
// @ts-expect-error 99
setState(state97, 'prototype', 0)
// @ts-expect-error 100
setState(state98, name, true)
// @ts-expect-error 101
setState(state99, name, 'fan')
// @ts-expect-error 102
setState(state100, 'x', { days: 7, on: true })
// @ts-expect-error 103
setState(state101, 'deck', { days: 7, on: true })
// @ts-expect-error 104
setState(state102, 'été', [1, 2])
// @ts-expect-error 105
setState(state103, '7', { days: 7 })
type Case106 = Expect<Equal<Debug<typeof result20>, { lastStop: number[]; length: (() => number) | null; été: number[] | null }>>
// @ts-expect-error 107
setState(state105, name, [1, 2])
