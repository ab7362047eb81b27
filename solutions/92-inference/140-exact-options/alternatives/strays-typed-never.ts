// Demands a `never` under each key that should not be there.
export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }

type Extra<Given, Allowed> = Given extends unknown ? Exclude<keyof Given, keyof Allowed> : never
type Sound<Given> = Given extends unknown ? Given['audio' & keyof Given] : never
type Exact<Given> = Record<Extra<Given, Options> | Extra<Sound<Given>, Audio>, never>

export function encode<Given extends Options>(options: Given & NoInfer<Exact<Given>>): string {
  return JSON.stringify(options)
}
