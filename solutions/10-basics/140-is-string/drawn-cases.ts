// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5680067eb50a
import type { Equal, Expect } from '@type-challenges/utils'
import type { IsString } from './template'

type Case1 = Expect<Equal<IsString<0>, false>>
type Case2 = Expect<Equal<IsString<''>, true>>
type Case3 = Expect<Equal<IsString<[]>, false>>
type Case4 = Expect<Equal<IsString<{}>, false>>
type Case5 = Expect<Equal<IsString<'0'>, true>>
type Case6 = Expect<Equal<IsString<1901>, false>>
type Case7 = Expect<Equal<IsString<Date>, false>>
type Case8 = Expect<Equal<IsString<null>, false>>
type Case9 = Expect<Equal<IsString<true>, false>>
type Case10 = Expect<Equal<IsString<void>, false>>
type Case11 = Expect<Equal<IsString<'Hull'>, true>>
type Case12 = Expect<Equal<IsString<'true'>, true>>
type Case13 = Expect<Equal<IsString<String>, false>>
type Case14 = Expect<Equal<IsString<bigint>, false>>
type Case15 = Expect<Equal<IsString<number>, false>>
type Case16 = Expect<Equal<IsString<object>, false>>
type Case17 = Expect<Equal<IsString<string>, true>>
type Case18 = Expect<Equal<IsString<symbol>, false>>
type Case19 = Expect<Equal<IsString<' ' | 0>, true | false>>
type Case20 = Expect<Equal<IsString<boolean>, false>>
type Case21 = Expect<Equal<IsString<unknown>, false>>
type Case22 = Expect<Equal<IsString<0 | void>, false>>
type Case23 = Expect<Equal<IsString<['Hull']>, false>>
type Case24 = Expect<Equal<IsString<string[]>, false>>
type Case25 = Expect<Equal<IsString<null | ''>, false | true>>
type Case26 = Expect<Equal<IsString<true | []>, false>>
type Case27 = Expect<Equal<IsString<undefined>, false>>
type Case28 = Expect<Equal<IsString<'0' | 1901>, true | false>>
type Case29 = Expect<Equal<IsString<[] | string>, false | true>>
type Case30 = Expect<Equal<IsString<null | Date>, false>>
type Case31 = Expect<Equal<IsString<'true' | void>, true | false>>
type Case32 = Expect<Equal<IsString<Date | 'Hull'>, false | true>>
type Case33 = Expect<Equal<IsString<`${number}px`>, true>>
type Case34 = Expect<Equal<IsString<symbol | 1901>, false>>
type Case35 = Expect<Equal<IsString<(() => string)>, false>>
type Case36 = Expect<Equal<IsString<1901 | '' | '0'>, false | true>>
type Case37 = Expect<Equal<IsString<Promise<string>>, false>>
type Case38 = Expect<Equal<IsString<number | bigint>, false>>
type Case39 = Expect<Equal<IsString<object | String>, false>>
type Case40 = Expect<Equal<IsString<' ' | '' | 'Hull'>, true>>
type Case41 = Expect<Equal<IsString<'' | [] | boolean>, true | false>>
type Case42 = Expect<Equal<IsString<'true' | 0 | Date>, true | false>>
type Case43 = Expect<Equal<IsString<Date | bigint | 0>, false>>
type Case44 = Expect<Equal<IsString<Uppercase<string>>, true>>
type Case45 = Expect<Equal<IsString<string | 1901 | 0>, true | false>>
type Case46 = Expect<Equal<IsString<'' | void | symbol>, true | false>>
type Case47 = Expect<Equal<IsString<[] | true | 'true'>, false | true>>
type Case48 = Expect<Equal<IsString<bigint | '0' | ' '>, false | true>>
type Case49 = Expect<Equal<IsString<null | bigint | []>, false>>
type Case50 = Expect<Equal<IsString<null | true | 1901>, false>>
type Case51 = Expect<Equal<IsString<{ length: number }>, false>>
type Case52 = Expect<Equal<IsString<Date | ' ' | bigint>, false | true>>
type Case53 = Expect<Equal<IsString<boolean | undefined>, false>>
type Case54 = Expect<Equal<IsString<null | number | ' '>, false | true>>
type Case55 = Expect<Equal<IsString<symbol | 0 | object>, false>>
type Case56 = Expect<Equal<IsString<' ' | void | boolean>, true | false>>
type Case57 = Expect<Equal<IsString<'Hull' | void | true>, true | false>>
type Case58 = Expect<Equal<IsString<number | void | null>, false>>
type Case59 = Expect<Equal<IsString<true | boolean | '0'>, false | true>>
type Case60 = Expect<Equal<IsString<boolean | String | ''>, false | true>>
type Case61 = Expect<Equal<IsString<number | 'Hull' | '0'>, false | true>>
type Case62 = Expect<Equal<IsString<string & { brand: 1 }>, true>>
type Case63 = Expect<Equal<IsString<' ' | true | undefined>, true | false>>
type Case64 = Expect<Equal<IsString<'' | string[] | 'Hull'>, true | false>>
type Case65 = Expect<Equal<IsString<'true' | 1901 | String>, true | false>>
type Case66 = Expect<Equal<IsString<0 | `${number}px` | []>, false | true>>
type Case67 = Expect<Equal<IsString<`${number}px` | string>, true>>
type Case68 = Expect<Equal<IsString<bigint | true | String>, false>>
type Case69 = Expect<Equal<IsString<string[] | void | true>, false>>
type Case70 = Expect<Equal<IsString<true | Date | string[]>, false>>
type Case71 = Expect<Equal<IsString<void | string | bigint>, false | true>>
type Case72 = Expect<Equal<IsString<{ toString(): string }>, false>>
type Case73 = Expect<Equal<IsString<'' | undefined | bigint>, true | false>>
type Case74 = Expect<Equal<IsString<boolean | bigint | 1901>, false>>
type Case75 = Expect<Equal<IsString<'true' | string | symbol>, true | false>>
type Case76 = Expect<Equal<IsString<1901 | ['Hull'] | number>, false>>
type Case77 = Expect<Equal<IsString<String | symbol | 'Hull'>, false | true>>
type Case78 = Expect<Equal<IsString<['Hull'] | Date | symbol>, false>>
type Case79 = Expect<Equal<IsString<[] | Promise<string> | 0>, false>>
type Case80 = Expect<Equal<IsString<string[] | object | string>, false | true>>
type Case81 = Expect<Equal<IsString<String | ['Hull'] | boolean>, false>>
type Case82 = Expect<Equal<IsString<object | string[] | boolean>, false>>
type Case83 = Expect<Equal<IsString<symbol | undefined | 'Hull'>, false | true>>
type Case84 = Expect<Equal<IsString<`${number}px` | boolean | []>, true | false>>
type Case85 = Expect<Equal<IsString<object | (() => string) | ''>, false | true>>
type Case86 = Expect<Equal<IsString<string | [] | (() => string)>, true | false>>
type Case87 = Expect<Equal<IsString<Promise<string> | Date | void>, false>>
type Case88 = Expect<Equal<IsString<Uppercase<string> | 0 | bigint>, true | false>>
type Case89 = Expect<Equal<IsString<`${number}px` | (() => string)>, true | false>>
type Case90 = Expect<Equal<IsString<' ' | string[] | (() => string)>, true | false>>
type Case91 = Expect<Equal<IsString<(() => string) | boolean | Date>, false>>
type Case92 = Expect<Equal<IsString<Uppercase<string> | '' | symbol>, true | false>>
type Case93 = Expect<Equal<IsString<Uppercase<string> | Date | void>, true | false>>
type Case94 = Expect<Equal<IsString<Uppercase<string> | symbol | []>, true | false>>
type Case95 = Expect<Equal<IsString<Uppercase<string> | true | null>, true | false>>
type Case96 = Expect<Equal<IsString<undefined | (() => string) | []>, false>>
type Case97 = Expect<Equal<IsString<void | 1901 | { length: number }>, false>>
type Case98 = Expect<Equal<IsString<' ' | { toString(): string } | []>, true | false>>
type Case99 = Expect<Equal<IsString<`${number}px` | string | string[]>, true | false>>
type Case100 = Expect<Equal<IsString<{ length: number } | string[] | 0>, false>>
type Case101 = Expect<Equal<IsString<string & { brand: 1 } | String | 0>, true | false>>
type Case102 = Expect<Equal<IsString<'Hull' | 0 | { toString(): string }>, true | false>>
type Case103 = Expect<Equal<IsString<'true' | undefined | (() => string)>, true | false>>
type Case104 = Expect<Equal<IsString<Uppercase<string> | boolean | symbol>, true | false>>
type Case105 = Expect<Equal<IsString<['Hull'] | string | Uppercase<string>>, false | true>>
type Case106 = Expect<Equal<IsString<string & { brand: 1 } | ' ' | ['Hull']>, true | false>>
type Case107 = Expect<Equal<IsString<string & { brand: 1 } | boolean | null>, true | false>>
type Case108 = Expect<Equal<IsString<{ toString(): string } | 1901 | String>, false>>
type Case109 = Expect<Equal<IsString<string & { brand: 1 } | number | object>, true | false>>
type Case110 = Expect<Equal<IsString<'Hull' | { toString(): string } | object>, true | false>>
type Case111 = Expect<Equal<IsString<Promise<string> | `${number}px` | bigint>, false | true>>
type Case112 = Expect<Equal<IsString<{ length: number } | ' ' | `${number}px`>, false | true>>
type Case113 = Expect<Equal<IsString<Uppercase<string> | 1901 | (() => string)>, true | false>>
type Case114 = Expect<Equal<IsString<'true' | { toString(): string } | ['Hull']>, true | false>>
type Case115 = Expect<Equal<IsString<(() => string) | { toString(): string } | ''>, false | true>>
type Case116 = Expect<Equal<IsString<{ toString(): string } | `${number}px` | 1901>, false | true>>
type Case117 = Expect<Equal<IsString<Uppercase<string> | Promise<string> | undefined>, true | false>>
type Case118 = Expect<Equal<IsString<string & { brand: 1 } | void | { length: number }>, true | false>>
type Case119 = Expect<Equal<IsString<string | Promise<string> | { toString(): string }>, true | false>>
type Case120 = Expect<Equal<IsString<Uppercase<string> | number | { toString(): string }>, true | false>>
