import { Button, Code, CopyButton, Group } from '@mantine/core'
import type { ReactNode } from 'react'

/** A command or a setting for the user to copy. `label` names it for screen readers. */
export function CopyBlock({ text, label }: { text: string; label: string }): ReactNode {
  return (
    <Group wrap="nowrap" align="flex-start" gap="xs">
      <Code
        block
        flex={1}
        mah={160}
        tabIndex={0}
        style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
      >
        {text}
      </Code>
      <CopyButton value={text}>
        {({ copied, copy }) => (
          <Button size="xs" variant="default" w={76} aria-label={`Copy ${label}`} onClick={copy}>
            {copied ? 'Copied' : 'Copy'}
          </Button>
        )}
      </CopyButton>
    </Group>
  )
}
