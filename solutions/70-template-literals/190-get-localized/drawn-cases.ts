// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a6a8ffcfa5b2
import type { Equal, Expect } from '@type-challenges/utils'
import { getLocalized } from './template'

declare const record: { wall_en: 'Oban' }
declare const record2: { wall_en: number }
declare const record3: { wall_en?: 'Oban' }
declare const record4: { title_en?: string; wall_en?: string | null }
declare const record5: { wall_en: string }
declare const locale: string
declare const record6: { title_en?: string[] }
const result = getLocalized(record6, 'title', 'en')
declare const record7: { title_en: string | null }
declare const record8: { title_en?: string }
declare const locale2: 'eng' | 'en'
declare const record9: { wall_text_en: 'Oban' }
declare const record10: { wall_text_en?: 'Oban' }
const result2 = getLocalized(record10, 'wall_text', 'en')
declare const record11: { title_en_en: string[] }
declare const record12: { wall_en: number; wall_eng: string; wall_cy: string[] }
declare const record13: { wall_text_en: string }
declare const locale3: 'cy' | 'en'
declare const record14: { title_en_en: number }
declare const locale4: 'eng' | 'cy'
declare const locale5: 'eng' | 'cy' | 'en'
declare const record15: { wall_en?: string | null }
declare const locale6: 'en' | 'cy'
declare const record16: { title_en?: 'Oban'; wall_en: number; title_cy?: string[] }
declare const record17: { title_en: number }
declare const locale7: 'eng' | 'en' | 'cy'
declare const record18: { title_en_en?: 'Oban' }
declare const record19: { wall_text_en: string[]; wall_text: string; wall_text_cy: number }
declare const record20: { wall_en: number; title_en: 'Oban' }
const result3 = getLocalized(record20, 'wall', 'en')
declare const record21: { title_en_en: 'Oban' }
declare const locale8: 'en' | 'eng' | 'cy'
declare const record22: { wall_en?: 'Oban'; wall_cy?: number }
const result4 = getLocalized(record22, 'wall', 'cy')
declare const record23: { title_en?: string; title_cy: string[] }
const result5 = getLocalized(record23, 'title', 'cy')
declare const locale9: 'cy' | 'eng' | 'en'
declare const record24: { wall_text_en: 'Oban'; title_eng: number; wall_text_cy: 'Oban' }
declare const locale10: 'cy' | 'en' | 'eng'
declare const record25: { wall_text_en?: number }
declare const record26: { title_en_en?: number; wall_eng: string }
const result6 = getLocalized(record26, 'title_en', 'en')
declare const record27: { title_en: string[]; title_en_cy?: number }
declare const record28: { wall_en: string; wall_cy: number }
declare const record29: { wall_en?: string | null; title_en_eng: number }
declare const record30: { title_en_en: string; title_en_cy: string[] }
declare const record31: { title_en_en: number; wall_text_eng: string[] }
declare const record32: { title_en_en?: string[]; title_eng?: string[] }
declare const record33: { title_en: 'Oban'; title: 'Oban'; title_cy: string }
declare const record34: { wall_text_en: string | null; title_en_en: 'Oban' }
const result7 = getLocalized(record34, 'title_en', 'en')
declare const record35: { wall_text_en: string; title_eng?: 'Oban' }
declare const record36: { wall_text_en: 'Oban'; wall_text_eng?: string | null }
const result8 = getLocalized(record36, 'wall_text', 'en')
declare const record37: { wall_text_en: string | null; wall_text_cy: string }
declare const record38: { title_en?: string; title_eng: 'Oban'; title_cy: number }
declare const record39: { title_en_en: 'Oban'; title_en_cy?: number }
declare const record40: { wall_en: string | null; wall_cy?: string[] }
declare const record41: { wall_text_en?: number; wall_text_cy?: string | null }
declare const record42: { wall_en: string; title_en?: number; wall_text_en: 'Oban' }
declare const record43: { wall_en: 'Oban'; title_en_eng: string | null; wall_cy: number }
declare const record44: { title_en_en: string; title_eng: 'Oban'; wall_text_cy: number }
const result9 = getLocalized(record44, 'title_en', 'en')
declare const record45: { wall_text_en: number; wall_text_cy: string[] }
declare const record46: { wall_en?: string; wall_cy: string[]; title_en_en: string | null }
declare const record47: { title_en?: string | null; wall_text_eng?: string[] }
declare const record48: { wall_en: string; wall_cy: string }
const result10 = getLocalized(record48, 'wall', locale6)
declare const record49: { title_en: string; wall_text_cy?: string; title_cy: 'Oban' }
declare const record50: { wall_text_en: string | null; wall: string; wall_eng?: string }
declare const record51: { title_en: string[]; title_cy?: string; wall_text_eng?: string }
declare const locale11: 'en' | 'cy' | 'eng'
declare const record52: { wall_text_en: string; title_eng: string[]; wall_en: number; wall_cy: string | null; wall_text_cy: string }
declare const record53: { title_en_en?: 'Oban'; title_en_cy: number; title_eng: number }
declare const record54: { title_en: string[]; wall_cy: string | null; title?: 'Oban'; wall_text: string[] }
const result11 = getLocalized(record54, 'title', 'en')
declare const record55: { title_en_en: string; title_en_cy: string }
const result12 = getLocalized(record55, 'title_en', locale6)
declare const record56: { title_en_en: string | null; title: number; title_en_eng: number }
declare const record57: { wall_text_en?: number; wall_text_cy: number }
const result13 = getLocalized(record57, 'wall_text', locale6)
declare const record58: { wall_text_en: string[]; wall_text_cy: 'Oban' }
const result14 = getLocalized(record58, 'wall_text', locale6)
declare const record59: { title_en: string; title_en_en: string | null; wall_text_cy: string; title?: string[] }
declare const record60: { wall_text_en: string | null; wall_text_eng: string | null; wall_text_cy?: string[] }
declare const record61: { title_en: 'Oban'; wall_text_en: string; title_eng: string | null; title_cy: string | null }
declare const record62: { title_en?: string; title_eng?: string[]; wall_cy: string }
const result15 = getLocalized(record62, 'title', locale2)
declare const record63: { title_en_en: 'Oban'; title_cy: 'Oban'; title_en_cy?: 'Oban' }
const result16 = getLocalized(record63, 'title_en', locale6)
declare const record64: { title_en: string; wall_text_en: string | null; title_cy: string }
const result17 = getLocalized(record64, 'title', locale3)
declare const record65: { title_en_en: string | null; title_cy: string | null; wall: 'Oban'; title_en: string[]; title_en_cy?: string[] }
declare const record66: { title_en_en: string[]; wall_eng: string; title_en_eng: string | null; wall_text_cy: string; title_en_cy: number }
const result18 = getLocalized(record66, 'title_en', 'eng')
declare const record67: { wall_en?: number; title_en: string[]; wall_cy: number; wall_text_eng?: string | null }
const result19 = getLocalized(record67, 'wall', locale6)
declare const record68: { wall_text_en: 'Oban'; title_en_cy: 'Oban'; title_en_eng?: string | null; title_en: string; wall_text_cy?: number }

// @ts-expect-error 1
getLocalized(record, 'wall', '')
// @ts-expect-error 2
getLocalized(record2, 'wall', '')
// @ts-expect-error 3
getLocalized(record3, 'wall', '')
// @ts-expect-error 4
getLocalized(record4, 'title', 'cy')
// @ts-expect-error 5
getLocalized(record5, 'wall', locale)
type Case6 = Expect<Equal<typeof result, string[] | undefined>>
// @ts-expect-error 7
getLocalized(record7, 'title', locale)
// @ts-expect-error 8
getLocalized(record8, 'title', locale2)
// @ts-expect-error 9
getLocalized(record9, 'title_en', locale)
type Case10 = Expect<Equal<typeof result2, 'Oban' | undefined>>
// @ts-expect-error 11
getLocalized(record11, 'title_en', locale)
// @ts-expect-error 12
getLocalized(record12, 'title_en', 'cy')
// @ts-expect-error 13
getLocalized(record13, 'wall', locale3)
// @ts-expect-error 14
getLocalized(record14, 'title', locale4)
// @ts-expect-error 15
getLocalized(record10, 'wall_text', locale)
// @ts-expect-error 16
getLocalized(record2, 'wall', locale5)
// @ts-expect-error 17
getLocalized(record15, 'wall', locale6)
// @ts-expect-error 18
getLocalized(record16, 'wall_text', 'en')
// @ts-expect-error 19
getLocalized(record17, 'title', locale7)
// @ts-expect-error 20
getLocalized(record18, 'title_en', locale2)
// @ts-expect-error 21
getLocalized(record19, 'wall', '')
type Case22 = Expect<Equal<typeof result3, number>>
// @ts-expect-error 23
getLocalized(record21, 'wall', locale8)
type Case24 = Expect<Equal<typeof result4, number | undefined>>
type Case25 = Expect<Equal<typeof result5, string[]>>
// @ts-expect-error 26
getLocalized(record14, 'title_en', locale9)
// @ts-expect-error 27
getLocalized(record24, 'wall_text', 'eng')
// @ts-expect-error 28
getLocalized(record13, 'wall_text', locale10)
// @ts-expect-error 29
getLocalized(record25, 'wall_text', locale8)
type Case30 = Expect<Equal<typeof result6, number | undefined>>
// @ts-expect-error 31
getLocalized(record27, 'title', locale)
// @ts-expect-error 32
getLocalized(record28, 'wall_text', locale6)
// @ts-expect-error 33
getLocalized(record29, 'wall', locale)
// @ts-expect-error 34
getLocalized(record30, 'title_en', locale)
// @ts-expect-error 35
getLocalized(record31, 'title_en', locale)
// @ts-expect-error 36
getLocalized(record32, 'title_en', locale)
// @ts-expect-error 37
getLocalized(record33, 'title', locale)
type Case38 = Expect<Equal<typeof result7, 'Oban'>>
// @ts-expect-error 39
getLocalized(record35, 'wall_text', locale6)
type Case40 = Expect<Equal<typeof result8, 'Oban'>>
// @ts-expect-error 41
getLocalized(record37, 'wall_text', locale)
// @ts-expect-error 42
getLocalized(record38, 'title', locale)
// @ts-expect-error 43
getLocalized(record39, 'title', locale9)
// @ts-expect-error 44
getLocalized(record40, 'wall', locale7)
// @ts-expect-error 45
getLocalized(record41, 'wall_text', locale)
// @ts-expect-error 46
getLocalized(record42, 'title_en', locale)
// @ts-expect-error 47
getLocalized(record43, 'wall', locale)
type Case48 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 49
getLocalized(record45, 'wall_text', locale9)
// @ts-expect-error 50
getLocalized(record46, 'wall', locale)
// @ts-expect-error 51
getLocalized(record47, 'title', locale7)
type Case52 = Expect<Equal<typeof result10, string>>
// @ts-expect-error 53
getLocalized(record49, 'title', locale5)
// @ts-expect-error 54
getLocalized(record50, 'wall', locale10)
// @ts-expect-error 55
getLocalized(record51, 'title', locale11)
// @ts-expect-error 56
getLocalized(record52, 'title_en', '')
// @ts-expect-error 57
getLocalized(record53, 'title_en', locale7)
type Case58 = Expect<Equal<typeof result11, string[]>>
type Case59 = Expect<Equal<typeof result12, string>>
// @ts-expect-error 60
getLocalized(record56, 'title_en', locale9)
type Case61 = Expect<Equal<typeof result13, number | undefined>>
type Case62 = Expect<Equal<typeof result14, string[] | 'Oban'>>
// @ts-expect-error 63
getLocalized(record59, 'wall', locale)
// @ts-expect-error 64
getLocalized(record60, 'wall_text', locale)
// @ts-expect-error 65
getLocalized(record61, 'title', locale)
type Case66 = Expect<Equal<typeof result15, string[] | undefined | string>>
type Case67 = Expect<Equal<typeof result16, 'Oban' | undefined>>
type Case68 = Expect<Equal<typeof result17, string>>
// @ts-expect-error 69
getLocalized(record65, 'title_en', locale)
type Case70 = Expect<Equal<typeof result18, string | null>>
type Case71 = Expect<Equal<typeof result19, number | undefined>>
// @ts-expect-error 72
getLocalized(record68, 'wall_text', locale11)
