// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b43a14eb0d48
import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

declare const state: { 0: [] }
declare const state2: { Id: true }
declare const state3: { state: 7 }
declare const tag: unique symbol
declare const state4: { '': readonly [7] }
declare const state5: { 1?: string | null }
declare const state6: { methods: 7 }
declare const state7: { fare: string | number }
interface Entry { '7': false }
declare const state8: Entry
declare const state9: { lastStop?: null; state: 7 }
declare const state10: { name?: bigint; state: 7 }
declare const state11: {}
declare const state12: { 12?: undefined; 1: (id: number) => string }
declare const state13: { 12: null; methods: 7 }
declare const state14: { length: Date | null | undefined }
declare const state15: { deck?: null; _tag: true; '7': bigint }
declare const state16: { id?: Map<string, number>; methods: 7 }
interface Entry2 { name: ''; state: 7 }
declare const state17: Entry2
declare const state18: { 0: 0 }
declare const state19: { été: RegExp; '7'?: 'Oban'; methods: 7 }
declare const state20: { '': string | null; ports: () => void; x: 0 }
declare const state21: { lastStop: () => void; size?: symbol; state: 7 }
declare const state22: { prototype: string | number; '7'?: [string, number] }
interface Entry3 {}
declare const state23: Entry3
declare const state24: { ''?: { readonly at?: string }; été: { id: number } }
declare const state25: { 0?: string | null; Id?: RegExp; id?: string | string[] }
declare const state26: { 1?: number | undefined; 12: RegExp; then: () => void }
declare const state27: { Id?: readonly [7]; id: () => void; 1?: number | undefined }
declare const state28: { été?: [] }
declare const state29: { 0: Date; 12: 0 }
declare const state30: { 'a.b': { readonly at?: string }; x?: { id: number }; _tag?: undefined }
declare const state31: { Id: { readonly at?: string }; prototype?: boolean; _tag?: () => void }
interface Entry4 { ports: bigint; port: symbol; methods: 7 }
declare const state32: Entry4
declare const state33: { fare: { readonly at?: string }; '': string; _tag: 0; state: 7 }
declare const state34: { name: 'day' | 'night'; ''?: Promise<string>; state: 7 }
declare const state35: { name?: Date; x: '' }
declare const state36: { '7': (id: number) => string; 12?: { name: string; message: string } }
declare const state37: { 'on time': readonly number[]; length?: 'Oban'; methods: 7 }
declare const state38: { 'a.b': null; 0?: (id: number) => string; 'first-class'?: null }
declare const state39: { length: undefined; 1.5?: null; ports: (id: number) => string; state: 7 }
interface Entry5 { prototype: boolean; then?: Promise<string> }
declare const state40: Entry5
declare const state41: { 'a.b': 'day' | 'night'; 12: string }
declare const state42: { 1.5: undefined; 'a.b': null; [tag]: (id: number) => string }
declare const mark: unique symbol
declare const state43: { 12: number; été: false; [mark]?: 'day' | 'night' }
declare const state44: { 0: { length: number }; deck?: Map<string, number>; prototype: { length: number }; methods: 7 }
declare const state45: { size?: string[]; 0?: 'day' | 'night'; state: 7 }
declare const state46: { size: number }
declare const state47: { _tag?: undefined; port: Promise<string>; ports: readonly number[] }
interface Entry6 { prototype?: number; id: number; Id: undefined }
declare const state48: Entry6
declare const state49: { [tag]?: (number | undefined)[]; [mark]: { id: number } }
declare const state50: { [mark]?: string | number; [tag]: Date | null | undefined; methods: 7 }
declare const state51: { 1.5?: string; methods: 7 }
declare const state52: { 1.5: ''; state: 7 }
declare const state53: { Id: symbol }
interface Entry7 { deck?: Date | null | undefined; ports: RegExp; port: 7; state: 7 }
declare const state54: Entry7
declare const state55: { length: [string, number]; 'first-class'?: readonly [7]; port: { length: number } }

// case: 1
defineStore({ state: {}, methods: { [0](): void {}, play(): void { this[0]() } } })[0]()
// case: 2
defineStore({ state: {}, methods: { [1](): void {}, play(): void { this[1]() } } })[1]()
// case: 3
defineStore({ state: {}, methods: { [12](): void {}, play(): void { this[12]() } } })[12]()
// case: 4
defineStore({ state: {}, methods: { [1.5](): void {}, play(): void { this[1.5]() } } })[1.5]()
// case: 5
{ const self = defineStore({ state: state, methods: { play(): void {} } }); self[0] = state[0] }
// @ts-expect-error 6
{ const self = defineStore({ state: state2, methods: { play(): void {} } }); self['Id'] = 99 }
// @ts-expect-error 7
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); self['state'] = 99 }
// case: 8
defineStore({ state: {}, methods: { [tag](): void {}, play(): void { this[tag]() } } })[tag]()
// @ts-expect-error 9
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); self['state'] = null }
// @ts-expect-error 10
{ const self = defineStore({ state: state4, methods: { play(): void {} } }); self[''] = 99 }
// @ts-expect-error 11
{ defineStore({ state: state3, methods: { play(): void { const self = this; self['state'] = 99 } } }) }
// @ts-expect-error 12
{ defineStore({ state: state5, methods: { play(): void { const self = this; self[1] = 99 } } }) }
// @ts-expect-error 13
{ defineStore({ state: state6, methods: { play(): void { const self = this; self['methods'] = 99 } } }) }
// case: 14
{ defineStore({ state: state7, methods: { play(): void { const self = this; self['fare'] = 99 } } }) }
// case: 15
{ const self = defineStore({ state: state6, methods: { play(): void {} } }); self['methods'] = state6['methods'] }
// @ts-expect-error 16
{ const self = defineStore({ state: state8, methods: { play(): void {} } }); self['7'] = 99 }
// case: 17
{ const self = defineStore({ state: state9, methods: { play(): void {} } }); self['lastStop'] = null }
// case: 18
{ defineStore({ state: state6, methods: { play(): void { const self = this; self['methods'] = state6['methods'] } } }) }
// case: 19
{ const self = defineStore({ state: state10, methods: { play(): void {} } }); self['name'] = state10['name'] }
// case: 20
{ const self = defineStore({ state: state11, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play'>> }
// @ts-expect-error 21
{ const self = defineStore({ state: state12, methods: { play(): void {} } }); self[1] = 99 }
// case: 22
{ const self = defineStore({ state: state13, methods: { play(): void {} } }); self['methods'] = state13['methods'] }
// @ts-expect-error 23
{ defineStore({ state: state14, methods: { play(): void { const self = this; self['length'] = 99 } } }) }
// case: 24
{ defineStore({ state: state11, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play'>> } } }) }
// case: 25
{ const self = defineStore({ state: state15, methods: { play(): void {} } }); self['7'] = state15['7'] }
// case: 26
{ const self = defineStore({ state: state16, methods: { play(): void {} } }); self['id'] = undefined }
// @ts-expect-error 27
{ const self = defineStore({ state: state17, methods: { play(): void {} } }); self['name'] = null }
// case: 28
{ const self = defineStore({ state: state18, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 0>, { 0: 0 }>> }
// @ts-expect-error 29
{ const self = defineStore({ state: state19, methods: { play(): void {} } }); self['methods'] = undefined }
// case: 30
{ defineStore({ state: state20, methods: { play(): void { const self = this; self['x'] = state20['x'] } } }) }
// @ts-expect-error 31
{ const self = defineStore({ state: state21, methods: { play(): void {} } }); self['state'] = undefined }
// case: 32
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 'state'>> }
// @ts-expect-error 33
{ defineStore({ state: state22, methods: { play(): void { const self = this; self['7'] = null } } }) }
// case: 34
{ const self = defineStore({ state: state23, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play'>> }
// case: 35
{ defineStore({ state: state24, methods: { play(): void { const self = this; self[''] = undefined } } }) }
// case: 36
{ const self = defineStore({ state: state25, methods: { play(): void {} } }); self['Id'] = undefined }
// case: 37
{ defineStore({ state: state26, methods: { play(): void { const self = this; self[1] = state26[1] } } }) }
// case: 38
{ const self = defineStore({ state: state3, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'state'>, { state: 7 }>> }
// @ts-expect-error 39
{ defineStore({ state: state27, methods: { play(): void { const self = this; self['id'] = 99 } } }) }
// case: 40
{ defineStore({ state: state28, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'été'>, { été?: [] }>> } } }) }
// case: 41
{ defineStore({ state: state29, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 0 | 12>> } } }) }
// case: 42
{ const self = defineStore({ state: state6, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'methods'>, { methods: 7 }>> }
// case: 43
{ defineStore({ state: state3, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'state'>, { state: 7 }>> } } }) }
// @ts-expect-error 44
{ const self = defineStore({ state: state30, methods: { play(): void {} } }); self['x'] = 99 }
// @ts-expect-error 45
{ const self = defineStore({ state: state31, methods: { play(): void {} } }); self['_tag'] = 99 }
// @ts-expect-error 46
{ const self = defineStore({ state: state32, methods: { play(): void {} } }); self['port'] = undefined }
// case: 47
{ defineStore({ state: state33, methods: { play(): void { const self = this; self[''] = state33[''] } } }) }
// case: 48
{ defineStore({ state: state34, methods: { play(): void { const self = this; self['name'] = state34['name'] } } }) }
// case: 49
{ const self = defineStore({ state: state35, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'name'>, { name?: Date }>> }
// case: 50
{ const self = defineStore({ state: state36, methods: { play(): void {} } }); self['7'] = state36['7'] }
// case: 51
{ defineStore({ state: state37, methods: { play(): void { const self = this; self['methods'] = state37['methods'] } } }) }
// case: 52
{ defineStore({ state: state38, methods: { play(): void { const self = this; self['first-class'] = undefined } } }) }
// case: 53
{ const self = defineStore({ state: state39, methods: { play(): void {} } }); self['state'] = state39['state'] }
// case: 54
{ const self = defineStore({ state: state40, methods: { play(): void {} } }); self['prototype'] = state40['prototype'] }
// case: 55
{ defineStore({ state: state41, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 12>, { 12: string }>> } } }) }
// @ts-expect-error 56
{ const self = defineStore({ state: state42, methods: { play(): void {} } }); self[tag] = 99 }
// case: 57
{ defineStore({ state: state43, methods: { play(): void { const self = this; self[mark] = undefined } } }) }
// @ts-expect-error 58
{ const self = defineStore({ state: state44, methods: { play(): void {} } }); self[0] = undefined }
// case: 59
{ defineStore({ state: state45, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'state'>, { state: 7 }>> } } }) }
// case: 60
{ const self = defineStore({ state: state46, methods: { score(a?: { id: number }): () => void { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [{ id: number }?]>> }
// case: 61
{ const self = defineStore({ state: state47, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, '_tag'>, { _tag?: undefined }>> }
// case: 62
{ defineStore({ state: state48, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'id'>, { id: number }>> } } }) }
// @ts-expect-error 63
{ defineStore({ state: state49, methods: { play(): void { const self = this; self[mark] = 99 } } }) }
// case: 64
{ const self = defineStore({ state: state50, methods: { play(): void {} } }); self[tag] = undefined }
// case: 65
{ defineStore({ state: state51, methods: { score(...rest: (number | undefined)[][]): RegExp { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, RegExp>> } } }) }
// case: 66
{ defineStore({ state: state52, methods: { score(a: string | string[], ...rest: ''[]): readonly number[] { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [string | string[], ...''[]]>> } } }) }
// case: 67
{ const self = defineStore({ state: state53, methods: { score(a: [], b?: string | number, c?: Promise<string>): string { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [[], (string | number)?, Promise<string>?]>> }
// case: 68
{ const self = defineStore({ state: state54, methods: { score(): { readonly at?: string } { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, []>> }
// case: 69
{ const self = defineStore({ state: state55, methods: { score(a: () => void, b: string | null): '' { throw 0 }, play(): void {} } }); type Check = Expect<Equal<ReturnType<typeof self.score>, ''>> }
