// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2b03cdcd6b70
import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Entry {}
interface Entry2 { 'title_en-en'?: Date }
interface Entry3 { readonly 'length_EN': false }
interface Entry4 { readonly 1.5: number | undefined; 0?: number }
interface Entry5 { 'en_eng': unknown; 12: null; 1: number | undefined }
interface Entry6 { '_id_en': never; 'lengthen': null; 1?: [] }
declare const mark: unique symbol
interface Entry7 { readonly 'en_cy': string[]; 'length_cy': string | string[] }
interface Entry8 { 'wall_text_pt-BR'?: (number | undefined)[]; 1: { id: number } }
interface Entry9 { 'wall_text_en_'?: symbol; '_id_pt_BR': ''; 12: { length: number } }
interface Entry10 { 'en_pt_br': readonly [7]; 'title__eng': number | undefined; 0: 0 }
interface Entry11 { 'wall_text_EN'?: never; 'wall_text-en': unknown; 'title_en_pt': RegExp }
interface Entry12 { readonly 'title-en': { id: number }; 'title_BR': undefined; '_pt-BR'?: () => void }
declare const tag: unique symbol
interface Entry13 { 'title__e': readonly [7]; readonly 'wall_text_cy': never; 'wall_text': 'day' | 'night' }
interface Entry14 { readonly 'title_en_gb': any; 'en_title_EN': readonly number[]; '-en': { id: number }; 1: readonly number[] }
interface Entry15 { 'title_en_en': { length: number }; 'title_EN': any; [tag]: boolean }
interface Entry16 { 'title_en': Date; [mark]: boolean; [tag]: symbol }
interface Entry17 { 'title_en_gb_pt-BR': Promise<string>; 'title__e': string; readonly 1.5?: Date | null | undefined; readonly 12?: 'day' | 'night' }
interface Entry18 { 'wall_text_en_': never; 'title_BR'?: Map<string, number>; 'a_b_c': 'Oban'; readonly 12?: string | number; readonly 1?: (number | undefined)[] }

type Case1 = Expect<Equal<BaseKeys<{}, 'e'>, never>>
type Case2 = Expect<Equal<BaseKeys<{}, 'cy'>, never>>
type Case3 = Expect<Equal<BaseKeys<{}, 'en'>, never>>
type Case4 = Expect<Equal<BaseKeys<{}, 'pt_BR'>, never>>
type Case5 = Expect<Equal<BaseKeys<{}, 'cy' | 'e'>, never>>
type Case6 = Expect<Equal<BaseKeys<{}, 'e' | 'cy'>, never>>
type Case7 = Expect<Equal<BaseKeys<{}, 'e' | 'en'>, never>>
type Case8 = Expect<Equal<BaseKeys<{}, 'en' | 'e'>, never>>
type Case9 = Expect<Equal<BaseKeys<{}, 'cy' | 'en'>, never>>
type Case10 = Expect<Equal<BaseKeys<{}, 'en' | 'cy'>, never>>
type Case11 = Expect<Equal<BaseKeys<{}, 'e' | 'pt_BR'>, never>>
type Case12 = Expect<Equal<BaseKeys<{}, 'pt_BR' | 'e'>, never>>
type Case13 = Expect<Equal<BaseKeys<{}, 'cy' | 'pt_BR'>, never>>
type Case14 = Expect<Equal<BaseKeys<{}, 'en' | 'pt_BR'>, never>>
type Case15 = Expect<Equal<BaseKeys<{}, 'pt_BR' | 'cy'>, never>>
type Case16 = Expect<Equal<BaseKeys<{}, 'pt_BR' | 'en'>, never>>
type Case17 = Expect<Equal<BaseKeys<{ '_en'?: bigint }, 'en'>, ''>>
type Case18 = Expect<Equal<BaseKeys<{ '_id_cy': never }, 'cy'>, '_id'>>
type Case19 = Expect<Equal<BaseKeys<{ 'wall_text_e': [] }, 'e'>, 'wall_text'>>
type Case20 = Expect<Equal<BaseKeys<{ 'title_en_gb_e': [] }, 'e'>, 'title_en_gb'>>
type Case21 = Expect<Equal<BaseKeys<Entry, 'e'>, never>>
type Case22 = Expect<Equal<BaseKeys<Entry, 'pt_BR'>, never>>
type Case23 = Expect<Equal<BaseKeys<{ '_id_eng': Date; 1?: 0 }, 'pt_BR'>, never>>
type Case24 = Expect<Equal<BaseKeys<{ 'title_cy'?: []; 12: [] }, 'pt_BR'>, never>>
type Case25 = Expect<Equal<BaseKeys<{ 'length_en': undefined }, 'en' | 'e'>, 'length'>>
type Case26 = Expect<Equal<BaseKeys<{ 0: false; readonly 12: null }, 'cy' | 'e'>, never>>
type Case27 = Expect<Equal<BaseKeys<{ '_e': bigint; 'enen': any }, 'e' | 'pt_BR'>, ''>>
type Case28 = Expect<Equal<BaseKeys<{ readonly 'en': unknown; 0: string[] }, 'e'>, never>>
type Case29 = Expect<Equal<BaseKeys<{ 'en_title_en'?: boolean; 'a_b_c_EN': 7 }, 'e'>, never>>
type Case30 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': Map<string, number> }, 'en'>, 'title_en_gb'>>
type Case31 = Expect<Equal<BaseKeys<{ 'wall_text_en_': any; 'title_-en'?: [] }, 'e'>, never>>
type Case32 = Expect<Equal<BaseKeys<{ '_id_en_': 7; 'title_en_gb_cy'?: bigint }, 'en'>, never>>
type Case33 = Expect<Equal<BaseKeys<{ '_id_pt': false; 'length_BR'?: '' }, 'en' | 'cy'>, never>>
type Case34 = Expect<Equal<BaseKeys<{ 1.5?: 7; readonly 1: Map<string, number> }, 'en'>, never>>
type Case35 = Expect<Equal<BaseKeys<{ 1.5: (id: number) => string; 12: string }, 'pt_BR'>, never>>
type Case36 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_cy'?: any; 'enen': true }, 'pt_BR'>, never>>
type Case37 = Expect<Equal<BaseKeys<{ readonly 1.5?: () => void; 0: readonly [7] }, 'en'>, never>>
type Case38 = Expect<Equal<BaseKeys<{ 'title_en_gb_pt': string[]; 1: string | null }, 'e'>, never>>
type Case39 = Expect<Equal<BaseKeys<{ 'title__pt_br'?: readonly number[]; 1: number }, 'e'>, never>>
type Case40 = Expect<Equal<BaseKeys<{ '_id_cy'?: string | null; 'title_pt'?: any }, 'pt_BR'>, never>>
type Case41 = Expect<Equal<BaseKeys<{ 'title__en': string[]; 'titleen'?: 0 }, 'pt_BR' | 'en'>, 'title_'>>
type Case42 = Expect<Equal<BaseKeys<{ 'titleen': number; 'title_pt-BR': never }, 'en' | 'cy'>, never>>
type Case43 = Expect<Equal<BaseKeys<{ 'x'?: never; 1: null; readonly 1.5: () => void }, 'en'>, never>>
type Case44 = Expect<Equal<BaseKeys<{ readonly 'enen': []; 'en_title'?: bigint }, 'cy' | 'en'>, never>>
type Case45 = Expect<Equal<BaseKeys<{ 'en_cy': { name: string; message: string } }, 'e' | 'cy'>, 'en'>>
type Case46 = Expect<Equal<BaseKeys<Entry2, 'en' | 'e'>, never>>
type Case47 = Expect<Equal<BaseKeys<{ '_id_BR': unknown; '_id_pt_br': string | string[] }, 'cy'>, never>>
type Case48 = Expect<Equal<BaseKeys<{ 'a_b_c_en': boolean; readonly 1.5: 'day' | 'night' }, 'e'>, never>>
type Case49 = Expect<Equal<BaseKeys<Entry3, 'en'>, never>>
type Case50 = Expect<Equal<BaseKeys<{ 'title_en_BR': null; 'en-en': ''; readonly 0: 'Oban' }, 'e'>, never>>
type Case51 = Expect<Equal<BaseKeys<{ 'length_pt_BR': string; 'wall_texten': symbol }, 'en' | 'cy'>, never>>
type Case52 = Expect<Equal<BaseKeys<{ 'en_title_eng': 'Oban'; 'title_'?: { length: number } }, 'cy'>, never>>
type Case53 = Expect<Equal<BaseKeys<{ 'en_BR': 'Oban'; 'en_pt-BR': RegExp; 1.5: string }, 'en' | 'e'>, never>>
type Case54 = Expect<Equal<BaseKeys<{ 'en_e': symbol; '_eng': Date; 'en_title_pt_br'?: never }, 'cy'>, never>>
type Case55 = Expect<Equal<BaseKeys<{ 'title_e': Date | null | undefined; 0: string | number }, 'cy'>, never>>
type Case56 = Expect<Equal<BaseKeys<{ readonly 'title_en_cy': Date; 'title_en_gb_pt_BR': true }, 'e'>, never>>
type Case57 = Expect<Equal<BaseKeys<{ 'a_b_c_eng': readonly [7]; 'wall_text_pt_br': undefined }, 'cy'>, never>>
type Case58 = Expect<Equal<BaseKeys<{ '_eng': (number | undefined)[]; 'title_en': () => void }, 'pt_BR'>, never>>
type Case59 = Expect<Equal<BaseKeys<{ '_id_BR': (number | undefined)[]; 'en_en_': any }, 'pt_BR' | 'en'>, never>>
type Case60 = Expect<Equal<BaseKeys<{ 'en_titleen': (number | undefined)[]; 'a_b_c_en'?: number }, 'en'>, 'a_b_c'>>
type Case61 = Expect<Equal<BaseKeys<{ '_id_en': null; 'title'?: any; readonly 1.5: Date }, 'pt_BR' | 'en'>, '_id'>>
type Case62 = Expect<Equal<BaseKeys<{ 'en'?: () => void; 'length_cy': 7; readonly 'a_b_c_pt': any }, 'cy'>, 'length'>>
type Case63 = Expect<Equal<BaseKeys<{ 'title_en_pt': RegExp; '_id_e': number; 'title_en': unknown }, 'en'>, 'title'>>
type Case64 = Expect<Equal<BaseKeys<{ 'length_pt-BR'?: readonly [7]; 1: Date; 12: string }, 'pt_BR' | 'cy'>, never>>
type Case65 = Expect<Equal<BaseKeys<{ readonly 'length_en': string[]; '_id'?: bigint; '_BR': symbol }, 'e'>, never>>
type Case66 = Expect<Equal<BaseKeys<{ 'title_pt_BR': 0; readonly 'en_cy': readonly number[]; 1.5: [] }, 'en'>, never>>
type Case67 = Expect<Equal<BaseKeys<{ readonly 'en_title_BR': string | number; readonly 12?: undefined }, 'e'>, never>>
type Case68 = Expect<Equal<BaseKeys<{ 'title_cy'?: string | string[]; 'en_title_en': () => void }, 'cy' | 'en'>, 'title' | 'en_title'>>
type Case69 = Expect<Equal<BaseKeys<{ '_id_pt': never; 'title__EN'?: any; 'title__pt': symbol; 1.5: null }, 'e'>, never>>
type Case70 = Expect<Equal<BaseKeys<Entry4, 'cy'>, never>>
type Case71 = Expect<Equal<BaseKeys<{ 'title_enen': Date | null | undefined; 'length_en'?: { id: number } }, 'cy'>, never>>
type Case72 = Expect<Equal<BaseKeys<{ '-en': { length: number }; 'title_en_gb_pt-BR': any; 1.5?: () => void }, 'e'>, never>>
type Case73 = Expect<Equal<BaseKeys<{ '_pt_BR': { readonly at?: string }; 'title_en_EN'?: [string, number] }, 'en'>, never>>
type Case74 = Expect<Equal<BaseKeys<{ 'a_b_c_e': Promise<string>; 1: false; readonly 1.5?: readonly number[] }, 'e'>, 'a_b_c'>>
type Case75 = Expect<Equal<BaseKeys<{ 'length_pt'?: [string, number]; 1.5: { name: string; message: string } }, 'en'>, never>>
type Case76 = Expect<Equal<BaseKeys<{ '-en': string | string[]; '_id-en': string | number; 'en_pt'?: [] }, 'en' | 'e'>, never>>
type Case77 = Expect<Equal<BaseKeys<{ 'en_en': unknown; 'title_en_e': unknown; 'title__pt_br'?: () => void }, 'pt_BR'>, never>>
type Case78 = Expect<Equal<BaseKeys<{ 'wall_text_en': () => void; 'en_pt_BR'?: unknown; readonly '_en': 'Oban' }, 'e'>, never>>
type Case79 = Expect<Equal<BaseKeys<{ readonly '_en_'?: string | null; 'a_b_c_EN': Date; 'title_en_en_': Date }, 'en'>, never>>
type Case80 = Expect<Equal<BaseKeys<{ 'title_en_': [string, number]; '_cy'?: 'day' | 'night'; 1.5: string[] }, 'pt_BR'>, never>>
type Case81 = Expect<Equal<BaseKeys<{ 'title_en_en_': true; readonly 'a_b_c'?: 0; readonly '_id_en'?: false }, 'pt_BR'>, never>>
type Case82 = Expect<Equal<BaseKeys<Entry5, 'cy'>, never>>
type Case83 = Expect<Equal<BaseKeys<Entry6, 'cy' | 'pt_BR'>, never>>
type Case84 = Expect<Equal<BaseKeys<{ '_pt_br': number | undefined; 'title': unknown; 'en_title_pt_br': true }, 'e' | 'en'>, never>>
type Case85 = Expect<Equal<BaseKeys<{ [mark]: bigint; 0: { id: number } }, 'e' | 'pt_BR'>, never>>
type Case86 = Expect<Equal<BaseKeys<{ 'title__EN': string | number; '_id_pt-BR': { readonly at?: string } }, 'en' | 'pt_BR'>, never>>
type Case87 = Expect<Equal<BaseKeys<{ 'title__pt_BR': bigint; 'a_b_c': Map<string, number>; 'title_en_en'?: '' }, 'e' | 'cy'>, never>>
type Case88 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': unknown; readonly '_e'?: string; 'title_eng'?: any }, 'cy' | 'pt_BR'>, never>>
type Case89 = Expect<Equal<BaseKeys<Entry7, 'en'>, never>>
type Case90 = Expect<Equal<BaseKeys<Entry8, 'e'>, never>>
type Case91 = Expect<Equal<BaseKeys<{ 'title_en_gb_en_'?: readonly [7]; 'a_b_c_pt_BR': () => void; 'en_title_cy': unknown }, 'en'>, never>>
type Case92 = Expect<Equal<BaseKeys<{ 'title_en_gb-en': undefined; readonly 'length_e'?: Date | null | undefined }, 'en' | 'pt_BR'>, never>>
type Case93 = Expect<Equal<BaseKeys<Entry9, 'e'>, never>>
type Case94 = Expect<Equal<BaseKeys<{ 'title_en_gb_BR': () => void; readonly 'en_title_e': symbol; 12?: RegExp; 0?: Promise<string> }, 'en'>, never>>
type Case95 = Expect<Equal<BaseKeys<Entry10, 'en' | 'cy'>, never>>
type Case96 = Expect<Equal<BaseKeys<Entry11, 'e' | 'en'>, never>>
type Case97 = Expect<Equal<BaseKeys<{ 'title__e': never; 'title__eng': (id: number) => string; 'wall_text_en_': (number | undefined)[] }, 'e' | 'en'>, 'title_'>>
type Case98 = Expect<Equal<BaseKeys<{ 'en_title_pt'?: never; '_id_e': [string, number]; readonly 'en_en_': Date | null | undefined; 0: RegExp }, 'en'>, never>>
type Case99 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_BR': null; 'title_en'?: undefined; 'title_en_gb-en': number | undefined }, 'en' | 'pt_BR'>, 'title'>>
type Case100 = Expect<Equal<BaseKeys<Entry12, 'en'>, never>>
type Case101 = Expect<Equal<BaseKeys<{ readonly '_id_EN': 'day' | 'night'; 'title_cy'?: []; 'title__eng'?: string | null; 12: null; 1.5?: bigint }, 'en'>, never>>
type Case102 = Expect<Equal<BaseKeys<{ 'title_en_en'?: { id: number }; [mark]: readonly number[]; 1: [] }, 'cy' | 'en'>, 'title_en'>>
type Case103 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_pt_br': Date | null | undefined; readonly 'a_b_c_pt_BR': string[]; 'title__pt_br'?: any }, 'pt_BR'>, 'a_b_c'>>
type Case104 = Expect<Equal<BaseKeys<{ '_BR': undefined; 'title__BR': string | null; readonly 'title_en_EN': never; 0: readonly number[]; 1?: symbol }, 'cy'>, never>>
type Case105 = Expect<Equal<BaseKeys<{ readonly '_en': Map<string, number>; '_id_en': unknown; 'title_eng'?: readonly [7]; readonly 12: ''; 0?: true }, 'en'>, '' | '_id'>>
type Case106 = Expect<Equal<BaseKeys<{ 'a_b_cen': readonly number[]; 12: Map<string, number>; [tag]: null }, 'pt_BR' | 'cy'>, never>>
type Case107 = Expect<Equal<BaseKeys<{ 'title_en_pt_BR': RegExp; 'title_en_gb_pt': string | string[]; readonly 'wall_text_eng': (id: number) => string }, 'e'>, never>>
type Case108 = Expect<Equal<BaseKeys<{ 'en_title_eng': Date | null | undefined; 'title_en_gb_BR': () => void; 'wall_texten': 'day' | 'night' }, 'en' | 'pt_BR'>, never>>
type Case109 = Expect<Equal<BaseKeys<Entry13, 'pt_BR'>, never>>
type Case110 = Expect<Equal<BaseKeys<{ 'length_e': []; 'length_pt_br': any; readonly 'a_b_c_pt_br': RegExp; 1.5: number; 12?: [string, number] }, 'en' | 'pt_BR'>, never>>
type Case111 = Expect<Equal<BaseKeys<{ 'en_titleen': true; '_BR'?: string; [tag]: { readonly at?: string }; 0?: 7 }, 'e' | 'en'>, never>>
type Case112 = Expect<Equal<BaseKeys<{ [tag]?: string | string[]; [mark]: '' }, 'cy' | 'pt_BR'>, never>>
type Case113 = Expect<Equal<BaseKeys<Entry14, 'e'>, never>>
type Case114 = Expect<Equal<BaseKeys<Entry15, 'pt_BR' | 'e'>, never>>
type Case115 = Expect<Equal<BaseKeys<{ 'length_EN': unknown; readonly 'a_b_c_e'?: bigint; 'title_en_gb_pt_BR'?: null; 12: { readonly at?: string }; 1?: 'day' | 'night' }, 'pt_BR' | 'en'>, 'title_en_gb'>>
type Case116 = Expect<Equal<BaseKeys<{ 'en_title_cy': string | number; 'title_en_gben': { id: number }; 'title_e': [string, number]; 1?: ''; readonly 1.5: { length: number } }, 'cy' | 'e'>, 'en_title' | 'title'>>
type Case117 = Expect<Equal<BaseKeys<{ 'length': (number | undefined)[]; 'title_en_pt': []; 'en_title_pt-BR': bigint; [tag]: number | undefined }, 'e' | 'en'>, never>>
type Case118 = Expect<Equal<BaseKeys<Entry16, 'pt_BR' | 'en'>, 'title'>>
type Case119 = Expect<Equal<BaseKeys<Entry17, 'e'>, 'title_'>>
type Case120 = Expect<Equal<BaseKeys<{ 'title_en_gb_pt_br': undefined; '_iden': (id: number) => string; '_e': string | null; 1: { id: number }; [tag]: 0 }, 'pt_BR'>, never>>
type Case121 = Expect<Equal<BaseKeys<{ 'length-en'?: Promise<string>; readonly 'a_b_c_eng'?: null; 0?: { name: string; message: string }; [tag]: { id: number } }, 'e' | 'pt_BR'>, never>>
type Case122 = Expect<Equal<BaseKeys<{ 'wall_text_pt'?: never; readonly 'title__pt_br': any; 'en_title_en_': (id: number) => string; 1.5?: undefined; [mark]: string }, 'pt_BR' | 'e'>, never>>
type Case123 = Expect<Equal<BaseKeys<Entry18, 'cy' | 'e'>, never>>
type Case124 = Expect<Equal<BaseKeys<{ readonly 'length_pt-BR': ''; 'wall_text_en': 'day' | 'night'; 'wall_text_pt': undefined; readonly [tag]?: string | null; readonly 0: Date }, 'en' | 'pt_BR'>, 'wall_text'>>
