export type ClassName<Size, Color> = unknown
