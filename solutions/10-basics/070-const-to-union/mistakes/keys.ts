// These are the object's keys. One more step, a lookup, leads from the keys to the values.
const statuses = { received: 'dropped-off', washing: 'in-the-wash', ready: 'ready-to-collect' } as const

export type Status = keyof typeof statuses
