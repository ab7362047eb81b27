// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 910945d69c21
import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Entry { 'en_pt_BR': { length: number } }
interface Entry2 { readonly '_id_EN'?: () => void }
declare const mark: unique symbol
interface Entry3 { 'en_e': never; 'title_enen': null; 'title_e'?: Date }
interface Entry4 { 'title-en': string | number; 'en_eng': symbol }
interface Entry5 { '_id': false; 'title__en_'?: (number | undefined)[] }
interface Entry6 { 'a_b_c_BR': never; 'a_b_c_EN': symbol; 'en-en': true }
declare const tag: unique symbol
interface Entry7 { 'title__en': 7; '_id_EN'?: ''; 12?: 0; 0: Date | null | undefined }
interface Entry8 { 'title_en_gb_BR'?: false; 'length_en_': RegExp; readonly 'title__en': never }
interface Entry9 { [tag]?: string | string[]; 0?: readonly [7] }
interface Entry10 { '_id_en': string | number; readonly 'title_en_en': never; 'wall_text_en': Date }
interface Entry11 { readonly 'en_titleen': { id: number }; readonly 'wall_text_BR'?: never; 'en_cy': unknown }
interface Entry12 { 'title__eng': (number | undefined)[]; 'title_en_gb_en': never; 12?: string | null; 1: { id: number } }
interface Entry13 { readonly 'en_title_en_'?: (id: number) => string; 'title_en_gben'?: string; 'title_en_en_': string | string[] }

type Case1 = Expect<Equal<BaseKeys<{}, 'e'>, never>>
type Case2 = Expect<Equal<BaseKeys<{}, 'cy'>, never>>
type Case3 = Expect<Equal<BaseKeys<{}, 'en'>, never>>
type Case4 = Expect<Equal<BaseKeys<{}, 'pt_BR'>, never>>
type Case5 = Expect<Equal<BaseKeys<{ '_id_e': any }, 'e' | 'cy'>, '_id'>>
type Case6 = Expect<Equal<BaseKeys<{ 'en_title_BR'?: null }, 'e'>, never>>
type Case7 = Expect<Equal<BaseKeys<{ 'title_en_cy'?: null }, 'cy'>, 'title_en'>>
type Case8 = Expect<Equal<BaseKeys<{ 'title__cy'?: unknown }, 'cy'>, 'title_'>>
type Case9 = Expect<Equal<BaseKeys<{ '_id_en': string }, 'e' | 'en'>, '_id'>>
type Case10 = Expect<Equal<BaseKeys<{ 1: ''; 12: null }, 'en' | 'pt_BR'>, never>>
type Case11 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_BR': undefined }, 'pt_BR'>, 'a_b_c'>>
type Case12 = Expect<Equal<BaseKeys<{ 'titleen': () => void }, 'e' | 'cy'>, never>>
type Case13 = Expect<Equal<BaseKeys<{ 'title_en_eng': Date; 0?: 0 }, 'pt_BR'>, never>>
type Case14 = Expect<Equal<BaseKeys<{ 'wall_text-en': true }, 'pt_BR' | 'cy'>, never>>
type Case15 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_BR': true; 'en': null }, 'cy'>, never>>
type Case16 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_en': false }, 'e'>, never>>
type Case17 = Expect<Equal<BaseKeys<{ '_id_cy': any; 1: bigint }, 'pt_BR' | 'e'>, never>>
type Case18 = Expect<Equal<BaseKeys<{ 'en_en': string; readonly 1: false }, 'en'>, 'en'>>
type Case19 = Expect<Equal<BaseKeys<{ '_id_cy': readonly [7]; 'en': never }, 'cy'>, '_id'>>
type Case20 = Expect<Equal<BaseKeys<{ 'length_en_': never; 0: [] }, 'e' | 'pt_BR'>, never>>
type Case21 = Expect<Equal<BaseKeys<{ 'title__e': []; readonly 0: boolean }, 'en'>, never>>
type Case22 = Expect<Equal<BaseKeys<{ 'title_en': Date | null | undefined }, 'en'>, 'title'>>
type Case23 = Expect<Equal<BaseKeys<{ 0: readonly [7]; 1: undefined }, 'e' | 'cy'>, never>>
type Case24 = Expect<Equal<BaseKeys<{ readonly 'wall_text': string[]; 1: 0 }, 'cy'>, never>>
type Case25 = Expect<Equal<BaseKeys<{ 'en'?: bigint; 'title_en_e': 7 }, 'en' | 'cy'>, never>>
type Case26 = Expect<Equal<BaseKeys<{ 'length'?: any; 'title'?: 0 }, 'en' | 'pt_BR'>, never>>
type Case27 = Expect<Equal<BaseKeys<{ 1: bigint; 0?: { id: number } }, 'en' | 'pt_BR'>, never>>
type Case28 = Expect<Equal<BaseKeys<{ 'a_b_c_BR'?: null; '_id_en'?: any }, 'en' | 'cy'>, '_id'>>
type Case29 = Expect<Equal<BaseKeys<{ 'en': false; 'a_b_c': number | undefined }, 'cy'>, never>>
type Case30 = Expect<Equal<BaseKeys<{ 1: (id: number) => string; 12: string }, 'pt_BR'>, never>>
type Case31 = Expect<Equal<BaseKeys<{ readonly 'en_e': string | null }, 'pt_BR' | 'cy'>, never>>
type Case32 = Expect<Equal<BaseKeys<{ readonly 'title_cy'?: 7; 0: undefined }, 'pt_BR'>, never>>
type Case33 = Expect<Equal<BaseKeys<{ 'title_en_gb_en'?: []; 'a_b_cen': never }, 'pt_BR'>, never>>
type Case34 = Expect<Equal<BaseKeys<{ 'title_en_gb_en_': Date | null | undefined }, 'cy'>, never>>
type Case35 = Expect<Equal<BaseKeys<{ 'a_b_c_cy'?: Promise<string>; 'a_b_c-en'?: [] }, 'e'>, never>>
type Case36 = Expect<Equal<BaseKeys<{ 'en_title_BR': never; 12: Map<string, number> }, 'e'>, never>>
type Case37 = Expect<Equal<BaseKeys<{ readonly 'title_en_cy': string | string[] }, 'pt_BR'>, never>>
type Case38 = Expect<Equal<BaseKeys<{ readonly 'wall_texten'?: unknown; 0?: symbol }, 'en'>, never>>
type Case39 = Expect<Equal<BaseKeys<{ 'a_b_cen': unknown; 12: [string, number] }, 'cy' | 'e'>, never>>
type Case40 = Expect<Equal<BaseKeys<{ 0?: { length: number }; 12: Map<string, number> }, 'e'>, never>>
type Case41 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_pt_BR': never; '_id_en': 'Oban' }, 'cy'>, never>>
type Case42 = Expect<Equal<BaseKeys<{ readonly 'length_pt_BR': any; 'title__en': boolean }, 'e'>, never>>
type Case43 = Expect<Equal<BaseKeys<{ 'wall_text': unknown; 'en_title_e': Date }, 'pt_BR' | 'en'>, never>>
type Case44 = Expect<Equal<BaseKeys<{ readonly 'title_BR': any; 'title__EN': any }, 'pt_BR' | 'cy'>, never>>
type Case45 = Expect<Equal<BaseKeys<Entry, 'cy'>, never>>
type Case46 = Expect<Equal<BaseKeys<{ 'en_en_': readonly number[]; 'length_e': any }, 'pt_BR' | 'e'>, 'length'>>
type Case47 = Expect<Equal<BaseKeys<{ 'title_en_en'?: true; 'title_en_gb_eng'?: string | null }, 'e'>, never>>
type Case48 = Expect<Equal<BaseKeys<{ 'title_en_eng': string; '_id'?: false; 'title__BR': [] }, 'en'>, never>>
type Case49 = Expect<Equal<BaseKeys<{ 'a_b_c_en': bigint; readonly 'title__eng': undefined }, 'pt_BR'>, never>>
type Case50 = Expect<Equal<BaseKeys<{ 'title_e'?: 7; 0?: string[]; 12?: number | undefined }, 'pt_BR'>, never>>
type Case51 = Expect<Equal<BaseKeys<{ 'title_en_eng': Map<string, number>; 'title_eng': RegExp }, 'e'>, never>>
type Case52 = Expect<Equal<BaseKeys<Entry2, 'pt_BR'>, never>>
type Case53 = Expect<Equal<BaseKeys<{ 'wall_text_en_'?: []; 'wall_text': (number | undefined)[] }, 'e'>, never>>
type Case54 = Expect<Equal<BaseKeys<{ readonly 'en_pt_BR'?: { length: number }; 'a_b_c_EN': '' }, 'en'>, never>>
type Case55 = Expect<Equal<BaseKeys<{ 'en_BR': [string, number]; '_id_e': Date | null | undefined }, 'cy'>, never>>
type Case56 = Expect<Equal<BaseKeys<{ 'en_pt_BR': any; 'title_en_e': 0; readonly 'enen'?: unknown }, 'cy'>, never>>
type Case57 = Expect<Equal<BaseKeys<{ 'title_en_': { id: number }; 'length_cy'?: [string, number] }, 'en'>, never>>
type Case58 = Expect<Equal<BaseKeys<{ 'title__BR': null; 'title_en_gben'?: 0; 'a_b_c_e': () => void }, 'cy'>, never>>
type Case59 = Expect<Equal<BaseKeys<{ '_id_eng': (number | undefined)[]; 0?: string | null; 1?: RegExp }, 'e'>, never>>
type Case60 = Expect<Equal<BaseKeys<{ 'title_cy'?: string | string[]; 'title_en_gb': unknown }, 'pt_BR' | 'e'>, never>>
type Case61 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_cy'?: boolean; 12: 7; 1?: [string, number] }, 'cy'>, 'title_en_gb'>>
type Case62 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_BR'?: Date; 'wall_text_BR': []; 'en_title_e': string }, 'pt_BR'>, 'a_b_c'>>
type Case63 = Expect<Equal<BaseKeys<{ 'en_cy': any; readonly 'title__cy': unknown; 0?: () => void; 1: [] }, 'e'>, never>>
type Case64 = Expect<Equal<BaseKeys<{ 'a_b_c_e': string | string[]; 12?: (id: number) => string; 0?: null }, 'e'>, 'a_b_c'>>
type Case65 = Expect<Equal<BaseKeys<{ '_iden': (id: number) => string; 'length_BR': { length: number } }, 'pt_BR'>, never>>
type Case66 = Expect<Equal<BaseKeys<{ 'en_title_en_': () => void; 'title-en': bigint; 'lengthen': true }, 'pt_BR'>, never>>
type Case67 = Expect<Equal<BaseKeys<{ 12?: 7; [mark]: readonly number[] }, 'en'>, never>>
type Case68 = Expect<Equal<BaseKeys<{ readonly 'title_en_BR'?: string[]; 'title_en_gb_en': 'day' | 'night' }, 'cy'>, never>>
type Case69 = Expect<Equal<BaseKeys<{ 'length_en': null; 'title_enen': 0; 'en_EN'?: Date | null | undefined }, 'cy'>, never>>
type Case70 = Expect<Equal<BaseKeys<{ 'title_en-en': readonly [7]; 'a_b_c_en': [string, number]; 0: number }, 'pt_BR'>, never>>
type Case71 = Expect<Equal<BaseKeys<{ readonly 'length_en_': 'Oban'; 'en_en_'?: symbol; 'title_en-en': unknown }, 'e'>, never>>
type Case72 = Expect<Equal<BaseKeys<{ readonly 'en_e': unknown; 'title_en_en'?: unknown; '_iden': any }, 'pt_BR' | 'e'>, 'en'>>
type Case73 = Expect<Equal<BaseKeys<{ '_id-en'?: bigint; 'en_title': () => void; 'en_en'?: any; readonly 1?: [] }, 'cy'>, never>>
type Case74 = Expect<Equal<BaseKeys<{ 'en'?: string | number; readonly 'length': 7; 'a_b_c_EN'?: Date }, 'cy' | 'pt_BR'>, never>>
type Case75 = Expect<Equal<BaseKeys<{ 'length_cy': { id: number }; 12: readonly number[]; 1?: { id: number } }, 'pt_BR'>, never>>
type Case76 = Expect<Equal<BaseKeys<{ 'title_en_en': { id: number }; 'title_en_gb_cy'?: Date | null | undefined }, 'en'>, 'title_en'>>
type Case77 = Expect<Equal<BaseKeys<Entry3, 'cy'>, never>>
type Case78 = Expect<Equal<BaseKeys<Entry4, 'e' | 'cy'>, never>>
type Case79 = Expect<Equal<BaseKeys<{ 'length_en': boolean; 'title_'?: 'Oban'; 'en_title_pt_BR': never }, 'pt_BR' | 'en'>, 'length' | 'en_title'>>
type Case80 = Expect<Equal<BaseKeys<{ 'title__en': []; 'length_pt_BR': any; 'en_title_pt_BR': undefined; 0: string }, 'e'>, never>>
type Case81 = Expect<Equal<BaseKeys<{ readonly '_id_en'?: null; 'title_en': () => void; 0: { length: number } }, 'e' | 'pt_BR'>, never>>
type Case82 = Expect<Equal<BaseKeys<{ readonly 'en_title_en_': RegExp; readonly '_id_BR': (id: number) => string }, 'e' | 'en'>, never>>
type Case83 = Expect<Equal<BaseKeys<Entry5, 'en' | 'cy'>, never>>
type Case84 = Expect<Equal<BaseKeys<Entry6, 'en' | 'e'>, never>>
type Case85 = Expect<Equal<BaseKeys<{ readonly 'en_title_en': any; 'en_title_cy': boolean; 'title_en': string | null }, 'pt_BR'>, never>>
type Case86 = Expect<Equal<BaseKeys<{ '_id': unknown; readonly '_id_eng': unknown; 'en_title_eng': { id: number } }, 'cy' | 'en'>, never>>
type Case87 = Expect<Equal<BaseKeys<{ 'title_pt_BR': 'day' | 'night'; readonly 'en_en_': string; 'a_b_c_eng': () => void }, 'en'>, never>>
type Case88 = Expect<Equal<BaseKeys<{ readonly 'wall_text_en': { id: number }; readonly 'title_': (id: number) => string }, 'cy'>, never>>
type Case89 = Expect<Equal<BaseKeys<{ 'length_en_': ''; 'title-en'?: { length: number }; readonly 'title_en_gb_e'?: never }, 'cy'>, never>>
type Case90 = Expect<Equal<BaseKeys<{ 'length_eng'?: Promise<string>; 'en_e': unknown; '_id': { readonly at?: string } }, 'pt_BR'>, never>>
type Case91 = Expect<Equal<BaseKeys<{ 'a_b_c_en': () => void; 'en_eng'?: number | undefined; 'title_en_gben'?: 0 }, 'pt_BR' | 'en'>, 'a_b_c'>>
type Case92 = Expect<Equal<BaseKeys<{ 'en_title-en': never; readonly 'en_eng': never; 'a_b_c_BR': number | undefined }, 'cy' | 'e'>, never>>
type Case93 = Expect<Equal<BaseKeys<{ 'en_title_en_': [string, number]; readonly '_iden': []; readonly 'en_titleen'?: 7 }, 'pt_BR'>, never>>
type Case94 = Expect<Equal<BaseKeys<{ '_id_EN'?: readonly number[]; 'title_en_gb_BR': readonly [7]; 'enen': bigint }, 'en' | 'pt_BR'>, never>>
type Case95 = Expect<Equal<BaseKeys<{ 'en_title_en': string | string[]; 'title__en'?: never; 'title-en': string | number }, 'e' | 'en'>, 'en_title' | 'title_'>>
type Case96 = Expect<Equal<BaseKeys<{ 'en_title_en_': never; 'title_en_pt_BR'?: never; readonly 'title__pt_BR': { id: number } }, 'cy'>, never>>
type Case97 = Expect<Equal<BaseKeys<{ 'wall_text-en'?: { id: number }; 'wall_text_eng': () => void; 'title_en_gb_BR': never }, 'pt_BR'>, never>>
type Case98 = Expect<Equal<BaseKeys<{ readonly 'length_en'?: null; readonly 'title__cy': null; 'title_en_': readonly [7] }, 'cy' | 'e'>, 'title_'>>
type Case99 = Expect<Equal<BaseKeys<{ 'lengthen': { length: number }; readonly '_id-en'?: number | undefined; '_id_eng': string }, 'en'>, never>>
type Case100 = Expect<Equal<BaseKeys<{ 'en_en'?: number; readonly 'length'?: Date | null | undefined; 'en-en': string | number }, 'pt_BR'>, never>>
type Case101 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_EN'?: any; 'wall_text_EN': readonly [7]; readonly 1: undefined }, 'en' | 'e'>, never>>
type Case102 = Expect<Equal<BaseKeys<{ 'length_e': string | string[]; '_id-en': any; [tag]: null }, 'cy'>, never>>
type Case103 = Expect<Equal<BaseKeys<Entry7, 'pt_BR'>, never>>
type Case104 = Expect<Equal<BaseKeys<{ 'en-en'?: readonly number[]; 'title_en_pt_BR': [string, number]; 'lengthen': Promise<string> }, 'e'>, never>>
type Case105 = Expect<Equal<BaseKeys<{ 'title_EN': number; 'a_b_c'?: { readonly at?: string }; readonly 'wall_text_en'?: true }, 'en' | 'cy'>, 'wall_text'>>
type Case106 = Expect<Equal<BaseKeys<{ 'wall_text_eng'?: readonly number[]; 'wall_text': { readonly at?: string }; 'length_en': unknown }, 'cy'>, never>>
type Case107 = Expect<Equal<BaseKeys<{ readonly 1: number | undefined; readonly [tag]: 'day' | 'night' }, 'cy'>, never>>
type Case108 = Expect<Equal<BaseKeys<Entry8, 'e'>, never>>
type Case109 = Expect<Equal<BaseKeys<{ 'en_title': readonly number[]; [tag]: Date; 1?: () => void }, 'en' | 'e'>, never>>
type Case110 = Expect<Equal<BaseKeys<{ 'en_title_eng'?: (id: number) => string; readonly 'title_en_en_': string[]; 'title_en_gb_cy': undefined }, 'en'>, never>>
type Case111 = Expect<Equal<BaseKeys<{ 'en_title_cy': string; readonly 'length_cy'?: Date | null | undefined; 'enen'?: 0; 12?: [string, number] }, 'en'>, never>>
type Case112 = Expect<Equal<BaseKeys<Entry9, 'cy' | 'en'>, never>>
type Case113 = Expect<Equal<BaseKeys<{ 'en_title_EN': (number | undefined)[]; '_id_en_': []; 'wall_text_cy': bigint; 12: number | undefined }, 'e' | 'en'>, never>>
type Case114 = Expect<Equal<BaseKeys<{ 'title__en': Date | null | undefined; 'a_b_c_en_': any; [mark]: Date }, 'e' | 'cy'>, never>>
type Case115 = Expect<Equal<BaseKeys<Entry10, 'e' | 'pt_BR'>, never>>
type Case116 = Expect<Equal<BaseKeys<Entry11, 'en'>, never>>
type Case117 = Expect<Equal<BaseKeys<{ 'a_b_c_e': RegExp; 'title__cy'?: { readonly at?: string }; [tag]: readonly number[] }, 'en'>, never>>
type Case118 = Expect<Equal<BaseKeys<{ 'title_en_gb-en': undefined; 'title_BR': string | null; readonly 'title_EN': never; 1: readonly number[]; 12?: symbol }, 'cy'>, never>>
type Case119 = Expect<Equal<BaseKeys<{ 'title__en': symbol; 'title_en_gb': ''; '_id_cy': string[]; [mark]: Promise<string> }, 'en'>, 'title_'>>
type Case120 = Expect<Equal<BaseKeys<{ readonly 'wall_text-en': Promise<string>; 'en_en'?: number | undefined; 'title_en_pt_BR'?: false; readonly 12: Date; 1: 0 }, 'cy'>, never>>
type Case121 = Expect<Equal<BaseKeys<{ 'title_-en'?: boolean; 'title_en'?: 'day' | 'night'; readonly '_id_en_'?: any; readonly 0: string | null; 12: boolean }, 'pt_BR' | 'e'>, never>>
type Case122 = Expect<Equal<BaseKeys<Entry12, 'cy' | 'en'>, 'title_en_gb'>>
type Case123 = Expect<Equal<BaseKeys<Entry13, 'e'>, never>>
type Case124 = Expect<Equal<BaseKeys<{ 'wall_text_pt_BR': readonly [7]; readonly 'title_enen': unknown; 'title_en_gb_pt_BR': () => void; 1: undefined; 12?: 'day' | 'night' }, 'en'>, never>>
type Case125 = Expect<Equal<BaseKeys<{ 'title_en'?: { readonly at?: string }; 'title_en_gb_BR'?: []; [mark]?: boolean; 1: Promise<string> }, 'cy' | 'e'>, never>>
type Case126 = Expect<Equal<BaseKeys<{ 'wall_text_eng': 'Oban'; '_id_eng': string | number; 'wall_texten': undefined; [mark]?: number; 0: number }, 'pt_BR'>, never>>
type Case127 = Expect<Equal<BaseKeys<{ 'title__BR'?: () => void; 'en_cy'?: (number | undefined)[]; 'title_en_en_': Promise<string>; 0: number | undefined; [tag]: string[] }, 'pt_BR' | 'en'>, never>>
type Case128 = Expect<Equal<BaseKeys<{ readonly 'length_EN': Map<string, number>; 'wall_text_EN': { readonly at?: string }; readonly 'title_eng': number; 1?: string; [tag]?: readonly [7] }, 'e' | 'en'>, never>>
