import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPick } from './template'

type Book = { title: string; readonly isbn: string; pages?: number }

declare const barcode: unique symbol
type Shelf = { 1: Book; 2: Book; [barcode]: string; room: string }

export type Cases = {
  'keeps only the named key': Expect<Equal<MyPick<Book, 'title'>, { title: string }>>
  'keeps several keys in one object': Expect<
    Equal<MyPick<{ title: string; year: number; lent: boolean }, 'title' | 'year'>, { title: string; year: number }>
  >
  'keeps an optional key optional': Expect<Equal<MyPick<Book, 'pages'>, { pages?: number }>>
  'keeps a readonly key readonly': Expect<Equal<MyPick<Book, 'isbn'>, { readonly isbn: string }>>
  'picks number and symbol keys': Expect<Equal<MyPick<Shelf, 1 | typeof barcode>, { 1: Book; [barcode]: string }>>
  'gives an empty object for no keys': Expect<Equal<MyPick<Book, never>, {}>>
  'keeps null': Expect<Equal<MyPick<{ series: string | null; year: number }, 'series'>, { series: string | null }>>
  // @ts-expect-error
  'refuses a key that the type lacks': MyPick<Book, 'price'>
}
