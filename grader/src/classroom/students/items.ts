import { isUtf8 } from 'node:buffer'
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { decodeText } from '../../core/base/decode.ts'
import { errorMessage, TypedrillError } from '../../core/base/errors.ts'
import { compareText } from '../../core/base/words.ts'
import { isZip } from '../../core/finder/file-names.ts'
import { partsOf, ZIP_LIMITS } from '../../core/finder/submitted-files.ts'
import { isClutter } from '../../core/model/layout.ts'
import { readZip, type ZipEntry } from '../../core/zip/read.ts'
import { ZipError, zipInMemory } from '../../core/zip/source.ts'
import { isFolder } from '../../disk/paths.ts'
import { isFaultOfFile } from '../../submission/answer.ts'
import type { StoredFiles } from '../../submission/stored-files.ts'
import { NOT_UTF8 } from '../../submission/walk.ts'
import { zipOnDisk } from '../../submission/zip-on-disk.ts'

const MAX_CLASS_ENTRIES = 500_000
const MAX_TEXT_BYTES = 256 * 2 ** 20
const TOOL_NAME =
  /^\.([._~#].*|(git|typedrill|trash|spotlight|fseventsd|temporaryitems|dropbox|sync|stfolder|eslint|prettier|npm|yarn|pnpm|env).*|ds_store|localized|directory|hg|svn|vs|vscode|idea|devcontainer|editorconfig|grader|cache|history|venv)$/i

/** Something at the top of a class's folder or zip. */
export interface Item {
  name: string
  isFolder: boolean
  /** Absent inside a zip. */
  path?: string
  /** What is in a folder or a zip. */
  open(): Promise<Listing>
  /** A file's bytes, unless it has more than this many. */
  read(maxBytes: number): Promise<Uint8Array | undefined>
  /** Adds its files to a student's. A lone file is reported as `shown`. */
  addTo(files: StoredFiles, shown: string): Promise<void>
}

export interface Listing {
  items: Item[]
  warnings: string[]
}

export async function listClass(source: string): Promise<Listing> {
  if (!existsSync(source)) throw new TypedrillError(`There is no folder or zip ${source} to take submissions from.`)
  try {
    return await itemOnDisk(resolve(source)).open()
  } catch (error) {
    if (!isUnreadable(error)) throw error
    throw new TypedrillError(
      `Cannot read ${source}: ${errorMessage(error)}. Give a folder with one entry for each student.`,
    )
  }
}

/** Whether an item is at fault for not opening, and not the grader. */
function isUnreadable(error: unknown): boolean {
  return error instanceof ZipError || isFaultOfFile(error)
}

/** The text of a system's own file in a download, if it can be read. */
export async function textIn(item: Item): Promise<string | undefined> {
  const bytes = await unlessUnreadable(() => item.read(MAX_TEXT_BYTES))
  const decoded = bytes && decodeText(bytes)
  return decoded && 'text' in decoded ? decoded.text : undefined
}

export async function unlessUnreadable<Result>(read: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await read()
  } catch (error) {
    if (isUnreadable(error)) return undefined
    throw error
  }
}

/** Inside a submission every dot-name is passed over, but a student or a group may have one, such as `.NET Team`. */
function isLeftByTool(name: string): boolean {
  return isClutter(name) && (!name.startsWith('.') || TOOL_NAME.test(name))
}

function itemOnDisk(path: string): Item {
  const isItemFolder = isFolder(path)
  return {
    name: basename(path),
    isFolder: isItemFolder,
    path,
    async open() {
      if (!isItemFolder) return listEntries(await readZip(zipOnDisk(path), MAX_CLASS_ENTRIES))
      const names = readdirSync(path, 'buffer').filter((name) => !isLeftByTool(String(name)))
      const items = names.flatMap((name) => (isUtf8(name) ? itemOnDisk(join(path, String(name))) : []))
      const misnamed = names.flatMap((name) => (isUtf8(name) ? [] : name.toString('latin1'))).sort(compareText)
      return { items: inOrder(items), warnings: misnamed.map((name) => `${name} was not graded: ${NOT_UTF8}.`) }
    },
    async read(maxBytes) {
      const stats = statSync(path)
      return stats.isFile() && stats.size <= maxBytes ? readFileSync(path) : undefined
    },
    addTo: (files, shown) =>
      isItemFolder ? files.addFolder(path) : files.addFile(realpathSync(dirname(path)), path, shown),
  }
}

function listEntries(entries: readonly ZipEntry[]): Listing {
  const folders = new Map<string, ZipEntry[]>()
  const items: Item[] = []
  const warnings: string[] = []
  for (const entry of entries) {
    const [name, ...rest] = partsOf(entry.path)
    const ending = entry.path.endsWith('/') ? '/' : ''
    if (name === '..') warnings.push(`${entry.path} was not read: its path leaves the zip.`)
    if (name === undefined || isLeftByTool(name)) continue
    if (rest.length === 0 && !ending) {
      items.push(fileInZip(name, entry))
      continue
    }
    const inside = folders.get(name) ?? []
    if (!folders.has(name)) items.push(folderInZip(name, inside))
    folders.set(name, inside)
    if (rest.length > 0) inside.push({ ...entry, path: rest.join('/') + ending })
  }
  return { items: inOrder(items), warnings }
}

function folderInZip(name: string, entries: readonly ZipEntry[]): Item {
  return {
    name,
    isFolder: true,
    open: async () => listEntries(entries),
    read: async () => undefined,
    addTo: (files) => files.addEntries(entries),
  }
}

function fileInZip(name: string, entry: ZipEntry): Item {
  const canOpen = isZip(name) && entry.size <= ZIP_LIMITS.unpackedMib * 2 ** 20
  return {
    name,
    isFolder: false,
    open: async () => listEntries(canOpen ? await readZip(zipInMemory(await entry.unpack()), MAX_CLASS_ENTRIES) : []),
    read: async (maxBytes) => (entry.size <= maxBytes ? entry.unpack() : undefined),
    addTo: (files, shown) => files.addEntry(entry, shown),
  }
}

const NUMBERS_AS_NUMBERS = /\d+/g

/** By name as a person would sort it, in a way that does not depend on the machine's language. */
function inOrder(items: readonly Item[]): Item[] {
  const keyOf = (name: string): string =>
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(NUMBERS_AS_NUMBERS, (digits) => digits.padStart(12, '0'))
  return items
    .map((item) => ({ item, key: keyOf(item.name) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.item.name, b.item.name))
    .map(({ item }) => item)
}
