// Unknown keys are caught at the top, but `audio` is only checked for what it needs. Its keys have to be
// compared with those of `Audio` too.
export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }

type KeysOf<Given> = Given extends object ? keyof Given : never
type AudioOf<Given> = Given extends { audio?: infer Sound } ? Sound : never
type Strays<Given> = Exclude<KeysOf<Given>, keyof Options>

type Verdict<Stray> = [Stray] extends [never] ? unknown : { 'unknown option': Stray }

export function encode<Given extends Options>(options: Given & Verdict<Strays<Given>>): string {
  return JSON.stringify(options)
}
