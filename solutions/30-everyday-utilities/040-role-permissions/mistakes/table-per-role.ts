// A conditional type on `Role` distributes, which gives a choice of one-row tables, so a role can be
// left out. Say that `Role` is a string with a constraint instead.
type Door = 'foyer' | 'stage' | 'office'

export type Permissions<Role> = Role extends string ? Readonly<Record<Role, readonly Door[]>> : never
