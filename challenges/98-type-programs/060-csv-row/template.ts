export type CsvRow<Line extends string> = unknown
