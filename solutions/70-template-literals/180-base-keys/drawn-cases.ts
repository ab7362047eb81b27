// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. de17f12aae3b
import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Entry { 'title_': ''; 12: string | number }
interface Entry2 { readonly 0: bigint; 12: number | undefined }
interface Entry3 { 'title_cy': readonly [7]; 12: () => void; 1?: 7 }
declare const tag: unique symbol
interface Entry4 { 'title_en'?: RegExp; 'en_title_en': string[] }
declare const mark: unique symbol
interface Entry5 { [tag]?: symbol; 1: false }
interface Entry6 { 'a_b_c_BR': 'Oban'; 'a_b_c_EN': 0; 'en-en': readonly number[] }
interface Entry7 { 'enen': Promise<string>; readonly 'title_en_cy'?: { id: number } }
interface Entry8 { readonly 'en_titleen': []; readonly 'wall_text_BR'?: true; 'en_cy': Date }
interface Entry9 { '_id_EN': undefined; 'en_e': (number | undefined)[]; readonly 'lengthen'?: '' }
interface Entry10 { '_id_en': ''; readonly 'title_en_en': number; 'wall_text_en': string }
interface Entry11 { 'en_EN': () => void; [mark]: null; 1?: '' }
interface Entry12 { readonly 'en_title_en_'?: Promise<string>; 'title_en_gben'?: null; 'title_en_en_': () => void }
interface Entry13 { 'wall_text_en'?: bigint; readonly 'title_en_en': []; readonly 'lengthen': { id: number }; 0?: 'day' | 'night'; 1: Date | null | undefined }

type Case1 = Expect<Equal<BaseKeys<{}, 'e'>, never>>
type Case2 = Expect<Equal<BaseKeys<{}, 'cy'>, never>>
type Case3 = Expect<Equal<BaseKeys<{ 'en_en_': RegExp }, 'en' | 'cy'>, never>>
type Case4 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': symbol }, 'e'>, never>>
type Case5 = Expect<Equal<BaseKeys<{ 'wall_text_EN'?: 7 }, 'e' | 'cy'>, never>>
type Case6 = Expect<Equal<BaseKeys<{ readonly 'title_en'?: Date }, 'cy'>, never>>
type Case7 = Expect<Equal<BaseKeys<{ 'title-en'?: bigint }, 'en' | 'pt_BR'>, never>>
type Case8 = Expect<Equal<BaseKeys<{ 12: 0; 1?: Promise<string> }, 'pt_BR'>, never>>
type Case9 = Expect<Equal<BaseKeys<{ '_id_cy': 0; 'en': { id: number } }, 'cy'>, '_id'>>
type Case10 = Expect<Equal<BaseKeys<{ 'title__eng': undefined; 12: false }, 'cy'>, never>>
type Case11 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': number }, 'en' | 'pt_BR'>, 'title_en_gb'>>
type Case12 = Expect<Equal<BaseKeys<{ 'title__e': []; readonly 0: boolean }, 'en'>, never>>
type Case13 = Expect<Equal<BaseKeys<{ 0: readonly [7]; 1: undefined }, 'e' | 'cy'>, never>>
type Case14 = Expect<Equal<BaseKeys<{ readonly '_iden'?: () => void }, 'cy' | 'e'>, never>>
type Case15 = Expect<Equal<BaseKeys<{ 'length_eng': 'day' | 'night' }, 'en' | 'cy'>, never>>
type Case16 = Expect<Equal<BaseKeys<{ readonly 'title_en_gb_BR': null }, 'e' | 'en'>, never>>
type Case17 = Expect<Equal<BaseKeys<{ 12?: Date | null | undefined }, 'pt_BR' | 'en'>, never>>
type Case18 = Expect<Equal<BaseKeys<{ 'a_b_c_en': () => void; 0: string | null }, 'e'>, never>>
type Case19 = Expect<Equal<BaseKeys<{ 0: (number | undefined)[]; 12: 0 }, 'en' | 'cy'>, never>>
type Case20 = Expect<Equal<BaseKeys<{ 'length_en_': bigint; '_id_BR': undefined }, 'e'>, never>>
type Case21 = Expect<Equal<BaseKeys<{ 'wall_text_e': (number | undefined)[] }, 'pt_BR'>, never>>
type Case22 = Expect<Equal<BaseKeys<{ 1: (id: number) => string; 12: string }, 'pt_BR'>, never>>
type Case23 = Expect<Equal<BaseKeys<{ readonly 'length_en'?: number | undefined }, 'en'>, 'length'>>
type Case24 = Expect<Equal<BaseKeys<{ 'en_BR': Date; '_id_e': { length: number } }, 'cy'>, never>>
type Case25 = Expect<Equal<BaseKeys<{ 'length_pt_BR': 0; readonly 'en_cy': string }, 'e'>, never>>
type Case26 = Expect<Equal<BaseKeys<{ 'wall_text_en_'?: 'Oban'; 'wall_text': Date }, 'e'>, never>>
type Case27 = Expect<Equal<BaseKeys<{ readonly 'en_title_cy'?: number | undefined }, 'e'>, never>>
type Case28 = Expect<Equal<BaseKeys<{ 'a_b_c_en'?: Date; 'title_-en'?: true }, 'e' | 'cy'>, never>>
type Case29 = Expect<Equal<BaseKeys<{ 'a_b_c_pt_BR': null; 'en': number | undefined }, 'cy'>, never>>
type Case30 = Expect<Equal<BaseKeys<{ readonly 'en_title_pt_BR'?: string | string[] }, 'en'>, never>>
type Case31 = Expect<Equal<BaseKeys<{ '_id_eng': false; 0?: string | null; 1?: RegExp }, 'e'>, never>>
type Case32 = Expect<Equal<BaseKeys<{ '_id'?: string; 'title_pt_BR': () => void }, 'e' | 'cy'>, never>>
type Case33 = Expect<Equal<BaseKeys<{ readonly 'length_EN': 7; 'title_en_gb_en_': Date }, 'e'>, never>>
type Case34 = Expect<Equal<BaseKeys<{ 'title_en_e'?: false; 'en_pt_BR'?: Date }, 'pt_BR' | 'en'>, 'en'>>
type Case35 = Expect<Equal<BaseKeys<{ 'en_eng': readonly [7]; 'lengthen': RegExp }, 'e' | 'pt_BR'>, never>>
type Case36 = Expect<Equal<BaseKeys<{ 'wall_text_en': null; 'a_b_c_pt_BR': 'day' | 'night' }, 'e'>, never>>
type Case37 = Expect<Equal<BaseKeys<{ 'en': { length: number }; 'a_b_c': readonly number[] }, 'cy'>, never>>
type Case38 = Expect<Equal<BaseKeys<{ readonly 'title_cy'?: string | null; 0: undefined }, 'pt_BR'>, never>>
type Case39 = Expect<Equal<BaseKeys<{ 'en_title_BR'?: true; 'title_en_gb_eng'?: readonly [7] }, 'e'>, never>>
type Case40 = Expect<Equal<BaseKeys<{ 'title__en': string[]; readonly 'length_cy': RegExp }, 'pt_BR'>, never>>
type Case41 = Expect<Equal<BaseKeys<{ 'title_en_gb_en': (id: number) => string; 1: bigint }, 'pt_BR'>, never>>
type Case42 = Expect<Equal<BaseKeys<Entry, 'e'>, never>>
type Case43 = Expect<Equal<BaseKeys<{ 'a_b_c_cy'?: (id: number) => string; 'a_b_c-en'?: symbol }, 'e'>, never>>
type Case44 = Expect<Equal<BaseKeys<{ 'en-en': [string, number]; 'title__pt_BR': '' }, 'pt_BR' | 'en'>, 'title_'>>
type Case45 = Expect<Equal<BaseKeys<{ 'wall_text': readonly [7]; 'en_title_e': bigint }, 'pt_BR' | 'en'>, never>>
type Case46 = Expect<Equal<BaseKeys<{ readonly 'title_en-en': []; '_id_EN'?: { length: number } }, 'en'>, never>>
type Case47 = Expect<Equal<BaseKeys<{ 'a_b_cen': Map<string, number>; 12: [string, number] }, 'cy' | 'e'>, never>>
type Case48 = Expect<Equal<BaseKeys<{ 'en_title_eng': bigint; readonly 12: Promise<string> }, 'en' | 'cy'>, never>>
type Case49 = Expect<Equal<BaseKeys<{ 'title_en_eng': 'day' | 'night'; 'title_eng': { id: number } }, 'e'>, never>>
type Case50 = Expect<Equal<BaseKeys<{ readonly 'title_en_BR'?: []; 'title_en_gb_en': string | null }, 'cy'>, never>>
type Case51 = Expect<Equal<BaseKeys<{ '_id_eng': Date; 'title_en_pt_BR': null; 'en-en': symbol }, 'cy' | 'e'>, never>>
type Case52 = Expect<Equal<BaseKeys<{ 'a_b_c_BR'?: Date | null | undefined; '_id_en'?: symbol }, 'en' | 'cy'>, '_id'>>
type Case53 = Expect<Equal<BaseKeys<{ 'length': []; 'en_EN': { id: number }; readonly '_id_BR': false }, 'e'>, never>>
type Case54 = Expect<Equal<BaseKeys<{ 'length-en'?: string | string[]; 'length_e': string | string[] }, 'en'>, never>>
type Case55 = Expect<Equal<BaseKeys<{ 'length_eng'?: boolean; 'en-en'?: (number | undefined)[] }, 'e' | 'en'>, never>>
type Case56 = Expect<Equal<BaseKeys<{ 'title_BR': string; 'en_title_eng': null; 'en_en'?: true }, 'en' | 'e'>, 'en'>>
type Case57 = Expect<Equal<BaseKeys<{ 'title_cy': false; 'title_en_gb': null; 1?: 'day' | 'night' }, 'pt_BR'>, never>>
type Case58 = Expect<Equal<BaseKeys<Entry2, 'e'>, never>>
type Case59 = Expect<Equal<BaseKeys<{ 'title_en_'?: Map<string, number>; 'a_b_c_eng'?: number; 0: number }, 'e'>, never>>
type Case60 = Expect<Equal<BaseKeys<{ 'title_en_BR'?: string[]; 12: string | string[]; readonly 0: [] }, 'pt_BR'>, never>>
type Case61 = Expect<Equal<BaseKeys<{ 'title_en-en': boolean; 'a_b_c_en': readonly number[]; 0: number }, 'pt_BR'>, never>>
type Case62 = Expect<Equal<BaseKeys<{ 'length_BR'?: { length: number }; 'title_en_gb_BR'?: string | number }, 'en'>, never>>
type Case63 = Expect<Equal<BaseKeys<{ readonly 'en_titleen': null; 'title__en_'?: 7; 'length_pt_BR': false }, 'cy'>, never>>
type Case64 = Expect<Equal<BaseKeys<{ 'en_title-en': bigint; 'en_EN'?: 7; readonly '_id': 'day' | 'night' }, 'pt_BR'>, never>>
type Case65 = Expect<Equal<BaseKeys<{ readonly 'en-en'?: true; readonly 'en_title': null; 12: { id: number } }, 'en'>, never>>
type Case66 = Expect<Equal<BaseKeys<{ readonly 'wall_text_en': false; readonly 'title_en_gb_en': '' }, 'pt_BR' | 'e'>, never>>
type Case67 = Expect<Equal<BaseKeys<{ 'enen': true; 'title_en-en': string; 'en_titleen': string | null }, 'en' | 'cy'>, never>>
type Case68 = Expect<Equal<BaseKeys<{ 'title_eng'?: string | string[]; 'length_en'?: bigint; 0?: readonly [7] }, 'en'>, 'length'>>
type Case69 = Expect<Equal<BaseKeys<Entry3, 'pt_BR'>, never>>
type Case70 = Expect<Equal<BaseKeys<{ '_id_EN': number; readonly 'title_en_gb_eng': string | string[] }, 'pt_BR' | 'en'>, never>>
type Case71 = Expect<Equal<BaseKeys<{ 'title__BR': string; 'title_en_gben'?: null; 'a_b_c_e': { length: number } }, 'cy'>, never>>
type Case72 = Expect<Equal<BaseKeys<{ 12: Date; readonly [tag]: [string, number] }, 'cy'>, never>>
type Case73 = Expect<Equal<BaseKeys<Entry4, 'cy' | 'pt_BR'>, never>>
type Case74 = Expect<Equal<BaseKeys<{ readonly '_id_pt_BR': 'Oban'; 1: (number | undefined)[]; 0: () => void }, 'en' | 'cy'>, never>>
type Case75 = Expect<Equal<BaseKeys<{ readonly 'title_en_en': string | number; 'en_titleen': Map<string, number> }, 'pt_BR'>, never>>
type Case76 = Expect<Equal<BaseKeys<{ readonly 12: { id: number }; [mark]: boolean }, 'cy'>, never>>
type Case77 = Expect<Equal<BaseKeys<{ 'a_b_c_e': string | null; readonly 'title_en_eng': Map<string, number> }, 'pt_BR' | 'e'>, 'a_b_c'>>
type Case78 = Expect<Equal<BaseKeys<{ 'title_en': Date; 'title_en_gb_en_': string[]; 'title_en_gb_cy': string[] }, 'en' | 'e'>, 'title'>>
type Case79 = Expect<Equal<BaseKeys<{ 'wall_text_eng'?: undefined; 'wall_text': () => void; 'length_en': string | null }, 'cy'>, never>>
type Case80 = Expect<Equal<BaseKeys<{ 'wall_texten': (id: number) => string; 0: RegExp; readonly 12?: readonly number[] }, 'e'>, never>>
type Case81 = Expect<Equal<BaseKeys<{ readonly 'en_e': []; readonly 12: readonly number[]; 1: { readonly at?: string } }, 'en'>, never>>
type Case82 = Expect<Equal<BaseKeys<{ 'length_e': 0; '_id-en': undefined; [tag]: null }, 'cy'>, never>>
type Case83 = Expect<Equal<BaseKeys<{ readonly 'title_e': number; 'a_b_c_BR': ''; 'title__en': (id: number) => string }, 'pt_BR'>, never>>
type Case84 = Expect<Equal<BaseKeys<{ 'en_cy': [string, number]; readonly 'title__cy': readonly [7]; 0?: () => void; 1: [] }, 'e'>, never>>
type Case85 = Expect<Equal<BaseKeys<{ '_id_cy': () => void; readonly 'wall_text-en'?: RegExp; readonly 1: 'Oban' }, 'cy' | 'pt_BR'>, '_id'>>
type Case86 = Expect<Equal<BaseKeys<{ 'en_title_en_': true; readonly '_iden': 7; readonly 'en_titleen'?: 'day' | 'night' }, 'pt_BR'>, never>>
type Case87 = Expect<Equal<BaseKeys<Entry5, 'cy' | 'en'>, never>>
type Case88 = Expect<Equal<BaseKeys<{ '_id-en'?: { readonly at?: string }; 'en_title': null; 'en_en'?: 'Oban'; readonly 1?: [] }, 'cy'>, never>>
type Case89 = Expect<Equal<BaseKeys<{ '_id_cy': string; 0?: string | number; [tag]: symbol }, 'pt_BR'>, never>>
type Case90 = Expect<Equal<BaseKeys<Entry6, 'en' | 'e'>, never>>
type Case91 = Expect<Equal<BaseKeys<Entry7, 'pt_BR'>, never>>
type Case92 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_EN'?: boolean; 'a_b_c_en': () => void; 'en_pt_BR': Date | null | undefined }, 'en'>, 'a_b_c'>>
type Case93 = Expect<Equal<BaseKeys<{ readonly 'a_b_c_en'?: string[]; 1?: { length: number }; readonly 0: Date | null | undefined }, 'e'>, never>>
type Case94 = Expect<Equal<BaseKeys<{ readonly 'en_title': symbol; 0?: 0; [mark]: number }, 'cy' | 'en'>, never>>
type Case95 = Expect<Equal<BaseKeys<{ '_id_BR'?: true; 'title_en_en': 'day' | 'night'; readonly 'en_title_eng': undefined }, 'pt_BR' | 'e'>, never>>
type Case96 = Expect<Equal<BaseKeys<{ 'title_enen': Date | null | undefined; 'length-en': null; readonly 0: string | string[] }, 'en' | 'cy'>, never>>
type Case97 = Expect<Equal<BaseKeys<Entry8, 'en'>, never>>
type Case98 = Expect<Equal<BaseKeys<{ 'title': { readonly at?: string }; 'title-en': undefined; 'length_en'?: readonly number[] }, 'e' | 'en'>, 'length'>>
type Case99 = Expect<Equal<BaseKeys<Entry9, 'cy'>, never>>
type Case100 = Expect<Equal<BaseKeys<Entry10, 'e' | 'pt_BR'>, never>>
type Case101 = Expect<Equal<BaseKeys<Entry11, 'pt_BR'>, never>>
type Case102 = Expect<Equal<BaseKeys<{ 'en_titleen'?: readonly number[]; readonly 'title__EN': (id: number) => string; 'length_EN': string[] }, 'en'>, never>>
type Case103 = Expect<Equal<BaseKeys<{ 'en_eng': string[]; 'en_title_en_': (id: number) => string; readonly 'title_BR'?: string | string[] }, 'pt_BR'>, never>>
type Case104 = Expect<Equal<BaseKeys<{ readonly 'title__en': number | undefined; 'en_title_en'?: null; 'a_b_c': (number | undefined)[] }, 'en' | 'cy'>, 'title_' | 'en_title'>>
type Case105 = Expect<Equal<BaseKeys<{ 'en_en': { id: number }; 'title_en_en': (number | undefined)[]; '_id_eng'?: string | null; 1: undefined }, 'cy'>, never>>
type Case106 = Expect<Equal<BaseKeys<{ 'en_pt_BR': number | undefined; 'title_en_e': Date | null | undefined; readonly 'enen'?: [string, number] }, 'cy'>, never>>
type Case107 = Expect<Equal<BaseKeys<{ 'title_en_gb_en'?: Promise<string>; readonly 'title_': number | undefined; readonly 'title_en_BR': undefined }, 'cy'>, never>>
type Case108 = Expect<Equal<BaseKeys<{ 'en_e'?: Promise<string>; 0: (id: number) => string; [mark]: 'day' | 'night' }, 'e'>, 'en'>>
type Case109 = Expect<Equal<BaseKeys<{ '_id': { readonly at?: string }; '_id-en': 7; [tag]: { id: number } }, 'pt_BR' | 'en'>, never>>
type Case110 = Expect<Equal<BaseKeys<{ 'en_title_EN': () => void; '_id_en_': string[]; 'wall_text_cy': Map<string, number>; 12: number | undefined }, 'e' | 'en'>, never>>
type Case111 = Expect<Equal<BaseKeys<Entry12, 'e'>, never>>
type Case112 = Expect<Equal<BaseKeys<{ 'en_title_en_': { readonly at?: string }; 'title_en_pt_BR'?: Map<string, number>; readonly 'title__pt_BR': string[] }, 'cy'>, never>>
type Case113 = Expect<Equal<BaseKeys<{ 'title_en_gb-en': string[]; 'wall_text-en'?: string | string[]; [mark]: undefined }, 'cy'>, never>>
type Case114 = Expect<Equal<BaseKeys<{ 'title_EN': (id: number) => string; 'title_en': string | number; 'a_b_c_en_'?: []; 1: boolean; 0: string | number }, 'cy' | 'pt_BR'>, never>>
type Case115 = Expect<Equal<BaseKeys<{ 'title-en': string | number; 'title_en_eng': false; [tag]: Date | null | undefined }, 'e' | 'pt_BR'>, never>>
type Case116 = Expect<Equal<BaseKeys<{ 'en_title_cy': () => void; readonly 'length_cy'?: Date | null | undefined; 'enen'?: { length: number }; 12?: [string, number] }, 'en'>, never>>
type Case117 = Expect<Equal<BaseKeys<{ 'title_en_gb-en': [string, number]; 'title_BR': { id: number }; readonly 'title_EN': false; 1: readonly number[]; 12?: symbol }, 'cy'>, never>>
type Case118 = Expect<Equal<BaseKeys<{ 'title_-en'?: 'Oban'; 'title_en'?: boolean; readonly '_id_en_'?: readonly [7]; readonly 0: string | null; 12: boolean }, 'pt_BR' | 'e'>, never>>
type Case119 = Expect<Equal<BaseKeys<{ 'wall_text_pt_BR': RegExp; readonly 'title_enen': () => void; 'title_en_gb_pt_BR': { length: number }; 1: undefined; 12?: 'day' | 'night' }, 'en'>, never>>
type Case120 = Expect<Equal<BaseKeys<{ 'wall_text_eng': 'day' | 'night'; '_id_eng': Date; 'wall_texten': Promise<string>; [mark]?: number; 0: number }, 'pt_BR'>, never>>
type Case121 = Expect<Equal<BaseKeys<{ 'a_b_c_en_'?: (id: number) => string; 'title_EN': { length: number }; '_id': { length: number }; 1?: (number | undefined)[]; 0: { id: number } }, 'pt_BR' | 'cy'>, never>>
type Case122 = Expect<Equal<BaseKeys<Entry13, 'en' | 'pt_BR'>, 'wall_text' | 'title_en'>>
