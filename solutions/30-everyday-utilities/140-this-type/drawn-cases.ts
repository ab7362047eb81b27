// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4d0d8dd2d0d1
import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

declare const state: { 0: true }
declare const state2: { 12: 0 }
declare const state3: { fare?: 0 }
declare const state4: { name?: null }
declare const state5: { '': Promise<string> }
declare const state6: { port: []; 1?: boolean }
declare const state7: { 0?: Map<string, number> }
declare const state8: { 1: { readonly at?: string } }
declare const state9: { 'a.b'?: [string, number] }
declare const state10: { id?: readonly [7] }
declare const state11: { x?: (number | undefined)[] }
declare const state12: { 'a.b': () => void; x: Date }
declare const state13: { seats?: undefined }
declare const state14: { fare: number; 'a.b': null }
declare const state15: { port?: { id: number } }
declare const state16: { length: { id: number } }
declare const state17: { '': string | null; length?: string }
declare const state18: { then: string | number }
declare const state19: { 'on time'?: number }
declare const state20: { 0?: 7; id: []; 'a.b': string | number }
interface Entry { ''?: bigint }
declare const state21: Entry
declare const state22: { deck: { id: number }; name: true }
interface Entry2 { '': string | number }
declare const state23: Entry2
declare const state24: { 'a.b': undefined; 1: 7; x?: symbol }
declare const state25: { 1?: 0 }
interface Entry3 { 12: null; 1: 'day' | 'night' }
declare const state26: Entry3
declare const state27: { length: { readonly at?: string } }
declare const state28: { name?: string | number; length: () => void }
declare const state29: { id?: null; deck: 'Oban'; 1: [string, number] }
declare const state30: { lastStop?: null; 'first-class': true; id: true }
declare const tag: unique symbol
declare const state31: { [tag]?: Promise<string> }
declare const state32: { seats?: undefined; then?: string | string[] }
declare const state33: { then: (id: number) => string; 'a.b'?: () => void }
declare const state34: { x: bigint }
declare const state35: { ''?: 'day' | 'night' }
declare const state36: { 0: number }
declare const state37: { 12: () => void }
declare const state38: { lastStop?: string | number; seats: string[] }
declare const state39: { '': undefined }
declare const state40: { x?: Promise<string>; id: readonly number[]; 0: readonly number[] }
declare const mark: unique symbol
declare const state41: { [mark]: Date | null | undefined }
declare const state42: { fare: { id: number } }
declare const state43: { 'a.b': number; [tag]: string | number }
interface Entry4 { 1?: readonly [7]; seats: Date | null | undefined }
declare const state44: Entry4
interface Entry5 { seats?: string | null; deck?: bigint }
declare const state45: Entry5
declare const state46: { 'first-class': []; lastStop: Map<string, number> }
interface Entry6 { 12?: string | string[]; length: Promise<string> }
declare const state47: Entry6
declare const state48: { [tag]: string | string[]; 1?: readonly number[] }
interface Entry7 { 12: 'Oban'; fare: '' }
declare const state49: Entry7
declare const state50: { 12?: 7 }
declare const state51: { then: string[]; 12: { length: number } }
declare const state52: { deck: RegExp; lastStop?: Promise<string> }
interface Entry8 { 'on time'?: [] }
declare const state53: Entry8
interface Entry9 { 12: Map<string, number>; 'first-class': number | undefined; x: number | undefined }
declare const state54: Entry9
declare const state55: { deck: readonly [7]; 'on time'?: string[]; id: [] }
declare const state56: { length: string | number }
declare const state57: { length: string[]; x: Promise<string>; then?: RegExp }
declare const state58: { '': Map<string, number>; 'first-class': ''; length?: '' }
declare const state59: { name: 0; 0: (id: number) => string }
declare const state60: { 'on time': 0; 12: false; [mark]?: 'Oban' }
declare const state61: { [mark]?: boolean; name: string | null }
declare const state62: { [tag]?: readonly [7]; 'first-class'?: () => void; fare?: null }
declare const state63: { 'a.b': 'day' | 'night' }
declare const state64: { lastStop?: () => void; 'first-class': () => void }

// @ts-expect-error 1
{ const self = defineStore({ state: state, methods: { play(): void {} } }); self[0] = 99 }
// @ts-expect-error 2
{ const self = defineStore({ state: state2, methods: { play(): void {} } }); self[12] = null }
// @ts-expect-error 3
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); self['fare'] = null }
// case: 4
{ const self = defineStore({ state: state4, methods: { play(): void {} } }); self['name'] = null }
// case: 5
{ const self = defineStore({ state: state5, methods: { play(): void {} } }); self[''] = state5[''] }
// case: 6
{ const self = defineStore({ state: state6, methods: { play(): void {} } }); self[1] = state6[1] }
// case: 7
{ const self = defineStore({ state: state7, methods: { play(): void {} } }); self[0] = state7[0] }
// case: 8
{ const self = defineStore({ state: state8, methods: { play(): void {} } }); self[1] = state8[1] }
// @ts-expect-error 9
{ defineStore({ state: state9, methods: { play(): void { const self = this; self['a.b'] = 99 } } }) }
// case: 10
{ defineStore({ state: state10, methods: { play(): void { const self = this; self['id'] = state10['id'] } } }) }
// case: 11
{ const self = defineStore({ state: state11, methods: { play(): void {} } }); self['x'] = undefined }
// case: 12
{ const self = defineStore({ state: state12, methods: { play(): void {} } }); self['x'] = state12['x'] }
// case: 13
{ defineStore({ state: state13, methods: { play(): void { const self = this; self['seats'] = undefined } } }) }
// case: 14
{ defineStore({ state: state14, methods: { play(): void { const self = this; self['a.b'] = null } } }) }
// case: 15
{ defineStore({ state: state15, methods: { play(): void { const self = this; self['port'] = undefined } } }) }
// case: 16
{ const self = defineStore({ state: state16, methods: { play(): void {} } }); self['length'] = state16['length'] }
// @ts-expect-error 17
{ const self = defineStore({ state: state17, methods: { play(): void {} } }); self['length'] = null }
// case: 18
{ defineStore({ state: state18, methods: { play(): void { const self = this; self['then'] = state18['then'] } } }) }
// case: 19
{ defineStore({ state: state19, methods: { play(): void { const self = this; self['on time'] = state19['on time'] } } }) }
// case: 20
{ defineStore({ state: state20, methods: { play(): void { const self = this; self['a.b'] = 99 } } }) }
// case: 21
{ defineStore({ state: state21, methods: { play(): void { const self = this; self[''] = state21[''] } } }) }
// case: 22
{ const self = defineStore({ state: state22, methods: { play(): void {} } }); self['deck'] = state22['deck'] }
// case: 23
{ defineStore({ state: state23, methods: { play(): void { const self = this; self[''] = 99 } } }) }
// case: 24
{ defineStore({ state: state24, methods: { play(): void { const self = this; self['x'] = state24['x'] } } }) }
// case: 25
{ const self = defineStore({ state: state25, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 1>> }
// @ts-expect-error 26
{ const self = defineStore({ state: state26, methods: { play(): void {} } }); self[1] = 99 }
// @ts-expect-error 27
{ defineStore({ state: state27, methods: { play(): void { const self = this; self['length'] = undefined } } }) }
// case: 28
{ defineStore({ state: state28, methods: { play(): void { const self = this; self['name'] = 99 } } }) }
// case: 29
{ const self = defineStore({ state: state29, methods: { play(): void {} } }); self['id'] = undefined }
// @ts-expect-error 30
{ const self = defineStore({ state: state30, methods: { play(): void {} } }); self['first-class'] = 99 }
// @ts-expect-error 31
{ const self = defineStore({ state: state31, methods: { play(): void {} } }); self[tag] = 99 }
// case: 32
{ const self = defineStore({ state: state32, methods: { play(): void {} } }); self['seats'] = state32['seats'] }
// case: 33
{ const self = defineStore({ state: state33, methods: { play(): void {} } }); self['a.b'] = state33['a.b'] }
// case: 34
{ const self = defineStore({ state: state34, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'x'>, { x: bigint }>> }
// case: 35
{ const self = defineStore({ state: state35, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | ''>> }
// case: 36
{ defineStore({ state: state36, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 0>, { 0: number }>> } } }) }
// case: 37
{ defineStore({ state: state37, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 12>> } } }) }
// case: 38
{ const self = defineStore({ state: state38, methods: { play(): void {} } }); self['lastStop'] = state38['lastStop'] }
// case: 39
{ const self = defineStore({ state: state39, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, ''>, { '': undefined }>> }
// case: 40
{ const self = defineStore({ state: state40, methods: { play(): void {} } }); self['x'] = state40['x'] }
// case: 41
{ const self = defineStore({ state: state41, methods: { play(): void {} } }); self[mark] = undefined }
// case: 42
{ defineStore({ state: state42, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 'fare'>> } } }) }
// case: 43
{ defineStore({ state: state43, methods: { play(): void { const self = this; self[tag] = 99 } } }) }
// @ts-expect-error 44
{ defineStore({ state: state44, methods: { play(): void { const self = this; self[1] = null } } }) }
// case: 45
{ defineStore({ state: state45, methods: { play(): void { const self = this; self['deck'] = state45['deck'] } } }) }
// case: 46
{ defineStore({ state: state46, methods: { play(): void { const self = this; self['first-class'] = state46['first-class'] } } }) }
// case: 47
{ const self = defineStore({ state: state47, methods: { play(): void {} } }); self['length'] = state47['length'] }
// @ts-expect-error 48
{ defineStore({ state: state48, methods: { play(): void { const self = this; self[tag] = null } } }) }
// case: 49
{ const self = defineStore({ state: state49, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 12 | 'fare'>> }
// case: 50
{ defineStore({ state: state50, methods: { score(): Map<string, number> { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, []>> } } }) }
// case: 51
{ const self = defineStore({ state: state51, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 12>, { 12: { length: number } }>> }
// case: 52
{ defineStore({ state: state52, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'deck'>, { deck: RegExp }>> } } }) }
// case: 53
{ const self = defineStore({ state: state53, methods: { score(): 0 { throw 0 }, play(): void {} } }); type Check = Expect<Equal<ReturnType<typeof self.score>, 0>> }
// case: 54
{ const self = defineStore({ state: state54, methods: { play(): void {} } }); self['x'] = undefined }
// case: 55
{ const self = defineStore({ state: state55, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'on time'>, { 'on time'?: string[] }>> }
// case: 56
{ defineStore({ state: state56, methods: { play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, true>> }, score(...rest: Date[]): true { throw 0 } } }) }
// case: 57
{ defineStore({ state: state57, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 'length' | 'x' | 'then'>> } } }) }
// case: 58
{ defineStore({ state: state58, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, ''>, { '': Map<string, number> }>> } } }) }
// case: 59
{ defineStore({ state: state59, methods: { score(a?: 0): { length: number } { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [0?]>> } } }) }
// case: 60
{ defineStore({ state: state60, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'on time'>, { 'on time': 0 }>> } } }) }
// case: 61
{ defineStore({ state: state61, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, typeof mark>, { [mark]?: boolean }>> } } }) }
// case: 62
{ const self = defineStore({ state: state62, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'fare'>, { fare?: null }>> }
// case: 63
{ const self = defineStore({ state: state63, methods: { score(a: 'day' | 'night', b?: null, ...rest: (string | null)[]): [string, number] { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, ['day' | 'night', null?, ...(string | null)[]]>> }
// case: 64
{ const self = defineStore({ state: state64, methods: { score(a?: Date, b?: [string, number], c?: Promise<string>): string[] { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [Date?, [string, number]?, Promise<string>?]>> }
