import { Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { CopyBlock } from '#renderer/components/CopyBlock.tsx'
import type { CopyCommand } from '#shared/workshop/commands.ts'

export function CommandList({ commands }: { commands: readonly CopyCommand[] }): ReactNode {
  return commands.map(({ label, command }) => (
    <div key={label}>
      <Text size="sm" fw={500} mb={2}>
        {label}
      </Text>
      <CopyBlock text={command} label={`the command: ${label}`} />
    </div>
  ))
}
