import { encode } from './template'

declare const silent: { width: 640; audio: undefined }
declare const dubbed: { width: number; audio: { channels: 1 } | { channels: 2; codec: 'aac' } }
declare const maybeLoud: { width: number; audio?: { channels: number; gain: number } }
declare const maybeGain: { width: number; audio: { channels: number; gain?: number } }
declare const blankGain: { width: number; audio: { channels: number; gain: undefined } }
declare const twoTracks: { width: number; audio: { channels: 1 } | { channels: 2; pan: number } }
declare const oneDubbed: { width: 320 } | { width: 640; audio: { channels: number; language: string } }
declare const tooHigh: { width: number; channels: number }
declare const tooLow: { width: number; audio: { channels: number; bitrate: number } }
declare const numbered: { width: number; 720: boolean }

// case: accepts a width alone
encode({ width: 320 })

// case: accepts undefined as the audio
encode(silent)

// case: accepts a union of good audio settings
encode(dubbed)

// @ts-expect-error refuses a codec that is not offered
encode({ width: 320, audio: { channels: 2, codec: 'mp3' } })

// @ts-expect-error refuses an unknown key inside optional audio
encode(maybeLoud)

// @ts-expect-error refuses an optional unknown key inside audio
encode(maybeGain)

// @ts-expect-error refuses a union of audio settings with one bad member
encode(twoTracks)

// @ts-expect-error refuses bad audio in a union where the other member has none
encode(oneDubbed)

// @ts-expect-error refuses an audio key at the top
encode(tooHigh)

// @ts-expect-error refuses a top key inside audio
encode(tooLow)

// @ts-expect-error refuses an unknown number key
encode(numbered)

// @ts-expect-error refuses an unknown key inside audio that holds undefined
encode(blankGain)
