import { Button, Group, Modal, Stack, TextInput, type ButtonProps } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { useMutation } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { desktop } from '#renderer/api/desktop.ts'
import type { PickOptions } from '#shared/desktop-bridge.ts'
import { FailureAlert } from './FailureAlert.tsx'

interface PathButtonProps extends ButtonProps {
  readonly pick: PickOptions
  readonly help: string
  readonly example: string
  readonly onPath: (path: string) => Promise<unknown>
}

/** Asks for a file or folder that stays where it is: in the system's dialog, or typed, since a browser gives no paths. */
export function PathButton({ pick, help, example, onPath, ...button }: PathButtonProps): ReactNode {
  const [opened, { open, close }] = useDisclosure()
  const [typed, setTyped] = useState('')
  const submit = useMutation({ mutationFn: onPath, onSuccess: close, meta: { showsOwnError: !desktop } })

  async function ask(): Promise<void> {
    if (!desktop) return open()
    const [picked] = await desktop.pick(pick)
    if (picked) submit.mutate(picked)
  }

  return (
    <>
      <Button
        variant="default"
        {...button}
        loading={submit.isPending && !opened}
        onClick={() => void ask()}
      />
      <Modal opened={opened} onClose={close} title={pick.title} size="lg">
        <form
          onSubmit={(event) => {
            event.preventDefault()
            submit.mutate(typed)
          }}
        >
          <Stack>
            <TextInput
              data-autofocus
              label={pick.kind === 'folder' ? 'Where the folder is' : 'Where the file is'}
              description={help}
              placeholder={example}
              value={typed}
              onChange={(event) => setTyped(event.currentTarget.value)}
            />
            {submit.isError && <FailureAlert error={submit.error} />}
            <Group justify="flex-end">
              <Button type="submit" loading={submit.isPending} disabled={typed.trim() === ''}>
                Add
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  )
}
