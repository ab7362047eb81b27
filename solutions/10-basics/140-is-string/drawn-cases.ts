// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9e84f80a0465
import type { Equal, Expect } from '@type-challenges/utils'
import type { IsString } from './template'

enum Way { North = 0 }
enum Way2 { North = 'n' }

type Case1 = Expect<Equal<IsString<0>, false>>
type Case2 = Expect<Equal<IsString<''>, true>>
type Case3 = Expect<Equal<IsString<[]>, false>>
type Case4 = Expect<Equal<IsString<{}>, false>>
type Case5 = Expect<Equal<IsString<' '>, true>>
type Case6 = Expect<Equal<IsString<'0'>, true>>
type Case7 = Expect<Equal<IsString<1901>, false>>
type Case8 = Expect<Equal<IsString<null>, false>>
type Case9 = Expect<Equal<IsString<true>, false>>
type Case10 = Expect<Equal<IsString<void>, false>>
type Case11 = Expect<Equal<IsString<'Hull'>, true>>
type Case12 = Expect<Equal<IsString<String>, false>>
type Case13 = Expect<Equal<IsString<bigint>, false>>
type Case14 = Expect<Equal<IsString<number>, false>>
type Case15 = Expect<Equal<IsString<string>, true>>
type Case16 = Expect<Equal<IsString<symbol>, false>>
type Case17 = Expect<Equal<IsString<' ' | 0>, true | false>>
type Case18 = Expect<Equal<IsString<'' | []>, true | false>>
type Case19 = Expect<Equal<IsString<'false'>, true>>
type Case20 = Expect<Equal<IsString<0 | ' '>, false | true>>
type Case21 = Expect<Equal<IsString<boolean>, false>>
type Case22 = Expect<Equal<IsString<unknown>, false>>
type Case23 = Expect<Equal<IsString<'0' | []>, true | false>>
type Case24 = Expect<Equal<IsString<['Hull']>, false>>
type Case25 = Expect<Equal<IsString<string[]>, false>>
type Case26 = Expect<Equal<IsString<undefined>, false>>
type Case27 = Expect<Equal<IsString<1901 | ' '>, false | true>>
type Case28 = Expect<Equal<IsString<'false' | 0>, true | false>>
type Case29 = Expect<Equal<IsString<'true' | ''>, true>>
type Case30 = Expect<Equal<IsString<`a${string}`>, true>>
type Case31 = Expect<Equal<IsString<number | '0'>, false | true>>
type Case32 = Expect<Equal<IsString<Date | object>, false>>
type Case33 = Expect<Equal<IsString<`${number}px`>, true>>
type Case34 = Expect<Equal<IsString<string | true>, true | false>>
type Case35 = Expect<Equal<IsString<(() => string)>, false>>
type Case36 = Expect<Equal<IsString<Promise<string>>, false>>
type Case37 = Expect<Equal<IsString<[] | true | '0'>, false | true>>
type Case38 = Expect<Equal<IsString<'0' | string | 0>, true | false>>
type Case39 = Expect<Equal<IsString<Date | void | []>, false>>
type Case40 = Expect<Equal<IsString<undefined | void>, false>>
type Case41 = Expect<Equal<IsString<'0' | void | 1901>, true | false>>
type Case42 = Expect<Equal<IsString<'true' | 0 | true>, true | false>>
type Case43 = Expect<Equal<IsString<Uppercase<string>>, true>>
type Case44 = Expect<Equal<IsString<(() => string) | 0>, false>>
type Case45 = Expect<Equal<IsString<null | bigint | []>, false>>
type Case46 = Expect<Equal<IsString<{ length: number }>, false>>
type Case47 = Expect<Equal<IsString<' ' | bigint | Date>, true | false>>
type Case48 = Expect<Equal<IsString<0 | 1901 | string[]>, false>>
type Case49 = Expect<Equal<IsString<String | '0' | Date>, false | true>>
type Case50 = Expect<Equal<IsString<`a${string}` | true>, true | false>>
type Case51 = Expect<Equal<IsString<true | [] | 'false'>, false | true>>
type Case52 = Expect<Equal<IsString<'' | ['Hull'] | null>, true | false>>
type Case53 = Expect<Equal<IsString<'' | null | string[]>, true | false>>
type Case54 = Expect<Equal<IsString<'' | string | 'true'>, true>>
type Case55 = Expect<Equal<IsString<'0' | boolean | null>, true | false>>
type Case56 = Expect<Equal<IsString<1901 | bigint | Date>, false>>
type Case57 = Expect<Equal<IsString<1901 | void | string>, false | true>>
type Case58 = Expect<Equal<IsString<String | symbol | []>, false>>
type Case59 = Expect<Equal<IsString<[] | object | number>, false>>
type Case60 = Expect<Equal<IsString<symbol | null | void>, false>>
type Case61 = Expect<Equal<IsString<true | String | 1901>, false>>
type Case62 = Expect<Equal<IsString<'0' | String | bigint>, true | false>>
type Case63 = Expect<Equal<IsString<'0' | object | bigint>, true | false>>
type Case64 = Expect<Equal<IsString<`a${string}` | symbol>, true | false>>
type Case65 = Expect<Equal<IsString<boolean | true | Date>, false>>
type Case66 = Expect<Equal<IsString<string & { brand: 1 }>, true>>
type Case67 = Expect<Equal<IsString<string[] | ' ' | void>, false | true>>
type Case68 = Expect<Equal<IsString<symbol | '0' | bigint>, false | true>>
type Case69 = Expect<Equal<IsString<null | 'true' | object>, false | true>>
type Case70 = Expect<Equal<IsString<object | boolean | '0'>, false | true>>
type Case71 = Expect<Equal<IsString<{ toString(): string }>, false>>
type Case72 = Expect<Equal<IsString<'' | 'Hull' | undefined>, true | false>>
type Case73 = Expect<Equal<IsString<'Hull' | (() => string)>, true | false>>
type Case74 = Expect<Equal<IsString<'false' | 1901 | String>, true | false>>
type Case75 = Expect<Equal<IsString<`${number}px` | Date | 0>, true | false>>
type Case76 = Expect<Equal<IsString<bigint | 'true' | 'Hull'>, false | true>>
type Case77 = Expect<Equal<IsString<void | ['Hull'] | 'true'>, false | true>>
type Case78 = Expect<Equal<IsString<' ' | (() => string) | ''>, true | false>>
type Case79 = Expect<Equal<IsString<object | undefined | true>, false>>
type Case80 = Expect<Equal<IsString<Uppercase<string> | String>, true | false>>
type Case81 = Expect<Equal<IsString<['Hull'] | object | symbol>, false>>
type Case82 = Expect<Equal<IsString<`${number}px` | '0' | true>, true | false>>
type Case83 = Expect<Equal<IsString<`a${string}` | Date | void>, true | false>>
type Case84 = Expect<Equal<IsString<string | 'Hull' | string[]>, true | false>>
type Case85 = Expect<Equal<IsString<string[] | object | bigint>, false>>
type Case86 = Expect<Equal<IsString<Way>, false>>
type Case87 = Expect<Equal<IsString<'0' | (() => string) | 1901>, true | false>>
type Case88 = Expect<Equal<IsString<number | 'true' | undefined>, false | true>>
type Case89 = Expect<Equal<IsString<Way2>, true>>
type Case90 = Expect<Equal<IsString<'' | String | Promise<string>>, true | false>>
type Case91 = Expect<Equal<IsString<'' | number | Promise<string>>, true | false>>
type Case92 = Expect<Equal<IsString<'Hull' | [] | Promise<string>>, true | false>>
type Case93 = Expect<Equal<IsString<Date | `a${string}` | 'false'>, false | true>>
type Case94 = Expect<Equal<IsString<Promise<string> | '0' | symbol>, false | true>>
type Case95 = Expect<Equal<IsString<Uppercase<string> | 'Hull' | 0>, true | false>>
type Case96 = Expect<Equal<IsString<`a${string}` | string[] | null>, true | false>>
type Case97 = Expect<Equal<IsString<Uppercase<string> | [] | String>, true | false>>
type Case98 = Expect<Equal<IsString<Uppercase<string> | void | null>, true | false>>
type Case99 = Expect<Equal<IsString<'true' | bigint | (() => string)>, true | false>>
type Case100 = Expect<Equal<IsString<Promise<string> | [] | undefined>, false>>
type Case101 = Expect<Equal<IsString<['Hull'] | object | `${number}px`>, false | true>>
type Case102 = Expect<Equal<IsString<string | object | Promise<string>>, true | false>>
type Case103 = Expect<Equal<IsString<0 | 'Hull' | string & { brand: 1 }>, false | true>>
type Case104 = Expect<Equal<IsString<bigint | ['Hull'] | (() => string)>, false>>
type Case105 = Expect<Equal<IsString<void | { length: number } | symbol>, false>>
type Case106 = Expect<Equal<IsString<Uppercase<string> | symbol | object>, true | false>>
type Case107 = Expect<Equal<IsString<undefined | `a${string}` | ['Hull']>, false | true>>
type Case108 = Expect<Equal<IsString<'' | symbol | { toString(): string }>, true | false>>
type Case109 = Expect<Equal<IsString<'' | { toString(): string } | object>, true | false>>
type Case110 = Expect<Equal<IsString<Uppercase<string> | ['Hull'] | number>, true | false>>
type Case111 = Expect<Equal<IsString<boolean | { length: number } | string>, false | true>>
type Case112 = Expect<Equal<IsString<string & { brand: 1 } | null | number>, true | false>>
type Case113 = Expect<Equal<IsString<string & { brand: 1 } | true | symbol>, true | false>>
type Case114 = Expect<Equal<IsString<(() => string) | String | `a${string}`>, false | true>>
type Case115 = Expect<Equal<IsString<Uppercase<string> | undefined | String>, true | false>>
type Case116 = Expect<Equal<IsString<{ toString(): string } | number | String>, false>>
type Case117 = Expect<Equal<IsString<' ' | Uppercase<string> | Promise<string>>, true | false>>
type Case118 = Expect<Equal<IsString<string & { brand: 1 } | ['Hull'] | String>, true | false>>
type Case119 = Expect<Equal<IsString<`${number}px` | { length: number } | String>, true | false>>
type Case120 = Expect<Equal<IsString<{ length: number } | Uppercase<string> | 1901>, false | true>>
type Case121 = Expect<Equal<IsString<{ toString(): string } | `${number}px` | 1901>, false | true>>
type Case122 = Expect<Equal<IsString<string & { brand: 1 } | `${number}px` | undefined>, true | false>>
type Case123 = Expect<Equal<IsString<string & { brand: 1 } | { length: number } | string[]>, true | false>>
