// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3af0bd2f53e7
import type { Equal, Expect } from '@type-challenges/utils'
import { watch } from './template'

declare const state: { 'last': number }
declare const state2: { 'last': boolean }
declare const state3: { 'last'?: number }
declare const state4: { 'Level': number }
declare const state5: { 'last'?: boolean }
declare const state6: { 'Level': boolean }
declare const state7: { 'last': string | null }
declare const state8: { 'Level'?: number }
declare const state9: { 'level': string | null }
declare const state10: { 'level': number }
declare const state11: { 'first-name': number }
declare const state12: { 'level': boolean }
declare const state13: { 'lastChanged': number }
declare const state14: { 'Level': string | null }
declare const state15: { 'Level'?: boolean }
declare const state16: { readonly 'length'?: number }
declare const state17: { 'length': boolean }
declare const state18: { 'length': string | null }
declare const state19: { 'level'?: boolean }
declare const state20: { readonly 'length'?: boolean }
declare const state21: { 'Changed': number }
declare const state22: { 'length': number }
declare const state23: { 'Changed': boolean }
declare const state24: { 'Changed'?: boolean }
declare const state25: { readonly 'level'?: string | null }
declare const state26: { readonly 'level': boolean }
declare const state27: { 'Changed': string | null }
declare const state28: { 'first-name': boolean }
declare const state29: { readonly 'length': number }
const watched = watch(state)
const watched2 = watch(state2)
declare const state30: { 'lastChanged': boolean }
declare const state31: { readonly 'Level'?: string | null }
const watched3 = watch(state4)
const watched4 = watch(state5)
const watched5 = watch(state6)
const watched6 = watch(state12)
declare const state32: { 'lastChanged'?: boolean }
const watched7 = watch(state22)
declare const state33: { readonly 'Changed'?: number }
declare const state34: { 'last': number; 'Level': string[] }
declare const state35: { 'first-name'?: number; 'level': string[] }
declare const state36: { 'length': number; 'Changed': 'low' | 'high' }
declare const state37: { 'level'?: boolean; 'last': string[] }
declare const state38: { readonly 'last': number }
declare const state39: { readonly 'last'?: number }
declare const state40: { readonly 'Changed': number }
const watched8 = watch(state40)
declare const state41: { readonly 'Level': string | null; 'length': Function }
declare const state42: { readonly 'last': string | null }
const watched9 = watch(state42)
declare const state43: { 'Changed': string | null; 'first-name': string[] }
declare const state44: { 'first-name'?: number; 'length'?: Function }
declare const state45: { 'length': boolean; 'lastChanged': 'low' | 'high' }
declare const state46: { 'Level': boolean; 'Changed'?: 'low' | 'high' }
declare const state47: { 'first-name'?: number; 'Level'?: Function }
declare const state48: { 'last': boolean; 'lastChanged': string[] }
declare const state49: { 'last': boolean; 'Level': string[] }
declare const state50: { 'lastChanged': string | null }
declare const state51: { readonly 'lastChanged': boolean; 'level'?: string[] }
declare const state52: { readonly 'first-name': boolean }
declare const state53: { 'length': boolean; 'last': string[] }
declare const state54: { 'level': number; 'first-name': Function; 'Level': Date }
declare const state55: { readonly 'lastChanged'?: number; 'first-name'?: Function }
declare const state56: { 'length'?: number; 'first-name': 'low' | 'high' }
declare const state57: { 'last'?: string | null }
declare const state58: { 'level'?: string | null; 'last': string[] }
const watched10 = watch(state58)
declare const state59: { 'level': string | null; readonly 'last'?: 'low' | 'high' }
declare const state60: { 'lastChanged'?: string | null }
declare const state61: { 'length'?: boolean; 'level': 'low' | 'high' }
declare const state62: { 'last': boolean; 'level': Function; 'Level': number | undefined }
declare const state63: { 'lastChanged': string | null; 'level': Function }
const watched11 = watch(state63)
declare const state64: { 'first-name'?: string | null; 'length'?: 'low' | 'high' }
declare const state65: { 'first-name': string | null; 'last': string[] }
const watched12 = watch(state65)
declare const state66: { 'first-name': boolean; 'last': 'low' | 'high' }
declare const state67: { 'length': boolean; 'Level'?: string[]; readonly 'Changed'?: Date }
declare const state68: { 'lastChanged': number; 'level': Function; readonly 'length'?: Date }
declare const state69: { 'level': boolean; 'lastChanged': Function; readonly 'length': Date }
declare const state70: { 'level': string | null; 'Changed'?: string[]; 'first-name': Date }
declare const state71: { 'Level'?: number; 'length': 'low' | 'high' }
declare const state72: { 'last': boolean; readonly 'first-name'?: 'low' | 'high' }
declare const state73: { 'length'?: number; 'lastChanged': 'low' | 'high' }
const watched13 = watch(state73)
declare const state74: { 'Level': number; 'level': string[]; 'Changed': number | undefined }
declare const state75: { 'length': boolean; 'lastChanged': 'low' | 'high'; 'level': Date }
declare const state76: { 'lastChanged': number; 'Level': string[]; 'length': Date }
declare const state77: { 'length': boolean; 'Changed': Function; 'first-name': Date }
declare const state78: { 'last': number; 'length'?: 'low' | 'high' }
declare const state79: { 'length': boolean; readonly 'level': Function; 'Changed'?: Date }
declare const state80: { 'last': string | null; 'lastChanged': 'low' | 'high'; 'level'?: Date }
declare const state81: { 'length'?: string | null; readonly 'level'?: string[]; 'last': number | undefined }
declare const state82: { 'level'?: number; 'Changed': string[]; 'length'?: number | undefined }
const watched14 = watch(state82)
declare const state83: { readonly 'lastChanged': number; 'Level': Function; 'Changed'?: Date }
const watched15 = watch(state83)
declare const state84: { 'first-name': string | null; 'lastChanged'?: string[] }
declare const state85: { readonly 'Level': boolean; 'Changed'?: Function; readonly 'last': number | undefined }
declare const state86: { 'level': number; 'length': string[] }
declare const state87: { 'first-name'?: boolean }
declare const state88: { 'lastChanged': number; 'Changed': string[] }
declare const state89: { readonly 'level': number; 'first-name': Function }
declare const state90: { 'Level': string | null; 'level': Function; 'length': Date }
declare const state91: { 'lastChanged': number; 'Level': Function; 'last'?: number | undefined }

// @ts-expect-error 1
watch(state).on('lastChanged')
// @ts-expect-error 2
watch(state2).on('lastChanged')
// @ts-expect-error 3
watch(state3).on('lastChanged')
// @ts-expect-error 4
watch(state4).on('LevelChanged')
// @ts-expect-error 5
watch(state5).on('lastChanged')
// @ts-expect-error 6
watch(state6).on('LevelChanged')
// @ts-expect-error 7
watch(state7).on('lastChanged')
// @ts-expect-error 8
watch(state8).on(String(1), () => {})
// @ts-expect-error 9
watch(state9).on('levelChanged')
// case: 10
watch(state2).on('lastChanged', () => 1)
// @ts-expect-error 11
watch(state).on('alstChanged', () => {})
// @ts-expect-error 12
watch(state4).on('LevlChanged', () => {})
// case: 13
watch(state10).on('levelChanged', () => 1)
// case: 14
watch(state8).on('LevelChanged', () => 1)
// @ts-expect-error 15
watch(state11).on('first-nameChanged')
// case: 16
watch(state12).on('levelChanged', () => 1)
// @ts-expect-error 17
watch(state13).on(String(1), () => {})
// @ts-expect-error 18
watch(state10).on('l evelChanged', () => {})
// @ts-expect-error 19
watch(state14).on(String(1), () => {})
// @ts-expect-error 20
watch(state15).on('Levelchanged', () => {})
// @ts-expect-error 21
watch(state16).on('lengthChanged')
// @ts-expect-error 22
watch(state13).on('onChanged', () => {})
// case: 23
watch(state17).on('lengthChanged', () => {})
// @ts-expect-error 24
watch(state18).on(String(1), () => {})
// @ts-expect-error 25
watch(state19).on('levelChang ed', () => {})
// @ts-expect-error 26
watch(state20).on('lengthChanged')
// @ts-expect-error 27
watch(state21).on(' hangedChanged', () => {})
// @ts-expect-error 28
watch(state17).on('lengtahChanged', () => {})
// @ts-expect-error 29
watch(state22).on('toStringChanged', () => {})
// @ts-expect-error 30
watch(state23).on('ChangeaChanged', () => {})
// @ts-expect-error 31
watch(state24).on('ChangedChange ', () => {})
// @ts-expect-error 32
watch(state25).on('levelChanged')
// case: 33
watch(state26).on('levelChanged', () => 1)
// case: 34
watch(state27).on('ChangedChanged', () => 1)
// case: 35
watch(state28).on('first-nameChanged', () => 1)
// case: 36
watch(state29).on('lengthChanged', () => 1)
// @ts-expect-error 37
watch(state27).on('ChangedChangeD', () => {})
type Case38 = Expect<Equal<(typeof watched)['last'], number>>
type Case39 = Expect<Equal<(typeof watched2)['last'], boolean>>
// case: 40
watch(state30).on('lastChangedChanged', () => 1)
// @ts-expect-error 41
watch(state31).on(String(1), () => {})
type Case42 = Expect<Equal<(typeof watched3)['Level'], number>>
// case: 43
watch(state4).on('LevelChanged', (value: number) => {})
type Case44 = Expect<Equal<(typeof watched4)['last'], boolean | undefined>>
type Case45 = Expect<Equal<(typeof watched5)['Level'], boolean>>
// @ts-expect-error 46
watch(state30).on('lastChangedChanged ', () => {})
type Case47 = Expect<Equal<(typeof watched6)['level'], boolean>>
// @ts-expect-error 48
watch(state32).on('lastChangedChangeed', () => {})
type Case49 = Expect<Equal<(typeof watched7)['length'], number>>
// @ts-expect-error 50
watch(state33).on('ChangedChangedd', () => {})
// @ts-expect-error 51
watch(state34).on('lastaChanged', () => {})
// @ts-expect-error 52
watch(state35).on(String(1), () => {})
// @ts-expect-error 53
watch(state36).on('ChangedChanged')
// @ts-expect-error 54
watch(state37).on('llastChanged', () => {})
// @ts-expect-error 55
watch(state38).on('lastChanged', (value: symbol) => {})
// @ts-expect-error 56
watch(state39).on('lastChanged', (value: number) => {})
type Case57 = Expect<Equal<(typeof watched8)['Changed'], number>>
// case: 58
watch(state9).on('levelChanged', (value: string | null) => {})
// @ts-expect-error 59
watch(state41).on('lengthChanged')
type Case60 = Expect<Equal<(typeof watched9)['last'], string | null>>
// @ts-expect-error 61
watch(state43).on(String(1), () => {})
// @ts-expect-error 62
watch(state44).on('lengthchanged', () => {})
// @ts-expect-error 63
watch(state45).on(String(1), () => {})
// @ts-expect-error 64
watch(state46).on('aLevelChanged', () => {})
// case: 65
watch(state47).on('first-nameChanged', () => 1)
// case: 66
watch(state48).on('lastChangedChanged', () => {})
// @ts-expect-error 67
watch(state49).on('LevelChanged', (value: symbol) => {})
// @ts-expect-error 68
watch(state50).on('lastChangedChanged', (value: string) => {})
// @ts-expect-error 69
watch(state51).on('lastChangedChanged')
// @ts-expect-error 70
watch(state52).on('first-nameChanged', (value: symbol) => {})
// @ts-expect-error 71
watch(state53).on('lengthChanged', (value: symbol) => {})
// @ts-expect-error 72
watch(state54).on('first-nameChanged')
// @ts-expect-error 73
watch(state55).on(String(1), () => {})
// @ts-expect-error 74
watch(state56).on('First-nameChanged', () => {})
// case: 75
watch(state57).on('lastChanged', (value: string | null | undefined) => {})
type Case76 = Expect<Equal<(typeof watched10)['last'], string[]>>
// @ts-expect-error 77
watch(state59).on('lasChanged', () => {})
// @ts-expect-error 78
watch(state60).on('lastChangedChanged', (value: string | null) => {})
// @ts-expect-error 79
watch(state61).on('levelChanged', (value: 'low') => {})
// @ts-expect-error 80
watch(state62).on(String(1), () => {})
type Case81 = Expect<Equal<(typeof watched11)['level'], Function>>
// @ts-expect-error 82
watch(state64).on(' first-nameChanged', () => {})
type Case83 = Expect<Equal<(typeof watched12)['first-name'], string | null>>
// case: 84
watch(state66).on('lastChanged', (value: 'low' | 'high') => {})
// @ts-expect-error 85
watch(state67).on('Leve lChanged', () => {})
// @ts-expect-error 86
watch(state68).on('LevelChanged', () => {})
// @ts-expect-error 87
watch(state69).on('leevlChanged', () => {})
// @ts-expect-error 88
watch(state70).on('Changedchanged', () => {})
// case: 89
watch(state71).on('LevelChanged', (value: number | undefined) => {})
// @ts-expect-error 90
watch(state72).on('first-nameChangedChanged', () => {})
type Case91 = Expect<Equal<(typeof watched13)['lastChanged'], 'low' | 'high'>>
// @ts-expect-error 92
watch(state74).on('ChangedaChanged', () => {})
// case: 93
watch(state10).on('levelChanged', (value) => { const same: Equal<typeof value, number> = true })
// @ts-expect-error 94
watch(state75).on('levelChangedChanged', () => {})
// case: 95
watch(state76).on('lengthChanged', (value: unknown) => {})
// @ts-expect-error 96
watch(state77).on('ChangedChanged', (value: symbol) => {})
// case: 97
watch(state78).on('lengthChanged', (value: 'low' | 'high' | undefined) => {})
// case: 98
watch(state79).on('levelChanged', (value: Function) => {})
// @ts-expect-error 99
watch(state80).on('levelChanged', (value: Date) => {})
// case: 100
watch(state7).on('lastChanged', (value) => { const same: Equal<typeof value, string | null> = true })
// case: 101
watch(state81).on('levelChanged', () => {})
type Case102 = Expect<Equal<(typeof watched14)['level'], number | undefined>>
type Case103 = Expect<Equal<(typeof watched15)['Changed'], Date | undefined>>
// case: 104
watch(state84).on('lastChangedChanged', (value: string[] | undefined) => {})
// @ts-expect-error 105
watch(state85).on('ChaNgedChanged', () => {})
// case: 106
watch(state86).on('lengthChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// case: 107
watch(state87).on('first-nameChanged', (value) => { const same: Equal<typeof value, boolean | undefined> = true })
// case: 108
watch(state88).on('ChangedChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// case: 109
watch(state89).on('first-nameChanged', (value) => { const same: Equal<typeof value, Function> = true })
// case: 110
watch(state90).on('LevelChanged', (value) => { const same: Equal<typeof value, string | null> = true })
// case: 111
watch(state91).on('lastChangedChanged', (value) => { const same: Equal<typeof value, number> = true })
