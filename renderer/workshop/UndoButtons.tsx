import { ActionIcon, Tooltip } from '@mantine/core'
import { useWindowEvent } from '@mantine/hooks'
import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import type { Session, SessionState } from './session/session.ts'

type Direction = 'undo' | 'redo'

function directionOf({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
  target,
}: KeyboardEvent): Direction | undefined {
  // Text that is not part of the project yet keeps the browser's own undo.
  const isOutside = target instanceof Element && target.closest('[data-own-undo], [aria-modal="true"]')
  if (isOutside || altKey || !(ctrlKey || metaKey)) return undefined
  if (key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo'
  return key.toLowerCase() === 'y' ? 'redo' : undefined
}

export function UndoButtons({ session, state }: { session: Session; state: SessionState }): ReactNode {
  const navigate = useNavigate()
  function travel(direction: Direction): void {
    const place = session.travel(direction)
    if (place) void navigate(place, { replace: true, flushSync: true })
  }
  useWindowEvent('keydown', (event) => {
    const direction = directionOf(event)
    if (!direction) return
    event.preventDefault()
    travel(direction)
  })
  return (
    <ActionIcon.Group>
      <Tooltip label="Undo (Ctrl+Z)">
        <ActionIcon
          variant="default"
          size={36}
          aria-label="Undo"
          disabled={!state.canUndo}
          onClick={() => travel('undo')}
        >
          <IconArrowBackUp size={18} />
        </ActionIcon>
      </Tooltip>
      <Tooltip label="Redo (Ctrl+Shift+Z)">
        <ActionIcon
          variant="default"
          size={36}
          aria-label="Redo"
          disabled={!state.canRedo}
          onClick={() => travel('redo')}
        >
          <IconArrowForwardUp size={18} />
        </ActionIcon>
      </Tooltip>
    </ActionIcon.Group>
  )
}
