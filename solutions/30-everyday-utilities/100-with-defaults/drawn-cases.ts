// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 88885d17e011
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { withDefaults } from './template'

declare const defaults: { 0: string }
declare const defaults2: { port: Date }
declare const defaults3: { 12: boolean }
declare const defaults4: { '': number }
declare const defaults5: { name: boolean }
declare const defaults6: { '': boolean }
declare const defaults7: { '': number[] }
declare const defaults8: { 1: 'A3' | 'A4' }
declare const defaults9: { deck: number }
declare const defaults10: { deck: number[] }
declare const defaults11: { readonly 1: Date }
declare const defaults12: { '': string | null }
declare const defaults13: { 1: number[] }
declare const defaults14: { x: number[] }
declare const defaults15: { deck: Date }
declare const defaults16: { lastStop: string }
declare const defaults17: { '': () => number }
declare const defaults18: { id: [number, number] }
declare const defaults19: {}
const result = withDefaults(defaults19, { })
declare const defaults20: { 'a.b': 'A3' | 'A4'; 0: number }
declare const defaults21: { x: [number, number]; deck: Date }
declare const defaults22: { id: { top: number; left: number } }
declare const defaults23: { 0: Date }
const result2 = withDefaults(defaults23, { })
declare const defaults24: { 1: Date }
const result3 = withDefaults(defaults24, { })
declare const defaults25: { x: Date }
const result4 = withDefaults(defaults25, { })
declare const defaults26: { 1: { top: number; left: number } }
declare const defaults27: { deck: number[]; id: number }
declare const defaults28: { name: string }
const result5 = withDefaults(defaults28, { })
declare const defaults29: { fare: 'A3' | 'A4'; 0: () => number }
declare const defaults30: { readonly 12: Date }
const result6 = withDefaults(defaults30, { })
declare const mark: unique symbol
declare const defaults31: { id: boolean }
const result7 = withDefaults(defaults31, { id: true })
interface Entry {}
declare const defaults32: Entry
const result8 = withDefaults(defaults32, { })
declare const defaults33: { 12: Date }
const result9 = withDefaults(defaults33, { 12: new Date() })
declare const defaults34: { seats: boolean; fare: [number, number]; 'on time': number }
declare const defaults35: { seats: number[]; lastStop: string | null }
declare const defaults36: { length: Date; x: string; '': boolean }
declare const defaults37: { then: number; 0: 'A3' | 'A4' }
const result10 = withDefaults(defaults37, { })
declare const defaults38: { lastStop: number }
const result11 = withDefaults(defaults38, { lastStop: 50 })
declare const defaults39: { 'on time': string; port: number; 12: string }
declare const defaults40: { id: number[]; then: Date }
const result12 = withDefaults(defaults40, { id: [1, 2] })
declare const defaults41: { id: number }
declare const saved: {}
const result13 = withDefaults(defaults41, saved)
declare const defaults42: { length: string; port: string }
const result14 = withDefaults(defaults42, { port: 'A4' })
interface Entry2 { '': number[] }
declare const defaults43: Entry2
const result15 = withDefaults(defaults43, { '': [] })
declare const defaults44: { 'a.b': boolean; 0: string | null }
const result16 = withDefaults(defaults44, { 0: 'blue' })
declare const defaults45: { x: 'A3' | 'A4'; readonly id: number }
const result17 = withDefaults(defaults45, { id: 50 })
interface Entry3 { x: boolean; fare: Date }
declare const defaults46: Entry3
const result18 = withDefaults(defaults46, { })
declare const defaults47: { 12: Date; 1: boolean }
const result19 = withDefaults(defaults47, { 12: new Date(), 1: false })
declare const defaults48: { 12: boolean; length: () => number; 'a.b': string | null }
declare const defaults49: { 1: number[]; port: string }
const result20 = withDefaults(defaults49, { port: '', 1: [1, 2] })
declare const defaults50: { name: string; 12: 'A3' | 'A4' }
const result21 = withDefaults(defaults50, { name: '', 12: 'A3' })
declare const defaults51: { port: () => number; x: number }
const result22 = withDefaults(defaults51, { x: 50, port: () => 7 })
declare const defaults52: { 0: () => number; 'a.b': string; 'on time': number[] }
const result23 = withDefaults(defaults52, { })
declare const defaults53: { readonly 'first-class': number; readonly 'on time': 'A3' | 'A4' }
declare const defaults54: { then: boolean; length: string }
const result24 = withDefaults(defaults54, { length: 'A4', then: false })
declare const defaults55: { 12: Date; length: string; id: [number, number] }
const result25 = withDefaults(defaults55, { id: [1, 2] })
declare const defaults56: { then: number; 'a.b': string | null }
const result26 = withDefaults(defaults56, { 'a.b': 'blue', then: 50 })
declare const defaults57: { id: boolean; seats: () => number }
declare const saved2: { id?: boolean }
const result27 = withDefaults(defaults57, saved2)
interface Entry4 { 0: string; readonly 'a.b': { top: number; left: number }; then: 'A3' | 'A4' }
declare const defaults58: Entry4
declare const defaults59: { 'first-class': string | null; name: () => number }
const result28 = withDefaults(defaults59, saved)
declare const defaults60: { seats: number; id: boolean; name: 'A3' | 'A4' }
const result29 = withDefaults(defaults60, { seats: 0, id: false, name: 'A3' })
declare const defaults61: { 12: string; port: number; readonly deck: boolean }
const result30 = withDefaults(defaults61, { port: 0, 12: 'A4', deck: true })
declare const defaults62: { 'first-class': string | null; 0: number[] }
declare const saved3: { 0: number[] }
const result31 = withDefaults(defaults62, saved3)
declare const defaults63: { 1: Date; 'on time': [number, number]; port: Date }
const result32 = withDefaults(defaults63, { 'on time': [1, 2], 1: new Date() })
interface Entry5 { port: boolean; deck: () => number }
declare const defaults64: Entry5
const result33 = withDefaults(defaults64, { port: false, deck: () => 7 })
interface Entry6 { lastStop: string; 'a.b': [number, number]; 0: boolean }
declare const defaults65: Entry6
const result34 = withDefaults(defaults65, { 0: true })
declare const defaults66: { name: string | null; length: Date; 1: string }
const result35 = withDefaults(defaults66, { name: null, length: new Date(), 1: 'A4' })
declare const defaults67: { readonly fare: string | null; readonly 1: [number, number]; name: number[] }
const result36 = withDefaults(defaults67, { fare: null })
declare const defaults68: { 'first-class': [number, number]; then: string | null }
const result37 = withDefaults(defaults68, { 'first-class': [1, 2], then: null })
declare const defaults69: { then: number; seats: { top: number; left: number } }
const result38 = withDefaults(defaults69, { then: 0, seats: { top: 0, left: 0 } })
declare const defaults70: { '': 'A3' | 'A4'; fare: number; 'first-class': number }
const result39 = withDefaults(defaults70, { '': 'A3', fare: 0, 'first-class': 50 })
interface Entry7 { readonly '': string }
declare const defaults71: Entry7
declare const saved4: { readonly ''?: string }
const result40 = withDefaults(defaults71, saved4)
declare const defaults72: { fare: () => number; readonly length: 'A3' | 'A4'; 'a.b': Date }
const result41 = withDefaults(defaults72, { 'a.b': new Date(), fare: () => 7 })
interface Entry8 { '': [number, number]; 0: { top: number; left: number } }
declare const defaults73: Entry8
const result42 = withDefaults(defaults73, { 0: { top: 0, left: 0 } })
declare const defaults74: { 'on time': () => number; [mark]: string }
const result43 = withDefaults(defaults74, { 'on time': () => 7, [mark]: '' })
declare const defaults75: { then: () => number; 1: 'A3' | 'A4'; deck: number[] }
declare const saved5: { 1?: 'A3' | 'A4'; deck: number[] }
const result44 = withDefaults(defaults75, saved5)
declare const defaults76: { [mark]: Date; 0: number; seats: string }
declare const saved6: { 0?: number }
const result45 = withDefaults(defaults76, saved6)
declare const defaults77: { readonly then: string; deck: { top: number; left: number }; '': boolean }
const result46 = withDefaults(defaults77, { deck: { top: 0, left: 0 }, then: '', '': false })
interface Entry9 { 'a.b': number; 0: [number, number]; 'first-class': () => number }
declare const defaults78: Entry9
const result47 = withDefaults(defaults78, { 'first-class': () => 7, 0: [1, 2], 'a.b': 50 })
declare const defaults79: { port: string | null; lastStop: { top: number; left: number }; readonly deck: number[] }
const result48 = withDefaults(defaults79, { deck: [1, 2], lastStop: { top: 0, left: 0 }, port: 'blue' })

// @ts-expect-error 1
withDefaults(80, {})
// @ts-expect-error 2
withDefaults('A4', {})
// @ts-expect-error 3
withDefaults(defaults, { 0: 4 })
// @ts-expect-error 4
withDefaults(defaults2, { x: 7 })
// @ts-expect-error 5
withDefaults(defaults3, { 12: 0 })
// @ts-expect-error 6
withDefaults(defaults4, { '': null })
// @ts-expect-error 7
withDefaults(defaults5, { '': 7 })
// @ts-expect-error 8
withDefaults(defaults6, { '': null })
// @ts-expect-error 9
withDefaults(defaults7, { port: 7 })
// @ts-expect-error 10
withDefaults(defaults8, { 1: 'A5' })
// @ts-expect-error 11
withDefaults(defaults9, { length: 7 })
// @ts-expect-error 12
withDefaults(defaults10, { deck: 1 })
// @ts-expect-error 13
withDefaults(defaults11, { 1: {} })
// @ts-expect-error 14
withDefaults(defaults12, { '': 7 })
// @ts-expect-error 15
withDefaults(defaults13, { 1: [1, '2'] })
// @ts-expect-error 16
withDefaults(defaults14, { x: [undefined] })
// @ts-expect-error 17
withDefaults(defaults15, { deck: new Date(), 1: 7 })
// @ts-expect-error 18
withDefaults(defaults16, { lastStop: ['A4'] })
// @ts-expect-error 19
withDefaults(defaults17, { '': () => 'seven' })
// @ts-expect-error 20
withDefaults(defaults18, { id: [1, 2, 3] })
type Case21 = Expect<Equal<Debug<typeof result>, {}>>
// @ts-expect-error 22
withDefaults(defaults20, { 0: '50' })
// @ts-expect-error 23
withDefaults(defaults21, { x: [1] })
// @ts-expect-error 24
withDefaults(defaults22, { id: {} })
type Case25 = Expect<Equal<Debug<typeof result2>, { 0: Date }>>
type Case26 = Expect<Equal<Debug<typeof result3>, { 1: Date }>>
type Case27 = Expect<Equal<Debug<typeof result4>, { x: Date }>>
// @ts-expect-error 28
withDefaults(defaults26, { 1: { top: 0 } })
// @ts-expect-error 29
withDefaults(defaults27, { deck: [1, '2'], id: 0 })
type Case30 = Expect<Equal<Debug<typeof result5>, { name: string }>>
// @ts-expect-error 31
withDefaults(defaults29, { fare: 'A3', 0: 7 })
type Case32 = Expect<Equal<Debug<typeof result6>, { readonly 12: Date }>>
// @ts-expect-error 33
withDefaults(defaults13, { [mark]: 7 })
type Case34 = Expect<Equal<Debug<typeof result7>, { id: boolean }>>
type Case35 = Expect<Equal<Debug<typeof result8>, {}>>
type Case36 = Expect<Equal<Debug<typeof result9>, { 12: Date }>>
// @ts-expect-error 37
withDefaults(defaults34, { x: 7 })
// @ts-expect-error 38
withDefaults(defaults35, { seats: [], lastStop: 7 })
// @ts-expect-error 39
withDefaults(defaults36, { length: {}, '': true, x: '' })
type Case40 = Expect<Equal<Debug<typeof result10>, { then: number; 0: 'A3' | 'A4' }>>
type Case41 = Expect<Equal<Debug<typeof result11>, { lastStop: number }>>
// @ts-expect-error 42
withDefaults(defaults39, { 12: '', port: 50, then: 7 })
type Case43 = Expect<Equal<Debug<typeof result12>, { id: number[]; then: Date }>>
type Case44 = Expect<Equal<Debug<typeof result13>, { id: number }>>
type Case45 = Expect<Equal<Debug<typeof result14>, { length: string; port: string }>>
type Case46 = Expect<Equal<Debug<typeof result15>, { '': number[] }>>
type Case47 = Expect<Equal<Debug<typeof result16>, { 'a.b': boolean; 0: string | null }>>
type Case48 = Expect<Equal<Debug<typeof result17>, { x: 'A3' | 'A4'; readonly id: number }>>
type Case49 = Expect<Equal<Debug<typeof result18>, { x: boolean; fare: Date }>>
type Case50 = Expect<Equal<Debug<typeof result19>, { 12: Date; 1: boolean }>>
// @ts-expect-error 51
withDefaults(defaults48, { 'a.b': 7, length: () => 7 })
type Case52 = Expect<Equal<Debug<typeof result20>, { 1: number[]; port: string }>>
type Case53 = Expect<Equal<Debug<typeof result21>, { name: string; 12: 'A3' | 'A4' }>>
type Case54 = Expect<Equal<Debug<typeof result22>, { port: () => number; x: number }>>
type Case55 = Expect<Equal<Debug<typeof result23>, { 0: () => number; 'a.b': string; 'on time': number[] }>>
// @ts-expect-error 56
withDefaults(defaults53, { 'first-class': 0, then: 7 })
type Case57 = Expect<Equal<Debug<typeof result24>, { then: boolean; length: string }>>
type Case58 = Expect<Equal<Debug<typeof result25>, { 12: Date; length: string; id: [number, number] }>>
type Case59 = Expect<Equal<Debug<typeof result26>, { then: number; 'a.b': string | null }>>
type Case60 = Expect<Equal<Debug<typeof result27>, { id: boolean; seats: () => number }>>
// @ts-expect-error 61
withDefaults(defaults58, { then: 'A5' })
type Case62 = Expect<Equal<Debug<typeof result28>, { 'first-class': string | null; name: () => number }>>
type Case63 = Expect<Equal<Debug<typeof result29>, { seats: number; id: boolean; name: 'A3' | 'A4' }>>
type Case64 = Expect<Equal<Debug<typeof result30>, { 12: string; port: number; readonly deck: boolean }>>
type Case65 = Expect<Equal<Debug<typeof result31>, { 'first-class': string | null; 0: number[] }>>
type Case66 = Expect<Equal<Debug<typeof result32>, { 1: Date; 'on time': [number, number]; port: Date }>>
type Case67 = Expect<Equal<Debug<typeof result33>, { port: boolean; deck: () => number }>>
type Case68 = Expect<Equal<Debug<typeof result34>, { lastStop: string; 'a.b': [number, number]; 0: boolean }>>
type Case69 = Expect<Equal<Debug<typeof result35>, { name: string | null; length: Date; 1: string }>>
type Case70 = Expect<Equal<Debug<typeof result36>, { readonly fare: string | null; readonly 1: [number, number]; name: number[] }>>
type Case71 = Expect<Equal<Debug<typeof result37>, { 'first-class': [number, number]; then: string | null }>>
type Case72 = Expect<Equal<Debug<typeof result38>, { then: number; seats: { top: number; left: number } }>>
type Case73 = Expect<Equal<Debug<typeof result39>, { '': 'A3' | 'A4'; fare: number; 'first-class': number }>>
type Case74 = Expect<Equal<Debug<typeof result40>, { readonly '': string }>>
type Case75 = Expect<Equal<Debug<typeof result41>, { fare: () => number; readonly length: 'A3' | 'A4'; 'a.b': Date }>>
type Case76 = Expect<Equal<Debug<typeof result42>, { '': [number, number]; 0: { top: number; left: number } }>>
type Case77 = Expect<Equal<Debug<typeof result43>, { 'on time': () => number; [mark]: string }>>
type Case78 = Expect<Equal<Debug<typeof result44>, { then: () => number; 1: 'A3' | 'A4'; deck: number[] }>>
type Case79 = Expect<Equal<Debug<typeof result45>, { [mark]: Date; 0: number; seats: string }>>
type Case80 = Expect<Equal<Debug<typeof result46>, { readonly then: string; deck: { top: number; left: number }; '': boolean }>>
type Case81 = Expect<Equal<Debug<typeof result47>, { 'a.b': number; 0: [number, number]; 'first-class': () => number }>>
type Case82 = Expect<Equal<Debug<typeof result48>, { port: string | null; lastStop: { top: number; left: number }; readonly deck: number[] }>>
