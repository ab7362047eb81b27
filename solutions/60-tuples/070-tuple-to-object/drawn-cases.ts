// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 71822b670f67
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { TupleToObject } from './template'

type Action = () => void
type Item = { readonly at?: string }
declare const mark: unique symbol
type Item2 = { id: number }
type Item3 = { length: number }
declare const tag: unique symbol
type Action2 = (id: number) => string

type Case1 = Expect<Equal<keyof TupleToObject<[]>, never>>
type Case2 = Expect<Equal<Debug<TupleToObject<[]>>, {  }>>
type Case3 = Expect<Equal<keyof TupleToObject<[0]>, 0>>
type Case4 = Expect<Equal<keyof TupleToObject<[1]>, 1>>
type Case5 = Expect<Equal<Debug<TupleToObject<[0]>>, { 0: 0 }>>
type Case6 = Expect<Equal<keyof TupleToObject<['']>, ''>>
type Case7 = Expect<Equal<keyof TupleToObject<[0, '']>, 0 | ''>>
type Case8 = Expect<Equal<keyof TupleToObject<[12, 12]>, 12 | 12>>
// @ts-expect-error 9
{ type Try = TupleToObject<[1n]> }
type Case10 = Expect<Equal<keyof TupleToObject<['length']>, 'length'>>
type Case11 = Expect<Equal<keyof TupleToObject<[12, 0, 0]>, 12 | 0 | 0>>
// @ts-expect-error 12
{ type Try = TupleToObject<[true]> }
type Case13 = Expect<Equal<Debug<TupleToObject<readonly []>>, {  }>>
// @ts-expect-error 14
{ type Try = TupleToObject<[1, 1n]> }
// @ts-expect-error 15
{ type Try = TupleToObject<[1n, '']> }
type Case16 = Expect<Equal<keyof TupleToObject<['deck', 'deck']>, 'deck' | 'deck'>>
type Case17 = Expect<Equal<Debug<TupleToObject<['name', 0, 'x']>>, { name: 'name'; 0: 0; x: 'x' }>>
type Case18 = Expect<Equal<Debug<TupleToObject<['', 12, 'seats']>>, { '': ''; 12: 12; seats: 'seats' }>>
type Case19 = Expect<Equal<Debug<TupleToObject<readonly ['', '']>>, { '': '' }>>
type Case20 = Expect<Equal<keyof TupleToObject<['deck', 0, '', 0]>, 'deck' | 0 | '' | 0>>
type Case21 = Expect<Equal<keyof TupleToObject<['a.b', 1, 'port', 1]>, 'a.b' | 1 | 'port' | 1>>
// @ts-expect-error 22
{ type Try = TupleToObject<[string[], 0, 0]> }
type Case23 = Expect<Equal<keyof TupleToObject<['on time', 'on time']>, 'on time' | 'on time'>>
type Case24 = Expect<Equal<keyof TupleToObject<['x', 'toString', 'x']>, 'x' | 'toString' | 'x'>>
type Case25 = Expect<Equal<keyof TupleToObject<['then', 'a.b', 'then']>, 'then' | 'a.b' | 'then'>>
type Case26 = Expect<Equal<Debug<TupleToObject<['lastStop', 12, 'fare']>>, { lastStop: 'lastStop'; 12: 12; fare: 'fare' }>>
// @ts-expect-error 27
{ type Try = TupleToObject<[0, 12, 1n, 'on time']> }
type Case28 = Expect<Equal<Debug<TupleToObject<readonly ['on time', 0, 12]>>, { 'on time': 'on time'; 0: 0; 12: 12 }>>
type Case29 = Expect<Equal<keyof TupleToObject<['seats', 'fare', 1, 'fare']>, 'seats' | 'fare' | 1 | 'fare'>>
type Case30 = Expect<Equal<keyof TupleToObject<['toString', 'port', 'port']>, 'toString' | 'port' | 'port'>>
type Case31 = Expect<Equal<keyof TupleToObject<['constructor', 'id', 1, 'x']>, 'constructor' | 'id' | 1 | 'x'>>
type Case32 = Expect<Equal<keyof TupleToObject<['id', '', 'on time', 'then']>, 'id' | '' | 'on time' | 'then'>>
// @ts-expect-error 33
{ type Try = TupleToObject<[1n, 'length', 'length']> }
type Case34 = Expect<Equal<keyof TupleToObject<['', 'id', 'x', 'first-class']>, '' | 'id' | 'x' | 'first-class'>>
type Case35 = Expect<Equal<keyof TupleToObject<['first-class', 'first-class']>, 'first-class' | 'first-class'>>
type Case36 = Expect<Equal<keyof TupleToObject<['lastStop', 'seats', 'seats']>, 'lastStop' | 'seats' | 'seats'>>
type Case37 = Expect<Equal<Debug<TupleToObject<['valueOf', 'deck', 1, 'name']>>, { valueOf: 'valueOf'; deck: 'deck'; 1: 1; name: 'name' }>>
type Case38 = Expect<Equal<Debug<TupleToObject<readonly ['x', 'then', 12, 'x']>>, { x: 'x'; then: 'then'; 12: 12 }>>
// @ts-expect-error 39
{ type Try = TupleToObject<[1n, 'valueOf', 'id', 'id']> }
type Case40 = Expect<Equal<Debug<TupleToObject<readonly ['valueOf', 'id', 'id']>>, { valueOf: 'valueOf'; id: 'id' }>>
// @ts-expect-error 41
{ type Try = TupleToObject<['lastStop', 'lastStop', 1n]> }
// @ts-expect-error 42
{ type Try = TupleToObject<readonly [1n, 'fare', 'fare']> }
type Case43 = Expect<Equal<Debug<TupleToObject<readonly [12, 'x', 'deck', 'deck']>>, { 12: 12; x: 'x'; deck: 'deck' }>>
type Case44 = Expect<Equal<Debug<TupleToObject<readonly ['a.b', 'id', 0, 1, 'a.b']>>, { 'a.b': 'a.b'; id: 'id'; 0: 0; 1: 1 }>>
type Case45 = Expect<Equal<Debug<TupleToObject<readonly ['name', 'length', 'name']>>, { name: 'name'; length: 'length' }>>
type Case46 = Expect<Equal<keyof TupleToObject<['on time', 'valueOf', 'then', 'id']>, 'on time' | 'valueOf' | 'then' | 'id'>>
// @ts-expect-error 47
{ type Try = TupleToObject<readonly ['then', 'then', true]> }
type Case48 = Expect<Equal<keyof TupleToObject<['first-class', 'valueOf', 'valueOf']>, 'first-class' | 'valueOf' | 'valueOf'>>
// @ts-expect-error 49
{ type Try = TupleToObject<['seats', 'a.b', 'a.b', boolean]> }
// @ts-expect-error 50
{ type Try = TupleToObject<[12, 'valueOf', 'deck', 12, true]> }
type Case51 = Expect<Equal<keyof TupleToObject<['seats', 1, 'toString', 'first-class']>, 'seats' | 1 | 'toString' | 'first-class'>>
type Case52 = Expect<Equal<Debug<TupleToObject<['length', 'deck', 'a.b', 'x', 'length']>>, { length: 'length'; deck: 'deck'; 'a.b': 'a.b'; x: 'x' }>>
type Case53 = Expect<Equal<keyof TupleToObject<['lastStop', 'fare', 'id', 1, 'lastStop']>, 'lastStop' | 'fare' | 'id' | 1 | 'lastStop'>>
// @ts-expect-error 54
{ type Try = TupleToObject<['lastStop', 'x', string | null, 'x']> }
// @ts-expect-error 55
{ type Try = TupleToObject<readonly [true, 'on time', 'on time']> }
// @ts-expect-error 56
{ type Try = TupleToObject<[true, 'id', 'lastStop', 1, 'name', 1]> }
// @ts-expect-error 57
{ type Try = TupleToObject<readonly ['x', 'then', 'a.b', boolean]> }
// @ts-expect-error 58
{ type Try = TupleToObject<[1n, 'port', 'fare', 'lastStop', 'then']> }
type Case59 = Expect<Equal<Debug<TupleToObject<readonly [0, 'then', 'port', 'seats', 'then']>>, { 0: 0; then: 'then'; port: 'port'; seats: 'seats' }>>
// @ts-expect-error 60
{ type Try = TupleToObject<['', 'lastStop', boolean, 'port', 'name']> }
// @ts-expect-error 61
{ type Try = TupleToObject<['name', 'name', Date | null | undefined]> }
// @ts-expect-error 62
{ type Try = TupleToObject<readonly [1, 'seats', 'a.b', 'seats', 1n]> }
type Case63 = Expect<Equal<Debug<TupleToObject<[0, 'length', 'lastStop', 'on time', 'length']>>, { 0: 0; length: 'length'; lastStop: 'lastStop'; 'on time': 'on time' }>>
type Case64 = Expect<Equal<Debug<TupleToObject<readonly ['deck', 'id', 'seats', 'x', 'seats']>>, { deck: 'deck'; id: 'id'; seats: 'seats'; x: 'x' }>>
// @ts-expect-error 65
{ type Try = TupleToObject<readonly [Action]> }
type Case66 = Expect<Equal<Debug<TupleToObject<readonly [1, 'then', 'valueOf', 'fare', 'fare']>>, { 1: 1; then: 'then'; valueOf: 'valueOf'; fare: 'fare' }>>
// @ts-expect-error 67
{ type Try = TupleToObject<[Item]> }
// @ts-expect-error 68
{ type Try = TupleToObject<[12, 'length', 'seats', 'valueOf', boolean]> }
// @ts-expect-error 69
{ type Try = TupleToObject<['port', '', 'constructor', boolean, 'port']> }
type Case70 = Expect<Equal<Debug<TupleToObject<readonly ['port', 'toString', 'then', 'toString']>>, { port: 'port'; toString: 'toString'; then: 'then' }>>
type Case71 = Expect<Equal<Debug<TupleToObject<readonly ['fare', 'length', 0, 'constructor', 'length']>>, { fare: 'fare'; length: 'length'; 0: 0; constructor: 'constructor' }>>
// @ts-expect-error 72
{ type Try = TupleToObject<readonly [0, 'first-class', (number | undefined)[]]> }
// @ts-expect-error 73
{ type Try = TupleToObject<readonly [1n, 'constructor', 'port', 'constructor']> }
// @ts-expect-error 74
{ type Try = TupleToObject<['valueOf', 'toString', 1, 12, undefined, 'valueOf']> }
type Case75 = Expect<Equal<Debug<TupleToObject<['toString', 'valueOf', 'constructor', '', 'constructor']>>, { toString: 'toString'; valueOf: 'valueOf'; constructor: 'constructor'; '': '' }>>
type Case76 = Expect<Equal<keyof TupleToObject<[1, typeof mark, '', '']>, 1 | typeof mark | '' | ''>>
// @ts-expect-error 77
{ type Try = TupleToObject<['fare', 'deck', 'deck', Item2]> }
// @ts-expect-error 78
{ type Try = TupleToObject<['id', 'seats', 'x', Item3]> }
type Case79 = Expect<Equal<keyof TupleToObject<['valueOf', typeof tag, 12, typeof tag]>, 'valueOf' | typeof tag | 12 | typeof tag>>
type Case80 = Expect<Equal<keyof TupleToObject<['port', 'length', 12, typeof mark, 12]>, 'port' | 'length' | 12 | typeof mark | 12>>
// @ts-expect-error 81
{ type Try = TupleToObject<['deck', typeof mark, 1n, typeof mark]> }
type Case82 = Expect<Equal<keyof TupleToObject<[typeof tag, 'seats', 'name', 'toString', 'name']>, typeof tag | 'seats' | 'name' | 'toString' | 'name'>>
type Case83 = Expect<Equal<Debug<TupleToObject<readonly [typeof mark, 'constructor', typeof mark]>>, { [mark]: typeof mark; constructor: 'constructor' }>>
// @ts-expect-error 84
{ type Try = TupleToObject<readonly ['x', 'toString', 'deck', 0, 'toString', Action]> }
// @ts-expect-error 85
{ type Try = TupleToObject<[typeof mark, true, 'first-class', 'first-class']> }
// @ts-expect-error 86
{ type Try = TupleToObject<['toString', typeof tag, 'lastStop', Date | null | undefined, 12, typeof tag]> }
// @ts-expect-error 87
{ type Try = TupleToObject<readonly ['', Action2, 'constructor', typeof tag, '']> }
