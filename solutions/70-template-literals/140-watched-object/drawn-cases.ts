// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 911db0133381
import type { Equal, Expect } from '@type-challenges/utils'
import { watch } from './template'

declare const state: { 'last': number }
declare const state2: { 'last': boolean }
declare const state3: { 'last'?: number }
declare const state4: { 'Level': number }
declare const state5: { 'level': number }
declare const state6: { 'Level': boolean }
declare const state7: { 'Level'?: boolean }
declare const state8: { 'Changed': boolean }
declare const state9: { 'length': number }
declare const state10: { 'Changed': number }
declare const state11: { readonly 'last': number }
declare const state12: { 'level': boolean }
declare const state13: { 'first-name': boolean }
declare const state14: { 'lastChanged': number }
declare const state15: { 'level'?: number }
declare const state16: { 'length': boolean }
declare const state17: { 'length'?: number }
declare const state18: { 'lastChanged': boolean }
declare const state19: { 'length'?: boolean }
declare const state20: { 'last': string | null }
declare const state21: { 'Level'?: string | null }
declare const state22: { 'first-name'?: boolean }
declare const state23: { 'lastChanged': string | null }
const watched = watch(state)
declare const state24: { 'length': boolean; 'last': string[] }
declare const state25: { readonly 'level': string | null }
const watched2 = watch(state2)
const watched3 = watch(state3)
declare const state26: { readonly 'Level'?: string | null }
const watched4 = watch(state4)
const watched5 = watch(state5)
const watched6 = watch(state12)
declare const state27: { 'level': boolean; 'Level': string[] }
declare const state28: { readonly 'last': number; 'Level': Function }
const watched7 = watch(state8)
declare const state29: { 'Changed': string | null; 'level'?: string[] }
declare const state30: { 'Level': string | null }
const watched8 = watch(state30)
declare const state31: { 'level': string | null }
const watched9 = watch(state31)
declare const state32: { readonly 'length'?: number; 'Level'?: Function }
declare const state33: { 'length': boolean; 'Level': 'low' | 'high' }
declare const state34: { 'level'?: string | null; 'Level': Function }
declare const state35: { 'first-name': number }
const watched10 = watch(state35)
declare const state36: { readonly 'length': number; 'last': string[] }
declare const state37: { readonly 'level': boolean }
declare const state38: { 'length': number; 'Changed': string[] }
declare const state39: { 'Level'?: number; 'lastChanged': Function }
declare const state40: { 'Level': number; 'first-name'?: 'low' | 'high' }
declare const state41: { 'first-name': number; 'length'?: 'low' | 'high' }
declare const state42: { 'lastChanged'?: boolean }
const watched11 = watch(state42)
declare const state43: { 'first-name': string | null; 'level': Function }
declare const state44: { 'last'?: number; readonly 'level': 'low' | 'high' }
declare const state45: { 'first-name'?: string | null }
const watched12 = watch(state45)
declare const state46: { readonly 'Changed'?: boolean; readonly 'last': string[] }
declare const state47: { readonly 'first-name': number; readonly 'level': Function }
declare const state48: { 'length'?: number; 'Level': string[]; 'Changed': Date }
declare const state49: { readonly 'first-name': boolean }
const watched13 = watch(state49)
declare const state50: { 'last': string | null; 'first-name'?: Function }
declare const state51: { readonly 'lastChanged'?: number; 'first-name'?: Function }
declare const state52: { 'Changed': boolean; 'Level': Function }
declare const state53: { 'last': boolean; 'lastChanged': string[] }
declare const state54: { 'last': number; 'level': 'low' | 'high' }
const watched14 = watch(state54)
declare const state55: { 'Level'?: boolean; 'Changed': string[] }
const watched15 = watch(state55)
declare const state56: { 'length': number; 'lastChanged': Function; 'Changed': Date }
declare const state57: { 'lastChanged'?: string | null; 'level'?: string[] }
declare const state58: { 'Level': string | null; 'first-name': string[]; 'last'?: Date }
declare const state59: { 'lastChanged': number; 'Level': Function; 'first-name'?: Date }
declare const state60: { 'Level'?: string | null; 'length': string[]; 'level': Date }
declare const state61: { 'lastChanged': boolean; 'level': Function }
const watched16 = watch(state61)
declare const state62: { 'length': string | null; 'first-name': Function }
const watched17 = watch(state62)
declare const state63: { 'last': boolean; 'first-name': Function; 'Level': number | undefined }
declare const state64: { 'last': number; 'length': Function; 'level': Date }
declare const state65: { 'length': number; 'Level'?: Function }
declare const state66: { 'last': boolean; 'lastChanged': 'low' | 'high' }
declare const state67: { 'first-name': string | null; 'length': 'low' | 'high'; 'last': Date }
declare const state68: { 'last': string | null; readonly 'Changed': Function }
declare const state69: { 'Changed': boolean; readonly 'first-name': Function }
declare const state70: { 'last'?: string | null; readonly 'level'?: string[]; 'lastChanged'?: Date }
declare const state71: { 'level': number; 'first-name': 'low' | 'high' }
declare const state72: { readonly 'lastChanged'?: number; 'length': 'low' | 'high'; 'last'?: Date }
declare const state73: { 'Changed': string | null; 'length'?: string[]; 'first-name': number | undefined }
declare const state74: { 'Level': boolean; readonly 'last'?: Function; 'length': Date }
declare const state75: { 'Changed': number; 'Level': string[]; 'last': number | undefined }
declare const state76: { readonly 'length': number }
declare const state77: { 'last'?: boolean }
declare const state78: { 'last': boolean; readonly 'Level'?: string[]; 'lastChanged': Date }
const watched18 = watch(state78)
declare const state79: { 'Level': number; 'last'?: Function; readonly 'length': number | undefined }
const watched19 = watch(state79)
declare const state80: { 'lastChanged': boolean; 'first-name': 'low' | 'high'; 'last': number | undefined }
declare const state81: { 'Changed'?: string | null; 'last'?: 'low' | 'high'; readonly 'Level'?: number | undefined }
declare const state82: { readonly 'Changed': number; 'level': string[] }
declare const state83: { 'Level': number; 'last': Function; 'Changed': Date }
declare const state84: { 'lastChanged'?: boolean; 'first-name': string[] }

// @ts-expect-error 1
watch(state).on('lastChanged')
// @ts-expect-error 2
watch(state2).on('lastChanged')
// @ts-expect-error 3
watch(state3).on('lastChanged')
// @ts-expect-error 4
watch(state4).on('LevelChanged')
// @ts-expect-error 5
watch(state5).on('levelChanged')
// @ts-expect-error 6
watch(state6).on('LevelChanged')
// @ts-expect-error 7
watch(state7).on('LevelChanged')
// @ts-expect-error 8
watch(state8).on('ChangedChanged')
// @ts-expect-error 9
watch(state2).on(String(1), () => {})
// @ts-expect-error 10
watch(state3).on(String(1), () => {})
// @ts-expect-error 11
watch(state9).on('length', () => {})
// @ts-expect-error 12
watch(state9).on(String(1), () => {})
// @ts-expect-error 13
watch(state10).on(String(1), () => {})
// @ts-expect-error 14
watch(state11).on('lastChanged')
// case: 15
watch(state3).on('lastChanged', () => 1)
// case: 16
watch(state12).on('levelChanged', () => 1)
// @ts-expect-error 17
watch(state4).on('LLevelChanged', () => {})
// @ts-expect-error 18
watch(state13).on(String(1), () => {})
// @ts-expect-error 19
watch(state14).on(String(1), () => {})
// case: 20
watch(state9).on('lengthChanged', () => 1)
// case: 21
watch(state15).on('levelChanged', () => {})
// case: 22
watch(state16).on('lengthChanged', () => 1)
// @ts-expect-error 23
watch(state17).on('lenthChanged', () => {})
// @ts-expect-error 24
watch(state18).on('lastChangedChanged')
// @ts-expect-error 25
watch(state19).on('lengthChangad', () => {})
// @ts-expect-error 26
watch(state20).on('llastChanged', () => {})
// case: 27
watch(state21).on('LevelChanged', () => 1)
// case: 28
watch(state13).on('first-nameChanged', () => 1)
// @ts-expect-error 29
watch(state22).on('toStringChanged', () => {})
// @ts-expect-error 30
watch(state23).on('onChanged', () => {})
type Case31 = Expect<Equal<(typeof watched)['last'], number>>
// @ts-expect-error 32
watch(state24).on('lengthChanged')
// @ts-expect-error 33
watch(state25).on(String(1), () => {})
type Case34 = Expect<Equal<(typeof watched2)['last'], boolean>>
type Case35 = Expect<Equal<(typeof watched3)['last'], number | undefined>>
// @ts-expect-error 36
watch(state26).on(String(1), () => {})
type Case37 = Expect<Equal<(typeof watched4)['Level'], number>>
// case: 38
watch(state2).on('lastChanged', (value: boolean) => {})
type Case39 = Expect<Equal<(typeof watched5)['level'], number>>
type Case40 = Expect<Equal<(typeof watched6)['level'], boolean>>
// @ts-expect-error 41
watch(state15).on('levelChanged', (value: number) => {})
// @ts-expect-error 42
watch(state27).on(String(1), () => {})
// @ts-expect-error 43
watch(state28).on('LevelChanged')
type Case44 = Expect<Equal<(typeof watched7)['Changed'], boolean>>
// @ts-expect-error 45
watch(state29).on('levelChanged')
type Case46 = Expect<Equal<(typeof watched8)['Level'], string | null>>
// @ts-expect-error 47
watch(state30).on('LevelChanged', (value: string) => {})
type Case48 = Expect<Equal<(typeof watched9)['level'], string | null>>
// @ts-expect-error 49
watch(state32).on('LevelChanged')
// @ts-expect-error 50
watch(state33).on(String(1), () => {})
// @ts-expect-error 51
watch(state34).on(String(1), () => {})
type Case52 = Expect<Equal<(typeof watched10)['first-name'], number>>
// @ts-expect-error 53
watch(state35).on('first-nameChanged', (value: symbol) => {})
// @ts-expect-error 54
watch(state36).on(String(1), () => {})
// @ts-expect-error 55
watch(state37).on('levelChanged', (value: symbol) => {})
// @ts-expect-error 56
watch(state38).on(' hangedChanged', () => {})
// case: 57
watch(state39).on('LevelChanged', () => 1)
// case: 58
watch(state14).on('lastChangedChanged', (value: number) => {})
// @ts-expect-error 59
watch(state40).on('first-nameChanged')
// case: 60
watch(state30).on('LevelChanged', (value: string | null) => {})
// @ts-expect-error 61
watch(state41).on(String(1), () => {})
type Case62 = Expect<Equal<(typeof watched11)['lastChanged'], boolean | undefined>>
// @ts-expect-error 63
watch(state43).on('onChanged', () => {})
// @ts-expect-error 64
watch(state44).on(String(1), () => {})
type Case65 = Expect<Equal<(typeof watched12)['first-name'], string | null | undefined>>
// @ts-expect-error 66
watch(state46).on('ChangedChanged')
// @ts-expect-error 67
watch(state47).on('levelChanged')
// @ts-expect-error 68
watch(state48).on(String(1), () => {})
type Case69 = Expect<Equal<(typeof watched13)['first-name'], boolean>>
// @ts-expect-error 70
watch(state50).on('first-nameChange ', () => {})
// @ts-expect-error 71
watch(state51).on(String(1), () => {})
// case: 72
watch(state52).on('LevelChanged', (value: Function) => {})
// @ts-expect-error 73
watch(state53).on('lastChanged', (value: symbol) => {})
type Case74 = Expect<Equal<(typeof watched14)['level'], 'low' | 'high'>>
type Case75 = Expect<Equal<(typeof watched15)['Changed'], string[]>>
// @ts-expect-error 76
watch(state56).on('lastChangedChanged')
// @ts-expect-error 77
watch(state57).on('lastChangedCaanged', () => {})
// @ts-expect-error 78
watch(state58).on('first-nameChanged')
// @ts-expect-error 79
watch(state59).on('first-nameChanged')
// @ts-expect-error 80
watch(state60).on('levelchanged', () => {})
type Case81 = Expect<Equal<(typeof watched16)['lastChanged'], boolean>>
type Case82 = Expect<Equal<(typeof watched17)['length'], string | null>>
// @ts-expect-error 83
watch(state63).on(String(1), () => {})
// @ts-expect-error 84
watch(state64).on('lengthChanged', (value: symbol) => {})
// case: 85
watch(state65).on('LevelChanged', (value: Function | undefined) => {})
// @ts-expect-error 86
watch(state66).on('lastChangedChanged', (value: 'low') => {})
// @ts-expect-error 87
watch(state67).on('lastChange', () => {})
// case: 88
watch(state).on('lastChanged', (value) => { const same: Equal<typeof value, number> = true })
// @ts-expect-error 89
watch(state68).on('ChangedChanged', (value: symbol) => {})
// case: 90
watch(state69).on('ChangedChanged', (value: unknown) => {})
// @ts-expect-error 91
watch(state70).on(String(1), () => {})
// case: 92
watch(state5).on('levelChanged', (value) => { const same: Equal<typeof value, number> = true })
// case: 93
watch(state71).on('first-nameChanged', (value: 'low' | 'high') => {})
// case: 94
watch(state72).on('lastChanged', () => {})
// @ts-expect-error 95
watch(state73).on('first-nameChanged')
// @ts-expect-error 96
watch(state74).on('lastChanged', (value: Function) => {})
// case: 97
watch(state75).on('LevelChanged', (value: string[]) => {})
// case: 98
watch(state76).on('lengthChanged', (value) => { const same: Equal<typeof value, number> = true })
// case: 99
watch(state14).on('lastChangedChanged', (value) => { const same: Equal<typeof value, number> = true })
// case: 100
watch(state77).on('lastChanged', (value) => { const same: Equal<typeof value, boolean | undefined> = true })
type Case101 = Expect<Equal<(typeof watched18)['lastChanged'], Date>>
type Case102 = Expect<Equal<(typeof watched19)['last'], Function | undefined>>
// case: 103
watch(state80).on('lastChangedChanged', () => {})
// @ts-expect-error 104
watch(state81).on('lastChangeD', () => {})
// case: 105
watch(state82).on('ChangedChanged', (value) => { const same: Equal<typeof value, number> = true })
// case: 106
watch(state83).on('LevelChanged', (value) => { const same: Equal<typeof value, number> = true })
// case: 107
watch(state84).on('first-nameChanged', (value) => { const same: Equal<typeof value, string[]> = true })
