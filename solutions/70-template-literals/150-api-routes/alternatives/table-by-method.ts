// A table lists the endings that each method allows, and a mapped type joins them up. An id is a `${bigint}`.
type Id = `/${bigint}`
type Endings = { GET: '' | Id; POST: ''; PUT: Id; DELETE: Id }

export type Route<Resource extends string> = {
  [Method in keyof Endings]: `${Method} /${Resource}${Endings[Method]}`
}[keyof Endings]
