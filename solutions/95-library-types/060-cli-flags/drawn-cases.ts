// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5437d6d6a385
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { parseFlags } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const flags = parseFlags([], [])
const flags2 = parseFlags(['--x'], [])
const flags3 = parseFlags(['--4k'], [])
const flags4 = parseFlags(['--x-x'], [])
const flags5 = parseFlags(['--no-x'], [])
const flags6 = parseFlags(['--lens-x [24|30|60]'], [])
const flags7 = parseFlags(['--length-no <on|off>'], [])
const flags8 = parseFlags(['--dryRun <true|false>'], [])
const shared = [] as const
const flags9 = parseFlags(shared, [])
const flags10 = parseFlags(['--dryRun', '-r, --URL-ISO-4k'], [])
const flags11 = parseFlags(['-r, --no-snake_case [string]'], [])
const flags12 = parseFlags(['-N, --4k-ISO <no-crop|numbers>'], [])
const flags13 = parseFlags(['-r, --length-no-x-no <number|auto>'], [])
const flags14 = parseFlags(['--no-no-4k-ISO-no-4k', '--no-lens-4k'], [])
const flags15 = parseFlags(['-N, --snake_case-ISO-gain [1.5|v2.x]'], [])
const flags16 = parseFlags(['--no-no-x-gain [low|mid-range|high...]'], [])
const flags17 = parseFlags(['-4, --dryRun <string>', '-r, --4k-gain'], [])
const flags18 = parseFlags(['-4, --lens-4k-4k-ISO <string|number...>'], [])
const flags19 = parseFlags(['-4, --no-north-x-no-no [no-crop|numbers]'], [])
const flags20 = parseFlags(['--URL [number]', '--lens [number|auto...]'], [])
const flags21 = parseFlags(['--no-length', '-4, --4k-gain [true|false]'], [])
const flags22 = parseFlags(['--URL-x-ISO [1.5|v2.x...]', '-4, --x <on|off>'], [])
const flags23 = parseFlags(['-4, --4k-gain <number>', '--north-x-gain <24|30|60>'], [])
const shared2 = ['--no-URL <string...>'] as const
const flags24 = parseFlags(shared2, [])
const flags25 = parseFlags(['--no-x-4k [low|mid-range|high]', '-N, --north-4k-ISO'], [])
const flags26 = parseFlags(['-N, --no-no-snake_case-4k-x [on|off...]', '--4k <string>'], [])
const flags27 = parseFlags(['-r, --length-x [string|number...]', '--no-URL', '--north'], [])
const flags28 = parseFlags(['--no-north <on|off...>', '--snake_case-ISO-ISO <1.5|v2.x>'], [])
const flags29 = parseFlags(['--x-no-4k [1.5|v2.x...]', '--4k-no-ISO-ISO [true|false...]'], [])
const flags30 = parseFlags(['--x', '-r, --lens-x-ISO [low|mid-range|high...]', '-N, --4k-x'], [])
const shared3 = ['-N, --dryRun-x [no-crop|numbers...]'] as const
const flags31 = parseFlags(shared3, [])
const flags32 = parseFlags(['-r, --no-dryRun <number|auto>', '-4, --north-ISO', '-N, --no-no-URL-x'], [])
const flags33 = parseFlags(['-4, --no-URL [on|off...]', '-4, --dryRun-ISO-x <string|number>', '--lens'], [])
const flags34 = parseFlags(['-r, --x-4k-x [24|30|60...]', '--snake_case [1.5|v2.x]', '--lens <number>'], [])
const shared4 = ['--snake_case', '-N, --URL-ISO-no <1.5|v2.x>'] as const
const flags35 = parseFlags(shared4, [])
const shared5 = ['--4k-ISO [24|30|60...]', '--lens-no [string...]'] as const
const flags36 = parseFlags(shared5, [])
const flags37 = parseFlags(['--dryRun [string...]', '-4, --no-north-4k-4k [number]', '--length <24|30|60...>'], [])
const flags38 = parseFlags(['-N, --length-4k-gain [number|auto...]', '--no-no-north-4k-ISO <no-crop|numbers>'], [])
const flags39 = parseFlags(['-r, --no-lens [on|off]', '-r, --length-x [number|auto]', '--no-no-x-gain-no <24|30|60>'], [])
const flags40 = parseFlags(['-4, --lens-ISO <on|off...>', '-4, --no-north-ISO <1.5|v2.x...>', '-4, --x [24|30|60...]'], [])
const flags41 = parseFlags(['-r, --URL [number...]', '-r, --no-no-4k-no-gain-ISO <true|false>', '--no-lens <string...>'], [])
const flags42 = parseFlags(['--north-4k <low|mid-range|high>', '-4, --lens-no [string|number...]', '-4, --no-no-URL [string]'], [])
const flags43 = parseFlags(['-N, --no-4k [string]', '--no-URL-4k-no [24|30|60...]', '-r, --no-length-gain-ISO-ISO', '-r, --no-lens-4k-4k-4k'], [])
const flags44 = parseFlags(['-4, --north-4k-x-4k <24|30|60>', '-N, --x-ISO [number|auto...]', '-N, --dryRun [low|mid-range|high]', '-4, --snake_case-x [number...]'], [])
const shared6 = ['--no-snake_case-no-gain [on|off]', '-N, --length-x-4k-x <no-crop|numbers...>', '-N, --no-dryRun-gain-4k'] as const
const flags45 = parseFlags(shared6, [])
const flags46 = parseFlags(['--no-north-x-x <string>', '-4, --4k-ISO-ISO-4k [24|30|60...]', '--snake_case-x', '--URL-no-gain [true|false...]', '-r, --no-dryRun-4k-x-no [true|false]'], [])
const flags47 = parseFlags(['--4k-4k', '-r, --URL-no', '--lens-4k [true|false]', '--no-no-x-x-no <no-crop|numbers...>', '--no-length-gain-gain [number]', '-N, --snake_case-no-no-4k <number>'], [])
const flags48 = parseFlags(['--4k', '-r, --length', '--north [number]', '-4, --URL-x-x', '-r, --snake_case-gain <no-crop|numbers>', '-4, --x-x-x [24|30|60]', '-N, --lens <number|auto...>', '--dryRun-gain-no-x [number]'], [])
const shared7 = ['--4k-no', '-N, --x-x [true|false...]', '-4, --no-lens-ISO-no-no', '--snake_case-gain <low|mid-range|high>', '--north-4k <string|number>', '--dryRun-gain-x-gain [number]', '--length-ISO-4k [true|false...]'] as const
const flags49 = parseFlags(shared7, [])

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
parseFlags(['x--loop'], [])
// @ts-expect-error 7
parseFlags(['-l, loop'], [])
// @ts-expect-error 8
parseFlags(['<number>'], [])
// @ts-expect-error 9
parseFlags(['-l --loop'], [])
// @ts-expect-error 10
parseFlags(['-l, -loop'], [])
// @ts-expect-error 11
parseFlags(['-l,--loop'], [])
// @ts-expect-error 12
parseFlags(['l, --loop'], [])
// @ts-expect-error 13
parseFlags(['--loop', '-l'], [])
// @ts-expect-error 14
parseFlags(['-loop', '--loop'], [])
// @ts-expect-error 15
parseFlags(['--loop', '-l, loop'], [])
// @ts-expect-error 16
parseFlags(['<number>', '--loop'], [])
// @ts-expect-error 17
parseFlags(['--loop', '-l --loop'], [])
// @ts-expect-error 18
parseFlags(['-q, --quiet', ' --loop'], [])
// @ts-expect-error 19
parseFlags(['<number>', '-q, --quiet'], [])
// @ts-expect-error 20
parseFlags(['-q, --quiet', '-w <number>'], [])
type Case21 = Expect<Equal<keyof typeof flags, never>>
// @ts-expect-error 22
parseFlags(['-q, --quiet', '--loop', 'x--loop'], [])
// @ts-expect-error 23
parseFlags(['-l, loop', '-q, --quiet', '--loop'], [])
// @ts-expect-error 24
parseFlags(['<number>', '--loop', '-q, --quiet'], [])
// @ts-expect-error 25
parseFlags(['--loop', '-q, --quiet', '-l --loop'], [])
// @ts-expect-error 26
parseFlags(['--loop', '-q, --quiet', 'l, --loop'], [])
// @ts-expect-error 27
parseFlags(['--loop', '-q, --quiet', '-w <number>'], [])
type Case28 = Expect<Equal<DebugDeep<typeof flags2>, { 'x': boolean }>>
type Case29 = Expect<Equal<DebugDeep<typeof flags3>, { '4k': boolean }>>
type Case30 = Expect<Equal<DebugDeep<typeof flags4>, { 'xX': boolean }>>
type Case31 = Expect<Equal<DebugDeep<typeof flags5>, { 'x': boolean }>>
type Case32 = Expect<Equal<DebugDeep<typeof flags6>, { 'lensX'?: '24' | '30' | '60' }>>
type Case33 = Expect<Equal<DebugDeep<typeof flags7>, { 'lengthNo': 'on' | 'off' }>>
type Case34 = Expect<Equal<DebugDeep<typeof flags8>, { 'dryRun': 'true' | 'false' }>>
type Case35 = Expect<Equal<keyof typeof flags9, never>>
type Case36 = Expect<Equal<DebugDeep<typeof flags10>, { 'dryRun': boolean; 'URLISO4k': boolean }>>
type Case37 = Expect<Equal<DebugDeep<typeof flags11>, { 'noSnake_case'?: string }>>
type Case38 = Expect<Equal<DebugDeep<typeof flags12>, { '4kISO': 'no-crop' | 'numbers' }>>
type Case39 = Expect<Equal<DebugDeep<typeof flags13>, { 'lengthNoXNo': 'number' | 'auto' }>>
type Case40 = Expect<Equal<DebugDeep<typeof flags14>, { 'no4kISONo4k': boolean; 'lens4k': boolean }>>
type Case41 = Expect<Equal<DebugDeep<typeof flags15>, { 'snake_caseISOGain'?: '1.5' | 'v2.x' }>>
type Case42 = Expect<Exactly<DebugDeep<typeof flags16>, { 'noNoXGain'?: ('low' | 'mid-range' | 'high')[] }>>
type Case43 = Expect<Equal<DebugDeep<typeof flags17>, { 'dryRun': string; '4kGain': boolean }>>
type Case44 = Expect<Exactly<DebugDeep<typeof flags18>, { 'lens4k4kISO': ('string' | 'number')[] }>>
type Case45 = Expect<Equal<DebugDeep<typeof flags19>, { 'noNorthXNoNo'?: 'no-crop' | 'numbers' }>>
type Case46 = Expect<Exactly<DebugDeep<typeof flags20>, { 'URL'?: number; 'lens'?: ('number' | 'auto')[] }>>
type Case47 = Expect<Equal<DebugDeep<typeof flags21>, { 'length': boolean; '4kGain'?: 'true' | 'false' }>>
type Case48 = Expect<Exactly<DebugDeep<typeof flags22>, { 'URLXISO'?: ('1.5' | 'v2.x')[]; 'x': 'on' | 'off' }>>
type Case49 = Expect<Equal<DebugDeep<typeof flags23>, { '4kGain': number; 'northXGain': '24' | '30' | '60' }>>
type Case50 = Expect<Exactly<DebugDeep<typeof flags24>, { 'noURL': (string)[] }>>
type Case51 = Expect<Equal<DebugDeep<typeof flags25>, { 'noX4k'?: 'low' | 'mid-range' | 'high'; 'north4kISO': boolean }>>
type Case52 = Expect<Exactly<DebugDeep<typeof flags26>, { 'noNoSnake_case4kX'?: ('on' | 'off')[]; '4k': string }>>
type Case53 = Expect<Exactly<DebugDeep<typeof flags27>, { 'lengthX'?: ('string' | 'number')[]; 'URL': boolean; 'north': boolean }>>
type Case54 = Expect<Exactly<DebugDeep<typeof flags28>, { 'noNorth': ('on' | 'off')[]; 'snake_caseISOISO': '1.5' | 'v2.x' }>>
type Case55 = Expect<Exactly<DebugDeep<typeof flags29>, { 'xNo4k'?: ('1.5' | 'v2.x')[]; '4kNoISOISO'?: ('true' | 'false')[] }>>
type Case56 = Expect<Exactly<DebugDeep<typeof flags30>, { 'x': boolean; 'lensXISO'?: ('low' | 'mid-range' | 'high')[]; '4kX': boolean }>>
type Case57 = Expect<Exactly<DebugDeep<typeof flags31>, { 'dryRunX'?: ('no-crop' | 'numbers')[] }>>
type Case58 = Expect<Equal<DebugDeep<typeof flags32>, { 'noDryRun': 'number' | 'auto'; 'northISO': boolean; 'noURLX': boolean }>>
type Case59 = Expect<Exactly<DebugDeep<typeof flags33>, { 'noURL'?: ('on' | 'off')[]; 'dryRunISOX': 'string' | 'number'; 'lens': boolean }>>
type Case60 = Expect<Exactly<DebugDeep<typeof flags34>, { 'x4kX'?: ('24' | '30' | '60')[]; 'snake_case'?: '1.5' | 'v2.x'; 'lens': number }>>
type Case61 = Expect<Equal<DebugDeep<typeof flags35>, { 'snake_case': boolean; 'URLISONo': '1.5' | 'v2.x' }>>
type Case62 = Expect<Exactly<DebugDeep<typeof flags36>, { '4kISO'?: ('24' | '30' | '60')[]; 'lensNo'?: (string)[] }>>
type Case63 = Expect<Exactly<DebugDeep<typeof flags37>, { 'dryRun'?: (string)[]; 'noNorth4k4k'?: number; 'length': ('24' | '30' | '60')[] }>>
type Case64 = Expect<Exactly<DebugDeep<typeof flags38>, { 'length4kGain'?: ('number' | 'auto')[]; 'noNoNorth4kISO': 'no-crop' | 'numbers' }>>
type Case65 = Expect<Equal<DebugDeep<typeof flags39>, { 'noLens'?: 'on' | 'off'; 'lengthX'?: 'number' | 'auto'; 'noNoXGainNo': '24' | '30' | '60' }>>
type Case66 = Expect<Exactly<DebugDeep<typeof flags40>, { 'lensISO': ('on' | 'off')[]; 'noNorthISO': ('1.5' | 'v2.x')[]; 'x'?: ('24' | '30' | '60')[] }>>
type Case67 = Expect<Exactly<DebugDeep<typeof flags41>, { 'URL'?: (number)[]; 'noNo4kNoGainISO': 'true' | 'false'; 'noLens': (string)[] }>>
type Case68 = Expect<Exactly<DebugDeep<typeof flags42>, { 'north4k': 'low' | 'mid-range' | 'high'; 'lensNo'?: ('string' | 'number')[]; 'noNoURL'?: string }>>
type Case69 = Expect<Exactly<DebugDeep<typeof flags43>, { 'no4k'?: string; 'noURL4kNo'?: ('24' | '30' | '60')[]; 'lengthGainISOISO': boolean; 'lens4k4k4k': boolean }>>
type Case70 = Expect<Exactly<DebugDeep<typeof flags44>, { 'north4kX4k': '24' | '30' | '60'; 'xISO'?: ('number' | 'auto')[]; 'dryRun'?: 'low' | 'mid-range' | 'high'; 'snake_caseX'?: (number)[] }>>
type Case71 = Expect<Exactly<DebugDeep<typeof flags45>, { 'noSnake_caseNoGain'?: 'on' | 'off'; 'lengthX4kX': ('no-crop' | 'numbers')[]; 'dryRunGain4k': boolean }>>
type Case72 = Expect<Exactly<DebugDeep<typeof flags46>, { 'noNorthXX': string; '4kISOISO4k'?: ('24' | '30' | '60')[]; 'snake_caseX': boolean; 'URLNoGain'?: ('true' | 'false')[]; 'noDryRun4kXNo'?: 'true' | 'false' }>>
type Case73 = Expect<Exactly<DebugDeep<typeof flags47>, { '4k4k': boolean; 'URLNo': boolean; 'lens4k'?: 'true' | 'false'; 'noNoXXNo': ('no-crop' | 'numbers')[]; 'noLengthGainGain'?: number; 'snake_caseNoNo4k': number }>>
type Case74 = Expect<Exactly<DebugDeep<typeof flags48>, { '4k': boolean; 'length': boolean; 'north'?: number; 'URLXX': boolean; 'snake_caseGain': 'no-crop' | 'numbers'; 'xXX'?: '24' | '30' | '60'; 'lens': ('number' | 'auto')[]; 'dryRunGainNoX'?: number }>>
type Case75 = Expect<Exactly<DebugDeep<typeof flags49>, { '4kNo': boolean; 'xX'?: ('true' | 'false')[]; 'lensISONoNo': boolean; 'snake_caseGain': 'low' | 'mid-range' | 'high'; 'north4k': 'string' | 'number'; 'dryRunGainXGain'?: number; 'lengthISO4k'?: ('true' | 'false')[] }>>
