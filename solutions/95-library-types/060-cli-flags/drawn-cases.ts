// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4ef202a684cb
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { parseFlags } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const flags = parseFlags([], [])
const flags2 = parseFlags(['--x'], [])
const flags3 = parseFlags(['--4k'], [])
const flags4 = parseFlags(['--x-x'], [])
const flags5 = parseFlags(['--no-x'], [])
const flags6 = parseFlags(['--length-no <on|off>'], [])
const flags7 = parseFlags(['--dryRun <24|30|60...>'], [])
const shared = [] as const
const flags8 = parseFlags(shared, [])
const flags9 = parseFlags(['--lens-gain [24|30|60...]'], [])
const flags10 = parseFlags(['--length-no-x-4k [string...]'], [])
const flags11 = parseFlags(['-r, --no-snake_case [string]'], [])
const flags12 = parseFlags(['-N, --4k-ISO <no-crop|numbers>'], [])
const flags13 = parseFlags(['-N, --dryRun-ISO-no [true|false]'], [])
const flags14 = parseFlags(['-r, --dryRun <low|mid-range|high>'], [])
const flags15 = parseFlags(['-N, --no-lens-gain-gain [1.5|v2.x]'], [])
const flags16 = parseFlags(['-r, --dryRun-4k <string...>', '--x'], [])
const flags17 = parseFlags(['--URL <string|number...>', '--no-4k-no'], [])
const flags18 = parseFlags(['-4, --no-no-snake_case', '-N, --x-gain'], [])
const flags19 = parseFlags(['-4, --no-north-x-no-no [no-crop|numbers]'], [])
const flags20 = parseFlags(['--URL [number]', '--lens [number|auto...]'], [])
const flags21 = parseFlags(['--no-north-gain-no [1.5|v2.x...]', '-N, --URL'], [])
const flags22 = parseFlags(['-N, --no-snake_case-x', '--length-ISO <number>'], [])
const flags23 = parseFlags(['--north [string...]', '-N, --dryRun-no <24|30|60>'], [])
const flags24 = parseFlags(['-4, --no-length [on|off]', '--snake_case <on|off>'], [])
const flags25 = parseFlags(['-r, --dryRun-ISO-gain [on|off]', '-4, --no-north-no-x'], [])
const shared2 = ['-r, --no-no-URL-x-gain'] as const
const flags26 = parseFlags(shared2, [])
const flags27 = parseFlags(['--x-no-4k [1.5|v2.x...]', '--4k-no-ISO-ISO [true|false...]'], [])
const flags28 = parseFlags(['--x', '-r, --lens-x-ISO [low|mid-range|high...]', '-N, --4k-x'], [])
const flags29 = parseFlags(['--no-no-lens <1.5|v2.x>', '-r, --x-gain-x [low|mid-range|high...]'], [])
const flags30 = parseFlags(['-4, --no-no-snake_case-gain <number>', '--lens-no-x [number|auto]'], [])
const shared3 = ['-4, --snake_case [string|number...]'] as const
const flags31 = parseFlags(shared3, [])
const flags32 = parseFlags(['--URL <on|off...>', '-4, --lens [24|30|60]', '--no-4k [number|auto]'], [])
const flags33 = parseFlags(['-r, --length-gain-no [no-crop|numbers...]', '-4, --dryRun', '--4k-x'], [])
const flags34 = parseFlags(['-r, --no-4k-4k-ISO', '--no-no-snake_case-ISO-4k [no-crop|numbers...]'], [])
const shared4 = ['-N, --no-no-north-4k-ISO-4k <string|number>'] as const
const flags35 = parseFlags(shared4, [])
const shared5 = ['--4k-ISO [24|30|60...]', '--lens-no [string...]'] as const
const flags36 = parseFlags(shared5, [])
const flags37 = parseFlags(['--dryRun-4k [true|false...]', '-N, --no-length-x', '-r, --x-ISO [number|auto...]'], [])
const flags38 = parseFlags(['-4, --lens-ISO <on|off...>', '-4, --no-north-ISO <1.5|v2.x...>', '-4, --x [24|30|60...]'], [])
const flags39 = parseFlags(['-4, --length-x-ISO <string|number>', '--lens-x', '--snake_case-gain-ISO-x <no-crop|numbers>'], [])
const flags40 = parseFlags(['--no-x-no', '-r, --no-no-dryRun-x-4k <number...>', '--no-4k <string|number>', '--length-no-gain'], [])
const flags41 = parseFlags(['--north-4k <low|mid-range|high>', '-4, --lens-no [string|number...]', '-4, --no-no-URL [string]'], [])
const flags42 = parseFlags(['-N, --no-snake_case-ISO <1.5|v2.x>', '-N, --no-URL-ISO [number|auto]', '-r, --north-4k-ISO <number...>'], [])
const flags43 = parseFlags(['-N, --no-4k [string]', '--no-URL-4k-no [24|30|60...]', '-r, --no-length-gain-ISO-ISO', '-r, --no-lens-4k-4k-4k'], [])
const flags44 = parseFlags(['-4, --lens-x-x-gain [true|false]', '--URL-gain-4k-gain', '--dryRun', '--north-x [string|number]', '--4k <number>'], [])
const flags45 = parseFlags(['-4, --north-4k-x-4k <24|30|60>', '-N, --x-ISO [number|auto...]', '-N, --dryRun [low|mid-range|high]', '-4, --snake_case-x [number...]'], [])
const flags46 = parseFlags(['--no-4k-4k-gain', '-N, --dryRun-4k-x-x', '-4, --lens-ISO', '--URL-x <no-crop|numbers...>', '--x-x-4k-no [true|false]', '--no-no-length-x-x'], [])
const flags47 = parseFlags(['-N, --no-4k-ISO', '--length-x', '--no-no-x-no-x <string|number>', '-N, --north-gain [on|off...]', '-4, --no-snake_case-gain-gain [1.5|v2.x]'], [])
const flags48 = parseFlags(['--dryRun <on|off>', '-4, --no-URL-ISO-4k-x <true|false>', '-4, --north', '--no-no-x-x-4k', '--snake_case [string]', '-N, --4k <string...>', '-4, --no-length-no-4k-x [24|30|60...]'], [])
const shared6 = ['-r, --no-no-URL-x <24|30|60>', '-r, --snake_case', '--no-no-dryRun-x-4k-4k [low|mid-range|high...]', '-N, --lens-ISO', '-r, --x-4k <1.5|v2.x>', '--north <number|auto...>', '-4, --length-x [string...]', '--4k-ISO-no-ISO <string...>'] as const
const flags49 = parseFlags(shared6, [])

// @ts-expect-error 1
parseFlags([''], [])
// @ts-expect-error 2
parseFlags(['-l'], [])
// @ts-expect-error 3
parseFlags(['loop'], [])
// @ts-expect-error 4
parseFlags(['-loop'], [])
// @ts-expect-error 5
parseFlags([' --loop'], [])
// @ts-expect-error 6
parseFlags(['-l, loop'], [])
// @ts-expect-error 7
parseFlags(['-l --loop'], [])
// @ts-expect-error 8
parseFlags(['-l, -loop'], [])
// @ts-expect-error 9
parseFlags(['-l,--loop'], [])
// @ts-expect-error 10
parseFlags(['l, --loop'], [])
// @ts-expect-error 11
parseFlags(['--loop', '-l'], [])
// @ts-expect-error 12
parseFlags(['-loop', '--loop'], [])
// @ts-expect-error 13
parseFlags(['--loop', 'x--loop'], [])
// @ts-expect-error 14
parseFlags(['--loop', '<number>'], [])
// @ts-expect-error 15
parseFlags(['<number>', '--loop'], [])
// @ts-expect-error 16
parseFlags(['-l, -loop', '--loop'], [])
// @ts-expect-error 17
parseFlags(['-l,--loop', '--loop'], [])
// @ts-expect-error 18
parseFlags(['-q, --quiet', ' --loop'], [])
// @ts-expect-error 19
parseFlags(['-q, --quiet', '-l, loop'], [])
// @ts-expect-error 20
parseFlags(['<number>', '-q, --quiet'], [])
// @ts-expect-error 21
parseFlags(['l, --loop', '-q, --quiet'], [])
// @ts-expect-error 22
parseFlags(['--loop', '', '-q, --quiet'], [])
// @ts-expect-error 23
parseFlags(['-l', '-q, --quiet', '--loop'], [])
// @ts-expect-error 24
parseFlags(['-q, --quiet', '--loop', 'loop'], [])
type Case25 = Expect<Equal<keyof typeof flags, never>>
// @ts-expect-error 26
parseFlags(['<number>', '--loop', '-q, --quiet'], [])
// @ts-expect-error 27
parseFlags(['--loop', '-q, --quiet', 'l, --loop'], [])
// @ts-expect-error 28
parseFlags(['l, --loop', '-q, --quiet', '--loop'], [])
// @ts-expect-error 29
parseFlags(['--loop', '-q, --quiet', '-w <number>'], [])
type Case30 = Expect<Equal<DebugDeep<typeof flags2>, { 'x': boolean }>>
type Case31 = Expect<Equal<DebugDeep<typeof flags3>, { '4k': boolean }>>
type Case32 = Expect<Equal<DebugDeep<typeof flags4>, { 'xX': boolean }>>
type Case33 = Expect<Equal<DebugDeep<typeof flags5>, { 'x': boolean }>>
type Case34 = Expect<Equal<DebugDeep<typeof flags6>, { 'lengthNo': 'on' | 'off' }>>
type Case35 = Expect<Exactly<DebugDeep<typeof flags7>, { 'dryRun': ('24' | '30' | '60')[] }>>
type Case36 = Expect<Equal<keyof typeof flags8, never>>
type Case37 = Expect<Exactly<DebugDeep<typeof flags9>, { 'lensGain'?: ('24' | '30' | '60')[] }>>
type Case38 = Expect<Exactly<DebugDeep<typeof flags10>, { 'lengthNoX4k'?: (string)[] }>>
type Case39 = Expect<Equal<DebugDeep<typeof flags11>, { 'noSnake_case'?: string }>>
type Case40 = Expect<Equal<DebugDeep<typeof flags12>, { '4kISO': 'no-crop' | 'numbers' }>>
type Case41 = Expect<Equal<DebugDeep<typeof flags13>, { 'dryRunISONo'?: 'true' | 'false' }>>
type Case42 = Expect<Equal<DebugDeep<typeof flags14>, { 'dryRun': 'low' | 'mid-range' | 'high' }>>
type Case43 = Expect<Equal<DebugDeep<typeof flags15>, { 'noLensGainGain'?: '1.5' | 'v2.x' }>>
type Case44 = Expect<Exactly<DebugDeep<typeof flags16>, { 'dryRun4k': (string)[]; 'x': boolean }>>
type Case45 = Expect<Exactly<DebugDeep<typeof flags17>, { 'URL': ('string' | 'number')[]; '4kNo': boolean }>>
type Case46 = Expect<Equal<DebugDeep<typeof flags18>, { 'noSnake_case': boolean; 'xGain': boolean }>>
type Case47 = Expect<Equal<DebugDeep<typeof flags19>, { 'noNorthXNoNo'?: 'no-crop' | 'numbers' }>>
type Case48 = Expect<Exactly<DebugDeep<typeof flags20>, { 'URL'?: number; 'lens'?: ('number' | 'auto')[] }>>
type Case49 = Expect<Exactly<DebugDeep<typeof flags21>, { 'noNorthGainNo'?: ('1.5' | 'v2.x')[]; 'URL': boolean }>>
type Case50 = Expect<Equal<DebugDeep<typeof flags22>, { 'snake_caseX': boolean; 'lengthISO': number }>>
type Case51 = Expect<Exactly<DebugDeep<typeof flags23>, { 'north'?: (string)[]; 'dryRunNo': '24' | '30' | '60' }>>
type Case52 = Expect<Equal<DebugDeep<typeof flags24>, { 'noLength'?: 'on' | 'off'; 'snake_case': 'on' | 'off' }>>
type Case53 = Expect<Equal<DebugDeep<typeof flags25>, { 'dryRunISOGain'?: 'on' | 'off'; 'northNoX': boolean }>>
type Case54 = Expect<Equal<DebugDeep<typeof flags26>, { 'noURLXGain': boolean }>>
type Case55 = Expect<Exactly<DebugDeep<typeof flags27>, { 'xNo4k'?: ('1.5' | 'v2.x')[]; '4kNoISOISO'?: ('true' | 'false')[] }>>
type Case56 = Expect<Exactly<DebugDeep<typeof flags28>, { 'x': boolean; 'lensXISO'?: ('low' | 'mid-range' | 'high')[]; '4kX': boolean }>>
type Case57 = Expect<Exactly<DebugDeep<typeof flags29>, { 'noNoLens': '1.5' | 'v2.x'; 'xGainX'?: ('low' | 'mid-range' | 'high')[] }>>
type Case58 = Expect<Equal<DebugDeep<typeof flags30>, { 'noNoSnake_caseGain': number; 'lensNoX'?: 'number' | 'auto' }>>
type Case59 = Expect<Exactly<DebugDeep<typeof flags31>, { 'snake_case'?: ('string' | 'number')[] }>>
type Case60 = Expect<Exactly<DebugDeep<typeof flags32>, { 'URL': ('on' | 'off')[]; 'lens'?: '24' | '30' | '60'; 'no4k'?: 'number' | 'auto' }>>
type Case61 = Expect<Exactly<DebugDeep<typeof flags33>, { 'lengthGainNo'?: ('no-crop' | 'numbers')[]; 'dryRun': boolean; '4kX': boolean }>>
type Case62 = Expect<Exactly<DebugDeep<typeof flags34>, { '4k4kISO': boolean; 'noNoSnake_caseISO4k'?: ('no-crop' | 'numbers')[] }>>
type Case63 = Expect<Equal<DebugDeep<typeof flags35>, { 'noNoNorth4kISO4k': 'string' | 'number' }>>
type Case64 = Expect<Exactly<DebugDeep<typeof flags36>, { '4kISO'?: ('24' | '30' | '60')[]; 'lensNo'?: (string)[] }>>
type Case65 = Expect<Exactly<DebugDeep<typeof flags37>, { 'dryRun4k'?: ('true' | 'false')[]; 'lengthX': boolean; 'xISO'?: ('number' | 'auto')[] }>>
type Case66 = Expect<Exactly<DebugDeep<typeof flags38>, { 'lensISO': ('on' | 'off')[]; 'noNorthISO': ('1.5' | 'v2.x')[]; 'x'?: ('24' | '30' | '60')[] }>>
type Case67 = Expect<Equal<DebugDeep<typeof flags39>, { 'lengthXISO': 'string' | 'number'; 'lensX': boolean; 'snake_caseGainISOX': 'no-crop' | 'numbers' }>>
type Case68 = Expect<Exactly<DebugDeep<typeof flags40>, { 'xNo': boolean; 'noNoDryRunX4k': (number)[]; 'no4k': 'string' | 'number'; 'lengthNoGain': boolean }>>
type Case69 = Expect<Exactly<DebugDeep<typeof flags41>, { 'north4k': 'low' | 'mid-range' | 'high'; 'lensNo'?: ('string' | 'number')[]; 'noNoURL'?: string }>>
type Case70 = Expect<Exactly<DebugDeep<typeof flags42>, { 'noSnake_caseISO': '1.5' | 'v2.x'; 'noURLISO'?: 'number' | 'auto'; 'north4kISO': (number)[] }>>
type Case71 = Expect<Exactly<DebugDeep<typeof flags43>, { 'no4k'?: string; 'noURL4kNo'?: ('24' | '30' | '60')[]; 'lengthGainISOISO': boolean; 'lens4k4k4k': boolean }>>
type Case72 = Expect<Equal<DebugDeep<typeof flags44>, { 'lensXXGain'?: 'true' | 'false'; 'URLGain4kGain': boolean; 'dryRun': boolean; 'northX'?: 'string' | 'number'; '4k': number }>>
type Case73 = Expect<Exactly<DebugDeep<typeof flags45>, { 'north4kX4k': '24' | '30' | '60'; 'xISO'?: ('number' | 'auto')[]; 'dryRun'?: 'low' | 'mid-range' | 'high'; 'snake_caseX'?: (number)[] }>>
type Case74 = Expect<Exactly<DebugDeep<typeof flags46>, { '4k4kGain': boolean; 'dryRun4kXX': boolean; 'lensISO': boolean; 'URLX': ('no-crop' | 'numbers')[]; 'xX4kNo'?: 'true' | 'false'; 'noLengthXX': boolean }>>
type Case75 = Expect<Exactly<DebugDeep<typeof flags47>, { '4kISO': boolean; 'lengthX': boolean; 'noNoXNoX': 'string' | 'number'; 'northGain'?: ('on' | 'off')[]; 'noSnake_caseGainGain'?: '1.5' | 'v2.x' }>>
type Case76 = Expect<Exactly<DebugDeep<typeof flags48>, { 'dryRun': 'on' | 'off'; 'noURLISO4kX': 'true' | 'false'; 'north': boolean; 'noXX4k': boolean; 'snake_case'?: string; '4k': (string)[]; 'noLengthNo4kX'?: ('24' | '30' | '60')[] }>>
type Case77 = Expect<Exactly<DebugDeep<typeof flags49>, { 'noNoURLX': '24' | '30' | '60'; 'snake_case': boolean; 'noNoDryRunX4k4k'?: ('low' | 'mid-range' | 'high')[]; 'lensISO': boolean; 'x4k': '1.5' | 'v2.x'; 'north': ('number' | 'auto')[]; 'lengthX'?: (string)[]; '4kISONoISO': (string)[] }>>
