// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. db61266f3740
import type { Equal, Expect } from '@type-challenges/utils'
import { getLocalized } from './template'

declare const record: { wall_en: 'Oban' }
declare const record2: { wall_en: string }
declare const record3: { wall_en: number }
declare const record4: { title_en: 'Oban' }
declare const record5: { wall_text_en: string[] }
declare const record6: { title_en?: string; title_cy: 'Oban' }
const result = getLocalized(record, 'wall', 'en')
const result2 = getLocalized(record3, 'wall', 'en')
const result3 = getLocalized(record2, 'wall', 'en')
declare const record7: { wall_en?: 'Oban' }
const result4 = getLocalized(record7, 'wall', 'en')
declare const locale: string
declare const record8: { title_en_en?: string; wall_cy: string | null }
declare const record9: { title_en_en?: string[]; wall_text_cy: string }
declare const record10: { wall_text_en: number }
declare const record11: { title_en?: string }
declare const locale2: 'en' | 'cy'
declare const record12: { wall_text_en?: string }
const result5 = getLocalized(record12, 'wall_text', 'en')
declare const record13: { title_en: string[] }
declare const locale3: 'en' | 'eng'
declare const record14: { title_en?: 'Oban'; title_en_eng: number; title_cy?: string }
declare const record15: { title_en_en: number }
declare const locale4: 'cy' | 'eng'
declare const record16: { title_en_en?: number }
declare const record17: { title_en: string; wall_en?: 'Oban' }
const result6 = getLocalized(record17, 'title', 'en')
declare const record18: { wall_en: number; wall_cy?: string }
declare const record19: { wall_en?: string[]; wall_cy: number }
const result7 = getLocalized(record19, 'wall', 'cy')
declare const locale5: 'en' | 'en-GB'
declare const record20: { wall_text_en: number; 'wall_en-GB': string[]; wall_text_cy: string }
declare const record21: { title_en: string[]; title_cy?: number }
declare const record22: { wall_en: string | null }
declare const locale6: 'en-GB' | 'EN' | 'eng'
declare const record23: { wall_en?: string | null; wall_cy: 'Oban' }
declare const record24: { wall_text_en: 'Oban' }
declare const locale7: 'en' | 'en-GB' | 'cy'
declare const record25: { title_en: string | null; title_cy: number }
declare const record26: { title_en: string | null; title_cy?: string }
declare const record27: { title_en_en?: 'Oban'; wall_eng?: 'Oban' }
declare const record28: { title_en_en: string; title_en_cy: string }
declare const record29: { wall_en: string | null; wall_text_EN: 'Oban' }
declare const record30: { title_en: 'Oban'; title_en_EN?: 'Oban' }
declare const locale8: 'EN' | 'eng'
declare const record31: { title_en_en?: string; title_en_cy?: string[] }
const result8 = getLocalized(record31, 'title_en', 'cy')
declare const record32: { title_en_en: number; 'title_en-GB': string[] }
declare const record33: { wall_text_en: 'Oban'; wall_text_cy: string[] }
declare const record34: { wall_text_en: 'Oban'; title_en_cy: string | null }
const result9 = getLocalized(record34, 'wall_text', 'en')
declare const record35: { wall_en: string; wall_cy?: string | null }
declare const locale9: 'EN' | 'cy' | 'eng'
declare const record36: { title_en_en: string[]; 'wall_en-GB': string | null }
declare const record37: { title_en_en?: string[]; title_en_cy: string | null }
declare const record38: { wall_text_en: 'Oban'; wall_text_cy?: number }
declare const locale10: 'eng' | 'cy'
declare const record39: { title_en: 'Oban'; title_EN: string[]; title_eng: number }
const result10 = getLocalized(record39, 'title', 'eng')
declare const record40: { title_en_en: string[]; title_en_cy: string }
declare const locale11: 'eng' | 'cy' | 'EN'
declare const record41: { wall_en: string[]; wall_cy: string | null }
declare const locale12: 'EN' | 'en' | 'cy'
declare const record42: { title_en: number; title_EN?: string | null; title_cy: number }
const result11 = getLocalized(record42, 'title', 'EN')
declare const record43: { title_en_en?: number; wall_EN: string | null }
declare const locale13: 'EN' | 'eng' | 'en'
declare const record44: { wall_en: string | null; 'title_en_en-GB': number; title_eng: number; 'wall_text_en-GB': 'Oban' }
declare const record45: { wall_en: string[]; title_eng: string[]; wall_cy: number }
declare const locale14: 'cy' | 'en-GB'
declare const record46: { wall_text_en?: string[]; wall_text_cy?: string }
declare const locale15: 'eng' | 'en' | 'cy'
declare const record47: { title_en: 'Oban'; 'wall_en-GB': 'Oban'; title_cy: string }
declare const locale16: 'en-GB' | 'cy'
declare const record48: { title_en?: 'Oban'; title_en_EN?: string | null; title_cy: number }
declare const record49: { title_en_en: string; wall_EN: number; title_eng: number }
declare const record50: { title_en?: string | null; wall_EN: string | null; title_cy: number }
declare const record51: { title_en_en: string | null; title_en_cy: string[] }
declare const locale17: 'cy' | 'en-GB' | 'en'
declare const record52: { wall_en?: 'Oban'; 'wall_text_en-GB'?: 'Oban'; wall_cy: string | null }
declare const record53: { wall_en?: number; wall_eng: 'Oban'; 'title_en_en-GB'?: string[] }
declare const record54: { wall_text_en?: string[]; wall_cy: number; wall_text_eng: number }
declare const record55: { wall_text_en: number; 'title_en_en-GB': string[]; wall_EN?: number }
const result12 = getLocalized(record55, 'title_en', 'en-GB')
declare const record56: { wall_text_en: number; 'title_en_en-GB': string; wall_text: 'Oban' }
declare const locale18: 'cy' | 'en'
declare const record57: { wall_text_en?: 'Oban'; title_cy: string; title_EN: number }
declare const locale19: 'cy' | 'eng' | 'EN'
declare const record58: { wall_en?: 'Oban'; title_en_EN: string[]; wall_text_cy?: string; title_en?: string }
const result13 = getLocalized(record58, 'wall', 'en')
declare const record59: { title_en: number; 'title_en-GB': string[]; wall_text_cy?: string; title_cy: number }
declare const record60: { title_en_en: string[]; title_en_cy?: string[] }
const result14 = getLocalized(record60, 'title_en', locale2)
declare const record61: { wall_en: number; wall_text_en: string; wall_cy: number }
const result15 = getLocalized(record61, 'wall', locale2)
declare const record62: { title_en: string[]; title_cy: string; wall_eng: 'Oban' }
const result16 = getLocalized(record62, 'title', locale2)
declare const record63: { title_en: string[]; wall_text_eng: 'Oban'; 'title_en_en-GB': string | null }
declare const locale20: 'EN' | 'eng' | 'en-GB'
declare const record64: { title_en_en: string; title_EN: string[]; title: string; wall_text_EN: string }
declare const locale21: 'EN' | 'en-GB' | 'cy'
declare const record65: { title_en_en: 'Oban'; wall_en: string[]; 'title_en_en-GB': number; title_en_cy?: 'Oban' }
declare const locale22: 'cy' | 'EN'
declare const record66: { wall_en?: string; 'wall_en-GB': string[]; wall_cy: string }
declare const locale23: 'en-GB' | 'en'
const result17 = getLocalized(record66, 'wall', locale23)
declare const record67: { title_en?: 'Oban'; wall_text_eng: string; title_cy: string[] }
const result18 = getLocalized(record67, 'title', locale18)
declare const record68: { title_en?: string[]; wall_eng: number; title_en_eng: string[]; wall_text_eng: string; title_cy: number }
declare const record69: { wall_text_en: string | null; 'wall_text_en-GB': string[]; wall_cy: number; wall_text_cy: string | null }
const result19 = getLocalized(record69, 'wall_text', 'en')
declare const record70: { wall_text_en?: string | null; title_en_EN: 'Oban'; title_en_en: 'Oban'; wall_eng: number }
declare const locale24: 'en-GB' | 'en' | 'eng'
declare const record71: { wall_text_en: 'Oban'; wall_text_EN: string | null; wall_text_cy: string }
const result20 = getLocalized(record71, 'wall_text', locale2)
declare const record72: { wall_text_en?: string[]; 'title_en-GB'?: string; wall_text_cy: string | null }
const result21 = getLocalized(record72, 'wall_text', locale2)
declare const record73: { wall_text_en: string; 'wall_text_en-GB'?: 'Oban'; title_en_cy: number; 'title_en-GB'?: 'Oban'; wall_text_cy: string }
declare const record74: { title_en: string; wall_text_en?: string | null; title_en_en: string; wall_text_eng: string | null; title_cy: string }
declare const locale25: 'eng' | 'EN'
declare const record75: { title_en_en: string[]; title_cy: number; title_eng: string[]; title_en_eng: 'Oban'; title_en_cy: number }
const result22 = getLocalized(record75, 'title_en', locale2)
declare const record76: { title_en_en: number; title_eng: string; wall_cy: 'Oban'; 'title_en_en-GB': string | null; title_en_cy: string }
declare const locale26: 'cy' | 'en' | 'en-GB'
const result23 = getLocalized(record76, 'title_en', locale26)

// @ts-expect-error 1
getLocalized(record, 'wall', '')
// @ts-expect-error 2
getLocalized(record2, 'wall', '')
// @ts-expect-error 3
getLocalized(record3, 'title', '')
// @ts-expect-error 4
getLocalized(record4, 'title', '')
// @ts-expect-error 5
getLocalized(record5, 'wall_text', '')
// @ts-expect-error 6
getLocalized(record6, 'wall', '')
type Case7 = Expect<Equal<typeof result, 'Oban'>>
type Case8 = Expect<Equal<typeof result2, number>>
type Case9 = Expect<Equal<typeof result3, string>>
type Case10 = Expect<Equal<typeof result4, 'Oban' | undefined>>
// @ts-expect-error 11
getLocalized(record3, 'wall', locale)
// @ts-expect-error 12
getLocalized(record8, 'title_en', 'cy')
// @ts-expect-error 13
getLocalized(record9, 'title_en', 'en-GB')
// @ts-expect-error 14
getLocalized(record10, 'wall', locale)
// @ts-expect-error 15
getLocalized(record11, 'title', locale2)
type Case16 = Expect<Equal<typeof result5, string | undefined>>
// @ts-expect-error 17
getLocalized(record13, 'title', locale3)
// @ts-expect-error 18
getLocalized(record10, 'wall_text', locale)
// @ts-expect-error 19
getLocalized(record14, 'wall', 'eng')
// @ts-expect-error 20
getLocalized(record15, 'title_en', locale4)
// @ts-expect-error 21
getLocalized(record16, 'title_en', locale2)
type Case22 = Expect<Equal<typeof result6, string>>
// @ts-expect-error 23
getLocalized(record18, 'wall', locale)
type Case24 = Expect<Equal<typeof result7, number>>
// @ts-expect-error 25
getLocalized(record5, 'wall_text', locale5)
// @ts-expect-error 26
getLocalized(record20, 'title', 'en')
// @ts-expect-error 27
getLocalized(record21, 'title', locale)
// @ts-expect-error 28
getLocalized(record22, 'wall', locale6)
// @ts-expect-error 29
getLocalized(record23, 'wall', locale)
// @ts-expect-error 30
getLocalized(record24, 'wall_text', locale7)
// @ts-expect-error 31
getLocalized(record25, 'title', locale)
// @ts-expect-error 32
getLocalized(record26, 'title', locale)
// @ts-expect-error 33
getLocalized(record27, 'title_en', locale)
// @ts-expect-error 34
getLocalized(record28, 'title_en', locale)
// @ts-expect-error 35
getLocalized(record29, 'wall', locale)
// @ts-expect-error 36
getLocalized(record30, 'title', locale8)
type Case37 = Expect<Equal<typeof result8, string[] | undefined>>
// @ts-expect-error 38
getLocalized(record32, 'title_en', locale)
// @ts-expect-error 39
getLocalized(record33, 'wall_text', locale)
type Case40 = Expect<Equal<typeof result9, 'Oban'>>
// @ts-expect-error 41
getLocalized(record35, 'wall', locale9)
// @ts-expect-error 42
getLocalized(record36, 'title_en', locale)
// @ts-expect-error 43
getLocalized(record37, 'title_en', locale)
// @ts-expect-error 44
getLocalized(record38, 'wall_text', locale10)
type Case45 = Expect<Equal<typeof result10, number>>
// @ts-expect-error 46
getLocalized(record40, 'title', locale11)
// @ts-expect-error 47
getLocalized(record41, 'title_en', locale12)
type Case48 = Expect<Equal<typeof result11, string | null | undefined>>
// @ts-expect-error 49
getLocalized(record43, 'title_en', locale13)
// @ts-expect-error 50
getLocalized(record44, 'wall', 'EN')
// @ts-expect-error 51
getLocalized(record45, 'wall', locale14)
// @ts-expect-error 52
getLocalized(record46, 'wall_text', locale15)
// @ts-expect-error 53
getLocalized(record47, 'title', locale16)
// @ts-expect-error 54
getLocalized(record48, 'title', locale)
// @ts-expect-error 55
getLocalized(record49, 'wall_text', locale2)
// @ts-expect-error 56
getLocalized(record50, 'title', locale)
// @ts-expect-error 57
getLocalized(record51, 'title_en', locale17)
// @ts-expect-error 58
getLocalized(record52, 'wall', locale)
// @ts-expect-error 59
getLocalized(record53, 'wall', locale2)
// @ts-expect-error 60
getLocalized(record54, 'wall_text', locale)
type Case61 = Expect<Equal<typeof result12, string[]>>
// @ts-expect-error 62
getLocalized(record56, 'wall_text', locale18)
// @ts-expect-error 63
getLocalized(record57, 'wall_text', locale19)
type Case64 = Expect<Equal<typeof result13, 'Oban' | undefined>>
// @ts-expect-error 65
getLocalized(record59, 'wall', locale)
type Case66 = Expect<Equal<typeof result14, string[] | undefined>>
type Case67 = Expect<Equal<typeof result15, number>>
type Case68 = Expect<Equal<typeof result16, string[] | string>>
// @ts-expect-error 69
getLocalized(record63, 'title', locale20)
// @ts-expect-error 70
getLocalized(record64, 'wall', locale21)
// @ts-expect-error 71
getLocalized(record65, 'title', locale22)
type Case72 = Expect<Equal<typeof result17, string[] | string | undefined>>
type Case73 = Expect<Equal<typeof result18, string[] | 'Oban' | undefined>>
// @ts-expect-error 74
getLocalized(record68, 'title', locale)
type Case75 = Expect<Equal<typeof result19, string | null>>
// @ts-expect-error 76
getLocalized(record70, 'wall_text', locale24)
type Case77 = Expect<Equal<typeof result20, 'Oban' | string>>
type Case78 = Expect<Equal<typeof result21, string[] | undefined | string | null>>
// @ts-expect-error 79
getLocalized(record73, 'wall_text', locale)
// @ts-expect-error 80
getLocalized(record74, 'title', locale25)
type Case81 = Expect<Equal<typeof result22, string[] | number>>
type Case82 = Expect<Equal<typeof result23, string | number | string | null>>
