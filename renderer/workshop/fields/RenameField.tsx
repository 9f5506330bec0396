import { Button, Group, TextInput } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { labelled, type FieldProps } from './labelled.tsx'

interface RenameFieldProps extends FieldProps<string> {
  readonly obstacle: (id: string) => string | undefined
  readonly onRename: (id: string) => void
}

/** An id that other things refer to. It changes in one go, since each half-typed id would be a rename of its own. */
export function RenameField({ obstacle, onRename, ...props }: RenameFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>()
  const isChanged = draft !== undefined && draft !== props.field.value
  const error = isChanged ? obstacle(draft) : undefined
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        if (!isChanged || error) return
        setDraft(undefined)
        onRename(draft)
      }}
    >
      <TextInput
        {...labelled(props)}
        {...(error && { error })}
        data-own-undo={isChanged || undefined}
        spellCheck={false}
        value={draft ?? props.field.value}
        onChange={(event) => setDraft(event.currentTarget.value)}
        styles={{ wrapper: { flex: 1, marginBottom: 0 } }}
        inputContainer={(input) => (
          <Group gap={6} wrap="nowrap" mb={4}>
            {input}
            <Button type="submit" variant={isChanged ? 'filled' : 'default'} disabled={!isChanged || !!error}>
              Rename
            </Button>
          </Group>
        )}
      />
    </form>
  )
}
