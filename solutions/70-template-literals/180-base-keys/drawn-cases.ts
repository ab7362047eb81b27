// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5d1bb2c17c35
import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Entry { readonly '_id_en': null }
interface Entry2 { 1: (id: number) => string; 12: 7 }
declare const tag: unique symbol
interface Entry3 { 'en_title_en_': any; 'title_': string | number }
interface Entry4 { 'wall_text_EN': null; readonly '_id_en': bigint }
interface Entry5 { 'length-en'?: null; 'a_b_c_e': () => void; 'title_e': undefined }
interface Entry6 { 'title_en_BR'?: false; 'length_en_': RegExp; readonly 'a_b_c_en': never }
interface Entry7 { 'en_e'?: { length: number }; readonly 'title': never; 'en_BR': false }
declare const mark: unique symbol
interface Entry8 { 'title_en_gb_EN': Date; 0: []; [tag]?: Promise<string> }
interface Entry9 { 'title_en_': []; 'en_title_EN': any; 'en': { readonly at?: string }; readonly 0?: 'day' | 'night' }
interface Entry10 { readonly 'title_EN': Date; '_en': 'Oban'; 'title_en_en_': 'day' | 'night'; readonly 1?: () => void }
interface Entry11 { readonly 'title__en'?: string; [mark]: string | number; 1: '' }
interface Entry12 { 'en_eng': readonly number[]; '_cy': unknown; 'en_titleen': any; [tag]?: readonly [7] }
interface Entry13 { readonly 'title': { name: string; message: string }; readonly 'wall_text-en': { length: number }; readonly 'title__en': 7; 12: 0; 1: Map<string, number> }

type Case1 = Expect<Equal<BaseKeys<{}, 'e'>, never>>
type Case2 = Expect<Equal<BaseKeys<{}, 'cy'>, never>>
type Case3 = Expect<Equal<BaseKeys<{}, 'en'>, never>>
type Case4 = Expect<Equal<BaseKeys<{}, 'pt_BR'>, never>>
type Case5 = Expect<Equal<BaseKeys<{ '_en': null }, 'en'>, ''>>
type Case6 = Expect<Equal<BaseKeys<{ 'a_b_c_en': never }, 'en'>, 'a_b_c'>>
type Case7 = Expect<Equal<BaseKeys<{ 'length_BR': never }, 'e'>, never>>
type Case8 = Expect<Equal<BaseKeys<{ '_cy': never }, 'e' | 'cy'>, ''>>
type Case9 = Expect<Equal<BaseKeys<{ '_e': number }, 'e' | 'en'>, ''>>
type Case10 = Expect<Equal<BaseKeys<{ 12?: symbol; 1?: '' }, 'pt_BR'>, never>>
type Case11 = Expect<Equal<BaseKeys<{ 'a_b_c_EN'?: Date }, 'cy' | 'e'>, never>>
type Case12 = Expect<Equal<BaseKeys<{ 0: 0; 1: readonly [7] }, 'cy' | 'e'>, never>>
type Case13 = Expect<Equal<BaseKeys<{ readonly '_pt_BR'?: true }, 'en' | 'cy'>, never>>
type Case14 = Expect<Equal<BaseKeys<{ readonly 'length'?: [] }, 'pt_BR' | 'e'>, never>>
type Case15 = Expect<Equal<BaseKeys<{ readonly 'title__en': any }, 'en' | 'cy'>, 'title_'>>
type Case16 = Expect<Equal<BaseKeys<{ readonly 'title_en_en': string[] }, 'en'>, 'title_en'>>
type Case17 = Expect<Equal<BaseKeys<{ '_eng'?: RegExp; 0: number }, 'en' | 'cy'>, never>>
type Case18 = Expect<Equal<BaseKeys<{ 'title_en_': number; 12: string }, 'pt_BR'>, never>>
type Case19 = Expect<Equal<BaseKeys<{ readonly 'en_title-en'?: () => void }, 'e'>, never>>
type Case20 = Expect<Equal<BaseKeys<{ readonly '_en': unknown; 0: string[] }, 'e'>, never>>
type Case21 = Expect<Equal<BaseKeys<{ 'title_en'?: []; 'lengthen': never }, 'pt_BR'>, never>>
type Case22 = Expect<Equal<BaseKeys<{ 'title_en': RegExp; '_id_BR'?: [] }, 'en' | 'e'>, 'title'>>
type Case23 = Expect<Equal<BaseKeys<{ 'x': unknown; 'title_e': Date }, 'pt_BR' | 'en'>, never>>
type Case24 = Expect<Equal<BaseKeys<{ 'x': false; 'en_title_en': true }, 'pt_BR' | 'e'>, never>>
type Case25 = Expect<Equal<BaseKeys<{ readonly 'title_cy'?: 7; 0: undefined }, 'pt_BR'>, never>>
type Case26 = Expect<Equal<BaseKeys<{ '-en': unknown; 'title__pt_BR': undefined }, 'en'>, never>>
type Case27 = Expect<Equal<BaseKeys<{ 12?: string | null; 0: string | number }, 'pt_BR'>, never>>
type Case28 = Expect<Equal<BaseKeys<{ 'a_b_c_en': boolean; 'length_pt_BR': 'Oban' }, 'e'>, never>>
type Case29 = Expect<Equal<BaseKeys<{ 'en_en': null; 'a_b_c': 0; 12: 7 }, 'pt_BR' | 'cy'>, never>>
type Case30 = Expect<Equal<BaseKeys<{ 'title_en_en'?: ''; 'wall_text_e'?: 'Oban' }, 'cy'>, never>>
type Case31 = Expect<Equal<BaseKeys<{ 'wall_text': 0; '_id_cy': 'day' | 'night' }, 'pt_BR'>, never>>
type Case32 = Expect<Equal<BaseKeys<{ readonly '_e'?: null; 'a_b_c': { id: number } }, 'e'>, ''>>
type Case33 = Expect<Equal<BaseKeys<Entry, 'e'>, never>>
type Case34 = Expect<Equal<BaseKeys<{ 'en': 0; 1: number | undefined; readonly 0: [] }, 'e'>, never>>
type Case35 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_en': 0; 0: string }, 'e' | 'en'>, 'title_en_gb'>>
type Case36 = Expect<Equal<BaseKeys<{ readonly 'en_title_e': string | null }, 'pt_BR' | 'cy'>, never>>
type Case37 = Expect<Equal<BaseKeys<{ readonly 'wall_text_EN'?: any; 12?: () => void }, 'cy'>, never>>
type Case38 = Expect<Equal<BaseKeys<{ 'en-en'?: true; 'title_eng'?: { length: number } }, 'e'>, never>>
type Case39 = Expect<Equal<BaseKeys<{ 'length_eng': { id: number }; readonly 12: null }, 'en'>, never>>
type Case40 = Expect<Equal<BaseKeys<{ 'title__BR': never; 'en_title-en': never }, 'cy' | 'en'>, never>>
type Case41 = Expect<Equal<BaseKeys<{ 'title__BR'?: never; '_id_BR'?: any; 'title_': 0 }, 'e'>, never>>
type Case42 = Expect<Equal<BaseKeys<{ 'en_e': string | number; 'title_en_en_': false }, 'pt_BR'>, never>>
type Case43 = Expect<Equal<BaseKeys<{ 'lengthen': 'Oban'; 'title_e': string[] }, 'en' | 'pt_BR'>, never>>
type Case44 = Expect<Equal<BaseKeys<{ 'wall_texten': unknown; 12: [string, number] }, 'cy' | 'e'>, never>>
type Case45 = Expect<Equal<BaseKeys<{ 'title__eng': (number | undefined)[]; 12: 0 }, 'pt_BR' | 'e'>, never>>
type Case46 = Expect<Equal<BaseKeys<{ 'en_en': () => void; 1: (id: number) => string }, 'cy' | 'pt_BR'>, never>>
type Case47 = Expect<Equal<BaseKeys<{ '_id_eng': 'Oban'; '_id_en'?: string | string[] }, 'pt_BR' | 'en'>, '_id'>>
type Case48 = Expect<Equal<BaseKeys<{ '_id_pt_BR': Map<string, number>; readonly 'en_cy': RegExp }, 'e'>, never>>
type Case49 = Expect<Equal<BaseKeys<{ '_id_cy'?: never; 1?: bigint; readonly 12: symbol }, 'e' | 'pt_BR'>, never>>
type Case50 = Expect<Equal<BaseKeys<{ readonly 'en_title_en'?: never; '_id_cy': unknown }, 'pt_BR' | 'cy'>, '_id'>>
type Case51 = Expect<Equal<BaseKeys<Entry2, 'e' | 'en'>, never>>
type Case52 = Expect<Equal<BaseKeys<{ 'en_title_en': string[]; 'en_BR': unknown; 'en'?: readonly [7] }, 'e'>, never>>
type Case53 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_en': any; 'length-en': Date | null | undefined }, 'en'>, 'a_b_c'>>
type Case54 = Expect<Equal<BaseKeys<{ '_en'?: Promise<string>; '_en_'?: any; readonly 'en_en': any }, 'pt_BR'>, never>>
type Case55 = Expect<Equal<BaseKeys<{ readonly 'en_EN': Date; readonly 'en_title_cy': Promise<string> }, 'en'>, never>>
type Case56 = Expect<Equal<BaseKeys<{ 'a_b_c_en'?: string | string[]; 12: { length: number } }, 'pt_BR' | 'cy'>, never>>
type Case57 = Expect<Equal<BaseKeys<{ 'length_EN': string | null; '_id-en'?: string; 'enen'?: never }, 'pt_BR'>, never>>
type Case58 = Expect<Equal<BaseKeys<{ 'title_en_en': undefined; 'en-en': 7; 1: Date | null | undefined }, 'en'>, 'title_en'>>
type Case59 = Expect<Equal<BaseKeys<{ 'title_en_gb_en_': (id: number) => string; readonly '_BR': never }, 'en'>, never>>
type Case60 = Expect<Equal<BaseKeys<{ '_cy': readonly [7]; 'title__EN': null; 0?: null; 12?: true }, 'e' | 'en'>, never>>
type Case61 = Expect<Equal<BaseKeys<{ 'title_EN': any; 'length_e': []; 'title_': [string, number] }, 'cy' | 'en'>, never>>
type Case62 = Expect<Equal<BaseKeys<{ readonly 'title_en_': bigint; 'length_e'?: any; 'a_b_c-en'?: false }, 'en'>, never>>
type Case63 = Expect<Equal<BaseKeys<{ 'wall_text_en'?: undefined; readonly 'length_en': boolean }, 'en' | 'pt_BR'>, 'wall_text' | 'length'>>
type Case64 = Expect<Equal<BaseKeys<{ [tag]: undefined; 12: 'Oban' }, 'en' | 'e'>, never>>
type Case65 = Expect<Equal<BaseKeys<Entry3, 'e'>, never>>
type Case66 = Expect<Equal<BaseKeys<{ '_id_BR': { readonly at?: string }; readonly '_id_EN'?: { id: number } }, 'e'>, never>>
type Case67 = Expect<Equal<BaseKeys<{ 'a_b_c-en': readonly [7]; 'title__en': [string, number]; 0: number }, 'pt_BR'>, never>>
type Case68 = Expect<Equal<BaseKeys<{ 'a_b_c_eng'?: never; readonly 'en_pt_BR': never; 'en_en': undefined }, 'pt_BR'>, 'en'>>
type Case69 = Expect<Equal<BaseKeys<{ 'en_title'?: true; 'title_en_pt_BR': never; readonly '_EN'?: any }, 'en' | 'e'>, never>>
type Case70 = Expect<Equal<BaseKeys<{ '_cy': (id: number) => string; 0: string | number; 12: () => void }, 'en' | 'cy'>, ''>>
type Case71 = Expect<Equal<BaseKeys<{ '_id_e'?: never; readonly 'wall_text-en': 7; 'en_BR'?: number | undefined }, 'cy'>, never>>
type Case72 = Expect<Equal<BaseKeys<{ '_id': Promise<string>; 'title_en_gb_en_': { name: string; message: string } }, 'e'>, never>>
type Case73 = Expect<Equal<BaseKeys<{ '_id_en': bigint; '_id_eng'?: string | string[]; 'wall_text_en': unknown }, 'pt_BR'>, never>>
type Case74 = Expect<Equal<BaseKeys<{ 'en-en': 0; readonly 'a_b_c_pt_BR': string[]; 'title_en_gb-en': never }, 'e' | 'cy'>, never>>
type Case75 = Expect<Equal<BaseKeys<{ 'title': number | undefined; readonly 'en'?: () => void; '_en_': boolean }, 'pt_BR'>, never>>
type Case76 = Expect<Equal<BaseKeys<{ '-en'?: any; 'title_en_en': Map<string, number>; readonly 1: readonly number[] }, 'e'>, never>>
type Case77 = Expect<Equal<BaseKeys<{ '_BR': string | null; 0: bigint; readonly 1: { name: string; message: string } }, 'cy'>, never>>
type Case78 = Expect<Equal<BaseKeys<{ 'title_-en'?: string | number; readonly 'length_eng'?: any; 'a_b_c_cy'?: number }, 'e'>, never>>
type Case79 = Expect<Equal<BaseKeys<{ 'wall_text_eng'?: true; 'en_en': 'day' | 'night'; 'title__en'?: unknown }, 'en' | 'cy'>, 'en' | 'title_'>>
type Case80 = Expect<Equal<BaseKeys<{ 'a_b_c_en': string | number; 'en_title_pt_BR'?: string[]; readonly 'en_en': any }, 'cy'>, never>>
type Case81 = Expect<Equal<BaseKeys<Entry4, 'en' | 'pt_BR'>, '_id'>>
type Case82 = Expect<Equal<BaseKeys<{ '_eng'?: Date | null | undefined; readonly 'title__pt_BR': readonly [7] }, 'pt_BR' | 'e'>, 'title_'>>
type Case83 = Expect<Equal<BaseKeys<{ 'title_BR'?: unknown; '_en_'?: string | null; 'length_e': unknown; 1: Date }, 'cy' | 'e'>, 'length'>>
type Case84 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_e': Promise<string>; 'title_en_gb_en_': readonly number[]; 1?: '' }, 'e'>, 'a_b_c'>>
type Case85 = Expect<Equal<BaseKeys<{ 'title_en_gb_en_': number | undefined; 'a_b_c_e': { name: string; message: string } }, 'e'>, 'a_b_c'>>
type Case86 = Expect<Equal<BaseKeys<{ 'title_en_EN'?: symbol; readonly '_id_e': { length: number }; '_en': { id: number } }, 'cy'>, never>>
type Case87 = Expect<Equal<BaseKeys<{ 'title-en': [string, number]; readonly 'title_en_en'?: Date; 'en_title_en': undefined }, 'e'>, never>>
type Case88 = Expect<Equal<BaseKeys<{ '_eng': never; '_pt_BR': { id: number }; 'en_title-en': { readonly at?: string } }, 'cy' | 'e'>, never>>
type Case89 = Expect<Equal<BaseKeys<{ 'titleen': 'day' | 'night'; 'en_title_BR': { length: number }; readonly 0: readonly [7] }, 'cy'>, never>>
type Case90 = Expect<Equal<BaseKeys<{ 'title_enen'?: unknown; 1: null; [tag]?: 'day' | 'night' }, 'e'>, never>>
type Case91 = Expect<Equal<BaseKeys<{ '_cy'?: unknown; 'en_title_eng': readonly [7]; 'title_en_gben': undefined; 12?: null }, 'e' | 'en'>, never>>
type Case92 = Expect<Equal<BaseKeys<{ readonly 'en': readonly number[]; 'length_en': number; readonly 'a_b_c_BR': undefined }, 'cy' | 'e'>, never>>
type Case93 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_cy'?: unknown; readonly 'en': () => void; readonly 'length_pt_BR': () => void }, 'e'>, never>>
type Case94 = Expect<Equal<BaseKeys<Entry5, 'en' | 'cy'>, never>>
type Case95 = Expect<Equal<BaseKeys<Entry6, 'e'>, never>>
type Case96 = Expect<Equal<BaseKeys<{ '_EN': () => void; 'title_en': () => void; 'title_en_gb_e': unknown; 12: string | string[] }, 'pt_BR'>, never>>
type Case97 = Expect<Equal<BaseKeys<{ 'a_b_c_EN': string; 'title_en_gb_eng'?: Promise<string>; 12: 7; readonly 1: string[] }, 'pt_BR' | 'en'>, never>>
type Case98 = Expect<Equal<BaseKeys<{ 'title_en_gb_BR'?: Map<string, number>; 'title_en_eng'?: never; 'title_-en': boolean }, 'pt_BR' | 'cy'>, never>>
type Case99 = Expect<Equal<BaseKeys<{ 'title_enen': { id: number }; readonly 'en_title-en'?: number | undefined; 'wall_text_eng': string }, 'en'>, never>>
type Case100 = Expect<Equal<BaseKeys<{ 'title_en_gb_BR': { length: number }; '_id_pt_BR': Date | null | undefined; 'wall_text_en_': unknown }, 'e'>, never>>
type Case101 = Expect<Equal<BaseKeys<{ 'title_pt_BR': number | undefined; 'a_b_c_EN'?: { length: number }; '_iden': (number | undefined)[] }, 'en'>, never>>
type Case102 = Expect<Equal<BaseKeys<{ readonly '_en': [string, number]; 'title_en_en'?: symbol; 'title_en': (number | undefined)[] }, 'en' | 'cy'>, '' | 'title_en' | 'title'>>
type Case103 = Expect<Equal<BaseKeys<Entry7, 'pt_BR' | 'e'>, 'en'>>
type Case104 = Expect<Equal<BaseKeys<{ 'title__en_': readonly number[]; 'title_en_gb_pt_BR': (id: number) => string; 'title': string | null }, 'en'>, never>>
type Case105 = Expect<Equal<BaseKeys<{ [mark]: string[]; readonly 12?: { readonly at?: string } }, 'pt_BR' | 'cy'>, never>>
type Case106 = Expect<Equal<BaseKeys<{ 'length_cy': string; readonly '_cy'?: Date | null | undefined; 'wall_texten'?: 0; 12?: [string, number] }, 'en'>, never>>
type Case107 = Expect<Equal<BaseKeys<{ 'en-en'?: undefined; 'en_title_EN': string | null; [mark]: false }, 'e' | 'en'>, never>>
type Case108 = Expect<Equal<BaseKeys<{ readonly 'en_cy': Promise<string>; 'length_EN': Date | null | undefined; readonly 'wall_text_BR': null }, 'pt_BR'>, never>>
type Case109 = Expect<Equal<BaseKeys<{ 'title_en_': { id: number }; 'wall_text_en_'?: (id: number) => string; readonly 12?: number | undefined }, 'pt_BR'>, never>>
type Case110 = Expect<Equal<BaseKeys<{ 'title_en_en'?: { readonly at?: string }; readonly 'a_b_c_e': undefined; readonly 'length'?: Map<string, number> }, 'en'>, 'title_en'>>
type Case111 = Expect<Equal<BaseKeys<Entry8, 'pt_BR'>, never>>
type Case112 = Expect<Equal<BaseKeys<{ 'title_en_eng': string | number; readonly 'title_en_cy'?: bigint; readonly 'title_EN'?: (number | undefined)[] }, 'pt_BR'>, never>>
type Case113 = Expect<Equal<BaseKeys<{ '_eng': any; 'title_en_gb_cy': (id: number) => string; 0?: undefined; [mark]: [] }, 'en'>, never>>
type Case114 = Expect<Equal<BaseKeys<{ '_en'?: { name: string; message: string }; 'title__en'?: undefined; readonly 'title_en'?: Date | null | undefined }, 'pt_BR'>, never>>
type Case115 = Expect<Equal<BaseKeys<Entry9, 'e'>, never>>
type Case116 = Expect<Equal<BaseKeys<Entry10, 'cy'>, never>>
type Case117 = Expect<Equal<BaseKeys<{ 'en-en'?: boolean; 'a_b_cen'?: 'day' | 'night'; readonly '_id_en_'?: any; readonly 0: string | null; 12: boolean }, 'pt_BR' | 'e'>, never>>
type Case118 = Expect<Equal<BaseKeys<{ 'title_en_gb': [string, number]; 'title_-en': never; [tag]: { length: number } }, 'pt_BR' | 'en'>, never>>
type Case119 = Expect<Equal<BaseKeys<{ 'wall_text_en': boolean; '_id_en': string | number; readonly '_iden'?: (id: number) => string; 0: null; 1: [string, number] }, 'e'>, never>>
type Case120 = Expect<Equal<BaseKeys<Entry11, 'e' | 'cy'>, never>>
type Case121 = Expect<Equal<BaseKeys<{ 'en_e'?: null; 'a_b_c_EN'?: RegExp; 'title_'?: string | number; [tag]: (id: number) => string }, 'en'>, never>>
type Case122 = Expect<Equal<BaseKeys<{ 'en-en'?: Promise<string>; readonly 'title_en_gb_cy': true; 'en_en_': { name: string; message: string }; 1: { readonly at?: string } }, 'pt_BR'>, never>>
type Case123 = Expect<Equal<BaseKeys<{ 'title_-en'?: { readonly at?: string }; '_id_BR'?: true; readonly 'en-en': (id: number) => string; 1: () => void; 0?: (number | undefined)[] }, 'en'>, never>>
type Case124 = Expect<Equal<BaseKeys<Entry12, 'e' | 'pt_BR'>, never>>
type Case125 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_en': string[]; 'length_en': Date | null | undefined; readonly [tag]: string | string[] }, 'cy' | 'pt_BR'>, never>>
type Case126 = Expect<Equal<BaseKeys<Entry13, 'e'>, never>>
type Case127 = Expect<Equal<BaseKeys<{ readonly 'length_en'?: Map<string, number>; '_en': symbol; 'length': { name: string; message: string }; readonly 0: readonly [7]; [mark]: Date }, 'cy'>, never>>
