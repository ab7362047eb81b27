// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1d6e94ddb09b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { withDefaults } from './template'

declare const defaults: { 12: boolean }
declare const defaults2: { '': number }
declare const defaults3: { name: boolean }
declare const defaults4: { then: string }
declare const defaults5: { 1: 'A3' | 'A4' }
declare const defaults6: { readonly 1: Date }
declare const defaults7: { then: number[] }
declare const defaults8: { fare: number[] }
declare const defaults9: { readonly 0: () => number }
declare const defaults10: { '': () => number }
declare const defaults11: { readonly deck: string }
declare const defaults12: { readonly 1: number[] }
declare const defaults13: { 'a.b': 'A3' | 'A4'; 0: number }
declare const defaults14: { x: { top: number; left: number } }
declare const defaults15: { name: number; 12: boolean }
declare const defaults16: { x: [number, number]; 'on time': string }
declare const defaults17: { 1: { top: number; left: number } }
declare const defaults18: { then: number; '': string | null }
declare const defaults19: { name: string }
const result = withDefaults(defaults19, { })
interface Entry {}
declare const defaults20: Entry
const result2 = withDefaults(defaults20, { })
declare const defaults21: { then: string; fare: Date }
declare const defaults22: { x: 'A3' | 'A4' }
const result3 = withDefaults(defaults22, { x: 'A3' })
declare const defaults23: { 12: Date }
const result4 = withDefaults(defaults23, { 12: new Date() })
declare const defaults24: { '': number; deck: number[] }
const result5 = withDefaults(defaults24, { })
declare const defaults25: { seats: number[]; lastStop: string | null }
declare const defaults26: { length: Date; x: string; '': boolean }
declare const defaults27: { lastStop: number }
const result6 = withDefaults(defaults27, { lastStop: 50 })
declare const defaults28: { 'on time': string; port: number; 12: string }
declare const defaults29: { length: [number, number]; x: Date; id: [number, number] }
declare const defaults30: { id: number }
declare const saved: {}
const result7 = withDefaults(defaults30, saved)
declare const defaults31: { deck: { top: number; left: number }; 12: number; 0: string }
interface Entry2 { 12: 'A3' | 'A4' }
declare const defaults32: Entry2
const result8 = withDefaults(defaults32, { })
declare const defaults33: { name: boolean; 1: 'A3' | 'A4'; seats: () => number }
declare const defaults34: { length: string; port: string }
const result9 = withDefaults(defaults34, { port: 'A4' })
interface Entry3 { '': number[] }
declare const defaults35: Entry3
const result10 = withDefaults(defaults35, { '': [] })
declare const defaults36: { 'a.b': boolean; 0: string | null }
const result11 = withDefaults(defaults36, { 0: 'blue' })
declare const mark: unique symbol
declare const defaults37: { seats: string | null }
interface Entry4 { x: boolean; fare: Date }
declare const defaults38: Entry4
const result12 = withDefaults(defaults38, { })
declare const defaults39: { 12: boolean; length: () => number; 'a.b': string | null }
declare const defaults40: { 1: number[]; port: string }
const result13 = withDefaults(defaults40, { port: '', 1: [1, 2] })
declare const defaults41: { 0: () => number; 'a.b': string; 'on time': number[] }
const result14 = withDefaults(defaults41, { })
declare const defaults42: { 12: string | null; seats: string }
const result15 = withDefaults(defaults42, { seats: '', 12: null })
declare const defaults43: { deck: string | null; x: boolean }
const result16 = withDefaults(defaults43, { deck: 'blue', x: false })
declare const defaults44: { then: boolean; length: string }
const result17 = withDefaults(defaults44, { length: 'A4', then: false })
interface Entry5 { deck: Date; id: boolean; 0: number }
declare const defaults45: Entry5
declare const defaults46: { 0: [number, number]; deck: string; then: 'A3' | 'A4' }
const result18 = withDefaults(defaults46, { deck: '' })
declare const defaults47: { deck: number[]; [mark]: Date; 'first-class': Date }
declare const defaults48: { name: () => number }
declare const saved2: { name: () => number }
const result19 = withDefaults(defaults48, saved2)
declare const defaults49: { readonly deck: number[]; id: [number, number] }
const result20 = withDefaults(defaults49, { deck: [], id: [1, 2] })
declare const defaults50: { id: number; x: Date }
declare const saved3: { x: Date; id?: number }
const result21 = withDefaults(defaults50, saved3)
declare const defaults51: { 'on time': number[]; '': boolean }
declare const saved4: { '': boolean }
const result22 = withDefaults(defaults51, saved4)
declare const defaults52: { id: Date; fare: { top: number; left: number } }
const result23 = withDefaults(defaults52, { fare: { top: 0, left: 0 } })
declare const defaults53: { id: boolean; seats: () => number }
declare const saved5: { id?: boolean }
const result24 = withDefaults(defaults53, saved5)
declare const defaults54: { seats: number; id: boolean; name: 'A3' | 'A4' }
const result25 = withDefaults(defaults54, { seats: 0, id: false, name: 'A3' })
declare const tag: unique symbol
declare const defaults55: { 0: string; [tag]: Date }
const result26 = withDefaults(defaults55, saved)
declare const defaults56: { '': [number, number]; then: Date; 1: boolean }
const result27 = withDefaults(defaults56, { then: new Date(), 1: true, '': [1, 2] })
declare const defaults57: { name: string | null; length: Date; 1: string }
const result28 = withDefaults(defaults57, { name: null, length: new Date(), 1: 'A4' })
declare const defaults58: { readonly fare: string | null; readonly 1: [number, number]; name: number[] }
const result29 = withDefaults(defaults58, { fare: null })
declare const defaults59: { 'first-class': [number, number]; then: string | null }
const result30 = withDefaults(defaults59, { 'first-class': [1, 2], then: null })
declare const defaults60: { '': 'A3' | 'A4'; fare: number; 'first-class': number }
const result31 = withDefaults(defaults60, { '': 'A3', fare: 0, 'first-class': 50 })
declare const defaults61: { [tag]: string | null; 1: number; readonly id: number }
const result32 = withDefaults(defaults61, { id: 0 })
declare const defaults62: { length: number[]; id: () => number; 'first-class': Date }
const result33 = withDefaults(defaults62, { 'first-class': new Date(), length: [] })
declare const defaults63: { fare: () => number; readonly length: 'A3' | 'A4'; 'a.b': Date }
const result34 = withDefaults(defaults63, { 'a.b': new Date(), fare: () => 7 })
declare const defaults64: { then: { top: number; left: number }; 0: boolean; port: number }
const result35 = withDefaults(defaults64, { then: { top: 0, left: 0 }, 0: false })
interface Entry6 { '': [number, number]; 0: { top: number; left: number } }
declare const defaults65: Entry6
const result36 = withDefaults(defaults65, { 0: { top: 0, left: 0 } })
declare const defaults66: { readonly [tag]: () => number; fare: number }
const result37 = withDefaults(defaults66, { fare: 50, [tag]: () => 7 })
declare const defaults67: { then: () => number; 1: 'A3' | 'A4'; deck: number[] }
declare const saved6: { 1?: 'A3' | 'A4'; deck: number[] }
const result38 = withDefaults(defaults67, saved6)
declare const defaults68: { [mark]: Date; 0: number; seats: string }
declare const saved7: { 0?: number }
const result39 = withDefaults(defaults68, saved7)
declare const defaults69: { readonly then: string; deck: { top: number; left: number }; '': boolean }
const result40 = withDefaults(defaults69, { deck: { top: 0, left: 0 }, then: '', '': false })
declare const defaults70: { lastStop: number; 12: string; readonly 'a.b': boolean }
declare const saved8: { readonly 'a.b'?: boolean; lastStop?: number }
const result41 = withDefaults(defaults70, saved8)
interface Entry7 { 'a.b': number; 0: [number, number]; 'first-class': () => number }
declare const defaults71: Entry7
const result42 = withDefaults(defaults71, { 'first-class': () => 7, 0: [1, 2], 'a.b': 50 })
declare const defaults72: { port: string | null; lastStop: { top: number; left: number }; readonly deck: number[] }
const result43 = withDefaults(defaults72, { deck: [1, 2], lastStop: { top: 0, left: 0 }, port: 'blue' })

// @ts-expect-error 1
withDefaults(80, {})
// @ts-expect-error 2
withDefaults('A4', {})
// @ts-expect-error 3
withDefaults(defaults, { 12: 0 })
// @ts-expect-error 4
withDefaults(defaults2, { '': null })
// @ts-expect-error 5
withDefaults(defaults3, { '': 7 })
// @ts-expect-error 6
withDefaults(defaults4, { then: 4 })
// @ts-expect-error 7
withDefaults(defaults5, { 1: 'A5' })
// @ts-expect-error 8
withDefaults(defaults6, { 1: {} })
// @ts-expect-error 9
withDefaults(defaults7, { then: 1 })
// @ts-expect-error 10
withDefaults(defaults8, { fare: [1, '2'] })
// @ts-expect-error 11
withDefaults(defaults9, { 0: 7 })
// @ts-expect-error 12
withDefaults(defaults10, { '': () => 'seven' })
// @ts-expect-error 13
withDefaults(defaults11, { deck: ['A4'] })
// @ts-expect-error 14
withDefaults(defaults12, { 1: [undefined] })
// @ts-expect-error 15
withDefaults(defaults13, { 0: '50' })
// @ts-expect-error 16
withDefaults(defaults14, { x: {} })
// @ts-expect-error 17
withDefaults(defaults15, { 12: null, name: 0 })
// @ts-expect-error 18
withDefaults(defaults16, { x: [1] })
// @ts-expect-error 19
withDefaults(defaults17, { 1: { top: 0 } })
// @ts-expect-error 20
withDefaults(defaults18, { 1: 7, '': null })
type Case21 = Expect<Equal<Debug<typeof result>, { name: string }>>
type Case22 = Expect<Equal<Debug<typeof result2>, {}>>
// @ts-expect-error 23
withDefaults(defaults21, { then: '', fare: new Date(), id: 7 })
type Case24 = Expect<Equal<Debug<typeof result3>, { x: 'A3' | 'A4' }>>
type Case25 = Expect<Equal<Debug<typeof result4>, { 12: Date }>>
type Case26 = Expect<Equal<Debug<typeof result5>, { '': number; deck: number[] }>>
// @ts-expect-error 27
withDefaults(defaults25, { seats: [], lastStop: 7 })
// @ts-expect-error 28
withDefaults(defaults26, { length: {}, '': true, x: '' })
type Case29 = Expect<Equal<Debug<typeof result6>, { lastStop: number }>>
// @ts-expect-error 30
withDefaults(defaults28, { 12: '', port: 50, then: 7 })
// @ts-expect-error 31
withDefaults(defaults29, { id: [1, 2, 3] })
type Case32 = Expect<Equal<Debug<typeof result7>, { id: number }>>
// @ts-expect-error 33
withDefaults(defaults31, { 12: 0, then: 7 })
type Case34 = Expect<Equal<Debug<typeof result8>, { 12: 'A3' | 'A4' }>>
// @ts-expect-error 35
withDefaults(defaults33, { seats: () => 7, 1: 'A5' })
type Case36 = Expect<Equal<Debug<typeof result9>, { length: string; port: string }>>
type Case37 = Expect<Equal<Debug<typeof result10>, { '': number[] }>>
type Case38 = Expect<Equal<Debug<typeof result11>, { 'a.b': boolean; 0: string | null }>>
// @ts-expect-error 39
withDefaults(defaults37, { [mark]: 7, seats: 'blue' })
type Case40 = Expect<Equal<Debug<typeof result12>, { x: boolean; fare: Date }>>
// @ts-expect-error 41
withDefaults(defaults39, { 'a.b': 7, length: () => 7 })
type Case42 = Expect<Equal<Debug<typeof result13>, { 1: number[]; port: string }>>
type Case43 = Expect<Equal<Debug<typeof result14>, { 0: () => number; 'a.b': string; 'on time': number[] }>>
type Case44 = Expect<Equal<Debug<typeof result15>, { 12: string | null; seats: string }>>
type Case45 = Expect<Equal<Debug<typeof result16>, { deck: string | null; x: boolean }>>
type Case46 = Expect<Equal<Debug<typeof result17>, { then: boolean; length: string }>>
// @ts-expect-error 47
withDefaults(defaults45, { id: true, deck: new Date(), 0: null })
type Case48 = Expect<Equal<Debug<typeof result18>, { 0: [number, number]; deck: string; then: 'A3' | 'A4' }>>
// @ts-expect-error 49
withDefaults(defaults47, { deck: [1, '2'] })
type Case50 = Expect<Equal<Debug<typeof result19>, { name: () => number }>>
type Case51 = Expect<Equal<Debug<typeof result20>, { readonly deck: number[]; id: [number, number] }>>
type Case52 = Expect<Equal<Debug<typeof result21>, { id: number; x: Date }>>
type Case53 = Expect<Equal<Debug<typeof result22>, { 'on time': number[]; '': boolean }>>
type Case54 = Expect<Equal<Debug<typeof result23>, { id: Date; fare: { top: number; left: number } }>>
type Case55 = Expect<Equal<Debug<typeof result24>, { id: boolean; seats: () => number }>>
type Case56 = Expect<Equal<Debug<typeof result25>, { seats: number; id: boolean; name: 'A3' | 'A4' }>>
type Case57 = Expect<Equal<Debug<typeof result26>, { 0: string; [tag]: Date }>>
type Case58 = Expect<Equal<Debug<typeof result27>, { '': [number, number]; then: Date; 1: boolean }>>
type Case59 = Expect<Equal<Debug<typeof result28>, { name: string | null; length: Date; 1: string }>>
type Case60 = Expect<Equal<Debug<typeof result29>, { readonly fare: string | null; readonly 1: [number, number]; name: number[] }>>
type Case61 = Expect<Equal<Debug<typeof result30>, { 'first-class': [number, number]; then: string | null }>>
type Case62 = Expect<Equal<Debug<typeof result31>, { '': 'A3' | 'A4'; fare: number; 'first-class': number }>>
type Case63 = Expect<Equal<Debug<typeof result32>, { [tag]: string | null; 1: number; readonly id: number }>>
type Case64 = Expect<Equal<Debug<typeof result33>, { length: number[]; id: () => number; 'first-class': Date }>>
type Case65 = Expect<Equal<Debug<typeof result34>, { fare: () => number; readonly length: 'A3' | 'A4'; 'a.b': Date }>>
type Case66 = Expect<Equal<Debug<typeof result35>, { then: { top: number; left: number }; 0: boolean; port: number }>>
type Case67 = Expect<Equal<Debug<typeof result36>, { '': [number, number]; 0: { top: number; left: number } }>>
type Case68 = Expect<Equal<Debug<typeof result37>, { readonly [tag]: () => number; fare: number }>>
type Case69 = Expect<Equal<Debug<typeof result38>, { then: () => number; 1: 'A3' | 'A4'; deck: number[] }>>
type Case70 = Expect<Equal<Debug<typeof result39>, { [mark]: Date; 0: number; seats: string }>>
type Case71 = Expect<Equal<Debug<typeof result40>, { readonly then: string; deck: { top: number; left: number }; '': boolean }>>
type Case72 = Expect<Equal<Debug<typeof result41>, { lastStop: number; 12: string; readonly 'a.b': boolean }>>
type Case73 = Expect<Equal<Debug<typeof result42>, { 'a.b': number; 0: [number, number]; 'first-class': () => number }>>
type Case74 = Expect<Equal<Debug<typeof result43>, { port: string | null; lastStop: { top: number; left: number }; readonly deck: number[] }>>
