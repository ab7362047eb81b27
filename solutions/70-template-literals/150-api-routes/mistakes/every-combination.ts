// One template pairs every method with every path, `DELETE` on the whole collection included. Give
// each kind of path its own template, and take the union.
type Method = 'GET' | 'POST' | 'PUT' | 'DELETE'

export type Route<Resource extends string> = `${Method} /${Resource}${'' | `/${number}`}`
