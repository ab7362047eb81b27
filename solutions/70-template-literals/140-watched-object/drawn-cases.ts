// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fbad1f62cf15
import type { Equal, Expect } from '@type-challenges/utils'
import { watch } from './template'

declare const state: { 'last'?: boolean }
declare const state2: { 'level': number }
declare const state3: { 'Level': boolean }
declare const state4: { 'last': number }
declare const state5: { 'last'?: number }
declare const state6: { 'level'?: number }
declare const state7: { 'Level': number }
declare const state8: { 'Level'?: number }
declare const state9: { 'level': boolean }
declare const state10: { 'length': number }
declare const state11: { 'first-name': boolean }
declare const state12: { 'Changed': number }
declare const state13: { 'length': string | null }
const watched = watch(state4)
declare const state14: { 'lastChanged': number }
declare const state15: { 'last': boolean }
const watched2 = watch(state15)
const watched3 = watch(state5)
declare const state16: { 'length'?: string | null }
const watched4 = watch(state7)
const watched5 = watch(state2)
const watched6 = watch(state9)
const watched7 = watch(state6)
const watched8 = watch(state10)
declare const state17: { 'first-name': string | null }
declare const state18: { 'first-name'?: string | null }
declare const state19: { 'level'?: boolean }
declare const state20: { 'Changed': boolean }
const watched9 = watch(state20)
declare const state21: { 'Changed'?: number }
const watched10 = watch(state21)
declare const state22: { 'last': number; 'length': string[] }
declare const state23: { 'lastChanged': string | null }
declare const state24: { 'level': string | null }
const watched11 = watch(state24)
declare const state25: { readonly 'Level': number }
declare const state26: { 'Changed': boolean; 'level': string[] }
declare const state27: { 'first-name': number }
const watched12 = watch(state27)
declare const state28: { readonly 'Level': boolean }
const watched13 = watch(state28)
declare const state29: { 'lastChanged': boolean }
declare const state30: { 'Level': boolean; 'level'?: string[]; 'last': Date }
declare const state31: { 'Changed': number; 'first-name': string[] }
declare const state32: { 'Changed'?: string | null; 'level': string[] }
declare const state33: { 'Changed': number; 'Level'?: 'low' | 'high' }
const watched14 = watch(state17)
declare const state34: { 'level': number; 'first-name': 'low' | 'high' }
declare const state35: { 'Level': number; 'first-name'?: 'low' | 'high' }
declare const state36: { readonly 'length'?: number; 'Level'?: string[] }
declare const state37: { 'level': number; 'Level': string[] }
const watched15 = watch(state37)
declare const state38: { 'length'?: string | null; 'Changed'?: string[] }
declare const state39: { 'level': boolean; 'last'?: string[] }
const watched16 = watch(state39)
declare const state40: { readonly 'lastChanged': number }
const watched17 = watch(state40)
declare const state41: { readonly 'lastChanged'?: number }
const watched18 = watch(state41)
declare const state42: { 'first-name'?: boolean; 'length': 'low' | 'high' }
declare const state43: { 'last': string | null; readonly 'Changed': string[] }
declare const state44: { 'length': boolean; 'Level': 'low' | 'high' }
const watched19 = watch(state44)
declare const state45: { 'last': boolean; 'Changed': 'low' | 'high' }
declare const state46: { 'length': number; 'Level'?: 'low' | 'high' }
declare const state47: { readonly 'length': string | null; 'first-name': 'low' | 'high' }
declare const state48: { 'length': boolean }
declare const state49: { 'Changed': string | null; 'level': 'low' | 'high'; 'Level': Date }
const watched20 = watch(state49)
declare const state50: { 'Changed': string | null; 'first-name': 'low' | 'high'; 'level': Date }
declare const state51: { 'lastChanged': number; 'Level': 'low' | 'high'; 'first-name'?: Date }
declare const state52: { 'level': number; 'Level': string[]; 'first-name'?: number | undefined }
declare const state53: { 'length'?: boolean }
declare const state54: { 'lastChanged': string | null; readonly 'last': 'low' | 'high'; 'level': Date }
declare const state55: { readonly 'Changed': string | null }
declare const state56: { 'last': string | null; 'first-name': string[] }
declare const state57: { 'first-name': number; 'Changed'?: string[]; 'last': Date }
declare const state58: { readonly 'first-name'?: string | null; 'length': string[]; 'lastChanged'?: number | undefined }

// @ts-expect-error 1
watch(state).on('last', () => {})
// @ts-expect-error 2
watch(state2).on('level', () => {})
// @ts-expect-error 3
watch(state3).on('Level', () => {})
// @ts-expect-error 4
watch(state4).on('onChanged', () => {})
// case: 5
watch(state4).on('lastChanged', () => 1)
// case: 6
watch(state5).on('lastChanged', () => 1)
// @ts-expect-error 7
watch(state6).on('onChanged', () => {})
// case: 8
watch(state7).on('LevelChanged', () => 1)
// case: 9
watch(state8).on('LevelChanged', () => 1)
// case: 10
watch(state9).on('levelChanged', () => 1)
// @ts-expect-error 11
watch(state3).on('LevelChange ', () => {})
// case: 12
watch(state10).on('lengthChanged', () => 1)
// @ts-expect-error 13
watch(state11).on('onChanged', () => {})
// @ts-expect-error 14
watch(state12).on('ChangeDChanged', () => {})
// @ts-expect-error 15
watch(state13).on('lengthChangeda', () => {})
type Case16 = Expect<Equal<(typeof watched)['last'], number>>
// @ts-expect-error 17
watch(state14).on('lastChangedChaned', () => {})
type Case18 = Expect<Equal<(typeof watched2)['last'], boolean>>
// @ts-expect-error 19
watch(state15).on('lastChanged', (value: symbol) => {})
type Case20 = Expect<Equal<(typeof watched3)['last'], number | undefined>>
// @ts-expect-error 21
watch(state16).on('toStringChanged', () => {})
type Case22 = Expect<Equal<(typeof watched4)['Level'], number>>
// case: 23
watch(state7).on('LevelChanged', (value: number) => {})
type Case24 = Expect<Equal<(typeof watched5)['level'], number>>
// @ts-expect-error 25
watch(state).on('lastChanged', (value: boolean) => {})
type Case26 = Expect<Equal<(typeof watched6)['level'], boolean>>
type Case27 = Expect<Equal<(typeof watched7)['level'], number | undefined>>
type Case28 = Expect<Equal<(typeof watched8)['length'], number>>
// @ts-expect-error 29
watch(state10).on('lengthChanged', (value: symbol) => {})
// case: 30
watch(state17).on('first-nameChanged', () => 1)
// @ts-expect-error 31
watch(state18).on('toStringChanged', () => {})
// case: 32
watch(state19).on('levelChanged', (value: unknown) => {})
type Case33 = Expect<Equal<(typeof watched9)['Changed'], boolean>>
type Case34 = Expect<Equal<(typeof watched10)['Changed'], number | undefined>>
// @ts-expect-error 35
watch(state22).on('latsChanged', () => {})
// case: 36
watch(state23).on('lastChangedChanged', () => 1)
type Case37 = Expect<Equal<(typeof watched11)['level'], string | null>>
// @ts-expect-error 38
watch(state24).on('levelChanged', (value: string) => {})
// @ts-expect-error 39
watch(state25).on('LevelChanged', (value: symbol) => {})
// @ts-expect-error 40
watch(state26).on('levelCh anged', () => {})
type Case41 = Expect<Equal<(typeof watched12)['first-name'], number>>
type Case42 = Expect<Equal<(typeof watched13)['Level'], boolean>>
// @ts-expect-error 43
watch(state11).on('first-nameChanged', (value: symbol) => {})
// @ts-expect-error 44
watch(state29).on('lastChangedChanged', (value: symbol) => {})
// @ts-expect-error 45
watch(state30).on('last', () => {})
// case: 46
watch(state31).on('ChangedChanged', () => {})
// case: 47
watch(state32).on('levelChanged', () => 1)
// case: 48
watch(state33).on('ChangedChanged', () => 1)
type Case49 = Expect<Equal<(typeof watched14)['first-name'], string | null>>
// case: 50
watch(state34).on('levelChanged', () => {})
// case: 51
watch(state35).on('LevelChanged', () => {})
// case: 52
watch(state36).on('LevelChanged', () => {})
type Case53 = Expect<Equal<(typeof watched15)['Level'], string[]>>
// @ts-expect-error 54
watch(state38).on('Changedchanged', () => {})
type Case55 = Expect<Equal<(typeof watched16)['level'], boolean>>
type Case56 = Expect<Equal<(typeof watched17)['lastChanged'], number>>
type Case57 = Expect<Equal<(typeof watched18)['lastChanged'], number | undefined>>
// case: 58
watch(state42).on('first-nameChanged', () => 1)
// @ts-expect-error 59
watch(state43).on('ChangedChangeda', () => {})
type Case60 = Expect<Equal<(typeof watched19)['Level'], 'low' | 'high'>>
// @ts-expect-error 61
watch(state45).on('ChangedChanged', (value: 'low') => {})
// @ts-expect-error 62
watch(state46).on('LevelChanged', (value: 'low' | 'high') => {})
// @ts-expect-error 63
watch(state47).on('first-nameC hanged', () => {})
// case: 64
watch(state9).on('levelChanged', (value) => { const same: Equal<typeof value, boolean> = true })
// case: 65
watch(state48).on('lengthChanged', (value) => { const same: Equal<typeof value, boolean> = true })
type Case66 = Expect<Equal<(typeof watched20)['Level'], Date>>
// case: 67
watch(state28).on('LevelChanged', (value) => { const same: Equal<typeof value, boolean> = true })
// case: 68
watch(state14).on('lastChangedChanged', (value) => { const same: Equal<typeof value, number> = true })
// @ts-expect-error 69
watch(state50).on('levelChanged', (value: symbol) => {})
// @ts-expect-error 70
watch(state51).on('first-nameChanged', (value: Date) => {})
// case: 71
watch(state52).on('LevelChanged', (value: string[]) => {})
// case: 72
watch(state53).on('lengthChanged', (value) => { const same: Equal<typeof value, boolean | undefined> = true })
// case: 73
watch(state54).on('levelChanged', (value: Date) => {})
// case: 74
watch(state55).on('ChangedChanged', (value) => { const same: Equal<typeof value, string | null> = true })
// case: 75
watch(state56).on('first-nameChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// case: 76
watch(state57).on('lastChanged', (value) => { const same: Equal<typeof value, Date> = true })
// @ts-expect-error 77
watch(state58).on('lengthChanged', (value: symbol) => {})
