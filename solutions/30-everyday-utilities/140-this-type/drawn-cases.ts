// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3718f1f89079
import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

declare const state: { 1?: RegExp }
declare const state2: { deck: '' }
declare const state3: { state: 7 }
declare const state4: { 0?: symbol }
declare const state5: { id?: [] }
declare const state6: { 0: string[] }
declare const state7: { methods: 7 }
declare const state8: { 1: string[] }
declare const state9: { 0: string | null }
declare const state10: { fare?: ''; length: 0 }
declare const state11: { fare: Date }
declare const state12: { name: [] }
declare const state13: { seats: '' }
declare const state14: { x: 'day' | 'night' }
declare const state15: { 'a.b'?: string | number }
declare const state16: { then?: RegExp; '': 7 }
declare const state17: { lastStop: { length: number } }
declare const state18: { lastStop?: number }
declare const state19: { 12: number | undefined; state: 7 }
declare const state20: { deck?: Date | null | undefined }
declare const state21: { port: []; deck: string | number }
declare const state22: { id: () => void; state: 7 }
declare const state23: { name?: number; length: () => void }
declare const state24: { 'on time'?: Date; name?: [] }
declare const state25: { x: Date | null | undefined; methods: 7 }
declare const state26: { 'first-class'?: bigint; id: boolean }
declare const state27: { 1: [] }
declare const state28: { port?: 'Oban'; methods: 7 }
declare const state29: { 'first-class': false; methods: 7 }
declare const state30: { name: readonly number[]; 0: (id: number) => string }
declare const state31: { 12: 'day' | 'night'; 1: string | null; state: 7 }
declare const mark: unique symbol
declare const state32: { [mark]: Promise<string> }
declare const state33: { x?: null }
declare const tag: unique symbol
declare const state34: { 'a.b': 7; [tag]: null }
declare const state35: { 12: string }
declare const state36: { [tag]?: readonly number[] }
interface Entry { name?: undefined; state: 7 }
declare const state37: Entry
declare const state38: { 12: ''; '': RegExp; then?: (id: number) => string }
declare const state39: { 'on time': string }
declare const state40: { seats: [string, number]; 1: true; fare: readonly [7] }
declare const state41: { 'on time': []; 'a.b': readonly number[]; length: false; state: 7 }
declare const state42: { then?: (number | undefined)[] }
declare const state43: { seats: undefined; 0: Date; methods: 7 }
declare const state44: { 0: undefined; methods: 7 }
interface Entry2 { deck: readonly number[]; 1: 7; ''?: readonly number[] }
declare const state45: Entry2
declare const state46: { [mark]: Date; 'a.b'?: Date | null | undefined }
declare const state47: { id: () => void; 12: bigint; 'a.b': RegExp }
declare const state48: { name?: 'Oban'; 'a.b'?: number; [tag]: 'day' | 'night' }
declare const state49: { [tag]?: readonly number[]; fare: 'day' | 'night' }
declare const state50: { 'a.b': Date | null | undefined; 12?: Map<string, number>; '': readonly number[]; methods: 7 }
declare const state51: { deck: Map<string, number>; x: number }
declare const state52: { x: RegExp; 'on time': [string, number]; methods: 7 }
declare const state53: { name: symbol; fare?: { length: number }; state: 7 }
declare const state54: { id?: [string, number] }
declare const state55: { 'first-class': null; '': string; methods: 7 }
interface Entry3 { 12: RegExp; deck?: number | undefined; 'first-class'?: Date | null | undefined; state: 7 }
declare const state56: Entry3
declare const state57: { 'on time'?: { id: number }; 0: readonly [7]; port?: undefined }
declare const state58: { deck: 0; x?: bigint }
declare const state59: { length: { readonly at?: string }; 'a.b'?: string | number; fare: Map<string, number>; methods: 7 }
declare const state60: { deck?: false; '': 7; 'first-class'?: boolean }
declare const state61: { 1?: { readonly at?: string } }
interface Entry4 { [mark]: Map<string, number>; lastStop?: (id: number) => string }
declare const state62: Entry4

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
{ const self = defineStore({ state: state7, methods: { play(): void {} } }); self['methods'] = 99 }
// @ts-expect-error 8
{ defineStore({ state: state6, methods: { play(): void { const self = this; self[0] = null } } }) }
// case: 9
{ defineStore({ state: state, methods: { play(): void { const self = this; self[1] = state[1] } } }) }
// case: 10
{ defineStore({ state: state8, methods: { play(): void { const self = this; self[1] = state8[1] } } }) }
// case: 11
{ defineStore({ state: state9, methods: { play(): void { const self = this; self[0] = null } } }) }
// @ts-expect-error 12
{ defineStore({ state: state7, methods: { play(): void { const self = this; self['methods'] = 99 } } }) }
// @ts-expect-error 13
{ const self = defineStore({ state: state10, methods: { play(): void {} } }); self['fare'] = 99 }
// case: 14
{ const self = defineStore({ state: state11, methods: { play(): void {} } }); self['fare'] = state11['fare'] }
// @ts-expect-error 15
{ defineStore({ state: state12, methods: { play(): void { const self = this; self['name'] = undefined } } }) }
// @ts-expect-error 16
{ defineStore({ state: state13, methods: { play(): void { const self = this; self['seats'] = undefined } } }) }
// case: 17
{ const self = defineStore({ state: state14, methods: { play(): void {} } }); self['x'] = state14['x'] }
// case: 18
{ defineStore({ state: state3, methods: { play(): void { const self = this; self['state'] = state3['state'] } } }) }
// case: 19
{ defineStore({ state: state15, methods: { play(): void { const self = this; self['a.b'] = 99 } } }) }
// case: 20
{ defineStore({ state: state13, methods: { play(): void { const self = this; self['seats'] = state13['seats'] } } }) }
// case: 21
{ const self = defineStore({ state: state16, methods: { play(): void {} } }); self['then'] = state16['then'] }
// @ts-expect-error 22
{ const self = defineStore({ state: state17, methods: { play(): void {} } }); self['lastStop'] = 99 }
// case: 23
{ defineStore({ state: state18, methods: { play(): void { const self = this; self['lastStop'] = undefined } } }) }
// @ts-expect-error 24
{ const self = defineStore({ state: state19, methods: { play(): void {} } }); self['state'] = null }
// case: 25
{ const self = defineStore({ state: state20, methods: { play(): void {} } }); self['deck'] = undefined }
// case: 26
{ defineStore({ state: state21, methods: { play(): void { const self = this; self['deck'] = 99 } } }) }
// @ts-expect-error 27
{ defineStore({ state: state22, methods: { play(): void { const self = this; self['state'] = undefined } } }) }
// case: 28
{ defineStore({ state: state23, methods: { play(): void { const self = this; self['name'] = 99 } } }) }
// case: 29
{ defineStore({ state: state24, methods: { play(): void { const self = this; self['name'] = undefined } } }) }
// @ts-expect-error 30
{ defineStore({ state: state25, methods: { play(): void { const self = this; self['x'] = 99 } } }) }
// case: 31
{ const self = defineStore({ state: state26, methods: { play(): void {} } }); self['id'] = state26['id'] }
// case: 32
{ const self = defineStore({ state: state27, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 1>> }
// case: 33
{ defineStore({ state: state28, methods: { play(): void { const self = this; self['methods'] = state28['methods'] } } }) }
// case: 34
{ const self = defineStore({ state: state29, methods: { play(): void {} } }); self['methods'] = state29['methods'] }
// @ts-expect-error 35
{ const self = defineStore({ state: state30, methods: { play(): void {} } }); self['name'] = null }
// case: 36
{ defineStore({ state: state31, methods: { play(): void { const self = this; self[1] = state31[1] } } }) }
// @ts-expect-error 37
{ const self = defineStore({ state: state32, methods: { play(): void {} } }); self[mark] = 99 }
// case: 38
{ const self = defineStore({ state: state33, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'x'>, { x?: null }>> }
// @ts-expect-error 39
{ const self = defineStore({ state: state34, methods: { play(): void {} } }); self['a.b'] = null }
// case: 40
{ const self = defineStore({ state: state35, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 12>, { 12: string }>> }
// @ts-expect-error 41
{ defineStore({ state: state36, methods: { play(): void { const self = this; self[tag] = 99 } } }) }
// case: 42
{ const self = defineStore({ state: state37, methods: { play(): void {} } }); self['state'] = state37['state'] }
// case: 43
{ defineStore({ state: state38, methods: { play(): void { const self = this; self['then'] = undefined } } }) }
// case: 44
{ const self = defineStore({ state: state39, methods: { play(): void {} } }); type Check = Expect<Equal<keyof typeof self, 'play' | 'on time'>> }
// case: 45
{ defineStore({ state: state40, methods: { play(): void { const self = this; self['fare'] = state40['fare'] } } }) }
// case: 46
{ const self = defineStore({ state: state41, methods: { play(): void {} } }); self['state'] = state41['state'] }
// case: 47
{ defineStore({ state: state42, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 'then'>> } } }) }
// case: 48
{ const self = defineStore({ state: state43, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 0>, { 0: Date }>> }
// case: 49
{ defineStore({ state: state44, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 0 | 'methods'>> } } }) }
// case: 50
{ defineStore({ state: state45, methods: { play(): void { const self = this; self[''] = state45[''] } } }) }
// case: 51
{ const self = defineStore({ state: state46, methods: { play(): void {} } }); self[mark] = state46[mark] }
// case: 52
{ const self = defineStore({ state: state47, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 12>, { 12: bigint }>> }
// case: 53
{ defineStore({ state: state3, methods: { score(): string[] { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, []>> } } }) }
// case: 54
{ defineStore({ state: state48, methods: { play(): void { const self = this; self['a.b'] = 99 } } }) }
// case: 55
{ defineStore({ state: state49, methods: { play(): void { const self = this; self[tag] = state49[tag] } } }) }
// case: 56
{ const self = defineStore({ state: state50, methods: { play(): void {} } }); self['a.b'] = undefined }
// case: 57
{ const self = defineStore({ state: state51, methods: { score(): '' { throw 0 }, play(): void {} } }); type Check = Expect<Equal<ReturnType<typeof self.score>, ''>> }
// case: 58
{ const self = defineStore({ state: state52, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'methods'>, { methods: 7 }>> }
// case: 59
{ defineStore({ state: state53, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'state'>, { state: 7 }>> } } }) }
// case: 60
{ defineStore({ state: state54, methods: { score(a: boolean): false { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, false>> } } }) }
// case: 61
{ defineStore({ state: state55, methods: { play(): void { const self = this; type Check = Expect<Equal<keyof typeof self, 'play' | 'first-class' | '' | 'methods'>> } } }) }
// @ts-expect-error 62
{ defineStore({ state: state56, methods: { play(): void { const self = this; self['first-class'] = 99 } } }) }
// case: 63
{ defineStore({ state: state57, methods: { play(): void { const self = this; type Check = Expect<Equal<Pick<typeof self, 'on time'>, { 'on time'?: { id: number } }>> } } }) }
// case: 64
{ const self = defineStore({ state: state58, methods: { score(a?: 0, ...rest: undefined[]): Promise<string> { throw 0 }, play(): void {} } }); type Check = Expect<Equal<Parameters<typeof self.score>, [0?, ...undefined[]]>> }
// case: 65
{ const self = defineStore({ state: state59, methods: { play(): void {} } }); type Check = Expect<Equal<Pick<typeof self, 'methods'>, { methods: 7 }>> }
// case: 66
{ defineStore({ state: state60, methods: { score(a: () => void, b: { length: number }): Date { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<ReturnType<typeof self.score>, Date>> } } }) }
// case: 67
{ defineStore({ state: state61, methods: { play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [...Promise<string>[]]>> }, score(...rest: Promise<string>[]): (id: number) => string { throw 0 } } }) }
// case: 68
{ defineStore({ state: state62, methods: { score(a?: (number | undefined)[], b?: (id: number) => string): { id: number } { throw 0 }, play(): void { const self = this; type Check = Expect<Equal<Parameters<typeof self.score>, [(number | undefined)[]?, ((id: number) => string)?]>> } } }) }
