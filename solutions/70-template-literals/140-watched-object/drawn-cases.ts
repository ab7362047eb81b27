// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 149d5f1297d9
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
declare const state11: { 'length'?: boolean }
declare const state12: { 'Changed': boolean }
declare const state13: { 'last'?: string | null }
declare const state14: { 'last': string | null }
declare const state15: { 'lastChanged': boolean }
declare const state16: { 'length': string | null }
declare const state17: { readonly 'Level': boolean }
declare const state18: { readonly 'level': number }
const watched = watch(state4)
declare const state19: { 'lastChanged': number }
declare const state20: { 'last': boolean }
const watched2 = watch(state20)
const watched3 = watch(state5)
declare const state21: { 'length'?: string | null }
const watched4 = watch(state7)
const watched5 = watch(state10)
declare const state22: { 'first-name'?: string | null }
declare const state23: { 'length': boolean }
declare const state24: { 'level'?: boolean }
declare const state25: { readonly 'level': string | null }
declare const state26: { 'first-name': boolean }
declare const state27: { 'last': number; 'length': Function }
declare const state28: { 'Changed'?: boolean }
const watched6 = watch(state28)
declare const state29: { readonly 'Changed': string | null }
declare const state30: { readonly 'first-name'?: number }
declare const state31: { 'level': string | null }
const watched7 = watch(state31)
declare const state32: { readonly 'last': number }
declare const state33: { 'Level'?: boolean; 'Changed'?: string[] }
declare const state34: { 'level': number; 'first-name': Function }
declare const state35: { readonly 'length': number }
declare const state36: { 'Level': number; 'first-name'?: string[] }
declare const state37: { readonly 'length': number; 'last': string[] }
declare const state38: { 'Changed': number; 'first-name': Function }
declare const state39: { 'Changed': number; 'first-name'?: string[] }
declare const state40: { 'lastChanged'?: boolean }
declare const state41: { 'first-name': string | null }
const watched8 = watch(state41)
declare const state42: { 'Level'?: number; 'lastChanged': 'low' | 'high' }
declare const state43: { readonly 'length'?: number; 'Level'?: Function }
declare const state44: { 'level': number; 'Level': Function }
const watched9 = watch(state44)
declare const state45: { 'level': boolean; 'last'?: Function }
const watched10 = watch(state45)
const watched11 = watch(state30)
declare const state46: { readonly 'lastChanged': number }
const watched12 = watch(state46)
declare const state47: { 'Level': boolean; 'lastChanged': 'low' | 'high' }
declare const state48: { readonly 'first-name'?: boolean }
declare const state49: { readonly 'lastChanged'?: number }
const watched13 = watch(state49)
declare const state50: { 'Changed'?: number; 'Level'?: Function }
const watched14 = watch(state50)
declare const state51: { 'Changed'?: number; 'lastChanged': 'low' | 'high' }
declare const state52: { 'last': boolean; 'Changed': string[] }
const watched15 = watch(state52)
declare const state53: { 'length': number; 'Level'?: Function }
declare const state54: { readonly 'Changed': number; 'Level'?: 'low' | 'high' }
declare const state55: { 'Changed'?: number; 'last'?: Function; 'level'?: Date }
declare const state56: { 'level'?: string | null; 'last': string[] }
const watched16 = watch(state56)
declare const state57: { 'first-name': boolean; 'Level'?: string[] }
const watched17 = watch(state57)
declare const state58: { 'last': string | null; readonly 'Changed': Function }
declare const state59: { 'Level'?: boolean; 'Changed': string[] }
declare const state60: { 'first-name': number; 'last': Function }
const watched18 = watch(state60)
declare const state61: { 'level': boolean; 'Changed': 'low' | 'high' }
declare const state62: { 'lastChanged': string | null; 'level': string[] }
declare const state63: { 'length': number; readonly 'first-name'?: 'low' | 'high' }
declare const state64: { 'length': boolean; 'lastChanged': Function; 'level': Date }
declare const state65: { readonly 'length': string | null; 'first-name': string[] }
declare const state66: { 'level'?: number; 'lastChanged'?: string[] }
declare const state67: { 'Level'?: boolean; 'first-name': Function }
declare const state68: { 'Level': string | null; 'level': string[]; 'Changed'?: Date }
declare const state69: { readonly 'length': boolean; readonly 'Level': string[] }
const watched19 = watch(state69)
declare const state70: { 'lastChanged': boolean; 'first-name': 'low' | 'high' }
const watched20 = watch(state70)
declare const state71: { 'first-name': string | null; 'length'?: string[] }
declare const state72: { 'first-name': number; 'last'?: 'low' | 'high'; 'Changed': Date }
const watched21 = watch(state72)
declare const state73: { 'lastChanged': boolean; 'level': string[]; 'first-name': number | undefined }
declare const state74: { 'Changed': string | null; 'first-name': string[]; 'level': Date }
declare const state75: { 'level'?: string | null; 'Changed'?: string[] }
declare const state76: { readonly 'last': boolean }
declare const state77: { readonly 'Changed': number; 'last'?: string[]; 'first-name': Date }
declare const state78: { readonly 'lastChanged'?: number; 'Changed': string[]; 'length': Date }
const watched22 = watch(state78)
declare const state79: { 'lastChanged': string | null; 'Level': Function; 'level'?: Date }
declare const state80: { 'length'?: boolean; 'Level': Function; readonly 'last': number | undefined }
declare const state81: { 'first-name': string | null; 'length'?: Function; 'lastChanged': Date }
declare const state82: { 'Level': number; 'length': Function }
declare const state83: { 'lastChanged'?: string | null; 'Changed'?: 'low' | 'high' }
declare const state84: { 'lastChanged'?: number; 'length': Function; 'last': number | undefined }
declare const state85: { 'first-name': boolean; 'Level': string[] }
declare const state86: { 'length': boolean; readonly 'Changed': Function }
declare const state87: { 'last': string | null; 'first-name': string[] }
declare const state88: { 'Changed'?: string | null; 'level': 'low' | 'high' }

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
watch(state9).on('levelCh anged', () => {})
// @ts-expect-error 14
watch(state11).on('lengthChangad', () => {})
// @ts-expect-error 15
watch(state12).on('Changedchanged', () => {})
// case: 16
watch(state13).on('lastChanged', () => 1)
// @ts-expect-error 17
watch(state14).on('llastChanged', () => {})
// @ts-expect-error 18
watch(state15).on('lastChanged', () => {})
// case: 19
watch(state16).on('lengthChanged', () => 1)
// case: 20
watch(state17).on('LevelChanged', () => 1)
// @ts-expect-error 21
watch(state18).on('levelChangeD', () => {})
// @ts-expect-error 22
watch(state16).on('lengthChangeda', () => {})
type Case23 = Expect<Equal<(typeof watched)['last'], number>>
// @ts-expect-error 24
watch(state19).on('lastChangedChaned', () => {})
type Case25 = Expect<Equal<(typeof watched2)['last'], boolean>>
// @ts-expect-error 26
watch(state20).on('lastChanged', (value: symbol) => {})
type Case27 = Expect<Equal<(typeof watched3)['last'], number | undefined>>
// @ts-expect-error 28
watch(state21).on('toStringChanged', () => {})
type Case29 = Expect<Equal<(typeof watched4)['Level'], number>>
// @ts-expect-error 30
watch(state7).on('LevelChanged', (value: symbol) => {})
// @ts-expect-error 31
watch(state).on('lastChanged', (value: boolean) => {})
type Case32 = Expect<Equal<(typeof watched5)['length'], number>>
// @ts-expect-error 33
watch(state22).on('toStringChanged', () => {})
// @ts-expect-error 34
watch(state23).on('lengthChanged', (value: symbol) => {})
// case: 35
watch(state24).on('levelChanged', (value: unknown) => {})
// @ts-expect-error 36
watch(state25).on('leve lChanged', () => {})
// @ts-expect-error 37
watch(state26).on('first-nameChangedChanged', () => {})
// @ts-expect-error 38
watch(state27).on('latsChanged', () => {})
type Case39 = Expect<Equal<(typeof watched6)['Changed'], boolean | undefined>>
// case: 40
watch(state29).on('ChangedChanged', () => 1)
// case: 41
watch(state30).on('first-nameChanged', () => 1)
type Case42 = Expect<Equal<(typeof watched7)['level'], string | null>>
// @ts-expect-error 43
watch(state29).on('ChangedChang ed', () => {})
// case: 44
watch(state32).on('lastChanged', (value: unknown) => {})
// @ts-expect-error 45
watch(state33).on(' evelChanged', () => {})
// @ts-expect-error 46
watch(state26).on('first-nameChanged', (value: symbol) => {})
// case: 47
watch(state34).on('levelChanged', () => {})
// @ts-expect-error 48
watch(state35).on('lengthChanged', (value: symbol) => {})
// case: 49
watch(state36).on('LevelChanged', () => {})
// case: 50
watch(state26).on('first-nameChanged', (value: boolean) => {})
// @ts-expect-error 51
watch(state37).on('lastChnged', () => {})
// case: 52
watch(state38).on('ChangedChanged', () => {})
// @ts-expect-error 53
watch(state39).on('hangedChanged', () => {})
// @ts-expect-error 54
watch(state40).on('lastChangedChanged', (value: boolean) => {})
type Case55 = Expect<Equal<(typeof watched8)['first-name'], string | null>>
// case: 56
watch(state42).on('LevelChanged', () => 1)
// case: 57
watch(state43).on('LevelChanged', () => {})
type Case58 = Expect<Equal<(typeof watched9)['Level'], Function>>
type Case59 = Expect<Equal<(typeof watched10)['level'], boolean>>
type Case60 = Expect<Equal<(typeof watched11)['first-name'], number | undefined>>
type Case61 = Expect<Equal<(typeof watched12)['lastChanged'], number>>
// @ts-expect-error 62
watch(state47).on('toStringChanged', () => {})
// case: 63
watch(state48).on('first-nameChanged', (value: unknown) => {})
type Case64 = Expect<Equal<(typeof watched13)['lastChanged'], number | undefined>>
type Case65 = Expect<Equal<(typeof watched14)['Level'], Function | undefined>>
// @ts-expect-error 66
watch(state51).on('ChangedChangea', () => {})
type Case67 = Expect<Equal<(typeof watched15)['Changed'], string[]>>
// @ts-expect-error 68
watch(state53).on('LevelChanged', (value: Function) => {})
// @ts-expect-error 69
watch(state54).on('Levelchanged', () => {})
// @ts-expect-error 70
watch(state55).on('lasttChanged', () => {})
type Case71 = Expect<Equal<(typeof watched16)['last'], string[]>>
type Case72 = Expect<Equal<(typeof watched17)['Level'], string[] | undefined>>
// @ts-expect-error 73
watch(state58).on('ChangedChangeda', () => {})
// case: 74
watch(state59).on('ChangedChanged', (value: string[]) => {})
type Case75 = Expect<Equal<(typeof watched18)['first-name'], number>>
// @ts-expect-error 76
watch(state61).on('ChangedChanged', (value: 'low') => {})
// @ts-expect-error 77
watch(state62).on('levelChanged', (value: symbol) => {})
// @ts-expect-error 78
watch(state63).on('first-namechanged', () => {})
// case: 79
watch(state64).on('lastChangedChanged', () => 1)
// @ts-expect-error 80
watch(state65).on('first-nameC hanged', () => {})
// @ts-expect-error 81
watch(state66).on('lastChangedChanged', (value: string[]) => {})
// case: 82
watch(state67).on('LevelChanged', (value: boolean | undefined) => {})
// @ts-expect-error 83
watch(state68).on('ChangedChangedChanged', () => {})
type Case84 = Expect<Equal<(typeof watched19)['length'], boolean>>
type Case85 = Expect<Equal<(typeof watched20)['first-name'], 'low' | 'high'>>
// case: 86
watch(state71).on('first-nameChanged', (value: string | null) => {})
type Case87 = Expect<Equal<(typeof watched21)['last'], 'low' | 'high' | undefined>>
// case: 88
watch(state73).on('levelChanged', () => 1)
// @ts-expect-error 89
watch(state74).on('levelChanged', (value: symbol) => {})
// case: 90
watch(state75).on('levelChanged', (value: string | null | undefined) => {})
// case: 91
watch(state76).on('lastChanged', (value) => { const same: Equal<typeof value, boolean> = true })
// case: 92
watch(state77).on('first-nameChanged', (value: Date) => {})
// case: 93
watch(state15).on('lastChangedChanged', (value) => { const same: Equal<typeof value, boolean> = true })
type Case94 = Expect<Equal<(typeof watched22)['length'], Date>>
// case: 95
watch(state11).on('lengthChanged', (value) => { const same: Equal<typeof value, boolean | undefined> = true })
// case: 96
watch(state79).on('levelChanged', (value: Date | undefined) => {})
// @ts-expect-error 97
watch(state80).on('LevelChanged', (value: symbol) => {})
// @ts-expect-error 98
watch(state81).on('lastChangedChanged', (value: symbol) => {})
// case: 99
watch(state82).on('lengthChanged', (value) => { const same: Equal<typeof value, Function> = true })
// case: 100
watch(state83).on('ChangedChanged', (value: 'low' | 'high' | undefined) => {})
// case: 101
watch(state84).on('lastChanged', (value: number | undefined) => {})
// case: 102
watch(state85).on('LevelChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// case: 103
watch(state86).on('ChangedChanged', (value) => { const same: Equal<typeof value, Function> = true })
// case: 104
watch(state87).on('first-nameChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// case: 105
watch(state88).on('levelChanged', (value) => { const same: Equal<typeof value, 'low' | 'high'> = true })
