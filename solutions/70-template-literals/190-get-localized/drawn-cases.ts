// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4be8c0eaf88c
import type { Equal, Expect } from '@type-challenges/utils'
import { getLocalized } from './template'

declare const record: { wall_en: 'Oban' }
declare const record2: { wall_en: number }
declare const record3: { wall_en?: 'Oban' }
declare const record4: { wall_en?: string[]; title_en: string | null }
const result = getLocalized(record, 'wall', 'en')
const result2 = getLocalized(record2, 'wall', 'en')
declare const record5: { wall_en: string }
const result3 = getLocalized(record5, 'wall', 'en')
declare const record6: { wall_en?: string }
const result4 = getLocalized(record6, 'wall', 'en')
declare const record7: { title_en: string | null }
declare const locale: string
declare const record8: { title_en?: string }
declare const locale2: 'eng' | 'en'
declare const record9: { wall_en: 'Oban'; title_en_cy?: string; wall_cy: 'Oban' }
declare const record10: { wall_text_en: 'Oban' }
declare const record11: { wall_text_en?: 'Oban' }
const result5 = getLocalized(record11, 'wall_text', 'en')
declare const record12: { wall_text_en?: number }
declare const locale3: 'cy' | 'en'
declare const locale4: 'eng' | 'cy' | 'en'
declare const record13: { wall_en?: string | null }
declare const locale5: 'en' | 'cy'
declare const record14: { title_en?: 'Oban'; wall_en: number; title_cy?: string[] }
declare const record15: { title_en: number }
declare const locale6: 'eng' | 'en' | 'cy'
declare const record16: { wall_en: number; title_en: 'Oban' }
const result6 = getLocalized(record16, 'wall', 'en')
declare const record17: { wall_text_en: string }
declare const locale7: 'cy' | 'eng'
declare const record18: { title_en_en: 'Oban' }
declare const locale8: 'en' | 'eng' | 'cy'
declare const record19: { wall_en?: 'Oban'; wall_cy?: number }
const result7 = getLocalized(record19, 'wall', 'cy')
declare const record20: { wall_text_en: string | null; title_en: string[]; title: 'Oban' }
declare const record21: { title_en: number; title_cy: number }
declare const record22: { title_en?: string; title_cy: string[] }
const result8 = getLocalized(record22, 'title', 'cy')
declare const record23: { title_en_en: number }
declare const locale9: 'cy' | 'eng' | 'en'
declare const record24: { wall_en: string[]; wall_eng?: number }
declare const locale10: 'cy' | 'en' | 'eng'
declare const record25: { wall_en: string | null }
declare const locale11: 'en' | 'cy' | 'eng'
declare const record26: { title_en_en?: number; wall_eng: string }
const result9 = getLocalized(record26, 'title_en', 'en')
declare const record27: { wall_en: string; wall_text_cy: number }
declare const locale12: 'eng' | 'cy'
declare const record28: { wall_en?: string | null; title_en_eng: number }
declare const record29: { title_en_en: string; title_en_cy: string[] }
declare const record30: { title_en_en: string[]; title_en_cy: 'Oban' }
declare const record31: { title_en?: string | null; title_en_eng?: string[] }
const result10 = getLocalized(record31, 'title', 'en')
declare const record32: { title_en_en: number; wall_text_eng: string[] }
declare const record33: { title_en_en?: number; title_eng: string }
declare const record34: { title_en_en?: string[]; title_eng?: string[] }
declare const record35: { title_en: 'Oban'; title: 'Oban'; title_cy: string }
declare const record36: { title_en: string; title_cy: string[] }
declare const record37: { wall_text_en: string; title_eng?: 'Oban' }
declare const record38: { title_en_en: string[]; wall_en: string }
declare const record39: { wall_text_en: number; title_en_en: string; wall_text: number; wall_text_cy?: 'Oban' }
declare const record40: { title_en: 'Oban'; wall_en: string; wall_text_cy: string; title_cy?: string | null }
declare const record41: { wall_text_en: 'Oban'; wall_text_eng?: string | null }
const result11 = getLocalized(record41, 'wall_text', 'en')
declare const record42: { wall_text_en: string | null; title_cy?: string[]; wall: number; wall_text_cy: 'Oban' }
declare const record43: { wall_text_en: string | null; wall_text_cy: string }
declare const record44: { title_en?: string; title_eng: 'Oban'; title_cy: number }
declare const record45: { wall_en: string | null; wall_cy?: string[] }
declare const record46: { wall_text_en?: number; wall_text_cy?: string | null }
declare const record47: { wall_en: 'Oban'; title_en_eng: string | null; wall_cy: number }
declare const record48: { title_en_en: string; title_eng: 'Oban'; wall_text_cy: number }
const result12 = getLocalized(record48, 'title_en', 'en')
declare const record49: { wall_en?: string; wall_cy: string[]; title_en_en: string | null }
declare const record50: { title_en?: string | null; wall_text_eng?: string[] }
declare const record51: { wall_en: string; wall_cy: string }
const result13 = getLocalized(record51, 'wall', locale5)
declare const record52: { title_en?: string; title_eng: number }
declare const locale13: 'en' | 'eng'
const result14 = getLocalized(record52, 'title', locale13)
declare const record53: { wall_text_en: string | null; wall: string; wall_eng?: string }
declare const record54: { wall_en: number; wall_cy?: string | null }
const result15 = getLocalized(record54, 'wall', locale5)
declare const record55: { title_en: string[]; title_cy?: string; wall_text_eng?: string }
declare const record56: { wall_text_en: string; title_eng: string[]; wall_en: number; wall_cy: string | null; wall_text_cy: string }
declare const record57: { title_en_en?: 'Oban'; title_en_cy: number; title_eng: number }
declare const record58: { title_en_en: string; title_en_cy?: string }
const result16 = getLocalized(record58, 'title_en', locale5)
declare const record59: { wall_text_en: string | null; title: string; wall_en: string; wall_text_cy: string }
const result17 = getLocalized(record59, 'wall', 'en')
declare const record60: { title_en_en: string | null; title: number; title_en_eng: number }
declare const record61: { wall_en: 'Oban'; wall_text: string[]; wall_eng: number; title?: string }
declare const record62: { title_en: 'Oban'; wall_text_en: 'Oban'; title_eng: 'Oban'; title_cy: string | null }
const result18 = getLocalized(record62, 'title', 'en')
declare const record63: { title_en_en: 'Oban'; wall_text_cy: number; wall_text_eng: 'Oban' }
declare const record64: { wall_text_en: string[]; wall_text_cy: 'Oban' }
const result19 = getLocalized(record64, 'wall_text', locale5)
declare const record65: { wall_text_en?: string; wall_text_cy?: string }
const result20 = getLocalized(record65, 'wall_text', locale5)
declare const record66: { title_en: string[]; title_en_en: string[]; title?: number; title_en_cy: string | null }
const result21 = getLocalized(record66, 'title', 'en')
declare const record67: { wall_text_en?: 'Oban'; wall_eng: number; title_cy: string[]; wall_text_cy: number }
const result22 = getLocalized(record67, 'wall_text', 'cy')
declare const record68: { wall_text_en: string | null; wall_text_eng: string | null; wall_text_cy?: string[] }
declare const record69: { title_en: 'Oban'; wall_text_en: string; title_eng: string | null; title_cy: string | null }
declare const record70: { title_en?: string; title_eng?: string[]; wall_cy: string }
const result23 = getLocalized(record70, 'title', locale2)
declare const record71: { title_en_en: 'Oban'; wall_cy: string[]; title_en_cy: number }
const result24 = getLocalized(record71, 'title_en', locale3)
declare const record72: { title_en: string; wall_en?: 'Oban'; wall: string[]; title_cy: string }
const result25 = getLocalized(record72, 'title', locale5)
declare const record73: { wall_en: 'Oban'; wall_text_en: 'Oban'; wall_text_eng: string; wall_text_cy: string | null; wall_cy: 'Oban' }
const result26 = getLocalized(record73, 'wall', 'cy')
declare const record74: { title_en_en: string | null; title_cy: string | null; wall: 'Oban'; title_en: string[]; title_en_cy?: string[] }
declare const record75: { title_en_en: string[]; wall_eng: string; title_en_eng: string | null; wall_text_cy: string; title_en_cy: number }
const result27 = getLocalized(record75, 'title_en', 'eng')
declare const record76: { wall_text_en: 'Oban'; title_en_cy: 'Oban'; title_en_eng?: string | null; title_en: string; wall_text_cy?: number }

// @ts-expect-error 1
getLocalized(record, 'wall', '')
// @ts-expect-error 2
getLocalized(record2, 'wall', '')
// @ts-expect-error 3
getLocalized(record2, 'title', '')
// @ts-expect-error 4
getLocalized(record3, 'wall', '')
// @ts-expect-error 5
getLocalized(record4, 'wall', 'cy')
type Case6 = Expect<Equal<typeof result, 'Oban'>>
type Case7 = Expect<Equal<typeof result2, number>>
type Case8 = Expect<Equal<typeof result3, string>>
type Case9 = Expect<Equal<typeof result4, string | undefined>>
// @ts-expect-error 10
getLocalized(record7, 'title', locale)
// @ts-expect-error 11
getLocalized(record8, 'title', locale2)
// @ts-expect-error 12
getLocalized(record9, 'title', 'cy')
// @ts-expect-error 13
getLocalized(record10, 'title_en', locale)
type Case14 = Expect<Equal<typeof result5, 'Oban' | undefined>>
// @ts-expect-error 15
getLocalized(record11, 'wall_text', locale)
// @ts-expect-error 16
getLocalized(record12, 'title', locale3)
// @ts-expect-error 17
getLocalized(record2, 'wall', locale4)
// @ts-expect-error 18
getLocalized(record13, 'wall', locale5)
// @ts-expect-error 19
getLocalized(record14, 'wall_text', 'en')
// @ts-expect-error 20
getLocalized(record15, 'title', locale6)
type Case21 = Expect<Equal<typeof result6, number>>
// @ts-expect-error 22
getLocalized(record17, 'wall_text', locale7)
// @ts-expect-error 23
getLocalized(record18, 'wall', locale8)
type Case24 = Expect<Equal<typeof result7, number | undefined>>
// @ts-expect-error 25
getLocalized(record20, 'title_en', '')
// @ts-expect-error 26
getLocalized(record21, 'title', locale)
type Case27 = Expect<Equal<typeof result8, string[]>>
// @ts-expect-error 28
getLocalized(record23, 'title_en', locale9)
// @ts-expect-error 29
getLocalized(record24, 'wall', locale)
// @ts-expect-error 30
getLocalized(record17, 'wall_text', locale10)
// @ts-expect-error 31
getLocalized(record25, 'title_en', locale11)
// @ts-expect-error 32
getLocalized(record12, 'wall_text', locale8)
type Case33 = Expect<Equal<typeof result9, number | undefined>>
// @ts-expect-error 34
getLocalized(record27, 'wall', locale12)
// @ts-expect-error 35
getLocalized(record28, 'wall', locale)
// @ts-expect-error 36
getLocalized(record29, 'title_en', locale)
// @ts-expect-error 37
getLocalized(record30, 'title_en', locale)
type Case38 = Expect<Equal<typeof result10, string | null | undefined>>
// @ts-expect-error 39
getLocalized(record32, 'title_en', locale)
// @ts-expect-error 40
getLocalized(record33, 'title_en', locale5)
// @ts-expect-error 41
getLocalized(record34, 'title_en', locale)
// @ts-expect-error 42
getLocalized(record35, 'title', locale)
// @ts-expect-error 43
getLocalized(record36, 'title', locale9)
// @ts-expect-error 44
getLocalized(record37, 'wall_text', locale5)
// @ts-expect-error 45
getLocalized(record38, 'title', locale8)
// @ts-expect-error 46
getLocalized(record39, 'wall', 'cy')
// @ts-expect-error 47
getLocalized(record40, 'title_en', 'en')
type Case48 = Expect<Equal<typeof result11, 'Oban'>>
// @ts-expect-error 49
getLocalized(record42, 'wall', 'eng')
// @ts-expect-error 50
getLocalized(record43, 'wall_text', locale)
// @ts-expect-error 51
getLocalized(record44, 'title', locale)
// @ts-expect-error 52
getLocalized(record45, 'wall', locale6)
// @ts-expect-error 53
getLocalized(record46, 'wall_text', locale)
// @ts-expect-error 54
getLocalized(record47, 'wall', locale)
type Case55 = Expect<Equal<typeof result12, string>>
// @ts-expect-error 56
getLocalized(record49, 'wall', locale)
// @ts-expect-error 57
getLocalized(record50, 'title', locale6)
type Case58 = Expect<Equal<typeof result13, string>>
type Case59 = Expect<Equal<typeof result14, string | undefined | number>>
// @ts-expect-error 60
getLocalized(record53, 'wall', locale10)
type Case61 = Expect<Equal<typeof result15, number | string | null | undefined>>
// @ts-expect-error 62
getLocalized(record55, 'title', locale11)
// @ts-expect-error 63
getLocalized(record56, 'title_en', '')
// @ts-expect-error 64
getLocalized(record57, 'title_en', locale6)
type Case65 = Expect<Equal<typeof result16, string | undefined>>
type Case66 = Expect<Equal<typeof result17, string>>
// @ts-expect-error 67
getLocalized(record60, 'title_en', locale9)
// @ts-expect-error 68
getLocalized(record61, 'wall_text', locale5)
type Case69 = Expect<Equal<typeof result18, 'Oban'>>
// @ts-expect-error 70
getLocalized(record63, 'wall_text', locale11)
type Case71 = Expect<Equal<typeof result19, string[] | 'Oban'>>
type Case72 = Expect<Equal<typeof result20, string | undefined>>
type Case73 = Expect<Equal<typeof result21, string[]>>
type Case74 = Expect<Equal<typeof result22, number>>
// @ts-expect-error 75
getLocalized(record68, 'wall_text', locale)
// @ts-expect-error 76
getLocalized(record69, 'title', locale)
type Case77 = Expect<Equal<typeof result23, string[] | undefined | string>>
type Case78 = Expect<Equal<typeof result24, number | 'Oban'>>
type Case79 = Expect<Equal<typeof result25, string>>
type Case80 = Expect<Equal<typeof result26, 'Oban'>>
// @ts-expect-error 81
getLocalized(record74, 'title_en', locale)
type Case82 = Expect<Equal<typeof result27, string | null>>
// @ts-expect-error 83
getLocalized(record76, 'wall_text', locale11)
