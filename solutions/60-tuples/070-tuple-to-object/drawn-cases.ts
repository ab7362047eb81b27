// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5671f958dd68
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { TupleToObject } from './template'

type Item = { id: number }
type Action = (id: number) => string
type Action2 = () => void
declare const mark: unique symbol
type Item2 = { readonly at?: string }
declare const tag: unique symbol
type Item3 = { length: number }
type Item4 = { name: string; message: string }

type Case1 = Expect<Equal<keyof TupleToObject<[]>, never>>
type Case2 = Expect<Equal<Debug<TupleToObject<[]>>, {  }>>
type Case3 = Expect<Equal<Debug<TupleToObject<[0]>>, { 0: 0 }>>
type Case4 = Expect<Equal<Debug<TupleToObject<[1]>>, { 1: 1 }>>
type Case5 = Expect<Equal<keyof TupleToObject<['']>, ''>>
type Case6 = Expect<Equal<Debug<TupleToObject<[12]>>, { 12: 12 }>>
type Case7 = Expect<Equal<keyof TupleToObject<['7']>, '7'>>
type Case8 = Expect<Equal<keyof TupleToObject<[1.5]>, 1.5>>
type Case9 = Expect<Equal<keyof TupleToObject<[0, 0]>, 0 | 0>>
type Case10 = Expect<Equal<keyof TupleToObject<[1, 1]>, 1 | 1>>
type Case11 = Expect<Equal<keyof TupleToObject<['été']>, 'été'>>
type Case12 = Expect<Equal<keyof TupleToObject<['_tag']>, '_tag'>>
type Case13 = Expect<Equal<keyof TupleToObject<['then']>, 'then'>>
// @ts-expect-error 14
{ type Try = TupleToObject<[1n]> }
// @ts-expect-error 15
{ type Try = TupleToObject<[[]]> }
type Case16 = Expect<Equal<keyof TupleToObject<[1.5, 1.5]>, 1.5 | 1.5>>
// @ts-expect-error 17
{ type Try = TupleToObject<[null]> }
// @ts-expect-error 18
{ type Try = TupleToObject<[true]> }
type Case19 = Expect<Equal<Debug<TupleToObject<[1, '7', 1]>>, { 1: 1; '7': '7' }>>
type Case20 = Expect<Equal<keyof TupleToObject<['x', 'fare']>, 'x' | 'fare'>>
type Case21 = Expect<Equal<keyof TupleToObject<['Id', 1.5, 0]>, 'Id' | 1.5 | 0>>
type Case22 = Expect<Equal<keyof TupleToObject<['a.b', 'a.b']>, 'a.b' | 'a.b'>>
// @ts-expect-error 23
{ type Try = TupleToObject<[0, 0, 1n]> }
type Case24 = Expect<Equal<Debug<TupleToObject<[0, 'id', 'id']>>, { 0: 0; id: 'id' }>>
type Case25 = Expect<Equal<Debug<TupleToObject<[1.5, 'length']>>, { 1.5: 1.5; length: 'length' }>>
type Case26 = Expect<Equal<keyof TupleToObject<['fare', 'fare']>, 'fare' | 'fare'>>
type Case27 = Expect<Equal<keyof TupleToObject<['port', '', '']>, 'port' | '' | ''>>
type Case28 = Expect<Equal<keyof TupleToObject<['port', 'port']>, 'port' | 'port'>>
type Case29 = Expect<Equal<Debug<TupleToObject<[1.5, 'deck', 1]>>, { 1.5: 1.5; deck: 'deck'; 1: 1 }>>
type Case30 = Expect<Equal<keyof TupleToObject<['deck', 'ports']>, 'deck' | 'ports'>>
type Case31 = Expect<Equal<keyof TupleToObject<['ports', 'port']>, 'ports' | 'port'>>
type Case32 = Expect<Equal<keyof TupleToObject<['name', 1, 'name']>, 'name' | 1 | 'name'>>
// @ts-expect-error 33
{ type Try = TupleToObject<[1n, 'x', 'x']> }
type Case34 = Expect<Equal<Debug<TupleToObject<['', 0, '_tag', 'x']>>, { '': ''; 0: 0; _tag: '_tag'; x: 'x' }>>
type Case35 = Expect<Equal<Debug<TupleToObject<['7', 0, 'été', '7']>>, { '7': '7'; 0: 0; été: 'été' }>>
type Case36 = Expect<Equal<keyof TupleToObject<['length', 12, 1, 12]>, 'length' | 12 | 1 | 12>>
// @ts-expect-error 37
{ type Try = TupleToObject<['7', true, '7']> }
type Case38 = Expect<Equal<Debug<TupleToObject<readonly ['Id', 'Id']>>, { Id: 'Id' }>>
type Case39 = Expect<Equal<keyof TupleToObject<['on time', 'on time']>, 'on time' | 'on time'>>
type Case40 = Expect<Equal<keyof TupleToObject<['toString', 'x', 'x']>, 'toString' | 'x' | 'x'>>
type Case41 = Expect<Equal<keyof TupleToObject<['valueOf', 'valueOf']>, 'valueOf' | 'valueOf'>>
type Case42 = Expect<Equal<Debug<TupleToObject<['Id', 'id', 1, 12, 12]>>, { Id: 'Id'; id: 'id'; 1: 1; 12: 12 }>>
type Case43 = Expect<Equal<Debug<TupleToObject<['été', 1, 'id', 'été']>>, { été: 'été'; 1: 1; id: 'id' }>>
type Case44 = Expect<Equal<keyof TupleToObject<['Id', 'ports', 'ports']>, 'Id' | 'ports' | 'ports'>>
type Case45 = Expect<Equal<keyof TupleToObject<['lastStop', 'lastStop']>, 'lastStop' | 'lastStop'>>
type Case46 = Expect<Equal<Debug<TupleToObject<readonly ['a.b', 12, 12]>>, { 'a.b': 'a.b'; 12: 12 }>>
// @ts-expect-error 47
{ type Try = TupleToObject<[boolean, 1, 12, 12]> }
// @ts-expect-error 48
{ type Try = TupleToObject<[true, 'a.b', 'a.b']> }
type Case49 = Expect<Equal<Debug<TupleToObject<readonly ['deck', 'deck']>>, { deck: 'deck' }>>
// @ts-expect-error 50
{ type Try = TupleToObject<['id', 'id', boolean]> }
type Case51 = Expect<Equal<Debug<TupleToObject<['a.b', 0, 'name', 'name']>>, { 'a.b': 'a.b'; 0: 0; name: 'name' }>>
type Case52 = Expect<Equal<Debug<TupleToObject<[1.5, 'été', 'deck', 0, 0]>>, { 1.5: 1.5; été: 'été'; deck: 'deck'; 0: 0 }>>
type Case53 = Expect<Equal<keyof TupleToObject<['lastStop', 'size', 12, 1]>, 'lastStop' | 'size' | 12 | 1>>
type Case54 = Expect<Equal<keyof TupleToObject<['on time', '7', 'a.b', '']>, 'on time' | '7' | 'a.b' | ''>>
type Case55 = Expect<Equal<Debug<TupleToObject<readonly ['été', '', 'été']>>, { été: 'été'; '': '' }>>
type Case56 = Expect<Equal<keyof TupleToObject<['name', 'port', 'id', 'id']>, 'name' | 'port' | 'id' | 'id'>>
// @ts-expect-error 57
{ type Try = TupleToObject<['id', undefined, 'Id']> }
type Case58 = Expect<Equal<Debug<TupleToObject<readonly ['', 'x', 'Id', '']>>, { '': ''; x: 'x'; Id: 'Id' }>>
type Case59 = Expect<Equal<keyof TupleToObject<[1, 'size', 'x', 'prototype']>, 1 | 'size' | 'x' | 'prototype'>>
type Case60 = Expect<Equal<Debug<TupleToObject<['fare', 'x', 'then', 'deck']>>, { fare: 'fare'; x: 'x'; then: 'then'; deck: 'deck' }>>
type Case61 = Expect<Equal<Debug<TupleToObject<readonly ['', '_tag', '_tag']>>, { '': ''; _tag: '_tag' }>>
type Case62 = Expect<Equal<keyof TupleToObject<['a.b', 'toString', 0, 'size']>, 'a.b' | 'toString' | 0 | 'size'>>
type Case63 = Expect<Equal<keyof TupleToObject<['first-class', 'first-class']>, 'first-class' | 'first-class'>>
// @ts-expect-error 64
{ type Try = TupleToObject<readonly [true, 1.5, 1.5]> }
type Case65 = Expect<Equal<keyof TupleToObject<['toString', 'name', 'valueOf']>, 'toString' | 'name' | 'valueOf'>>
type Case66 = Expect<Equal<Debug<TupleToObject<readonly [1, 'fare', 'size', 1]>>, { 1: 1; fare: 'fare'; size: 'size' }>>
// @ts-expect-error 67
{ type Try = TupleToObject<[1n, 'toString', 1, '', '']> }
type Case68 = Expect<Equal<Debug<TupleToObject<['prototype', '_tag', 0, '_tag']>>, { prototype: 'prototype'; _tag: '_tag'; 0: 0 }>>
type Case69 = Expect<Equal<Debug<TupleToObject<['été', 'prototype', 'id', 'Id']>>, { été: 'été'; prototype: 'prototype'; id: 'id'; Id: 'Id' }>>
type Case70 = Expect<Equal<keyof TupleToObject<['port', 'ports', 'name', 'name']>, 'port' | 'ports' | 'name' | 'name'>>
// @ts-expect-error 71
{ type Try = TupleToObject<['7', 'port', 'ports', true]> }
// @ts-expect-error 72
{ type Try = TupleToObject<[12, '', 'a.b', 12, boolean]> }
// @ts-expect-error 73
{ type Try = TupleToObject<[1n, 'size', 'deck', 'deck']> }
type Case74 = Expect<Equal<Debug<TupleToObject<['_tag', 'prototype', 'prototype']>>, { _tag: '_tag'; prototype: 'prototype' }>>
type Case75 = Expect<Equal<keyof TupleToObject<['7', 'a.b', 'fare', 'constructor']>, '7' | 'a.b' | 'fare' | 'constructor'>>
// @ts-expect-error 76
{ type Try = TupleToObject<readonly ['Id', 'Id', boolean]> }
type Case77 = Expect<Equal<Debug<TupleToObject<readonly ['_tag', 'fare', '7', '7']>>, { _tag: '_tag'; fare: 'fare'; '7': '7' }>>
type Case78 = Expect<Equal<keyof TupleToObject<['id', 'size', 'deck', '_tag', 'id']>, 'id' | 'size' | 'deck' | '_tag' | 'id'>>
// @ts-expect-error 79
{ type Try = TupleToObject<['valueOf', 'valueOf', boolean]> }
// @ts-expect-error 80
{ type Try = TupleToObject<readonly ['_tag', true, '_tag']> }
// @ts-expect-error 81
{ type Try = TupleToObject<readonly [string | null, 'été']> }
// @ts-expect-error 82
{ type Try = TupleToObject<['lastStop', 1n, 12, 'lastStop']> }
type Case83 = Expect<Equal<keyof TupleToObject<['toString', 'on time', 0, 'lastStop']>, 'toString' | 'on time' | 0 | 'lastStop'>>
type Case84 = Expect<Equal<Debug<TupleToObject<readonly [12, 'id', 'x', 'first-class']>>, { 12: 12; id: 'id'; x: 'x'; 'first-class': 'first-class' }>>
type Case85 = Expect<Equal<Debug<TupleToObject<readonly ['fare', 12, 'on time', 'fare']>>, { fare: 'fare'; 12: 12; 'on time': 'on time' }>>
type Case86 = Expect<Equal<Debug<TupleToObject<readonly ['then', '', 1.5, 'a.b', 'a.b']>>, { then: 'then'; '': ''; 1.5: 1.5; 'a.b': 'a.b' }>>
// @ts-expect-error 87
{ type Try = TupleToObject<['on time', boolean, 'then', 'then']> }
// @ts-expect-error 88
{ type Try = TupleToObject<[true, 'fare', 'valueOf', 0, 'size']> }
// @ts-expect-error 89
{ type Try = TupleToObject<readonly [null, '7', 'name', 'name']> }
type Case90 = Expect<Equal<Debug<TupleToObject<readonly ['first-class', 'a.b', 1, 'a.b']>>, { 'first-class': 'first-class'; 'a.b': 'a.b'; 1: 1 }>>
type Case91 = Expect<Equal<Debug<TupleToObject<readonly ['size', 'toString', 12, '', '']>>, { size: 'size'; toString: 'toString'; 12: 12; '': '' }>>
type Case92 = Expect<Equal<keyof TupleToObject<['deck', 'x', 'on time', 'prototype', 'x']>, 'deck' | 'x' | 'on time' | 'prototype' | 'x'>>
// @ts-expect-error 93
{ type Try = TupleToObject<['fare', 12, 1, 'fare', readonly [7]]> }
type Case94 = Expect<Equal<Debug<TupleToObject<readonly ['valueOf', 'on time', 'valueOf']>>, { valueOf: 'valueOf'; 'on time': 'on time' }>>
type Case95 = Expect<Equal<keyof TupleToObject<['lastStop', 'toString', 'a.b', 'toString']>, 'lastStop' | 'toString' | 'a.b' | 'toString'>>
// @ts-expect-error 96
{ type Try = TupleToObject<[1, Item, 1]> }
// @ts-expect-error 97
{ type Try = TupleToObject<[1.5, 'ports', 'port', '', 'ports', 1n]> }
// @ts-expect-error 98
{ type Try = TupleToObject<[string[], '', '_tag', 1.5, 'fare', '']> }
type Case99 = Expect<Equal<Debug<TupleToObject<readonly ['name', 'deck', 12, 'then', 'then']>>, { name: 'name'; deck: 'deck'; 12: 12; then: 'then' }>>
type Case100 = Expect<Equal<Debug<TupleToObject<readonly ['then', 'name', 'length', 'length']>>, { then: 'then'; name: 'name'; length: 'length' }>>
type Case101 = Expect<Equal<Debug<TupleToObject<['constructor', '', 'toString', 'constructor']>>, { constructor: 'constructor'; '': ''; toString: 'toString' }>>
// @ts-expect-error 102
{ type Try = TupleToObject<['prototype', 'valueOf', 'prototype', true]> }
type Case103 = Expect<Equal<Debug<TupleToObject<readonly ['ports', 'fare', '', 'length', 'ports']>>, { ports: 'ports'; fare: 'fare'; '': ''; length: 'length' }>>
// @ts-expect-error 104
{ type Try = TupleToObject<[Action]> }
// @ts-expect-error 105
{ type Try = TupleToObject<[boolean, 'prototype', 'first-class', '_tag']> }
// @ts-expect-error 106
{ type Try = TupleToObject<['port', 'x', Action2]> }
// @ts-expect-error 107
{ type Try = TupleToObject<readonly ['prototype', 'length', 'length', true]> }
type Case108 = Expect<Equal<Debug<TupleToObject<readonly ['x', 'constructor', 'a.b', 1.5, 'constructor']>>, { x: 'x'; constructor: 'constructor'; 'a.b': 'a.b'; 1.5: 1.5 }>>
type Case109 = Expect<Equal<Debug<TupleToObject<readonly ['valueOf', 'été', 'size', 'constructor', 'size']>>, { valueOf: 'valueOf'; été: 'été'; size: 'size'; constructor: 'constructor' }>>
type Case110 = Expect<Equal<keyof TupleToObject<[typeof mark, typeof mark]>, typeof mark | typeof mark>>
type Case111 = Expect<Equal<Debug<TupleToObject<readonly ['toString', 'été', 'then', 'lastStop', 'toString']>>, { toString: 'toString'; été: 'été'; then: 'then'; lastStop: 'lastStop' }>>
type Case112 = Expect<Equal<keyof TupleToObject<['port', 12, 0, typeof mark]>, 'port' | 12 | 0 | typeof mark>>
// @ts-expect-error 113
{ type Try = TupleToObject<readonly ['size', 'on time', '7', 'name', true, 'on time']> }
// @ts-expect-error 114
{ type Try = TupleToObject<['ports', 'constructor', '_tag', 1, 'constructor', string[]]> }
// @ts-expect-error 115
{ type Try = TupleToObject<[true, 'x', 'lastStop', 'a.b', 'constructor', 'constructor']> }
// @ts-expect-error 116
{ type Try = TupleToObject<readonly ['toString', 'a.b', 1.5, 'then', 'toString', boolean]> }
// @ts-expect-error 117
{ type Try = TupleToObject<[Action, 'été', 0, 'id', 'Id', 0]> }
// @ts-expect-error 118
{ type Try = TupleToObject<[Item2, 'port', 'valueOf', 'port']> }
// @ts-expect-error 119
{ type Try = TupleToObject<[typeof tag, 'length', typeof tag, true]> }
type Case120 = Expect<Equal<keyof TupleToObject<[typeof tag, 'été', 'length', 'port', 'length']>, typeof tag | 'été' | 'length' | 'port' | 'length'>>
// @ts-expect-error 121
{ type Try = TupleToObject<[Item3, 'then', 'first-class', 'first-class']> }
type Case122 = Expect<Equal<Debug<TupleToObject<readonly [0, 'on time', typeof tag, 'ports', 'on time']>>, { 0: 0; 'on time': 'on time'; [tag]: typeof tag; ports: 'ports' }>>
// @ts-expect-error 123
{ type Try = TupleToObject<[Item4, '7', 'size', 'lastStop', 'size']> }
// @ts-expect-error 124
{ type Try = TupleToObject<[typeof tag, 1n, 'id', typeof mark, typeof mark]> }
type Case125 = Expect<Equal<Debug<TupleToObject<readonly [typeof mark, typeof tag, 'length', 'id', typeof tag]>>, { [mark]: typeof mark; [tag]: typeof tag; length: 'length'; id: 'id' }>>
// @ts-expect-error 126
{ type Try = TupleToObject<[1n, 'ports', typeof mark, typeof tag, 'first-class', 'first-class']> }
type Case127 = Expect<Equal<Debug<TupleToObject<readonly [typeof tag, typeof mark, 'toString', 'prototype', 'fare', 'été', 'valueOf', 12, '', 'then', 'name', 'a.b', 'length', 'ports', 'port', '_tag', 1.5, 'x', 'on time', 'Id']>>, { [tag]: typeof tag; [mark]: typeof mark; toString: 'toString'; prototype: 'prototype'; fare: 'fare'; été: 'été'; valueOf: 'valueOf'; 12: 12; '': ''; then: 'then'; name: 'name'; 'a.b': 'a.b'; length: 'length'; ports: 'ports'; port: 'port'; _tag: '_tag'; 1.5: 1.5; x: 'x'; 'on time': 'on time'; Id: 'Id' }>>
