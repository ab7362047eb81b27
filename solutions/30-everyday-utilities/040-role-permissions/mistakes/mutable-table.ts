// Each list is read-only, but it can be swapped for another list. The keys of the table need
// `readonly` too.
type Door = 'foyer' | 'stage' | 'office'

export type Permissions<Role extends string> = Record<Role, readonly Door[]>
