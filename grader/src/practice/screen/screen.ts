import { errorMessage } from '../../core/base/errors.ts'
import type { TextStyle } from '../../core/report/style.ts'
import { isSettled } from '../board.ts'
import { findEditor } from '../editor.ts'
import type { Session } from '../session.ts'
import { frameOf } from './frame.ts'
import { Terminal } from './terminal.ts'
import { View } from './view.ts'

/** Most verdicts come sooner than this, and replace the last with no "checking" in between. */
const UNHURRIED_MS = 80

/** Shows a session until the learner quits. Gives what is worth leaving on the terminal. */
export function showScreen(session: Session, style: TextStyle): Promise<string[]> {
  return new Promise((resolve) => {
    const view = new View(session, style.locate)
    let timer: NodeJS.Timeout | undefined
    const draw = (): void => {
      clearTimeout(timer)
      timer = undefined
      terminal.draw(frameOf(session, view, terminal.size, style))
    }
    const drawLater = (): void => {
      timer ??= setTimeout(draw, UNHURRIED_MS)
    }
    const quit = (): void => {
      clearTimeout(timer)
      terminal.close()
      resolve(view.farewell)
    }
    const edit = async (): Promise<void> => {
      const editor = findEditor()
      const open = (): Promise<void> => editor.open(session.current.templatePath)
      await (editor.isInTerminal ? terminal.lend(open) : open())
    }
    const onKey = (key: string): void => {
      const wanted = view.press(key)
      if (wanted === 'edit') edit().catch((error) => session.emit('notice', errorMessage(error)))
      if (wanted === 'quit') quit()
      else draw()
    }
    const terminal = new Terminal({
      onKey,
      onRedraw: draw,
      onEnd: quit,
    })
    session.on('change', (entry) => (entry === session.current && isSettled(session.standing()) ? draw() : drawLater()))
    session.on('edit', drawLater).on('notice', drawLater)
    draw()
  })
}
