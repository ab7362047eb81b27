// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. eda6e3235a01
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { withDefaults } from './template'

declare const defaults: { 1: Date }
declare const defaults2: { x: Date }
declare const defaults3: { 0: number }
declare const defaults4: { x: string | null }
declare const defaults5: { id: number }
declare const defaults6: { then: number[] }
declare const defaults7: { x: number[]; 1.5: string }
declare const defaults8: { _tag: string }
declare const defaults9: { Id: number; id: number[] }
declare const defaults10: { ports: number[] }
declare const defaults11: {}
const result = withDefaults(defaults11, { })
declare const defaults12: { deck: Date }
declare const defaults13: { fare: string; '': boolean }
declare const defaults14: { length: number[]; 'a.b': number }
declare const defaults15: { length: () => number }
const result2 = withDefaults(defaults, { })
declare const defaults16: { '': Date }
const result3 = withDefaults(defaults16, { })
declare const defaults17: { Id: Date }
const result4 = withDefaults(defaults17, { })
declare const defaults18: { x: () => number; 0: boolean }
declare const defaults19: { '7': Date }
const result5 = withDefaults(defaults19, { })
declare const defaults20: { port: number[]; ports: 'A3' | 'A4' }
declare const defaults21: { été: number[]; '7': string }
declare const defaults22: { 1: [number, number]; 12: string }
declare const defaults23: { 'on time': Date; id: [number, number] }
declare const defaults24: { readonly 0: number }
const result6 = withDefaults(defaults24, { })
interface Entry {}
declare const defaults25: Entry
const result7 = withDefaults(defaults25, { })
declare const saved: {}
const result8 = withDefaults(defaults11, saved)
declare const mark: unique symbol
declare const defaults26: { [mark]: boolean }
declare const defaults27: { id: boolean; Id: { top: number; left: number } }
declare const defaults28: { 12: string | null }
const result9 = withDefaults(defaults28, { 12: 'blue' })
declare const defaults29: { '7': number[]; 0: number }
const result10 = withDefaults(defaults29, { 0: 0 })
declare const defaults30: { size: [number, number]; fare: string | null }
declare const defaults31: { x: 'A3' | 'A4'; Id: string; 1: () => number }
declare const defaults32: { lastStop: boolean }
const result11 = withDefaults(defaults32, { lastStop: true })
declare const defaults33: { id: number; Id: number[] }
const result12 = withDefaults(defaults33, { id: 50, Id: [] })
declare const defaults34: { 'a.b': boolean }
const result13 = withDefaults(defaults34, saved)
declare const defaults35: { ports: number; port: [number, number]; then: boolean }
declare const defaults36: { readonly 'a.b': string; x: boolean }
const result14 = withDefaults(defaults36, { 'a.b': '' })
interface Entry2 { '': string | null; 0: Date }
declare const defaults37: Entry2
const result15 = withDefaults(defaults37, { })
declare const defaults38: { Id: () => number; size: number[]; 'on time': boolean }
const result16 = withDefaults(defaults38, { })
declare const defaults39: { id: [number, number]; fare: string | null }
const result17 = withDefaults(defaults39, { fare: null })
declare const defaults40: { readonly 1.5: { top: number; left: number }; size: Date; Id: () => number }
declare const defaults41: { '7': () => number; fare: number }
const result18 = withDefaults(defaults41, { '7': () => 7, fare: 50 })
declare const defaults42: { length: number; 12: () => number }
const result19 = withDefaults(defaults42, { length: 0, 12: () => 7 })
declare const defaults43: { readonly lastStop: 'A3' | 'A4'; name: number[] }
const result20 = withDefaults(defaults43, { name: [] })
interface Entry3 { 1: Date; été: number[] }
declare const defaults44: Entry3
const result21 = withDefaults(defaults44, { été: [1, 2] })
declare const defaults45: { 0: boolean; readonly 12: 'A3' | 'A4'; readonly x: boolean }
declare const defaults46: { prototype: number; deck: string }
const result22 = withDefaults(defaults46, { deck: 'A4', prototype: 50 })
declare const defaults47: { '7': [number, number]; Id: Date }
const result23 = withDefaults(defaults47, { Id: new Date(), '7': [1, 2] })
declare const tag: unique symbol
declare const defaults48: { [tag]: boolean }
const result24 = withDefaults(defaults48, { [tag]: false })
declare const defaults49: { 1.5: string | null; Id: string; id: number }
const result25 = withDefaults(defaults49, { 1.5: 'blue', id: 0 })
declare const defaults50: { name: 'A3' | 'A4'; size: string | null }
const result26 = withDefaults(defaults50, { name: 'A3', size: null })
declare const defaults51: { '': () => number; size: number[]; then: () => number }
const result27 = withDefaults(defaults51, { '': () => 7 })
declare const defaults52: { 0: () => number; size: [number, number] }
const result28 = withDefaults(defaults52, { size: [1, 2], 0: () => 7 })
declare const defaults53: { 0: string; 'on time': Date; x: Date }
const result29 = withDefaults(defaults53, { 'on time': new Date(), 0: 'A4' })
declare const defaults54: { deck: boolean; length: string; port: string }
const result30 = withDefaults(defaults54, { length: '', port: 'A4' })
declare const defaults55: { ports: boolean; deck: number; 0: number }
const result31 = withDefaults(defaults55, { deck: 50, 0: 50, ports: false })
declare const defaults56: { readonly 12: number[]; then: [number, number] }
const result32 = withDefaults(defaults56, saved)
declare const defaults57: { length: Date; lastStop: boolean; readonly prototype: () => number }
declare const defaults58: { readonly fare: Date; 'on time': boolean }
const result33 = withDefaults(defaults58, { 'on time': false, fare: new Date() })
declare const defaults59: { deck: string; x: boolean; readonly 12: number[] }
const result34 = withDefaults(defaults59, { deck: 'A4', x: true, 12: [] })
declare const defaults60: { été: Date; name: number }
declare const saved2: { name?: number; été?: Date }
const result35 = withDefaults(defaults60, saved2)
declare const defaults61: { id: number; Id: boolean; deck: [number, number] }
const result36 = withDefaults(defaults61, { deck: [1, 2], Id: false, id: 50 })
declare const defaults62: { readonly 'a.b': 'A3' | 'A4'; 'first-class': { top: number; left: number } }
interface Entry4 { 'first-class': number[]; '': () => number }
declare const defaults63: Entry4
declare const defaults64: { _tag: { top: number; left: number }; 1.5: Date }
const result37 = withDefaults(defaults64, { 1.5: new Date(), _tag: { top: 0, left: 0 } })
interface Entry5 { '': string; _tag: 'A3' | 'A4'; été: string }
declare const defaults65: Entry5
const result38 = withDefaults(defaults65, { _tag: 'A3', '': 'A4', été: '' })
interface Entry6 { length: [number, number]; 'first-class': boolean; x: 'A3' | 'A4' }
declare const defaults66: Entry6
const result39 = withDefaults(defaults66, { x: 'A3' })
declare const defaults67: { 'a.b': () => number; ports: string; port: string | null }
const result40 = withDefaults(defaults67, { port: null, 'a.b': () => 7, ports: 'A4' })
declare const defaults68: { ports: string; Id: [number, number]; _tag: string }
declare const saved3: { Id?: [number, number] }
const result41 = withDefaults(defaults68, saved3)
declare const defaults69: { port: number; _tag: { top: number; left: number }; prototype: 'A3' | 'A4' }
const result42 = withDefaults(defaults69, { _tag: { top: 0, left: 0 }, port: 0 })
declare const defaults70: { 'on time': { top: number; left: number }; then: number; '7': string | null }
const result43 = withDefaults(defaults70, { '7': null, 'on time': { top: 0, left: 0 } })
declare const defaults71: { prototype: Date; [tag]: () => number }
declare const saved4: { [tag]?: () => number }
const result44 = withDefaults(defaults71, saved4)
interface Entry7 { '': string; lastStop: () => number; readonly été: 'A3' | 'A4' }
declare const defaults72: Entry7
const result45 = withDefaults(defaults72, { été: 'A3', '': '', lastStop: () => 7 })
interface Entry8 { 1: number[]; readonly size: boolean; deck: string | null }
declare const defaults73: Entry8
declare const saved5: { 1?: number[]; readonly size?: boolean }
const result46 = withDefaults(defaults73, saved5)
declare const defaults74: { '7': Date; 1: { top: number; left: number }; port: number[] }
declare const saved6: { port?: number[]; '7'?: Date; 1: { top: number; left: number } }
const result47 = withDefaults(defaults74, saved6)

// @ts-expect-error 1
withDefaults(80, {})
// @ts-expect-error 2
withDefaults('A4', {})
// @ts-expect-error 3
withDefaults(defaults, { 1: {} })
// @ts-expect-error 4
withDefaults(defaults2, { x: {} })
// @ts-expect-error 5
withDefaults(defaults3, { 0: null })
// @ts-expect-error 6
withDefaults(defaults4, { x: 7 })
// @ts-expect-error 7
withDefaults(defaults5, { id: 50, ports: 7 })
// @ts-expect-error 8
withDefaults(defaults6, { then: [1, '2'] })
// @ts-expect-error 9
withDefaults(defaults7, { x: 1 })
// @ts-expect-error 10
withDefaults(defaults8, { _tag: '', size: 7 })
// @ts-expect-error 11
withDefaults(defaults9, { Id: '50' })
// @ts-expect-error 12
withDefaults(defaults10, { ports: [undefined] })
type Case13 = Expect<Equal<Debug<typeof result>, {}>>
// @ts-expect-error 14
withDefaults(defaults12, { '7': 7, deck: new Date() })
// @ts-expect-error 15
withDefaults(defaults13, { fare: ['A4'] })
// @ts-expect-error 16
withDefaults(defaults14, { 1.5: 7 })
// @ts-expect-error 17
withDefaults(defaults15, { length: () => 'seven' })
type Case18 = Expect<Equal<Debug<typeof result2>, { 1: Date }>>
type Case19 = Expect<Equal<Debug<typeof result3>, { '': Date }>>
type Case20 = Expect<Equal<Debug<typeof result4>, { Id: Date }>>
// @ts-expect-error 21
withDefaults(defaults18, { 0: 0, x: () => 7 })
type Case22 = Expect<Equal<Debug<typeof result5>, { '7': Date }>>
// @ts-expect-error 23
withDefaults(defaults20, { ports: 'A5' })
// @ts-expect-error 24
withDefaults(defaults21, { été: [1, 2], '7': 4 })
// @ts-expect-error 25
withDefaults(defaults22, { 12: 'A4', 1: [1] })
// @ts-expect-error 26
withDefaults(defaults23, { id: [1, 2, 3] })
type Case27 = Expect<Equal<Debug<typeof result6>, { readonly 0: number }>>
type Case28 = Expect<Equal<Debug<typeof result7>, {}>>
type Case29 = Expect<Equal<Debug<typeof result8>, {}>>
// @ts-expect-error 30
withDefaults(defaults26, { [mark]: null })
// @ts-expect-error 31
withDefaults(defaults27, { id: true, Id: {} })
type Case32 = Expect<Equal<Debug<typeof result9>, { 12: string | null }>>
type Case33 = Expect<Equal<Debug<typeof result10>, { '7': number[]; 0: number }>>
// @ts-expect-error 34
withDefaults(defaults30, { fare: 'blue', then: 7 })
// @ts-expect-error 35
withDefaults(defaults31, { x: 'A3', Id: 'A4', 1: 7 })
type Case36 = Expect<Equal<Debug<typeof result11>, { lastStop: boolean }>>
type Case37 = Expect<Equal<Debug<typeof result12>, { id: number; Id: number[] }>>
type Case38 = Expect<Equal<Debug<typeof result13>, { 'a.b': boolean }>>
// @ts-expect-error 39
withDefaults(defaults35, { ports: '50', then: false })
type Case40 = Expect<Equal<Debug<typeof result14>, { readonly 'a.b': string; x: boolean }>>
type Case41 = Expect<Equal<Debug<typeof result15>, { '': string | null; 0: Date }>>
type Case42 = Expect<Equal<Debug<typeof result16>, { Id: () => number; size: number[]; 'on time': boolean }>>
type Case43 = Expect<Equal<Debug<typeof result17>, { id: [number, number]; fare: string | null }>>
// @ts-expect-error 44
withDefaults(defaults40, { 1.5: { top: 0 } })
type Case45 = Expect<Equal<Debug<typeof result18>, { '7': () => number; fare: number }>>
type Case46 = Expect<Equal<Debug<typeof result19>, { length: number; 12: () => number }>>
type Case47 = Expect<Equal<Debug<typeof result20>, { readonly lastStop: 'A3' | 'A4'; name: number[] }>>
type Case48 = Expect<Equal<Debug<typeof result21>, { 1: Date; été: number[] }>>
// @ts-expect-error 49
withDefaults(defaults45, { x: false, 12: 'A3', 0: false, Id: 7 })
type Case50 = Expect<Equal<Debug<typeof result22>, { prototype: number; deck: string }>>
type Case51 = Expect<Equal<Debug<typeof result23>, { '7': [number, number]; Id: Date }>>
type Case52 = Expect<Equal<Debug<typeof result24>, { [tag]: boolean }>>
type Case53 = Expect<Equal<Debug<typeof result25>, { 1.5: string | null; Id: string; id: number }>>
type Case54 = Expect<Equal<Debug<typeof result26>, { name: 'A3' | 'A4'; size: string | null }>>
type Case55 = Expect<Equal<Debug<typeof result27>, { '': () => number; size: number[]; then: () => number }>>
type Case56 = Expect<Equal<Debug<typeof result28>, { 0: () => number; size: [number, number] }>>
type Case57 = Expect<Equal<Debug<typeof result29>, { 0: string; 'on time': Date; x: Date }>>
type Case58 = Expect<Equal<Debug<typeof result30>, { deck: boolean; length: string; port: string }>>
type Case59 = Expect<Equal<Debug<typeof result31>, { ports: boolean; deck: number; 0: number }>>
type Case60 = Expect<Equal<Debug<typeof result32>, { readonly 12: number[]; then: [number, number] }>>
// @ts-expect-error 61
withDefaults(defaults57, { length: new Date(), lastStop: true, 1.5: 7 })
type Case62 = Expect<Equal<Debug<typeof result33>, { readonly fare: Date; 'on time': boolean }>>
type Case63 = Expect<Equal<Debug<typeof result34>, { deck: string; x: boolean; readonly 12: number[] }>>
type Case64 = Expect<Equal<Debug<typeof result35>, { été: Date; name: number }>>
type Case65 = Expect<Equal<Debug<typeof result36>, { id: number; Id: boolean; deck: [number, number] }>>
// @ts-expect-error 66
withDefaults(defaults62, { 1.5: 7, 'first-class': { top: 0, left: 0 } })
// @ts-expect-error 67
withDefaults(defaults63, { '': () => 7, [mark]: 7 })
type Case68 = Expect<Equal<Debug<typeof result37>, { _tag: { top: number; left: number }; 1.5: Date }>>
type Case69 = Expect<Equal<Debug<typeof result38>, { '': string; _tag: 'A3' | 'A4'; été: string }>>
type Case70 = Expect<Equal<Debug<typeof result39>, { length: [number, number]; 'first-class': boolean; x: 'A3' | 'A4' }>>
type Case71 = Expect<Equal<Debug<typeof result40>, { 'a.b': () => number; ports: string; port: string | null }>>
type Case72 = Expect<Equal<Debug<typeof result41>, { ports: string; Id: [number, number]; _tag: string }>>
type Case73 = Expect<Equal<Debug<typeof result42>, { port: number; _tag: { top: number; left: number }; prototype: 'A3' | 'A4' }>>
type Case74 = Expect<Equal<Debug<typeof result43>, { 'on time': { top: number; left: number }; then: number; '7': string | null }>>
type Case75 = Expect<Equal<Debug<typeof result44>, { prototype: Date; [tag]: () => number }>>
type Case76 = Expect<Equal<Debug<typeof result45>, { '': string; lastStop: () => number; readonly été: 'A3' | 'A4' }>>
type Case77 = Expect<Equal<Debug<typeof result46>, { 1: number[]; readonly size: boolean; deck: string | null }>>
type Case78 = Expect<Equal<Debug<typeof result47>, { '7': Date; 1: { top: number; left: number }; port: number[] }>>
