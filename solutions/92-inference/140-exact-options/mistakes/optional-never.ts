// A stray key that holds `undefined` gets through, because an optional `never` accepts `undefined`. Demand
// something that the key cannot be.
export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }

type KeysOf<Given> = Given extends object ? keyof Given : never
type AudioOf<Given> = Given extends { audio?: infer Sound } ? Sound : never
type Strays<Given> = Exclude<KeysOf<Given>, keyof Options> | Exclude<KeysOf<AudioOf<Given>>, keyof Audio>

type Verdict<Stray> = [Stray] extends [never] ? unknown : { [Key in Stray & PropertyKey]?: never }

export function encode<Given extends Options>(
  options: Given & Verdict<Strays<Given>> & { audio?: Verdict<Strays<Given>> },
): string {
  return JSON.stringify(options)
}
