// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 367fd906406f
import type { Equal, Expect } from '@type-challenges/utils'
import type { Includes } from './template'

type Case1 = Expect<Equal<Includes<[], 1>, false>>
type Case2 = Expect<Equal<Includes<[1], 1>, true>>
type Case3 = Expect<Equal<Includes<[], 1n>, false>>
type Case4 = Expect<Equal<Includes<[], {}>, false>>
type Case5 = Expect<Equal<Includes<[1], 1n>, false>>
type Case6 = Expect<Equal<Includes<[1n], 1>, false>>
type Case7 = Expect<Equal<Includes<[1], '1'>, false>>
type Case8 = Expect<Equal<Includes<[1n], 1n>, true>>
type Case9 = Expect<Equal<Includes<[[1]], 1>, false>>
type Case10 = Expect<Equal<Includes<['1'], 1n>, false>>
type Case11 = Expect<Equal<Includes<[1], [1?]>, false>>
type Case12 = Expect<Equal<Includes<[1n], '1'>, false>>
type Case13 = Expect<Equal<Includes<[[1?]], 1>, false>>
type Case14 = Expect<Equal<Includes<[any], {}>, false>>
type Case15 = Expect<Equal<Includes<['1'], '1'>, true>>
type Case16 = Expect<Equal<Includes<['a'], 'A'>, false>>
type Case17 = Expect<Equal<Includes<[1 | 2], 1>, false>>
type Case18 = Expect<Equal<Includes<[1[]], 1[]>, true>>
type Case19 = Expect<Equal<Includes<[1], 1 | 2>, false>>
type Case20 = Expect<Equal<Includes<[[1]], [1]>, true>>
type Case21 = Expect<Equal<Includes<[1 | 2], 1n>, false>>
type Case22 = Expect<Equal<Includes<[1[]], [1?]>, false>>
type Case23 = Expect<Equal<Includes<[1], number>, false>>
type Case24 = Expect<Equal<Includes<[1n], 1 | 2>, false>>
type Case25 = Expect<Equal<Includes<[[1?]], 1[]>, false>>
type Case26 = Expect<Equal<Includes<[[1?]], [1]>, false>>
type Case27 = Expect<Equal<Includes<[[1]], [1?]>, false>>
type Case28 = Expect<Equal<Includes<[never], {}>, false>>
type Case29 = Expect<Equal<Includes<[{}], never>, false>>
type Case30 = Expect<Equal<Includes<['1'], 1 | 2>, false>>
type Case31 = Expect<Equal<Includes<[1 | 2], '1'>, false>>
type Case32 = Expect<Equal<Includes<[1[]], any[]>, false>>
type Case33 = Expect<Equal<Includes<[1n], number>, false>>
type Case34 = Expect<Equal<Includes<[[1?]], [1?]>, true>>
type Case35 = Expect<Equal<Includes<[any], never>, false>>
type Case36 = Expect<Equal<Includes<[never], any>, false>>
type Case37 = Expect<Equal<Includes<[null], null>, true>>
type Case38 = Expect<Equal<Includes<[null], void>, false>>
type Case39 = Expect<Equal<Includes<[number], 1n>, false>>
type Case40 = Expect<Equal<Includes<[true], true>, true>>
type Case41 = Expect<Equal<Includes<[void], void>, true>>
type Case42 = Expect<Equal<Includes<['1'], number>, false>>
type Case43 = Expect<Equal<Includes<['A'], string>, false>>
type Case44 = Expect<Equal<Includes<['a'], string>, false>>
type Case45 = Expect<Equal<Includes<[any[]], [1?]>, false>>
type Case46 = Expect<Equal<Includes<[false], true>, false>>
type Case47 = Expect<Equal<Includes<[true], false>, false>>
type Case48 = Expect<Equal<Includes<[unknown], {}>, false>>
type Case49 = Expect<Equal<Includes<[{}], unknown>, false>>
type Case50 = Expect<Equal<Includes<[1 | 2], 1 | 2>, true>>
type Case51 = Expect<Equal<Includes<[1, [1]], [1?]>, false>>
type Case52 = Expect<Equal<Includes<[any], unknown>, false>>
type Case53 = Expect<Equal<Includes<[false], false>, true>>
type Case54 = Expect<Equal<Includes<[never], never>, true>>
type Case55 = Expect<Equal<Includes<[unknown], any>, false>>
type Case56 = Expect<Equal<Includes<readonly [], 1>, false>>
type Case57 = Expect<Equal<Includes<[1 | 2], number>, false>>
type Case58 = Expect<Equal<Includes<[1n, 1n, 1], 1n>, true>>
type Case59 = Expect<Equal<Includes<[boolean], true>, false>>
type Case60 = Expect<Equal<Includes<[true], boolean>, false>>
type Case61 = Expect<Equal<Includes<[undefined], {}>, false>>
type Case62 = Expect<Equal<Includes<[{}], undefined>, false>>
type Case63 = Expect<Equal<Includes<['A'], 'a' | 'b'>, false>>
type Case64 = Expect<Equal<Includes<['a' | 'b'], 'a'>, false>>
type Case65 = Expect<Equal<Includes<[boolean], false>, false>>
type Case66 = Expect<Equal<Includes<[false], boolean>, false>>
type Case67 = Expect<Equal<Includes<[never], unknown>, false>>
type Case68 = Expect<Equal<Includes<[number], number>, true>>
type Case69 = Expect<Equal<Includes<[string], string>, true>>
type Case70 = Expect<Equal<Includes<[unknown], never>, false>>
type Case71 = Expect<Equal<Includes<[1], readonly 1[]>, false>>
type Case72 = Expect<Equal<Includes<[null], undefined>, false>>
type Case73 = Expect<Equal<Includes<[undefined], null>, false>>
type Case74 = Expect<Equal<Includes<[undefined], void>, false>>
type Case75 = Expect<Equal<Includes<[void], undefined>, false>>
type Case76 = Expect<Equal<Includes<readonly ['1'], 1>, false>>
type Case77 = Expect<Equal<Includes<[() => 1], () => 1>, true>>
type Case78 = Expect<Equal<Includes<[1[], [1], 1], 1[]>, true>>
type Case79 = Expect<Equal<Includes<[boolean], boolean>, true>>
type Case80 = Expect<Equal<Includes<[never], undefined>, false>>
type Case81 = Expect<Equal<Includes<[string, 'a'], 'a'>, true>>
type Case82 = Expect<Equal<Includes<[undefined], never>, false>>
type Case83 = Expect<Equal<Includes<[{}, {}, 1[]], [1]>, false>>
type Case84 = Expect<Equal<Includes<[1[]], readonly 1[]>, false>>
type Case85 = Expect<Equal<Includes<[1n, '1', 1 | 2], 1>, false>>
type Case86 = Expect<Equal<Includes<[readonly 1[]], [1]>, false>>
type Case87 = Expect<Equal<Includes<[string], 'a' | 'b'>, false>>
type Case88 = Expect<Equal<Includes<readonly [1[]], [1]>, false>>
type Case89 = Expect<Equal<Includes<readonly [any], any>, true>>
type Case90 = Expect<Equal<Includes<['A', 1[], 'A'], 'a'>, false>>
type Case91 = Expect<Equal<Includes<['a', 1 | 2], string>, false>>
type Case92 = Expect<Equal<Includes<[[1?]], readonly 1[]>, false>>
type Case93 = Expect<Equal<Includes<[readonly 1[]], [1?]>, false>>
type Case94 = Expect<Equal<Includes<[string | null], 'a'>, false>>
type Case95 = Expect<Equal<Includes<[undefined], unknown>, false>>
type Case96 = Expect<Equal<Includes<[unknown], undefined>, false>>
type Case97 = Expect<Equal<Includes<readonly [number], 1>, false>>
type Case98 = Expect<Equal<Includes<['a', 'a' | 'b'], 'A'>, false>>
type Case99 = Expect<Equal<Includes<[() => 1], () => void>, false>>
type Case100 = Expect<Equal<Includes<[boolean, 1n], number>, false>>
type Case101 = Expect<Equal<Includes<[readonly 1[]], any[]>, false>>
type Case102 = Expect<Equal<Includes<readonly [[1]], any[]>, false>>
type Case103 = Expect<Equal<Includes<readonly [any[]], [1]>, false>>
type Case104 = Expect<Equal<Includes<readonly [void], null>, false>>
type Case105 = Expect<Equal<Includes<[1, 1 | 2, '1', 1n], 1>, true>>
type Case106 = Expect<Equal<Includes<[undefined], undefined>, true>>
type Case107 = Expect<Equal<Includes<[{ id: 1 }], { id: 1 }>, true>>
type Case108 = Expect<Equal<Includes<readonly [string], 'A'>, false>>
type Case109 = Expect<Equal<Includes<readonly [string], 'a'>, false>>
type Case110 = Expect<Equal<Includes<[[1?], [1?], [1?]], 1[]>, false>>
type Case111 = Expect<Equal<Includes<[number, 1 | 2], number>, true>>
type Case112 = Expect<Equal<Includes<[string | null], string>, false>>
type Case113 = Expect<Equal<Includes<[string], string | null>, false>>
type Case114 = Expect<Equal<Includes<[{ id: 1 }], { id?: 1 }>, false>>
type Case115 = Expect<Equal<Includes<[{ id?: 1 }], { id: 1 }>, false>>
type Case116 = Expect<Equal<Includes<[() => void], () => void>, true>>
type Case117 = Expect<Equal<Includes<[1, never, any], unknown>, false>>
type Case118 = Expect<Equal<Includes<[true, 'a', 'a'], string>, false>>
type Case119 = Expect<Equal<Includes<[{ id: 1 }], { id: any }>, false>>
type Case120 = Expect<Equal<Includes<[{ id: any }], { id: 1 }>, false>>
type Case121 = Expect<Equal<Includes<[{ id?: 1 }], { id?: 1 }>, true>>
type Case122 = Expect<Equal<Includes<readonly [1[], any[]], 1>, false>>
type Case123 = Expect<Equal<Includes<[1, 1, any[], '1'], any[]>, true>>
type Case124 = Expect<Equal<Includes<[{ id: any }], { id?: 1 }>, false>>
type Case125 = Expect<Equal<Includes<[{ id?: 1 }], { id: any }>, false>>
type Case126 = Expect<Equal<Includes<readonly ['a'], 'a' | 'b'>, false>>
type Case127 = Expect<Equal<Includes<readonly [any, never], {}>, false>>
type Case128 = Expect<Equal<Includes<readonly [undefined], any>, false>>
type Case129 = Expect<Equal<Includes<['a' | 'b'], string | null>, false>>
type Case130 = Expect<Equal<Includes<[{ id: any }], { id: any }>, true>>
type Case131 = Expect<Equal<Includes<[() => 1, true], () => void>, false>>
type Case132 = Expect<Equal<Includes<[() => 1], (id?: 1) => void>, false>>
type Case133 = Expect<Equal<Includes<[(id?: 1) => void], () => 1>, false>>
type Case134 = Expect<Equal<Includes<readonly [never, {}], never>, true>>
type Case135 = Expect<Equal<Includes<readonly [unknown], unknown>, true>>
type Case136 = Expect<Equal<Includes<[never, never, unknown], any>, false>>
type Case137 = Expect<Equal<Includes<[readonly 1[]], readonly 1[]>, true>>
type Case138 = Expect<Equal<Includes<[string], string | undefined>, false>>
type Case139 = Expect<Equal<Includes<readonly ['a' | 'b'], string>, false>>
type Case140 = Expect<Equal<Includes<readonly [[1]], readonly 1[]>, false>>
type Case141 = Expect<Equal<Includes<[void, null, undefined], void>, true>>
type Case142 = Expect<Equal<Includes<readonly ['A'], string | null>, false>>
type Case143 = Expect<Equal<Includes<[() => void], (id?: 1) => void>, false>>
type Case144 = Expect<Equal<Includes<[(id?: 1) => void], () => void>, false>>
type Case145 = Expect<Equal<Includes<[string | null, 'a', 'A'], 'A'>, true>>
type Case146 = Expect<Equal<Includes<[{ id: 1; at?: 2 }], { id: 1 }>, false>>
type Case147 = Expect<Equal<Includes<readonly [() => void], () => 1>, false>>
type Case148 = Expect<Equal<Includes<['a' | 'b'], string | undefined>, false>>
type Case149 = Expect<Equal<Includes<[1, any, () => void, 1], number>, false>>
type Case150 = Expect<Equal<Includes<[boolean, boolean, true], false>, false>>
type Case151 = Expect<Equal<Includes<[false, {}, undefined, [1?]], 1>, false>>
type Case152 = Expect<Equal<Includes<[never, {}, any, {}], undefined>, false>>
type Case153 = Expect<Equal<Includes<[string | undefined], 'a' | 'b'>, false>>
type Case154 = Expect<Equal<Includes<[string, 1, number, '1'], 1 | 2>, false>>
type Case155 = Expect<Equal<Includes<[{ id: 1 }], { readonly id: 1 }>, false>>
type Case156 = Expect<Equal<Includes<[{ readonly id: 1 }], { id: 1 }>, false>>
type Case157 = Expect<Equal<Includes<readonly ['a' | 'b'], 'a' | 'b'>, true>>
type Case158 = Expect<Equal<Includes<[boolean, boolean, false], false>, true>>
type Case159 = Expect<Equal<Includes<[{ id: any }], { id: 1; at?: 2 }>, false>>
type Case160 = Expect<Equal<Includes<[{ id?: 1 }], { readonly id: 1 }>, false>>
type Case161 = Expect<Equal<Includes<[{}, unknown, {}, undefined], {}>, true>>
type Case162 = Expect<Equal<Includes<[() => 1, null, true, true], true>, true>>
type Case163 = Expect<Equal<Includes<[{ id: any }], { readonly id: 1 }>, false>>
type Case164 = Expect<Equal<Includes<[{ readonly id: 1 }], { id: any }>, false>>
type Case165 = Expect<Equal<Includes<readonly [1 | 2, '1', 1n], number>, false>>
type Case166 = Expect<Equal<Includes<readonly [string | undefined], 'A'>, false>>
type Case167 = Expect<Equal<Includes<[1, { readonly id: 1 }], { id?: 1 }>, false>>
type Case168 = Expect<Equal<Includes<[[1?], any[], readonly 1[], 1], 1[]>, false>>
type Case169 = Expect<Equal<Includes<[string | null], string | undefined>, false>>
type Case170 = Expect<Equal<Includes<[string | undefined], string | null>, false>>
type Case171 = Expect<Equal<Includes<[(id?: 1) => void], (id?: 1) => void>, true>>
type Case172 = Expect<Equal<Includes<readonly [any[], [1], 'a', [1]], [1]>, true>>
type Case173 = Expect<Equal<Includes<[unknown, undefined, 'a', any], never>, false>>
type Case174 = Expect<Equal<Includes<[{ id: 1; at?: 2 }], { id: 1; at?: 2 }>, true>>
type Case175 = Expect<Equal<Includes<[{ in: { id: 1 } }], { in: { id: 1 } }>, true>>
type Case176 = Expect<Equal<Includes<['a', { id: 1 }, { id: 1 }], { id?: 1 }>, false>>
type Case177 = Expect<Equal<Includes<[() => void, undefined, 'a' | 'b'], 'a'>, false>>
type Case178 = Expect<Equal<Includes<[1[], () => 1, any, readonly 1[]], [1?]>, false>>
type Case179 = Expect<Equal<Includes<readonly [null, boolean, {}], undefined>, false>>
type Case180 = Expect<Equal<Includes<readonly [{ id: 1 }], { id: 1; at?: 2 }>, false>>
type Case181 = Expect<Equal<Includes<[string | undefined], string | undefined>, true>>
type Case182 = Expect<Equal<Includes<[void, any[], readonly 1[], [1?]], any[]>, true>>
type Case183 = Expect<Equal<Includes<[{ readonly id: 1 }], { readonly id: 1 }>, true>>
type Case184 = Expect<Equal<Includes<readonly [{ id: 1; at?: 2 }], { id?: 1 }>, false>>
type Case185 = Expect<Equal<Includes<readonly [{ id?: 1 }], { id: 1; at?: 2 }>, false>>
type Case186 = Expect<Equal<Includes<[1[], () => 1, () => 1], (id?: 1) => void>, false>>
type Case187 = Expect<Equal<Includes<readonly [1, [1], any[], 1], readonly 1[]>, false>>
type Case188 = Expect<Equal<Includes<readonly [{ id: 1; at?: 2 }], { id: any }>, false>>
type Case189 = Expect<Equal<Includes<readonly [{ readonly id: 1 }], { id?: 1 }>, false>>
type Case190 = Expect<Equal<Includes<[string, unknown, () => 1, 'a' | 'b'], string>, true>>
type Case191 = Expect<Equal<Includes<[number, string | undefined, 'a', string], 'A'>, false>>
type Case192 = Expect<Equal<Includes<[{ in: { id: 1 } }], { in: { readonly id: 1 } }>, false>>
type Case193 = Expect<Equal<Includes<[{ in: { readonly id: 1 } }], { in: { id: 1 } }>, false>>
type Case194 = Expect<Equal<Includes<[{}, null, { id?: 1 }, { id: any }], { id: any }>, true>>
type Case195 = Expect<Equal<Includes<readonly [1, string | undefined, boolean], false>, false>>
type Case196 = Expect<Equal<Includes<readonly [{ id: any }, 1n, { id: 1 }], { id: 1 }>, true>>
type Case197 = Expect<Equal<Includes<[{ readonly id: 1 }, { id?: 1 }, any[]], { id: any }>, false>>
type Case198 = Expect<Equal<Includes<readonly [string | undefined, 1n, string], 'a' | 'b'>, false>>
type Case199 = Expect<Equal<Includes<[{}, never, { id: any }, boolean], { readonly id: 1 }>, false>>
type Case200 = Expect<Equal<Includes<[true, { in: { readonly id: 1 } }, 'a' | 'b', 'a'], 'A'>, false>>
type Case201 = Expect<Equal<Includes<[{ in: { readonly id: 1 } }], { in: { readonly id: 1 } }>, true>>
type Case202 = Expect<Equal<Includes<[(id?: 1) => void, [1], { id: 1 }, { readonly id: 1 }], { id: any }>, false>>
type Case203 = Expect<Equal<Includes<[(id?: 1) => void, 'a' | 'b', () => void, (id?: 1) => void], () => 1>, false>>
type Case204 = Expect<Equal<Includes<[Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, undefined], undefined>, true>>
