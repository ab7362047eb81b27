export type SortByYear<Exhibits extends readonly (readonly [year: number, name: string])[]> = unknown
