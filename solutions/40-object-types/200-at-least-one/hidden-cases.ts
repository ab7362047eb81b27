import type { AtLeastOne } from './template'

interface Claim {
  readonly receipt: number
  photo?: string
  witness?: { name: string }
  collected: boolean | null
}

declare const prove: (claim: AtLeastOne<Claim>) => void
declare const shelve: (where: AtLeastOne<{ 7?: string }>) => void

// case: accepts required and optional keys of an interface alike
{
  prove({ receipt: 88 })
  prove({ witness: { name: 'the driver' } })
  prove({ collected: null })
  prove({ photo: 'scarf.jpg', collected: false, receipt: 3 })
}

// case: accepts the only key of a type
shelve({ 7: 'gloves' })

// case: lets an optional key be read
{
  const witnessOf = (claim: AtLeastOne<Claim>): string | undefined => claim.witness?.name
}

// @ts-expect-error demands the only key of a type
shelve({})

// @ts-expect-error refuses an object whose keys are all undefined
prove({ photo: undefined, witness: undefined })

const misfiled = { photo: 'hat.jpg', receipt: 'lost' }
// @ts-expect-error refuses a wrong type in an object held in a variable
prove(misfiled)
