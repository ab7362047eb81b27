// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 98f8f4ec40ba
import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

declare const state: { 1?: Date }
declare const state2: { x: 0 }
declare const state3: { 1: '' }
declare const state4: { _tag: 0 }
declare const state5: { 0: null }
declare const state6: { 0: true }
declare const state7: { '': RegExp }
declare const state8: { '': number }
declare const state9: { '7': symbol }
declare const state10: { ports: '' }
declare const state11: { été: Date }
declare const state12: { methods: 7 }
declare const state13: { 1?: symbol; 12: Date }
declare const state14: { ''?: symbol; methods: 7 }
declare const state15: { state: 7 }
declare const state16: { '': 'day' | 'night' }
declare const state17: { length?: readonly [7] }
declare const state18: { size?: bigint }
interface Entry { state: 7 }
declare const state19: Entry
declare const state20: { 0: string | string[]; name?: null }
declare const state21: { deck: bigint; methods: 7 }
declare const state22: { été?: (id: number) => string }
declare const state23: { '': number; fare: string[]; state: 7 }
declare const state24: { '7': []; then: undefined; state: 7 }
declare const state25: { port: Date; ports?: RegExp; methods: 7 }
declare const state26: { 1?: readonly [7]; 12: Date | null | undefined }
declare const state27: { 1.5?: readonly [7]; state: 7 }
declare const state28: { x: Map<string, number>; 0?: string }
declare const state29: { deck?: string | number; then: [] }
declare const state30: { fare: () => void; state: 7 }
declare const state31: { name: null; id?: 'day' | 'night'; Id: [] }
declare const state32: { x?: true; été: Date | null | undefined }
declare const state33: { _tag: []; 'a.b'?: bigint; then: string | null }
declare const state34: { fare: readonly [7]; methods: 7 }
declare const state35: { port: { length: number }; prototype?: undefined }
declare const state36: { Id: bigint; name: readonly [7]; methods: 7 }
declare const tag: unique symbol
declare const state37: { [tag]: undefined }
declare const state38: { _tag: undefined }
declare const state39: { x?: () => void; 'a.b': () => void; size: string | string[] }
declare const state40: { 0: string }
declare const state41: { Id: string | string[]; id: string | null; state: 7 }
declare const state42: { ports?: [string, number]; port: []; 12: boolean }
declare const mark: unique symbol
declare const state43: { [mark]: { readonly at?: string } }
interface Entry2 { port: []; x: RegExp; length?: RegExp }
declare const state44: Entry2
declare const state45: { 'on time'?: (id: number) => string; '': null; lastStop?: [] }
declare const state46: { id: boolean }
declare const state47: { '7': undefined; then?: string | number; ''?: number; state: 7 }
interface Entry3 { name: ''; port: 'day' | 'night' }
declare const state48: Entry3
declare const state49: { id: { id: number }; 'on time': () => void; Id: symbol }
declare const state50: { 'a.b': (number | undefined)[]; prototype: { id: number } }
declare const state51: { Id?: Date; fare?: true }
declare const state52: { '': () => void; length: null }
declare const state53: { prototype?: { id: number }; '7'?: number | undefined; methods: 7 }
declare const state54: { port?: ''; deck: false; state: 7 }
declare const state55: { été: false }
declare const state56: { size?: 7; _tag?: (id: number) => string }
declare const state57: { lastStop: undefined; 1.5?: Date; 'first-class'?: number; methods: 7 }
declare const state58: { 1?: Date | null | undefined; 12: null; 'first-class': undefined }
declare const state59: { 1.5: Date | null | undefined }
declare const state60: { ports: 7 }
declare const state61: { [mark]: { length: number }; [tag]?: symbol }
declare const state62: { deck: Promise<string> }
declare const state63: { 'a.b': 0; 'on time'?: string | number }
declare const state64: { prototype: readonly [7] }
declare const state65: { x: 'Oban'; 1.5: RegExp; prototype: 'day' | 'night'; state: 7 }
declare const state66: { [mark]: number | undefined; [tag]?: { name: string; message: string }; methods: 7 }
declare const state67: { _tag: string; deck: string | string[]; state: 7 }
declare const state68: { length: string | null; 'a.b': 'day' | 'night' }

// @ts-expect-error 1
{ const self = defineStore({ state: state, methods: { play(): void {} } }); self[1] = 99 }
// @ts-expect-error 2
{ const self = defineStore({ state: state2, methods: { play(): void {} } }); self['x'] = null }
// case: 3
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); self[1] = state3[1] }
// @ts-expect-error 4
{ const self = defineStore({ state: state4, methods: { play(): void {} } }); self['_tag'] = 99 }
// @ts-expect-error 5
{ defineStore({ state: state5, methods: { play(): void { const self = this; self[0] = 99 } } }) }
// case: 6
{ const self = defineStore({ state: state6, methods: { play(): void {} } }); self[0] = state6[0] }
// case: 7
{ const self = defineStore({ state: state7, methods: { play(): void {} } }); self[''] = state7[''] }
// case: 8
{ const self = defineStore({ state: state8, methods: { play(): void {} } }); self[''] = state8[''] }
// case: 9
{ const self = defineStore({ state: state9, methods: { play(): void {} } }); self['7'] = state9['7'] }
// @ts-expect-error 10
{ defineStore({ state: state10, methods: { play(): void { const self = this; self['ports'] = 99 } } }) }
// case: 11
{ const self = defineStore({ state: state11, methods: { play(): void {} } }); self['été'] = state11['été'] }
// @ts-expect-error 12
{ defineStore({ state: state12, methods: { play(): void { const self = this; self['methods'] = 99 } } }) }
// case: 13
{ const self = defineStore({ state: state13, methods: { play(): void {} } }); self[12] = state13[12] }
// case: 14
{ const self = defineStore({ state: state14, methods: { play(): void {} } }); self[''] = state14[''] }
// case: 15
{ defineStore({ state: state15, methods: { play(): void { const self = this; self['state'] = state15['state'] } } }) }
// @ts-expect-error 16
{ defineStore({ state: state16, methods: { play(): void { const self = this; self[''] = undefined } } }) }
// @ts-expect-error 17
{ defineStore({ state: state17, methods: { play(): void { const self = this; self['length'] = 99 } } }) }
// case: 18
{ defineStore({ state: state18, methods: { play(): void { const self = this; self['size'] = state18['size'] } } }) }
// @ts-expect-error 19
{ const self = defineStore({ state: state19, methods: { play(): void {} } }); self['state'] = null }
// case: 20
{ const self = defineStore({ state: state20, methods: { play(): void {} } }); self[0] = state20[0] }
// @ts-expect-error 21
{ const self = defineStore({ state: state21, methods: { play(): void {} } }); self['methods'] = undefined }
// case: 22
{ const self = defineStore({ state: state22, methods: { play(): void {} } }); self['été'] = undefined }
// case: 23
{ defineStore({ state: state23, methods: { play(): void { const self = this; self[''] = 99 } } }) }
// @ts-expect-error 24
{ const self = defineStore({ state: state24, methods: { play(): void {} } }); self['7'] = undefined }
// @ts-expect-error 25
{ const self = defineStore({ state: state25, methods: { play(): void {} } }); self['ports'] = 99 }
// @ts-expect-error 26
{ const self = defineStore({ state: state26, methods: { play(): void {} } }); self[1] = 99 }
// case: 27
{ const self = defineStore({ state: state27, methods: { play(): void {} } }); self['state'] = state27['state'] }
// case: 28
{ defineStore({ state: state28, methods: { play(): void { const self = this; self[0] = state28[0] } } }) }
// case: 29
{ const self = defineStore({ state: state29, methods: { play(): void {} } }); self['deck'] = state29['deck'] }
// case: 30
{ defineStore({ state: state30, methods: { play(): void { const self = this; self['fare'] = state30['fare'] } } }) }
// case: 31
{ const self = defineStore({ state: state31, methods: { play(): void {} } }); self['Id'] = state31['Id'] }
// case: 32
{ const self = defineStore({ state: state32, methods: { play(): void {} } }); self['été'] = state32['été'] }
// case: 33
{ const self = defineStore({ state: state33, methods: { play(): void {} } }); self['a.b'] = undefined }
// case: 34
{ defineStore({ state: state34, methods: { play(): void { const self = this; self['methods'] = state34['methods'] } } }) }
// @ts-expect-error 35
{ const self = defineStore({ state: state35, methods: { play(): void {} } }); self['prototype'] = null }
// case: 36
{ defineStore({ state: state36, methods: { play(): void { const self = this; self['Id'] = state36['Id'] } } }) }
// case: 37
{ defineStore({ state: state37, methods: { play(): void { const self = this; self[tag] = undefined } } }) }
// case: 38
{ const self = defineStore({ state: state38, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | '_tag'>> }
// case: 39
{ defineStore({ state: state15, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 'state'>> } } }) }
// @ts-expect-error 40
{ const self = defineStore({ state: state39, methods: { play(): void {} } }); self['size'] = null }
// case: 41
{ defineStore({ state: state40, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 0>, { 0: string }>> } } }) }
// @ts-expect-error 42
{ defineStore({ state: state41, methods: { play(): void { const self = this; self['Id'] = undefined } } }) }
// case: 43
{ defineStore({ state: state42, methods: { play(): void { const self = this; self['ports'] = undefined } } }) }
// @ts-expect-error 44
{ const self = defineStore({ state: state43, methods: { play(): void {} } }); self[mark] = 99 }
// case: 45
{ const self = defineStore({ state: state44, methods: { play(): void {} } }); self['length'] = undefined }
// case: 46
{ defineStore({ state: state45, methods: { play(): void { const self = this; self[''] = state45[''] } } }) }
// case: 47
{ defineStore({ state: state46, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'id'>, { id: boolean }>> } } }) }
// @ts-expect-error 48
{ defineStore({ state: state47, methods: { play(): void { const self = this; self['state'] = null } } }) }
// case: 49
{ defineStore({ state: state48, methods: { play(): void { const self = this; self['name'] = state48['name'] } } }) }
// case: 50
{ defineStore({ state: state49, methods: { play(): void { const self = this; self['on time'] = state49['on time'] } } }) }
// case: 51
{ const self = defineStore({ state: state50, methods: { play(): void {} } }); self['prototype'] = state50['prototype'] }
// case: 52
{ defineStore({ state: state51, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'Id'>, { Id?: Date }>> } } }) }
// case: 53
{ const self = defineStore({ state: state52, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | '' | 'length'>> }
// case: 54
{ const self = defineStore({ state: state53, methods: { play(): void {} } }); self['methods'] = state53['methods'] }
// case: 55
{ const self = defineStore({ state: state54, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'state'>, { state: 7 }>> }
// case: 56
{ defineStore({ state: state55, methods: { play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, 7>> }, score(): 7 { throw 0 } } }) }
// case: 57
{ const self = defineStore({ state: state56, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'size'>, { size?: 7 }>> }
// case: 58
{ defineStore({ state: state57, methods: { play(): void { const self = this; self['methods'] = state57['methods'] } } }) }
// case: 59
{ defineStore({ state: state58, methods: { play(): void { const self = this; self['first-class'] = state58['first-class'] } } }) }
// case: 60
{ const self = defineStore({ state: state59, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 1.5>, { 1.5: Date | null | undefined }>> }
// case: 61
{ const self = defineStore({ state: state60, methods: { score(a?: true): readonly number[] { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [true?]>> }
// @ts-expect-error 62
{ defineStore({ state: state61, methods: { play(): void { const self = this; self[mark] = null } } }) }
// case: 63
{ defineStore({ state: state62, methods: { score(a: Date): () => void { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [Date]>> } } }) }
// case: 64
{ const self = defineStore({ state: state63, methods: { score(a: string[]): false { throw 0 }, play(): void {} } }); type Check = Expect<Equal<ReturnType<typeof self.score>, false>> }
// case: 65
{ defineStore({ state: state64, methods: { play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, []>> }, score(...rest: { length: number }[]): [] { throw 0 } } }) }
// case: 66
{ const self = defineStore({ state: state65, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 'x' | 1.5 | 'prototype' | 'state'>> }
// case: 67
{ const self = defineStore({ state: state66, methods: { play(): void {} } }); self[mark] = 99 }
// case: 68
{ defineStore({ state: state67, methods: { score(a?: 0, ...rest: [][]): string | number { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [0?, ...[][]]>> } } }) }
// case: 69
{ defineStore({ state: state68, methods: { play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [1, 2, 3, 4, 5, 6, 7?, ...8[]]>> }, score(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, ...rest: 8[]): Promise<string> { throw 0 } } }) }
