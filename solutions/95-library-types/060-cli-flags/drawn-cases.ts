// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 30395d75f838
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { parseFlags } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const flags = parseFlags([], [])
const flags2 = parseFlags(['--x'], [])
const flags3 = parseFlags(['--4k'], [])
const flags4 = parseFlags(['--x-x'], [])
const flags5 = parseFlags(['--no-x'], [])
const flags6 = parseFlags(['-4, --snake_case'], [])
const flags7 = parseFlags(['--lens-x [24|30|60]'], [])
const flags8 = parseFlags(['--length-no <on|off>'], [])
const flags9 = parseFlags(['--north [1.5|v2.x...]'], [])
const flags10 = parseFlags(['--URL', '-N, --lens-4k'], [])
const flags11 = parseFlags(['-N, --dryRun [string...]'], [])
const shared = [] as const
const flags12 = parseFlags(shared, [])
const flags13 = parseFlags(['--no-no-north [on|off...]'], [])
const flags14 = parseFlags(['--URL-4k-ISO-no <number...>'], [])
const flags15 = parseFlags(['--no-dryRun [true|false...]'], [])
const flags16 = parseFlags(['-N, --4k-ISO <no-crop|numbers>'], [])
const flags17 = parseFlags(['--no-snake_case-gain [string...]'], [])
const flags18 = parseFlags(['--no-URL', '-4, --no-north-ISO-no'], [])
const flags19 = parseFlags(['-r, --length-x [no-crop|numbers...]'], [])
const flags20 = parseFlags(['--no-no-x-gain [low|mid-range|high...]'], [])
const flags21 = parseFlags(['--length-x', '-N, --north-no-ISO <on|off>'], [])
const flags22 = parseFlags(['--no-length', '-4, --4k-gain [true|false]'], [])
const flags23 = parseFlags(['-4, --north-x', '-4, --dryRun <string|number>'], [])
const flags24 = parseFlags(['-4, --x <1.5|v2.x>', '--no-length [number...]'], [])
const flags25 = parseFlags(['-r, --x-4k-no', '--dryRun [no-crop|numbers...]'], [])
const flags26 = parseFlags(['-r, --no-no-x <string>', '-N, --snake_case-gain'], [])
const flags27 = parseFlags(['-r, --dryRun <24|30|60>', '-4, --x-x <number|auto...>'], [])
const flags28 = parseFlags(['--x', '-r, --lens-x-ISO [low|mid-range|high...]', '-N, --4k-x'], [])
const flags29 = parseFlags(['-N, --no-dryRun-x <number|auto>', '-r, --no-no-4k-no [number]'], [])
const flags30 = parseFlags(['-4, --north [number|auto...]', '--URL-4k-4k <string|number...>'], [])
const flags31 = parseFlags(['-4, --lens-no-gain-gain <number|auto>', '--x <low|mid-range|high>'], [])
const shared2 = ['--no-4k-4k <24|30|60>', '--north-4k'] as const
const flags32 = parseFlags(shared2, [])
const shared3 = ['-r, --lens-ISO-no-gain [1.5|v2.x...]'] as const
const flags33 = parseFlags(shared3, [])
const flags34 = parseFlags(['-4, --no-URL [on|off...]', '-4, --dryRun-ISO-x <string|number>', '--lens'], [])
const flags35 = parseFlags(['-r, --x-4k-x [24|30|60...]', '--snake_case [1.5|v2.x]', '--lens <number>'], [])
const flags36 = parseFlags(['-4, --4k-no <string>', '-r, --snake_case-gain-ISO', '--length-4k-gain <string>'], [])
const shared4 = ['--4k-ISO [24|30|60...]', '--lens-no [string...]'] as const
const flags37 = parseFlags(shared4, [])
const flags38 = parseFlags(['--dryRun-ISO-ISO [on|off...]', '-r, --snake_case-4k-gain [string...]', '-r, --no-north'], [])
const flags39 = parseFlags(['--no-lens-x-x <low|mid-range|high>', '--north-ISO-4k-4k <string...>', '-N, --x <number>'], [])
const flags40 = parseFlags(['--no-length-ISO-gain <24|30|60>', '--no-snake_case-gain-x-4k [true|false]', '--no-no-4k <true|false...>'], [])
const flags41 = parseFlags(['-N, --URL-gain-x <true|false...>', '-N, --no-north-no', '-N, --no-no-snake_case-gain <string|number...>'], [])
const shared5 = ['-4, --no-no-length-x-ISO-4k', '-N, --no-lens-ISO [on|off]', '--no-no-URL'] as const
const flags42 = parseFlags(shared5, [])
const shared6 = ['-N, --no-snake_case [low|mid-range|high]', '-4, --dryRun <string|number>'] as const
const flags43 = parseFlags(shared6, [])
const flags44 = parseFlags(['-4, --lens-x-x-gain [true|false]', '--URL-gain-4k-gain', '--dryRun', '--north-x [string|number]', '--4k <number>'], [])
const flags45 = parseFlags(['-4, --4k <true|false...>', '--north-x-no [on|off...]', '--lens-gain-x', '--length-ISO-gain-x <no-crop|numbers...>'], [])
const flags46 = parseFlags(['-N, --no-x-ISO <1.5|v2.x...>', '-r, --snake_case-no-gain [string...]', '-r, --no-no-URL-ISO [number]', '--no-4k-no-no [number...]'], [])
const flags47 = parseFlags(['--URL', '-4, --x-ISO-ISO <number>', '-4, --lens <24|30|60>', '-r, --north-gain <1.5|v2.x>', '-r, --no-no-length-4k [true|false...]', '--dryRun-no-4k [string]'], [])
const flags48 = parseFlags(['--length [number]', '-r, --no-x-x-x-4k', '--north-4k-x [string|number...]', '--no-4k-ISO-ISO <number...>', '-4, --no-no-dryRun-4k-4k [string...]', '-r, --URL', '--lens'], [])
const flags49 = parseFlags(['--x-no-no-x [low|mid-range|high]', '--no-4k-no-4k [on|off]', '--URL-4k-4k <true|false...>', '-N, --no-snake_case-ISO-4k', '--length-no-no-ISO <number|auto>', '-N, --no-lens-4k-x-4k'], [])
const flags50 = parseFlags(['--4k', '-r, --length', '--north [number]', '-4, --URL-x-x', '-r, --snake_case-gain <no-crop|numbers>', '-4, --x-x-x [24|30|60]', '-N, --lens <number|auto...>', '--dryRun-gain-no-x [number]'], [])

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
parseFlags(['<number>', '-q, --quiet'], [])
// @ts-expect-error 20
parseFlags(['l, --loop', '-q, --quiet'], [])
// @ts-expect-error 21
parseFlags(['--loop', '', '-q, --quiet'], [])
// @ts-expect-error 22
parseFlags(['-q, --quiet', '--loop', 'loop'], [])
type Case23 = Expect<Equal<keyof typeof flags, never>>
// @ts-expect-error 24
parseFlags(['<number>', '--loop', '-q, --quiet'], [])
// @ts-expect-error 25
parseFlags(['--loop', '-q, --quiet', 'l, --loop'], [])
// @ts-expect-error 26
parseFlags(['l, --loop', '-q, --quiet', '--loop'], [])
// @ts-expect-error 27
parseFlags(['--loop', '-q, --quiet', '-w <number>'], [])
type Case28 = Expect<Equal<DebugDeep<typeof flags2>, { 'x': boolean }>>
type Case29 = Expect<Equal<DebugDeep<typeof flags3>, { '4k': boolean }>>
type Case30 = Expect<Equal<DebugDeep<typeof flags4>, { 'xX': boolean }>>
type Case31 = Expect<Equal<DebugDeep<typeof flags5>, { 'x': boolean }>>
type Case32 = Expect<Equal<DebugDeep<typeof flags6>, { 'snake_case': boolean }>>
type Case33 = Expect<Equal<DebugDeep<typeof flags7>, { 'lensX'?: '24' | '30' | '60' }>>
type Case34 = Expect<Equal<DebugDeep<typeof flags8>, { 'lengthNo': 'on' | 'off' }>>
type Case35 = Expect<Exactly<DebugDeep<typeof flags9>, { 'north'?: ('1.5' | 'v2.x')[] }>>
type Case36 = Expect<Equal<DebugDeep<typeof flags10>, { 'URL': boolean; 'lens4k': boolean }>>
type Case37 = Expect<Exactly<DebugDeep<typeof flags11>, { 'dryRun'?: (string)[] }>>
type Case38 = Expect<Equal<keyof typeof flags12, never>>
type Case39 = Expect<Exactly<DebugDeep<typeof flags13>, { 'noNoNorth'?: ('on' | 'off')[] }>>
type Case40 = Expect<Exactly<DebugDeep<typeof flags14>, { 'URL4kISONo': (number)[] }>>
type Case41 = Expect<Exactly<DebugDeep<typeof flags15>, { 'noDryRun'?: ('true' | 'false')[] }>>
type Case42 = Expect<Equal<DebugDeep<typeof flags16>, { '4kISO': 'no-crop' | 'numbers' }>>
type Case43 = Expect<Exactly<DebugDeep<typeof flags17>, { 'noSnake_caseGain'?: (string)[] }>>
type Case44 = Expect<Equal<DebugDeep<typeof flags18>, { 'URL': boolean; 'northISONo': boolean }>>
type Case45 = Expect<Exactly<DebugDeep<typeof flags19>, { 'lengthX'?: ('no-crop' | 'numbers')[] }>>
type Case46 = Expect<Exactly<DebugDeep<typeof flags20>, { 'noNoXGain'?: ('low' | 'mid-range' | 'high')[] }>>
type Case47 = Expect<Equal<DebugDeep<typeof flags21>, { 'lengthX': boolean; 'northNoISO': 'on' | 'off' }>>
type Case48 = Expect<Equal<DebugDeep<typeof flags22>, { 'length': boolean; '4kGain'?: 'true' | 'false' }>>
type Case49 = Expect<Equal<DebugDeep<typeof flags23>, { 'northX': boolean; 'dryRun': 'string' | 'number' }>>
type Case50 = Expect<Exactly<DebugDeep<typeof flags24>, { 'x': '1.5' | 'v2.x'; 'noLength'?: (number)[] }>>
type Case51 = Expect<Exactly<DebugDeep<typeof flags25>, { 'x4kNo': boolean; 'dryRun'?: ('no-crop' | 'numbers')[] }>>
type Case52 = Expect<Equal<DebugDeep<typeof flags26>, { 'noNoX': string; 'snake_caseGain': boolean }>>
type Case53 = Expect<Exactly<DebugDeep<typeof flags27>, { 'dryRun': '24' | '30' | '60'; 'xX': ('number' | 'auto')[] }>>
type Case54 = Expect<Exactly<DebugDeep<typeof flags28>, { 'x': boolean; 'lensXISO'?: ('low' | 'mid-range' | 'high')[]; '4kX': boolean }>>
type Case55 = Expect<Equal<DebugDeep<typeof flags29>, { 'noDryRunX': 'number' | 'auto'; 'noNo4kNo'?: number }>>
type Case56 = Expect<Exactly<DebugDeep<typeof flags30>, { 'north'?: ('number' | 'auto')[]; 'URL4k4k': ('string' | 'number')[] }>>
type Case57 = Expect<Equal<DebugDeep<typeof flags31>, { 'lensNoGainGain': 'number' | 'auto'; 'x': 'low' | 'mid-range' | 'high' }>>
type Case58 = Expect<Equal<DebugDeep<typeof flags32>, { 'no4k4k': '24' | '30' | '60'; 'north4k': boolean }>>
type Case59 = Expect<Exactly<DebugDeep<typeof flags33>, { 'lensISONoGain'?: ('1.5' | 'v2.x')[] }>>
type Case60 = Expect<Exactly<DebugDeep<typeof flags34>, { 'noURL'?: ('on' | 'off')[]; 'dryRunISOX': 'string' | 'number'; 'lens': boolean }>>
type Case61 = Expect<Exactly<DebugDeep<typeof flags35>, { 'x4kX'?: ('24' | '30' | '60')[]; 'snake_case'?: '1.5' | 'v2.x'; 'lens': number }>>
type Case62 = Expect<Equal<DebugDeep<typeof flags36>, { '4kNo': string; 'snake_caseGainISO': boolean; 'length4kGain': string }>>
type Case63 = Expect<Exactly<DebugDeep<typeof flags37>, { '4kISO'?: ('24' | '30' | '60')[]; 'lensNo'?: (string)[] }>>
type Case64 = Expect<Exactly<DebugDeep<typeof flags38>, { 'dryRunISOISO'?: ('on' | 'off')[]; 'snake_case4kGain'?: (string)[]; 'north': boolean }>>
type Case65 = Expect<Exactly<DebugDeep<typeof flags39>, { 'noLensXX': 'low' | 'mid-range' | 'high'; 'northISO4k4k': (string)[]; 'x': number }>>
type Case66 = Expect<Exactly<DebugDeep<typeof flags40>, { 'noLengthISOGain': '24' | '30' | '60'; 'noSnake_caseGainX4k'?: 'true' | 'false'; 'noNo4k': ('true' | 'false')[] }>>
type Case67 = Expect<Exactly<DebugDeep<typeof flags41>, { 'URLGainX': ('true' | 'false')[]; 'northNo': boolean; 'noNoSnake_caseGain': ('string' | 'number')[] }>>
type Case68 = Expect<Equal<DebugDeep<typeof flags42>, { 'noLengthXISO4k': boolean; 'noLensISO'?: 'on' | 'off'; 'noURL': boolean }>>
type Case69 = Expect<Equal<DebugDeep<typeof flags43>, { 'noSnake_case'?: 'low' | 'mid-range' | 'high'; 'dryRun': 'string' | 'number' }>>
type Case70 = Expect<Equal<DebugDeep<typeof flags44>, { 'lensXXGain'?: 'true' | 'false'; 'URLGain4kGain': boolean; 'dryRun': boolean; 'northX'?: 'string' | 'number'; '4k': number }>>
type Case71 = Expect<Exactly<DebugDeep<typeof flags45>, { '4k': ('true' | 'false')[]; 'northXNo'?: ('on' | 'off')[]; 'lensGainX': boolean; 'lengthISOGainX': ('no-crop' | 'numbers')[] }>>
type Case72 = Expect<Exactly<DebugDeep<typeof flags46>, { 'noXISO': ('1.5' | 'v2.x')[]; 'snake_caseNoGain'?: (string)[]; 'noNoURLISO'?: number; 'no4kNoNo'?: (number)[] }>>
type Case73 = Expect<Exactly<DebugDeep<typeof flags47>, { 'URL': boolean; 'xISOISO': number; 'lens': '24' | '30' | '60'; 'northGain': '1.5' | 'v2.x'; 'noNoLength4k'?: ('true' | 'false')[]; 'dryRunNo4k'?: string }>>
type Case74 = Expect<Exactly<DebugDeep<typeof flags48>, { 'length'?: number; 'xXX4k': boolean; 'north4kX'?: ('string' | 'number')[]; 'no4kISOISO': (number)[]; 'noNoDryRun4k4k'?: (string)[]; 'URL': boolean; 'lens': boolean }>>
type Case75 = Expect<Exactly<DebugDeep<typeof flags49>, { 'xNoNoX'?: 'low' | 'mid-range' | 'high'; 'no4kNo4k'?: 'on' | 'off'; 'URL4k4k': ('true' | 'false')[]; 'snake_caseISO4k': boolean; 'lengthNoNoISO': 'number' | 'auto'; 'lens4kX4k': boolean }>>
type Case76 = Expect<Exactly<DebugDeep<typeof flags50>, { '4k': boolean; 'length': boolean; 'north'?: number; 'URLXX': boolean; 'snake_caseGain': 'no-crop' | 'numbers'; 'xXX'?: '24' | '30' | '60'; 'lens': ('number' | 'auto')[]; 'dryRunGainNoX'?: number }>>
