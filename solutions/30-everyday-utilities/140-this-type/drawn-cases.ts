// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9b25e516548c
import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

declare const state: { 0: true }
declare const state2: { 12: 0 }
declare const state3: { x: Date }
declare const state4: { 1?: string }
declare const state5: { '': symbol }
declare const state6: { x: '' }
declare const state7: { 0?: bigint }
declare const state8: { id?: 'Oban' }
declare const state9: { ''?: false }
declare const state10: { name?: null }
declare const state11: { 12?: undefined }
declare const state12: { id: undefined }
declare const state13: { '': Promise<string> }
declare const state14: { port: []; 1?: boolean }
declare const state15: { 'a.b'?: () => void }
declare const state16: { 0?: 'day' | 'night' }
declare const state17: { 1: { readonly at?: string } }
declare const state18: { ''?: []; 'a.b': [] }
declare const state19: {}
declare const state20: { fare: 7; 0: string }
declare const state21: { length: { id: number } }
declare const state22: { '': string | null; length?: string }
declare const state23: { 'on time'?: number }
declare const state24: { 0?: 7; id: []; 'a.b': string | number }
interface Entry { ''?: bigint }
declare const state25: Entry
declare const mark: unique symbol
declare const state26: { [mark]?: null }
declare const state27: { 'a.b': undefined; 1: 7; x?: symbol }
declare const state28: { seats?: number | undefined }
declare const state29: { length: { readonly at?: string } }
declare const state30: { name?: string | number; length: () => void }
declare const state31: { id?: null; deck: 'Oban'; 1: [string, number] }
declare const state32: { lastStop: RegExp; fare: number }
declare const state33: { deck: Date | null | undefined; '': boolean }
declare const state34: { 'first-class'?: string; 12: readonly [7]; x?: [] }
declare const state35: { [mark]: string | number }
declare const state36: { name: readonly number[]; port: boolean }
declare const state37: { length: string | null; lastStop: '' }
declare const state38: { seats?: undefined; then?: string | string[] }
declare const state39: { then: (id: number) => string; 'a.b'?: () => void }
declare const state40: { deck?: [] }
declare const state41: { 0: number }
declare const state42: { 12: () => void }
declare const tag: unique symbol
declare const state43: { 'a.b': number; [tag]: string | number }
declare const state44: { length: (number | undefined)[]; 'a.b'?: Date | null | undefined }
declare const state45: { fare: bigint; x: (id: number) => string; 'on time': null }
declare const state46: { 'on time'?: 'Oban' }
interface Entry2 { 12?: string | string[]; length: Promise<string> }
declare const state47: Entry2
declare const state48: { id: string[]; 12?: string[]; [tag]: RegExp }
declare const state49: { then?: Promise<string> }
declare const state50: { 0?: number | undefined; x: number | undefined }
interface Entry3 { 12: 'Oban'; fare: '' }
declare const state51: Entry3
declare const state52: { [tag]?: readonly [7]; id: Date | null | undefined }
declare const state53: { seats: { length: number }; id: 'day' | 'night' }
interface Entry4 { 12: Map<string, number>; 'first-class': number | undefined; x: number | undefined }
declare const state54: Entry4
declare const state55: { [mark]: string[]; name: 0; 'on time'?: string | null }
declare const state56: { x: []; 12: 'Oban' }
declare const state57: { seats: (number | undefined)[]; 1: 'day' | 'night'; fare: RegExp }
declare const state58: { seats: [string, number] }
declare const state59: { '': Map<string, number>; 'first-class': ''; length?: '' }
interface Entry5 { fare: () => void }
declare const state60: Entry5
interface Entry6 { lastStop: string[] }
declare const state61: Entry6
declare const state62: { deck: null; x?: 'day' | 'night'; [mark]: () => void }
declare const state63: { [mark]?: boolean; name: string | null }
declare const state64: { 1?: (number | undefined)[]; name?: string; 'first-class': Date }
declare const state65: { port?: () => void; 0: string | string[] }
declare const state66: { lastStop?: () => void; 'first-class': () => void }

// @ts-expect-error 1
{ const self = defineStore({ state: state, methods: { play(): void {} } }); self[0] = 99 }
// @ts-expect-error 2
{ const self = defineStore({ state: state2, methods: { play(): void {} } }); self[12] = null }
// @ts-expect-error 3
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); self['x'] = 99 }
// @ts-expect-error 4
{ const self = defineStore({ state: state4, methods: { play(): void {} } }); self[1] = 99 }
// @ts-expect-error 5
{ const self = defineStore({ state: state5, methods: { play(): void {} } }); self[''] = null }
// case: 6
{ const self = defineStore({ state: state6, methods: { play(): void {} } }); self['x'] = state6['x'] }
// case: 7
{ const self = defineStore({ state: state7, methods: { play(): void {} } }); self[0] = state7[0] }
// @ts-expect-error 8
{ const self = defineStore({ state: state8, methods: { play(): void {} } }); self['id'] = null }
// case: 9
{ const self = defineStore({ state: state5, methods: { play(): void {} } }); self[''] = state5[''] }
// case: 10
{ const self = defineStore({ state: state9, methods: { play(): void {} } }); self[''] = undefined }
// case: 11
{ const self = defineStore({ state: state10, methods: { play(): void {} } }); self['name'] = null }
// @ts-expect-error 12
{ defineStore({ state: state11, methods: { play(): void { const self = this; self[12] = null } } }) }
// case: 13
{ const self = defineStore({ state: state12, methods: { play(): void {} } }); self['id'] = state12['id'] }
// case: 14
{ const self = defineStore({ state: state13, methods: { play(): void {} } }); self[''] = state13[''] }
// case: 15
{ const self = defineStore({ state: state14, methods: { play(): void {} } }); self[1] = state14[1] }
// case: 16
{ const self = defineStore({ state: state15, methods: { play(): void {} } }); self['a.b'] = undefined }
// case: 17
{ defineStore({ state: state16, methods: { play(): void { const self = this; self[0] = undefined } } }) }
// case: 18
{ const self = defineStore({ state: state17, methods: { play(): void {} } }); self[1] = state17[1] }
// case: 19
{ defineStore({ state: state18, methods: { play(): void { const self = this; self['a.b'] = state18['a.b'] } } }) }
// case: 20
{ const self = defineStore({ state: state19, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play'>> }
// case: 21
{ defineStore({ state: state20, methods: { play(): void { const self = this; self['fare'] = state20['fare'] } } }) }
// case: 22
{ const self = defineStore({ state: state21, methods: { play(): void {} } }); self['length'] = state21['length'] }
// @ts-expect-error 23
{ const self = defineStore({ state: state22, methods: { play(): void {} } }); self['length'] = null }
// case: 24
{ defineStore({ state: state23, methods: { play(): void { const self = this; self['on time'] = state23['on time'] } } }) }
// case: 25
{ defineStore({ state: state24, methods: { play(): void { const self = this; self['a.b'] = 99 } } }) }
// case: 26
{ defineStore({ state: state25, methods: { play(): void { const self = this; self[''] = state25[''] } } }) }
// @ts-expect-error 27
{ const self = defineStore({ state: state26, methods: { play(): void {} } }); self[mark] = 99 }
// case: 28
{ defineStore({ state: state27, methods: { play(): void { const self = this; self['x'] = state27['x'] } } }) }
// case: 29
{ defineStore({ state: state28, methods: { play(): void { const self = this; self['seats'] = state28['seats'] } } }) }
// @ts-expect-error 30
{ defineStore({ state: state29, methods: { play(): void { const self = this; self['length'] = undefined } } }) }
// case: 31
{ defineStore({ state: state30, methods: { play(): void { const self = this; self['name'] = 99 } } }) }
// case: 32
{ const self = defineStore({ state: state31, methods: { play(): void {} } }); self['id'] = undefined }
// case: 33
{ const self = defineStore({ state: state32, methods: { play(): void {} } }); self['lastStop'] = state32['lastStop'] }
// @ts-expect-error 34
{ defineStore({ state: state33, methods: { play(): void { const self = this; self[''] = undefined } } }) }
// @ts-expect-error 35
{ defineStore({ state: state34, methods: { play(): void { const self = this; self['x'] = null } } }) }
// case: 36
{ const self = defineStore({ state: state35, methods: { play(): void {} } }); self[mark] = 99 }
// case: 37
{ defineStore({ state: state36, methods: { play(): void { const self = this; self['name'] = state36['name'] } } }) }
// case: 38
{ defineStore({ state: state37, methods: { play(): void { const self = this; self['length'] = state37['length'] } } }) }
// case: 39
{ const self = defineStore({ state: state38, methods: { play(): void {} } }); self['seats'] = state38['seats'] }
// case: 40
{ const self = defineStore({ state: state39, methods: { play(): void {} } }); self['a.b'] = state39['a.b'] }
// case: 41
{ defineStore({ state: state40, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 'deck'>> } } }) }
// case: 42
{ defineStore({ state: state41, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 0>, { 0: number }>> } } }) }
// case: 43
{ defineStore({ state: state42, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 12>> } } }) }
// case: 44
{ defineStore({ state: state43, methods: { play(): void { const self = this; self[tag] = 99 } } }) }
// @ts-expect-error 45
{ defineStore({ state: state44, methods: { play(): void { const self = this; self['length'] = undefined } } }) }
// case: 46
{ defineStore({ state: state45, methods: { play(): void { const self = this; self['on time'] = state45['on time'] } } }) }
// case: 47
{ const self = defineStore({ state: state46, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'on time'>, { 'on time'?: 'Oban' }>> }
// case: 48
{ const self = defineStore({ state: state47, methods: { play(): void {} } }); self['length'] = state47['length'] }
// @ts-expect-error 49
{ defineStore({ state: state48, methods: { play(): void { const self = this; self[tag] = undefined } } }) }
// case: 50
{ const self = defineStore({ state: state49, methods: { score(): 0 { throw 0 }, play(): void {} } }); type Check = Expect<Equal<ReturnType<typeof self.score>, 0>> }
// case: 51
{ const self = defineStore({ state: state50, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 0 | 'x'>> }
// case: 52
{ const self = defineStore({ state: state51, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 12 | 'fare'>> }
// case: 53
{ defineStore({ state: state52, methods: { play(): void { const self = this; self['id'] = undefined } } }) }
// case: 54
{ const self = defineStore({ state: state53, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 'seats' | 'id'>> }
// case: 55
{ const self = defineStore({ state: state54, methods: { play(): void {} } }); self['x'] = undefined }
// case: 56
{ defineStore({ state: state55, methods: { play(): void { const self = this; self['on time'] = state55['on time'] } } }) }
// case: 57
{ const self = defineStore({ state: state56, methods: { score(a: 7, b: [string, number]): '' { throw 0 }, play(): void {} } }); type Check = Expect<Equal<ReturnType<typeof self.score>, ''>> }
// case: 58
{ const self = defineStore({ state: state57, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 1>, { 1: 'day' | 'night' }>> }
// case: 59
{ defineStore({ state: state58, methods: { play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, bigint>> }, score(...rest: 0[]): bigint { throw 0 } } }) }
// case: 60
{ defineStore({ state: state59, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, ''>, { '': Map<string, number> }>> } } }) }
// case: 61
{ defineStore({ state: state60, methods: { play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [...7[]]>> }, score(...rest: 7[]): Date { throw 0 } } }) }
// case: 62
{ defineStore({ state: state61, methods: { score(): (number | undefined)[] { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, []>> } } }) }
// case: 63
{ const self = defineStore({ state: state62, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'deck'>, { deck: null }>> }
// case: 64
{ defineStore({ state: state63, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, typeof mark>, { [mark]?: boolean }>> } } }) }
// case: 65
{ defineStore({ state: state64, methods: { score(a: '', b: string, ...rest: symbol[]): [string, number] { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, ['', string, ...symbol[]]>> } } }) }
// case: 66
{ defineStore({ state: state65, methods: { score(a?: readonly number[], b?: string | null, c?: Date): boolean { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [(readonly number[])?, (string | null)?, Date?]>> } } }) }
// case: 67
{ const self = defineStore({ state: state66, methods: { score(a?: Date, b?: [string, number], c?: Promise<string>): string[] { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [Date?, [string, number]?, Promise<string>?]>> }
