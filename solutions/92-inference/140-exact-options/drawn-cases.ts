// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3c28583200e6
import type { Equal, Expect } from '@type-challenges/utils'
import { type Options, encode } from './template'

interface Preset { width: 640; valueOf?: number }
interface Preset2 { width: number; audio?: { channels: number; width: {} } }
declare const tag: unique symbol
declare const mark: unique symbol
interface Preset3 { width: number; audio: { channels: number; codec?: 'aac'; width: undefined } }
interface Preset4 { width: number; bitrate?: number }
interface Preset5 { width: number; bitrate: undefined; readonly audio: { channels: number; readonly codec?: 'aac'; width: number } | undefined }
interface Preset6 { width: number; audio?: { channels: number; codec?: 'aac'; width: any } }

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
{ (preset: { width: 640; 1: any }) => encode(preset) }
// @ts-expect-error 10
{ (preset: { width: 1; audio: {} }) => encode(preset) }
// @ts-expect-error 11
{ (preset: { width: string }) => encode({ ...preset }) }
// @ts-expect-error 12
{ (preset: { width: 640; '': number }) => encode(preset) }
// @ts-expect-error 13
{ (preset: { width: 1; bitrate: null }) => encode(preset) }
// @ts-expect-error 14
encode({ width: 640, audio: { channels: 2 }, fps: 25 })
// @ts-expect-error 15
encode({ width: 640, audio: { channels: 2, layout: 5 } })
// case: 16
{ (preset: { width: 640; bitrate: undefined }) => encode(preset) }
// @ts-expect-error 17
encode({ width: 640, audio: { channels: 2 }, fps: undefined })
// @ts-expect-error 18
{ (preset: { width: number; port?: number }) => encode({ ...preset }) }
// @ts-expect-error 19
encode({ width: 640, audio: { channels: 2 }, channels: undefined })
// @ts-expect-error 20
{ (preset: { width: 640 } | { width: 1; audio: {} }) => encode(preset) }
// @ts-expect-error 21
{ (preset: { width: 640 } | { width: number; channels: {} }) => encode(preset) }
// @ts-expect-error 22
{ (preset: { width: 640; size: undefined } | { width: 640 }) => encode(preset) }
// @ts-expect-error 23
{ (preset: { width: 1; audio: { channels: 2; codec: 'mp3' } }) => encode(preset) }
// @ts-expect-error 24
{ (preset: { width: 640; audio: { channels: number; 1.5: {} } }) => encode(preset) }
// @ts-expect-error 25
{ (preset: { width: 640; audio: { channels: number; x: number } }) => encode(preset) }
// @ts-expect-error 26
{ (preset: { width: 640; audio: { channels: number; id?: number } }) => encode(preset) }
// @ts-expect-error 27
{ (preset: { width: 640; audio: { channels: number; été: number } }) => encode(preset) }
// @ts-expect-error 28
{ (preset: { width: 640; audio?: { channels: number; length: {} } }) => encode(preset) }
// @ts-expect-error 29
{ (preset: Preset) => encode(preset) }
// @ts-expect-error 30
{ (preset: { width: number; audio: { channels: number; ports: {} } }) => encode(preset) }
// @ts-expect-error 31
{ (preset: { width: 640; audio?: { channels: number; 'a.b': number } }) => encode(preset) }
// @ts-expect-error 32
{ (preset: { width: 640; audio: { channels: number; then: undefined } }) => encode(preset) }
// @ts-expect-error 33
{ (preset: { width: number; audio: { channels: number; lastStop: {} } }) => encode(preset) }
// @ts-expect-error 34
{ (preset: { width: number; audio: { channels: number; ports?: number } }) => encode(preset) }
// @ts-expect-error 35
{ (preset: { width: 640; audio: { channels: number; id: {} } | undefined }) => encode(preset) }
// @ts-expect-error 36
{ (preset: { width: number; audio?: { channels: number; width?: number } }) => encode(preset) }
// @ts-expect-error 37
{ (preset: { readonly width: 640; audio: { channels: number; width: any } }) => encode(preset) }
// @ts-expect-error 38
{ (preset: { width: number; audio: { channels: number; fare: any } }) => encode({ ...preset }) }
// case: 39
{ (preset: { width: number; audio?: { channels: number } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 40
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; 0: {} } }) => encode(preset) }
// @ts-expect-error 41
{ (preset: { width: 640; audio?: { channels: number; toString: {} } }) => encode({ ...preset }) }
// @ts-expect-error 42
{ (preset: { width: number; audio?: { channels: number; width: undefined } }) => encode(preset) }
// case: 43
{ (preset: { width: number } | { width: number; audio: { channels: number } }) => encode(preset) }
// @ts-expect-error 44
{ (preset: { readonly width: number; audio?: { channels: number; width: any } }) => encode(preset) }
// @ts-expect-error 45
{ (preset: { width: number; audio?: { channels: number; 'a.b'?: number } }) => encode({ ...preset }) }
// @ts-expect-error 46
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; Id: number } }) => encode(preset) }
// @ts-expect-error 47
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; '7'?: number } }) => encode(preset) }
// @ts-expect-error 48
{ (preset: { width: 640; audio: { channels: number; name: {} } | undefined }) => encode({ ...preset }) }
// @ts-expect-error 49
{ (preset: { width: 640; audio: { channels: number; codec?: 'aac'; name?: number } }) => encode(preset) }
// @ts-expect-error 50
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; fare: number } }) => encode(preset) }
// @ts-expect-error 51
{ (preset: { width: number; audio?: { channels: number; codec?: 'aac'; width: {} } }) => encode(preset) }
// @ts-expect-error 52
{ (preset: { width: 640; audio: { channels: number; readonly width?: number } }) => encode({ ...preset }) }
// @ts-expect-error 53
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; été?: number } }) => encode(preset) }
// @ts-expect-error 54
{ (preset: { width: 640; bitrate: undefined; audio: { channels: number; _tag: number } }) => encode(preset) }
// @ts-expect-error 55
{ (preset: { width: 640; audio: { channels: number; toString: undefined } } | { width: 640 }) => encode(preset) }
// @ts-expect-error 56
{ (preset: Preset2) => encode(preset) }
// @ts-expect-error 57
{ (preset: { width: number; audio?: { readonly channels: number; codec?: 'aac'; 1.5: number } }) => encode(preset) }
// @ts-expect-error 58
{ (preset: { width: 640; audio?: { readonly channels: number; valueOf: {} } } | { width: number }) => encode(preset) }
// @ts-expect-error 59
{ (preset: { width: number } | { width: 640; audio?: { channels: number; readonly lastStop: {} } }) => encode(preset) }
// @ts-expect-error 60
{ (preset: { width: number; audio?: { channels: number; deck: any } } | { readonly width: number }) => encode(preset) }
// @ts-expect-error 61
{ (preset: { width: number; audio: { readonly channels: number; codec?: 'aac'; 'a.b': any } }) => encode({ ...preset }) }
// @ts-expect-error 62
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; readonly 'first-class': number } }) => encode(preset) }
// @ts-expect-error 63
{ (preset: { width: 640; audio?: { channels: number; id: number } } | { width: 640; bitrate: undefined }) => encode(preset) }
// @ts-expect-error 64
{ (preset: { width: 640; readonly audio: { channels: number; deck: {} } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 65
{ (preset: { width: 640; bitrate: undefined } | { width: 640; [tag]: number }) => encode(preset) }
// @ts-expect-error 66
{ (preset: { width: 640; audio?: { channels: number; 'on time': any } } | { width: number; bitrate: undefined }) => encode(preset) }
// @ts-expect-error 67
{ (preset: { width: 640; bitrate: undefined } | { width: 640; audio: { channels: number; readonly port: any } }) => encode(preset) }
// @ts-expect-error 68
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; 1?: number } | undefined } | { width: number }) => encode(preset) }
// @ts-expect-error 69
{ (preset: { width: 640 } | { width: number; audio?: { readonly channels: number; codec?: 'aac'; width: undefined } }) => encode(preset) }
// @ts-expect-error 70
{ (preset: { width: 640; audio: { readonly channels: number; readonly codec?: 'aac' } } | { width: number; name: any }) => encode(preset) }
// @ts-expect-error 71
{ (preset: { readonly width: 640; bitrate: undefined; audio: { channels: number; width: undefined } } | { width: number }) => encode(preset) }
// @ts-expect-error 72
{ (preset: { width: number; audio: { channels: number; codec?: 'aac'; [mark]?: number } }) => encode(preset) }
// @ts-expect-error 73
{ (preset: { width: 640; audio: { channels: number; length?: number } | undefined } | { width: number; audio?: { channels: number } }) => encode(preset) }
// @ts-expect-error 74
{ (preset: { width: number; audio: { channels: number; _tag: {} } | undefined } | { width: 640; audio: { channels: number; codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 75
{ (preset: { width: number; audio: { channels: number; prototype: any } } | { width: number; readonly audio?: { readonly channels: number } }) => encode(preset) }
// @ts-expect-error 76
{ (preset: { width: number } | { width: 640; bitrate: undefined; audio: { channels: number; codec?: 'aac'; constructor: number } | undefined }) => encode(preset) }
// @ts-expect-error 77
{ (preset: { width: 640; audio: { channels: number } | undefined } | { width: 640; audio?: { channels: number; codec?: 'aac'; width: number } }) => encode(preset) }
// @ts-expect-error 78
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac' } } | { readonly width: 640; audio?: { channels: number; readonly 1: any } }) => encode(preset) }
// @ts-expect-error 79
{ (preset: { width: 640; audio: { channels: number } } | { width: number; bitrate?: number; audio?: { channels: number; codec?: 'aac'; '7': {} } }) => encode(preset) }
// @ts-expect-error 80
{ (preset: { width: 640; audio?: { channels: number; codec?: 'aac'; '': any } } | { width: 640; audio: { readonly channels: number; codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 81
{ (preset: { width: 640; bitrate: undefined } | Preset3) => encode(preset) }
// case: 82
{ (preset: { readonly width: number; audio?: { readonly channels: number; codec?: 'aac' } } | Preset4) => encode(preset) }
// @ts-expect-error 83
{ (preset: { width: 640; audio: { readonly channels: number } | undefined } | { width: number; audio: { channels: number; codec?: 'aac'; constructor?: number } }) => encode(preset) }
// @ts-expect-error 84
{ (preset: { width: number; audio: { channels: number; codec?: 'aac' } | { channels: 1; codec: 'opus' } } | { width: number; audio: { channels: number; width: {} } }) => encode(preset) }
// @ts-expect-error 85
{ (preset: { width: number; audio?: { readonly channels: number; 12: number } } | { width: 640; bitrate?: number; audio: { channels: number; readonly codec?: 'aac' } }) => encode(preset) }
// @ts-expect-error 86
{ (preset: { readonly width: 640; audio: { channels: number; codec?: 'aac' } | undefined } | { width: 640; audio: { readonly channels: number; 'first-class': number } }) => encode(preset) }
// @ts-expect-error 87
{ (preset: { width: 640 } | Preset5) => encode(preset) }
// @ts-expect-error 88
{ (preset: { width: number; bitrate: undefined; audio: { channels: number; readonly codec?: 'aac' } | undefined } | { width: 640; audio: { channels: number; 1: undefined } | undefined }) => encode(preset) }
// @ts-expect-error 89
{ (preset: { width: 640; bitrate?: number; readonly audio?: { channels: number; codec?: 'aac'; prototype: {} } } | { width: 640; bitrate: undefined; audio: { readonly channels: number } }) => encode(preset) }
// @ts-expect-error 90
{ (preset: { width: 640; readonly audio: { channels: number } | { channels: 1; codec: 'opus' } } | Preset6) => encode(preset) }
