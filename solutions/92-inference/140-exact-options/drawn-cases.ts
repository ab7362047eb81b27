// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ff6a4c96f75d
import type { Equal, Expect } from '@type-challenges/utils'
import { type Options, encode } from './template'

interface Preset { width: 640 }
interface Preset2 { width: 1; audio: {} }
interface Preset3 { width: number; audio?: { channels: number; width: {} } }
declare const mark: unique symbol
declare const tag: unique symbol
interface Preset4 { width: 640; audio?: { readonly channels: number; codec?: 'aac'; port: number } }
interface Preset5 { width: number; audio: { channels: number; readonly port: {} } | undefined }
interface Preset6 { width: 640; readonly audio?: { channels: number; length: number } }
interface Preset7 { width: number; audio: { channels: number; codec?: 'aac'; width: undefined } }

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
{ (preset: { width: number; été: {} }) => encode(preset) }
// @ts-expect-error 11
{ (preset: { width: number; '7': any }) => encode(preset) }
// @ts-expect-error 12
encode({ width: 640, audio: { channels: 2 }, fps: 25 })
// @ts-expect-error 13
{ (preset: { width: 640; channels?: number }) => encode(preset) }
// case: 14
{ (preset: { width: 640 } | { width: number }) => encode(preset) }
// @ts-expect-error 15
{ (preset: { width: 640 } | { width: string }) => encode(preset) }
// @ts-expect-error 16
{ (preset: { width: 640; name: undefined }) => encode({ ...preset }) }
// @ts-expect-error 17
encode({ width: 640, audio: { channels: 2 }, channels: undefined })
// @ts-expect-error 18
{ (preset: { width: 1; bitrate: null } | { width: 640 }) => encode(preset) }
// @ts-expect-error 19
{ (preset: { width: 640; 1.5: number } | { width: 640 }) => encode(preset) }
// @ts-expect-error 20
{ (preset: { width: 640 } | { width: number; _tag: number }) => encode(preset) }
// @ts-expect-error 21
{ (preset: { width: 640; audio: { channels: number; 1.5: {} } }) => encode(preset) }
// @ts-expect-error 22
{ (preset: { width: 640; audio: { channels: number; x: number } }) => encode(preset) }
// case: 23
{ (preset: { width: 640 } | Preset) => encode(preset) }
// @ts-expect-error 24
{ (preset: { width: 640; audio: { channels: number; id?: number } }) => encode(preset) }
// @ts-expect-error 25
{ (preset: { width: 640; audio: { channels: number; été: number } }) => encode(preset) }
// @ts-expect-error 26
{ (preset: { width: 640; audio?: { channels: number; length: {} } }) => encode(preset) }
// @ts-expect-error 27
{ (preset: { width: number; audio: { channels: number; ports: {} } }) => encode(preset) }
// @ts-expect-error 28
{ (preset: { width: 640; audio?: { channels: number; 1: undefined } }) => encode(preset) }
// @ts-expect-error 29
{ (preset: { width: 640; audio?: { channels: number; 'a.b': number } }) => encode(preset) }
// case: 30
{ (preset: { width: 640 } | { width: number; readonly bitrate?: number }) => encode(preset) }
// @ts-expect-error 31
{ (preset: { width: number; audio: { channels: number; ports?: number } }) => encode(preset) }
// @ts-expect-error 32
{ (preset: { width: 640; audio: { channels: number; id: {} } | undefined }) => encode(preset) }
// @ts-expect-error 33
{ (preset: { readonly width: 640; audio: { channels: number; width: any } }) => encode(preset) }
// case: 34
{ (preset: { width: number } | { width: number; readonly bitrate?: number }) => encode(preset) }
// @ts-expect-error 35
{ (preset: { width: number; audio: { channels: number; fare: any } }) => encode({ ...preset }) }
// case: 36
{ (preset: { width: number; audio?: { channels: number } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 37
{ (preset: { width: 640 } | Preset2) => encode(preset) }
// @ts-expect-error 38
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; 0: {} } }) => encode(preset) }
// @ts-expect-error 39
{ (preset: { width: 640; audio?: { channels: number; prototype: {} } }) => encode({ ...preset }) }
// @ts-expect-error 40
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; width: {} } }) => encode(preset) }
// @ts-expect-error 41
{ (preset: { width: number } | { width: 1; audio: { channels: 2; codec: 'mp3' } }) => encode(preset) }
// @ts-expect-error 42
{ (preset: { width: number; audio?: { channels: number; 'a.b'?: number } }) => encode({ ...preset }) }
// @ts-expect-error 43
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; Id: number } }) => encode(preset) }
// @ts-expect-error 44
{ (preset: { width: number; audio: { channels: number; width: undefined } }) => encode({ ...preset }) }
// @ts-expect-error 45
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; '7'?: number } }) => encode(preset) }
// @ts-expect-error 46
{ (preset: { width: number; audio: { channels: number; toString: {} } | undefined }) => encode(preset) }
// @ts-expect-error 47
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; fare: number } }) => encode(preset) }
// @ts-expect-error 48
{ (preset: { width: number } | { width: number; bitrate?: number; channels: number }) => encode(preset) }
// @ts-expect-error 49
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; width: {} } }) => encode(preset) }
// @ts-expect-error 50
{ (preset: { width: 640; audio: { channels: number; 'first-class': any } | undefined }) => encode(preset) }
// @ts-expect-error 51
{ (preset: { width: 640; bitrate?: number; audio: { channels: number; then?: number } }) => encode(preset) }
// @ts-expect-error 52
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; name: number } }) => encode(preset) }
// @ts-expect-error 53
{ (preset: { width: 640; audio: { readonly channels: number; codec?: 'aac'; size: any } }) => encode(preset) }
// @ts-expect-error 54
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; valueOf: number } }) => encode(preset) }
// @ts-expect-error 55
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; '7': number } }) => encode({ ...preset }) }
// @ts-expect-error 56
{ (preset: { width: 640; audio: { channels: number; prototype: undefined } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 57
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; 12: any } | undefined }) => encode(preset) }
// @ts-expect-error 58
{ (preset: Preset3) => encode(preset) }
// @ts-expect-error 59
{ (preset: { width: 640; audio?: { readonly channels: number; size: {} } } | { width: number }) => encode(preset) }
// @ts-expect-error 60
{ (preset: { width: number } | { width: 640; audio?: { channels: number; readonly lastStop: {} } }) => encode(preset) }
// @ts-expect-error 61
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; 1.5?: number } | undefined }) => encode(preset) }
// @ts-expect-error 62
{ (preset: { width: number; audio?: { channels: number; deck: any } } | { readonly width: number }) => encode(preset) }
// @ts-expect-error 63
{ (preset: { readonly width: 640; audio?: { channels: number; valueOf?: number } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 64
{ (preset: { width: 640; bitrate?: number; audio: { channels: number; codec?: 'aac'; width: any } }) => encode(preset) }
// @ts-expect-error 65
{ (preset: { readonly width: number; audio?: { channels: number; codec?: 'aac'; width: undefined } }) => encode(preset) }
// @ts-expect-error 66
{ (preset: { width: 640; bitrate: undefined; readonly audio?: { channels: number; 'on time': number } }) => encode(preset) }
// @ts-expect-error 67
{ (preset: { width: 640; readonly audio: { channels: number; deck: {} } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 68
{ (preset: { width: number; audio: { channels: number; [mark]: number } }) => encode(preset) }
// @ts-expect-error 69
{ (preset: { readonly width: 640; audio?: { channels: number; codec?: 'aac'; fare: {} } } | { width: number }) => encode(preset) }
// @ts-expect-error 70
{ (preset: { width: 640; bitrate: undefined } | { width: 640; [tag]: number }) => encode(preset) }
// @ts-expect-error 71
{ (preset: { width: 640; audio: { channels: number; width?: number } | undefined } | { readonly width: number }) => encode(preset) }
// @ts-expect-error 72
{ (preset: { width: 640; audio?: { channels: number; 'on time': any } } | { width: number; bitrate: undefined }) => encode(preset) }
// @ts-expect-error 73
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; 1?: number } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 74
{ (preset: { width: 640 } | { width: number; audio?: { readonly channels: number; codec?: 'aac'; width: undefined } }) => encode(preset) }
// @ts-expect-error 75
{ (preset: Preset4) => encode(preset) }
// @ts-expect-error 76
{ (preset: { width: number; bitrate?: number; audio: { channels: number; 1: number } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 77
{ (preset: { width: number; audio?: { channels: number; readonly width: number } } | { width: number; bitrate: undefined }) => encode(preset) }
// @ts-expect-error 78
{ (preset: { width: 640; audio: { readonly channels: number; readonly codec?: 'aac' } } | { width: number; constructor: any }) => encode(preset) }
// @ts-expect-error 79
{ (preset: { readonly width: number } | { width: 640; readonly audio: { channels: number; readonly été?: number } | undefined }) => encode(preset) }
// case: 80
{ (preset: { readonly width: 640 } | { width: number; audio: { channels: number; codec?: 'aac' } | { channels: 1; codec: 'opus' } }) => encode(preset) }
// @ts-expect-error 81
{ (preset: { width: 640 } | { width: number; bitrate?: number; audio: { channels: number; codec?: 'aac'; 0?: number } | undefined }) => encode(preset) }
// @ts-expect-error 82
{ (preset: { width: 640; audio: { channels: number; readonly 'a.b': {} } | undefined } | { width: 640; audio: { channels: number } }) => encode(preset) }
// @ts-expect-error 83
{ (preset: { width: 640; audio: { channels: number; length?: number } | undefined } | { width: number; audio?: { channels: number } }) => encode(preset) }
// @ts-expect-error 84
{ (preset: { width: number } | { width: 640; bitrate: undefined; audio: { channels: number; codec?: 'aac'; then: number } | undefined }) => encode(preset) }
// @ts-expect-error 85
{ (preset: { width: number; audio: { channels: number; name: any } } | { width: number; readonly audio?: { readonly channels: number } }) => encode(preset) }
// @ts-expect-error 86
{ (preset: Preset5 | { readonly width: 640 }) => encode(preset) }
// @ts-expect-error 87
{ (preset: { width: 640; bitrate?: number } | Preset6) => encode(preset) }
// @ts-expect-error 88
{ (preset: { width: 640; audio: { channels: number } | undefined } | { width: 640; audio?: { channels: number; codec?: 'aac'; width: number } }) => encode(preset) }
// @ts-expect-error 89
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac' } } | { readonly width: 640; audio?: { channels: number; readonly 1: any } }) => encode(preset) }
// @ts-expect-error 90
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; '': any } } | { width: 640; audio: { readonly channels: number; codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 91
{ (preset: { width: number; audio: { channels: number; constructor: {} } | undefined } | { width: number; audio: { channels: number; codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 92
{ (preset: { width: 640; bitrate: undefined } | Preset7) => encode(preset) }
// @ts-expect-error 93
{ (preset: { width: number; audio: { channels: number; codec?: 'aac' } | { channels: 1; codec: 'opus' } } | { width: number; audio: { channels: number; width: {} } }) => encode(preset) }
// @ts-expect-error 94
{ (preset: { width: number; audio?: { readonly channels: number; 12: number } } | { width: 640; bitrate?: number; audio: { channels: number; readonly codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 95
{ (preset: { width: number; audio?: { channels: number; 'first-class': number } } | { readonly width: 640; bitrate?: number; audio: { channels: number; readonly codec?: 'aac' } | undefined }) => encode(preset) }
