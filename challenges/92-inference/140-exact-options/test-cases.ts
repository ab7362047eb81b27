import type { Equal, Expect } from '@type-challenges/utils'
import { type Options, encode } from './template'

interface Preset {
  readonly width: number
  readonly audio?: { readonly channels: 2 }
}

declare const preset: Preset
declare const general: Options
declare const either: { width: number; bitrate: number } | { width: number; audio: { channels: number } }
declare const misspelled: { width: number; bitRate: number }
declare const surround: { width: number; audio: { channels: number; layout: string } }
declare const perhaps: { width: number; fps?: number }
declare const blank: { width: number; fps: undefined }
declare const oneLonger: { width: number } | { width: number; fps: number }
declare const oneBad: { width: number; bitrate: number } | { width: number; fps: number }

const job = encode({ width: 1920, bitrate: 8000, audio: { channels: 2, codec: 'opus' } })

export type Cases = {
  'accepts every option, and returns a string': Expect<Equal<typeof job, string>>
}

// case: accepts a readonly preset of an interface type
encode(preset)

// case: accepts a value of type Options
encode(general)

// case: accepts a union whose members are all in order
encode(either)

// @ts-expect-error refuses options with no width
encode({ bitrate: 8000 })

// @ts-expect-error refuses an unknown key written in the call
encode({ width: 1920, fps: 25 })

// @ts-expect-error refuses an unknown key in a variable
encode(misspelled)

// @ts-expect-error refuses an unknown key that is spread in
encode({ ...misspelled, width: 1280 })

// @ts-expect-error refuses an unknown key inside audio
encode(surround)

// @ts-expect-error refuses an unknown key that is optional
encode(perhaps)

// @ts-expect-error refuses an unknown key that holds undefined
encode(blank)

// @ts-expect-error refuses a union with one bad member
encode(oneBad)

// @ts-expect-error refuses a bad member that would pass for a good one
encode(oneLonger)
