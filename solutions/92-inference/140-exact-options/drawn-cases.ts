// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 91331dc70bcc
import type { Equal, Expect } from '@type-challenges/utils'
import { type Options, encode } from './template'

interface Preset { width: 640; then?: number }
interface Preset2 { width: 640 }
declare const mark: unique symbol
interface Preset3 { width: 640; audio: { channels: number; deck?: number } }
declare const tag: unique symbol
interface Preset4 { width: 640; bitrate: undefined; audio: { channels: number; constructor: {} } }
interface Preset5 { width: 640; readonly audio?: { channels: number; length: number } }
interface Preset6 { width: number; audio: { channels: number; readonly seats: {} } | undefined }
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
{ (preset: { width: 640; x: any }) => encode(preset) }
// @ts-expect-error 10
encode({ width: 640, audio: { channels: 2 }, fps: 25 })
// @ts-expect-error 11
{ (preset: { width: 1; audio: {} }) => encode({ ...preset }) }
// case: 12
{ (preset: { width: 640 } | { width: number }) => encode(preset) }
// @ts-expect-error 13
{ (preset: { width: 640; 0: undefined }) => encode({ ...preset }) }
// @ts-expect-error 14
{ (preset: { width: 640 } | { bitrate: number }) => encode(preset) }
// @ts-expect-error 15
{ (preset: { width: number } | { width?: number }) => encode(preset) }
// @ts-expect-error 16
encode({ width: 640, audio: { channels: 2 }, channels: undefined })
// @ts-expect-error 17
{ (preset: { readonly width: number; '': number }) => encode({ ...preset }) }
// @ts-expect-error 18
{ (preset: { width: 1; bitrate: null } | { width: number }) => encode(preset) }
// @ts-expect-error 19
{ (preset: { width: 640 } | { width: number; channels: {} }) => encode(preset) }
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
{ (preset: { width: 640; audio: { channels: number; 'on time': {} } }) => encode(preset) }
// @ts-expect-error 27
{ (preset: { width: 640; audio?: { channels: number; '': {} } }) => encode({ ...preset }) }
// @ts-expect-error 28
{ (preset: { width: 640; audio?: { channels: number; 12: undefined } }) => encode(preset) }
// @ts-expect-error 29
{ (preset: { width: number; audio?: { channels: number; width: any } }) => encode(preset) }
// @ts-expect-error 30
{ (preset: { width: 640; bitrate?: number } | { width: number; id: any }) => encode(preset) }
// @ts-expect-error 31
{ (preset: { width: number; audio: { channels: number; 0: any } }) => encode({ ...preset }) }
// @ts-expect-error 32
{ (preset: { width: 640; audio: { channels: number; length: undefined } }) => encode(preset) }
// @ts-expect-error 33
{ (preset: { width: 640; audio: { channels: number; toString?: number } }) => encode(preset) }
// @ts-expect-error 34
{ (preset: { width: 640; audio?: { channels: number; 'on time': number } }) => encode(preset) }
// @ts-expect-error 35
{ (preset: { width: 640; bitrate?: number; name: number } | { width: 640 }) => encode(preset) }
// case: 36
{ (preset: { width: number; audio?: { channels: number } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 37
{ (preset: { width: 640; audio?: { channels: number; readonly toString: any } }) => encode(preset) }
// @ts-expect-error 38
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; width: {} } }) => encode(preset) }
// @ts-expect-error 39
{ (preset: { width: 640; audio: { channels: number; lastStop: {} } | undefined }) => encode(preset) }
// @ts-expect-error 40
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; length: {} } }) => encode(preset) }
// @ts-expect-error 41
{ (preset: { width: 640; audio: { channels: number; width: number } | undefined }) => encode(preset) }
// @ts-expect-error 42
{ (preset: { width: number } | { width: 1; audio: { channels: 2; codec: 'mp3' } }) => encode(preset) }
// @ts-expect-error 43
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; 12: number } }) => encode(preset) }
// @ts-expect-error 44
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; seats: any } }) => encode(preset) }
// @ts-expect-error 45
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; port?: number } }) => encode(preset) }
// @ts-expect-error 46
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; width: {} } }) => encode(preset) }
// @ts-expect-error 47
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; ''?: number } }) => encode(preset) }
// @ts-expect-error 48
{ (preset: { width: 640; audio?: { channels: number; readonly width: number } }) => encode({ ...preset }) }
// @ts-expect-error 49
{ (preset: { width: 640; bitrate: undefined; audio: { channels: number; 0?: number } }) => encode(preset) }
// @ts-expect-error 50
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; name?: number } }) => encode(preset) }
// @ts-expect-error 51
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; seats: number } }) => encode(preset) }
// @ts-expect-error 52
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; toString: {} } }) => encode(preset) }
// @ts-expect-error 53
{ (preset: { width: 640; bitrate?: number; audio: { channels: number; width?: number } }) => encode(preset) }
// @ts-expect-error 54
{ (preset: { width: 640; audio: { channels: number; seats: undefined } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 55
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; readonly name: {} } }) => encode(preset) }
// @ts-expect-error 56
{ (preset: { width: number } | { width: 640; audio?: { channels: number; readonly '': {} } }) => encode(preset) }
// @ts-expect-error 57
{ (preset: { width: number; [mark]: any } | { width: 640 }) => encode(preset) }
// @ts-expect-error 58
{ (preset: { width: 640; audio: { readonly channels: number; codec?: 'aac'; lastStop: any } }) => encode(preset) }
// @ts-expect-error 59
{ (preset: { width: number; audio?: { readonly channels: number; codec?: 'aac'; x: number } }) => encode(preset) }
// @ts-expect-error 60
{ (preset: Preset3) => encode(preset) }
// @ts-expect-error 61
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; 12?: number } | undefined }) => encode(preset) }
// @ts-expect-error 62
{ (preset: { width: 640; audio?: { readonly channels: number; valueOf: {} } } | { width: number }) => encode(preset) }
// @ts-expect-error 63
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; 'first-class'?: number } }) => encode(preset) }
// @ts-expect-error 64
{ (preset: { readonly width: 640; audio?: { channels: number; length?: number } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 65
{ (preset: { width: number; audio?: { channels: number; fare: any } } | { readonly width: number }) => encode(preset) }
// @ts-expect-error 66
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; 'on time'?: number } }) => encode({ ...preset }) }
// @ts-expect-error 67
{ (preset: { width: number; bitrate?: number; audio?: { channels: number; 'a.b': undefined } }) => encode({ ...preset }) }
// @ts-expect-error 68
{ (preset: { width: number; audio: { channels: number; [tag]: {} } }) => encode(preset) }
// @ts-expect-error 69
{ (preset: { width: number } | { width: number; audio: { channels: number; codec?: 'aac'; id: number } }) => encode(preset) }
// @ts-expect-error 70
{ (preset: { readonly width: 640; audio?: { channels: number; codec?: 'aac'; 0: {} } } | { width: number }) => encode(preset) }
// @ts-expect-error 71
{ (preset: { width: 640; bitrate?: number; readonly audio: { channels: number; codec?: 'aac'; then: any } }) => encode(preset) }
// @ts-expect-error 72
{ (preset: { width: number } | { width: 640; audio?: { channels: number; codec?: 'aac'; readonly port: any } }) => encode(preset) }
// @ts-expect-error 73
{ (preset: { width: 640; audio: { channels: number; width?: number } | undefined } | { readonly width: number }) => encode(preset) }
// @ts-expect-error 74
{ (preset: { width: number; readonly audio: { channels: number; 'a.b': number } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 75
{ (preset: { width: 640; audio: { readonly channels: number; readonly codec?: 'aac' } } | { width: number; 1: any }) => encode(preset) }
// @ts-expect-error 76
{ (preset: Preset4) => encode(preset) }
// @ts-expect-error 77
{ (preset: { width: 640; bitrate: undefined } | { width: number; audio: { channels: number; deck: {} } | undefined }) => encode(preset) }
// @ts-expect-error 78
{ (preset: { width: 640 } | { width: number; audio?: { readonly channels: number; codec?: 'aac'; width: undefined } }) => encode(preset) }
// @ts-expect-error 79
{ (preset: { width: number; audio?: { channels: number; then: number } } | { width: 640; audio: { channels: number } }) => encode(preset) }
// @ts-expect-error 80
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; [mark]?: number } }) => encode(preset) }
// @ts-expect-error 81
{ (preset: { readonly width: 640; bitrate: undefined; audio: { channels: number; width: undefined } } | { width: number }) => encode(preset) }
// @ts-expect-error 82
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; length?: number } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 83
{ (preset: { width: number; bitrate?: number; audio: { channels: number; 'first-class': number } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 84
{ (preset: { width: number; readonly bitrate: undefined } | { width: 640; audio: { channels: number; codec?: 'aac'; width: any } }) => encode(preset) }
// @ts-expect-error 85
{ (preset: { width: number; audio?: { channels: number; readonly width: undefined } } | { width: number; audio?: { channels: number } }) => encode(preset) }
// @ts-expect-error 86
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac' } } | { width: 640; audio: { channels: number; name: any } | undefined }) => encode(preset) }
// @ts-expect-error 87
{ (preset: { width: 640; bitrate?: number } | Preset5) => encode(preset) }
// @ts-expect-error 88
{ (preset: Preset6 | { readonly width: 640 }) => encode(preset) }
// @ts-expect-error 89
{ (preset: { width: number; audio: { channels: number } | undefined } | { width: number; audio?: { channels: number; codec?: 'aac'; width?: number } }) => encode(preset) }
// @ts-expect-error 90
{ (preset: { width: 640; bitrate: undefined } | Preset7) => encode(preset) }
// @ts-expect-error 91
{ (preset: { width: 640; audio: { readonly channels: number } | undefined } | { width: number; audio: { channels: number; codec?: 'aac'; id?: number } }) => encode(preset) }
// @ts-expect-error 92
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; length: any } } | { width: 640; audio: { readonly channels: number; codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 93
{ (preset: { width: number; audio: { channels: number; codec?: 'aac' } | { channels: 1; codec: 'opus' } } | { width: number; audio: { channels: number; width: {} } }) => encode(preset) }
// @ts-expect-error 94
{ (preset: { width: number; audio: { channels: number; [tag]: any } } | { width: number; readonly audio?: { readonly channels: number } }) => encode(preset) }
// @ts-expect-error 95
{ (preset: { width: number; bitrate: undefined; audio: { channels: number; readonly codec?: 'aac' } | undefined } | { width: 640; audio: { channels: number; 1: undefined } | undefined }) => encode(preset) }
