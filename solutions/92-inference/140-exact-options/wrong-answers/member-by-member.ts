// Checks a union member by member, so one with a stray key passes for another member that has none.
export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }

type Exact<Given, Allowed> = Given extends object
  ? { [Key in keyof Given]: Key extends keyof Allowed ? Exact<Given[Key], NonNullable<Allowed[Key]>> : never }
  : Given

export function encode<Given extends Options>(options: Given & Exact<Given, Options>): string {
  return JSON.stringify(options)
}
