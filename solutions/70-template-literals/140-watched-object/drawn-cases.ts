// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 10f029970a18
import type { Equal, Expect } from '@type-challenges/utils'
import { watch } from './template'

declare const state: { 'last'?: boolean }
declare const state2: { 'level': number }
declare const state3: { 'last': number }
declare const state4: { 'last'?: number }
declare const state5: { 'level'?: number }
declare const state6: { 'level': boolean }
declare const state7: { 'Level': boolean }
declare const state8: { 'first-name': boolean }
declare const state9: { 'Changed': number }
declare const state10: { 'Changed'?: boolean }
declare const state11: { 'length': string | null }
const watched = watch(state3)
declare const state12: { 'lastChanged': number }
declare const state13: { 'last': boolean }
declare const state14: { 'Level': number }
const watched2 = watch(state14)
declare const state15: { 'length': number }
const watched3 = watch(state15)
declare const state16: { 'first-name'?: string | null }
declare const state17: { 'last': number; 'length': string[] }
declare const state18: { 'lastChanged': string | null }
declare const state19: { 'Changed': boolean }
const watched4 = watch(state10)
declare const state20: { readonly 'Changed': string | null }
declare const state21: { 'level': string | null }
const watched5 = watch(state21)
declare const state22: { readonly 'Level': number }
declare const state23: { 'Changed': boolean; 'level': string[] }
declare const state24: { readonly 'Level': boolean }
const watched6 = watch(state24)
declare const state25: { 'lastChanged': boolean }
declare const state26: { 'Changed': number; 'first-name': string[] }
declare const state27: { 'first-name': string | null }
const watched7 = watch(state27)
declare const state28: { 'level': number; 'first-name': 'low' | 'high' }
declare const state29: { 'Level': number; 'first-name'?: 'low' | 'high' }
declare const state30: { readonly 'length'?: number; 'Level'?: string[] }
declare const state31: { 'level': number; 'Level': string[] }
const watched8 = watch(state31)
declare const state32: { 'length'?: string | null; 'Changed'?: string[] }
declare const state33: { 'level': boolean; 'last'?: string[] }
const watched9 = watch(state33)
declare const state34: { readonly 'first-name'?: number }
const watched10 = watch(state34)
declare const state35: { readonly 'lastChanged': number }
const watched11 = watch(state35)
declare const state36: { 'Changed': number; 'level': 'low' | 'high'; 'Level': Date }
declare const state37: { readonly 'lastChanged'?: number }
const watched12 = watch(state37)
declare const state38: { 'last': boolean; 'Changed': string[] }
const watched13 = watch(state38)
declare const state39: { 'lastChanged'?: string | null; 'level'?: string[] }
declare const state40: { 'length': boolean; 'Level': 'low' | 'high' }
const watched14 = watch(state40)
declare const state41: { 'last': boolean; 'Changed': 'low' | 'high' }
declare const state42: { 'first-name': number; 'last': 'low' | 'high' }
const watched15 = watch(state42)
declare const state43: { 'length': number; 'Level'?: 'low' | 'high' }
declare const state44: { 'last': number; 'length': string[]; 'level': Date }
declare const state45: { readonly 'last': boolean; 'Level'?: string[]; readonly 'level': Date }
declare const state46: { readonly 'length': boolean; readonly 'Level': string[] }
const watched16 = watch(state46)
declare const state47: { readonly 'length': string | null; 'first-name': 'low' | 'high' }
declare const state48: { 'Level'?: boolean; 'first-name': 'low' | 'high' }
declare const state49: { 'first-name': string | null; 'length'?: 'low' | 'high' }
declare const state50: { 'last': number; 'Level': string[]; 'lastChanged': number | undefined }
const watched17 = watch(state50)
declare const state51: { 'Changed'?: number }
declare const state52: { 'last': boolean; 'Level'?: string[] }
declare const state53: { readonly 'lastChanged'?: number; 'Changed': 'low' | 'high'; 'length': Date }
const watched18 = watch(state53)
declare const state54: { 'Changed': number; 'length': 'low' | 'high'; 'level': number | undefined }
declare const state55: { 'Changed': number; readonly 'Level': string[] }
declare const state56: { 'length': boolean; 'lastChanged': string[] }
declare const state57: { 'last': string | null; 'first-name': string[] }
declare const state58: { readonly 'first-name'?: string | null; 'length': string[]; 'lastChanged'?: number | undefined }
declare const state59: { 'Changed'?: boolean; 'lastChanged': string[]; 'Level': Date }

// @ts-expect-error 1
watch(state).on('last', () => {})
// @ts-expect-error 2
watch(state2).on('level', () => {})
// case: 3
watch(state3).on('lastChanged', () => 1)
// case: 4
watch(state4).on('lastChanged', () => 1)
// @ts-expect-error 5
watch(state5).on('onChanged', () => {})
// case: 6
watch(state6).on('levelChanged', () => 1)
// @ts-expect-error 7
watch(state7).on('LevelChange ', () => {})
// @ts-expect-error 8
watch(state8).on('onChanged', () => {})
// @ts-expect-error 9
watch(state9).on('ChangeDChanged', () => {})
// @ts-expect-error 10
watch(state10).on('CChangedChanged', () => {})
// case: 11
watch(state11).on('lengthChanged', () => 1)
// case: 12
watch(state8).on('first-nameChanged', () => 1)
// @ts-expect-error 13
watch(state11).on('lengthChangeda', () => {})
type Case14 = Expect<Equal<(typeof watched)['last'], number>>
// @ts-expect-error 15
watch(state12).on('lastChangedChaned', () => {})
// @ts-expect-error 16
watch(state13).on('lastChanged', (value: symbol) => {})
type Case17 = Expect<Equal<(typeof watched2)['Level'], number>>
// case: 18
watch(state14).on('LevelChanged', (value: number) => {})
// @ts-expect-error 19
watch(state).on('lastChanged', (value: boolean) => {})
type Case20 = Expect<Equal<(typeof watched3)['length'], number>>
// @ts-expect-error 21
watch(state15).on('lengthChanged', (value: symbol) => {})
// @ts-expect-error 22
watch(state16).on('toStringChanged', () => {})
// @ts-expect-error 23
watch(state17).on('latsChanged', () => {})
// case: 24
watch(state18).on('lastChangedChanged', () => 1)
// case: 25
watch(state19).on('ChangedChanged', (value: boolean) => {})
type Case26 = Expect<Equal<(typeof watched4)['Changed'], boolean | undefined>>
// case: 27
watch(state20).on('ChangedChanged', () => 1)
type Case28 = Expect<Equal<(typeof watched5)['level'], string | null>>
// @ts-expect-error 29
watch(state21).on('levelChanged', (value: string) => {})
// @ts-expect-error 30
watch(state20).on('ChangedChang ed', () => {})
// @ts-expect-error 31
watch(state22).on('LevelChanged', (value: symbol) => {})
// @ts-expect-error 32
watch(state23).on('levelCh anged', () => {})
type Case33 = Expect<Equal<(typeof watched6)['Level'], boolean>>
// @ts-expect-error 34
watch(state8).on('first-nameChanged', (value: symbol) => {})
// @ts-expect-error 35
watch(state25).on('lastChangedChanged', (value: symbol) => {})
// case: 36
watch(state26).on('ChangedChanged', () => {})
type Case37 = Expect<Equal<(typeof watched7)['first-name'], string | null>>
// case: 38
watch(state28).on('levelChanged', () => {})
// case: 39
watch(state29).on('LevelChanged', () => {})
// case: 40
watch(state30).on('LevelChanged', () => {})
type Case41 = Expect<Equal<(typeof watched8)['Level'], string[]>>
// @ts-expect-error 42
watch(state32).on('Changedchanged', () => {})
type Case43 = Expect<Equal<(typeof watched9)['level'], boolean>>
type Case44 = Expect<Equal<(typeof watched10)['first-name'], number | undefined>>
type Case45 = Expect<Equal<(typeof watched11)['lastChanged'], number>>
// @ts-expect-error 46
watch(state36).on('level', () => {})
type Case47 = Expect<Equal<(typeof watched12)['lastChanged'], number | undefined>>
type Case48 = Expect<Equal<(typeof watched13)['Changed'], string[]>>
// case: 49
watch(state39).on('lastChangedChanged', () => 1)
type Case50 = Expect<Equal<(typeof watched14)['Level'], 'low' | 'high'>>
// @ts-expect-error 51
watch(state41).on('ChangedChanged', (value: 'low') => {})
type Case52 = Expect<Equal<(typeof watched15)['first-name'], number>>
// @ts-expect-error 53
watch(state43).on('LevelChanged', (value: 'low' | 'high') => {})
// case: 54
watch(state44).on('lengthChanged', (value: string[]) => {})
// @ts-expect-error 55
watch(state45).on('lastChangd', () => {})
type Case56 = Expect<Equal<(typeof watched16)['length'], boolean>>
// @ts-expect-error 57
watch(state47).on('first-nameC hanged', () => {})
// case: 58
watch(state15).on('lengthChanged', (value) => { const same: Equal<typeof value, number> = true })
// case: 59
watch(state6).on('levelChanged', (value) => { const same: Equal<typeof value, boolean> = true })
// case: 60
watch(state48).on('LevelChanged', (value: boolean | undefined) => {})
// case: 61
watch(state49).on('first-nameChanged', (value: string | null) => {})
type Case62 = Expect<Equal<(typeof watched17)['last'], number>>
// case: 63
watch(state51).on('ChangedChanged', (value) => { const same: Equal<typeof value, number | undefined> = true })
// case: 64
watch(state52).on('lastChanged', (value) => { const same: Equal<typeof value, boolean> = true })
type Case65 = Expect<Equal<(typeof watched18)['length'], Date>>
// case: 66
watch(state54).on('lengthChanged', (value: 'low' | 'high') => {})
// case: 67
watch(state55).on('ChangedChanged', (value) => { const same: Equal<typeof value, number> = true })
// case: 68
watch(state56).on('lastChangedChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// case: 69
watch(state57).on('first-nameChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// @ts-expect-error 70
watch(state58).on('lengthChanged', (value: symbol) => {})
// case: 71
watch(state59).on('LevelChanged', (value) => { const same: Equal<typeof value, Date> = true })
