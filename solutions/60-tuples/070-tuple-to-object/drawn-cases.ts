// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2658a9d9d62e
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { TupleToObject } from './template'

type Item = { length: number }
declare const tag: unique symbol
type Item2 = { name: string; message: string }
declare const mark: unique symbol
type Item3 = { id: number }
type Item4 = { readonly at?: string }
type Action = () => void
type Action2 = (id: number) => string

type Case1 = Expect<Equal<keyof TupleToObject<[]>, never>>
type Case2 = Expect<Equal<Debug<TupleToObject<[]>>, {  }>>
type Case3 = Expect<Equal<keyof TupleToObject<[0]>, 0>>
type Case4 = Expect<Equal<keyof TupleToObject<[1]>, 1>>
type Case5 = Expect<Equal<Debug<TupleToObject<[0]>>, { 0: 0 }>>
type Case6 = Expect<Equal<keyof TupleToObject<['']>, ''>>
type Case7 = Expect<Equal<keyof TupleToObject<[0, '']>, 0 | ''>>
// @ts-expect-error 8
{ type Try = TupleToObject<[1n]> }
type Case9 = Expect<Equal<keyof TupleToObject<['length']>, 'length'>>
type Case10 = Expect<Equal<keyof TupleToObject<[12, 0, 0]>, 12 | 0 | 0>>
// @ts-expect-error 11
{ type Try = TupleToObject<[true]> }
type Case12 = Expect<Equal<Debug<TupleToObject<readonly []>>, {  }>>
// @ts-expect-error 13
{ type Try = TupleToObject<[1, 1n]> }
// @ts-expect-error 14
{ type Try = TupleToObject<[1n, '']> }
type Case15 = Expect<Equal<keyof TupleToObject<['fare', 0, 0]>, 'fare' | 0 | 0>>
type Case16 = Expect<Equal<keyof TupleToObject<['deck', 'deck']>, 'deck' | 'deck'>>
type Case17 = Expect<Equal<keyof TupleToObject<['port', 'port']>, 'port' | 'port'>>
type Case18 = Expect<Equal<Debug<TupleToObject<['name', 0, 'x']>>, { name: 'name'; 0: 0; x: 'x' }>>
type Case19 = Expect<Equal<Debug<TupleToObject<['', 12, 'seats']>>, { '': ''; 12: 12; seats: 'seats' }>>
type Case20 = Expect<Equal<Debug<TupleToObject<readonly ['', '']>>, { '': '' }>>
type Case21 = Expect<Equal<keyof TupleToObject<['deck', 0, '', 0]>, 'deck' | 0 | '' | 0>>
type Case22 = Expect<Equal<Debug<TupleToObject<readonly ['x', 'x']>>, { x: 'x' }>>
type Case23 = Expect<Equal<keyof TupleToObject<['port', 'id', 'id']>, 'port' | 'id' | 'id'>>
type Case24 = Expect<Equal<Debug<TupleToObject<['', 'port', 'port']>>, { '': ''; port: 'port' }>>
type Case25 = Expect<Equal<keyof TupleToObject<['a.b', 1, 'port', 1]>, 'a.b' | 1 | 'port' | 1>>
// @ts-expect-error 26
{ type Try = TupleToObject<[string[], 0, 0]> }
type Case27 = Expect<Equal<Debug<TupleToObject<['port', 'x', 'fare']>>, { port: 'port'; x: 'x'; fare: 'fare' }>>
type Case28 = Expect<Equal<Debug<TupleToObject<readonly ['deck', 12]>>, { deck: 'deck'; 12: 12 }>>
type Case29 = Expect<Equal<keyof TupleToObject<['on time', 'on time']>, 'on time' | 'on time'>>
type Case30 = Expect<Equal<keyof TupleToObject<['x', 'toString', 'x']>, 'x' | 'toString' | 'x'>>
type Case31 = Expect<Equal<Debug<TupleToObject<['length', '', 'deck']>>, { length: 'length'; '': ''; deck: 'deck' }>>
type Case32 = Expect<Equal<keyof TupleToObject<['then', 'a.b', 'then']>, 'then' | 'a.b' | 'then'>>
type Case33 = Expect<Equal<Debug<TupleToObject<['toString', 0, 12, 12]>>, { toString: 'toString'; 0: 0; 12: 12 }>>
type Case34 = Expect<Equal<Debug<TupleToObject<[0, '', 'name', 'name']>>, { 0: 0; '': ''; name: 'name' }>>
// @ts-expect-error 35
{ type Try = TupleToObject<[readonly [7], 'x']> }
// @ts-expect-error 36
{ type Try = TupleToObject<['fare', 'fare', 1n]> }
// @ts-expect-error 37
{ type Try = TupleToObject<['then', 'then', 1n]> }
// @ts-expect-error 38
{ type Try = TupleToObject<[12, 1n, '', 'seats']> }
type Case39 = Expect<Equal<Debug<TupleToObject<['constructor', '', 'a.b']>>, { constructor: 'constructor'; '': ''; 'a.b': 'a.b' }>>
// @ts-expect-error 40
{ type Try = TupleToObject<[0, 12, 1n, 'on time']> }
// @ts-expect-error 41
{ type Try = TupleToObject<[12, '', 'fare', true]> }
type Case42 = Expect<Equal<Debug<TupleToObject<['then', 12, 'a.b', 'port']>>, { then: 'then'; 12: 12; 'a.b': 'a.b'; port: 'port' }>>
type Case43 = Expect<Equal<keyof TupleToObject<['seats', 'fare', 1, 'fare']>, 'seats' | 'fare' | 1 | 'fare'>>
type Case44 = Expect<Equal<Debug<TupleToObject<['x', 'length', 1, 'length']>>, { x: 'x'; length: 'length'; 1: 1 }>>
type Case45 = Expect<Equal<keyof TupleToObject<['id', '', 'on time', 'then']>, 'id' | '' | 'on time' | 'then'>>
type Case46 = Expect<Equal<Debug<TupleToObject<['fare', 'x', 'port', 'port']>>, { fare: 'fare'; x: 'x'; port: 'port' }>>
type Case47 = Expect<Equal<keyof TupleToObject<['', 'id', 'x', 'first-class']>, '' | 'id' | 'x' | 'first-class'>>
type Case48 = Expect<Equal<keyof TupleToObject<['first-class', 'first-class']>, 'first-class' | 'first-class'>>
type Case49 = Expect<Equal<keyof TupleToObject<['lastStop', 'seats', 'seats']>, 'lastStop' | 'seats' | 'seats'>>
// @ts-expect-error 50
{ type Try = TupleToObject<['port', 'valueOf', true]> }
type Case51 = Expect<Equal<Debug<TupleToObject<['name', 'a.b', 'lastStop', 0]>>, { name: 'name'; 'a.b': 'a.b'; lastStop: 'lastStop'; 0: 0 }>>
type Case52 = Expect<Equal<Debug<TupleToObject<['valueOf', 'deck', 1, 'name']>>, { valueOf: 'valueOf'; deck: 'deck'; 1: 1; name: 'name' }>>
type Case53 = Expect<Equal<keyof TupleToObject<['', 'on time', 12, 'fare', '']>, '' | 'on time' | 12 | 'fare' | ''>>
type Case54 = Expect<Equal<Debug<TupleToObject<['toString', 'seats', 1, '', 1]>>, { toString: 'toString'; seats: 'seats'; 1: 1; '': '' }>>
// @ts-expect-error 55
{ type Try = TupleToObject<['lastStop', 1, [], 'deck']> }
// @ts-expect-error 56
{ type Try = TupleToObject<[1n, 'valueOf', 'id', 'id']> }
type Case57 = Expect<Equal<Debug<TupleToObject<['deck', 'x', 'a.b', 'toString']>>, { deck: 'deck'; x: 'x'; 'a.b': 'a.b'; toString: 'toString' }>>
type Case58 = Expect<Equal<Debug<TupleToObject<readonly [12, 'x', 'deck', 'deck']>>, { 12: 12; x: 'x'; deck: 'deck' }>>
// @ts-expect-error 59
{ type Try = TupleToObject<readonly [0, '', 0, undefined]> }
type Case60 = Expect<Equal<Debug<TupleToObject<readonly ['a.b', 'id', 0, 1, 'a.b']>>, { 'a.b': 'a.b'; id: 'id'; 0: 0; 1: 1 }>>
type Case61 = Expect<Equal<Debug<TupleToObject<readonly ['name', 'length', 'name']>>, { name: 'name'; length: 'length' }>>
type Case62 = Expect<Equal<keyof TupleToObject<['on time', 'valueOf', 'then', 'id']>, 'on time' | 'valueOf' | 'then' | 'id'>>
// @ts-expect-error 63
{ type Try = TupleToObject<['on time', 'on time', boolean]> }
type Case64 = Expect<Equal<Debug<TupleToObject<readonly [1, 'toString', 'toString']>>, { 1: 1; toString: 'toString' }>>
type Case65 = Expect<Equal<keyof TupleToObject<['first-class', 'valueOf', 'valueOf']>, 'first-class' | 'valueOf' | 'valueOf'>>
type Case66 = Expect<Equal<Debug<TupleToObject<[1, 'id', 'length', 'then', 'length']>>, { 1: 1; id: 'id'; length: 'length'; then: 'then' }>>
// @ts-expect-error 67
{ type Try = TupleToObject<readonly [1n, 'seats', 0, 'seats']> }
type Case68 = Expect<Equal<Debug<TupleToObject<['port', 'a.b', 'deck', 'fare', 'port']>>, { port: 'port'; 'a.b': 'a.b'; deck: 'deck'; fare: 'fare' }>>
type Case69 = Expect<Equal<Debug<TupleToObject<readonly [12, '', 'id', 'lastStop', 12]>>, { 12: 12; '': ''; id: 'id'; lastStop: 'lastStop' }>>
type Case70 = Expect<Equal<Debug<TupleToObject<readonly ['first-class', 0, 'seats', '']>>, { 'first-class': 'first-class'; 0: 0; seats: 'seats'; '': '' }>>
type Case71 = Expect<Equal<keyof TupleToObject<['lastStop', 'fare', 'id', 1, 'lastStop']>, 'lastStop' | 'fare' | 'id' | 1 | 'lastStop'>>
type Case72 = Expect<Equal<Debug<TupleToObject<['name', 'id', 'fare', 'valueOf', 'fare']>>, { name: 'name'; id: 'id'; fare: 'fare'; valueOf: 'valueOf' }>>
type Case73 = Expect<Equal<Debug<TupleToObject<readonly ['id', 'deck', 'seats', 'seats']>>, { id: 'id'; deck: 'deck'; seats: 'seats' }>>
type Case74 = Expect<Equal<Debug<TupleToObject<readonly ['x', 'lastStop', 'constructor']>>, { x: 'x'; lastStop: 'lastStop'; constructor: 'constructor' }>>
type Case75 = Expect<Equal<keyof TupleToObject<['toString', 'constructor', 'constructor']>, 'toString' | 'constructor' | 'constructor'>>
// @ts-expect-error 76
{ type Try = TupleToObject<[Item]> }
// @ts-expect-error 77
{ type Try = TupleToObject<readonly [boolean, 1, 'name', 'name']> }
type Case78 = Expect<Equal<Debug<TupleToObject<['seats', 'on time', 'x', 'then', 'seats']>>, { seats: 'seats'; 'on time': 'on time'; x: 'x'; then: 'then' }>>
type Case79 = Expect<Equal<keyof TupleToObject<['x', 'valueOf', 'deck', 'port', 'valueOf']>, 'x' | 'valueOf' | 'deck' | 'port' | 'valueOf'>>
// @ts-expect-error 80
{ type Try = TupleToObject<[true, 'id', 'lastStop', 1, 'name', 1]> }
// @ts-expect-error 81
{ type Try = TupleToObject<readonly ['x', 'then', 'a.b', boolean]> }
// @ts-expect-error 82
{ type Try = TupleToObject<['lastStop', 1, 'id', 'toString', null]> }
// @ts-expect-error 83
{ type Try = TupleToObject<readonly ['lastStop', 'lastStop', true]> }
type Case84 = Expect<Equal<Debug<TupleToObject<readonly [0, 'then', 'port', 'seats', 'then']>>, { 0: 0; then: 'then'; port: 'port'; seats: 'seats' }>>
// @ts-expect-error 85
{ type Try = TupleToObject<['', 'lastStop', boolean, 'port', 'name']> }
// @ts-expect-error 86
{ type Try = TupleToObject<readonly ['first-class', true, 0, 'then']> }
type Case87 = Expect<Equal<Debug<TupleToObject<[0, 'length', 'lastStop', 'on time', 'length']>>, { 0: 0; length: 'length'; lastStop: 'lastStop'; 'on time': 'on time' }>>
// @ts-expect-error 88
{ type Try = TupleToObject<['x', 'first-class', 'on time', 'x', true]> }
type Case89 = Expect<Equal<Debug<TupleToObject<['seats', 'a.b', 'valueOf', 'length', 'length']>>, { seats: 'seats'; 'a.b': 'a.b'; valueOf: 'valueOf'; length: 'length' }>>
type Case90 = Expect<Equal<Debug<TupleToObject<readonly [1, 'then', 'valueOf', 'fare', 'fare']>>, { 1: 1; then: 'then'; valueOf: 'valueOf'; fare: 'fare' }>>
// @ts-expect-error 91
{ type Try = TupleToObject<[12, 'length', 'seats', 'valueOf', boolean]> }
type Case92 = Expect<Equal<Debug<TupleToObject<['constructor', 'then', 1, 'on time', 'on time']>>, { constructor: 'constructor'; then: 'then'; 1: 1; 'on time': 'on time' }>>
type Case93 = Expect<Equal<Debug<TupleToObject<readonly ['first-class', 'deck', 'then', 'deck']>>, { 'first-class': 'first-class'; deck: 'deck'; then: 'then' }>>
// @ts-expect-error 94
{ type Try = TupleToObject<['port', '', 'constructor', boolean, 'port']> }
type Case95 = Expect<Equal<Debug<TupleToObject<['port', 'toString', 'on time', 'a.b', 'toString']>>, { port: 'port'; toString: 'toString'; 'on time': 'on time'; 'a.b': 'a.b' }>>
type Case96 = Expect<Equal<Debug<TupleToObject<readonly ['deck', 'a.b', 'constructor', 'id', 'deck']>>, { deck: 'deck'; 'a.b': 'a.b'; constructor: 'constructor'; id: 'id' }>>
// @ts-expect-error 97
{ type Try = TupleToObject<[0, true, 'length', 'constructor', 'first-class']> }
// @ts-expect-error 98
{ type Try = TupleToObject<readonly ['length', 'toString', 'length', boolean]> }
type Case99 = Expect<Equal<Debug<TupleToObject<readonly ['fare', 'length', 0, 'constructor', 'length']>>, { fare: 'fare'; length: 'length'; 0: 0; constructor: 'constructor' }>>
type Case100 = Expect<Equal<keyof TupleToObject<['on time', typeof tag]>, 'on time' | typeof tag>>
// @ts-expect-error 101
{ type Try = TupleToObject<readonly ['a.b', 'x', 'constructor', 'on time', 1n]> }
// @ts-expect-error 102
{ type Try = TupleToObject<readonly [0, 'first-class', (number | undefined)[]]> }
// @ts-expect-error 103
{ type Try = TupleToObject<readonly [1n, 'constructor', 'port', 'constructor']> }
// @ts-expect-error 104
{ type Try = TupleToObject<[Item2]> }
// @ts-expect-error 105
{ type Try = TupleToObject<['valueOf', 'toString', 1, 12, undefined, 'valueOf']> }
type Case106 = Expect<Equal<Debug<TupleToObject<readonly [1, 'valueOf', 'name', 'constructor', 'valueOf']>>, { 1: 1; valueOf: 'valueOf'; name: 'name'; constructor: 'constructor' }>>
type Case107 = Expect<Equal<keyof TupleToObject<[1, typeof mark, '', '']>, 1 | typeof mark | '' | ''>>
// @ts-expect-error 108
{ type Try = TupleToObject<[unknown, 'on time', 'lastStop', 'seats', 'a.b', 'a.b']> }
// @ts-expect-error 109
{ type Try = TupleToObject<['fare', 'deck', 'deck', Item3]> }
// @ts-expect-error 110
{ type Try = TupleToObject<[Date | null | undefined, 'first-class', 'a.b', 'name', '']> }
// @ts-expect-error 111
{ type Try = TupleToObject<readonly ['then', 'fare', 'lastStop', 'x', 'fare', boolean]> }
type Case112 = Expect<Equal<Debug<TupleToObject<readonly ['port', 'lastStop', 'first-class', 'name', 'lastStop']>>, { port: 'port'; lastStop: 'lastStop'; 'first-class': 'first-class'; name: 'name' }>>
// @ts-expect-error 113
{ type Try = TupleToObject<[12, typeof mark, 0, 12, 1n]> }
type Case114 = Expect<Equal<Debug<TupleToObject<['then', 'x', typeof tag, 'then']>>, { then: 'then'; x: 'x'; [tag]: typeof tag }>>
// @ts-expect-error 115
{ type Try = TupleToObject<[true, typeof tag, typeof tag]> }
type Case116 = Expect<Equal<keyof TupleToObject<['valueOf', typeof tag, 12, typeof tag]>, 'valueOf' | typeof tag | 12 | typeof tag>>
type Case117 = Expect<Equal<keyof TupleToObject<['port', 'length', 12, typeof mark, 12]>, 'port' | 'length' | 12 | typeof mark | 12>>
// @ts-expect-error 118
{ type Try = TupleToObject<['first-class', Item4, 'first-class']> }
// @ts-expect-error 119
{ type Try = TupleToObject<[string | null, typeof mark, typeof mark]> }
type Case120 = Expect<Equal<keyof TupleToObject<[typeof tag, 'seats', 'name', 'toString', 'name']>, typeof tag | 'seats' | 'name' | 'toString' | 'name'>>
type Case121 = Expect<Equal<Debug<TupleToObject<readonly [typeof mark, 'constructor', typeof mark]>>, { [mark]: typeof mark; constructor: 'constructor' }>>
// @ts-expect-error 122
{ type Try = TupleToObject<readonly ['x', 'toString', 'deck', 0, 'toString', Action]> }
// @ts-expect-error 123
{ type Try = TupleToObject<readonly [1n, typeof mark, 'on time', 'a.b', 'valueOf', 'valueOf']> }
// @ts-expect-error 124
{ type Try = TupleToObject<readonly ['', Action2, 'constructor', typeof tag, '']> }
