import { Button, Stack } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { failureOf } from '#renderer/api/failure.ts'

/** A failure has more to say than fits the sidebar, and stays until it is closed. */
const FAILURE_WIDTH = 400

export function notifyFailure(error: unknown): void {
  const { code, message, remedy } = failureOf(error)
  if (code === 'cancelled') notifyDone(message)
  else
    notifications.show({
      color: 'red',
      title: message,
      message: remedy,
      autoClose: false,
      withBorder: true,
      w: FAILURE_WIDTH,
    })
}

/** With `action`, typically Undo, the note stays long enough to be used. */
export function notifyDone(message: string, action?: { label: string; run: () => void }): void {
  const act = (): void => {
    notifications.hide(id)
    action?.run()
  }
  const id = notifications.show({
    autoClose: action ? 12_000 : 4000,
    withCloseButton: false,
    message: (
      <Stack
        gap={6}
        align="flex-start"
        fz={13}
        lh={1.35}
        c="var(--mantine-color-text)"
        style={{ overflowWrap: 'anywhere' }}
      >
        {message}
        {action && (
          <Button size="compact-sm" fz={13} variant="light" onClick={act}>
            {action.label}
          </Button>
        )}
      </Stack>
    ),
  })
}
