// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0b657aaff811
import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Entry { 'wall_text_e': []; 1: null }
interface Entry2 { 'en_pt_BR': { length: number } }
declare const tag: unique symbol
interface Entry3 { 'title_cy': 0; 12: () => void; 1?: 7 }
declare const mark: unique symbol
interface Entry4 { 'en_e': never; 'title_enen': null; 'title_e'?: Date }
interface Entry5 { [mark]?: number }
interface Entry6 { 'title_en_pt_BR'?: symbol; 'en_en': ''; 12: { id: number } }
interface Entry7 { 'a_b_c_BR': never; 'a_b_c_EN': symbol; 'en-en': true }
interface Entry8 { 'enen': Promise<string>; readonly 'title_en_cy'?: boolean }
interface Entry9 { '_id_BR': []; 'en_cy': any; 'length'?: 'day' | 'night' }
interface Entry10 { 'title__en': 7; '_id_EN'?: ''; 12?: 0; 0: Date | null | undefined }
interface Entry11 { 'title_en_gb_BR'?: false; 'length_en_': RegExp; readonly 'title__en': never }
interface Entry12 { '_id_en': string | number; readonly 'title_en_en': never; 'wall_text_en': Date }
interface Entry13 { 'title-en'?: Map<string, number>; readonly 'title_en-en': string | string[]; 'wall_text_eng'?: null }
interface Entry14 { readonly 'en_title_en_'?: (id: number) => string; 'title_en_gben'?: string; 'title_en_en_': string | string[] }

type Case1 = Expect<Equal<BaseKeys<{}, 'e'>, never>>
type Case2 = Expect<Equal<BaseKeys<{}, 'cy'>, never>>
type Case3 = Expect<Equal<BaseKeys<{}, 'en'>, never>>
type Case4 = Expect<Equal<BaseKeys<{}, 'pt_BR'>, never>>
type Case5 = Expect<Equal<BaseKeys<{ '_id_e': any }, 'e' | 'cy'>, '_id'>>
type Case6 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': 0 }, 'cy'>, never>>
type Case7 = Expect<Equal<BaseKeys<{ 'title_en_cy'?: null }, 'cy'>, 'title_en'>>
type Case8 = Expect<Equal<BaseKeys<{ 'title__cy'?: unknown }, 'cy'>, 'title_'>>
type Case9 = Expect<Equal<BaseKeys<{ '_id_en': string }, 'e' | 'en'>, '_id'>>
type Case10 = Expect<Equal<BaseKeys<{ 'en_EN': Promise<string> }, 'e'>, never>>
type Case11 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_BR': undefined }, 'pt_BR'>, 'a_b_c'>>
type Case12 = Expect<Equal<BaseKeys<{ 'title-en': unknown; 1?: '' }, 'cy'>, never>>
type Case13 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_BR': true; 'en': null }, 'cy'>, never>>
type Case14 = Expect<Equal<BaseKeys<{ 'title__eng': number; 12: false }, 'cy'>, never>>
type Case15 = Expect<Equal<BaseKeys<{ '_id_cy': any; 1: bigint }, 'pt_BR' | 'e'>, never>>
type Case16 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': never }, 'en' | 'pt_BR'>, 'title_en_gb'>>
type Case17 = Expect<Equal<BaseKeys<{ 0: () => void; readonly 12: RegExp }, 'e'>, never>>
type Case18 = Expect<Equal<BaseKeys<{ 'a_b_c_e': never; 'en_cy'?: any }, 'pt_BR'>, never>>
type Case19 = Expect<Equal<BaseKeys<{ 'en_en': string; readonly 1: false }, 'en'>, 'en'>>
type Case20 = Expect<Equal<BaseKeys<{ 'title__e': []; readonly 0: boolean }, 'en'>, never>>
type Case21 = Expect<Equal<BaseKeys<{ 'title_en': Date | null | undefined }, 'en'>, 'title'>>
type Case22 = Expect<Equal<BaseKeys<{ 0: readonly [7]; 1: undefined }, 'e' | 'cy'>, never>>
type Case23 = Expect<Equal<BaseKeys<{ 'en'?: bigint; 'title_en_e': 7 }, 'en' | 'cy'>, never>>
type Case24 = Expect<Equal<BaseKeys<{ 0: (number | undefined)[]; 12: 0 }, 'en' | 'cy'>, never>>
type Case25 = Expect<Equal<BaseKeys<{ 'a_b_c_BR'?: null; '_id_en'?: any }, 'en' | 'cy'>, '_id'>>
type Case26 = Expect<Equal<BaseKeys<{ 'en': false; 'a_b_c': number | undefined }, 'cy'>, never>>
type Case27 = Expect<Equal<BaseKeys<{ readonly 'title__en_': unknown }, 'pt_BR' | 'en'>, never>>
type Case28 = Expect<Equal<BaseKeys<{ readonly 'title_en_en'?: string }, 'e' | 'pt_BR'>, never>>
type Case29 = Expect<Equal<BaseKeys<{ 'a_b_c': string | number; 1: string[] }, 'e' | 'en'>, never>>
type Case30 = Expect<Equal<BaseKeys<{ 'a_b_c_cy'?: Promise<string>; 'a_b_c-en'?: [] }, 'e'>, never>>
type Case31 = Expect<Equal<BaseKeys<{ 'length_en_': unknown; '_id_BR': readonly [7] }, 'e'>, never>>
type Case32 = Expect<Equal<BaseKeys<{ 'length_en': string | null; readonly 0: 'Oban' }, 'e'>, never>>
type Case33 = Expect<Equal<BaseKeys<{ 'wall_text_en': boolean; 'a_b_c_pt_BR': 'Oban' }, 'e'>, never>>
type Case34 = Expect<Equal<BaseKeys<{ 'a_b_cen': unknown; 12: [string, number] }, 'cy' | 'e'>, never>>
type Case35 = Expect<Equal<BaseKeys<{ 0?: { length: number }; 12: Map<string, number> }, 'e'>, never>>
type Case36 = Expect<Equal<BaseKeys<{ readonly 'en_title_eng': 7; '_iden': any }, 'cy' | 'e'>, never>>
type Case37 = Expect<Equal<BaseKeys<{ 'title_en_gb': undefined; 12: string | string[] }, 'en'>, never>>
type Case38 = Expect<Equal<BaseKeys<{ 'length_eng': 'day' | 'night'; 'title_EN'?: never }, 'e'>, never>>
type Case39 = Expect<Equal<BaseKeys<Entry, 'en'>, never>>
type Case40 = Expect<Equal<BaseKeys<{ 'en_title_e': string | number; '_id_en_': false }, 'pt_BR'>, never>>
type Case41 = Expect<Equal<BaseKeys<{ readonly 'en_title_BR'?: number | undefined }, 'cy' | 'en'>, never>>
type Case42 = Expect<Equal<BaseKeys<Entry2, 'cy'>, never>>
type Case43 = Expect<Equal<BaseKeys<{ 'en_en_': readonly number[]; 'length_e': any }, 'pt_BR' | 'e'>, 'length'>>
type Case44 = Expect<Equal<BaseKeys<{ 'title_en_en'?: true; 'title_en_gb_eng'?: string | null }, 'e'>, never>>
type Case45 = Expect<Equal<BaseKeys<{ 'title_en_eng': string; '_id'?: false; 'title__BR': [] }, 'en'>, never>>
type Case46 = Expect<Equal<BaseKeys<{ 12?: readonly [7]; 0: (id: number) => string }, 'cy' | 'pt_BR'>, never>>
type Case47 = Expect<Equal<BaseKeys<{ 'a_b_c_en': bigint; readonly 'title__eng': undefined }, 'pt_BR'>, never>>
type Case48 = Expect<Equal<BaseKeys<{ 'en_title-en': Date; 'title_en': (number | undefined)[] }, 'cy'>, never>>
type Case49 = Expect<Equal<BaseKeys<{ 'length-en'?: { length: number }; 'length_e': undefined }, 'en'>, never>>
type Case50 = Expect<Equal<BaseKeys<{ 'en_eng': string | string[]; 'lengthen': symbol }, 'e' | 'pt_BR'>, never>>
type Case51 = Expect<Equal<BaseKeys<{ 'en_BR': [string, number]; '_id_e': Date | null | undefined }, 'cy'>, never>>
type Case52 = Expect<Equal<BaseKeys<{ 'title_en_': { id: number }; 'length_cy'?: [string, number] }, 'en'>, never>>
type Case53 = Expect<Equal<BaseKeys<{ 'title_en_gb_e': { id: number }; 'title_en': null }, 'pt_BR' | 'cy'>, never>>
type Case54 = Expect<Equal<BaseKeys<{ 12: []; [tag]?: null }, 'e' | 'en'>, never>>
type Case55 = Expect<Equal<BaseKeys<{ 'title__BR': null; 'title_en_gben'?: 0; 'a_b_c_e': () => void }, 'cy'>, never>>
type Case56 = Expect<Equal<BaseKeys<{ 'title_en_eng': { readonly at?: string }; 'title_enen'?: true }, 'en'>, never>>
type Case57 = Expect<Equal<BaseKeys<Entry3, 'pt_BR'>, never>>
type Case58 = Expect<Equal<BaseKeys<{ '_id_eng': (number | undefined)[]; 0?: string | null; 1?: RegExp }, 'e'>, never>>
type Case59 = Expect<Equal<BaseKeys<{ 'title_cy'?: string | string[]; 'title_en_gb': unknown }, 'pt_BR' | 'e'>, never>>
type Case60 = Expect<Equal<BaseKeys<{ readonly 1: string | string[]; 0: Date | null | undefined }, 'cy' | 'e'>, never>>
type Case61 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_cy'?: boolean; 12: 7; 1?: [string, number] }, 'cy'>, 'title_en_gb'>>
type Case62 = Expect<Equal<BaseKeys<{ 'en_cy': any; readonly 'title__cy': unknown; 0?: () => void; 1: [] }, 'e'>, never>>
type Case63 = Expect<Equal<BaseKeys<{ 'title_en_BR'?: unknown; 12: string | string[]; readonly 0: [] }, 'pt_BR'>, never>>
type Case64 = Expect<Equal<BaseKeys<{ '_iden': (id: number) => string; 'length_BR': { length: number } }, 'pt_BR'>, never>>
type Case65 = Expect<Equal<BaseKeys<{ 12?: 7; [mark]: readonly number[] }, 'en'>, never>>
type Case66 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_EN'?: 'day' | 'night'; 1: () => void }, 'pt_BR' | 'en'>, never>>
type Case67 = Expect<Equal<BaseKeys<{ 'length_en': null; 'title_enen': 0; 'en_EN'?: Date | null | undefined }, 'cy'>, never>>
type Case68 = Expect<Equal<BaseKeys<{ readonly 'a_b_cen': (id: number) => string; 'wall_texten': () => void }, 'cy'>, never>>
type Case69 = Expect<Equal<BaseKeys<{ 'title_en-en': readonly [7]; 'a_b_c_en': [string, number]; 0: number }, 'pt_BR'>, never>>
type Case70 = Expect<Equal<BaseKeys<{ readonly 'length_en_': 'Oban'; 'en_en_'?: symbol; 'title_en-en': unknown }, 'e'>, never>>
type Case71 = Expect<Equal<BaseKeys<{ 'en_en': () => void; 'title_en_en': false; '_id_eng'?: any; 1: undefined }, 'cy'>, never>>
type Case72 = Expect<Equal<BaseKeys<{ readonly 'en_e': unknown; 'title_en_en'?: unknown; '_iden': any }, 'pt_BR' | 'e'>, 'en'>>
type Case73 = Expect<Equal<BaseKeys<{ 'en_EN': never; [tag]: RegExp }, 'en' | 'pt_BR'>, never>>
type Case74 = Expect<Equal<BaseKeys<{ '_id-en'?: bigint; 'en_title': () => void; 'en_en'?: any; readonly 1?: [] }, 'cy'>, never>>
type Case75 = Expect<Equal<BaseKeys<{ 'en'?: string | number; readonly 'length': 7; 'a_b_c_EN'?: Date }, 'cy' | 'pt_BR'>, never>>
type Case76 = Expect<Equal<BaseKeys<{ 'title_en_en': { id: number }; 'title_en_gb_cy'?: Date | null | undefined }, 'en'>, 'title_en'>>
type Case77 = Expect<Equal<BaseKeys<{ readonly 'wall_text_en_': RegExp; readonly 'en_pt_BR'?: readonly number[] }, 'en'>, never>>
type Case78 = Expect<Equal<BaseKeys<Entry4, 'cy'>, never>>
type Case79 = Expect<Equal<BaseKeys<{ 'title_en_'?: number | undefined; readonly 1?: null; 12: { id: number } }, 'pt_BR'>, never>>
type Case80 = Expect<Equal<BaseKeys<{ 'en_title_en': null; 'a_b_c_cy'?: false; readonly 0: (id: number) => string }, 'en'>, 'en_title'>>
type Case81 = Expect<Equal<BaseKeys<{ 'title__en': []; 'length_pt_BR': any; 'en_title_pt_BR': undefined; 0: string }, 'e'>, never>>
type Case82 = Expect<Equal<BaseKeys<{ '_id_eng'?: any; 'title__EN'?: unknown; 'title_en_gb_pt_BR'?: string[] }, 'en' | 'cy'>, never>>
type Case83 = Expect<Equal<BaseKeys<Entry5, 'cy' | 'e'>, never>>
type Case84 = Expect<Equal<BaseKeys<{ readonly 'title_en_en': readonly number[]; 'en_titleen': Map<string, number> }, 'pt_BR'>, never>>
type Case85 = Expect<Equal<BaseKeys<Entry6, 'e'>, never>>
type Case86 = Expect<Equal<BaseKeys<Entry7, 'en' | 'e'>, never>>
type Case87 = Expect<Equal<BaseKeys<{ readonly 'en_title_en': any; 'en_title_cy': boolean; 'title_en': string | null }, 'pt_BR'>, never>>
type Case88 = Expect<Equal<BaseKeys<{ '_id': unknown; readonly '_id_eng': unknown; 'en_title_eng': { id: number } }, 'cy' | 'en'>, never>>
type Case89 = Expect<Equal<BaseKeys<{ 'title_pt_BR': 'day' | 'night'; readonly 'en_en_': string; 'a_b_c_eng': () => void }, 'en'>, never>>
type Case90 = Expect<Equal<BaseKeys<Entry8, 'pt_BR'>, never>>
type Case91 = Expect<Equal<BaseKeys<{ 'length_eng'?: Promise<string>; 'en_e': unknown; '_id': { readonly at?: string } }, 'pt_BR'>, never>>
type Case92 = Expect<Equal<BaseKeys<Entry9, 'en' | 'cy'>, 'en'>>
type Case93 = Expect<Equal<BaseKeys<{ 'a_b_c_en': () => void; 'en_eng'?: number | undefined; 'title_en_gben'?: 0 }, 'pt_BR' | 'en'>, 'a_b_c'>>
type Case94 = Expect<Equal<BaseKeys<{ 'en_title_en_': [string, number]; readonly '_iden': []; readonly 'en_titleen'?: 7 }, 'pt_BR'>, never>>
type Case95 = Expect<Equal<BaseKeys<{ readonly 'enen': any; 'a_b_c_BR': null; readonly 'en_title_en_'?: readonly [7] }, 'en' | 'e'>, never>>
type Case96 = Expect<Equal<BaseKeys<{ '_id_EN'?: readonly number[]; 'title_en_gb_BR': readonly [7]; 'enen': bigint }, 'en' | 'pt_BR'>, never>>
type Case97 = Expect<Equal<BaseKeys<{ 'en_title_en': string | string[]; 'title__en'?: never; 'title-en': string | number }, 'e' | 'en'>, 'en_title' | 'title_'>>
type Case98 = Expect<Equal<BaseKeys<{ 'en_title_en_': never; 'title_en_pt_BR'?: never; readonly 'title__pt_BR': { id: number } }, 'cy'>, never>>
type Case99 = Expect<Equal<BaseKeys<{ 'wall_text-en'?: { id: number }; 'wall_text_eng': () => void; 'title_en_gb_BR': never }, 'pt_BR'>, never>>
type Case100 = Expect<Equal<BaseKeys<{ readonly 'length_en'?: null; readonly 'title__cy': null; 'title_en_': readonly [7] }, 'cy' | 'e'>, 'title_'>>
type Case101 = Expect<Equal<BaseKeys<{ 'lengthen': { length: number }; readonly '_id-en'?: number | undefined; '_id_eng': string }, 'en'>, never>>
type Case102 = Expect<Equal<BaseKeys<{ 'en_en'?: number; readonly 'length'?: Date | null | undefined; 'en-en': string | number }, 'pt_BR'>, never>>
type Case103 = Expect<Equal<BaseKeys<Entry10, 'pt_BR'>, never>>
type Case104 = Expect<Equal<BaseKeys<{ 'en-en'?: readonly number[]; 'title_en_pt_BR': [string, number]; 'lengthen': Promise<string> }, 'e'>, never>>
type Case105 = Expect<Equal<BaseKeys<{ 'en_eng': string[]; 'en_title_en_': never; readonly 'title_BR'?: Date | null | undefined }, 'pt_BR'>, never>>
type Case106 = Expect<Equal<BaseKeys<{ 'title_EN': number; 'a_b_c'?: { readonly at?: string }; readonly 'wall_text_en'?: true }, 'en' | 'cy'>, 'wall_text'>>
type Case107 = Expect<Equal<BaseKeys<{ readonly 'wall_text': never; 'titleen': (id: number) => string; readonly 'en'?: 'day' | 'night' }, 'e'>, never>>
type Case108 = Expect<Equal<BaseKeys<{ 'length_eng': never; 'wall_text_e': Map<string, number>; 'wall_text_eng'?: (number | undefined)[] }, 'e'>, 'wall_text'>>
type Case109 = Expect<Equal<BaseKeys<Entry11, 'e'>, never>>
type Case110 = Expect<Equal<BaseKeys<{ 'titleen': () => void; 'wall_text_BR'?: 'Oban'; '_id_cy'?: { length: number }; 12: Date }, 'cy' | 'pt_BR'>, '_id'>>
type Case111 = Expect<Equal<BaseKeys<{ 'en_title': readonly number[]; [tag]: Date; 1?: () => void }, 'en' | 'e'>, never>>
type Case112 = Expect<Equal<BaseKeys<{ 'en_title_cy': string; readonly 'length_cy'?: Date | null | undefined; 'enen'?: 0; 12?: [string, number] }, 'en'>, never>>
type Case113 = Expect<Equal<BaseKeys<{ 'wall_text': string | number; 'title_en-en': RegExp; readonly 'title'?: 7; 0?: (id: number) => string }, 'pt_BR'>, never>>
type Case114 = Expect<Equal<BaseKeys<{ 'en_title_EN': (number | undefined)[]; '_id_en_': []; 'wall_text_cy': bigint; 12: number | undefined }, 'e' | 'en'>, never>>
type Case115 = Expect<Equal<BaseKeys<{ readonly 'wall_text_BR'?: symbol; 'title_en_gb_BR': { readonly at?: string }; 'title__en'?: undefined }, 'cy' | 'e'>, never>>
type Case116 = Expect<Equal<BaseKeys<{ 'title__en': Date | null | undefined; 'a_b_c_en_': any; [mark]: Date }, 'e' | 'cy'>, never>>
type Case117 = Expect<Equal<BaseKeys<Entry12, 'e' | 'pt_BR'>, never>>
type Case118 = Expect<Equal<BaseKeys<{ 'a_b_c_e': RegExp; 'title__cy'?: { readonly at?: string }; [tag]: readonly number[] }, 'en'>, never>>
type Case119 = Expect<Equal<BaseKeys<{ 'title_en_gb-en': undefined; 'title_BR': string | null; readonly 'title_EN': never; 1: readonly number[]; 12?: symbol }, 'cy'>, never>>
type Case120 = Expect<Equal<BaseKeys<{ 'title__en': symbol; 'title_en_gb': ''; '_id_cy': string[]; [mark]: Promise<string> }, 'en'>, 'title_'>>
type Case121 = Expect<Equal<BaseKeys<{ readonly 'wall_text-en': Promise<string>; 'en_en'?: number | undefined; 'title_en_pt_BR'?: false; readonly 12: Date; 1: 0 }, 'cy'>, never>>
type Case122 = Expect<Equal<BaseKeys<Entry13, 'en'>, never>>
type Case123 = Expect<Equal<BaseKeys<{ 'title_-en'?: boolean; 'title_en'?: 'day' | 'night'; readonly '_id_en_'?: any; readonly 0: string | null; 12: boolean }, 'pt_BR' | 'e'>, never>>
type Case124 = Expect<Equal<BaseKeys<Entry14, 'e'>, never>>
type Case125 = Expect<Equal<BaseKeys<{ 'wall_text_pt_BR': readonly [7]; readonly 'title_enen': unknown; 'title_en_gb_pt_BR': () => void; 1: undefined; 12?: 'day' | 'night' }, 'en'>, never>>
type Case126 = Expect<Equal<BaseKeys<{ 'wall_text_eng': 'Oban'; '_id_eng': string | number; 'wall_texten': undefined; [mark]?: number; 0: number }, 'pt_BR'>, never>>
type Case127 = Expect<Equal<BaseKeys<{ 'title__BR'?: () => void; 'en_cy'?: (number | undefined)[]; 'title_en_en_': Promise<string>; 0: number | undefined; [tag]: string[] }, 'pt_BR' | 'en'>, never>>
type Case128 = Expect<Equal<BaseKeys<{ readonly 'length_EN': Map<string, number>; 'wall_text_EN': { readonly at?: string }; readonly 'title_eng': number; 1?: string; [tag]?: readonly [7] }, 'e' | 'en'>, never>>
