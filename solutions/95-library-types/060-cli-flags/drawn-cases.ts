// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ca16739e54e1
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
const flags7 = parseFlags(['--north [1.5|v2.x...]'], [])
const shared = [] as const
const flags8 = parseFlags(shared, [])
const flags9 = parseFlags(['--lens-ISO-x [24|30|60...]'], [])
const flags10 = parseFlags(['--north [string|number...]'], [])
const flags11 = parseFlags(['-r, --no-URL-4k [number...]'], [])
const flags12 = parseFlags(['--4k-ISO-ISO <true|false...>'], [])
const flags13 = parseFlags(['--length-no-x-4k [string...]'], [])
const flags14 = parseFlags(['-N, --dryRun-x-x-x <1.5|v2.x>'], [])
const flags15 = parseFlags(['--no-snake_case-gain [string...]'], [])
const flags16 = parseFlags(['--no-no-URL-4k-4k', '-r, --snake_case'], [])
const flags17 = parseFlags(['--no-no-x-gain [low|mid-range|high...]'], [])
const flags18 = parseFlags(['-r, --snake_case-ISO-gain <number|auto>'], [])
const flags19 = parseFlags(['--URL [number]', '--lens [number|auto...]'], [])
const flags20 = parseFlags(['--no-length', '-4, --4k-gain [true|false]'], [])
const flags21 = parseFlags(['-4, --north-no-4k <number>', '--x-x-no-4k'], [])
const flags22 = parseFlags(['--north [on|off...]', '-r, --no-lens-ISO-ISO'], [])
const flags23 = parseFlags(['-4, --x <1.5|v2.x>', '--no-length [number...]'], [])
const flags24 = parseFlags(['-r, --dryRun-x', '--length-no-4k <true|false>'], [])
const flags25 = parseFlags(['-r, --x-x <string|number>', '-N, --lens-no-no'], [])
const flags26 = parseFlags(['--north [string...]', '-N, --dryRun-no <24|30|60>'], [])
const flags27 = parseFlags(['--north <24|30|60>', '-r, --no-URL <no-crop|numbers>'], [])
const flags28 = parseFlags(['--no-lens-x-gain [string]', '--no-snake_case-x-4k-gain'], [])
const flags29 = parseFlags(['--URL [number]', '-4, --no-length-ISO', '-N, --no-no-lens-4k'], [])
const shared2 = ['-4, --no-lens <no-crop|numbers>'] as const
const flags30 = parseFlags(shared2, [])
const shared3 = ['-N, --dryRun-x [no-crop|numbers...]'] as const
const flags31 = parseFlags(shared3, [])
const flags32 = parseFlags(['--URL <on|off...>', '-4, --lens [24|30|60]', '--no-4k [number|auto]'], [])
const shared4 = ['-r, --north-gain-ISO-4k', '--no-length-x'] as const
const flags33 = parseFlags(shared4, [])
const flags34 = parseFlags(['-N, --lens-gain-x', '--x <1.5|v2.x>', '-N, --URL [low|mid-range|high...]'], [])
const flags35 = parseFlags(['--no-lens-gain', '--length-no-4k <true|false>', '--dryRun <number|auto...>'], [])
const flags36 = parseFlags(['--dryRun [string...]', '-4, --no-north-4k-4k [number]', '--length <24|30|60...>'], [])
const flags37 = parseFlags(['-N, --length-4k-gain [number|auto...]', '--no-no-north-4k-ISO <no-crop|numbers>'], [])
const flags38 = parseFlags(['--no-no-snake_case-ISO <string|number...>', '-4, --length-gain-x [low|mid-range|high]'], [])
const flags39 = parseFlags(['-r, --no-no-dryRun-4k-4k-x [24|30|60...]', '-r, --north-gain-gain-no <number|auto...>'], [])
const flags40 = parseFlags(['--dryRun-ISO-ISO [on|off...]', '-r, --snake_case-4k-gain [string...]', '-r, --no-north'], [])
const flags41 = parseFlags(['--no-x-no', '-r, --no-no-dryRun-x-4k <number...>', '--no-4k <string|number>', '--length-no-gain'], [])
const flags42 = parseFlags(['-4, --snake_case-ISO-no <string|number>', '--4k-ISO-ISO <true|false...>', '-N, --no-lens', '--URL-x-gain'], [])
const flags43 = parseFlags(['--no-snake_case-4k-ISO-no [1.5|v2.x]', '-4, --URL-x-x <1.5|v2.x...>', '-r, --no-no-x [no-crop|numbers...]'], [])
const shared5 = ['--x [string|number]', '--4k-no-no-ISO [1.5|v2.x]', '--snake_case <on|off...>'] as const
const flags44 = parseFlags(shared5, [])
const shared6 = ['-N, --no-no-length-no-4k-x [low|mid-range|high]', '--URL-4k-x-ISO <24|30|60>'] as const
const flags45 = parseFlags(shared6, [])
const flags46 = parseFlags(['-4, --lens-x-x-gain [true|false]', '--URL-gain-4k-gain', '--dryRun', '--north-x [string|number]', '--4k <number>'], [])
const flags47 = parseFlags(['--no-4k-4k-gain', '-N, --dryRun-4k-x-x', '-4, --lens-ISO', '--URL-x <no-crop|numbers...>', '--x-x-4k-no [true|false]', '--no-no-length-x-x'], [])
const flags48 = parseFlags(['-N, --no-4k-ISO', '--length-x', '--no-no-x-no-x <string|number>', '-N, --north-gain [on|off...]', '-4, --no-snake_case-gain-gain [1.5|v2.x]'], [])
const flags49 = parseFlags(['--dryRun <on|off>', '-4, --no-URL-ISO-4k-x <true|false>', '-4, --north', '--no-no-x-x-4k', '--snake_case [string]', '-N, --4k <string...>', '-4, --no-length-no-4k-x [24|30|60...]'], [])
const flags50 = parseFlags(['-4, --URL-4k-x', '-r, --no-4k-no-x-4k', '-N, --no-x-4k-ISO-ISO [low|mid-range|high]', '-4, --no-snake_case [number]', '-N, --no-dryRun-x-4k <number|auto>', '-r, --north-4k-no-4k [string...]'], [])
const flags51 = parseFlags(['-4, --lens-no-no-4k [on|off]', '-N, --dryRun [1.5|v2.x...]', '-r, --no-no-4k', '--URL <number|auto>', '-4, --no-no-north-x-no', '-4, --snake_case-gain', '-N, --length-no <true|false...>', '-4, --x-ISO <low|mid-range|high>'], [])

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
parseFlags(['-l, -loop'], [])
// @ts-expect-error 8
parseFlags(['-l,--loop'], [])
// @ts-expect-error 9
parseFlags(['l, --loop'], [])
// @ts-expect-error 10
parseFlags(['--loop', '-l'], [])
// @ts-expect-error 11
parseFlags(['-loop', '--loop'], [])
// @ts-expect-error 12
parseFlags(['--loop', 'x--loop'], [])
// @ts-expect-error 13
parseFlags(['--loop', '<number>'], [])
// @ts-expect-error 14
parseFlags(['<number>', '--loop'], [])
// @ts-expect-error 15
parseFlags(['--loop', '-l --loop'], [])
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
parseFlags(['-q, --quiet', '--loop', 'loop'], [])
type Case24 = Expect<Equal<keyof typeof flags, never>>
// @ts-expect-error 25
parseFlags(['-q, --quiet', '--loop', 'x--loop'], [])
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
type Case35 = Expect<Exactly<DebugDeep<typeof flags7>, { 'north'?: ('1.5' | 'v2.x')[] }>>
type Case36 = Expect<Equal<keyof typeof flags8, never>>
type Case37 = Expect<Exactly<DebugDeep<typeof flags9>, { 'lensISOX'?: ('24' | '30' | '60')[] }>>
type Case38 = Expect<Exactly<DebugDeep<typeof flags10>, { 'north'?: ('string' | 'number')[] }>>
type Case39 = Expect<Exactly<DebugDeep<typeof flags11>, { 'noURL4k'?: (number)[] }>>
type Case40 = Expect<Exactly<DebugDeep<typeof flags12>, { '4kISOISO': ('true' | 'false')[] }>>
type Case41 = Expect<Exactly<DebugDeep<typeof flags13>, { 'lengthNoX4k'?: (string)[] }>>
type Case42 = Expect<Equal<DebugDeep<typeof flags14>, { 'dryRunXXX': '1.5' | 'v2.x' }>>
type Case43 = Expect<Exactly<DebugDeep<typeof flags15>, { 'noSnake_caseGain'?: (string)[] }>>
type Case44 = Expect<Equal<DebugDeep<typeof flags16>, { 'noURL4k4k': boolean; 'snake_case': boolean }>>
type Case45 = Expect<Exactly<DebugDeep<typeof flags17>, { 'noNoXGain'?: ('low' | 'mid-range' | 'high')[] }>>
type Case46 = Expect<Equal<DebugDeep<typeof flags18>, { 'snake_caseISOGain': 'number' | 'auto' }>>
type Case47 = Expect<Exactly<DebugDeep<typeof flags19>, { 'URL'?: number; 'lens'?: ('number' | 'auto')[] }>>
type Case48 = Expect<Equal<DebugDeep<typeof flags20>, { 'length': boolean; '4kGain'?: 'true' | 'false' }>>
type Case49 = Expect<Equal<DebugDeep<typeof flags21>, { 'northNo4k': number; 'xXNo4k': boolean }>>
type Case50 = Expect<Exactly<DebugDeep<typeof flags22>, { 'north'?: ('on' | 'off')[]; 'lensISOISO': boolean }>>
type Case51 = Expect<Exactly<DebugDeep<typeof flags23>, { 'x': '1.5' | 'v2.x'; 'noLength'?: (number)[] }>>
type Case52 = Expect<Equal<DebugDeep<typeof flags24>, { 'dryRunX': boolean; 'lengthNo4k': 'true' | 'false' }>>
type Case53 = Expect<Equal<DebugDeep<typeof flags25>, { 'xX': 'string' | 'number'; 'lensNoNo': boolean }>>
type Case54 = Expect<Exactly<DebugDeep<typeof flags26>, { 'north'?: (string)[]; 'dryRunNo': '24' | '30' | '60' }>>
type Case55 = Expect<Equal<DebugDeep<typeof flags27>, { 'north': '24' | '30' | '60'; 'noURL': 'no-crop' | 'numbers' }>>
type Case56 = Expect<Equal<DebugDeep<typeof flags28>, { 'noLensXGain'?: string; 'snake_caseX4kGain': boolean }>>
type Case57 = Expect<Equal<DebugDeep<typeof flags29>, { 'URL'?: number; 'lengthISO': boolean; 'noLens4k': boolean }>>
type Case58 = Expect<Equal<DebugDeep<typeof flags30>, { 'noLens': 'no-crop' | 'numbers' }>>
type Case59 = Expect<Exactly<DebugDeep<typeof flags31>, { 'dryRunX'?: ('no-crop' | 'numbers')[] }>>
type Case60 = Expect<Exactly<DebugDeep<typeof flags32>, { 'URL': ('on' | 'off')[]; 'lens'?: '24' | '30' | '60'; 'no4k'?: 'number' | 'auto' }>>
type Case61 = Expect<Equal<DebugDeep<typeof flags33>, { 'northGainISO4k': boolean; 'lengthX': boolean }>>
type Case62 = Expect<Exactly<DebugDeep<typeof flags34>, { 'lensGainX': boolean; 'x': '1.5' | 'v2.x'; 'URL'?: ('low' | 'mid-range' | 'high')[] }>>
type Case63 = Expect<Exactly<DebugDeep<typeof flags35>, { 'lensGain': boolean; 'lengthNo4k': 'true' | 'false'; 'dryRun': ('number' | 'auto')[] }>>
type Case64 = Expect<Exactly<DebugDeep<typeof flags36>, { 'dryRun'?: (string)[]; 'noNorth4k4k'?: number; 'length': ('24' | '30' | '60')[] }>>
type Case65 = Expect<Exactly<DebugDeep<typeof flags37>, { 'length4kGain'?: ('number' | 'auto')[]; 'noNoNorth4kISO': 'no-crop' | 'numbers' }>>
type Case66 = Expect<Exactly<DebugDeep<typeof flags38>, { 'noNoSnake_caseISO': ('string' | 'number')[]; 'lengthGainX'?: 'low' | 'mid-range' | 'high' }>>
type Case67 = Expect<Exactly<DebugDeep<typeof flags39>, { 'noNoDryRun4k4kX'?: ('24' | '30' | '60')[]; 'northGainGainNo': ('number' | 'auto')[] }>>
type Case68 = Expect<Exactly<DebugDeep<typeof flags40>, { 'dryRunISOISO'?: ('on' | 'off')[]; 'snake_case4kGain'?: (string)[]; 'north': boolean }>>
type Case69 = Expect<Exactly<DebugDeep<typeof flags41>, { 'xNo': boolean; 'noNoDryRunX4k': (number)[]; 'no4k': 'string' | 'number'; 'lengthNoGain': boolean }>>
type Case70 = Expect<Exactly<DebugDeep<typeof flags42>, { 'snake_caseISONo': 'string' | 'number'; '4kISOISO': ('true' | 'false')[]; 'lens': boolean; 'URLXGain': boolean }>>
type Case71 = Expect<Exactly<DebugDeep<typeof flags43>, { 'noSnake_case4kISONo'?: '1.5' | 'v2.x'; 'URLXX': ('1.5' | 'v2.x')[]; 'noNoX'?: ('no-crop' | 'numbers')[] }>>
type Case72 = Expect<Exactly<DebugDeep<typeof flags44>, { 'x'?: 'string' | 'number'; '4kNoNoISO'?: '1.5' | 'v2.x'; 'snake_case': ('on' | 'off')[] }>>
type Case73 = Expect<Equal<DebugDeep<typeof flags45>, { 'noNoLengthNo4kX'?: 'low' | 'mid-range' | 'high'; 'URL4kXISO': '24' | '30' | '60' }>>
type Case74 = Expect<Equal<DebugDeep<typeof flags46>, { 'lensXXGain'?: 'true' | 'false'; 'URLGain4kGain': boolean; 'dryRun': boolean; 'northX'?: 'string' | 'number'; '4k': number }>>
type Case75 = Expect<Exactly<DebugDeep<typeof flags47>, { '4k4kGain': boolean; 'dryRun4kXX': boolean; 'lensISO': boolean; 'URLX': ('no-crop' | 'numbers')[]; 'xX4kNo'?: 'true' | 'false'; 'noLengthXX': boolean }>>
type Case76 = Expect<Exactly<DebugDeep<typeof flags48>, { '4kISO': boolean; 'lengthX': boolean; 'noNoXNoX': 'string' | 'number'; 'northGain'?: ('on' | 'off')[]; 'noSnake_caseGainGain'?: '1.5' | 'v2.x' }>>
type Case77 = Expect<Exactly<DebugDeep<typeof flags49>, { 'dryRun': 'on' | 'off'; 'noURLISO4kX': 'true' | 'false'; 'north': boolean; 'noXX4k': boolean; 'snake_case'?: string; '4k': (string)[]; 'noLengthNo4kX'?: ('24' | '30' | '60')[] }>>
type Case78 = Expect<Exactly<DebugDeep<typeof flags50>, { 'URL4kX': boolean; '4kNoX4k': boolean; 'noX4kISOISO'?: 'low' | 'mid-range' | 'high'; 'noSnake_case'?: number; 'noDryRunX4k': 'number' | 'auto'; 'north4kNo4k'?: (string)[] }>>
type Case79 = Expect<Exactly<DebugDeep<typeof flags51>, { 'lensNoNo4k'?: 'on' | 'off'; 'dryRun'?: ('1.5' | 'v2.x')[]; 'no4k': boolean; 'URL': 'number' | 'auto'; 'noNorthXNo': boolean; 'snake_caseGain': boolean; 'lengthNo': ('true' | 'false')[]; 'xISO': 'low' | 'mid-range' | 'high' }>>
