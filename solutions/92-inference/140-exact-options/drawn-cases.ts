// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b92e3f1e0bd7
import type { Equal, Expect } from '@type-challenges/utils'
import { type Options, encode } from './template'

interface Preset { width: 640; then?: number }
interface Preset2 { width: 640 }
declare const mark: unique symbol
declare const tag: unique symbol
interface Preset3 { width: 640; bitrate: undefined; audio?: { channels: number; 'a.b': number } }
interface Preset4 { width: number; bitrate: undefined; readonly audio: { channels: number; id: {} } }
interface Preset5 { width: number; audio: { channels: number; codec?: 'aac'; width: undefined } }

// case: 1
{ (preset: { width: 640 }) => encode(preset) }
// case: 2
{ (preset: { width: number }) => encode(preset) }
// @ts-expect-error 3
{ (preset: { width: string }) => encode(preset) }
// @ts-expect-error 4
{ (preset: { width?: number }) => encode(preset) }
// case: 5
encode({ width: 640, audio: { channels: 2 } })
// @ts-expect-error 6
{ (preset: { bitrate: number }) => encode(preset) }
// @ts-expect-error 7
encode({ width: 'hd', audio: { channels: 2 } })
// case: 8
{ (preset: { width: 640 }) => encode({ ...preset }) }
// @ts-expect-error 9
{ (preset: { bitrate: number }) => encode({ ...preset }) }
// @ts-expect-error 10
encode({ width: 640, audio: { channels: 2 }, fps: 25 })
// @ts-expect-error 11
{ (preset: { readonly width: 640; 1: any }) => encode(preset) }
// case: 12
{ (preset: { width: 640 } | { width: number }) => encode(preset) }
// @ts-expect-error 13
{ (preset: { width: number } | { width?: number }) => encode(preset) }
// @ts-expect-error 14
{ (preset: { width: number; fare: number }) => encode({ ...preset }) }
// @ts-expect-error 15
encode({ width: 640, audio: { channels: 2 }, channels: undefined })
// @ts-expect-error 16
{ (preset: { width: 640 } | { width: 1; audio: {} }) => encode(preset) }
// @ts-expect-error 17
{ (preset: { width: 1; bitrate: null } | { width: 640 }) => encode(preset) }
// @ts-expect-error 18
{ (preset: { width: 640 } | { width: number; channels: {} }) => encode(preset) }
// @ts-expect-error 19
{ (preset: { width: 640; 'a.b': undefined } | { width: 640 }) => encode(preset) }
// @ts-expect-error 20
{ (preset: { width: number } | { width: 640; channels: any }) => encode(preset) }
// @ts-expect-error 21
{ (preset: Preset) => encode(preset) }
// @ts-expect-error 22
{ (preset: { width: 640; audio: { channels: number; 1: number } }) => encode(preset) }
// @ts-expect-error 23
{ (preset: { width: 640; audio?: { channels: number; fare: {} } }) => encode(preset) }
// @ts-expect-error 24
{ (preset: { width: number; audio: { channels: number; 12: {} } }) => encode(preset) }
// case: 25
{ (preset: { width: 640 } | Preset2) => encode(preset) }
// @ts-expect-error 26
{ (preset: { width: 640; audio?: { channels: number; id: number } }) => encode(preset) }
// @ts-expect-error 27
{ (preset: { width: 640; audio: { channels: number; 'on time': {} } }) => encode(preset) }
// @ts-expect-error 28
{ (preset: { width: 640; audio?: { channels: number; '': {} } }) => encode({ ...preset }) }
// @ts-expect-error 29
{ (preset: { width: 640; audio?: { channels: number; 12: undefined } }) => encode(preset) }
// @ts-expect-error 30
{ (preset: { width: 640; [mark]: {} }) => encode(preset) }
// case: 31
{ (preset: { width: 640 } | { width: number; readonly bitrate?: number }) => encode(preset) }
// @ts-expect-error 32
{ (preset: { width: 640; bitrate?: number } | { width: number; id: any }) => encode(preset) }
// @ts-expect-error 33
{ (preset: { width: number; audio: { channels: number; 0: any } }) => encode({ ...preset }) }
// @ts-expect-error 34
{ (preset: { width: number; audio: { channels: number; deck?: number } }) => encode(preset) }
// @ts-expect-error 35
{ (preset: { width: 640; audio: { channels: number; length: undefined } }) => encode(preset) }
// @ts-expect-error 36
{ (preset: { width: 640; audio: { channels: number; toString?: number } }) => encode(preset) }
// @ts-expect-error 37
{ (preset: { width: number; audio: { channels: number; length: number } }) => encode(preset) }
// @ts-expect-error 38
{ (preset: { width: 640; audio?: { channels: number; 'on time': number } }) => encode(preset) }
// @ts-expect-error 39
{ (preset: { readonly width: 640; audio: { channels: number; width: any } }) => encode(preset) }
// case: 40
{ (preset: { width: number } | { width: number; readonly bitrate?: number }) => encode(preset) }
// case: 41
{ (preset: { width: number; audio?: { channels: number } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 42
{ (preset: { width: 640; audio: { channels: number; 'first-class': number } }) => encode(preset) }
// @ts-expect-error 43
{ (preset: { width: 1; audio: { channels: 2; codec: 'mp3' } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 44
{ (preset: { readonly width: number; audio?: { channels: number; width: any } }) => encode(preset) }
// @ts-expect-error 45
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; width: {} } }) => encode(preset) }
// @ts-expect-error 46
{ (preset: { width: 640; audio: { channels: number; lastStop: {} } | undefined }) => encode(preset) }
// @ts-expect-error 47
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; length: {} } }) => encode(preset) }
// @ts-expect-error 48
{ (preset: { width: 640; audio: { channels: number; width: number } | undefined }) => encode(preset) }
// @ts-expect-error 49
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; seats: any } }) => encode(preset) }
// @ts-expect-error 50
{ (preset: { width: number } | { width: 640; bitrate: undefined; valueOf: number }) => encode(preset) }
// @ts-expect-error 51
{ (preset: { width: number; audio: { channels: number; width: undefined } }) => encode({ ...preset }) }
// @ts-expect-error 52
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; port?: number } }) => encode(preset) }
// @ts-expect-error 53
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; ''?: number } }) => encode(preset) }
// @ts-expect-error 54
{ (preset: { width: 640; audio: { channels: number; readonly width?: number } }) => encode({ ...preset }) }
// @ts-expect-error 55
{ (preset: { width: 640; audio?: { channels: number; readonly width: number } }) => encode({ ...preset }) }
// @ts-expect-error 56
{ (preset: { width: 640; bitrate: undefined; audio: { channels: number; 0?: number } }) => encode(preset) }
// @ts-expect-error 57
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; name?: number } }) => encode(preset) }
// @ts-expect-error 58
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; seats: number } }) => encode(preset) }
// @ts-expect-error 59
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; toString: {} } }) => encode(preset) }
// @ts-expect-error 60
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; width: number } }) => encode(preset) }
// @ts-expect-error 61
{ (preset: { width: 640; audio: { channels: number; seats: undefined } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 62
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; readonly name: {} } }) => encode(preset) }
// @ts-expect-error 63
{ (preset: { width: 640; audio?: { readonly channels: number; width: any } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 64
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; 12?: number } | undefined }) => encode(preset) }
// @ts-expect-error 65
{ (preset: { width: 640; audio?: { readonly channels: number; valueOf: {} } } | { width: number }) => encode(preset) }
// @ts-expect-error 66
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; 'first-class'?: number } }) => encode(preset) }
// @ts-expect-error 67
{ (preset: { width: number; audio?: { channels: number; fare: any } } | { readonly width: number }) => encode(preset) }
// @ts-expect-error 68
{ (preset: { width: number; audio: { channels: number; [tag]: {} } }) => encode(preset) }
// @ts-expect-error 69
{ (preset: { width: 640; readonly bitrate?: number; audio: { channels: number; codec?: 'aac'; x: any } }) => encode(preset) }
// @ts-expect-error 70
{ (preset: { width: 640; bitrate: undefined; audio: { channels: number; x: number } } | { width: number }) => encode(preset) }
// @ts-expect-error 71
{ (preset: { width: 640; bitrate: undefined } | { width: 640; audio?: { channels: number; id: undefined } }) => encode(preset) }
// @ts-expect-error 72
{ (preset: { width: number } | { width: 640; audio?: { channels: number; codec?: 'aac'; readonly port: any } }) => encode(preset) }
// @ts-expect-error 73
{ (preset: { width: number } | { readonly width: number; audio: { channels: number; 'first-class': undefined } }) => encode(preset) }
// @ts-expect-error 74
{ (preset: Preset3) => encode(preset) }
// @ts-expect-error 75
{ (preset: { width: 640; audio: { channels: number; readonly width: number } } | { width: 640; bitrate: undefined }) => encode(preset) }
// @ts-expect-error 76
{ (preset: { width: 640 } | { width: number; audio?: { readonly channels: number; codec?: 'aac'; width: undefined } }) => encode(preset) }
// @ts-expect-error 77
{ (preset: { width: number; audio: { channels: number; width: {} } | { channels: 1; codec: 'opus' } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 78
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; [mark]?: number } }) => encode(preset) }
// @ts-expect-error 79
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; length?: number } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 80
{ (preset: { width: number; audio: { channels: number; constructor?: number } | undefined } | { width: 640; bitrate?: number }) => encode(preset) }
// @ts-expect-error 81
{ (preset: { width: 640; audio: { channels: number; readonly '': {} } | undefined } | { width: 640; audio: { channels: number } }) => encode(preset) }
// @ts-expect-error 82
{ (preset: { width: 640; bitrate: undefined } | { width: 640; bitrate: undefined; audio?: { channels: number; fare: undefined } }) => encode(preset) }
// @ts-expect-error 83
{ (preset: { width: number; readonly bitrate?: number } | { width: number; readonly audio: { channels: number; deck: undefined } }) => encode(preset) }
// case: 84
{ (preset: { readonly width: 640 } | { width: number; audio: { channels: number; codec?: 'aac' } | { channels: 1; codec: 'opus' } }) => encode(preset) }
// @ts-expect-error 85
{ (preset: { width: number } | { width: 640; bitrate: undefined; audio: { channels: number; codec?: 'aac'; 12: number } | undefined }) => encode(preset) }
// @ts-expect-error 86
{ (preset: { width: number; audio?: { channels: number; readonly width: undefined } } | { width: number; audio?: { channels: number } }) => encode(preset) }
// @ts-expect-error 87
{ (preset: { width: 640 } | Preset4) => encode(preset) }
// @ts-expect-error 88
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; 0: number } } | { width: 640; audio?: { readonly channels: number } }) => encode(preset) }
// @ts-expect-error 89
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac' } } | { width: 640; audio: { channels: number; name: any } | undefined }) => encode(preset) }
// @ts-expect-error 90
{ (preset: { width: number; audio: { channels: number } | undefined } | { width: number; audio?: { channels: number; codec?: 'aac'; width?: number } }) => encode(preset) }
// @ts-expect-error 91
{ (preset: { width: 640; bitrate: undefined } | Preset5) => encode(preset) }
// @ts-expect-error 92
{ (preset: { width: 640; audio: { readonly channels: number } | undefined } | { width: number; audio: { channels: number; codec?: 'aac'; id?: number } }) => encode(preset) }
// @ts-expect-error 93
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; length: any } } | { width: 640; audio: { readonly channels: number; codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 94
{ (preset: { width: number; audio: { channels: number; codec?: 'aac' } | { channels: 1; codec: 'opus' } } | { width: number; audio: { channels: number; width: {} } }) => encode(preset) }
// @ts-expect-error 95
{ (preset: { width: number; audio?: { channels: number; then: number } } | { readonly width: 640; bitrate?: number; audio: { channels: number; readonly codec?: 'aac' } | undefined }) => encode(preset) }
