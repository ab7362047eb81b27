// A reference inside `items` is looked up in the wrong schema. References start from the outermost one, which
// has to be passed down unchanged.
type RequiredOf<Schema> = Schema extends { required: readonly (infer Name extends string)[] } ? Name : never
type PropertiesOf<Schema> = Schema extends { properties: infer Properties } ? Properties : {}

type Fields<Properties, Needed extends string, Root> = {
  [Key in Needed]: Key extends keyof Properties ? Read<Properties[Key], Root> : unknown
} & { [Key in Exclude<keyof Properties, Needed>]?: Read<Properties[Key], Root> }

type Primitives = { string: string; number: number; integer: number; boolean: boolean; null: null }

type Named<Name, Schema, Root> = Name extends keyof Primitives
  ? Primitives[Name]
  : Name extends 'array'
    ? (Schema extends { items: infer Item } ? Read<Item, Item> : unknown)[]
    : object & Fields<PropertiesOf<Schema>, RequiredOf<Schema>, Root>

type ByType<Schema, Root> = Schema extends { type: infer Type }
  ? Named<Type extends readonly (infer Name)[] ? Name : Type, Schema, Root>
  : unknown

type DefinitionsOf<Root> = Root extends { $defs: infer Definitions } ? Definitions : {}

type ByRef<Schema, Root> = Schema extends { $ref: infer Ref }
  ? Ref extends `#/$defs/${infer Name}`
    ? Name extends keyof DefinitionsOf<Root>
      ? Read<DefinitionsOf<Root>[Name], Root>
      : never
    : Read<Root, Root>
  : unknown

type Some<Option, Root> = Option extends unknown ? Read<Option, Root> : never
type Every<List, Root> = List extends readonly [infer First, ...infer Rest] ? Read<First, Root> & Every<Rest, Root> : unknown

type Read<Schema, Root> = ByType<Schema, Root> &
  ByRef<Schema, Root> &
  (Schema extends { const: infer Value } ? Value : unknown) &
  (Schema extends { enum: readonly (infer Value)[] } ? Value : unknown) &
  (Schema extends { anyOf: readonly (infer Option)[] } ? Some<Option, Root> : unknown) &
  (Schema extends { allOf: infer List } ? Every<List, Root> : unknown)

export type Valid<Schema> = Read<Schema, Schema>
