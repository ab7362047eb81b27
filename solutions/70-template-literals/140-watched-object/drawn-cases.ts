// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ad35ea3ce59b
import type { Equal, Expect } from '@type-challenges/utils'
import { watch } from './template'

declare const state: { 'last': number }
declare const state2: { 'last'?: number }
declare const state3: { 'Level': number }
declare const state4: { 'last'?: boolean }
declare const state5: { 'length': boolean }
declare const state6: { 'Changed'?: number }
declare const state7: { 'Changed': boolean }
declare const state8: { 'Level'?: string | null }
declare const state9: { 'last': boolean }
declare const state10: { 'level': number }
declare const state11: { 'first-name': number }
declare const state12: { readonly 'Level': boolean }
declare const state13: { 'lastChanged': number }
declare const state14: { 'first-name'?: boolean }
declare const state15: { readonly 'Changed': number }
declare const state16: { 'last': string | null }
declare const state17: { 'level': string | null }
declare const state18: { 'Level': string | null }
declare const state19: { 'lastChanged': string | null }
declare const state20: { readonly 'last'?: number }
declare const state21: { readonly 'Level'?: boolean }
const watched = watch(state9)
const watched2 = watch(state2)
declare const state22: { 'Changed'?: string | null }
const watched3 = watch(state3)
declare const state23: { 'lastChanged'?: number }
declare const state24: { 'level': boolean; 'length'?: string[] }
const watched4 = watch(state10)
declare const state25: { 'lastChanged': boolean }
declare const state26: { 'length': number }
const watched5 = watch(state26)
declare const state27: { 'length': boolean; 'Level': string[] }
declare const state28: { 'Changed'?: boolean; 'last': string[] }
declare const state29: { 'length'?: boolean; 'level': 'low' | 'high' }
declare const state30: { 'first-name': boolean; 'last': 'low' | 'high' }
declare const state31: { readonly 'first-name': boolean }
declare const state32: { 'lastChanged'?: string | null }
declare const state33: { 'last'?: number; 'length': 'low' | 'high' }
declare const state34: { 'first-name'?: number; 'length'?: Function }
declare const state35: { 'length': string | null }
declare const state36: { 'level'?: boolean; 'length': Function }
declare const state37: { 'Level': boolean; 'Changed'?: Function }
declare const state38: { readonly 'length'?: number }
declare const state39: { readonly 'length': boolean }
declare const state40: { 'lastChanged'?: boolean }
declare const state41: { readonly 'level': number; 'first-name': Function }
declare const state42: { 'Changed': number }
declare const state43: { 'last': number; 'lastChanged': string[] }
declare const state44: { readonly 'level'?: string | null; 'Changed': Function }
declare const state45: { 'Changed': number; readonly 'level': string[] }
declare const state46: { 'lastChanged': boolean; 'last'?: 'low' | 'high' }
declare const state47: { 'length': number; 'lastChanged': Function }
declare const state48: { 'length': string | null; 'Changed': string[] }
declare const state49: { 'Level': boolean; 'level': string[] }
const watched6 = watch(state49)
declare const state50: { 'first-name': string | null; 'length': Function }
declare const state51: { readonly 'last': string | null }
declare const state52: { readonly 'lastChanged': number }
declare const state53: { 'length': number; 'Changed': 'low' | 'high' }
declare const state54: { 'Changed'?: boolean; readonly 'first-name': Function }
declare const state55: { 'Level': number; 'Changed': Function }
declare const state56: { 'first-name': boolean; 'Level': Function }
declare const state57: { readonly 'Changed': number; 'Level': Function; 'last': Date }
declare const state58: { 'Level': number; 'level': string[]; 'Changed': number | undefined }
declare const state59: { 'last'?: string | null; readonly 'first-name'?: 'low' | 'high' }
declare const state60: { readonly 'last': boolean; 'first-name': 'low' | 'high' }
declare const state61: { 'Changed': boolean; 'first-name': string[] }
declare const state62: { readonly 'lastChanged': number; 'Level': Function; 'Changed'?: Date }
declare const state63: { 'lastChanged': number; 'length'?: 'low' | 'high' }
declare const state64: { 'level'?: boolean; 'last'?: string[]; readonly 'Level': Date }
declare const state65: { 'Level': string | null; readonly 'lastChanged'?: string[] }
declare const state66: { readonly 'lastChanged'?: boolean }
const watched7 = watch(state50)
declare const state67: { 'Level'?: number }
declare const state68: { 'last'?: string | null; 'lastChanged': 'low' | 'high'; 'Level': Date }
declare const state69: { 'lastChanged': number; 'first-name': string[]; 'level': number | undefined }
declare const state70: { readonly 'Changed': string | null; readonly 'level'?: string[] }
declare const state71: { 'Level': boolean }
declare const state72: { 'first-name': number; 'Level': string[] }
declare const state73: { 'lastChanged': boolean; 'Changed': string[]; readonly 'length'?: Date }
declare const state74: { 'lastChanged': boolean; 'level': Function }
declare const state75: { 'first-name': boolean; readonly 'Changed': 'low' | 'high' }
const watched8 = watch(state75)
declare const state76: { 'first-name': boolean; 'length': string[]; 'level': number | undefined }
declare const state77: { 'first-name'?: number; 'Changed': string[]; 'last': Date }
declare const state78: { 'lastChanged': string | null; 'Level': 'low' | 'high'; 'first-name': Date }
declare const state79: { 'level'?: number }
declare const state80: { 'last': number; 'length'?: Function; 'first-name': number | undefined }
const watched9 = watch(state80)
declare const state81: { 'Changed': string | null }
declare const state82: { readonly 'last': string | null; 'Changed': string[]; 'lastChanged': Date }
const watched10 = watch(state82)
declare const state83: { 'lastChanged'?: string | null; 'last': 'low' | 'high'; readonly 'Changed': number | undefined }
declare const state84: { 'Level'?: string | null; 'last': string[] }
declare const state85: { 'level': boolean; 'length'?: 'low' | 'high' }
declare const state86: { 'last': string | null; 'lastChanged': 'low' | 'high' }
declare const state87: { 'length'?: number; 'lastChanged': 'low' | 'high' }

// @ts-expect-error 1
watch(state).on('lastChanged')
// @ts-expect-error 2
watch(state2).on('lastChanged')
// @ts-expect-error 3
watch(state3).on('LevelChanged')
// @ts-expect-error 4
watch(state4).on('lastChanged')
// @ts-expect-error 5
watch(state5).on('lengthChanged')
// @ts-expect-error 6
watch(state6).on('ChangedChanged')
// @ts-expect-error 7
watch(state).on('onChanged', () => {})
// @ts-expect-error 8
watch(state7).on(String(1), () => {})
// @ts-expect-error 9
watch(state8).on('LevelChanged')
// case: 10
watch(state9).on('lastChanged', () => 1)
// case: 11
watch(state4).on('lastChanged', () => 1)
// case: 12
watch(state10).on('levelChanged', () => 1)
// case: 13
watch(state3).on('LevelChanged', () => {})
// @ts-expect-error 14
watch(state11).on(String(1), () => {})
// @ts-expect-error 15
watch(state12).on('LevelChanged')
// @ts-expect-error 16
watch(state13).on(String(1), () => {})
// @ts-expect-error 17
watch(state10).on('l evelChanged', () => {})
// @ts-expect-error 18
watch(state14).on('first-nameChanged')
// @ts-expect-error 19
watch(state15).on('ChangedChanged')
// @ts-expect-error 20
watch(state16).on('aastChanged', () => {})
// case: 21
watch(state17).on('levelChanged', () => {})
// @ts-expect-error 22
watch(state18).on('LLevelChanged', () => {})
// @ts-expect-error 23
watch(state19).on('lastChangedChanged')
// @ts-expect-error 24
watch(state20).on('alastChanged', () => {})
// case: 25
watch(state13).on('lastChangedChanged', () => 1)
// @ts-expect-error 26
watch(state21).on('LevelChangea', () => {})
type Case27 = Expect<Equal<(typeof watched)['last'], boolean>>
// @ts-expect-error 28
watch(state9).on('lastChanged', (value: symbol) => {})
type Case29 = Expect<Equal<(typeof watched2)['last'], number | undefined>>
// @ts-expect-error 30
watch(state22).on('CChangedChanged', () => {})
type Case31 = Expect<Equal<(typeof watched3)['Level'], number>>
// @ts-expect-error 32
watch(state23).on('lastChaNgedChanged', () => {})
// @ts-expect-error 33
watch(state24).on('lengthChanged')
type Case34 = Expect<Equal<(typeof watched4)['level'], number>>
// @ts-expect-error 35
watch(state25).on('lastChanggedChanged', () => {})
type Case36 = Expect<Equal<(typeof watched5)['length'], number>>
// @ts-expect-error 37
watch(state27).on(String(1), () => {})
// @ts-expect-error 38
watch(state28).on(String(1), () => {})
// @ts-expect-error 39
watch(state29).on('levelChanged')
// @ts-expect-error 40
watch(state30).on('lastChanged')
// @ts-expect-error 41
watch(state31).on('first-nameChaned', () => {})
// @ts-expect-error 42
watch(state32).on('lastChangedchanged', () => {})
// @ts-expect-error 43
watch(state17).on('levelChanged', (value: string) => {})
// @ts-expect-error 44
watch(state33).on(String(1), () => {})
// @ts-expect-error 45
watch(state34).on(String(1), () => {})
// @ts-expect-error 46
watch(state35).on('lengthChanged', (value: string) => {})
// @ts-expect-error 47
watch(state36).on('elvelChanged', () => {})
// @ts-expect-error 48
watch(state37).on('Changedchanged', () => {})
// @ts-expect-error 49
watch(state38).on('lengthChanged', (value: number) => {})
// @ts-expect-error 50
watch(state3).on('LevelChanged', (value: number, old: number) => {})
// @ts-expect-error 51
watch(state15).on('ChangedChanged', (value: symbol) => {})
// case: 52
watch(state39).on('lengthChanged', (value: boolean) => {})
// @ts-expect-error 53
watch(state40).on('lastChangedChanged', (value: boolean) => {})
// @ts-expect-error 54
watch(state26).on('lengthChanged', (value: number, old: number) => {})
// @ts-expect-error 55
watch(state41).on('first-nameChanged')
// @ts-expect-error 56
watch(state42).on('ChangedChanged', (value: number, old: number) => {})
// case: 57
watch(state43).on('lastChangedChanged', () => {})
// @ts-expect-error 58
watch(state44).on('ChangedChanged')
// @ts-expect-error 59
watch(state45).on('levelChanged ', () => {})
// @ts-expect-error 60
watch(state46).on('lastChangead', () => {})
// @ts-expect-error 61
watch(state47).on('LastChangedChanged', () => {})
// @ts-expect-error 62
watch(state48).on('ChangedChangedd', () => {})
type Case63 = Expect<Equal<(typeof watched6)['level'], string[]>>
// @ts-expect-error 64
watch(state50).on('lengthChanged ', () => {})
// case: 65
watch(state51).on('lastChanged', (value: string | null) => {})
// @ts-expect-error 66
watch(state52).on('lastChangedChanged', (value: symbol) => {})
// @ts-expect-error 67
watch(state53).on('ChangedChangedChanged', () => {})
// @ts-expect-error 68
watch(state54).on('ChangdChanged', () => {})
// case: 69
watch(state55).on('ChangedChanged', (value: Function) => {})
// @ts-expect-error 70
watch(state56).on('LevelChanged', (value: symbol) => {})
// @ts-expect-error 71
watch(state57).on(String(1), () => {})
// @ts-expect-error 72
watch(state58).on('ChangedChanged')
// @ts-expect-error 73
watch(state59).on(String(1), () => {})
// @ts-expect-error 74
watch(state60).on('first-nameCHanged', () => {})
// @ts-expect-error 75
watch(state61).on('first-nameChanged', (value: symbol) => {})
// @ts-expect-error 76
watch(state62).on(String(1), () => {})
// case: 77
watch(state63).on('lengthChanged', (value: unknown) => {})
// @ts-expect-error 78
watch(state64).on('toStringChanged', () => {})
// @ts-expect-error 79
watch(state65).on('lastCh angedChanged', () => {})
// case: 80
watch(state66).on('lastChangedChanged', (value: boolean | undefined) => {})
type Case81 = Expect<Equal<(typeof watched7)['first-name'], string | null>>
// @ts-expect-error 82
watch(state67).on('LevelChanged', (value: number | undefined, old: number | undefined) => {})
// case: 83
watch(state68).on('LevelChanged', () => 1)
// @ts-expect-error 84
watch(state69).on(String(1), () => {})
// @ts-expect-error 85
watch(state70).on('levelChangedChanged', () => {})
// case: 86
watch(state71).on('LevelChanged', (value) => { const same: Equal<typeof value, boolean> = true })
// @ts-expect-error 87
watch(state72).on('first-nameChanged', (value: number, old: number) => {})
// case: 88
watch(state26).on('lengthChanged', (value) => { const same: Equal<typeof value, number> = true })
// @ts-expect-error 89
watch(state73).on('llengthChanged', () => {})
// @ts-expect-error 90
watch(state74).on('levelChanged', (value: Function, old: Function) => {})
type Case91 = Expect<Equal<(typeof watched8)['Changed'], 'low' | 'high'>>
// case: 92
watch(state76).on('first-nameChanged', () => 1)
// @ts-expect-error 93
watch(state77).on('lastChanged', (value: Date, old: Date) => {})
// case: 94
watch(state11).on('first-nameChanged', (value) => { const same: Equal<typeof value, number> = true })
// @ts-expect-error 95
watch(state78).on('first-nameChangEd', () => {})
// case: 96
watch(state79).on('levelChanged', (value) => { const same: Equal<typeof value, number | undefined> = true })
type Case97 = Expect<Equal<(typeof watched9)['length'], Function | undefined>>
// case: 98
watch(state81).on('ChangedChanged', (value) => { const same: Equal<typeof value, string | null> = true })
type Case99 = Expect<Equal<(typeof watched10)['lastChanged'], Date>>
// case: 100
watch(state83).on('lastChanged', () => {})
// case: 101
watch(state84).on('lastChanged', (value) => { const same: Equal<typeof value, string[]> = true })
// case: 102
watch(state85).on('levelChanged', (value) => { const same: Equal<typeof value, boolean> = true })
// @ts-expect-error 103
watch(state86).on('lastChangedChanged', (value: 'low' | 'high', old: 'low' | 'high') => {})
// case: 104
watch(state87).on('lastChangedChanged', (value) => { const same: Equal<typeof value, 'low' | 'high'> = true })
