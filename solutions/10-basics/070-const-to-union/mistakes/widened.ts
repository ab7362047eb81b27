// `Status` is plain `string`. The properties of `statuses` could be reassigned, so the compiler has
// widened their types. Tell it that the object is constant.
const statuses = { received: 'dropped-off', washing: 'in-the-wash', ready: 'ready-to-collect' }

export type Status = (typeof statuses)[keyof typeof statuses]
