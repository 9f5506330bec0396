import { Button, Group } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { failureOf } from '#renderer/api/failure.ts'

export function notifyFailure(error: unknown): void {
  const { code, message, remedy } = failureOf(error)
  if (code === 'cancelled') notifyDone(message)
  else notifications.show({ color: 'red', title: message, message: remedy, autoClose: false })
}

/** With `action`, typically Undo, the note stays long enough to be used. */
export function notifyDone(message: string, action?: { label: string; run: () => void }): void {
  const act = (): void => {
    notifications.hide(id)
    action?.run()
  }
  const id = notifications.show({
    autoClose: action ? 12_000 : 4000,
    message: (
      <Group justify="space-between" wrap="nowrap" c="var(--mantine-color-text)">
        {message}
        {action && (
          <Button size="compact-sm" variant="light" flex="none" onClick={act}>
            {action.label}
          </Button>
        )}
      </Group>
    ),
  })
}
