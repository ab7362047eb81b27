// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8d6e72302b42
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
declare const options10: { text: true | undefined }
const result16 = read('a', options10)
declare const options11: { text: true } | undefined
const result17 = read('a', options11)
declare const options12: undefined | { text: false }
const result18 = read('a', options12)
declare const options13: { text: false | undefined }
const result19 = read('a', options13)
declare const options14: { text: false } | undefined
const result20 = read('a', options14)
declare const options15: { text?: true } | undefined
const result21 = read('a', options15)
declare const options16: { text?: false } | undefined
const result22 = read('a', options16)
declare const options17: { text: boolean } | undefined
const result23 = read('a', options17)
declare const options18: { text?: boolean } | undefined
const result24 = read('a', options18)
declare const options19: { text: undefined } | undefined
const result25 = read('a', options19)
declare const options20: { text: true } | { text: false }
const result26 = read('a', options20)
declare const options21: { text?: true } | { text: true }
const result27 = read('a', options21)
declare const options22: { text: false } | { text?: true }
const result28 = read('a', options22)
declare const options23: { text?: false } | { text: true }
const result29 = read('a', options23)
declare const options24: { text: true } | { text: boolean }
const result30 = read('a', options24)
declare const options25: { text?: false } | { text: false }
const result31 = read('a', options25)
declare const options26: { text?: false } | { text?: true }
const result32 = read('a', options26)
declare const options27: { readonly text: true } | undefined
const result33 = read('a', options27)
declare const options28: { text: boolean } | { text?: true }
const result34 = read('a', options28)
declare const options29: { text: false } | { text: boolean }
const result35 = read('a', options29)
declare const options30: { text?: boolean } | { text: true }
const result36 = read('a', options30)
declare const options31: { text: undefined } | { text: true }
const result37 = read('a', options31)
declare const options32: { text?: boolean } | { text: false }
const result38 = read('a', options32)
declare const options33: { text?: boolean } | { text?: true }
const result39 = read('a', options33)
declare const options34: { text?: false } | { text: boolean }
const result40 = read('a', options34)
declare const options35: { text: undefined } | { text: false }
const result41 = read('a', options35)
declare const options36: { text: undefined } | { text?: true }
const result42 = read('a', options36)
declare const options37: { text?: false } | { text?: boolean }
const result43 = read('a', options37)
declare const options38: { text: true | undefined } | undefined
const result44 = read('a', options38)
declare const options39: { text?: boolean } | { text: boolean }
const result45 = read('a', options39)
declare const options40: { text?: false } | { text: undefined }
const result46 = read('a', options40)
declare const options41: { text: false | undefined } | undefined
const result47 = read('a', options41)
declare const options42: { text: undefined } | { text: boolean }
const result48 = read('a', options42)
declare const options43: { text: true } | { readonly text: true }
const result49 = read('a', options43)
declare const options44: { text?: boolean } | { text: undefined }
const result50 = read('a', options44)
declare const options45: { readonly text: true } | { text?: true }
const result51 = read('a', options45)
declare const options46: { text: false } | { readonly text: true }
const result52 = read('a', options46)
declare const options47: { text?: false } | { readonly text: true }
const result53 = read('a', options47)
declare const options48: { text: true } | { text: true | undefined }
const result54 = read('a', options48)
declare const options49: { text: false } | { text: false | undefined }
const result55 = read('a', options49)
declare const options50: { text?: false } | { text: false | undefined }
const result56 = read('a', options50)
declare const options51: { text: undefined } | { text: false | undefined }
const result57 = read('a', options51)

// @ts-expect-error 1
read()
// @ts-expect-error 2
read(1)
// @ts-expect-error 3
read(null)
// @ts-expect-error 4
read(1, {})
// @ts-expect-error 5
read('a', { text: 1 })
// @ts-expect-error 6
read(1, { text: true })
// @ts-expect-error 7
read(1, { text: false })
// @ts-expect-error 8
read('a', { Text: true })
// @ts-expect-error 9
read('a', { text: null })
// @ts-expect-error 10
read('a', { txt: false })
// @ts-expect-error 11
read(undefined, undefined)
// @ts-expect-error 12
read('a', { text: 'true' })
// @ts-expect-error 13
read(null, { text: 1 > 0 })
// @ts-expect-error 14
read(1, { text: undefined })
type Case15 = Expect<Equal<typeof result, ArrayBuffer>>
type Case16 = Expect<Equal<typeof result2, ArrayBuffer>>
type Case17 = Expect<Equal<typeof result3, ArrayBuffer>>
type Case18 = Expect<Equal<typeof result4, string>>
type Case19 = Expect<Equal<typeof result5, ArrayBuffer>>
type Case20 = Expect<Equal<typeof result6, ArrayBuffer>>
type Case21 = Expect<Equal<typeof result7, ArrayBuffer>>
type Case22 = Expect<Equal<typeof result8, string>>
type Case23 = Expect<Equal<typeof result9, ArrayBuffer>>
type Case24 = Expect<Equal<typeof result10, string | ArrayBuffer>>
type Case25 = Expect<Equal<typeof result11, ArrayBuffer>>
type Case26 = Expect<Equal<typeof result12, string | ArrayBuffer>>
type Case27 = Expect<Equal<typeof result13, string | ArrayBuffer>>
type Case28 = Expect<Equal<typeof result14, ArrayBuffer>>
type Case29 = Expect<Equal<typeof result15, string>>
type Case30 = Expect<Equal<typeof result16, string | ArrayBuffer>>
type Case31 = Expect<Equal<typeof result17, string | ArrayBuffer>>
type Case32 = Expect<Equal<typeof result18, ArrayBuffer>>
type Case33 = Expect<Equal<typeof result19, ArrayBuffer>>
type Case34 = Expect<Equal<typeof result20, ArrayBuffer>>
type Case35 = Expect<Equal<typeof result21, string | ArrayBuffer>>
type Case36 = Expect<Equal<typeof result22, ArrayBuffer>>
type Case37 = Expect<Equal<typeof result23, string | ArrayBuffer>>
type Case38 = Expect<Equal<typeof result24, string | ArrayBuffer>>
type Case39 = Expect<Equal<typeof result25, ArrayBuffer>>
type Case40 = Expect<Equal<typeof result26, string | ArrayBuffer>>
type Case41 = Expect<Equal<typeof result27, string | ArrayBuffer>>
type Case42 = Expect<Equal<typeof result28, ArrayBuffer | string>>
type Case43 = Expect<Equal<typeof result29, ArrayBuffer | string>>
type Case44 = Expect<Equal<typeof result30, string | ArrayBuffer>>
type Case45 = Expect<Equal<typeof result31, ArrayBuffer>>
type Case46 = Expect<Equal<typeof result32, ArrayBuffer | string>>
type Case47 = Expect<Equal<typeof result33, string | ArrayBuffer>>
type Case48 = Expect<Equal<typeof result34, string | ArrayBuffer>>
type Case49 = Expect<Equal<typeof result35, ArrayBuffer | string>>
type Case50 = Expect<Equal<typeof result36, string | ArrayBuffer>>
type Case51 = Expect<Equal<typeof result37, ArrayBuffer | string>>
type Case52 = Expect<Equal<typeof result38, string | ArrayBuffer>>
type Case53 = Expect<Equal<typeof result39, string | ArrayBuffer>>
type Case54 = Expect<Equal<typeof result40, ArrayBuffer | string>>
type Case55 = Expect<Equal<typeof result41, ArrayBuffer>>
type Case56 = Expect<Equal<typeof result42, ArrayBuffer | string>>
type Case57 = Expect<Equal<typeof result43, ArrayBuffer | string>>
type Case58 = Expect<Equal<typeof result44, string | ArrayBuffer>>
type Case59 = Expect<Equal<typeof result45, string | ArrayBuffer>>
type Case60 = Expect<Equal<typeof result46, ArrayBuffer>>
type Case61 = Expect<Equal<typeof result47, ArrayBuffer>>
type Case62 = Expect<Equal<typeof result48, ArrayBuffer | string>>
type Case63 = Expect<Equal<typeof result49, string>>
type Case64 = Expect<Equal<typeof result50, string | ArrayBuffer>>
type Case65 = Expect<Equal<typeof result51, string | ArrayBuffer>>
type Case66 = Expect<Equal<typeof result52, ArrayBuffer | string>>
type Case67 = Expect<Equal<typeof result53, ArrayBuffer | string>>
type Case68 = Expect<Equal<typeof result54, string | ArrayBuffer>>
type Case69 = Expect<Equal<typeof result55, ArrayBuffer>>
type Case70 = Expect<Equal<typeof result56, ArrayBuffer>>
type Case71 = Expect<Equal<typeof result57, ArrayBuffer>>
