// The keys are locked, but `push` still works on a list. `Readonly` reaches only one level, so the
// array has to be read-only as well.
type Door = 'foyer' | 'stage' | 'office'

export type Permissions<Role extends string> = Readonly<Record<Role, Door[]>>
