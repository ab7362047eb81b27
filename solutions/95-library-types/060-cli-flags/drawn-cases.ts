// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. befdf3f01aec
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { parseFlags } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const flags = parseFlags([], [])
const flags2 = parseFlags(['--x'], [])
const flags3 = parseFlags(['--4k'], [])
const flags4 = parseFlags(['--x-x'], [])
const flags5 = parseFlags(['--no-x'], [])
const flags6 = parseFlags(['--dryRun [1.5|v2.x]'], [])
const flags7 = parseFlags(['--length-no <on|off>'], [])
const shared = [] as const
const flags8 = parseFlags(shared, [])
const flags9 = parseFlags(['--lens-gain [24|30|60...]'], [])
const flags10 = parseFlags(['-r, --north-no [string...]'], [])
const flags11 = parseFlags(['-r, --no-snake_case [string]'], [])
const flags12 = parseFlags(['-N, --4k-ISO <no-crop|numbers>'], [])
const flags13 = parseFlags(['-N, --no-x-ISO-no-4k [number|auto...]'], [])
const flags14 = parseFlags(['-4, --length-x-no-gain [string|number]'], [])
const flags15 = parseFlags(['-4, --lens-gain-ISO-4k <true|false...>'], [])
const flags16 = parseFlags(['-4, --no-no-snake_case', '-N, --x-gain'], [])
const flags17 = parseFlags(['-4, --no-north-x-no-no [no-crop|numbers]'], [])
const flags18 = parseFlags(['--URL [number]', '--lens [number|auto...]'], [])
const flags19 = parseFlags(['--no-length', '-4, --4k-gain [true|false]'], [])
const flags20 = parseFlags(['-4, --snake_case-ISO-x [low|mid-range|high]'], [])
const flags21 = parseFlags(['-4, --length-no-ISO', '-N, --lens-ISO <on|off>'], [])
const flags22 = parseFlags(['-N, --no-snake_case-x', '--length-ISO <number>'], [])
const flags23 = parseFlags(['--no-4k-4k [on|off...]', '--north <string|number>'], [])
const flags24 = parseFlags(['--north [string...]', '-N, --dryRun-no <24|30|60>'], [])
const flags25 = parseFlags(['-4, --north-gain-gain [number...]', '-r, --lens-ISO'], [])
const shared2 = ['-r, --no-no-URL-x-gain'] as const
const flags26 = parseFlags(shared2, [])
const flags27 = parseFlags(['--x-no-4k [1.5|v2.x...]', '--4k-no-ISO-ISO [true|false...]'], [])
const flags28 = parseFlags(['--no-no-lens <1.5|v2.x>', '-r, --x-gain-x [low|mid-range|high...]'], [])
const shared3 = ['-N, --dryRun-x [no-crop|numbers...]'] as const
const flags29 = parseFlags(shared3, [])
const flags30 = parseFlags(['--URL <on|off...>', '-4, --lens [24|30|60]', '--no-4k [number|auto]'], [])
const flags31 = parseFlags(['--length [24|30|60]', '--4k-ISO-gain-4k <string>', '-r, --x [string]'], [])
const flags32 = parseFlags(['-r, --no-4k-4k-ISO', '--no-no-snake_case-ISO-4k [no-crop|numbers...]'], [])
const flags33 = parseFlags(['-r, --no-dryRun <number|auto>', '-4, --north-ISO', '-N, --no-no-URL-x'], [])
const shared4 = ['-r, --no-URL <true|false>', '--no-dryRun'] as const
const flags34 = parseFlags(shared4, [])
const shared5 = ['--4k-ISO [24|30|60...]', '--lens-no [string...]'] as const
const flags35 = parseFlags(shared5, [])
const flags36 = parseFlags(['-N, --no-length-ISO-gain', '-4, --snake_case-ISO-4k-4k', '--no-no-north-ISO-no-4k'], [])
const flags37 = parseFlags(['--x-4k-gain', '-N, --no-no-snake_case [24|30|60...]', '--dryRun-4k [true|false...]'], [])
const flags38 = parseFlags(['--no-lens-x-x <low|mid-range|high>', '--north-ISO-4k-4k <string...>', '-N, --x <number>'], [])
const flags39 = parseFlags(['--no-x-no', '-r, --no-no-dryRun-x-4k <number...>', '--no-4k <string|number>', '--length-no-gain'], [])
const flags40 = parseFlags(['--north-4k <low|mid-range|high>', '-4, --lens-no [string|number...]', '-4, --no-no-URL [string]'], [])
const flags41 = parseFlags(['--no-snake_case-ISO-gain-no <number>', '--no-no-4k-no <number>', '--no-no-URL-no-x-ISO <number|auto>'], [])
const flags42 = parseFlags(['-4, --lens-x-x-gain [true|false]', '--URL-gain-4k-gain', '--dryRun', '--north-x [string|number]', '--4k <number>'], [])
const shared6 = ['-4, --snake_case-gain [number|auto]', '-r, --lens-x-4k <on|off...>', '-r, --north'] as const
const flags43 = parseFlags(shared6, [])
const flags44 = parseFlags(['-4, --north-4k-x-4k <24|30|60>', '-N, --x-ISO [number|auto...]', '-N, --dryRun [low|mid-range|high]', '-4, --snake_case-x [number...]'], [])
const flags45 = parseFlags(['--no-4k-4k-gain', '-N, --dryRun-4k-x-x', '-4, --lens-ISO', '--URL-x <no-crop|numbers...>', '--x-x-4k-no [true|false]', '--no-no-length-x-x'], [])
const flags46 = parseFlags(['-N, --no-4k-ISO', '--length-x', '--no-no-x-no-x <string|number>', '-N, --north-gain [on|off...]', '-4, --no-snake_case-gain-gain [1.5|v2.x]'], [])
const flags47 = parseFlags(['--URL', '-4, --x-ISO-ISO <number>', '-4, --lens <24|30|60>', '-r, --north-gain <1.5|v2.x>', '-r, --no-no-length-4k [true|false...]', '--dryRun-no-4k [string]'], [])
const flags48 = parseFlags(['--dryRun <on|off>', '-4, --no-URL-ISO-4k-x <true|false>', '-4, --north', '--no-no-x-x-4k', '--snake_case [string]', '-N, --4k <string...>', '-4, --no-length-no-4k-x [24|30|60...]'], [])
const flags49 = parseFlags(['--4k', '-r, --length', '--north [number]', '-4, --URL-x-x', '-r, --snake_case-gain <no-crop|numbers>', '-4, --x-x-x [24|30|60]', '-N, --lens <number|auto...>', '--dryRun-gain-no-x [number]'], [])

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
parseFlags(['-l', '-q, --quiet', '--loop'], [])
// @ts-expect-error 23
parseFlags(['-q, --quiet', '--loop', 'loop'], [])
type Case24 = Expect<Equal<keyof typeof flags, never>>
// @ts-expect-error 25
parseFlags(['<number>', '--loop', '-q, --quiet'], [])
// @ts-expect-error 26
parseFlags(['--loop', '-q, --quiet', 'l, --loop'], [])
// @ts-expect-error 27
parseFlags(['l, --loop', '-q, --quiet', '--loop'], [])
// @ts-expect-error 28
parseFlags(['--loop', '-q, --quiet', '-w <number>'], [])
type Case29 = Expect<Equal<DebugDeep<typeof flags2>, { 'x': boolean }>>
type Case30 = Expect<Equal<DebugDeep<typeof flags3>, { '4k': boolean }>>
type Case31 = Expect<Equal<DebugDeep<typeof flags4>, { 'xX': boolean }>>
type Case32 = Expect<Equal<DebugDeep<typeof flags5>, { 'x': boolean }>>
type Case33 = Expect<Equal<DebugDeep<typeof flags6>, { 'dryRun'?: '1.5' | 'v2.x' }>>
type Case34 = Expect<Equal<DebugDeep<typeof flags7>, { 'lengthNo': 'on' | 'off' }>>
type Case35 = Expect<Equal<keyof typeof flags8, never>>
type Case36 = Expect<Exactly<DebugDeep<typeof flags9>, { 'lensGain'?: ('24' | '30' | '60')[] }>>
type Case37 = Expect<Exactly<DebugDeep<typeof flags10>, { 'northNo'?: (string)[] }>>
type Case38 = Expect<Equal<DebugDeep<typeof flags11>, { 'noSnake_case'?: string }>>
type Case39 = Expect<Equal<DebugDeep<typeof flags12>, { '4kISO': 'no-crop' | 'numbers' }>>
type Case40 = Expect<Exactly<DebugDeep<typeof flags13>, { 'noXISONo4k'?: ('number' | 'auto')[] }>>
type Case41 = Expect<Equal<DebugDeep<typeof flags14>, { 'lengthXNoGain'?: 'string' | 'number' }>>
type Case42 = Expect<Exactly<DebugDeep<typeof flags15>, { 'lensGainISO4k': ('true' | 'false')[] }>>
type Case43 = Expect<Equal<DebugDeep<typeof flags16>, { 'noSnake_case': boolean; 'xGain': boolean }>>
type Case44 = Expect<Equal<DebugDeep<typeof flags17>, { 'noNorthXNoNo'?: 'no-crop' | 'numbers' }>>
type Case45 = Expect<Exactly<DebugDeep<typeof flags18>, { 'URL'?: number; 'lens'?: ('number' | 'auto')[] }>>
type Case46 = Expect<Equal<DebugDeep<typeof flags19>, { 'length': boolean; '4kGain'?: 'true' | 'false' }>>
type Case47 = Expect<Equal<DebugDeep<typeof flags20>, { 'snake_caseISOX'?: 'low' | 'mid-range' | 'high' }>>
type Case48 = Expect<Equal<DebugDeep<typeof flags21>, { 'lengthNoISO': boolean; 'lensISO': 'on' | 'off' }>>
type Case49 = Expect<Equal<DebugDeep<typeof flags22>, { 'snake_caseX': boolean; 'lengthISO': number }>>
type Case50 = Expect<Exactly<DebugDeep<typeof flags23>, { 'no4k4k'?: ('on' | 'off')[]; 'north': 'string' | 'number' }>>
type Case51 = Expect<Exactly<DebugDeep<typeof flags24>, { 'north'?: (string)[]; 'dryRunNo': '24' | '30' | '60' }>>
type Case52 = Expect<Exactly<DebugDeep<typeof flags25>, { 'northGainGain'?: (number)[]; 'lensISO': boolean }>>
type Case53 = Expect<Equal<DebugDeep<typeof flags26>, { 'noURLXGain': boolean }>>
type Case54 = Expect<Exactly<DebugDeep<typeof flags27>, { 'xNo4k'?: ('1.5' | 'v2.x')[]; '4kNoISOISO'?: ('true' | 'false')[] }>>
type Case55 = Expect<Exactly<DebugDeep<typeof flags28>, { 'noNoLens': '1.5' | 'v2.x'; 'xGainX'?: ('low' | 'mid-range' | 'high')[] }>>
type Case56 = Expect<Exactly<DebugDeep<typeof flags29>, { 'dryRunX'?: ('no-crop' | 'numbers')[] }>>
type Case57 = Expect<Exactly<DebugDeep<typeof flags30>, { 'URL': ('on' | 'off')[]; 'lens'?: '24' | '30' | '60'; 'no4k'?: 'number' | 'auto' }>>
type Case58 = Expect<Equal<DebugDeep<typeof flags31>, { 'length'?: '24' | '30' | '60'; '4kISOGain4k': string; 'x'?: string }>>
type Case59 = Expect<Exactly<DebugDeep<typeof flags32>, { '4k4kISO': boolean; 'noNoSnake_caseISO4k'?: ('no-crop' | 'numbers')[] }>>
type Case60 = Expect<Equal<DebugDeep<typeof flags33>, { 'noDryRun': 'number' | 'auto'; 'northISO': boolean; 'noURLX': boolean }>>
type Case61 = Expect<Equal<DebugDeep<typeof flags34>, { 'noURL': 'true' | 'false'; 'dryRun': boolean }>>
type Case62 = Expect<Exactly<DebugDeep<typeof flags35>, { '4kISO'?: ('24' | '30' | '60')[]; 'lensNo'?: (string)[] }>>
type Case63 = Expect<Equal<DebugDeep<typeof flags36>, { 'lengthISOGain': boolean; 'snake_caseISO4k4k': boolean; 'noNorthISONo4k': boolean }>>
type Case64 = Expect<Exactly<DebugDeep<typeof flags37>, { 'x4kGain': boolean; 'noNoSnake_case'?: ('24' | '30' | '60')[]; 'dryRun4k'?: ('true' | 'false')[] }>>
type Case65 = Expect<Exactly<DebugDeep<typeof flags38>, { 'noLensXX': 'low' | 'mid-range' | 'high'; 'northISO4k4k': (string)[]; 'x': number }>>
type Case66 = Expect<Exactly<DebugDeep<typeof flags39>, { 'xNo': boolean; 'noNoDryRunX4k': (number)[]; 'no4k': 'string' | 'number'; 'lengthNoGain': boolean }>>
type Case67 = Expect<Exactly<DebugDeep<typeof flags40>, { 'north4k': 'low' | 'mid-range' | 'high'; 'lensNo'?: ('string' | 'number')[]; 'noNoURL'?: string }>>
type Case68 = Expect<Equal<DebugDeep<typeof flags41>, { 'noSnake_caseISOGainNo': number; 'noNo4kNo': number; 'noNoURLNoXISO': 'number' | 'auto' }>>
type Case69 = Expect<Equal<DebugDeep<typeof flags42>, { 'lensXXGain'?: 'true' | 'false'; 'URLGain4kGain': boolean; 'dryRun': boolean; 'northX'?: 'string' | 'number'; '4k': number }>>
type Case70 = Expect<Exactly<DebugDeep<typeof flags43>, { 'snake_caseGain'?: 'number' | 'auto'; 'lensX4k': ('on' | 'off')[]; 'north': boolean }>>
type Case71 = Expect<Exactly<DebugDeep<typeof flags44>, { 'north4kX4k': '24' | '30' | '60'; 'xISO'?: ('number' | 'auto')[]; 'dryRun'?: 'low' | 'mid-range' | 'high'; 'snake_caseX'?: (number)[] }>>
type Case72 = Expect<Exactly<DebugDeep<typeof flags45>, { '4k4kGain': boolean; 'dryRun4kXX': boolean; 'lensISO': boolean; 'URLX': ('no-crop' | 'numbers')[]; 'xX4kNo'?: 'true' | 'false'; 'noLengthXX': boolean }>>
type Case73 = Expect<Exactly<DebugDeep<typeof flags46>, { '4kISO': boolean; 'lengthX': boolean; 'noNoXNoX': 'string' | 'number'; 'northGain'?: ('on' | 'off')[]; 'noSnake_caseGainGain'?: '1.5' | 'v2.x' }>>
type Case74 = Expect<Exactly<DebugDeep<typeof flags47>, { 'URL': boolean; 'xISOISO': number; 'lens': '24' | '30' | '60'; 'northGain': '1.5' | 'v2.x'; 'noNoLength4k'?: ('true' | 'false')[]; 'dryRunNo4k'?: string }>>
type Case75 = Expect<Exactly<DebugDeep<typeof flags48>, { 'dryRun': 'on' | 'off'; 'noURLISO4kX': 'true' | 'false'; 'north': boolean; 'noXX4k': boolean; 'snake_case'?: string; '4k': (string)[]; 'noLengthNo4kX'?: ('24' | '30' | '60')[] }>>
type Case76 = Expect<Exactly<DebugDeep<typeof flags49>, { '4k': boolean; 'length': boolean; 'north'?: number; 'URLXX': boolean; 'snake_caseGain': 'no-crop' | 'numbers'; 'xXX'?: '24' | '30' | '60'; 'lens': ('number' | 'auto')[]; 'dryRunGainNoX'?: number }>>
