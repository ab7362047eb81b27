const statuses = { received: 'dropped-off', washing: 'in-the-wash', ready: 'ready-to-collect' }

export type Status = unknown
