export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }

export function encode(options: Options): string {
  return JSON.stringify(options)
}
