import { Button, Modal, Stack } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { DialogFooter } from '#renderer/components/DialogFooter.tsx'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { useFocusReturn } from './use-focus-return.ts'

interface FormDialogProps {
  readonly title: string
  /** The words on the button. */
  readonly action: string
  readonly cancel?: string
  /** Success leads on to another screen, so `onClose` is only for cancelling. */
  readonly leadsOn?: boolean
  readonly isReady?: boolean
  readonly isDestructive?: boolean
  readonly size?: number
  /** The dialog closes when this succeeds, and shows why when it fails. */
  readonly onSubmit: () => unknown
  readonly onClose: () => void
  readonly children: ReactNode
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const {
    title,
    action,
    cancel = 'Cancel',
    isReady = true,
    isDestructive,
    size,
    onSubmit,
    onClose,
    children,
  } = props
  useFocusReturn()
  const submit = useMutation({
    mutationFn: async () => void (await onSubmit()),
    onSuccess: props.leadsOn ? undefined : onClose,
    meta: { showsOwnError: true },
  })
  return (
    <Modal opened title={title} size={size} yOffset={16} onClose={onClose}>
      <Stack
        component="form"
        gap="sm"
        onSubmit={(event) => {
          event.preventDefault()
          if (isReady && !submit.isPending) submit.mutate()
        }}
      >
        {children}
        {submit.error && <FailureAlert error={submit.error} />}
        <DialogFooter>
          <Button variant="default" onClick={onClose}>
            {cancel}
          </Button>
          <Button
            type="submit"
            color={isDestructive ? 'red' : undefined}
            disabled={!isReady}
            loading={submit.isPending}
          >
            {action}
          </Button>
        </DialogFooter>
      </Stack>
    </Modal>
  )
}
