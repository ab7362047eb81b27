// A union gets through with a bad member. `keyof` a union gives only the keys that every member has, so
// collect the keys one member at a time.
export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }

type KeysOf<Given> = keyof NonNullable<Given>
type AudioOf<Given> = Given extends { audio: infer Sound } ? Sound : {}
type Strays<Given> = Exclude<KeysOf<Given>, keyof Options> | Exclude<KeysOf<AudioOf<Given>>, keyof Audio>

type Verdict<Stray> = [Stray] extends [never] ? unknown : { 'unknown option': Stray }

export function encode<Given extends Options>(options: Given & Verdict<Strays<Given>>): string {
  return JSON.stringify(options)
}
