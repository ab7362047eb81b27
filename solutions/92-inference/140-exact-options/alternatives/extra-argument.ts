// Looks to any depth, and demands a second argument that cannot be given when it finds a stray.
export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }

type Strays<Given, Allowed> = Given extends object
  ? {
      [Key in keyof Given]-?: Key extends keyof Allowed ? Strays<Given[Key], NonNullable<Allowed[Key]>> : Key
    }[keyof Given]
  : never

export function encode<Given extends Options>(
  options: Given,
  ..._refusal: [Strays<Given, Options>] extends [never] ? [] : [unknownOption: never]
): string {
  return JSON.stringify(options)
}
