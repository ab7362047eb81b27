// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d5b614ade759
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExtract } from './template'

type Case1 = Expect<Equal<MyExtract<0, 0>, 0>>
type Case2 = Expect<Equal<MyExtract<0, 8>, never>>
type Case3 = Expect<Equal<MyExtract<8, 8>, 8>>
type Case4 = Expect<Equal<MyExtract<'', {}>, ''>>
type Case5 = Expect<Equal<MyExtract<null, {}>, never>>
type Case6 = Expect<Equal<MyExtract<8n, 0 | '8'>, never>>
type Case7 = Expect<Equal<MyExtract<0, number | 0>, 0>>
type Case8 = Expect<Equal<MyExtract<'' | 'pen', {}>, '' | 'pen'>>
type Case9 = Expect<Equal<MyExtract<0 | 8, unknown>, 0 | 8>>
type Case10 = Expect<Equal<MyExtract<8n | 8, number>, 8>>
type Case11 = Expect<Equal<MyExtract<8 | 0, [1, 2] | 8>, 8>>
type Case12 = Expect<Equal<MyExtract<Date, null | true>, never>>
type Case13 = Expect<Equal<MyExtract<[1, 2], number | 0>, never>>
type Case14 = Expect<Equal<MyExtract<false | null, null>, null>>
type Case15 = Expect<Equal<MyExtract<[] | number[], [1, 2]>, never>>
type Case16 = Expect<Equal<MyExtract<8, { kind: string } | 8n>, never>>
type Case17 = Expect<Equal<MyExtract<{ kind: 'dot' }, unknown>, { kind: 'dot' }>>
type Case18 = Expect<Equal<MyExtract<'8', string | 8n | number>, '8'>>
type Case19 = Expect<Equal<MyExtract<'' | [1, 2] | 'pen', [1, 2]>, [1, 2]>>
type Case20 = Expect<Equal<MyExtract<8n | symbol | bigint, never>, never>>
type Case21 = Expect<Equal<MyExtract<false, [] | number[] | null>, never>>
type Case22 = Expect<Equal<MyExtract<0 | true | false | 8, 8 | 8n>, 8>>
type Case23 = Expect<Equal<MyExtract<(() => void) | Date, Function>, () => void>>
type Case24 = Expect<Equal<MyExtract<Date | true, object | boolean>, true | Date>>
type Case25 = Expect<Equal<MyExtract<8 | [1, 2] | 0, bigint | symbol>, never>>
type Case26 = Expect<Equal<MyExtract<number | 8 | 8n, 8 | symbol | 0>, never>>
type Case27 = Expect<Equal<MyExtract<'pen', 'pencil' | `pen${string}`>, 'pen'>>
type Case28 = Expect<Equal<MyExtract<'pencil', Function | object | ''>, never>>
type Case29 = Expect<Equal<MyExtract<number[], readonly number[] | []>, number[]>>
type Case30 = Expect<Equal<MyExtract<'pen' | `pen${string}`, true | ''>, never>>
type Case31 = Expect<Equal<MyExtract<8n | undefined | symbol | true, {}>, symbol | 8n | true>>
type Case32 = Expect<Equal<MyExtract<false | 0 | boolean, true | 8 | 8n>, true>>
type Case33 = Expect<Equal<MyExtract<boolean, undefined | true | boolean>, boolean>>
type Case34 = Expect<Equal<MyExtract<'8' | 'pencil' | string, string | ''>, string>>
type Case35 = Expect<Equal<MyExtract<false | string | true, 'pencil' | ''>, never>>
type Case36 = Expect<Equal<MyExtract<number | 8 | 0 | 8n | object, bigint>, 8n>>
type Case37 = Expect<Equal<MyExtract<'8' | string | bigint | 8n | 'pen', 8>, never>>
type Case38 = Expect<Equal<MyExtract<'pencil' | '', 'pen' | `pen${string}`>, 'pencil'>>
type Case39 = Expect<Equal<MyExtract<bigint | 0, symbol | { kind: string }>, never>>
type Case40 = Expect<Equal<MyExtract<bigint | `pen${string}` | 0, 'pencil'>, never>>
type Case41 = Expect<Equal<MyExtract<null | false, 8n | number | undefined>, never>>
type Case42 = Expect<Equal<MyExtract<true | 'pencil', `pen${string}` | '8'>, 'pencil'>>
type Case43 = Expect<Equal<MyExtract<symbol | bigint | number | 8n, unknown>, number | bigint | symbol>>
type Case44 = Expect<Equal<MyExtract<number[] | `pen${string}`, '8' | string>, `pen${string}`>>
type Case45 = Expect<Equal<MyExtract<undefined | boolean | null, [1, 2] | []>, never>>
type Case46 = Expect<Equal<MyExtract<'' | 'pencil' | 'pen' | string | '8', ''>, never>>
type Case47 = Expect<Equal<MyExtract<'pencil' | [] | 'pen', readonly number[]>, []>>
type Case48 = Expect<Equal<MyExtract<0 | number | symbol | { kind: 'dot' }, 8>, never>>
type Case49 = Expect<Equal<MyExtract<`pen${string}` | 'pen' | '' | '8', never>, never>>
type Case50 = Expect<Equal<MyExtract<object | '8', object | string | 'pencil'>, '8' | object>>
type Case51 = Expect<Equal<MyExtract<object | 8n | 0, (() => void) | Function>, never>>
type Case52 = Expect<Equal<MyExtract<symbol | false | undefined | 0 | null, 0>, 0>>
type Case53 = Expect<Equal<MyExtract<undefined | object | false | true, never>, never>>
type Case54 = Expect<Equal<MyExtract<[] | (() => void) | [1, 2], Date | object>, (() => void) | [] | [1, 2]>>
type Case55 = Expect<Equal<MyExtract<bigint, { kind: 'dot'; size: 8 } | bigint>, bigint>>
type Case56 = Expect<Equal<MyExtract<{ kind: 'dot' } | undefined | null, false>, never>>
type Case57 = Expect<Equal<MyExtract<[1, 2] | '8' | '' | [], { length: number }>, '' | '8' | [] | [1, 2]>>
type Case58 = Expect<Equal<MyExtract<string | '', `pen${string}` | object | '8'>, never>>
type Case59 = Expect<Equal<MyExtract<Date | 'pen' | Function | 'pencil' | '', {}>, '' | 'pen' | 'pencil' | Date | Function>>
type Case60 = Expect<Equal<MyExtract<number[] | [1, 2] | [], 0 | [1, 2] | bigint>, [1, 2]>>
type Case61 = Expect<Equal<MyExtract<string | { kind: 'dot'; size: 8 } | '8', {}>, string | { kind: 'dot'; size: 8 }>>
type Case62 = Expect<Equal<MyExtract<0 | number | bigint | 8 | symbol, symbol | 8>, symbol>>
type Case63 = Expect<Equal<MyExtract<bigint | true | null | symbol | 8n, 0 | null>, null>>
type Case64 = Expect<Equal<MyExtract<'8' | 8 | '' | `pen${string}`, '' | 0 | 'pen'>, ''>>
type Case65 = Expect<Equal<MyExtract<Function | Date | 8, symbol | object | number>, 8 | Date | Function>>
type Case66 = Expect<Equal<MyExtract<'8' | 'pen' | 'pencil', [1, 2] | '' | number[]>, never>>
type Case67 = Expect<Equal<MyExtract<bigint | Date | 8 | Function | 0, (() => void)>, never>>
type Case68 = Expect<Equal<MyExtract<{ length: number } | [], 8 | number[] | symbol>, []>>
type Case69 = Expect<Equal<MyExtract<8n | 0 | 'pen' | 'pencil', '' | number | symbol>, 0>>
type Case70 = Expect<Equal<MyExtract<[] | Function, ((x: number) => string) | object>, Function | []>>
type Case71 = Expect<Equal<MyExtract<true | number | boolean, 0 | undefined | bigint>, never>>
type Case72 = Expect<Equal<MyExtract<true | number[] | boolean, number[] | undefined>, number[]>>
type Case73 = Expect<Equal<MyExtract<(() => void), { kind: string } | Date | Function>, () => void>>
type Case74 = Expect<Equal<MyExtract<[1, 2] | string | 'pen', [] | { length: number }>, string | [1, 2]>>
type Case75 = Expect<Equal<MyExtract<undefined | '' | '8' | 'pen', false | '8' | null>, '8'>>
type Case76 = Expect<Equal<MyExtract<{ kind: string } | { kind?: 'dot' } | true, null>, never>>
type Case77 = Expect<Equal<MyExtract<`pen${string}` | [] | 'pencil' | [1, 2], number[]>, [] | [1, 2]>>
type Case78 = Expect<Equal<MyExtract<null | [] | true | { length: number }, boolean | []>, true | []>>
type Case79 = Expect<Equal<MyExtract<string | '' | null | boolean, null | `pen${string}`>, null>>
type Case80 = Expect<Equal<MyExtract<string, { kind: 'dot' } | 'pencil' | `pen${string}`>, never>>
type Case81 = Expect<Equal<MyExtract<bigint | 0 | object | symbol, bigint | Function | 8n>, bigint>>
type Case82 = Expect<Equal<MyExtract<'pencil' | '8' | `pen${string}` | '' | 'pen', unknown>, '' | '8' | `pen${string}`>>
type Case83 = Expect<Equal<MyExtract<{ kind?: 'dot' } | [1, 2], { kind: 'dot' } | number[]>, [1, 2]>>
type Case84 = Expect<Equal<MyExtract<0 | { kind: 'dot' } | number, { kind: 'dot' | 'line' }>, { kind: 'dot' }>>
type Case85 = Expect<Equal<MyExtract<null | ((x: number) => string) | (() => void), unknown>, ((x: number) => string) | (() => void) | null>>
type Case86 = Expect<Equal<MyExtract<bigint | { length: number } | 8 | number, number[] | []>, never>>
type Case87 = Expect<Equal<MyExtract<{ kind?: 'dot' } | true | undefined, undefined | boolean>, true | undefined>>
type Case88 = Expect<Equal<MyExtract<((x: number) => string), (() => void) | object | Function>, (x: number) => string>>
type Case89 = Expect<Equal<MyExtract<readonly number[], { length: number } | number[] | [1, 2]>, readonly number[]>>
type Case90 = Expect<Equal<MyExtract<undefined | boolean | null | 'pen' | false, true | string>, 'pen' | true>>
type Case91 = Expect<Equal<MyExtract<Function | number, Function | ((x: number) => string) | 8n>, Function>>
type Case92 = Expect<Equal<MyExtract<object | bigint | Date | number, object | (() => void) | 0>, object | Date>>
type Case93 = Expect<Equal<MyExtract<[] | object | Function | number[] | readonly number[], Date>, never>>
type Case94 = Expect<Equal<MyExtract<bigint | `pen${string}` | 8 | '' | symbol, 8 | bigint | '8'>, bigint | 8>>
type Case95 = Expect<Equal<MyExtract<'pen' | number | '' | 'pencil' | bigint, 8n | `pen${string}`>, 'pen' | 'pencil'>>
type Case96 = Expect<Equal<MyExtract<object | false | boolean | undefined, (() => void) | boolean>, boolean>>
type Case97 = Expect<Equal<MyExtract<{ kind: string } | symbol | { kind: 'dot' }, bigint | symbol>, symbol>>
type Case98 = Expect<Equal<MyExtract<Date | ((x: number) => string) | string | `pen${string}`, Date>, Date>>
type Case99 = Expect<Equal<MyExtract<boolean | null | 8n | symbol | bigint, bigint | false | number>, bigint | false>>
type Case100 = Expect<Equal<MyExtract<number | readonly number[] | 0 | [] | 8n, number[] | 8n | bigint>, 8n | []>>
type Case101 = Expect<Equal<MyExtract<false | 'pencil' | '8' | `pen${string}` | boolean, '' | undefined>, never>>
type Case102 = Expect<Equal<MyExtract<true | [] | boolean | null | number[], { length: number } | [1, 2]>, number[] | []>>
type Case103 = Expect<Equal<MyExtract<false | { length: number } | [] | boolean | null, readonly number[]>, []>>
type Case104 = Expect<Equal<MyExtract<{ kind: 'dot' | 'line' } | { kind: string }, [] | { length: number }>, never>>
type Case105 = Expect<Equal<MyExtract<8 | { kind: 'dot' | 'line' } | 8n, { kind: string } | { kind: 'dot' }>, { kind: 'dot' | 'line' }>>
type Case106 = Expect<Equal<MyExtract<readonly number[] | `pen${string}` | 'pencil' | string, 'pen' | '' | []>, never>>
type Case107 = Expect<Equal<MyExtract<null | false | Function | undefined | (() => void), null | true | (() => void)>, (() => void) | null>>
type Case108 = Expect<Equal<MyExtract<0 | number[] | [1, 2] | symbol | [], readonly number[] | 8n | { length: number }>, number[] | [] | [1, 2]>>
type Case109 = Expect<Equal<MyExtract<true | Function | null | (() => void) | false, ((x: number) => string) | undefined>, never>>
type Case110 = Expect<Equal<MyExtract<undefined | ((x: number) => string) | true | boolean, boolean | (() => void) | false>, boolean>>
type Case111 = Expect<Equal<MyExtract<bigint | 8 | 0 | { kind?: 'dot' }, { kind: string } | symbol | { kind: 'dot' | 'line' }>, never>>
type Case112 = Expect<Equal<MyExtract<(() => void) | [] | object | Date, ((x: number) => string) | Function | readonly number[]>, (() => void) | []>>
type Case113 = Expect<Equal<MyExtract<{ kind?: 'dot' } | { kind: 'dot' } | 'pencil' | string | '', { kind: 'dot' | 'line' } | 'pen'>, { kind: 'dot' }>>
type Case114 = Expect<Equal<MyExtract<Date | '8' | (() => void) | string | ((x: number) => string), `pen${string}` | 'pencil' | Date>, Date>>
type Case115 = Expect<Equal<MyExtract<{ length: number } | Date | (() => void), readonly number[] | [1, 2] | ((x: number) => string)>, never>>
type Case116 = Expect<Equal<MyExtract<{ kind: 'dot' | 'line' } | [] | number[] | { kind: 'dot'; size: 8 } | { kind: string }, number[]>, number[] | []>>
type Case117 = Expect<Equal<MyExtract<'8' | { kind?: 'dot' } | 'pen' | '', { kind: string } | { kind: 'dot' } | { kind: 'dot'; size: 8 }>, never>>
type Case118 = Expect<Equal<MyExtract<(() => void) | ((x: number) => string) | { kind: 'dot' } | object | { kind: 'dot'; size: 8 }, never>, never>>
type Case119 = Expect<Equal<MyExtract<{ kind: 'dot' } | Function | object | Date, { kind?: 'dot' } | (() => void) | { kind: 'dot'; size: 8 }>, object | { kind: 'dot' }>>
type Case120 = Expect<Equal<MyExtract<{ kind: 'dot'; size: 8 } | null | { kind: 'dot' | 'line' } | undefined | false, true | { kind: 'dot' }>, { kind: 'dot'; size: 8 }>>
type Case121 = Expect<Equal<MyExtract<readonly number[] | { length: number }, { kind: 'dot' | 'line' } | readonly number[] | { kind: 'dot'; size: 8 }>, readonly number[]>>
type Case122 = Expect<Equal<MyExtract<{ kind: string } | '8' | `pen${string}` | { kind?: 'dot' }, { kind: 'dot'; size: 8 } | 'pencil' | { kind?: 'dot' }>, { kind?: 'dot' }>>
