// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bb4d6aaf4223
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { withDefaults } from './template'

declare const defaults: { 0: boolean }
declare const defaults2: { 12: Date }
declare const defaults3: { 1: boolean }
declare const defaults4: { port: Date }
declare const defaults5: { 1: number }
declare const defaults6: { id: boolean }
declare const defaults7: { length: number }
declare const defaults8: { _tag: number }
declare const defaults9: { size: string }
declare const defaults10: { 1: number[] }
declare const defaults11: { readonly 0: number }
declare const defaults12: { '': [number, number] }
declare const defaults13: {}
const result = withDefaults(defaults13, { })
declare const defaults14: { readonly port: () => number }
declare const defaults15: { Id: 'A3' | 'A4'; id: string }
declare const defaults16: { id: { top: number; left: number } }
declare const defaults17: { 0: Date }
const result2 = withDefaults(defaults17, { })
declare const defaults18: { 1: Date }
const result3 = withDefaults(defaults18, { })
declare const defaults19: { x: Date }
const result4 = withDefaults(defaults19, { })
declare const defaults20: { name: string; Id: number }
declare const defaults21: { 0: string | null; lastStop: Date }
declare const defaults22: { port: number[]; 'on time': number }
declare const defaults23: { 1: number; 0: string | null; port: string }
declare const defaults24: { 1.5: 'A3' | 'A4'; port: number[] }
declare const defaults25: { deck: { top: number; left: number } }
declare const defaults26: { readonly 1.5: string; Id: string | null }
declare const defaults27: { name: () => number; x: () => number }
declare const defaults28: { 'a.b': () => number; '7': [number, number] }
declare const defaults29: { _tag: string }
const result5 = withDefaults(defaults29, { _tag: 'A4' })
declare const saved: {}
const result6 = withDefaults(defaults13, saved)
declare const mark: unique symbol
declare const defaults30: { [mark]: number[] }
declare const defaults31: { Id: string; id: number }
const result7 = withDefaults(defaults31, { Id: '' })
declare const defaults32: { lastStop: Date; port: number[] }
const result8 = withDefaults(defaults32, { })
declare const defaults33: { 'first-class': 'A3' | 'A4'; Id: Date; id: Date }
declare const defaults34: { 0: 'A3' | 'A4' }
const result9 = withDefaults(defaults34, saved)
declare const defaults35: { '': string; 'on time': 'A3' | 'A4' }
const result10 = withDefaults(defaults35, { '': '' })
declare const defaults36: { readonly id: string | null; Id: boolean; 12: 'A3' | 'A4' }
declare const defaults37: { x: string; 1: string | null; été: string | null }
declare const defaults38: { readonly 1.5: [number, number]; ports: boolean }
const result11 = withDefaults(defaults38, { })
declare const defaults39: { port: boolean; 1: 'A3' | 'A4' }
const result12 = withDefaults(defaults39, { 1: 'A3', port: true })
declare const defaults40: { Id: boolean }
declare const saved2: { Id: boolean }
const result13 = withDefaults(defaults40, saved2)
interface Entry { then: string | null }
declare const defaults41: Entry
const result14 = withDefaults(defaults41, { then: null })
declare const defaults42: { été: string; lastStop: string | null }
const result15 = withDefaults(defaults42, { lastStop: 'blue' })
declare const defaults43: { _tag: 'A3' | 'A4'; 12: Date }
const result16 = withDefaults(defaults43, { _tag: 'A3', 12: new Date() })
declare const defaults44: { '7': number[] }
declare const saved3: { '7'?: number[] }
const result17 = withDefaults(defaults44, saved3)
declare const defaults45: { port: number[]; deck: string | null }
const result18 = withDefaults(defaults45, { deck: null, port: [] })
declare const defaults46: { ports: () => number; _tag: [number, number] }
const result19 = withDefaults(defaults46, { ports: () => 7 })
interface Entry2 { '': number; Id: number }
declare const defaults47: Entry2
const result20 = withDefaults(defaults47, { Id: 0, '': 50 })
declare const defaults48: { '7': string; '': string; ports: string }
const result21 = withDefaults(defaults48, { '7': 'A4', ports: '' })
declare const defaults49: { été: number; length: [number, number] }
const result22 = withDefaults(defaults49, { length: [1, 2], été: 50 })
declare const defaults50: { then: 'A3' | 'A4' }
declare const saved4: { then: 'A3' | 'A4' }
const result23 = withDefaults(defaults50, saved4)
declare const defaults51: { 1.5: string | null; lastStop: () => number; Id: string | null }
const result24 = withDefaults(defaults51, { 1.5: 'blue' })
declare const defaults52: { readonly été: boolean; '7': number; 'a.b': Date }
const result25 = withDefaults(defaults52, saved)
interface Entry3 { port: string; readonly 0: number; then: boolean }
declare const defaults53: Entry3
const result26 = withDefaults(defaults53, { 0: 0 })
declare const defaults54: { 12: string; 1.5: string | null; fare: [number, number] }
const result27 = withDefaults(defaults54, { 12: 'A4', fare: [1, 2] })
declare const defaults55: { readonly name: string | null; prototype: number[] }
const result28 = withDefaults(defaults55, { name: 'blue', prototype: [] })
declare const defaults56: { 'a.b': Date; prototype: boolean }
declare const saved5: { prototype?: boolean }
const result29 = withDefaults(defaults56, saved5)
declare const defaults57: { deck: number[]; 0: number; readonly 1.5: boolean }
const result30 = withDefaults(defaults57, { 1.5: true, 0: 0, deck: [1, 2] })
declare const defaults58: { 1: number[]; size: number[]; readonly 1.5: () => number }
const result31 = withDefaults(defaults58, { 1.5: () => 7, 1: [1, 2] })
declare const defaults59: { x: [number, number]; size: Date; Id: () => number }
const result32 = withDefaults(defaults59, { Id: () => 7, size: new Date() })
declare const defaults60: { _tag: number; 1.5: { top: number; left: number }; 0: Date }
const result33 = withDefaults(defaults60, { _tag: 50, 0: new Date() })
interface Entry4 { size: boolean; fare: () => number }
declare const defaults61: Entry4
const result34 = withDefaults(defaults61, { size: true, fare: () => 7 })
declare const defaults62: { port: boolean; ports: string; deck: 'A3' | 'A4' }
const result35 = withDefaults(defaults62, { port: true, deck: 'A3', ports: 'A4' })
interface Entry5 { readonly id: string | null; Id: Date }
declare const defaults63: Entry5
const result36 = withDefaults(defaults63, { id: null, Id: new Date() })
declare const defaults64: { 1: number; length: () => number; 12: number[] }
declare const saved6: { 12?: number[] }
const result37 = withDefaults(defaults64, saved6)
declare const defaults65: { 'on time': boolean; readonly _tag: number[]; name: 'A3' | 'A4' }
const result38 = withDefaults(defaults65, { _tag: [1, 2], name: 'A3' })
declare const defaults66: { 0: Date; readonly fare: string }
declare const saved7: { 0?: Date; readonly fare: string }
const result39 = withDefaults(defaults66, saved7)
declare const defaults67: { deck: [number, number]; size: 'A3' | 'A4'; 'a.b': string }
const result40 = withDefaults(defaults67, { size: 'A3', deck: [1, 2], 'a.b': '' })
declare const defaults68: { readonly 'first-class': Date; [mark]: 'A3' | 'A4' }
const result41 = withDefaults(defaults68, { [mark]: 'A3' })
declare const defaults69: { 'a.b': boolean; x: string | null; 'on time': { top: number; left: number } }
const result42 = withDefaults(defaults69, { 'a.b': true, x: 'blue' })
declare const defaults70: { été: 'A3' | 'A4'; id: () => number }
declare const saved8: { été?: 'A3' | 'A4'; id?: () => number }
const result43 = withDefaults(defaults70, saved8)
declare const defaults71: { then: 'A3' | 'A4'; x: [number, number]; été: { top: number; left: number } }
const result44 = withDefaults(defaults71, { été: { top: 0, left: 0 } })
declare const tag: unique symbol
declare const defaults72: { name: number; [tag]: boolean; '': boolean }
declare const defaults73: { 1.5: { top: number; left: number }; readonly size: number; été: string }
const result45 = withDefaults(defaults73, { 1.5: { top: 0, left: 0 }, été: '', size: 0 })
declare const defaults74: { [mark]: number[]; '7': Date; fare: string | null }
const result46 = withDefaults(defaults74, { fare: 'blue', '7': new Date(), [mark]: [] })
declare const defaults75: { '': [number, number]; 'first-class': { top: number; left: number }; readonly ports: number[] }
const result47 = withDefaults(defaults75, { ports: [], '': [1, 2], 'first-class': { top: 0, left: 0 } })

// @ts-expect-error 1
withDefaults(80, {})
// @ts-expect-error 2
withDefaults('A4', {})
// @ts-expect-error 3
withDefaults(defaults, { 0: 0 })
// @ts-expect-error 4
withDefaults(defaults2, { 1.5: 7 })
// @ts-expect-error 5
withDefaults(defaults3, { 1: 0 })
// @ts-expect-error 6
withDefaults(defaults4, { 1: 7 })
// @ts-expect-error 7
withDefaults(defaults5, { 1: null })
// @ts-expect-error 8
withDefaults(defaults4, { port: {} })
// @ts-expect-error 9
withDefaults(defaults6, { id: null })
// @ts-expect-error 10
withDefaults(defaults7, { size: 7 })
// @ts-expect-error 11
withDefaults(defaults8, { _tag: '50' })
// @ts-expect-error 12
withDefaults(defaults9, { size: ['A4'] })
// @ts-expect-error 13
withDefaults(defaults10, { 1: [undefined] })
// @ts-expect-error 14
withDefaults(defaults11, { 'a.b': 7 })
// @ts-expect-error 15
withDefaults(defaults12, { '': [1] })
type Case16 = Expect<Equal<Debug<typeof result>, {}>>
// @ts-expect-error 17
withDefaults(defaults14, { port: 7 })
// @ts-expect-error 18
withDefaults(defaults15, { Id: 'A5' })
// @ts-expect-error 19
withDefaults(defaults16, { id: {} })
type Case20 = Expect<Equal<Debug<typeof result2>, { 0: Date }>>
type Case21 = Expect<Equal<Debug<typeof result3>, { 1: Date }>>
type Case22 = Expect<Equal<Debug<typeof result4>, { x: Date }>>
// @ts-expect-error 23
withDefaults(defaults20, { name: ['A4'], Id: 50 })
// @ts-expect-error 24
withDefaults(defaults21, { été: 7, 0: null })
// @ts-expect-error 25
withDefaults(defaults22, { port: [1, '2'] })
// @ts-expect-error 26
withDefaults(defaults23, { port: 4 })
// @ts-expect-error 27
withDefaults(defaults24, { port: [], fare: 7 })
// @ts-expect-error 28
withDefaults(defaults25, { deck: { top: 0 } })
// @ts-expect-error 29
withDefaults(defaults26, { 1.5: '', Id: 7 })
// @ts-expect-error 30
withDefaults(defaults27, { name: () => 'seven' })
// @ts-expect-error 31
withDefaults(defaults28, { '7': [1, 2, 3] })
type Case32 = Expect<Equal<Debug<typeof result5>, { _tag: string }>>
type Case33 = Expect<Equal<Debug<typeof result6>, {}>>
// @ts-expect-error 34
withDefaults(defaults30, { [mark]: 1 })
type Case35 = Expect<Equal<Debug<typeof result7>, { Id: string; id: number }>>
type Case36 = Expect<Equal<Debug<typeof result8>, { lastStop: Date; port: number[] }>>
// @ts-expect-error 37
withDefaults(defaults33, { Id: {}, id: new Date() })
type Case38 = Expect<Equal<Debug<typeof result9>, { 0: 'A3' | 'A4' }>>
type Case39 = Expect<Equal<Debug<typeof result10>, { '': string; 'on time': 'A3' | 'A4' }>>
// @ts-expect-error 40
withDefaults(defaults36, { 12: 'A5', id: 'blue' })
// @ts-expect-error 41
withDefaults(defaults37, { été: 'blue', 1: null, x: ['A4'] })
type Case42 = Expect<Equal<Debug<typeof result11>, { readonly 1.5: [number, number]; ports: boolean }>>
type Case43 = Expect<Equal<Debug<typeof result12>, { port: boolean; 1: 'A3' | 'A4' }>>
type Case44 = Expect<Equal<Debug<typeof result13>, { Id: boolean }>>
type Case45 = Expect<Equal<Debug<typeof result14>, { then: string | null }>>
type Case46 = Expect<Equal<Debug<typeof result15>, { été: string; lastStop: string | null }>>
type Case47 = Expect<Equal<Debug<typeof result16>, { _tag: 'A3' | 'A4'; 12: Date }>>
type Case48 = Expect<Equal<Debug<typeof result17>, { '7': number[] }>>
type Case49 = Expect<Equal<Debug<typeof result18>, { port: number[]; deck: string | null }>>
type Case50 = Expect<Equal<Debug<typeof result19>, { ports: () => number; _tag: [number, number] }>>
type Case51 = Expect<Equal<Debug<typeof result20>, { '': number; Id: number }>>
type Case52 = Expect<Equal<Debug<typeof result21>, { '7': string; '': string; ports: string }>>
type Case53 = Expect<Equal<Debug<typeof result22>, { été: number; length: [number, number] }>>
type Case54 = Expect<Equal<Debug<typeof result23>, { then: 'A3' | 'A4' }>>
type Case55 = Expect<Equal<Debug<typeof result24>, { 1.5: string | null; lastStop: () => number; Id: string | null }>>
type Case56 = Expect<Equal<Debug<typeof result25>, { readonly été: boolean; '7': number; 'a.b': Date }>>
type Case57 = Expect<Equal<Debug<typeof result26>, { port: string; readonly 0: number; then: boolean }>>
type Case58 = Expect<Equal<Debug<typeof result27>, { 12: string; 1.5: string | null; fare: [number, number] }>>
type Case59 = Expect<Equal<Debug<typeof result28>, { readonly name: string | null; prototype: number[] }>>
type Case60 = Expect<Equal<Debug<typeof result29>, { 'a.b': Date; prototype: boolean }>>
type Case61 = Expect<Equal<Debug<typeof result30>, { deck: number[]; 0: number; readonly 1.5: boolean }>>
type Case62 = Expect<Equal<Debug<typeof result31>, { 1: number[]; size: number[]; readonly 1.5: () => number }>>
type Case63 = Expect<Equal<Debug<typeof result32>, { x: [number, number]; size: Date; Id: () => number }>>
type Case64 = Expect<Equal<Debug<typeof result33>, { _tag: number; 1.5: { top: number; left: number }; 0: Date }>>
type Case65 = Expect<Equal<Debug<typeof result34>, { size: boolean; fare: () => number }>>
type Case66 = Expect<Equal<Debug<typeof result35>, { port: boolean; ports: string; deck: 'A3' | 'A4' }>>
type Case67 = Expect<Equal<Debug<typeof result36>, { readonly id: string | null; Id: Date }>>
type Case68 = Expect<Equal<Debug<typeof result37>, { 1: number; length: () => number; 12: number[] }>>
type Case69 = Expect<Equal<Debug<typeof result38>, { 'on time': boolean; readonly _tag: number[]; name: 'A3' | 'A4' }>>
type Case70 = Expect<Equal<Debug<typeof result39>, { 0: Date; readonly fare: string }>>
type Case71 = Expect<Equal<Debug<typeof result40>, { deck: [number, number]; size: 'A3' | 'A4'; 'a.b': string }>>
type Case72 = Expect<Equal<Debug<typeof result41>, { readonly 'first-class': Date; [mark]: 'A3' | 'A4' }>>
type Case73 = Expect<Equal<Debug<typeof result42>, { 'a.b': boolean; x: string | null; 'on time': { top: number; left: number } }>>
type Case74 = Expect<Equal<Debug<typeof result43>, { été: 'A3' | 'A4'; id: () => number }>>
type Case75 = Expect<Equal<Debug<typeof result44>, { then: 'A3' | 'A4'; x: [number, number]; été: { top: number; left: number } }>>
// @ts-expect-error 76
withDefaults(defaults72, { [tag]: true, name: 0, [mark]: 7 })
type Case77 = Expect<Equal<Debug<typeof result45>, { 1.5: { top: number; left: number }; readonly size: number; été: string }>>
type Case78 = Expect<Equal<Debug<typeof result46>, { [mark]: number[]; '7': Date; fare: string | null }>>
type Case79 = Expect<Equal<Debug<typeof result47>, { '': [number, number]; 'first-class': { top: number; left: number }; readonly ports: number[] }>>
