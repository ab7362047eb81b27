// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6c77572721d7
import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Entry { '_EN'?: undefined }
interface Entry2 { 'title_e'?: string[] }
interface Entry3 { readonly '_iden'?: true }
interface Entry4 { 12: Date; 0: number | undefined }
interface Entry5 { 'length'?: never; 'title_en_gb_en_': unknown }
interface Entry6 { readonly 'en_cy': string[]; 'length_cy': string | string[] }
declare const tag: unique symbol
interface Entry7 { 'en_title_pt': any; readonly '_id_pt': string | null; 'title_en_gb': 'Oban' }
interface Entry8 { 'en-en': any; 'title__en_': [string, number]; 'title__cy': (number | undefined)[] }
interface Entry9 { readonly '_eng': null; 'en_title_en_': 0; readonly 'wall_text_en'?: false }
declare const mark: unique symbol
interface Entry10 { 'en_title-en': readonly number[]; 'title_en_gb_en': { name: string; message: string } }

type Case1 = Expect<Equal<BaseKeys<{}, 'e'>, never>>
type Case2 = Expect<Equal<BaseKeys<{}, 'cy'>, never>>
type Case3 = Expect<Equal<BaseKeys<{}, 'en'>, never>>
type Case4 = Expect<Equal<BaseKeys<{}, 'pt_BR'>, never>>
type Case5 = Expect<Equal<BaseKeys<{ '_cy'?: true }, 'cy'>, ''>>
type Case6 = Expect<Equal<BaseKeys<{ '_en'?: bigint }, 'en'>, ''>>
type Case7 = Expect<Equal<BaseKeys<{ 12: 7; 1?: 'Oban' }, 'e'>, never>>
type Case8 = Expect<Equal<BaseKeys<{ 'length_en': never }, 'en'>, 'length'>>
type Case9 = Expect<Equal<BaseKeys<{ 'title__en'?: Date }, 'cy'>, never>>
type Case10 = Expect<Equal<BaseKeys<{ 'title_en_cy': any }, 'cy'>, 'title_en'>>
type Case11 = Expect<Equal<BaseKeys<{ '_id': never; 12: RegExp }, 'cy'>, never>>
type Case12 = Expect<Equal<BaseKeys<{ 'title_cy': any; 12: symbol }, 'e'>, never>>
type Case13 = Expect<Equal<BaseKeys<{ '_id_en': unknown; 0: '' }, 'pt_BR'>, never>>
type Case14 = Expect<Equal<BaseKeys<{ 'en_title_eng'?: 0 }, 'e' | 'pt_BR'>, never>>
type Case15 = Expect<Equal<BaseKeys<{ 'en_en_'?: boolean; 0: false }, 'cy'>, never>>
type Case16 = Expect<Equal<BaseKeys<{ 0: ''; 1: { length: number } }, 'en'>, never>>
type Case17 = Expect<Equal<BaseKeys<{ 'en_title_BR'?: RegExp }, 'cy' | 'en'>, never>>
type Case18 = Expect<Equal<BaseKeys<{ 'en_cy': string | number }, 'en' | 'cy'>, 'en'>>
type Case19 = Expect<Equal<BaseKeys<{ readonly 'title_en-en': string[] }, 'en'>, never>>
type Case20 = Expect<Equal<BaseKeys<{ 'a_b_c_BR': { id: number }; 'en': [] }, 'e'>, never>>
type Case21 = Expect<Equal<BaseKeys<{ 12: null; 1?: string | number }, 'en' | 'cy'>, never>>
type Case22 = Expect<Equal<BaseKeys<{ readonly 'wall_text_pt_BR': any }, 'en' | 'e'>, never>>
type Case23 = Expect<Equal<BaseKeys<Entry, 'e'>, never>>
type Case24 = Expect<Equal<BaseKeys<{ 'a_b_c_en': string | string[]; 1: number }, 'e'>, never>>
type Case25 = Expect<Equal<BaseKeys<{ 'wall_text_en'?: string | string[] }, 'en' | 'e'>, 'wall_text'>>
type Case26 = Expect<Equal<BaseKeys<{ 'title_en_e': () => void; 'en'?: bigint }, 'pt_BR'>, never>>
type Case27 = Expect<Equal<BaseKeys<{ 1.5: (id: number) => string; 12: string }, 'pt_BR'>, never>>
type Case28 = Expect<Equal<BaseKeys<{ readonly 'en_pt_br': RegExp; '_e': false }, 'pt_BR'>, never>>
type Case29 = Expect<Equal<BaseKeys<{ readonly 'length_pt_br'?: () => void }, 'en' | 'cy'>, never>>
type Case30 = Expect<Equal<BaseKeys<{ 'title_en_': 0; 'title_en': () => void }, 'cy' | 'e'>, never>>
type Case31 = Expect<Equal<BaseKeys<{ 'title_en_pt_BR'?: false; 'a_b_c_pt': symbol }, 'cy'>, never>>
type Case32 = Expect<Equal<BaseKeys<{ 'title__pt_br': string[]; 'length_BR': unknown }, 'e'>, never>>
type Case33 = Expect<Equal<BaseKeys<{ '_pt': undefined; 'en_titleen': null }, 'en' | 'pt_BR'>, never>>
type Case34 = Expect<Equal<BaseKeys<{ 'wall_text_en': readonly number[]; '_pt_BR': any }, 'cy'>, never>>
type Case35 = Expect<Equal<BaseKeys<{ '_pt-BR': Date; 'title_en_e'?: undefined }, 'pt_BR' | 'en'>, never>>
type Case36 = Expect<Equal<BaseKeys<{ 'title__e': Map<string, number>; 'title_BR': '' }, 'pt_BR'>, never>>
type Case37 = Expect<Equal<BaseKeys<{ 'en_title_en': null; 'title_en_pt_br': string | null }, 'cy'>, never>>
type Case38 = Expect<Equal<BaseKeys<{ 'en_title_en'?: undefined; 'a_b_c_EN': RegExp }, 'en' | 'cy'>, 'en_title'>>
type Case39 = Expect<Equal<BaseKeys<{ 'title__e'?: string[]; 0?: Date; readonly 1.5: symbol }, 'e'>, 'title_'>>
type Case40 = Expect<Equal<BaseKeys<Entry2, 'cy' | 'pt_BR'>, never>>
type Case41 = Expect<Equal<BaseKeys<Entry3, 'en' | 'pt_BR'>, never>>
type Case42 = Expect<Equal<BaseKeys<{ 'a_b_c_cy'?: { id: number }; 'length_eng': boolean }, 'en' | 'e'>, never>>
type Case43 = Expect<Equal<BaseKeys<Entry4, 'pt_BR'>, never>>
type Case44 = Expect<Equal<BaseKeys<{ '_BR'?: unknown; 12: string | string[]; readonly 1: [] }, 'pt_BR'>, never>>
type Case45 = Expect<Equal<BaseKeys<{ 'wall_text_e': [string, number]; 'title_en_gb-en': any }, 'pt_BR'>, never>>
type Case46 = Expect<Equal<BaseKeys<{ 'title_en_pt': RegExp; '_id_e': number; 'title_en': unknown }, 'en'>, 'title'>>
type Case47 = Expect<Equal<BaseKeys<{ 'a_b_c_pt-BR'?: any; '_id_EN'?: number | undefined }, 'pt_BR' | 'cy'>, never>>
type Case48 = Expect<Equal<BaseKeys<{ 'en_title_en_'?: 7; readonly 'title_en_gb_en': any }, 'pt_BR' | 'en'>, 'title_en_gb'>>
type Case49 = Expect<Equal<BaseKeys<{ 'title__EN'?: []; readonly 'a_b_c_en': Date | null | undefined }, 'en'>, 'a_b_c'>>
type Case50 = Expect<Equal<BaseKeys<{ 'title_pt_br': never; 'en'?: string[]; readonly 'title_en': '' }, 'cy'>, never>>
type Case51 = Expect<Equal<BaseKeys<{ readonly 'title_en_pt-BR': RegExp; 'wall_text_pt-BR'?: boolean }, 'en'>, never>>
type Case52 = Expect<Equal<BaseKeys<{ 'title_en_gb_pt-BR'?: Promise<string>; readonly 0?: string }, 'e' | 'cy'>, never>>
type Case53 = Expect<Equal<BaseKeys<{ '_id_en_'?: null; readonly 'length': unknown; 'en_BR': null }, 'en' | 'e'>, never>>
type Case54 = Expect<Equal<BaseKeys<{ '_pt-BR': readonly [7]; 'title_en_en': any; 'wall_text_pt_BR': '' }, 'en'>, 'title_en'>>
type Case55 = Expect<Equal<BaseKeys<{ 'title_enen': false; 1: readonly number[]; 12: undefined }, 'e' | 'pt_BR'>, never>>
type Case56 = Expect<Equal<BaseKeys<Entry5, 'en'>, never>>
type Case57 = Expect<Equal<BaseKeys<{ readonly 'en_eng': null; 'title_en_gb_BR': () => void; 1.5: string[] }, 'en'>, never>>
type Case58 = Expect<Equal<BaseKeys<{ '_EN': true; 'length_EN': 'day' | 'night'; 'title_en_pt_BR': undefined }, 'e'>, never>>
type Case59 = Expect<Equal<BaseKeys<{ 'en_title_eng': undefined; readonly 'en-en': never; 'title_en'?: Date }, 'en'>, 'title'>>
type Case60 = Expect<Equal<BaseKeys<{ 'length_e': unknown; readonly 'length_en'?: Map<string, number> }, 'en' | 'e'>, 'length'>>
type Case61 = Expect<Equal<BaseKeys<{ 'wall_text-en': never; 'title__EN': null; readonly '_e'?: true }, 'en' | 'cy'>, never>>
type Case62 = Expect<Equal<BaseKeys<{ '_eng': unknown; readonly 'title_en'?: false; 'title_pt-BR': undefined }, 'cy'>, never>>
type Case63 = Expect<Equal<BaseKeys<{ 'enen'?: any; readonly 'en': () => void; 'en_cy': readonly number[] }, 'pt_BR'>, never>>
type Case64 = Expect<Equal<BaseKeys<{ readonly 'en_pt': string | string[]; 'a_b_c_en_': Date; 'x': Date }, 'e' | 'cy'>, never>>
type Case65 = Expect<Equal<BaseKeys<{ '_id_pt_br': boolean; 'en_title': 0; 'title_cy'?: (id: number) => string }, 'en'>, never>>
type Case66 = Expect<Equal<BaseKeys<{ 'a_b_c_pt-BR': string; readonly 'length_en': true; 'title_en': any }, 'e' | 'en'>, 'length' | 'title'>>
type Case67 = Expect<Equal<BaseKeys<{ 'title_en_BR': Promise<string>; 'en_title_en': 'Oban'; 12: { id: number } }, 'e'>, never>>
type Case68 = Expect<Equal<BaseKeys<{ 'wall_text': any; 'wall_text_en': any; readonly 'title_en_en_': [] }, 'cy' | 'e'>, never>>
type Case69 = Expect<Equal<BaseKeys<{ 'a_b_cen': readonly [7]; '_pt'?: readonly number[]; 1.5?: symbol }, 'cy' | 'pt_BR'>, never>>
type Case70 = Expect<Equal<BaseKeys<{ 'title_en_gb_cy': []; 'title-en': unknown; 'title_en_gb_pt_br': 7 }, 'pt_BR' | 'e'>, never>>
type Case71 = Expect<Equal<BaseKeys<{ '_en_': boolean; 'length_cy'?: 'Oban'; 'title_en_gb_pt_BR': never }, 'pt_BR' | 'en'>, 'title_en_gb'>>
type Case72 = Expect<Equal<BaseKeys<{ 'a_b_c_cy'?: []; readonly 'title_EN'?: () => void; 'title_pt-BR': RegExp }, 'pt_BR'>, never>>
type Case73 = Expect<Equal<BaseKeys<{ '_iden'?: 'day' | 'night'; '_id_pt-BR': undefined; readonly 'a_b_c-en': never }, 'e'>, never>>
type Case74 = Expect<Equal<BaseKeys<{ '_iden'?: (number | undefined)[]; 'title_en_eng'?: string[]; 12: '' }, 'cy' | 'pt_BR'>, never>>
type Case75 = Expect<Equal<BaseKeys<{ 'length_pt_BR'?: string[]; readonly 'title_pt': bigint; 'wall_text_eng'?: null }, 'e'>, never>>
type Case76 = Expect<Equal<BaseKeys<{ 'en': 'Oban'; readonly 'title_eng': [string, number]; 'length-en'?: Date }, 'cy' | 'e'>, never>>
type Case77 = Expect<Equal<BaseKeys<{ 'title_en_BR': () => void; '_id_eng'?: readonly number[]; readonly '_id_BR': 7 }, 'en'>, never>>
type Case78 = Expect<Equal<BaseKeys<{ '_pt_BR': string | null; 'en_title_e': unknown; 'en_title_en_': 'day' | 'night' }, 'cy'>, never>>
type Case79 = Expect<Equal<BaseKeys<{ 'en_BR': (id: number) => string; 'title_pt_br': any; 'a_b_c_pt': unknown }, 'en' | 'cy'>, never>>
type Case80 = Expect<Equal<BaseKeys<{ 'title_en'?: []; 'length_pt-BR': readonly [7]; 'en_pt-BR': readonly number[] }, 'pt_BR'>, never>>
type Case81 = Expect<Equal<BaseKeys<{ readonly 'en_titleen'?: readonly [7]; 1?: Map<string, number>; 12: string | null }, 'cy'>, never>>
type Case82 = Expect<Equal<BaseKeys<Entry6, 'en'>, never>>
type Case83 = Expect<Equal<BaseKeys<{ 'en_title-en': never; 'title_EN': { length: number }; 'a_b_c_pt_BR': null }, 'pt_BR' | 'e'>, 'a_b_c'>>
type Case84 = Expect<Equal<BaseKeys<{ 'en_title_pt_BR': Date; 'title__BR': never; '_en': (number | undefined)[] }, 'pt_BR' | 'e'>, 'en_title'>>
type Case85 = Expect<Equal<BaseKeys<{ 'title_en_pt_BR': Date; 'title_en_gb_pt_BR': Map<string, number>; 1.5: string }, 'e' | 'cy'>, never>>
type Case86 = Expect<Equal<BaseKeys<{ 'wall_text_en_': () => void; 'wall_text_eng': undefined; 'title_en_pt_br': 0 }, 'en' | 'cy'>, never>>
type Case87 = Expect<Equal<BaseKeys<{ readonly 'wall_text': null; 'a_b_c_EN': string | string[]; 'title_EN': readonly [7] }, 'cy'>, never>>
type Case88 = Expect<Equal<BaseKeys<{ 'title_en': { name: string; message: string }; 'en': bigint; 'en_en'?: true }, 'pt_BR' | 'e'>, never>>
type Case89 = Expect<Equal<BaseKeys<{ '_id_eng': any; readonly '_en_': { id: number }; 'title'?: number | undefined; 0: null }, 'e'>, never>>
type Case90 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': unknown; 'title_pt': { readonly at?: string }; 1.5: Promise<string> }, 'en'>, 'title_en_gb'>>
type Case91 = Expect<Equal<BaseKeys<{ '_en': never; '_en_': { id: number }; 'en_title_pt_br': { readonly at?: string } }, 'cy' | 'e'>, never>>
type Case92 = Expect<Equal<BaseKeys<{ 'title_en_gb_EN': [string, number]; readonly 'title__e'?: () => void; 0: 'Oban' }, 'cy' | 'en'>, never>>
type Case93 = Expect<Equal<BaseKeys<{ 'wall_text_en'?: number; 'title_enen': true; 0: [string, number]; 1.5: string | string[] }, 'e'>, never>>
type Case94 = Expect<Equal<BaseKeys<{ 'title': { readonly at?: string }; 'title_pt': 'day' | 'night'; 0: string | number }, 'e' | 'en'>, never>>
type Case95 = Expect<Equal<BaseKeys<{ readonly 'wall_text_pt_br': 7; 'titleen': unknown; readonly 'title_en_en': any }, 'pt_BR' | 'en'>, 'title_en'>>
type Case96 = Expect<Equal<BaseKeys<{ '_id_pt-BR': [string, number]; 'title_en_cy': { name: string; message: string } }, 'pt_BR' | 'cy'>, 'title_en'>>
type Case97 = Expect<Equal<BaseKeys<{ 'lengthen'?: any; 'title_en_pt': Promise<string>; 'title_en_en': never; 1.5?: readonly [7] }, 'e'>, never>>
type Case98 = Expect<Equal<BaseKeys<{ 'length_e'?: { name: string; message: string }; [tag]: 7 }, 'cy'>, never>>
type Case99 = Expect<Equal<BaseKeys<{ 'length_en_': { readonly at?: string }; 'a_b_c_EN'?: unknown; 1: Map<string, number> }, 'e' | 'cy'>, never>>
type Case100 = Expect<Equal<BaseKeys<{ 'a_b_c': undefined; 'wall_texten': { id: number }; 'wall_text_BR': 'day' | 'night' }, 'en' | 'pt_BR'>, never>>
type Case101 = Expect<Equal<BaseKeys<{ 'title_'?: 0; [tag]?: () => void; 1?: [string, number] }, 'e' | 'en'>, never>>
type Case102 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': { length: number }; '_id_en': Date | null | undefined; 'wall_text_en': unknown }, 'e'>, never>>
type Case103 = Expect<Equal<BaseKeys<{ '_id': number; 'a_b_c_cy'?: [string, number]; 'title__pt': never; 1.5: 'day' | 'night' }, 'pt_BR' | 'en'>, never>>
type Case104 = Expect<Equal<BaseKeys<{ 'length_pt'?: never; 'title__eng': undefined; 'en_title_pt_br': boolean; 0?: () => void }, 'pt_BR' | 'e'>, never>>
type Case105 = Expect<Equal<BaseKeys<Entry7, 'en'>, never>>
type Case106 = Expect<Equal<BaseKeys<{ 'title__BR': never; 'title_en': never; readonly 'en_title_en': number; 1: string | number }, 'pt_BR' | 'e'>, never>>
type Case107 = Expect<Equal<BaseKeys<{ 'a_b_c_EN'?: 0; 'a_b_c': undefined; 'length_pt-BR'?: string[]; 0: RegExp; readonly 1.5?: 0 }, 'en' | 'pt_BR'>, never>>
type Case108 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_BR': [string, number]; '_pt-BR': { length: number }; '_pt_BR'?: bigint; readonly 0: symbol }, 'cy'>, never>>
type Case109 = Expect<Equal<BaseKeys<{ readonly 'en_pt': (id: number) => string; 'title_pt_BR': unknown; 'title_': { length: number } }, 'e' | 'en'>, never>>
type Case110 = Expect<Equal<BaseKeys<{ '_id_pt_br'?: never; 'title__pt_BR': Date | null | undefined; 1.5: (id: number) => string; 1?: boolean }, 'en'>, never>>
type Case111 = Expect<Equal<BaseKeys<Entry8, 'en'>, never>>
type Case112 = Expect<Equal<BaseKeys<{ 'en-en': unknown; 'title_en_pt-BR': 7; readonly 'title'?: { id: number }; readonly 1: symbol; 12?: symbol }, 'cy'>, never>>
type Case113 = Expect<Equal<BaseKeys<Entry9, 'en' | 'pt_BR'>, 'wall_text'>>
type Case114 = Expect<Equal<BaseKeys<{ '_pt': () => void; 'length_pt': Map<string, number>; 'title_en': (number | undefined)[]; 1.5: false }, 'pt_BR' | 'e'>, never>>
type Case115 = Expect<Equal<BaseKeys<{ [mark]: (id: number) => string; [tag]: [] }, 'en'>, never>>
type Case116 = Expect<Equal<BaseKeys<{ readonly 'title__pt': false; 'length_en': (id: number) => string; readonly 'title__en': Date | null | undefined }, 'e'>, never>>
type Case117 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_br'?: RegExp; readonly 'title_en_gb_pt_br': true; '_en': Map<string, number>; 12: string | null }, 'e' | 'cy'>, never>>
type Case118 = Expect<Equal<BaseKeys<{ 'title_en_pt': 'day' | 'night'; readonly 'title__pt_BR': () => void; 12?: string | null; 1: () => void }, 'e' | 'pt_BR'>, 'title_'>>
type Case119 = Expect<Equal<BaseKeys<{ 'en_cy': string | null; readonly 'en_title-en': Date | null | undefined; 'length_pt_BR': { readonly at?: string } }, 'e'>, never>>
type Case120 = Expect<Equal<BaseKeys<Entry10, 'cy' | 'e'>, never>>
type Case121 = Expect<Equal<BaseKeys<{ '-en': string | null; 0: bigint; readonly [mark]: { name: string; message: string } }, 'cy'>, never>>
type Case122 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_en_': number | undefined; '_id_en': Date | null | undefined; 'title__en': (id: number) => string }, 'en'>, '_id' | 'title_'>>
type Case123 = Expect<Equal<BaseKeys<{ '_id_eng'?: Date | null | undefined; 'title_en_gb_en_'?: Map<string, number>; 'title_en_gben': string | string[] }, 'cy' | 'en'>, never>>
type Case124 = Expect<Equal<BaseKeys<{ 'title_pt': symbol; 'en_title': ''; 'wall_text_cy': string[]; [mark]: Promise<string> }, 'en'>, never>>
type Case125 = Expect<Equal<BaseKeys<{ 'title_en_gb_pt_br': (id: number) => string; 'en_title_EN'?: Date; readonly '_id_en': Date; readonly 0?: number | undefined }, 'e'>, never>>
type Case126 = Expect<Equal<BaseKeys<{ readonly 'title_-en'?: string; readonly 'en_title_EN'?: string | number; readonly 'length_pt_br': (number | undefined)[]; 1: string[] }, 'cy'>, never>>
type Case127 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_eng'?: RegExp; 'length': bigint; readonly 'en_en'?: Date | null | undefined; 0: { id: number }; 12: string | null }, 'en'>, 'en'>>
