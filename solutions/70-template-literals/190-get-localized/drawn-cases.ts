// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fb4362020c41
import type { Equal, Expect } from '@type-challenges/utils'
import { getLocalized } from './template'

declare const record: { wall_en: 'Oban' }
declare const record2: { wall_en: number }
declare const record3: { wall_en?: 'Oban' }
declare const record4: { title_en?: string; wall_en?: string | null }
const result = getLocalized(record, 'wall', 'en')
const result2 = getLocalized(record2, 'wall', 'en')
declare const record5: { wall_en: string }
const result3 = getLocalized(record5, 'wall', 'en')
declare const record6: { wall_en?: string }
const result4 = getLocalized(record6, 'wall', 'en')
declare const locale: string
declare const record7: { title_en?: string[] }
const result5 = getLocalized(record7, 'title', 'en')
declare const record8: { title_en: string | null }
declare const record9: { title_en?: string }
declare const locale2: 'eng' | 'en'
declare const record10: { wall_text_en: 'Oban' }
declare const record11: { wall_text_en?: 'Oban' }
const result6 = getLocalized(record11, 'wall_text', 'en')
declare const record12: { title_en_en: string[] }
declare const record13: { wall_en: number; wall_eng: string; wall_cy: string[] }
declare const record14: { wall_text_en: string }
declare const locale3: 'cy' | 'en'
declare const record15: { title_en_en: number }
declare const locale4: 'eng' | 'cy'
declare const locale5: 'eng' | 'cy' | 'en'
declare const record16: { wall_en?: string | null }
declare const locale6: 'en' | 'cy'
declare const record17: { title_en?: 'Oban'; wall_en: number; title_cy?: string[] }
declare const record18: { title_en: string }
declare const locale7: 'en' | 'cy' | 'eng'
declare const record19: { title_en_en?: 'Oban' }
declare const record20: { wall_en: number; title_en: 'Oban' }
const result7 = getLocalized(record20, 'wall', 'en')
declare const record21: { wall_en?: 'Oban'; wall_cy?: number }
const result8 = getLocalized(record21, 'wall', 'cy')
declare const record22: { title_en: number; title_cy: number }
declare const record23: { title_en?: string; title_cy: string[] }
const result9 = getLocalized(record23, 'title', 'cy')
declare const locale8: 'cy' | 'eng' | 'en'
declare const record24: { wall_text_en: 'Oban'; title_eng: number; wall_text_cy: 'Oban' }
declare const locale9: 'cy' | 'en' | 'eng'
declare const record25: { wall_text_en?: number }
declare const locale10: 'en' | 'eng' | 'cy'
declare const record26: { title_en_en?: number; wall_eng: string }
const result10 = getLocalized(record26, 'title_en', 'en')
declare const record27: { wall_en: string; wall_cy: number }
declare const record28: { wall_text_en: 'Oban'; title_en: string }
declare const record29: { wall_en?: string | null; title_en_eng: number }
declare const record30: { title_en_en: string; title_en_cy: string[] }
declare const record31: { title_en_en: number; wall_text_eng: string[] }
declare const record32: { title_en_en?: string[]; title_eng?: string[] }
declare const record33: { title_en: 'Oban'; title: 'Oban'; title_cy: string }
declare const record34: { title_en: string[]; title_cy?: number }
declare const locale11: 'eng' | 'en' | 'cy'
declare const record35: { wall_text_en: number; title_en_en: string; wall_text: number; wall_text_cy?: 'Oban' }
declare const record36: { wall_text_en: 'Oban'; wall_text_eng?: string | null }
const result11 = getLocalized(record36, 'wall_text', 'en')
declare const record37: { title_en?: string; title_eng: 'Oban'; title_cy: number }
declare const record38: { title_en_en: 'Oban'; title_en_cy?: number }
declare const record39: { wall_en: string | null; wall_cy?: string[] }
declare const record40: { wall_text_en?: number; wall_text_cy?: string | null }
declare const record41: { wall_text_en?: string[]; wall_text_cy: number }
declare const locale12: 'cy' | 'eng'
declare const record42: { wall_en: string; title_en?: number; wall_text_en: 'Oban' }
declare const record43: { wall_en: 'Oban'; title_en_eng: string | null; wall_cy: number }
declare const record44: { title_en_en: string; title_eng: 'Oban'; wall_text_cy: number }
const result12 = getLocalized(record44, 'title_en', 'en')
declare const record45: { wall_text_en: number; wall_text_cy: string[] }
declare const record46: { wall_en?: string; wall_cy: string[]; title_en_en: string | null }
declare const record47: { title_en?: string | null; wall_text_eng?: string[] }
declare const record48: { wall_text_en: string[]; title_en_en: string; title_cy?: 'Oban' }
const result13 = getLocalized(record48, 'title_en', 'en')
declare const record49: { wall_en: string; wall_cy: string }
const result14 = getLocalized(record49, 'wall', locale6)
declare const record50: { title_en: string; wall_text_cy?: string; title_cy: 'Oban' }
declare const record51: { title_en?: string; title_eng: number }
declare const locale13: 'en' | 'eng'
const result15 = getLocalized(record51, 'title', locale13)
declare const record52: { wall_text_en: string | null; wall: string; wall_eng?: string }
declare const record53: { wall_text_en: string; title_eng: string[]; wall_en: number; wall_cy: string | null; wall_text_cy: string }
declare const record54: { title_en_en?: 'Oban'; title_en_cy: number; title_eng: number }
declare const record55: { title_en_en: string; title_en_cy: string }
const result16 = getLocalized(record55, 'title_en', locale6)
declare const record56: { title_en_en: string | null; title: number; title_en_eng: number }
declare const record57: { wall_text_en?: number; wall_text_cy: number }
const result17 = getLocalized(record57, 'wall_text', locale6)
declare const record58: { wall_text_en: string[]; wall_text_cy: 'Oban' }
const result18 = getLocalized(record58, 'wall_text', locale6)
declare const record59: { title_en: string; title_en_en: string | null; wall_text_cy: string; title?: string[] }
declare const record60: { wall_text_en: string | null; wall_text_eng: string | null; wall_text_cy?: string[] }
declare const record61: { title_en: 'Oban'; wall_text_en: string; title_eng: string | null; title_cy: string | null }
declare const record62: { title_en?: string; title_eng?: string[]; wall_cy: string }
const result19 = getLocalized(record62, 'title', locale2)
declare const record63: { title_en_en?: 'Oban'; wall: string[]; title_en_cy?: 'Oban' }
const result20 = getLocalized(record63, 'title_en', locale6)
declare const record64: { title_en: string; wall_text_en: string | null; title_cy: string }
const result21 = getLocalized(record64, 'title', locale3)
declare const record65: { title_en: string; title_en_eng: 'Oban'; wall: 'Oban'; wall_text_eng: string | null; title_cy: string }
const result22 = getLocalized(record65, 'title', 'cy')
declare const record66: { title_en_en: string | null; title_cy: string | null; wall: 'Oban'; title_en: string[]; title_en_cy?: string[] }
declare const record67: { title_en_en: string[]; wall_eng: string; title_en_eng: string | null; wall_text_cy: string; title_en_cy: number }
const result23 = getLocalized(record67, 'title_en', 'eng')
declare const record68: { wall_en?: number; title_en: string[]; wall_cy: number; wall_text_eng?: string | null }
const result24 = getLocalized(record68, 'wall', locale6)
declare const record69: { wall_text_en: 'Oban'; title_en_cy: 'Oban'; title_en_eng?: string | null; title_en: string; wall_text_cy?: number }

// @ts-expect-error 1
getLocalized(record, 'wall', '')
// @ts-expect-error 2
getLocalized(record2, 'wall', '')
// @ts-expect-error 3
getLocalized(record2, 'title', '')
// @ts-expect-error 4
getLocalized(record3, 'wall', '')
// @ts-expect-error 5
getLocalized(record4, 'title', 'cy')
type Case6 = Expect<Equal<typeof result, 'Oban'>>
type Case7 = Expect<Equal<typeof result2, number>>
type Case8 = Expect<Equal<typeof result3, string>>
type Case9 = Expect<Equal<typeof result4, string | undefined>>
// @ts-expect-error 10
getLocalized(record5, 'wall', locale)
type Case11 = Expect<Equal<typeof result5, string[] | undefined>>
// @ts-expect-error 12
getLocalized(record8, 'title', locale)
// @ts-expect-error 13
getLocalized(record9, 'title', locale2)
// @ts-expect-error 14
getLocalized(record10, 'title_en', locale)
type Case15 = Expect<Equal<typeof result6, 'Oban' | undefined>>
// @ts-expect-error 16
getLocalized(record12, 'title_en', locale)
// @ts-expect-error 17
getLocalized(record13, 'title_en', 'cy')
// @ts-expect-error 18
getLocalized(record14, 'wall', locale3)
// @ts-expect-error 19
getLocalized(record15, 'title', locale4)
// @ts-expect-error 20
getLocalized(record11, 'wall_text', locale)
// @ts-expect-error 21
getLocalized(record2, 'wall', locale5)
// @ts-expect-error 22
getLocalized(record16, 'wall', locale6)
// @ts-expect-error 23
getLocalized(record17, 'wall_text', 'en')
// @ts-expect-error 24
getLocalized(record18, 'title', locale7)
// @ts-expect-error 25
getLocalized(record19, 'title_en', locale2)
type Case26 = Expect<Equal<typeof result7, number>>
type Case27 = Expect<Equal<typeof result8, number | undefined>>
// @ts-expect-error 28
getLocalized(record22, 'title', locale)
type Case29 = Expect<Equal<typeof result9, string[]>>
// @ts-expect-error 30
getLocalized(record15, 'title_en', locale8)
// @ts-expect-error 31
getLocalized(record24, 'wall_text', 'eng')
// @ts-expect-error 32
getLocalized(record14, 'wall_text', locale9)
// @ts-expect-error 33
getLocalized(record25, 'wall_text', locale10)
type Case34 = Expect<Equal<typeof result10, number | undefined>>
// @ts-expect-error 35
getLocalized(record27, 'wall_text', locale6)
// @ts-expect-error 36
getLocalized(record28, 'wall_text', locale)
// @ts-expect-error 37
getLocalized(record29, 'wall', locale)
// @ts-expect-error 38
getLocalized(record30, 'title_en', locale)
// @ts-expect-error 39
getLocalized(record31, 'title_en', locale)
// @ts-expect-error 40
getLocalized(record32, 'title_en', locale)
// @ts-expect-error 41
getLocalized(record33, 'title', locale)
// @ts-expect-error 42
getLocalized(record34, 'title', locale11)
// @ts-expect-error 43
getLocalized(record35, 'wall', 'cy')
type Case44 = Expect<Equal<typeof result11, 'Oban'>>
// @ts-expect-error 45
getLocalized(record37, 'title', locale)
// @ts-expect-error 46
getLocalized(record38, 'title', locale8)
// @ts-expect-error 47
getLocalized(record39, 'wall', locale11)
// @ts-expect-error 48
getLocalized(record40, 'wall_text', locale)
// @ts-expect-error 49
getLocalized(record41, 'wall_text', locale12)
// @ts-expect-error 50
getLocalized(record42, 'title_en', locale)
// @ts-expect-error 51
getLocalized(record43, 'wall', locale)
type Case52 = Expect<Equal<typeof result12, string>>
// @ts-expect-error 53
getLocalized(record45, 'wall_text', locale8)
// @ts-expect-error 54
getLocalized(record46, 'wall', locale)
// @ts-expect-error 55
getLocalized(record47, 'title', locale11)
type Case56 = Expect<Equal<typeof result13, string>>
type Case57 = Expect<Equal<typeof result14, string>>
// @ts-expect-error 58
getLocalized(record50, 'title', locale5)
type Case59 = Expect<Equal<typeof result15, string | undefined | number>>
// @ts-expect-error 60
getLocalized(record52, 'wall', locale9)
// @ts-expect-error 61
getLocalized(record53, 'title_en', '')
// @ts-expect-error 62
getLocalized(record54, 'title_en', locale11)
type Case63 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 64
getLocalized(record56, 'title_en', locale8)
type Case65 = Expect<Equal<typeof result17, number | undefined>>
type Case66 = Expect<Equal<typeof result18, string[] | 'Oban'>>
// @ts-expect-error 67
getLocalized(record59, 'wall', locale)
// @ts-expect-error 68
getLocalized(record60, 'wall_text', locale)
// @ts-expect-error 69
getLocalized(record61, 'title', locale)
type Case70 = Expect<Equal<typeof result19, string[] | undefined | string>>
type Case71 = Expect<Equal<typeof result20, 'Oban' | undefined>>
type Case72 = Expect<Equal<typeof result21, string>>
type Case73 = Expect<Equal<typeof result22, string>>
// @ts-expect-error 74
getLocalized(record66, 'title_en', locale)
type Case75 = Expect<Equal<typeof result23, string | null>>
type Case76 = Expect<Equal<typeof result24, number | undefined>>
// @ts-expect-error 77
getLocalized(record69, 'wall_text', locale7)
