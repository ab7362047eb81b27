// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 713961ce857f
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { TupleToObject } from './template'

declare const mark: unique symbol
declare const tag: unique symbol
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { readonly at?: string }
type Action = () => void
type Action2 = (id: number) => string

type Case1 = Expect<Equal<keyof TupleToObject<[]>, never>>
type Case2 = Expect<Equal<Debug<TupleToObject<[]>>, {  }>>
type Case3 = Expect<Equal<keyof TupleToObject<[0]>, 0>>
type Case4 = Expect<Equal<keyof TupleToObject<[1]>, 1>>
type Case5 = Expect<Equal<keyof TupleToObject<['']>, ''>>
type Case6 = Expect<Equal<keyof TupleToObject<['x']>, 'x'>>
type Case7 = Expect<Equal<keyof TupleToObject<[1, 1]>, 1 | 1>>
type Case8 = Expect<Equal<keyof TupleToObject<[12, 0, 0]>, 12 | 0 | 0>>
type Case9 = Expect<Equal<Debug<TupleToObject<readonly []>>, {  }>>
type Case10 = Expect<Equal<keyof TupleToObject<[0, 'lastStop']>, 0 | 'lastStop'>>
type Case11 = Expect<Equal<Debug<TupleToObject<['a.b', 12, 12]>>, { 'a.b': 'a.b'; 12: 12 }>>
type Case12 = Expect<Equal<Debug<TupleToObject<['', 0, 'length']>>, { '': ''; 0: 0; length: 'length' }>>
type Case13 = Expect<Equal<keyof TupleToObject<['deck', 0, '', 0]>, 'deck' | 0 | '' | 0>>
// @ts-expect-error 14
{ type Try = TupleToObject<readonly [[]]> }
type Case15 = Expect<Equal<Debug<TupleToObject<[0, 'id', 'x', 'x']>>, { 0: 0; id: 'id'; x: 'x' }>>
type Case16 = Expect<Equal<keyof TupleToObject<['port', 'id', 'id']>, 'port' | 'id' | 'id'>>
type Case17 = Expect<Equal<keyof TupleToObject<['a.b', 1, 'port', 1]>, 'a.b' | 1 | 'port' | 1>>
// @ts-expect-error 18
{ type Try = TupleToObject<[string[], 0, 0]> }
type Case19 = Expect<Equal<keyof TupleToObject<['fare', 'then', 1, 1]>, 'fare' | 'then' | 1 | 1>>
type Case20 = Expect<Equal<keyof TupleToObject<['on time', 'on time']>, 'on time' | 'on time'>>
type Case21 = Expect<Equal<keyof TupleToObject<['x', 'toString', 'x']>, 'x' | 'toString' | 'x'>>
type Case22 = Expect<Equal<keyof TupleToObject<['then', 'a.b', 'then']>, 'then' | 'a.b' | 'then'>>
type Case23 = Expect<Equal<Debug<TupleToObject<['toString', 0, 12, 12]>>, { toString: 'toString'; 0: 0; 12: 12 }>>
// @ts-expect-error 24
{ type Try = TupleToObject<[12, 1n, '', 'seats']> }
type Case25 = Expect<Equal<Debug<TupleToObject<['constructor', '', 'a.b']>>, { constructor: 'constructor'; '': ''; 'a.b': 'a.b' }>>
type Case26 = Expect<Equal<keyof TupleToObject<['name', 'valueOf', 'fare']>, 'name' | 'valueOf' | 'fare'>>
type Case27 = Expect<Equal<Debug<TupleToObject<['then', 12, 'a.b', 'port']>>, { then: 'then'; 12: 12; 'a.b': 'a.b'; port: 'port' }>>
type Case28 = Expect<Equal<keyof TupleToObject<['seats', 'fare', 1, 'fare']>, 'seats' | 'fare' | 1 | 'fare'>>
// @ts-expect-error 29
{ type Try = TupleToObject<[1n, 'length', 'length']> }
type Case30 = Expect<Equal<Debug<TupleToObject<readonly ['id', 'a.b', 'a.b']>>, { id: 'id'; 'a.b': 'a.b' }>>
type Case31 = Expect<Equal<keyof TupleToObject<['first-class', 'first-class']>, 'first-class' | 'first-class'>>
type Case32 = Expect<Equal<keyof TupleToObject<['lastStop', 'seats', 'seats']>, 'lastStop' | 'seats' | 'seats'>>
type Case33 = Expect<Equal<Debug<TupleToObject<['valueOf', 'deck', 1, 'name']>>, { valueOf: 'valueOf'; deck: 'deck'; 1: 1; name: 'name' }>>
type Case34 = Expect<Equal<keyof TupleToObject<['', 'on time', 12, 'fare', '']>, '' | 'on time' | 12 | 'fare' | ''>>
// @ts-expect-error 35
{ type Try = TupleToObject<[1n, 'valueOf', 'id', 'id']> }
// @ts-expect-error 36
{ type Try = TupleToObject<['lastStop', 'lastStop', 1n]> }
type Case37 = Expect<Equal<Debug<TupleToObject<readonly [12, 'x', 'deck', 'deck']>>, { 12: 12; x: 'x'; deck: 'deck' }>>
type Case38 = Expect<Equal<Debug<TupleToObject<readonly ['a.b', 'id', 0, 1, 'a.b']>>, { 'a.b': 'a.b'; id: 'id'; 0: 0; 1: 1 }>>
type Case39 = Expect<Equal<Debug<TupleToObject<readonly ['name', 'length', 'name']>>, { name: 'name'; length: 'length' }>>
type Case40 = Expect<Equal<keyof TupleToObject<['on time', 'valueOf', 'then', 'id']>, 'on time' | 'valueOf' | 'then' | 'id'>>
// @ts-expect-error 41
{ type Try = TupleToObject<readonly ['then', 'then', true]> }
type Case42 = Expect<Equal<Debug<TupleToObject<readonly [1, 'toString', 'toString']>>, { 1: 1; toString: 'toString' }>>
type Case43 = Expect<Equal<keyof TupleToObject<['first-class', 'valueOf', 'valueOf']>, 'first-class' | 'valueOf' | 'valueOf'>>
// @ts-expect-error 44
{ type Try = TupleToObject<['seats', 'a.b', 'a.b', boolean]> }
type Case45 = Expect<Equal<Debug<TupleToObject<[1, 'id', 'length', 'then', 'length']>>, { 1: 1; id: 'id'; length: 'length'; then: 'then' }>>
type Case46 = Expect<Equal<keyof TupleToObject<['seats', 1, 'toString', 'first-class']>, 'seats' | 1 | 'toString' | 'first-class'>>
type Case47 = Expect<Equal<Debug<TupleToObject<readonly [12, '', 'id', 'lastStop', 12]>>, { 12: 12; '': ''; id: 'id'; lastStop: 'lastStop' }>>
type Case48 = Expect<Equal<Debug<TupleToObject<['length', 'deck', 'a.b', 'x', 'length']>>, { length: 'length'; deck: 'deck'; 'a.b': 'a.b'; x: 'x' }>>
type Case49 = Expect<Equal<Debug<TupleToObject<['port', 'lastStop', 'name', 'lastStop']>>, { port: 'port'; lastStop: 'lastStop'; name: 'name' }>>
type Case50 = Expect<Equal<keyof TupleToObject<['lastStop', 'fare', 'id', 1, 'lastStop']>, 'lastStop' | 'fare' | 'id' | 1 | 'lastStop'>>
type Case51 = Expect<Equal<Debug<TupleToObject<readonly ['valueOf', 'x', 'port', 'port']>>, { valueOf: 'valueOf'; x: 'x'; port: 'port' }>>
type Case52 = Expect<Equal<keyof TupleToObject<['toString', 'constructor', 'constructor']>, 'toString' | 'constructor' | 'constructor'>>
// @ts-expect-error 53
{ type Try = TupleToObject<readonly [true, 'on time', 'on time']> }
// @ts-expect-error 54
{ type Try = TupleToObject<[true, 'id', 'lastStop', 1, 'name', 1]> }
// @ts-expect-error 55
{ type Try = TupleToObject<readonly ['x', 'then', 'a.b', boolean]> }
type Case56 = Expect<Equal<Debug<TupleToObject<readonly [1, 'fare', 'x', 'on time', 'fare']>>, { 1: 1; fare: 'fare'; x: 'x'; 'on time': 'on time' }>>
// @ts-expect-error 57
{ type Try = TupleToObject<readonly [string | null, 'name', 'name']> }
type Case58 = Expect<Equal<Debug<TupleToObject<readonly [0, 'then', 'port', 'seats', 'then']>>, { 0: 0; then: 'then'; port: 'port'; seats: 'seats' }>>
// @ts-expect-error 59
{ type Try = TupleToObject<['', 'lastStop', boolean, 'port', 'name']> }
// @ts-expect-error 60
{ type Try = TupleToObject<readonly [1, 'seats', 'a.b', 'seats', 1n]> }
type Case61 = Expect<Equal<Debug<TupleToObject<readonly ['deck', 'id', 'seats', 'x', 'seats']>>, { deck: 'deck'; id: 'id'; seats: 'seats'; x: 'x' }>>
// @ts-expect-error 62
{ type Try = TupleToObject<['x', 'first-class', 'on time', 'x', true]> }
// @ts-expect-error 63
{ type Try = TupleToObject<['port', '', 'constructor', boolean, 'port']> }
// @ts-expect-error 64
{ type Try = TupleToObject<[0, true, 'length', 'constructor', 'first-class']> }
type Case65 = Expect<Equal<Debug<TupleToObject<readonly ['fare', 'length', 0, 'constructor', 'length']>>, { fare: 'fare'; length: 'length'; 0: 0; constructor: 'constructor' }>>
// @ts-expect-error 66
{ type Try = TupleToObject<readonly [1n, 'constructor', 'port', 'constructor']> }
// @ts-expect-error 67
{ type Try = TupleToObject<['valueOf', 'toString', 1, 12, undefined, 'valueOf']> }
type Case68 = Expect<Equal<keyof TupleToObject<[1, typeof mark, '', '']>, 1 | typeof mark | '' | ''>>
type Case69 = Expect<Equal<keyof TupleToObject<['x', 1, typeof tag, 'x']>, 'x' | 1 | typeof tag | 'x'>>
// @ts-expect-error 70
{ type Try = TupleToObject<['fare', 'deck', 'deck', Item]> }
// @ts-expect-error 71
{ type Try = TupleToObject<['id', 'seats', 'x', Item2]> }
// @ts-expect-error 72
{ type Try = TupleToObject<readonly ['then', 'fare', 'lastStop', 'x', 'fare', boolean]> }
// @ts-expect-error 73
{ type Try = TupleToObject<[12, typeof mark, 0, 12, 1n]> }
type Case74 = Expect<Equal<keyof TupleToObject<['port', 'length', 12, typeof mark, 12]>, 'port' | 'length' | 12 | typeof mark | 12>>
type Case75 = Expect<Equal<Debug<TupleToObject<readonly [typeof tag, 12, 1, typeof tag]>>, { [tag]: typeof tag; 12: 12; 1: 1 }>>
// @ts-expect-error 76
{ type Try = TupleToObject<['deck', typeof mark, 1n, typeof mark]> }
// @ts-expect-error 77
{ type Try = TupleToObject<['first-class', Item3, 'first-class']> }
type Case78 = Expect<Equal<keyof TupleToObject<[typeof tag, 'seats', 'name', 'toString', 'name']>, typeof tag | 'seats' | 'name' | 'toString' | 'name'>>
type Case79 = Expect<Equal<Debug<TupleToObject<readonly [typeof mark, 'constructor', typeof mark]>>, { [mark]: typeof mark; constructor: 'constructor' }>>
// @ts-expect-error 80
{ type Try = TupleToObject<readonly ['x', 'toString', 'deck', 0, 'toString', Action]> }
// @ts-expect-error 81
{ type Try = TupleToObject<['toString', typeof tag, 'lastStop', Date | null | undefined, 12, typeof tag]> }
// @ts-expect-error 82
{ type Try = TupleToObject<readonly ['', Action2, 'constructor', typeof tag, '']> }
