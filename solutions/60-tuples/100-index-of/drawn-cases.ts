// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 145c22a78b39
import type { Equal, Expect } from '@type-challenges/utils'
import type { IndexOf } from './template'

type Case1 = Expect<Equal<IndexOf<[], 1>, -1>>
type Case2 = Expect<Equal<IndexOf<[], 1n>, -1>>
type Case3 = Expect<Equal<IndexOf<[], {}>, -1>>
type Case4 = Expect<Equal<IndexOf<[1], 1n>, -1>>
type Case5 = Expect<Equal<IndexOf<[1n], 1>, -1>>
type Case6 = Expect<Equal<IndexOf<['1'], 1>, -1>>
type Case7 = Expect<Equal<IndexOf<[1], '1'>, -1>>
type Case8 = Expect<Equal<IndexOf<[1n], 1n>, 0>>
type Case9 = Expect<Equal<IndexOf<[[1]], 1>, -1>>
type Case10 = Expect<Equal<IndexOf<[{}], {}>, 0>>
type Case11 = Expect<Equal<IndexOf<['1'], 1n>, -1>>
type Case12 = Expect<Equal<IndexOf<[1], [1?]>, -1>>
type Case13 = Expect<Equal<IndexOf<[1n], '1'>, -1>>
type Case14 = Expect<Equal<IndexOf<[{}], any>, -1>>
type Case15 = Expect<Equal<IndexOf<['A'], 'A'>, 0>>
type Case16 = Expect<Equal<IndexOf<['a'], 'a'>, 0>>
type Case17 = Expect<Equal<IndexOf<[1 | 2], 1>, -1>>
type Case18 = Expect<Equal<IndexOf<[1[]], 1[]>, 0>>
type Case19 = Expect<Equal<IndexOf<[1[]], [1]>, -1>>
type Case20 = Expect<Equal<IndexOf<[1], 1 | 2>, -1>>
type Case21 = Expect<Equal<IndexOf<[[1]], 1[]>, -1>>
type Case22 = Expect<Equal<IndexOf<[[1]], [1]>, 0>>
type Case23 = Expect<Equal<IndexOf<[1 | 2], 1n>, -1>>
type Case24 = Expect<Equal<IndexOf<[1[]], [1?]>, -1>>
type Case25 = Expect<Equal<IndexOf<[1n], 1 | 2>, -1>>
type Case26 = Expect<Equal<IndexOf<[[1?]], 1[]>, -1>>
type Case27 = Expect<Equal<IndexOf<[[1?]], [1]>, -1>>
type Case28 = Expect<Equal<IndexOf<[[1]], [1?]>, -1>>
type Case29 = Expect<Equal<IndexOf<[never], {}>, -1>>
type Case30 = Expect<Equal<IndexOf<[number], 1>, -1>>
type Case31 = Expect<Equal<IndexOf<[{}], never>, -1>>
type Case32 = Expect<Equal<IndexOf<['1'], 1 | 2>, -1>>
type Case33 = Expect<Equal<IndexOf<[1 | 2], '1'>, -1>>
type Case34 = Expect<Equal<IndexOf<[1n], number>, -1>>
type Case35 = Expect<Equal<IndexOf<[[1?]], [1?]>, 0>>
type Case36 = Expect<Equal<IndexOf<[[1]], any[]>, -1>>
type Case37 = Expect<Equal<IndexOf<[any[]], [1]>, -1>>
type Case38 = Expect<Equal<IndexOf<[any], never>, -1>>
type Case39 = Expect<Equal<IndexOf<[never], any>, -1>>
type Case40 = Expect<Equal<IndexOf<[null], null>, 0>>
type Case41 = Expect<Equal<IndexOf<[null], void>, -1>>
type Case42 = Expect<Equal<IndexOf<[true], true>, 0>>
type Case43 = Expect<Equal<IndexOf<[void], null>, -1>>
type Case44 = Expect<Equal<IndexOf<['A'], string>, -1>>
type Case45 = Expect<Equal<IndexOf<['a'], string>, -1>>
type Case46 = Expect<Equal<IndexOf<[[1?]], any[]>, -1>>
type Case47 = Expect<Equal<IndexOf<[number], '1'>, -1>>
type Case48 = Expect<Equal<IndexOf<[string], 'A'>, -1>>
type Case49 = Expect<Equal<IndexOf<[string], 'a'>, -1>>
type Case50 = Expect<Equal<IndexOf<[true], false>, -1>>
type Case51 = Expect<Equal<IndexOf<[unknown], {}>, -1>>
type Case52 = Expect<Equal<IndexOf<[{}], unknown>, -1>>
type Case53 = Expect<Equal<IndexOf<[1 | 2], 1 | 2>, 0>>
type Case54 = Expect<Equal<IndexOf<[any], unknown>, -1>>
type Case55 = Expect<Equal<IndexOf<[false], false>, 0>>
type Case56 = Expect<Equal<IndexOf<[boolean], true>, -1>>
type Case57 = Expect<Equal<IndexOf<[number], 1 | 2>, -1>>
type Case58 = Expect<Equal<IndexOf<[true], boolean>, -1>>
type Case59 = Expect<Equal<IndexOf<[{}], undefined>, -1>>
type Case60 = Expect<Equal<IndexOf<readonly [], {}>, -1>>
type Case61 = Expect<Equal<IndexOf<[1, any[], 1], 1>, 0>>
type Case62 = Expect<Equal<IndexOf<[1, false], true>, -1>>
type Case63 = Expect<Equal<IndexOf<[[1?], [1]], 1[]>, -1>>
type Case64 = Expect<Equal<IndexOf<[any], undefined>, -1>>
type Case65 = Expect<Equal<IndexOf<[boolean], false>, -1>>
type Case66 = Expect<Equal<IndexOf<[false], boolean>, -1>>
type Case67 = Expect<Equal<IndexOf<[never], unknown>, -1>>
type Case68 = Expect<Equal<IndexOf<[number], number>, 0>>
type Case69 = Expect<Equal<IndexOf<[string], string>, 0>>
type Case70 = Expect<Equal<IndexOf<[undefined], any>, -1>>
type Case71 = Expect<Equal<IndexOf<[1], readonly 1[]>, -1>>
type Case72 = Expect<Equal<IndexOf<[[1], 1[]], any[]>, -1>>
type Case73 = Expect<Equal<IndexOf<[null], undefined>, -1>>
type Case74 = Expect<Equal<IndexOf<[readonly 1[]], 1>, -1>>
type Case75 = Expect<Equal<IndexOf<[undefined], null>, -1>>
type Case76 = Expect<Equal<IndexOf<[undefined], void>, -1>>
type Case77 = Expect<Equal<IndexOf<[void], undefined>, -1>>
type Case78 = Expect<Equal<IndexOf<[() => 1], () => 1>, 0>>
type Case79 = Expect<Equal<IndexOf<[boolean], boolean>, 0>>
type Case80 = Expect<Equal<IndexOf<[never], undefined>, -1>>
type Case81 = Expect<Equal<IndexOf<[void, null], void>, 0>>
type Case82 = Expect<Equal<IndexOf<[void, void], null>, -1>>
type Case83 = Expect<Equal<IndexOf<[{}, 1n, 1, 1], {}>, 0>>
type Case84 = Expect<Equal<IndexOf<readonly [[1?]], 1>, -1>>
type Case85 = Expect<Equal<IndexOf<['1', 1n, '1'], '1'>, 0>>
type Case86 = Expect<Equal<IndexOf<['a' | 'b'], string>, -1>>
type Case87 = Expect<Equal<IndexOf<[1, '1', 1 | 2], 1n>, -1>>
type Case88 = Expect<Equal<IndexOf<[1[]], readonly 1[]>, -1>>
type Case89 = Expect<Equal<IndexOf<[[1]], readonly 1[]>, -1>>
type Case90 = Expect<Equal<IndexOf<[readonly 1[]], 1[]>, -1>>
type Case91 = Expect<Equal<IndexOf<[readonly 1[]], [1]>, -1>>
type Case92 = Expect<Equal<IndexOf<readonly ['1'], '1'>, 0>>
type Case93 = Expect<Equal<IndexOf<readonly ['A'], 'a'>, -1>>
type Case94 = Expect<Equal<IndexOf<readonly [any], any>, 0>>
type Case95 = Expect<Equal<IndexOf<['a'], string | null>, -1>>
type Case96 = Expect<Equal<IndexOf<[readonly 1[]], [1?]>, -1>>
type Case97 = Expect<Equal<IndexOf<[string | null], 'a'>, -1>>
type Case98 = Expect<Equal<IndexOf<[undefined], unknown>, -1>>
type Case99 = Expect<Equal<IndexOf<[unknown], undefined>, -1>>
type Case100 = Expect<Equal<IndexOf<[() => void], () => 1>, -1>>
type Case101 = Expect<Equal<IndexOf<[any[]], readonly 1[]>, -1>>
type Case102 = Expect<Equal<IndexOf<[readonly 1[]], any[]>, -1>>
type Case103 = Expect<Equal<IndexOf<readonly [1n, 1n], 1n>, 0>>
type Case104 = Expect<Equal<IndexOf<readonly [number], 1n>, -1>>
type Case105 = Expect<Equal<IndexOf<readonly [void], void>, 0>>
type Case106 = Expect<Equal<IndexOf<['1', 1, 1, 1n], 1 | 2>, -1>>
type Case107 = Expect<Equal<IndexOf<[undefined], undefined>, 0>>
type Case108 = Expect<Equal<IndexOf<readonly [false], true>, -1>>
type Case109 = Expect<Equal<IndexOf<[never, undefined], any>, -1>>
type Case110 = Expect<Equal<IndexOf<[number, 1 | 2], number>, 0>>
type Case111 = Expect<Equal<IndexOf<[{ id: 1 }], { id?: 1 }>, -1>>
type Case112 = Expect<Equal<IndexOf<[{ id?: 1 }], { id: 1 }>, -1>>
type Case113 = Expect<Equal<IndexOf<readonly [any[]], any[]>, 0>>
type Case114 = Expect<Equal<IndexOf<[() => void], () => void>, 0>>
type Case115 = Expect<Equal<IndexOf<[{ id: any }], { id: 1 }>, -1>>
type Case116 = Expect<Equal<IndexOf<readonly [1 | 2], number>, -1>>
type Case117 = Expect<Equal<IndexOf<['A', unknown, never], {}>, -1>>
type Case118 = Expect<Equal<IndexOf<['A'], string | undefined>, -1>>
type Case119 = Expect<Equal<IndexOf<['a' | 'b', () => 1], 'a'>, -1>>
type Case120 = Expect<Equal<IndexOf<['a'], string | undefined>, -1>>
type Case121 = Expect<Equal<IndexOf<[string | null, 'A'], 'A'>, 1>>
type Case122 = Expect<Equal<IndexOf<[string | undefined], 'a'>, -1>>
type Case123 = Expect<Equal<IndexOf<[{ id: any }], { id?: 1 }>, -1>>
type Case124 = Expect<Equal<IndexOf<[{ id?: 1 }], { id: any }>, -1>>
type Case125 = Expect<Equal<IndexOf<[{}, any, unknown], never>, -1>>
type Case126 = Expect<Equal<IndexOf<readonly ['A'], 'a' | 'b'>, -1>>
type Case127 = Expect<Equal<IndexOf<readonly [unknown], never>, -1>>
type Case128 = Expect<Equal<IndexOf<['a' | 'b', 'A', 'A'], 'a'>, -1>>
type Case129 = Expect<Equal<IndexOf<['a' | 'b'], string | null>, -1>>
type Case130 = Expect<Equal<IndexOf<[() => 1], (id?: 1) => void>, -1>>
type Case131 = Expect<Equal<IndexOf<[(id?: 1) => void], () => 1>, -1>>
type Case132 = Expect<Equal<IndexOf<[1, 1, 1 | 2, void], number>, -1>>
type Case133 = Expect<Equal<IndexOf<[readonly 1[]], readonly 1[]>, 0>>
type Case134 = Expect<Equal<IndexOf<[string | undefined], string>, -1>>
type Case135 = Expect<Equal<IndexOf<[string], string | undefined>, -1>>
type Case136 = Expect<Equal<IndexOf<[any, never, void], undefined>, -1>>
type Case137 = Expect<Equal<IndexOf<[any[], 1[], () => void], 1[]>, 1>>
type Case138 = Expect<Equal<IndexOf<[readonly 1[], 1[], [1]], [1]>, 2>>
type Case139 = Expect<Equal<IndexOf<[undefined, null, void], null>, 1>>
type Case140 = Expect<Equal<IndexOf<[() => void], (id?: 1) => void>, -1>>
type Case141 = Expect<Equal<IndexOf<[(id?: 1) => void], () => void>, -1>>
type Case142 = Expect<Equal<IndexOf<[string | null], string | null>, 0>>
type Case143 = Expect<Equal<IndexOf<[{ id: 1 }], { id: 1; at?: 2 }>, -1>>
type Case144 = Expect<Equal<IndexOf<[{ id: 1; at?: 2 }], { id: 1 }>, -1>>
type Case145 = Expect<Equal<IndexOf<readonly [() => 1], () => void>, -1>>
type Case146 = Expect<Equal<IndexOf<['a' | 'b'], string | undefined>, -1>>
type Case147 = Expect<Equal<IndexOf<[() => 1, [1], [1?], 1[]], [1?]>, 2>>
type Case148 = Expect<Equal<IndexOf<[1 | 2, 1 | 2, 1 | 2, 1 | 2], 1>, -1>>
type Case149 = Expect<Equal<IndexOf<[string | undefined], 'a' | 'b'>, -1>>
type Case150 = Expect<Equal<IndexOf<[string, string], string | null>, -1>>
type Case151 = Expect<Equal<IndexOf<[{ id: 1 }], { readonly id: 1 }>, -1>>
type Case152 = Expect<Equal<IndexOf<[{ id: 1; at?: 2 }], { id?: 1 }>, -1>>
type Case153 = Expect<Equal<IndexOf<[{ readonly id: 1 }], { id: 1 }>, -1>>
type Case154 = Expect<Equal<IndexOf<[null, null, string, null], null>, 0>>
type Case155 = Expect<Equal<IndexOf<[{ id: any }], { id: 1; at?: 2 }>, -1>>
type Case156 = Expect<Equal<IndexOf<[{ id?: 1 }], { readonly id: 1 }>, -1>>
type Case157 = Expect<Equal<IndexOf<[{ readonly id: 1 }], { id?: 1 }>, -1>>
type Case158 = Expect<Equal<IndexOf<readonly [string], string | null>, -1>>
type Case159 = Expect<Equal<IndexOf<[{ id: any }], { readonly id: 1 }>, -1>>
type Case160 = Expect<Equal<IndexOf<[{ readonly id: 1 }], { id: any }>, -1>>
type Case161 = Expect<Equal<IndexOf<readonly [{ id: 1 }], { id: any }>, -1>>
type Case162 = Expect<Equal<IndexOf<readonly [{ id?: 1 }], { id?: 1 }>, 0>>
type Case163 = Expect<Equal<IndexOf<[never, 1, number, number], number>, 2>>
type Case164 = Expect<Equal<IndexOf<readonly [true, any, false], false>, 2>>
type Case165 = Expect<Equal<IndexOf<[[1], [1?], [1], 1[]], readonly 1[]>, -1>>
type Case166 = Expect<Equal<IndexOf<[string | null], string | undefined>, -1>>
type Case167 = Expect<Equal<IndexOf<readonly [string | null], 'a' | 'b'>, -1>>
type Case168 = Expect<Equal<IndexOf<readonly [{ id: any }], { id: any }>, 0>>
type Case169 = Expect<Equal<IndexOf<[(id?: 1) => void], (id?: 1) => void>, 0>>
type Case170 = Expect<Equal<IndexOf<readonly [number, string, 1], number>, 0>>
type Case171 = Expect<Equal<IndexOf<['a' | 'b', 'A', undefined, 'a'], 'a'>, 3>>
type Case172 = Expect<Equal<IndexOf<[1, () => 1, () => 1, 1n], () => void>, -1>>
type Case173 = Expect<Equal<IndexOf<[{ id: 1; at?: 2 }], { id: 1; at?: 2 }>, 0>>
type Case174 = Expect<Equal<IndexOf<[{ in: { id: 1 } }], { in: { id: 1 } }>, 0>>
type Case175 = Expect<Equal<IndexOf<readonly [false, 1n, 1 | 2, 1 | 2], 1n>, 1>>
type Case176 = Expect<Equal<IndexOf<readonly [void, unknown, any, {}], any>, 2>>
type Case177 = Expect<Equal<IndexOf<[[1], any[], { id: 1; at?: 2 }, 1], 1[]>, -1>>
type Case178 = Expect<Equal<IndexOf<[true, boolean, boolean, boolean], true>, 0>>
type Case179 = Expect<Equal<IndexOf<[{ id: 1; at?: 2 }], { readonly id: 1 }>, -1>>
type Case180 = Expect<Equal<IndexOf<[never, unknown, string | null], unknown>, 1>>
type Case181 = Expect<Equal<IndexOf<[{ readonly id: 1 }], { readonly id: 1 }>, 0>>
type Case182 = Expect<Equal<IndexOf<readonly [{ id?: 1 }], { id: 1; at?: 2 }>, -1>>
type Case183 = Expect<Equal<IndexOf<[string, { id: 1 }, { id: 1 }], { id: 1 }>, 1>>
type Case184 = Expect<Equal<IndexOf<[unknown, unknown, undefined, any], never>, -1>>
type Case185 = Expect<Equal<IndexOf<readonly [{ id: 1; at?: 2 }], { id: any }>, -1>>
type Case186 = Expect<Equal<IndexOf<readonly [boolean, [1], 1, undefined], [1]>, 1>>
type Case187 = Expect<Equal<IndexOf<[1n, string | undefined, string, 'A'], string>, 2>>
type Case188 = Expect<Equal<IndexOf<readonly [string, string, () => void], string>, 0>>
type Case189 = Expect<Equal<IndexOf<[{ in: { readonly id: 1 } }], { in: { id: 1 } }>, -1>>
type Case190 = Expect<Equal<IndexOf<readonly [boolean, false, boolean, true], false>, 1>>
type Case191 = Expect<Equal<IndexOf<[readonly 1[], any[], readonly 1[]], readonly 1[]>, 0>>
type Case192 = Expect<Equal<IndexOf<readonly [number, { readonly id: 1 }], { id?: 1 }>, -1>>
type Case193 = Expect<Equal<IndexOf<[{ in: { id: 1 } }, null, string | null, 'a'], 'a'>, 3>>
type Case194 = Expect<Equal<IndexOf<[true, boolean, boolean, { id: 1; at?: 2 }], boolean>, 1>>
type Case195 = Expect<Equal<IndexOf<[1[], (id?: 1) => void, () => void, 'a' | 'b'], () => 1>, -1>>
type Case196 = Expect<Equal<IndexOf<[{ in: { readonly id: 1 } }], { in: { readonly id: 1 } }>, 0>>
type Case197 = Expect<Equal<IndexOf<readonly [{ in: { id: 1 } }], { in: { readonly id: 1 } }>, -1>>
type Case198 = Expect<Equal<IndexOf<readonly [true, 'a' | 'b', boolean, 'a' | 'b'], 'a' | 'b'>, 1>>
type Case199 = Expect<Equal<IndexOf<[1 | 2, { id: 1; at?: 2 }, void, { id: any }], { readonly id: 1 }>, -1>>
type Case200 = Expect<Equal<IndexOf<[false, { in: { id: 1 } }, never, 1 | 2], { in: { readonly id: 1 } }>, -1>>
type Case201 = Expect<Equal<IndexOf<readonly [{ id: 1 }, { id?: 1 }, any[], { id: 1; at?: 2 }], { id: 1 }>, 0>>
type Case202 = Expect<Equal<IndexOf<[{ id?: 1 }, { id: 1 }, { readonly id: 1 }, { id: 1; at?: 2 }], { id: any }>, -1>>
type Case203 = Expect<Equal<IndexOf<readonly [() => void, (id?: 1) => void, unknown, (id?: 1) => void], (id?: 1) => void>, 1>>
type Case204 = Expect<Equal<IndexOf<[Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, { in: { readonly id: 1 } }], { in: { readonly id: 1 } }>, 39>>
