// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c0770047bbb2
import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

declare const state: { 1?: RegExp }
declare const state2: { deck: '' }
declare const state3: { state: 7 }
declare const state4: { 0?: symbol }
declare const state5: { id?: [] }
declare const state6: { 0: string[] }
declare const state7: { name?: bigint }
declare const state8: { methods: 7 }
declare const state9: { 1: string[] }
declare const state10: { fare?: ''; length: 0 }
declare const state11: { seats: '' }
declare const state12: { x: 'day' | 'night' }
declare const state13: { port: number | undefined }
declare const state14: { 'a.b'?: string | number }
declare const state15: { 1: boolean; x: false }
declare const state16: { lastStop: { id: number } }
declare const state17: { then?: RegExp; '': 7 }
declare const state18: { 'first-class': null }
declare const state19: { lastStop?: number }
declare const state20: { 12: number | undefined; state: 7 }
declare const state21: { deck?: Date | null | undefined }
declare const state22: { port: []; deck: string | number }
declare const state23: { id: () => void; state: 7 }
declare const state24: { 12: 'day' | 'night'; port: undefined }
declare const state25: { 'on time'?: Date; name?: [] }
declare const state26: { x: Date | null | undefined; methods: 7 }
declare const state27: { length?: Promise<string>; state: 7 }
declare const state28: { port?: 'Oban'; methods: 7 }
declare const state29: { 12: 'day' | 'night'; 1: string | null; state: 7 }
declare const state30: { length?: () => void; methods: 7 }
declare const tag: unique symbol
declare const state31: { 'a.b': 7; [tag]: null }
declare const state32: { id?: undefined }
declare const state33: { 12: string[] }
declare const state34: { length: boolean; fare: string | number; state: 7 }
declare const state35: { [tag]?: readonly number[] }
interface Entry { seats: { length: number }; id: 0 }
declare const state36: Entry
declare const state37: { 12: ''; '': RegExp; then?: (id: number) => string }
declare const state38: { 'on time': string }
declare const state39: { then?: '' }
declare const state40: { 0: ''; seats: []; port: Promise<string>; methods: 7 }
declare const state41: { 0?: boolean; 'first-class'?: [string, number] }
declare const state42: { deck: () => void; x: (number | undefined)[]; lastStop: null }
declare const state43: { 'on time': []; 'a.b': readonly number[]; length: false; state: 7 }
declare const state44: { 'a.b'?: 'Oban'; 12: Date }
declare const state45: { seats: undefined; 0: Date; methods: 7 }
declare const state46: { 'a.b'?: RegExp; seats?: undefined; x: (id: number) => string; state: 7 }
interface Entry2 { deck: readonly number[]; 1: 7; ''?: readonly number[] }
declare const state47: Entry2
declare const mark: unique symbol
declare const state48: { [mark]: Date; 'a.b'?: Date | null | undefined }
declare const state49: { then: 'day' | 'night'; [mark]?: (number | undefined)[] }
declare const state50: { 0?: readonly number[]; x: string[] }
declare const state51: { id: () => void; 12: bigint; 'a.b': RegExp }
declare const state52: { name?: 'Oban'; 'a.b'?: number; [tag]: 'day' | 'night' }
declare const state53: { [tag]?: readonly number[]; fare: 'day' | 'night' }
declare const state54: { 'a.b': readonly [7]; x?: 'day' | 'night' }
declare const state55: { port: { id: number }; x: number; state: 7 }
declare const state56: { '': [string, number]; 1?: { id: number } }
declare const state57: { lastStop?: { name: string; message: string }; then: Date | null | undefined; state: 7 }
declare const state58: { deck: Map<string, number>; x: number }
declare const state59: { 'on time': 0; 12?: (number | undefined)[]; methods: 7 }
declare const state60: { name: symbol; fare?: { readonly at?: string }; state: 7 }
declare const state61: { name?: readonly [7] }
interface Entry3 { 12: RegExp; deck?: number | undefined; 'first-class'?: Date | null | undefined; state: 7 }
declare const state62: Entry3
interface Entry4 { 0: string | number }
declare const state63: Entry4
declare const state64: { deck: 0; x?: bigint }
declare const state65: { deck?: false; '': 7; 'first-class'?: boolean }
declare const state66: { 'first-class'?: 'Oban'; 1?: string | null; methods: 7 }

// @ts-expect-error 1
{ const self = defineStore({ state: state, methods: { play(): void {} } }); self[1] = 99 }
// @ts-expect-error 2
{ const self = defineStore({ state: state2, methods: { play(): void {} } }); self['deck'] = 99 }
// @ts-expect-error 3
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); self['state'] = 99 }
// case: 4
{ const self = defineStore({ state: state4, methods: { play(): void {} } }); self[0] = state4[0] }
// @ts-expect-error 5
{ defineStore({ state: state5, methods: { play(): void { const self = this; self['id'] = 99 } } }) }
// case: 6
{ const self = defineStore({ state: state6, methods: { play(): void {} } }); self[0] = state6[0] }
// @ts-expect-error 7
{ const self = defineStore({ state: state7, methods: { play(): void {} } }); self['name'] = 99 }
// @ts-expect-error 8
{ const self = defineStore({ state: state8, methods: { play(): void {} } }); self['methods'] = null }
// case: 9
{ defineStore({ state: state, methods: { play(): void { const self = this; self[1] = state[1] } } }) }
// case: 10
{ defineStore({ state: state9, methods: { play(): void { const self = this; self[1] = state9[1] } } }) }
// @ts-expect-error 11
{ defineStore({ state: state8, methods: { play(): void { const self = this; self['methods'] = 99 } } }) }
// @ts-expect-error 12
{ const self = defineStore({ state: state10, methods: { play(): void {} } }); self['fare'] = 99 }
// case: 13
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); self['state'] = state3['state'] }
// @ts-expect-error 14
{ defineStore({ state: state11, methods: { play(): void { const self = this; self['seats'] = undefined } } }) }
// case: 15
{ const self = defineStore({ state: state12, methods: { play(): void {} } }); self['x'] = state12['x'] }
// case: 16
{ const self = defineStore({ state: state13, methods: { play(): void {} } }); self['port'] = 99 }
// case: 17
{ defineStore({ state: state14, methods: { play(): void { const self = this; self['a.b'] = 99 } } }) }
// @ts-expect-error 18
{ defineStore({ state: state15, methods: { play(): void { const self = this; self[1] = undefined } } }) }
// @ts-expect-error 19
{ const self = defineStore({ state: state16, methods: { play(): void {} } }); self['lastStop'] = 99 }
// case: 20
{ const self = defineStore({ state: state17, methods: { play(): void {} } }); self['then'] = state17['then'] }
// case: 21
{ defineStore({ state: state18, methods: { play(): void { const self = this; self['first-class'] = null } } }) }
// case: 22
{ defineStore({ state: state19, methods: { play(): void { const self = this; self['lastStop'] = undefined } } }) }
// @ts-expect-error 23
{ const self = defineStore({ state: state20, methods: { play(): void {} } }); self['state'] = null }
// case: 24
{ const self = defineStore({ state: state21, methods: { play(): void {} } }); self['deck'] = undefined }
// case: 25
{ defineStore({ state: state22, methods: { play(): void { const self = this; self['deck'] = 99 } } }) }
// @ts-expect-error 26
{ defineStore({ state: state23, methods: { play(): void { const self = this; self['state'] = undefined } } }) }
// case: 27
{ const self = defineStore({ state: state24, methods: { play(): void {} } }); self[12] = state24[12] }
// case: 28
{ defineStore({ state: state25, methods: { play(): void { const self = this; self['name'] = undefined } } }) }
// @ts-expect-error 29
{ defineStore({ state: state26, methods: { play(): void { const self = this; self['x'] = 99 } } }) }
// @ts-expect-error 30
{ defineStore({ state: state27, methods: { play(): void { const self = this; self['length'] = 99 } } }) }
// case: 31
{ defineStore({ state: state28, methods: { play(): void { const self = this; self['methods'] = state28['methods'] } } }) }
// case: 32
{ defineStore({ state: state29, methods: { play(): void { const self = this; self[1] = state29[1] } } }) }
// case: 33
{ defineStore({ state: state30, methods: { play(): void { const self = this; self['methods'] = state30['methods'] } } }) }
// @ts-expect-error 34
{ const self = defineStore({ state: state31, methods: { play(): void {} } }); self['a.b'] = null }
// case: 35
{ const self = defineStore({ state: state32, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 'id'>> }
// case: 36
{ defineStore({ state: state33, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 12>> } } }) }
// case: 37
{ const self = defineStore({ state: state34, methods: { play(): void {} } }); self['state'] = state34['state'] }
// @ts-expect-error 38
{ defineStore({ state: state35, methods: { play(): void { const self = this; self[tag] = 99 } } }) }
// case: 39
{ const self = defineStore({ state: state36, methods: { play(): void {} } }); self['id'] = state36['id'] }
// case: 40
{ defineStore({ state: state37, methods: { play(): void { const self = this; self['then'] = undefined } } }) }
// case: 41
{ const self = defineStore({ state: state38, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 'on time'>> }
// case: 42
{ defineStore({ state: state39, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'then'>, { then?: '' }>> } } }) }
// case: 43
{ defineStore({ state: state40, methods: { play(): void { const self = this; self['seats'] = state40['seats'] } } }) }
// case: 44
{ const self = defineStore({ state: state41, methods: { play(): void {} } }); self['first-class'] = state41['first-class'] }
// case: 45
{ defineStore({ state: state42, methods: { play(): void { const self = this; self['x'] = state42['x'] } } }) }
// case: 46
{ const self = defineStore({ state: state43, methods: { play(): void {} } }); self['state'] = state43['state'] }
// case: 47
{ const self = defineStore({ state: state44, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'a.b'>, { 'a.b'?: 'Oban' }>> }
// case: 48
{ const self = defineStore({ state: state45, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 0>, { 0: Date }>> }
// case: 49
{ defineStore({ state: state46, methods: { play(): void { const self = this; self['seats'] = undefined } } }) }
// case: 50
{ defineStore({ state: state47, methods: { play(): void { const self = this; self[''] = state47[''] } } }) }
// case: 51
{ const self = defineStore({ state: state48, methods: { play(): void {} } }); self[mark] = state48[mark] }
// @ts-expect-error 52
{ const self = defineStore({ state: state49, methods: { play(): void {} } }); self[mark] = 99 }
// case: 53
{ defineStore({ state: state50, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 0 | 'x'>> } } }) }
// case: 54
{ const self = defineStore({ state: state51, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 12>, { 12: bigint }>> }
// case: 55
{ defineStore({ state: state52, methods: { play(): void { const self = this; self['a.b'] = 99 } } }) }
// case: 56
{ defineStore({ state: state53, methods: { play(): void { const self = this; self[tag] = state53[tag] } } }) }
// case: 57
{ defineStore({ state: state54, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 'a.b' | 'x'>> } } }) }
// case: 58
{ const self = defineStore({ state: state55, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'port'>, { port: { id: number } }>> }
// case: 59
{ defineStore({ state: state56, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, ''>, { '': [string, number] }>> } } }) }
// case: 60
{ const self = defineStore({ state: state57, methods: { play(): void {} } }); self['lastStop'] = state57['lastStop'] }
// case: 61
{ const self = defineStore({ state: state58, methods: { score(): '' { throw 0 }, play(): void {} } }); type Check = Expect<Equal<ReturnType<typeof self.score>, ''>> }
// case: 62
{ const self = defineStore({ state: state59, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'methods'>, { methods: 7 }>> }
// case: 63
{ defineStore({ state: state60, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'state'>, { state: 7 }>> } } }) }
// case: 64
{ defineStore({ state: state61, methods: { score(...rest: 7[]): RegExp { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [...7[]]>> } } }) }
// @ts-expect-error 65
{ defineStore({ state: state62, methods: { play(): void { const self = this; self['first-class'] = 99 } } }) }
// case: 66
{ defineStore({ state: state63, methods: { score(...rest: symbol[]): [] { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, []>> } } }) }
// case: 67
{ const self = defineStore({ state: state64, methods: { score(a?: 0, ...rest: undefined[]): Promise<string> { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [0?, ...undefined[]]>> }
// case: 68
{ defineStore({ state: state65, methods: { score(a: () => void, b: { name: string; message: string }): Date { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, Date>> } } }) }
// case: 69
{ const self = defineStore({ state: state66, methods: { score(a?: number, b?: string | number): string { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [number?, (string | number)?]>> }
