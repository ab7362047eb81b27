// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 70c24405d43d
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { withDefaults } from './template'

declare const defaults: { 0: string }
declare const defaults2: { port: Date }
declare const defaults3: { 12: boolean }
declare const defaults4: { 0: boolean }
declare const defaults5: { '': number }
declare const defaults6: { name: boolean }
declare const defaults7: { then: string }
declare const defaults8: { 1: 'A3' | 'A4' }
declare const defaults9: { deck: number }
declare const defaults10: { readonly 1: Date }
declare const defaults11: { then: number[] }
declare const defaults12: { x: 'A3' | 'A4' }
declare const defaults13: { 'a.b': () => number }
declare const defaults14: { 1: number[] }
declare const defaults15: { x: [number, number] }
declare const defaults16: { fare: number[] }
declare const defaults17: { readonly 1: () => number }
declare const defaults18: { readonly '': string }
declare const defaults19: { 12: () => number }
declare const defaults20: { id: [number, number] }
declare const defaults21: {}
const result = withDefaults(defaults21, { })
declare const defaults22: { 'a.b': 'A3' | 'A4'; 0: number }
declare const defaults23: { x: { top: number; left: number } }
declare const defaults24: { 0: Date }
const result2 = withDefaults(defaults24, { })
declare const defaults25: { 1: Date }
const result3 = withDefaults(defaults25, { })
declare const defaults26: { name: number; 12: boolean }
declare const defaults27: { x: Date }
const result4 = withDefaults(defaults27, { })
declare const defaults28: { 1: { top: number; left: number } }
declare const defaults29: { name: number }
const result5 = withDefaults(defaults29, { })
declare const defaults30: { fare: 'A3' | 'A4'; 0: () => number }
const result6 = withDefaults(defaults10, { })
declare const defaults31: { 12: number[] }
const result7 = withDefaults(defaults31, { 12: [] })
declare const defaults32: { id: boolean }
const result8 = withDefaults(defaults32, { id: true })
interface Entry {}
declare const defaults33: Entry
const result9 = withDefaults(defaults33, { })
declare const defaults34: { then: string; fare: Date }
declare const defaults35: { seats: boolean; fare: [number, number]; 'on time': number }
declare const defaults36: { seats: number[]; lastStop: string | null }
declare const defaults37: { then: Date; 'on time': Date }
const result10 = withDefaults(defaults37, { })
declare const defaults38: { lastStop: number }
const result11 = withDefaults(defaults38, { lastStop: 50 })
declare const defaults39: { 'on time': string; port: number; 12: string }
interface Entry2 { '': number[] }
declare const defaults40: Entry2
const result12 = withDefaults(defaults40, { '': [] })
declare const defaults41: { 'a.b': boolean; 0: string | null }
const result13 = withDefaults(defaults41, { 0: 'blue' })
declare const mark: unique symbol
declare const defaults42: { seats: string | null }
declare const defaults43: { 1: boolean; '': Date; fare: [number, number] }
const result14 = withDefaults(defaults43, { })
declare const defaults44: { 12: boolean; length: () => number; 'a.b': string | null }
declare const defaults45: { 1: number[]; port: string }
const result15 = withDefaults(defaults45, { port: '', 1: [1, 2] })
declare const defaults46: { seats: string; port: { top: number; left: number }; 'a.b': string }
declare const defaults47: { port: () => number; x: number }
const result16 = withDefaults(defaults47, { x: 50, port: () => 7 })
declare const defaults48: { 0: boolean; readonly 'on time': () => number }
const result17 = withDefaults(defaults48, { 0: false })
declare const defaults49: { deck: string | null; x: boolean }
const result18 = withDefaults(defaults49, { deck: 'blue', x: false })
declare const defaults50: { fare: Date; then: boolean }
const result19 = withDefaults(defaults50, { then: true, fare: new Date() })
declare const defaults51: { then: boolean; length: string }
const result20 = withDefaults(defaults51, { length: 'A4', then: false })
interface Entry3 { deck: Date; id: boolean; 0: number }
declare const defaults52: Entry3
declare const defaults53: { 12: Date; length: string; id: [number, number] }
const result21 = withDefaults(defaults53, { id: [1, 2] })
declare const defaults54: { '': 'A3' | 'A4' }
declare const saved: { '': 'A3' | 'A4' }
const result22 = withDefaults(defaults54, saved)
declare const defaults55: { then: string; readonly seats: number }
declare const saved2: {}
const result23 = withDefaults(defaults55, saved2)
declare const defaults56: { seats: number[]; id: [number, number]; deck: boolean }
const result24 = withDefaults(defaults56, { deck: false })
declare const defaults57: { x: number[]; 0: number }
declare const saved3: { x?: number[]; 0?: number }
const result25 = withDefaults(defaults57, saved3)
declare const defaults58: { name: string | null; id: () => number; then: Date }
const result26 = withDefaults(defaults58, saved2)
declare const defaults59: { deck: 'A3' | 'A4'; name: number }
declare const saved4: { deck?: 'A3' | 'A4' }
const result27 = withDefaults(defaults59, saved4)
declare const defaults60: { seats: number; id: boolean; name: 'A3' | 'A4' }
const result28 = withDefaults(defaults60, { seats: 0, id: false, name: 'A3' })
interface Entry4 { 12: string; 0: Date }
declare const defaults61: Entry4
declare const saved5: { 0?: Date }
const result29 = withDefaults(defaults61, saved5)
declare const defaults62: { 12: string; port: number; readonly deck: boolean }
const result30 = withDefaults(defaults62, { port: 0, 12: 'A4', deck: true })
declare const defaults63: { name: string | null; length: Date; 1: string }
const result31 = withDefaults(defaults63, { name: null, length: new Date(), 1: 'A4' })
declare const defaults64: { fare: boolean; readonly '': number[] }
declare const saved6: { readonly '': number[] }
const result32 = withDefaults(defaults64, saved6)
declare const defaults65: { 'first-class': [number, number]; then: string | null }
const result33 = withDefaults(defaults65, { 'first-class': [1, 2], then: null })
declare const defaults66: { then: [number, number]; readonly '': string | null; length: string | null }
const result34 = withDefaults(defaults66, { length: null })
declare const tag: unique symbol
declare const defaults67: { [tag]: string | null; 1: number; readonly id: number }
const result35 = withDefaults(defaults67, { id: 0 })
declare const defaults68: { fare: () => number; readonly length: 'A3' | 'A4'; 'a.b': Date }
const result36 = withDefaults(defaults68, { 'a.b': new Date(), fare: () => 7 })
declare const defaults69: { 'on time': () => number; [mark]: string }
const result37 = withDefaults(defaults69, { 'on time': () => 7, [mark]: '' })
declare const defaults70: { then: () => number; 1: 'A3' | 'A4'; deck: number[] }
declare const saved7: { 1?: 'A3' | 'A4'; deck: number[] }
const result38 = withDefaults(defaults70, saved7)
declare const defaults71: { [mark]: Date; 0: number; seats: string }
declare const saved8: { 0?: number }
const result39 = withDefaults(defaults71, saved8)
declare const defaults72: { seats: () => number; readonly lastStop: { top: number; left: number } }
const result40 = withDefaults(defaults72, { seats: () => 7, lastStop: { top: 0, left: 0 } })
declare const defaults73: { readonly then: string; deck: { top: number; left: number }; '': boolean }
const result41 = withDefaults(defaults73, { deck: { top: 0, left: 0 }, then: '', '': false })
declare const defaults74: { '': number[]; 'a.b': () => number; id: [number, number] }
declare const saved9: { ''?: number[]; id?: [number, number] }
const result42 = withDefaults(defaults74, saved9)
declare const defaults75: { fare: Date; x: [number, number]; 'a.b': number }
declare const saved10: { x: [number, number]; 'a.b': number; fare?: Date }
const result43 = withDefaults(defaults75, saved10)
declare const defaults76: { readonly 0: string; 'a.b': 'A3' | 'A4'; port: { top: number; left: number } }
const result44 = withDefaults(defaults76, { 'a.b': 'A3', 0: 'A4', port: { top: 0, left: 0 } })
interface Entry5 { 'a.b': number; 0: [number, number]; 'first-class': () => number }
declare const defaults77: Entry5
const result45 = withDefaults(defaults77, { 'first-class': () => 7, 0: [1, 2], 'a.b': 50 })
declare const defaults78: { port: string | null; lastStop: { top: number; left: number }; readonly deck: number[] }
const result46 = withDefaults(defaults78, { deck: [1, 2], lastStop: { top: 0, left: 0 }, port: 'blue' })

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
withDefaults(defaults4, { 0: null })
// @ts-expect-error 7
withDefaults(defaults5, { '': null })
// @ts-expect-error 8
withDefaults(defaults6, { '': 7 })
// @ts-expect-error 9
withDefaults(defaults7, { then: 4 })
// @ts-expect-error 10
withDefaults(defaults8, { 1: 'A5' })
// @ts-expect-error 11
withDefaults(defaults9, { length: 7 })
// @ts-expect-error 12
withDefaults(defaults10, { 1: {} })
// @ts-expect-error 13
withDefaults(defaults11, { then: 1 })
// @ts-expect-error 14
withDefaults(defaults12, { port: 7 })
// @ts-expect-error 15
withDefaults(defaults13, { 1: 7 })
// @ts-expect-error 16
withDefaults(defaults14, { 1: [undefined] })
// @ts-expect-error 17
withDefaults(defaults15, { x: [1] })
// @ts-expect-error 18
withDefaults(defaults5, { lastStop: 7, '': 0 })
// @ts-expect-error 19
withDefaults(defaults16, { fare: [1, '2'] })
// @ts-expect-error 20
withDefaults(defaults17, { 1: 7 })
// @ts-expect-error 21
withDefaults(defaults18, { '': ['A4'] })
// @ts-expect-error 22
withDefaults(defaults19, { 12: () => 'seven' })
// @ts-expect-error 23
withDefaults(defaults20, { id: [1, 2, 3] })
type Case24 = Expect<Equal<Debug<typeof result>, {}>>
// @ts-expect-error 25
withDefaults(defaults22, { 0: '50' })
// @ts-expect-error 26
withDefaults(defaults23, { x: {} })
type Case27 = Expect<Equal<Debug<typeof result2>, { 0: Date }>>
type Case28 = Expect<Equal<Debug<typeof result3>, { 1: Date }>>
// @ts-expect-error 29
withDefaults(defaults26, { 12: null, name: 0 })
type Case30 = Expect<Equal<Debug<typeof result4>, { x: Date }>>
// @ts-expect-error 31
withDefaults(defaults28, { 1: { top: 0 } })
type Case32 = Expect<Equal<Debug<typeof result5>, { name: number }>>
// @ts-expect-error 33
withDefaults(defaults30, { fare: 'A3', 0: 7 })
type Case34 = Expect<Equal<Debug<typeof result6>, { readonly 1: Date }>>
type Case35 = Expect<Equal<Debug<typeof result7>, { 12: number[] }>>
type Case36 = Expect<Equal<Debug<typeof result8>, { id: boolean }>>
type Case37 = Expect<Equal<Debug<typeof result9>, {}>>
// @ts-expect-error 38
withDefaults(defaults34, { then: '', fare: new Date(), id: 7 })
// @ts-expect-error 39
withDefaults(defaults35, { x: 7 })
// @ts-expect-error 40
withDefaults(defaults36, { seats: [], lastStop: 7 })
type Case41 = Expect<Equal<Debug<typeof result10>, { then: Date; 'on time': Date }>>
type Case42 = Expect<Equal<Debug<typeof result11>, { lastStop: number }>>
// @ts-expect-error 43
withDefaults(defaults39, { 12: '', port: 50, then: 7 })
type Case44 = Expect<Equal<Debug<typeof result12>, { '': number[] }>>
type Case45 = Expect<Equal<Debug<typeof result13>, { 'a.b': boolean; 0: string | null }>>
// @ts-expect-error 46
withDefaults(defaults42, { [mark]: 7, seats: 'blue' })
type Case47 = Expect<Equal<Debug<typeof result14>, { 1: boolean; '': Date; fare: [number, number] }>>
// @ts-expect-error 48
withDefaults(defaults44, { 'a.b': 7, length: () => 7 })
type Case49 = Expect<Equal<Debug<typeof result15>, { 1: number[]; port: string }>>
// @ts-expect-error 50
withDefaults(defaults46, { port: {}, seats: '' })
type Case51 = Expect<Equal<Debug<typeof result16>, { port: () => number; x: number }>>
type Case52 = Expect<Equal<Debug<typeof result17>, { 0: boolean; readonly 'on time': () => number }>>
type Case53 = Expect<Equal<Debug<typeof result18>, { deck: string | null; x: boolean }>>
type Case54 = Expect<Equal<Debug<typeof result19>, { fare: Date; then: boolean }>>
type Case55 = Expect<Equal<Debug<typeof result20>, { then: boolean; length: string }>>
// @ts-expect-error 56
withDefaults(defaults52, { id: true, deck: new Date(), 0: null })
type Case57 = Expect<Equal<Debug<typeof result21>, { 12: Date; length: string; id: [number, number] }>>
type Case58 = Expect<Equal<Debug<typeof result22>, { '': 'A3' | 'A4' }>>
type Case59 = Expect<Equal<Debug<typeof result23>, { then: string; readonly seats: number }>>
type Case60 = Expect<Equal<Debug<typeof result24>, { seats: number[]; id: [number, number]; deck: boolean }>>
type Case61 = Expect<Equal<Debug<typeof result25>, { x: number[]; 0: number }>>
type Case62 = Expect<Equal<Debug<typeof result26>, { name: string | null; id: () => number; then: Date }>>
type Case63 = Expect<Equal<Debug<typeof result27>, { deck: 'A3' | 'A4'; name: number }>>
type Case64 = Expect<Equal<Debug<typeof result28>, { seats: number; id: boolean; name: 'A3' | 'A4' }>>
type Case65 = Expect<Equal<Debug<typeof result29>, { 12: string; 0: Date }>>
type Case66 = Expect<Equal<Debug<typeof result30>, { 12: string; port: number; readonly deck: boolean }>>
type Case67 = Expect<Equal<Debug<typeof result31>, { name: string | null; length: Date; 1: string }>>
type Case68 = Expect<Equal<Debug<typeof result32>, { fare: boolean; readonly '': number[] }>>
type Case69 = Expect<Equal<Debug<typeof result33>, { 'first-class': [number, number]; then: string | null }>>
type Case70 = Expect<Equal<Debug<typeof result34>, { then: [number, number]; readonly '': string | null; length: string | null }>>
type Case71 = Expect<Equal<Debug<typeof result35>, { [tag]: string | null; 1: number; readonly id: number }>>
type Case72 = Expect<Equal<Debug<typeof result36>, { fare: () => number; readonly length: 'A3' | 'A4'; 'a.b': Date }>>
type Case73 = Expect<Equal<Debug<typeof result37>, { 'on time': () => number; [mark]: string }>>
type Case74 = Expect<Equal<Debug<typeof result38>, { then: () => number; 1: 'A3' | 'A4'; deck: number[] }>>
type Case75 = Expect<Equal<Debug<typeof result39>, { [mark]: Date; 0: number; seats: string }>>
type Case76 = Expect<Equal<Debug<typeof result40>, { seats: () => number; readonly lastStop: { top: number; left: number } }>>
type Case77 = Expect<Equal<Debug<typeof result41>, { readonly then: string; deck: { top: number; left: number }; '': boolean }>>
type Case78 = Expect<Equal<Debug<typeof result42>, { '': number[]; 'a.b': () => number; id: [number, number] }>>
type Case79 = Expect<Equal<Debug<typeof result43>, { fare: Date; x: [number, number]; 'a.b': number }>>
type Case80 = Expect<Equal<Debug<typeof result44>, { readonly 0: string; 'a.b': 'A3' | 'A4'; port: { top: number; left: number } }>>
type Case81 = Expect<Equal<Debug<typeof result45>, { 'a.b': number; 0: [number, number]; 'first-class': () => number }>>
type Case82 = Expect<Equal<Debug<typeof result46>, { port: string | null; lastStop: { top: number; left: number }; readonly deck: number[] }>>
