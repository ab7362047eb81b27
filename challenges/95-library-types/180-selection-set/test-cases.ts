import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { graph } from './template'

type Reply<Result> = Result extends Promise<infer Data> ? MergeInsertions<Data> : 'not a promise'

type Planet = { name: string; rings: boolean; star: Star }
type Star = { name: string; mass: number | null; aliases: string[]; planets: Planet[]; companion: Star | null }

interface Sky {
  epoch: number
  hemisphere: 'north' | 'south'
  brightest: Star
  visible: (Star | null)[] | null
}

const atlas = graph<Sky>(async () => ({}))
declare const typedIn: string

// case: selects one leaf
{
  const reply = atlas.ask('epoch')
  type Check = Expect<Equal<Reply<typeof reply>, { epoch: number }>>
}

// case: separates names by spaces, commas and line breaks
{
  const reply = atlas.ask(' epoch,\n  hemisphere, ')
  type Check = Expect<Equal<Reply<typeof reply>, { epoch: number; hemisphere: 'north' | 'south' }>>
}

// @ts-expect-error refuses an unknown field
atlas.ask('epoch comets')

// @ts-expect-error refuses an empty text
atlas.ask(' ')

// @ts-expect-error refuses a text that is only known at run time
atlas.ask(typedIn)

// case: puts a field under its alias
{
  const reply = atlas.ask('year: epoch, again : epoch')
  type Check = Expect<Equal<Reply<typeof reply>, { year: number; again: number }>>
}

// @ts-expect-error refuses an alias with no field
atlas.ask('epoch year:')

// case: selects inside an object
{
  const reply = atlas.ask('brightest { name mass aliases }')
  type Check = Expect<
    Equal<
      Reply<typeof reply>,
      { brightest: { name: string; mass: number | null; aliases: string[] } }
    >
  >
}

// case: carries on after a closing brace, with no spaces
{
  const reply = atlas.ask('top:brightest{name}epoch')
  type Check = Expect<Equal<Reply<typeof reply>, { top: { name: string }; epoch: number }>>
}

// @ts-expect-error refuses a field of another object
atlas.ask('brightest { epoch }')

// @ts-expect-error refuses an object with no selection
atlas.ask('brightest')

// @ts-expect-error refuses a leaf with a selection
atlas.ask('brightest { name { length } }')

// @ts-expect-error refuses empty braces
atlas.ask('brightest { }')

// @ts-expect-error refuses a brace that is never closed
atlas.ask('brightest { name')

// @ts-expect-error refuses a brace that was never opened
atlas.ask('brightest { name } }')

// case: keeps arrays and null around objects
{
  const reply = atlas.ask('visible { name }')
  type Check = Expect<Equal<Reply<typeof reply>, { visible: ({ name: string } | null)[] | null }>>
}

// case: pairs up nested and neighbouring braces
{
  const reply = atlas.ask('brightest { planets { star { mass } rings } companion { name } } epoch')
  type Check = Expect<
    Equal<
      Reply<typeof reply>,
      {
        brightest: { planets: { star: { mass: number | null }; rings: boolean }[]; companion: { name: string } | null }
        epoch: number
      }
    >
  >
}

// case: reads a long and deep selection
{
  const reply = atlas.ask(`
    brightest {
      planets {
        star {
          planets {
            star {
              twin: companion {
                name
                solarMasses: mass
              }
            }
          }
        }
      }
    }
  `)
  type Check = Expect<
    Equal<
      Reply<typeof reply>,
      { brightest: { planets: { star: { planets: { star: { twin: { name: string; solarMasses: number | null } | null } }[] } }[] } }
    >
  >
}
