const statuses = { received: 'dropped-off', washing: 'in-the-wash', ready: 'ready-to-collect' } as const

type Statuses = typeof statuses

export type Status = Statuses[keyof Statuses]
