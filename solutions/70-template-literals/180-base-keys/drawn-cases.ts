// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f67fd408a199
import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Entry { readonly '_id'?: unknown }
interface Entry2 { 12: { id: number }; 0?: string[] }
interface Entry3 { 'title__cy': 0; 12: () => void; 1?: 7 }
declare const tag: unique symbol
interface Entry4 { '_pt_BR'?: Date | null | undefined }
declare const mark: unique symbol
interface Entry5 { 'title_en_BR': unknown; 'length_e': () => void }
interface Entry6 { 'wall_text_EN': null; readonly '_id_en': bigint }
interface Entry7 { 'length-en'?: null; 'a_b_c_e': () => void; 'title_e': undefined }
interface Entry8 { 'title_en_': []; 'en_title_EN': any; 'en': { readonly at?: string }; readonly 0?: 'day' | 'night' }
interface Entry9 { readonly 'title__en'?: string; [mark]: string | number; 1: '' }
interface Entry10 { readonly '_id_en': number | undefined; [mark]?: Map<string, number>; 1: undefined }

type Case1 = Expect<Equal<BaseKeys<{}, 'e'>, never>>
type Case2 = Expect<Equal<BaseKeys<{}, 'cy'>, never>>
type Case3 = Expect<Equal<BaseKeys<{}, 'en'>, never>>
type Case4 = Expect<Equal<BaseKeys<{}, 'pt_BR'>, never>>
type Case5 = Expect<Equal<BaseKeys<{ '_en': null }, 'en'>, ''>>
type Case6 = Expect<Equal<BaseKeys<{ 'a_b_c_en': never }, 'en'>, 'a_b_c'>>
type Case7 = Expect<Equal<BaseKeys<{ '_cy': never }, 'e' | 'cy'>, ''>>
type Case8 = Expect<Equal<BaseKeys<{ '_e': number }, 'e' | 'en'>, ''>>
type Case9 = Expect<Equal<BaseKeys<{ 1: ''; 0: undefined }, 'cy'>, never>>
type Case10 = Expect<Equal<BaseKeys<{ 'a_b_c_EN'?: Date }, 'cy' | 'e'>, never>>
type Case11 = Expect<Equal<BaseKeys<{ 'title_en-en'?: 'Oban' }, 'pt_BR'>, never>>
type Case12 = Expect<Equal<BaseKeys<{ 'title_en_gb_en'?: [] }, 'cy' | 'e'>, never>>
type Case13 = Expect<Equal<BaseKeys<{ 1?: RegExp; readonly 12: 0 }, 'pt_BR'>, never>>
type Case14 = Expect<Equal<BaseKeys<{ readonly '_pt_BR'?: true }, 'en' | 'cy'>, never>>
type Case15 = Expect<Equal<BaseKeys<{ readonly 'title__en': any }, 'en' | 'cy'>, 'title_'>>
type Case16 = Expect<Equal<BaseKeys<{ 'title_cy': string | number }, 'e' | 'en'>, never>>
type Case17 = Expect<Equal<BaseKeys<{ 'en_title_en_'?: false; 12?: number }, 'e'>, never>>
type Case18 = Expect<Equal<BaseKeys<{ 'title_en_': number; 12: string }, 'pt_BR'>, never>>
type Case19 = Expect<Equal<BaseKeys<{ 'length'?: never; 'length_eng'?: any }, 'e'>, never>>
type Case20 = Expect<Equal<BaseKeys<{ readonly 'en_title': string[]; 1: 0 }, 'cy'>, never>>
type Case21 = Expect<Equal<BaseKeys<{ '_id_BR'?: true; 'title_en_eng'?: any }, 'e'>, never>>
type Case22 = Expect<Equal<BaseKeys<{ 'a_b_c_en_': never; 'en_cy': boolean }, 'en'>, never>>
type Case23 = Expect<Equal<BaseKeys<{ readonly 'title_BR'?: 'day' | 'night' }, 'en'>, never>>
type Case24 = Expect<Equal<BaseKeys<{ 'title_en': RegExp; '_id_BR'?: [] }, 'en' | 'e'>, 'title'>>
type Case25 = Expect<Equal<BaseKeys<{ 'title_en_EN': any; readonly 12: bigint }, 'en'>, never>>
type Case26 = Expect<Equal<BaseKeys<{ 'x': false; 'en_title_en': true }, 'pt_BR' | 'e'>, never>>
type Case27 = Expect<Equal<BaseKeys<{ 'title__en': []; 'title-en': [] }, 'cy' | 'pt_BR'>, never>>
type Case28 = Expect<Equal<BaseKeys<{ 'title_en_en': Date | null | undefined }, 'pt_BR'>, never>>
type Case29 = Expect<Equal<BaseKeys<{ 'a_b_c_en': boolean; 'length_pt_BR': 'Oban' }, 'e'>, never>>
type Case30 = Expect<Equal<BaseKeys<{ 'en_en': null; 'a_b_c': 0; 12: 7 }, 'pt_BR' | 'cy'>, never>>
type Case31 = Expect<Equal<BaseKeys<{ 'title_en_en'?: ''; 'wall_text_e'?: 'Oban' }, 'cy'>, never>>
type Case32 = Expect<Equal<BaseKeys<{ 'wall_text': 0; '_id_cy': 'day' | 'night' }, 'pt_BR'>, never>>
type Case33 = Expect<Equal<BaseKeys<{ 'en': 0; 1: number | undefined; readonly 0: [] }, 'e'>, never>>
type Case34 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_en': 0; 0: string }, 'e' | 'en'>, 'title_en_gb'>>
type Case35 = Expect<Equal<BaseKeys<Entry, 'e'>, never>>
type Case36 = Expect<Equal<BaseKeys<{ 'title__pt_BR'?: 'day' | 'night'; 0: () => void }, 'e'>, never>>
type Case37 = Expect<Equal<BaseKeys<{ 0?: { length: number }; 12: Map<string, number> }, 'e'>, never>>
type Case38 = Expect<Equal<BaseKeys<{ 'title__BR': never; 'en_title-en': never }, 'cy' | 'en'>, never>>
type Case39 = Expect<Equal<BaseKeys<{ 'title__BR'?: never; '_id_BR'?: any; 'title_': 0 }, 'e'>, never>>
type Case40 = Expect<Equal<BaseKeys<{ 'en_title_eng': string | string[]; 'length-en': 0 }, 'cy'>, never>>
type Case41 = Expect<Equal<BaseKeys<{ 'lengthen': 'Oban'; 'title_e': string[] }, 'en' | 'pt_BR'>, never>>
type Case42 = Expect<Equal<BaseKeys<{ 'wall_texten': unknown; 12: [string, number] }, 'cy' | 'e'>, never>>
type Case43 = Expect<Equal<BaseKeys<{ 'title_en_cy': any; 0?: readonly number[] }, 'pt_BR' | 'en'>, never>>
type Case44 = Expect<Equal<BaseKeys<{ readonly '_BR'?: [string, number]; '-en'?: string[] }, 'en'>, never>>
type Case45 = Expect<Equal<BaseKeys<{ '_id_EN'?: never; 'title_en_gb': () => void }, 'en' | 'pt_BR'>, never>>
type Case46 = Expect<Equal<BaseKeys<{ readonly 'wall_texten'?: any; 'title_EN': [] }, 'e' | 'pt_BR'>, never>>
type Case47 = Expect<Equal<BaseKeys<Entry2, 'e'>, never>>
type Case48 = Expect<Equal<BaseKeys<{ '_id_pt_BR': Map<string, number>; readonly 'en_cy': RegExp }, 'e'>, never>>
type Case49 = Expect<Equal<BaseKeys<{ 'length_eng': { readonly at?: string }; readonly 12: null }, 'en'>, never>>
type Case50 = Expect<Equal<BaseKeys<{ 'wall_text_EN': string | null; 12: null; 1: string | number }, 'e'>, never>>
type Case51 = Expect<Equal<BaseKeys<{ readonly 'title-en'?: symbol; 'title__pt_BR'?: Date }, 'en' | 'cy'>, never>>
type Case52 = Expect<Equal<BaseKeys<{ readonly 'en_title_en'?: never; '_id_cy': unknown }, 'pt_BR' | 'cy'>, '_id'>>
type Case53 = Expect<Equal<BaseKeys<{ 'a_b_c_en'?: string | string[]; 12: { id: number } }, 'pt_BR' | 'cy'>, never>>
type Case54 = Expect<Equal<BaseKeys<{ 'title'?: (number | undefined)[]; readonly 0: Promise<string> }, 'e'>, never>>
type Case55 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_en': any; 'length-en': Date | null | undefined }, 'en'>, 'a_b_c'>>
type Case56 = Expect<Equal<BaseKeys<Entry3, 'pt_BR'>, never>>
type Case57 = Expect<Equal<BaseKeys<{ '_BR': string | null; 0: bigint; readonly 1: { length: number } }, 'cy'>, never>>
type Case58 = Expect<Equal<BaseKeys<{ '_en'?: Promise<string>; '_en_'?: any; readonly 'en_en': any }, 'pt_BR'>, never>>
type Case59 = Expect<Equal<BaseKeys<{ 'length_EN': string | null; '_id-en'?: string; 'enen'?: never }, 'pt_BR'>, never>>
type Case60 = Expect<Equal<BaseKeys<{ '_cy': readonly [7]; 'title__EN': null; 0?: null; 12?: true }, 'e' | 'en'>, never>>
type Case61 = Expect<Equal<BaseKeys<{ '_id': Promise<string>; 'title_en_gb_en_': { readonly at?: string } }, 'e'>, never>>
type Case62 = Expect<Equal<BaseKeys<{ readonly 'title_en_': bigint; 'length_e'?: any; 'a_b_c-en'?: false }, 'en'>, never>>
type Case63 = Expect<Equal<BaseKeys<{ readonly 1: () => void; [tag]: '' }, 'en'>, never>>
type Case64 = Expect<Equal<BaseKeys<Entry4, 'pt_BR' | 'cy'>, ''>>
type Case65 = Expect<Equal<BaseKeys<{ 'a_b_c-en'?: undefined; 'title'?: []; 12?: string | number }, 'pt_BR' | 'e'>, never>>
type Case66 = Expect<Equal<BaseKeys<{ 'wall_text_en'?: undefined; readonly 'length_en': boolean }, 'en' | 'pt_BR'>, 'wall_text' | 'length'>>
type Case67 = Expect<Equal<BaseKeys<{ 12: boolean; [tag]: readonly [7] }, 'pt_BR'>, never>>
type Case68 = Expect<Equal<BaseKeys<{ 'a_b_c-en': readonly [7]; 'title__en': [string, number]; 0: number }, 'pt_BR'>, never>>
type Case69 = Expect<Equal<BaseKeys<{ 'en_title_EN': readonly number[]; 'length_en': (number | undefined)[] }, 'cy'>, never>>
type Case70 = Expect<Equal<BaseKeys<{ [mark]: string | null; 12: false }, 'pt_BR'>, never>>
type Case71 = Expect<Equal<BaseKeys<{ '-en': []; readonly 'length_en': string[]; 'title_en': string | number }, 'en'>, 'length' | 'title'>>
type Case72 = Expect<Equal<BaseKeys<{ 'a_b_c_eng'?: never; readonly 'en_pt_BR': never; 'en_en': undefined }, 'pt_BR'>, 'en'>>
type Case73 = Expect<Equal<BaseKeys<{ 'en_en': null; 'title__cy'?: false; readonly 0: (id: number) => string }, 'en'>, 'en'>>
type Case74 = Expect<Equal<BaseKeys<{ 'title_en_en': unknown; 'wall_texten': Promise<string>; 'title_en': any }, 'e'>, never>>
type Case75 = Expect<Equal<BaseKeys<{ '_id_e'?: never; readonly 'wall_text-en': 7; 'en_BR'?: number | undefined }, 'cy'>, never>>
type Case76 = Expect<Equal<BaseKeys<{ 'en_en_'?: () => void; 'title__en_'?: RegExp; 'title_enen': any }, 'pt_BR' | 'en'>, never>>
type Case77 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': () => void; 'title_en_en'?: (id: number) => string }, 'en' | 'e'>, 'title_en_gb' | 'title_en'>>
type Case78 = Expect<Equal<BaseKeys<{ '_id_en': bigint; '_id_eng'?: string | string[]; 'wall_text_en': unknown }, 'pt_BR'>, never>>
type Case79 = Expect<Equal<BaseKeys<{ 'en-en': 0; readonly 'a_b_c_pt_BR': string[]; 'title_en_gb-en': never }, 'e' | 'cy'>, never>>
type Case80 = Expect<Equal<BaseKeys<{ 'en_title'?: string | number; readonly 'title': 7; 'en_EN'?: Date }, 'cy' | 'pt_BR'>, never>>
type Case81 = Expect<Equal<BaseKeys<{ 'title': number | undefined; readonly 'en'?: () => void; '_en_': boolean }, 'pt_BR'>, never>>
type Case82 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_EN': 'day' | 'night'; 'en_title_BR'?: string | number }, 'en'>, never>>
type Case83 = Expect<Equal<BaseKeys<Entry5, 'cy' | 'en'>, never>>
type Case84 = Expect<Equal<BaseKeys<{ 'title__pt_BR': Map<string, number>; 'en_title-en': 'day' | 'night' }, 'e' | 'pt_BR'>, 'title_'>>
type Case85 = Expect<Equal<BaseKeys<{ 'wall_texten'?: never; readonly 'title_en_EN': never; 'wall_text_EN': RegExp }, 'en'>, never>>
type Case86 = Expect<Equal<BaseKeys<{ 'wall_text_pt_BR': { id: number }; '_id_en_': null; readonly 12: bigint }, 'e' | 'en'>, never>>
type Case87 = Expect<Equal<BaseKeys<{ readonly 'x': true; 'wall_text_cy': (id: number) => string; 0?: () => void }, 'pt_BR'>, never>>
type Case88 = Expect<Equal<BaseKeys<{ 'wall_text_en_': ''; 'title-en'?: { length: number }; readonly '_id_e'?: never }, 'cy'>, never>>
type Case89 = Expect<Equal<BaseKeys<{ 'a_b_c_en': string | number; 'en_title_pt_BR'?: string[]; readonly 'en_en': any }, 'cy'>, never>>
type Case90 = Expect<Equal<BaseKeys<Entry6, 'en' | 'pt_BR'>, '_id'>>
type Case91 = Expect<Equal<BaseKeys<{ 'title_BR'?: unknown; '_en_'?: string | null; 'length_e': unknown; 1: Date }, 'cy' | 'e'>, 'length'>>
type Case92 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_e': Promise<string>; 'title_en_gb_en_': readonly number[]; 1?: '' }, 'e'>, 'a_b_c'>>
type Case93 = Expect<Equal<BaseKeys<{ 'length-en'?: (id: number) => string; readonly 'en-en': []; '_eng': unknown }, 'en' | 'e'>, never>>
type Case94 = Expect<Equal<BaseKeys<{ 'a_b_c_eng': Date | null | undefined; readonly 'a_b_cen': (id: number) => string }, 'pt_BR'>, never>>
type Case95 = Expect<Equal<BaseKeys<{ 'titleen': 'day' | 'night'; 'en_title_BR': { id: number }; readonly 0: readonly [7] }, 'cy'>, never>>
type Case96 = Expect<Equal<BaseKeys<{ 'wall_text_eng': string[]; '_EN': unknown; readonly 'title_en_pt_BR': { id: number } }, 'cy'>, never>>
type Case97 = Expect<Equal<BaseKeys<{ 'title_en_cy': true; 'title_en_EN'?: string | string[]; 'title_en_en': Promise<string> }, 'en'>, 'title_en'>>
type Case98 = Expect<Equal<BaseKeys<{ readonly 'title_e': never; readonly 12: readonly number[]; 1: { readonly at?: string } }, 'en'>, never>>
type Case99 = Expect<Equal<BaseKeys<{ 'a_b_c-en': any; 'title_en_gb_pt_BR'?: (number | undefined)[]; 'en': number | undefined }, 'en'>, never>>
type Case100 = Expect<Equal<BaseKeys<{ '_e': string | string[]; 'title_-en': any; [tag]: null }, 'cy'>, never>>
type Case101 = Expect<Equal<BaseKeys<{ 'en_title_cy': []; 'en_title_BR': string | number; 1: 0; readonly 0?: { length: number } }, 'cy'>, 'en_title'>>
type Case102 = Expect<Equal<BaseKeys<{ '_cy'?: unknown; 'en_title_eng': readonly [7]; 'title_en_gben': undefined; 12?: null }, 'e' | 'en'>, never>>
type Case103 = Expect<Equal<BaseKeys<{ 'wall_text_eng': readonly number[]; 'title_-en': [string, number]; readonly 'wall_text'?: 7 }, 'cy'>, never>>
type Case104 = Expect<Equal<BaseKeys<{ readonly 'en': readonly number[]; 'length_en': number; readonly 'a_b_c_BR': undefined }, 'cy' | 'e'>, never>>
type Case105 = Expect<Equal<BaseKeys<{ 'title_e'?: number; 'title_en': []; readonly [mark]?: Date }, 'cy'>, never>>
type Case106 = Expect<Equal<BaseKeys<Entry7, 'en' | 'cy'>, never>>
type Case107 = Expect<Equal<BaseKeys<{ '_EN': () => void; 'title_en': () => void; 'title_en_gb_e': unknown; 12: string | string[] }, 'pt_BR'>, never>>
type Case108 = Expect<Equal<BaseKeys<{ readonly 'title_en_eng'?: unknown; 'en_eng'?: 'day' | 'night'; 'title_en_e': RegExp }, 'pt_BR' | 'en'>, never>>
type Case109 = Expect<Equal<BaseKeys<{ 'title_en_gb_en_': { length: number }; 'a_b_c': []; readonly 'title_en_gb_cy': () => void }, 'e' | 'en'>, never>>
type Case110 = Expect<Equal<BaseKeys<{ '_en'?: { id: number }; 'title__en'?: undefined; readonly 'title_en'?: Date | null | undefined }, 'pt_BR'>, never>>
type Case111 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_BR': RegExp; 0: readonly [7]; [tag]: symbol }, 'cy'>, never>>
type Case112 = Expect<Equal<BaseKeys<{ 'title_en_gb_BR': { length: number }; '_id_pt_BR': Date | null | undefined; 'wall_text_en_': unknown }, 'e'>, never>>
type Case113 = Expect<Equal<BaseKeys<{ readonly '_en': [string, number]; 'title_en_en'?: symbol; 'title_en': (number | undefined)[] }, 'en' | 'cy'>, '' | 'title_en' | 'title'>>
type Case114 = Expect<Equal<BaseKeys<{ 'title__en_': readonly number[]; 'title_en_gb_pt_BR': (id: number) => string; 'title': string | null }, 'en'>, never>>
type Case115 = Expect<Equal<BaseKeys<{ '_en': (id: number) => string; readonly 'title_en_en': boolean; 12: null; 0?: { id: number } }, 'pt_BR' | 'cy'>, never>>
type Case116 = Expect<Equal<BaseKeys<{ 'length_cy': string; readonly '_cy'?: Date | null | undefined; 'wall_texten'?: 0; 12?: [string, number] }, 'en'>, never>>
type Case117 = Expect<Equal<BaseKeys<{ readonly 'title_en': unknown; 'en_title_en': (id: number) => string; 'length_en_': number | undefined }, 'e' | 'cy'>, never>>
type Case118 = Expect<Equal<BaseKeys<{ 'a_b_c_en': { readonly at?: string }; readonly 'a_b_c_en_'?: readonly [7]; 'wall_text_en_': 'Oban' }, 'pt_BR' | 'en'>, 'a_b_c'>>
type Case119 = Expect<Equal<BaseKeys<{ 'en-en'?: Promise<string>; readonly 'title_en_gb_cy': true; 'en_en_': { length: number }; 1: { id: number } }, 'pt_BR'>, never>>
type Case120 = Expect<Equal<BaseKeys<Entry8, 'e'>, never>>
type Case121 = Expect<Equal<BaseKeys<{ 'en_title_pt_BR': readonly [7]; readonly 'titleen': unknown; 'title_pt_BR': () => void; 1: undefined; 12?: 'day' | 'night' }, 'en'>, never>>
type Case122 = Expect<Equal<BaseKeys<{ 'wall_text_en': boolean; '_id_en': string | number; readonly '_iden'?: (id: number) => string; 0: null; 1: [string, number] }, 'e'>, never>>
type Case123 = Expect<Equal<BaseKeys<{ readonly 'title_en_en_': string | string[]; readonly 'en_titleen': string | null; '_id_e'?: { readonly at?: string } }, 'en' | 'cy'>, never>>
type Case124 = Expect<Equal<BaseKeys<Entry9, 'e' | 'cy'>, never>>
type Case125 = Expect<Equal<BaseKeys<Entry10, 'cy'>, never>>
type Case126 = Expect<Equal<BaseKeys<{ 'title__eng'?: boolean; 'a_b_cen': any; 'title_BR': { readonly at?: string }; [tag]?: Map<string, number> }, 'e'>, never>>
type Case127 = Expect<Equal<BaseKeys<{ 'en_title_EN'?: string[]; 'title__cy': never; 'title_enen': [string, number]; readonly [tag]: Date | null | undefined }, 'e'>, never>>
type Case128 = Expect<Equal<BaseKeys<{ readonly 'en-en'?: RegExp; 'length_en_'?: 'day' | 'night'; 'wall_texten': readonly [7]; [tag]: Promise<string>; readonly 1: [] }, 'e' | 'cy'>, never>>
