// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 069999e2e8bc
import type { Equal, Expect } from '@type-challenges/utils'
import { type ReadOptions, read } from './template'

const result = read('a')
const result2 = read('a', {})
const result3 = read('a', undefined)
const result4 = read('a', { text: true })
const result5 = read('a', { text: false })
const result6 = read('a', { text: undefined })
declare const options: undefined
const result7 = read('a', options)
declare const options2: { text: true }
const result8 = read('a', options2)
declare const options3: { text: false }
const result9 = read('a', options3)
declare const options4: { text?: true }
const result10 = read('a', options4)
declare const options5: { text?: false }
const result11 = read('a', options5)
declare const options6: { text: boolean }
const result12 = read('a', options6)
declare const options7: { text?: boolean }
const result13 = read('a', options7)
declare const options8: { text: undefined }
const result14 = read('a', options8)
declare const options9: { readonly text: true }
const result15 = read('a', options9)
declare const options10: undefined | { text: true }
const result16 = read('a', options10)
declare const options11: { text: true | undefined }
const result17 = read('a', options11)
declare const options12: { text: true } | undefined
const result18 = read('a', options12)
declare const options13: undefined | { text: false }
const result19 = read('a', options13)
declare const options14: undefined | { text?: true }
const result20 = read('a', options14)
declare const options15: { text: false | undefined }
const result21 = read('a', options15)
declare const options16: { text: false } | undefined
const result22 = read('a', options16)
declare const options17: { text?: true } | undefined
const result23 = read('a', options17)
declare const options18: undefined | { text?: false }
const result24 = read('a', options18)
declare const options19: { text?: false } | undefined
const result25 = read('a', options19)
declare const options20: undefined | { text: boolean }
const result26 = read('a', options20)
declare const options21: { text: boolean } | undefined
const result27 = read('a', options21)
declare const options22: undefined | { text?: boolean }
const result28 = read('a', options22)
declare const options23: { text?: boolean } | undefined
const result29 = read('a', options23)
declare const options24: undefined | { text: undefined }
const result30 = read('a', options24)
declare const options25: { text: undefined } | undefined
const result31 = read('a', options25)
declare const options26: { text: false } | { text: true }
const result32 = read('a', options26)
declare const options27: { text: true } | { text: false }
const result33 = read('a', options27)
declare const options28: { text: true } | { text?: true }
const result34 = read('a', options28)
declare const options29: { text?: true } | { text: true }
const result35 = read('a', options29)
declare const options30: { text: false } | { text?: true }
const result36 = read('a', options30)
declare const options31: { text: true } | { text?: false }
const result37 = read('a', options31)
declare const options32: { text?: false } | { text: true }
const result38 = read('a', options32)
declare const options33: { text?: true } | { text: false }
const result39 = read('a', options33)
declare const options34: { text: boolean } | { text: true }
const result40 = read('a', options34)
declare const options35: { text: false } | { text?: false }
const result41 = read('a', options35)
declare const options36: { text: true } | { text: boolean }
const result42 = read('a', options36)
declare const options37: { text?: false } | { text: false }
const result43 = read('a', options37)
declare const options38: { text?: false } | { text?: true }
const result44 = read('a', options38)
declare const options39: { text?: true } | { text?: false }
const result45 = read('a', options39)
declare const options40: undefined | { readonly text: true }
const result46 = read('a', options40)
declare const options41: { readonly text: true } | undefined
const result47 = read('a', options41)
declare const options42: { text: boolean } | { text: false }
const result48 = read('a', options42)
declare const options43: { text: boolean } | { text?: true }
const result49 = read('a', options43)
declare const options44: { text: false } | { text: boolean }
const result50 = read('a', options44)
declare const options45: { text: true } | { text?: boolean }
const result51 = read('a', options45)
declare const options46: { text?: boolean } | { text: true }
const result52 = read('a', options46)
declare const options47: { text?: true } | { text: boolean }
const result53 = read('a', options47)
declare const options48: { text: undefined } | { text: true }
const result54 = read('a', options48)
declare const options49: { text?: boolean } | { text: false }
const result55 = read('a', options49)
declare const options50: { text?: false } | { text: boolean }
const result56 = read('a', options50)
declare const options51: { text?: true } | { text?: boolean }
const result57 = read('a', options51)
declare const options52: { text: false } | { text: undefined }
const result58 = read('a', options52)
declare const options53: { text: undefined } | { text: false }
const result59 = read('a', options53)
declare const options54: { text?: false } | { text?: boolean }
const result60 = read('a', options54)
declare const options55: { text?: true } | { text: undefined }
const result61 = read('a', options55)
declare const options56: { text: true | undefined } | undefined
const result62 = read('a', options56)
declare const options57: { text: undefined } | { text?: false }
const result63 = read('a', options57)
declare const options58: { text?: boolean } | { text: boolean }
const result64 = read('a', options58)
declare const options59: { text?: false } | { text: undefined }
const result65 = read('a', options59)
declare const options60: undefined | { text: false | undefined }
const result66 = read('a', options60)
declare const options61: { text: false | undefined } | undefined
const result67 = read('a', options61)
declare const options62: { text: undefined } | { text: boolean }
const result68 = read('a', options62)
declare const options63: { readonly text: true } | { text: true }
const result69 = read('a', options63)
declare const options64: { text: true } | { readonly text: true }
const result70 = read('a', options64)
declare const options65: { text?: boolean } | { text: undefined }
const result71 = read('a', options65)
declare const options66: { text: false } | { readonly text: true }
const result72 = read('a', options66)
declare const options67: { text?: true } | { readonly text: true }
const result73 = read('a', options67)
declare const options68: { text?: false } | { readonly text: true }
const result74 = read('a', options68)
declare const options69: { text: boolean } | { readonly text: true }
const result75 = read('a', options69)
declare const options70: { text: true } | { text: true | undefined }
const result76 = read('a', options70)
declare const options71: { text: false } | { text: true | undefined }
const result77 = read('a', options71)
declare const options72: { text: true } | { text: false | undefined }
const result78 = read('a', options72)
declare const options73: { text?: boolean } | { readonly text: true }
const result79 = read('a', options73)
declare const options74: { text?: true } | { text: true | undefined }
const result80 = read('a', options74)
declare const options75: { text: false } | { text: false | undefined }
const result81 = read('a', options75)
declare const options76: { text: undefined } | { readonly text: true }
const result82 = read('a', options76)
declare const options77: { text?: false } | { text: true | undefined }
const result83 = read('a', options77)
declare const options78: { text?: true } | { text: false | undefined }
const result84 = read('a', options78)
declare const options79: { text: true | undefined } | { text: boolean }
const result85 = read('a', options79)
declare const options80: { text?: false } | { text: false | undefined }
const result86 = read('a', options80)
declare const options81: { text: false | undefined } | { text: boolean }
const result87 = read('a', options81)
declare const options82: { text?: boolean } | { text: true | undefined }
const result88 = read('a', options82)
declare const options83: { text: undefined } | { text: true | undefined }
const result89 = read('a', options83)
declare const options84: { text?: boolean } | { text: false | undefined }
const result90 = read('a', options84)
declare const options85: { text: undefined } | { text: false | undefined }
const result91 = read('a', options85)
declare const options86: { text: true | undefined } | { readonly text: true }
const result92 = read('a', options86)
declare const options87: { text: false | undefined } | { readonly text: true }
const result93 = read('a', options87)
declare const options88: { text: true | undefined } | { text: false | undefined }
const result94 = read('a', options88)

// @ts-expect-error 1
read()
// @ts-expect-error 2
read(1)
// @ts-expect-error 3
read(null)
// @ts-expect-error 4
read(1, {})
// @ts-expect-error 5
read(null, {})
// @ts-expect-error 6
read(undefined)
// @ts-expect-error 7
read(1, undefined)
// @ts-expect-error 8
read(undefined, {})
// @ts-expect-error 9
read('a', { text: 1 })
// @ts-expect-error 10
read(1, { text: true })
// @ts-expect-error 11
read(1, { text: 1 > 0 })
// @ts-expect-error 12
read(1, { text: false })
// @ts-expect-error 13
read('a', { Text: true })
// @ts-expect-error 14
read('a', { text: null })
// @ts-expect-error 15
read('a', { txt: false })
// @ts-expect-error 16
read(null, { text: true })
// @ts-expect-error 17
read(undefined, undefined)
// @ts-expect-error 18
read('a', { text: 'true' })
// @ts-expect-error 19
read(null, { text: 1 > 0 })
// @ts-expect-error 20
read(null, { text: false })
// @ts-expect-error 21
read(1, { text: undefined })
// @ts-expect-error 22
read(null, { text: undefined })
// @ts-expect-error 23
read(undefined, { text: true })
// @ts-expect-error 24
read(undefined, { text: 1 > 0 })
// @ts-expect-error 25
read(undefined, { text: false })
// @ts-expect-error 26
read(undefined, { text: undefined })
type Case27 = Expect<Equal<typeof result, ArrayBuffer>>
type Case28 = Expect<Equal<typeof result2, ArrayBuffer>>
type Case29 = Expect<Equal<typeof result3, ArrayBuffer>>
type Case30 = Expect<Equal<typeof result4, string>>
type Case31 = Expect<Equal<typeof result5, ArrayBuffer>>
type Case32 = Expect<Equal<typeof result6, ArrayBuffer>>
type Case33 = Expect<Equal<typeof result7, ArrayBuffer>>
type Case34 = Expect<Equal<typeof result8, string>>
type Case35 = Expect<Equal<typeof result9, ArrayBuffer>>
type Case36 = Expect<Equal<typeof result10, string | ArrayBuffer>>
type Case37 = Expect<Equal<typeof result11, ArrayBuffer>>
type Case38 = Expect<Equal<typeof result12, string | ArrayBuffer>>
type Case39 = Expect<Equal<typeof result13, string | ArrayBuffer>>
type Case40 = Expect<Equal<typeof result14, ArrayBuffer>>
type Case41 = Expect<Equal<typeof result15, string>>
type Case42 = Expect<Equal<typeof result16, ArrayBuffer | string>>
type Case43 = Expect<Equal<typeof result17, string | ArrayBuffer>>
type Case44 = Expect<Equal<typeof result18, string | ArrayBuffer>>
type Case45 = Expect<Equal<typeof result19, ArrayBuffer>>
type Case46 = Expect<Equal<typeof result20, ArrayBuffer | string>>
type Case47 = Expect<Equal<typeof result21, ArrayBuffer>>
type Case48 = Expect<Equal<typeof result22, ArrayBuffer>>
type Case49 = Expect<Equal<typeof result23, string | ArrayBuffer>>
type Case50 = Expect<Equal<typeof result24, ArrayBuffer>>
type Case51 = Expect<Equal<typeof result25, ArrayBuffer>>
type Case52 = Expect<Equal<typeof result26, ArrayBuffer | string>>
type Case53 = Expect<Equal<typeof result27, string | ArrayBuffer>>
type Case54 = Expect<Equal<typeof result28, ArrayBuffer | string>>
type Case55 = Expect<Equal<typeof result29, string | ArrayBuffer>>
type Case56 = Expect<Equal<typeof result30, ArrayBuffer>>
type Case57 = Expect<Equal<typeof result31, ArrayBuffer>>
type Case58 = Expect<Equal<typeof result32, ArrayBuffer | string>>
type Case59 = Expect<Equal<typeof result33, string | ArrayBuffer>>
type Case60 = Expect<Equal<typeof result34, string | ArrayBuffer>>
type Case61 = Expect<Equal<typeof result35, string | ArrayBuffer>>
type Case62 = Expect<Equal<typeof result36, ArrayBuffer | string>>
type Case63 = Expect<Equal<typeof result37, string | ArrayBuffer>>
type Case64 = Expect<Equal<typeof result38, ArrayBuffer | string>>
type Case65 = Expect<Equal<typeof result39, string | ArrayBuffer>>
type Case66 = Expect<Equal<typeof result40, string | ArrayBuffer>>
type Case67 = Expect<Equal<typeof result41, ArrayBuffer>>
type Case68 = Expect<Equal<typeof result42, string | ArrayBuffer>>
type Case69 = Expect<Equal<typeof result43, ArrayBuffer>>
type Case70 = Expect<Equal<typeof result44, ArrayBuffer | string>>
type Case71 = Expect<Equal<typeof result45, string | ArrayBuffer>>
type Case72 = Expect<Equal<typeof result46, ArrayBuffer | string>>
type Case73 = Expect<Equal<typeof result47, string | ArrayBuffer>>
type Case74 = Expect<Equal<typeof result48, string | ArrayBuffer>>
type Case75 = Expect<Equal<typeof result49, string | ArrayBuffer>>
type Case76 = Expect<Equal<typeof result50, ArrayBuffer | string>>
type Case77 = Expect<Equal<typeof result51, string | ArrayBuffer>>
type Case78 = Expect<Equal<typeof result52, string | ArrayBuffer>>
type Case79 = Expect<Equal<typeof result53, string | ArrayBuffer>>
type Case80 = Expect<Equal<typeof result54, ArrayBuffer | string>>
type Case81 = Expect<Equal<typeof result55, string | ArrayBuffer>>
type Case82 = Expect<Equal<typeof result56, ArrayBuffer | string>>
type Case83 = Expect<Equal<typeof result57, string | ArrayBuffer>>
type Case84 = Expect<Equal<typeof result58, ArrayBuffer>>
type Case85 = Expect<Equal<typeof result59, ArrayBuffer>>
type Case86 = Expect<Equal<typeof result60, ArrayBuffer | string>>
type Case87 = Expect<Equal<typeof result61, string | ArrayBuffer>>
type Case88 = Expect<Equal<typeof result62, string | ArrayBuffer>>
type Case89 = Expect<Equal<typeof result63, ArrayBuffer>>
type Case90 = Expect<Equal<typeof result64, string | ArrayBuffer>>
type Case91 = Expect<Equal<typeof result65, ArrayBuffer>>
type Case92 = Expect<Equal<typeof result66, ArrayBuffer>>
type Case93 = Expect<Equal<typeof result67, ArrayBuffer>>
type Case94 = Expect<Equal<typeof result68, ArrayBuffer | string>>
type Case95 = Expect<Equal<typeof result69, string>>
type Case96 = Expect<Equal<typeof result70, string>>
type Case97 = Expect<Equal<typeof result71, string | ArrayBuffer>>
type Case98 = Expect<Equal<typeof result72, ArrayBuffer | string>>
type Case99 = Expect<Equal<typeof result73, string | ArrayBuffer>>
type Case100 = Expect<Equal<typeof result74, ArrayBuffer | string>>
type Case101 = Expect<Equal<typeof result75, string | ArrayBuffer>>
type Case102 = Expect<Equal<typeof result76, string | ArrayBuffer>>
type Case103 = Expect<Equal<typeof result77, ArrayBuffer | string>>
type Case104 = Expect<Equal<typeof result78, string | ArrayBuffer>>
type Case105 = Expect<Equal<typeof result79, string | ArrayBuffer>>
type Case106 = Expect<Equal<typeof result80, string | ArrayBuffer>>
type Case107 = Expect<Equal<typeof result81, ArrayBuffer>>
type Case108 = Expect<Equal<typeof result82, ArrayBuffer | string>>
type Case109 = Expect<Equal<typeof result83, ArrayBuffer | string>>
type Case110 = Expect<Equal<typeof result84, string | ArrayBuffer>>
type Case111 = Expect<Equal<typeof result85, string | ArrayBuffer>>
type Case112 = Expect<Equal<typeof result86, ArrayBuffer>>
type Case113 = Expect<Equal<typeof result87, ArrayBuffer | string>>
type Case114 = Expect<Equal<typeof result88, string | ArrayBuffer>>
type Case115 = Expect<Equal<typeof result89, ArrayBuffer | string>>
type Case116 = Expect<Equal<typeof result90, string | ArrayBuffer>>
type Case117 = Expect<Equal<typeof result91, ArrayBuffer>>
type Case118 = Expect<Equal<typeof result92, string | ArrayBuffer>>
type Case119 = Expect<Equal<typeof result93, ArrayBuffer | string>>
type Case120 = Expect<Equal<typeof result94, string | ArrayBuffer>>
