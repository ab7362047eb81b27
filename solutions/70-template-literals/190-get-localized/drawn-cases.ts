// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. afe1481f085d
import type { Equal, Expect } from '@type-challenges/utils'
import { getLocalized } from './template'

declare const record: { wall_en: string }
declare const record2: { wall_en?: 'Oban' }
declare const record3: { title_en: 'Oban' }
declare const record4: { title_en: string }
declare const record5: { wall_en: 'Oban' }
const result = getLocalized(record5, 'wall', 'en')
declare const record6: { wall_en: number }
const result2 = getLocalized(record6, 'wall', 'en')
const result3 = getLocalized(record, 'wall', 'en')
declare const record7: { wall_en?: string }
const result4 = getLocalized(record7, 'wall', 'en')
declare const record8: { title_en_en: string[]; wall_text_eng: number }
declare const locale: string
declare const record9: { wall_text_en: number }
declare const record10: { title_en_en?: 'Oban' }
const result5 = getLocalized(record10, 'title_en', 'en')
declare const record11: { wall_en: string | null }
declare const locale2: 'cy' | 'en-GB'
declare const locale3: 'en' | 'cy'
declare const record12: { title_en_en: string | null }
declare const record13: { wall_en?: 'Oban'; wall_text_en: string; 'wall_en-GB': string[] }
declare const record14: { title_en?: 'Oban' }
declare const locale4: 'en-GB' | 'cy' | 'EN'
declare const record15: { wall_en: 'Oban'; wall_cy?: number }
declare const record16: { wall_en: string[] }
declare const locale5: 'en-GB' | 'EN' | 'eng'
declare const record17: { title_en: string; title_cy: string[] }
const result6 = getLocalized(record17, 'title', 'cy')
declare const record18: { wall_en: string; wall_cy?: string[] }
declare const record19: { wall_en?: string[]; wall_cy: 'Oban' }
declare const record20: { wall_text_en: string | undefined }
const result7 = getLocalized(record20, 'wall_text', 'en')
declare const locale6: 'eng' | 'en' | 'cy'
declare const record21: { wall_en?: number; wall_cy: string | null }
declare const record22: { title_en?: string[]; title: string }
declare const locale7: 'en' | 'eng'
declare const record23: { title_en_en?: string; wall_eng: number }
declare const record24: { title_en: 'Oban'; title_en_eng: 'Oban' }
declare const record25: { title_en_en: 'Oban'; 'wall_en-GB': number }
declare const record26: { title_en_en?: number; title_en_cy: number }
declare const record27: { title_en_en: number; 'title_en-GB': string }
declare const record28: { title_en: string | undefined; title_cy: string }
declare const record29: { title_en: number; title_eng: string | undefined }
declare const record30: { wall_en: string; wall_cy: string }
declare const locale8: 'EN' | 'en' | 'cy'
declare const record31: { title_en_en: string; title_en_cy: string | null; wall_cy: string | undefined }
declare const record32: { title_en: string[]; title_cy?: string | undefined }
declare const record33: { wall_en: number; title_EN?: string; wall_cy?: 'Oban' }
const result8 = getLocalized(record33, 'wall', 'en')
declare const record34: { wall_en?: string | null; wall_text_eng?: string | null }
const result9 = getLocalized(record34, 'wall', 'en')
declare const record35: { title_en_en?: 'Oban'; wall_EN: string }
declare const locale9: 'EN' | 'eng' | 'en'
declare const record36: { wall_text_en: number; wall_text_cy?: 'Oban' }
declare const locale10: 'eng' | 'cy'
declare const record37: { title_en_en?: string | undefined; title_en_cy: 'Oban' }
const result10 = getLocalized(record37, 'title_en', 'cy')
declare const record38: { wall_en: number; wall_text_cy: string[]; wall_cy: string }
declare const record39: { wall_en: number; wall_cy?: string | undefined }
declare const locale11: 'EN' | 'cy' | 'eng'
declare const record40: { wall_text_en: 'Oban'; wall_text_cy: string | undefined }
declare const record41: { title_en: string | undefined; title_cy?: string | undefined }
declare const record42: { wall_text_en?: string | null; 'wall_text_en-GB': number }
declare const record43: { wall_en?: string; 'wall_text_en-GB'?: number; wall_cy: number }
declare const record44: { wall_en: string | null; title_en_eng: string; wall_EN: string[]; 'title_en_en-GB'?: string[] }
declare const record45: { title_en_en: string; wall_text_EN: string | undefined }
declare const locale12: 'EN' | 'eng'
declare const record46: { title_en: string[]; 'wall_text_en-GB'?: string | undefined }
const result11 = getLocalized(record46, 'wall_text', 'en-GB')
declare const record47: { wall_text_en: string | undefined; wall_text_cy: string | null }
declare const record48: { wall_en: 'Oban'; title_eng: string | null; wall_text_cy: number; wall_EN: 'Oban'; wall_cy: 'Oban' }
declare const record49: { wall_en?: number; wall_EN: string[]; 'wall_en-GB': string | undefined }
const result12 = getLocalized(record49, 'wall', 'en')
declare const record50: { wall_text_en?: string | null; wall_text_cy?: 'Oban' }
declare const record51: { title_en?: number; title_en_EN?: 'Oban'; title_cy: string | undefined }
declare const record52: { wall_en: string | undefined; 'title_en_en-GB': 'Oban'; title_eng: 'Oban'; 'wall_text_en-GB': string[] }
declare const record53: { wall_en?: string | null; wall_eng: string[]; title_en_EN?: number }
declare const record54: { title_en: string[]; title_cy: number }
const result13 = getLocalized(record54, 'title', locale3)
declare const record55: { title_en_en: string | null; title_en_cy: string | null }
declare const locale13: 'cy' | 'en-GB' | 'en'
declare const record56: { title_en_en?: string; title_cy?: string[]; title_en_cy: string | null }
declare const record57: { wall_text_en?: 'Oban'; wall_cy: string; wall_text_eng: string | null }
declare const record58: { wall_text_en: string | null; 'title_en-GB'?: string; wall_text_EN: number }
const result14 = getLocalized(record58, 'wall_text', 'en')
declare const record59: { wall_text_en: string; title_en_eng: string; title_eng: string | undefined }
const result15 = getLocalized(record59, 'wall_text', 'en')
declare const record60: { title_en?: string[]; wall_text_cy?: string; wall_en: number; title_en_EN: number }
const result16 = getLocalized(record60, 'title', 'en')
declare const record61: { title_en_en: 'Oban'; title_en_cy?: 'Oban' }
const result17 = getLocalized(record61, 'title_en', locale3)
declare const record62: { title_en_en: string[]; title_en_cy: string[] }
const result18 = getLocalized(record62, 'title_en', locale3)
declare const record63: { wall_text_en?: string | null; title_cy: 'Oban'; title_EN: 'Oban' }
declare const locale14: 'cy' | 'eng' | 'EN'
declare const record64: { wall_en: string[]; wall_EN: string; wall_cy: string }
declare const locale15: 'EN' | 'cy'
const result19 = getLocalized(record64, 'wall', locale15)
declare const record65: { title_en_en: string | null; wall_text_en: number; title_en_cy: string | null }
declare const locale16: 'en-GB' | 'cy'
declare const record66: { wall_text_en: string | null; wall_text_cy?: 'Oban' }
declare const locale17: 'cy' | 'en'
const result20 = getLocalized(record66, 'wall_text', locale17)
declare const record67: { wall_en?: string[]; 'wall_en-GB': 'Oban'; wall_cy: 'Oban' }
declare const locale18: 'en-GB' | 'en'
const result21 = getLocalized(record67, 'wall', locale18)
declare const record68: { title_en_en: string | null; title_EN: string[]; title: 'Oban'; wall_text_EN: number }
declare const locale19: 'EN' | 'en-GB' | 'cy'
declare const record69: { title_en?: number; wall_text_en?: string | null; title_cy?: number }
const result22 = getLocalized(record69, 'title', locale3)
declare const record70: { wall_text_en: 'Oban'; wall_eng: string | null; wall_text_cy: string }
const result23 = getLocalized(record70, 'wall_text', locale3)
declare const record71: { title_en_en: string | undefined; wall_en: string; 'title_en_en-GB': string | undefined; title_en_cy?: number }
declare const locale20: 'cy' | 'EN'
declare const record72: { wall_text_en?: string[]; title_en_EN: string | undefined; title_en_en: string[]; wall_eng: string[] }
declare const locale21: 'en-GB' | 'en' | 'eng'
declare const record73: { title_en: string; wall_text_en?: string | undefined; title_en_en: string[]; wall_text_eng: string[]; title_cy: number }
declare const locale22: 'eng' | 'EN'
declare const record74: { wall_text_en: string | undefined; 'wall_text_en-GB'?: string[]; title_en_cy: 'Oban'; 'title_en-GB'?: string | undefined; wall_text_cy: string }
declare const record75: { title_en_en: string | null; title_eng: string | undefined; wall_cy: number; 'title_en_en-GB': number; title_en_cy: number }
declare const locale23: 'cy' | 'en' | 'en-GB'
const result24 = getLocalized(record75, 'title_en', locale23)

// @ts-expect-error 1
getLocalized(record, 'title', '')
// @ts-expect-error 2
getLocalized(record2, 'wall', '')
// @ts-expect-error 3
getLocalized(record3, 'title', '')
// @ts-expect-error 4
getLocalized(record4, 'title', '')
type Case5 = Expect<Equal<typeof result, 'Oban'>>
type Case6 = Expect<Equal<typeof result2, number>>
type Case7 = Expect<Equal<typeof result3, string>>
type Case8 = Expect<Equal<typeof result4, string | undefined>>
// @ts-expect-error 9
getLocalized(record8, 'title_en', '')
// @ts-expect-error 10
getLocalized(record6, 'wall', locale)
// @ts-expect-error 11
getLocalized(record9, 'wall', locale)
type Case12 = Expect<Equal<typeof result5, 'Oban' | undefined>>
// @ts-expect-error 13
getLocalized(record11, 'wall', locale)
// @ts-expect-error 14
getLocalized(record4, 'title', locale2)
// @ts-expect-error 15
getLocalized(record4, 'wall_text', locale3)
// @ts-expect-error 16
getLocalized(record12, 'title_en', locale)
// @ts-expect-error 17
getLocalized(record13, 'wall', 'cy')
// @ts-expect-error 18
getLocalized(record14, 'title', locale4)
// @ts-expect-error 19
getLocalized(record15, 'wall', locale)
// @ts-expect-error 20
getLocalized(record16, 'wall', locale5)
type Case21 = Expect<Equal<typeof result6, string[]>>
// @ts-expect-error 22
getLocalized(record18, 'wall', locale)
// @ts-expect-error 23
getLocalized(record19, 'wall', locale)
type Case24 = Expect<Equal<typeof result7, string | undefined>>
// @ts-expect-error 25
getLocalized(record20, 'wall_text', locale)
// @ts-expect-error 26
getLocalized(record9, 'wall_text', locale6)
// @ts-expect-error 27
getLocalized(record21, 'wall', locale)
// @ts-expect-error 28
getLocalized(record22, 'title', locale7)
// @ts-expect-error 29
getLocalized(record23, 'title_en', locale)
// @ts-expect-error 30
getLocalized(record24, 'title', locale3)
// @ts-expect-error 31
getLocalized(record25, 'title_en', locale)
// @ts-expect-error 32
getLocalized(record26, 'title_en', locale)
// @ts-expect-error 33
getLocalized(record27, 'title_en', locale)
// @ts-expect-error 34
getLocalized(record28, 'title', locale)
// @ts-expect-error 35
getLocalized(record29, 'title', locale)
// @ts-expect-error 36
getLocalized(record30, 'title_en', locale8)
// @ts-expect-error 37
getLocalized(record31, 'title', 'en-GB')
// @ts-expect-error 38
getLocalized(record32, 'title', locale)
type Case39 = Expect<Equal<typeof result8, number>>
type Case40 = Expect<Equal<typeof result9, string | null | undefined>>
// @ts-expect-error 41
getLocalized(record35, 'title_en', locale9)
// @ts-expect-error 42
getLocalized(record36, 'wall_text', locale10)
type Case43 = Expect<Equal<typeof result10, 'Oban'>>
// @ts-expect-error 44
getLocalized(record38, 'wall', locale)
// @ts-expect-error 45
getLocalized(record39, 'wall', locale11)
// @ts-expect-error 46
getLocalized(record40, 'wall_text', locale)
// @ts-expect-error 47
getLocalized(record41, 'title', locale)
// @ts-expect-error 48
getLocalized(record42, 'wall_text', locale)
// @ts-expect-error 49
getLocalized(record43, 'wall', locale)
// @ts-expect-error 50
getLocalized(record44, 'title', 'cy')
// @ts-expect-error 51
getLocalized(record45, 'title_en', locale12)
type Case52 = Expect<Equal<typeof result11, string | undefined | undefined>>
// @ts-expect-error 53
getLocalized(record47, 'wall_text', locale)
// @ts-expect-error 54
getLocalized(record48, 'wall', 'eng')
type Case55 = Expect<Equal<typeof result12, number | undefined>>
// @ts-expect-error 56
getLocalized(record50, 'wall_text', locale6)
// @ts-expect-error 57
getLocalized(record51, 'title', locale)
// @ts-expect-error 58
getLocalized(record52, 'wall', 'EN')
// @ts-expect-error 59
getLocalized(record53, 'wall', locale3)
type Case60 = Expect<Equal<typeof result13, string[] | number>>
// @ts-expect-error 61
getLocalized(record55, 'title_en', locale13)
// @ts-expect-error 62
getLocalized(record56, 'title_en', locale)
// @ts-expect-error 63
getLocalized(record57, 'wall_text', locale)
type Case64 = Expect<Equal<typeof result14, string | null>>
type Case65 = Expect<Equal<typeof result15, string>>
type Case66 = Expect<Equal<typeof result16, string[] | undefined>>
type Case67 = Expect<Equal<typeof result17, 'Oban' | undefined>>
type Case68 = Expect<Equal<typeof result18, string[]>>
// @ts-expect-error 69
getLocalized(record63, 'wall_text', locale14)
type Case70 = Expect<Equal<typeof result19, string>>
// @ts-expect-error 71
getLocalized(record65, 'wall_text', locale16)
type Case72 = Expect<Equal<typeof result20, 'Oban' | undefined | string | null>>
type Case73 = Expect<Equal<typeof result21, 'Oban' | string[] | undefined>>
// @ts-expect-error 74
getLocalized(record68, 'wall', locale19)
type Case75 = Expect<Equal<typeof result22, number | undefined>>
type Case76 = Expect<Equal<typeof result23, 'Oban' | string>>
// @ts-expect-error 77
getLocalized(record71, 'title', locale20)
// @ts-expect-error 78
getLocalized(record72, 'wall_text', locale21)
// @ts-expect-error 79
getLocalized(record73, 'title', locale22)
// @ts-expect-error 80
getLocalized(record74, 'wall_text', locale)
type Case81 = Expect<Equal<typeof result24, number | string | null>>
