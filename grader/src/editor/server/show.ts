// The results of commands, for an editor that has no views of ours: a message, or a file to read.
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver'
import { escapeControls } from '../../core/base/words.ts'
import { removeTree } from '../../disk/tree.ts'
import type { CommandName, Commands } from '../extension/protocol.ts'

type Showers = { [Name in CommandName]: (result: Commands[Name]) => void }

export function showersFor(connection: Connection, opensFiles: boolean): Showers {
  const say = (text: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Info,
      message: escapeControls(text),
    })
  // Not awaited, as a client may reply only when the command has ended.
  const open = (uri: string): void =>
    opensFiles ? void connection.window.showDocument({ uri, takeFocus: true }).catch(() => say(uri)) : say(uri)
  let scratch: string | undefined
  let pages = 0
  const read = (name: string, text: string): void => {
    if (!opensFiles) return void say(text)
    if (scratch === undefined) {
      const dir = mkdtempSync(join(tmpdir(), 'typedrill-'))
      process.once('exit', () => removeTree(dir))
      scratch = dir
    }
    // A new file each time, since an editor does not read again one that it has open.
    const path = join(scratch, `${++pages}-${name}`)
    writeFileSync(path, escapeControls(text))
    open(pathToFileURL(path).href)
  }
  return {
    'typedrill.task': ({ markdown }) => read('task.md', markdown),
    'typedrill.hint': ({ hint = '' }) => say(hint),
    'typedrill.solution': ({ markdown }) => read('solution.md', markdown),
    'typedrill.lesson': ({ markdown }) => read('lesson.md', markdown),
    'typedrill.next': ({ uri }) => (uri === null ? say('No other challenge is unsolved.') : open(uri)),
    'typedrill.reset': ({ message }) => say(message),
    'typedrill.check': ({ title, summary }) => say(`${title}: ${summary}`),
    'typedrill.trace': ({ text }) => read('trace.txt', text),
  }
}
