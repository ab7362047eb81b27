// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. aaf925a1228b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { TupleToObject } from './template'

type Action = () => void
declare const tag: unique symbol
type Item = { readonly at?: string }
type Item2 = { id: number }
type Action2 = (id: number) => string
type Item3 = { length: number }
declare const mark: unique symbol
type Item4 = { name: string; message: string }

type Case1 = Expect<Equal<keyof TupleToObject<[]>, never>>
type Case2 = Expect<Equal<Debug<TupleToObject<[]>>, {  }>>
type Case3 = Expect<Equal<keyof TupleToObject<[0]>, 0>>
type Case4 = Expect<Equal<Debug<TupleToObject<[0]>>, { 0: 0 }>>
type Case5 = Expect<Equal<Debug<TupleToObject<[1]>>, { 1: 1 }>>
type Case6 = Expect<Equal<keyof TupleToObject<['']>, ''>>
type Case7 = Expect<Equal<Debug<TupleToObject<[12]>>, { 12: 12 }>>
type Case8 = Expect<Equal<keyof TupleToObject<['7']>, '7'>>
type Case9 = Expect<Equal<keyof TupleToObject<[1.5]>, 1.5>>
type Case10 = Expect<Equal<keyof TupleToObject<[1, 1]>, 1 | 1>>
type Case11 = Expect<Equal<keyof TupleToObject<['size']>, 'size'>>
type Case12 = Expect<Equal<keyof TupleToObject<[1, '7']>, 1 | '7'>>
// @ts-expect-error 13
{ type Try = TupleToObject<[1n]> }
// @ts-expect-error 14
{ type Try = TupleToObject<[[]]> }
type Case15 = Expect<Equal<keyof TupleToObject<['7', '7']>, '7' | '7'>>
type Case16 = Expect<Equal<keyof TupleToObject<['x', 'x']>, 'x' | 'x'>>
type Case17 = Expect<Equal<Debug<TupleToObject<[1.5, 1.5]>>, { 1.5: 1.5 }>>
// @ts-expect-error 18
{ type Try = TupleToObject<[null]> }
// @ts-expect-error 19
{ type Try = TupleToObject<[true]> }
type Case20 = Expect<Equal<Debug<TupleToObject<readonly []>>, {  }>>
type Case21 = Expect<Equal<keyof TupleToObject<['été', 'été']>, 'été' | 'été'>>
// @ts-expect-error 22
{ type Try = TupleToObject<[boolean]> }
type Case23 = Expect<Equal<Debug<TupleToObject<['', 'x', 'x']>>, { '': ''; x: 'x' }>>
type Case24 = Expect<Equal<keyof TupleToObject<['port', 'port']>, 'port' | 'port'>>
type Case25 = Expect<Equal<keyof TupleToObject<['ports', 'port']>, 'ports' | 'port'>>
// @ts-expect-error 26
{ type Try = TupleToObject<[0, 0, true]> }
// @ts-expect-error 27
{ type Try = TupleToObject<[1, true, 1]> }
type Case28 = Expect<Equal<keyof TupleToObject<['a.b', 12, 'a.b']>, 'a.b' | 12 | 'a.b'>>
type Case29 = Expect<Equal<keyof TupleToObject<['length', 'length']>, 'length' | 'length'>>
// @ts-expect-error 30
{ type Try = TupleToObject<readonly [null]> }
// @ts-expect-error 31
{ type Try = TupleToObject<readonly [true]> }
type Case32 = Expect<Equal<Debug<TupleToObject<['7', 0, 'été', '7']>>, { '7': '7'; 0: 0; été: 'été' }>>
type Case33 = Expect<Equal<keyof TupleToObject<['id', 'a.b', '', '']>, 'id' | 'a.b' | '' | ''>>
type Case34 = Expect<Equal<keyof TupleToObject<['length', 12, 1, 12]>, 'length' | 12 | 1 | 12>>
type Case35 = Expect<Equal<keyof TupleToObject<['deck', 'id', 'deck']>, 'deck' | 'id' | 'deck'>>
type Case36 = Expect<Equal<keyof TupleToObject<['fare', 'Id', 'fare']>, 'fare' | 'Id' | 'fare'>>
type Case37 = Expect<Equal<Debug<TupleToObject<[0, 1.5, 'x', 'id', 0]>>, { 0: 0; 1.5: 1.5; x: 'x'; id: 'id' }>>
type Case38 = Expect<Equal<keyof TupleToObject<['_tag', '', 12, 1, '']>, '_tag' | '' | 12 | 1 | ''>>
type Case39 = Expect<Equal<keyof TupleToObject<['toString', 'on time']>, 'toString' | 'on time'>>
type Case40 = Expect<Equal<Debug<TupleToObject<['Id', 'id', 1, 12, 12]>>, { Id: 'Id'; id: 'id'; 1: 1; 12: 12 }>>
type Case41 = Expect<Equal<Debug<TupleToObject<['size', '_tag', 'then']>>, { size: 'size'; _tag: '_tag'; then: 'then' }>>
type Case42 = Expect<Equal<Debug<TupleToObject<readonly ['7', 'x', '7']>>, { '7': '7'; x: 'x' }>>
// @ts-expect-error 43
{ type Try = TupleToObject<[[], 'size', 'size']> }
type Case44 = Expect<Equal<Debug<TupleToObject<['name', '', 1.5, 'name']>>, { name: 'name'; '': ''; 1.5: 1.5 }>>
type Case45 = Expect<Equal<keyof TupleToObject<['valueOf', '', 'valueOf']>, 'valueOf' | '' | 'valueOf'>>
type Case46 = Expect<Equal<Debug<TupleToObject<[12, 1, 'length', 'id', 1]>>, { 12: 12; 1: 1; length: 'length'; id: 'id' }>>
type Case47 = Expect<Equal<keyof TupleToObject<['Id', 'a.b', 'name', 'Id']>, 'Id' | 'a.b' | 'name' | 'Id'>>
type Case48 = Expect<Equal<keyof TupleToObject<['on time', '7', 'a.b', '']>, 'on time' | '7' | 'a.b' | ''>>
type Case49 = Expect<Equal<Debug<TupleToObject<['a.b', 'x', 'deck', 'deck']>>, { 'a.b': 'a.b'; x: 'x'; deck: 'deck' }>>
type Case50 = Expect<Equal<Debug<TupleToObject<['deck', '7', 12, 'valueOf']>>, { deck: 'deck'; '7': '7'; 12: 12; valueOf: 'valueOf' }>>
type Case51 = Expect<Equal<Debug<TupleToObject<readonly ['_tag', 0, '_tag']>>, { _tag: '_tag'; 0: 0 }>>
type Case52 = Expect<Equal<Debug<TupleToObject<readonly [0, '', 'toString']>>, { 0: 0; '': ''; toString: 'toString' }>>
// @ts-expect-error 53
{ type Try = TupleToObject<readonly [1n, 'name', 0]> }
type Case54 = Expect<Equal<keyof TupleToObject<['first-class', 'first-class']>, 'first-class' | 'first-class'>>
type Case55 = Expect<Equal<keyof TupleToObject<['lastStop', 'ports', 'ports']>, 'lastStop' | 'ports' | 'ports'>>
type Case56 = Expect<Equal<keyof TupleToObject<[0, 'id', 'Id', 'constructor']>, 0 | 'id' | 'Id' | 'constructor'>>
type Case57 = Expect<Equal<Debug<TupleToObject<readonly [1.5, 'size', 'size']>>, { 1.5: 1.5; size: 'size' }>>
type Case58 = Expect<Equal<keyof TupleToObject<['prototype', 1.5, 'then', 1.5]>, 'prototype' | 1.5 | 'then' | 1.5>>
type Case59 = Expect<Equal<Debug<TupleToObject<readonly ['id', 'name', 'name']>>, { id: 'id'; name: 'name' }>>
// @ts-expect-error 60
{ type Try = TupleToObject<['Id', string | null, 'Id']> }
type Case61 = Expect<Equal<Debug<TupleToObject<['7', 'Id', 'prototype', 0, '7']>>, { '7': '7'; Id: 'Id'; prototype: 'prototype'; 0: 0 }>>
type Case62 = Expect<Equal<Debug<TupleToObject<readonly ['port', 'ports', 0, 0]>>, { port: 'port'; ports: 'ports'; 0: 0 }>>
type Case63 = Expect<Equal<keyof TupleToObject<['constructor', 1, 'constructor']>, 'constructor' | 1 | 'constructor'>>
// @ts-expect-error 64
{ type Try = TupleToObject<['7', 'port', 'ports', true]> }
type Case65 = Expect<Equal<Debug<TupleToObject<['', 'then', '7', 'name', 'then']>>, { '': ''; then: 'then'; '7': '7'; name: 'name' }>>
type Case66 = Expect<Equal<Debug<TupleToObject<readonly ['lastStop', 'lastStop']>>, { lastStop: 'lastStop' }>>
type Case67 = Expect<Equal<keyof TupleToObject<['prototype', '_tag', 'prototype']>, 'prototype' | '_tag' | 'prototype'>>
// @ts-expect-error 68
{ type Try = TupleToObject<['length', 'length', boolean]> }
// @ts-expect-error 69
{ type Try = TupleToObject<[readonly number[], '7', '7']> }
type Case70 = Expect<Equal<Debug<TupleToObject<readonly [1, 'fare', 'valueOf', 1]>>, { 1: 1; fare: 'fare'; valueOf: 'valueOf' }>>
type Case71 = Expect<Equal<keyof TupleToObject<['lastStop', 'size', 'a.b', 'size']>, 'lastStop' | 'size' | 'a.b' | 'size'>>
// @ts-expect-error 72
{ type Try = TupleToObject<['name', 'name', readonly [7]]> }
type Case73 = Expect<Equal<keyof TupleToObject<['ports', 'id', 'été', 'port', 'id']>, 'ports' | 'id' | 'été' | 'port' | 'id'>>
// @ts-expect-error 74
{ type Try = TupleToObject<['', 'then', 'on time', 1n, '']> }
// @ts-expect-error 75
{ type Try = TupleToObject<readonly ['_tag', '_tag', true]> }
type Case76 = Expect<Equal<Debug<TupleToObject<['fare', 'x', 'constructor', 'deck']>>, { fare: 'fare'; x: 'x'; constructor: 'constructor'; deck: 'deck' }>>
type Case77 = Expect<Equal<Debug<TupleToObject<readonly ['x', 'a.b', 0, 'Id', 'Id']>>, { x: 'x'; 'a.b': 'a.b'; 0: 0; Id: 'Id' }>>
// @ts-expect-error 78
{ type Try = TupleToObject<[12, 1, 1n, 'size', 'ports', 12]> }
type Case79 = Expect<Equal<Debug<TupleToObject<['port', '7', 'size', 'fare', 'size']>>, { port: 'port'; '7': '7'; size: 'size'; fare: 'fare' }>>
type Case80 = Expect<Equal<Debug<TupleToObject<readonly ['name', 'x', 'été', '_tag']>>, { name: 'name'; x: 'x'; été: 'été'; _tag: '_tag' }>>
type Case81 = Expect<Equal<keyof TupleToObject<['deck', 'name', 'on time', 'on time']>, 'deck' | 'name' | 'on time' | 'on time'>>
// @ts-expect-error 82
{ type Try = TupleToObject<[1n, 'constructor', 'constructor']> }
type Case83 = Expect<Equal<Debug<TupleToObject<['first-class', 'port', 12, 'lastStop']>>, { 'first-class': 'first-class'; port: 'port'; 12: 12; lastStop: 'lastStop' }>>
type Case84 = Expect<Equal<Debug<TupleToObject<['size', 'length', 'on time', 'x', 'x']>>, { size: 'size'; length: 'length'; 'on time': 'on time'; x: 'x' }>>
// @ts-expect-error 85
{ type Try = TupleToObject<readonly [string[], 'deck', 'deck']> }
// @ts-expect-error 86
{ type Try = TupleToObject<['x', 'toString', '_tag', 'x', true]> }
// @ts-expect-error 87
{ type Try = TupleToObject<readonly ['Id', boolean, 'id', 'id']> }
type Case88 = Expect<Equal<Debug<TupleToObject<readonly ['length', '_tag', 'on time', 1]>>, { length: 'length'; _tag: '_tag'; 'on time': 'on time'; 1: 1 }>>
type Case89 = Expect<Equal<keyof TupleToObject<['toString', 0, 'constructor', 'toString']>, 'toString' | 0 | 'constructor' | 'toString'>>
type Case90 = Expect<Equal<keyof TupleToObject<['then', '', 'été', 'lastStop', 'lastStop']>, 'then' | '' | 'été' | 'lastStop' | 'lastStop'>>
// @ts-expect-error 91
{ type Try = TupleToObject<['fare', 'toString', 'toString', true]> }
type Case92 = Expect<Equal<Debug<TupleToObject<['constructor', 'length', 'lastStop', 'Id']>>, { constructor: 'constructor'; length: 'length'; lastStop: 'lastStop'; Id: 'Id' }>>
type Case93 = Expect<Equal<keyof TupleToObject<[1.5, 'id', 'toString', 'ports', 'toString']>, 1.5 | 'id' | 'toString' | 'ports' | 'toString'>>
type Case94 = Expect<Equal<Debug<TupleToObject<readonly ['valueOf', 'Id', 'ports', 'ports']>>, { valueOf: 'valueOf'; Id: 'Id'; ports: 'ports' }>>
type Case95 = Expect<Equal<Debug<TupleToObject<readonly ['été', 'deck', 0, 'length', 'été']>>, { été: 'été'; deck: 'deck'; 0: 0; length: 'length' }>>
// @ts-expect-error 96
{ type Try = TupleToObject<[unknown, 'name', 'été', 'fare', 'fare']> }
// @ts-expect-error 97
{ type Try = TupleToObject<readonly ['x', [string, number], 'name']> }
type Case98 = Expect<Equal<Debug<TupleToObject<readonly ['a.b', 'lastStop', 'fare', 1.5, 1.5]>>, { 'a.b': 'a.b'; lastStop: 'lastStop'; fare: 'fare'; 1.5: 1.5 }>>
type Case99 = Expect<Equal<keyof TupleToObject<['valueOf', 'toString', '_tag', 1.5, 'valueOf']>, 'valueOf' | 'toString' | '_tag' | 1.5 | 'valueOf'>>
// @ts-expect-error 100
{ type Try = TupleToObject<readonly [true, 1.5, 'on time', 'on time']> }
// @ts-expect-error 101
{ type Try = TupleToObject<[boolean, 0, 'name', 'valueOf', 'prototype']> }
// @ts-expect-error 102
{ type Try = TupleToObject<['prototype', 'lastStop', 'valueOf', boolean]> }
// @ts-expect-error 103
{ type Try = TupleToObject<['', 'valueOf', 'length', 'Id', undefined, '']> }
// @ts-expect-error 104
{ type Try = TupleToObject<['port', 'id', (number | undefined)[], 'port']> }
type Case105 = Expect<Equal<Debug<TupleToObject<readonly ['then', 'first-class', 'toString', 'then']>>, { then: 'then'; 'first-class': 'first-class'; toString: 'toString' }>>
// @ts-expect-error 106
{ type Try = TupleToObject<['then', boolean, 1.5, '_tag', 'constructor', 1.5]> }
// @ts-expect-error 107
{ type Try = TupleToObject<readonly ['Id', 'port', 'ports', 'then', 'port', 1n]> }
// @ts-expect-error 108
{ type Try = TupleToObject<readonly [Date | null | undefined, 'a.b', 'on time']> }
// @ts-expect-error 109
{ type Try = TupleToObject<[Action, 'lastStop', 'lastStop']> }
// @ts-expect-error 110
{ type Try = TupleToObject<['toString', 'first-class', 'deck', 'then', true, 'then']> }
type Case111 = Expect<Equal<keyof TupleToObject<['then', 0, 'size', typeof tag]>, 'then' | 0 | 'size' | typeof tag>>
// @ts-expect-error 112
{ type Try = TupleToObject<['a.b', 1, 'a.b', Item]> }
// @ts-expect-error 113
{ type Try = TupleToObject<['toString', 'prototype', Item2, 'prototype']> }
type Case114 = Expect<Equal<keyof TupleToObject<[typeof tag, 'été', 'length', 'port', 'length']>, typeof tag | 'été' | 'length' | 'port' | 'length'>>
// @ts-expect-error 115
{ type Try = TupleToObject<['on time', 'ports', 'id', 'ports', Action2]> }
// @ts-expect-error 116
{ type Try = TupleToObject<[Item3, 'constructor', 'first-class', 'first-class']> }
type Case117 = Expect<Equal<keyof TupleToObject<[typeof mark, typeof tag]>, typeof mark | typeof tag>>
// @ts-expect-error 118
{ type Try = TupleToObject<readonly ['été', typeof tag, 'a.b', 'fare', 'été', 1n]> }
type Case119 = Expect<Equal<Debug<TupleToObject<readonly [1, 'prototype', 'ports', typeof mark, typeof mark]>>, { 1: 1; prototype: 'prototype'; ports: 'ports'; [mark]: typeof mark }>>
// @ts-expect-error 120
{ type Try = TupleToObject<[number | undefined, typeof mark, '7', 'prototype', 1.5]> }
type Case121 = Expect<Equal<Debug<TupleToObject<readonly [typeof tag, 'constructor', 'prototype', typeof tag]>>, { [tag]: typeof tag; constructor: 'constructor'; prototype: 'prototype' }>>
// @ts-expect-error 122
{ type Try = TupleToObject<[Item4, '7', 'valueOf', 'lastStop', 'valueOf']> }
// @ts-expect-error 123
{ type Try = TupleToObject<readonly [true, 'port', 'first-class', typeof tag, typeof tag]> }
// @ts-expect-error 124
{ type Try = TupleToObject<['x', typeof tag, typeof mark, 'port', 1n, typeof mark]> }
type Case125 = Expect<Equal<Debug<TupleToObject<readonly [typeof tag, typeof mark, 'size', 'toString', 'fare', 'été', 'then', 12, '', 'constructor', 'prototype', 'a.b', 'length', 'ports', 'port', '_tag', 1.5, 'x', 'on time', 'Id']>>, { [tag]: typeof tag; [mark]: typeof mark; size: 'size'; toString: 'toString'; fare: 'fare'; été: 'été'; then: 'then'; 12: 12; '': ''; constructor: 'constructor'; prototype: 'prototype'; 'a.b': 'a.b'; length: 'length'; ports: 'ports'; port: 'port'; _tag: '_tag'; 1.5: 1.5; x: 'x'; 'on time': 'on time'; Id: 'Id' }>>
