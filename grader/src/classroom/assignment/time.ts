const TIME =
  /^(?<date>\d{4}-\d\d-\d\d)(?:(?:T|,? +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.\d+)?)?)? *(?<zone>Z|UTC|(?<= |:\d\d|\.\d+)[+-]\d\d(?::?\d\d)?)?$/i

export interface Time {
  /** What the clock showed, in milliseconds as if it were UTC. */
  clock: number
  /** Minutes ahead of UTC. Absent for a local time, whose zone is not known. */
  offset?: number
}

/** Reads `2027-01-15 23:59:00 +01:00`. Without its seconds or its time, it means the end of that minute or day. */
export function parseTime(text: string): Time | undefined {
  const { date, hour = '23', minute = '59', second = '59', zone } = TIME.exec(text)?.groups ?? {}
  const written = `${date}T${hour.padStart(2, '0')}:${minute}:${second}.000Z`
  const clock = Date.parse(written)
  // `Date.parse` takes 30 February for a day in March.
  if (Number.isNaN(clock) || new Date(clock).toISOString() !== written) return undefined
  if (zone === undefined) return { clock }
  const [hours = 0, minutes = 0] = zone.match(/\d\d/g)?.map(Number) ?? []
  return hours > 14 || minutes > 59 ? undefined : { clock, offset: (hours * 60 + minutes) * (zone[0] === '-' ? -1 : 1) }
}

/** A clock reading as `parseTime` takes it. */
export function formatClock(clock: number): string {
  return new Date(clock).toISOString().slice(0, 19).replace('T', ' ')
}

/** A local time is taken to be in the other's zone. */
export function millisecondsAfter(start: Time, end: Time): number {
  const shift = start.offset === undefined || end.offset === undefined ? 0 : end.offset - start.offset
  return end.clock - start.clock - shift * 60_000
}
